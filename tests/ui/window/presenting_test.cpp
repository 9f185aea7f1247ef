#include "core/lessons/lesson.h"
#include "core/scene/files/catalogue.h"
#include "tests/support/text_recorder.h"
#include "tests/ui/window_fixture.h"
#include <QToolButton>

namespace epiphase {
namespace {

using Phrase = TextRecorder::Phrase;

class PresentingTest : public WindowTest {
protected:
    void present(QSize size, Language language) {
        setLanguage(language);
        window.setAppearance({.presenting = true});
        window.showNormal();
        window.resize(size);
        ASSERT_TRUE(waitUntil([&] { return window.size() == size; }));
        waitForStableLayout();
    }

    /// A new frame may change the layout, which asks for another.
    void waitForStableLayout() {
        for (std::uint64_t serial = 0;; QApplication::processEvents()) {
            ASSERT_TRUE(settle());
            if (std::exchange(serial, session.frame()->serial) == session.frame()->serial)
                return;
        }
    }

    static std::vector<Phrase> phrasesOn(QWidget& widget) {
        TextRecorder recorder(widget.size());
        {
            QPainter painter(&recorder);
            if (auto* view = qobject_cast<PanelView*>(&widget))
                view->paintContents(painter);
            else
                widget.render(&painter, {}, {}, {});
        }
        return recorder.phrases();
    }

    void expectLegible(const std::string& where) {
        // About a 55th of the screen's height.
        const int least = window.height() / 55;
        std::vector<Phrase> seen;
        for (QWidget* widget : window.workspace().findChildren<QWidget*>()) {
            if (!widget->isVisible() ||
                !(qobject_cast<PanelView*>(widget) || widget->findChildren<QWidget*>().empty()))
                continue;
            QRect visible = widget->rect();
            for (const QWidget* outer = widget->parentWidget(); outer; outer = outer->parentWidget())
                visible &= outer->rect().translated(-widget->mapTo(outer, QPoint()));
            for (Phrase phrase : phrasesOn(*widget)) {
                const std::string what = where + ": “" + phrase.text.toStdString() + "” ";
                EXPECT_GE(phrase.pixels, least) << what << "is small";
                EXPECT_TRUE(QRectF(visible).adjusted(-1, -1, 1, 1).contains(phrase.bounds))
                    << what << "is clipped";
                EXPECT_FALSE(phrase.text.contains(u'…')) << what << "is cut short";
                for (QRectF& part : phrase.parts)
                    part.translate(widget->mapTo(&window, QPoint()));
                for (const Phrase& other : seen)
                    EXPECT_FALSE(other.overlaps(phrase)) << what << "overlaps " << other.text.toStdString();
                seen.push_back(phrase);
            }
        }
        EXPECT_GT(seen.size(), 10U) << where;
    }

    void expectEveryPageLegible(const std::string& where) {
        ASSERT_GT(window.workspace().grid->pageCount(), 0) << where;
        for (int page = 0; page < window.workspace().grid->pageCount(); ++page) {
            waitForStableLayout();
            expectLegible(where + ", page " + std::to_string(page + 1));
            window.workspace().grid->turnPage();
        }
    }

    QToolButton& tool(const QString& text) {
        const QList<QToolButton*> buttons = window.workspace().strip->findChildren<QToolButton*>();
        return **std::ranges::find(buttons, text, &QToolButton::text);
    }
};

class Legibility : public PresentingTest, public testing::WithParamInterface<std::tuple<int, Language>> {
protected:
    void SetUp() override {
        const auto [width, language] = GetParam();
        present({width, width == 1920 ? 1080 : 768}, language);
    }
};

TEST_P(Legibility, InEveryModel) {
    for (const About& about : catalogue()) {
        session.open(builtIn(about.id));
        waitForStableLayout();
        expectEveryPageLegible(about.id);
    }
}

TEST_P(Legibility, InEveryLessonStep) {
    for (const EmbeddedFile& file : embeddedLessons()) {
        window.documents().beginLesson(file.text);
        ASSERT_FALSE(window.lesson().lesson().steps.empty()) << file.name;
        for (int step = 1; step <= std::ssize(window.lesson().lesson().steps); ++step) {
            const std::string where = std::string(file.name) + " step " + std::to_string(step);
            waitForStableLayout();
            EXPECT_EQ(window.workspace().grid->pageCount(), 1) << where;
            expectEveryPageLegible(where);
            if (window.lesson().step().task) {
                window.lesson().showSolution();
                expectEveryPageLegible(where + ", solved");
            }
            trigger("next");
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Projectors, Legibility,
                         testing::Combine(testing::Values(1024, 1366, 1920),
                                          testing::Values(Language::English, Language::Portuguese)));

TEST_F(PresentingTest, ASmallScreenGetsFewerPanelsAndTheMouseReachesTheRest) {
    session.setParameter(5, 0.2);
    present({1024, 768}, Language::English);
    EXPECT_TRUE(find<ParameterSlider>("b").isVisible());
    EXPECT_TRUE(find<ParameterSlider>("gamma_H").isVisible());
    EXPECT_TRUE(panel(1).isHidden());
    EXPECT_GT(panel(0).plotArea().width() * panel(0).plotArea().height(), 400 * 400);
    tool("Panels 1/3").click();
    const bool isOnSecondPage = !panel(1).isHidden();
    tool("Panels 2/3").click();
    EXPECT_NE(!panel(1).isHidden(), isOnSecondPage);
    tool("Pin").click();
    tool("Sweep").click();
    ASSERT_TRUE(waitUntil([&] { return window.player().isSweeping() && session.scene().pins.size() == 1; }));
    tool("Leave").click();
    ASSERT_TRUE(waitUntil([&] { return !window.appearance().presenting; }));
}

TEST_F(PresentingTest, ThePlotsAreTallAndFillNearlyHalfOfASmallScreen) {
    for (const QSize size : {QSize(1366, 768), QSize(1024, 768)}) {
        for (const Language language : {Language::English, Language::Portuguese}) {
            present(size, language);
            double covered = 0;
            for (PanelView* view : window.workspace().grid->views()) {
                if (view->isHidden() || !view->plot())
                    continue;
                EXPECT_GE(view->plotArea().height(), 220);
                covered += view->wholePlotArea().width() * view->wholePlotArea().height();
            }
            RecordProperty("share" + std::to_string(size.width()),
                           std::to_string(covered / size.width() / size.height()));
            EXPECT_GE(covered / size.width() / size.height(), 0.45) << size.width();
        }
    }
}

TEST_F(PresentingTest, NothingButTheMathematicsMovesAtTheThreshold) {
    const auto layout = [&] {
        std::vector<QRectF> places;
        for (PanelView* view : window.workspace().grid->views())
            if (view->isVisible() && view->plot())
                places.push_back(view->plotArea().translated(view->mapTo(&window, QPoint())));
        for (const QToolButton* button : window.workspace().grid->findChildren<QToolButton*>())
            if (button->isVisible() && button->objectName() != "progress")
                places.emplace_back(button->geometry());
        return places;
    };
    window.resize(1024, 700);
    window.switchLanguage(Language::Portuguese);
    waitForStableLayout();
    for (const bool presenting : {false, true}) {
        if (presenting)
            present({1024, 768}, Language::Portuguese);
        const std::vector<QRectF> before = layout();
        auto& slider = find<ParameterSlider>("b");
        for (const auto& [from, to] : {std::pair(0.7, 0.2), std::pair(0.2, 0.7)}) {
            drag(slider, pointOn(slider, from), pointOn(slider, to), 8, [&] {
                ASSERT_TRUE(settle());
                EXPECT_EQ(layout(), before) << presenting << " " << parameter(session.scene(), "b");
            });
            waitForStableLayout();
            EXPECT_EQ(layout(), before) << presenting << " released at " << to;
        }
    }
}

} // namespace
} // namespace epiphase
