#include "ui/export/web_page.h"

#include "core/view/report/labels.h"
#include "core/view/report/reports.h"
#include "ui/export/task_html.h"
#include "ui/plot/banner_painter.h"
#include "ui/support/language.h"
#include "ui/support/safe_write.h"

#include <QFile>
#include <QJsonDocument>

namespace epiphase {
namespace {

QString bannerHtml(const AnimationFrame& frame, const Theme& theme) {
    if (frame.scene.hidesAnswers)
        return {};
    const OutcomeStyle style = styleOf(frame.outcome);
    return QString(
               R"(<p style="background: %1; border-color: %2"><span class="value">%3</span><b>%4</b></p>)")
        .arg(theme.color(style.fill).name(), theme.color(style.edge).name(), htmlOf(frame.value),
             htmlOf(style.sign + frame.headline));
}

/// The value on the slider is left out, since it changes.
QString equationsHtml(const WebPage::Section& section) {
    constexpr int digits = 6;
    const Scene& scene = section.scene;
    std::vector<Text> values;
    for (int k = 0; k < std::ssize(scene.runSettings.parameters); ++k)
        if (section.alongTime || k != scene.activeParameter)
            values.push_back(
                assignment(scene.model->symbols.constants[k], scene.runSettings.parameters[k], digits));
    const Text lines =
        Text::join({Text::join(equationLines(*scene.model), "\n"), Text::join(values, ";  ")}, "\n");
    return "<details><summary>" + htmlOf(Text::tr("Equations")) + "</summary><p class=\"text\">" +
           htmlOf(lines) + "</p></details>";
}

/// A zlib stream, which browsers unpack with DecompressionStream. Qt puts four bytes of length before it.
QString packed(const QJsonObject& data) {
    return QString::fromLatin1(
        qCompress(QJsonDocument(data).toJson(QJsonDocument::Compact), 9).mid(4).toBase64());
}

class ScenePageSink : public FrameSink {
public:
    ScenePageSink(QString path, Look look, const Scene& scene, bool alongTime)
        : path_(std::move(path)), page_(titleOf(scene.model->source.about), look),
          section_(page_.addSection({scene, alongTime})) {}

    void add(const AnimationFrame& frame) override { section_->add(frame); }
    void finish() override {
        section_->finish();
        writeSafely(path_, page_.bytes());
    }

private:
    QString path_;
    WebPage page_;
    std::unique_ptr<FrameSink> section_;
};

} // namespace

/// The frame at the scene's own value is also written as plain HTML, for viewers that run no script.
class WebPage::SectionSink : public FrameSink {
public:
    SectionSink(WebPage& page, Section section) : page_(page), section_(std::move(section)) {}

    void add(const AnimationFrame& frame) override {
        QJsonArray panels;
        for (const SvgDrawing& drawing : frame.drawings) {
            const std::vector<int> parts = page_.drawings_.add(drawing);
            QJsonArray indices;
            std::ranges::copy(parts, std::back_inserter(indices));
            panels << indices;
            presentPanels_ += frame.isPresent ? page_.drawings_.joined(parts) : QString();
        }
        checkLength(page_.drawings_.length());
        const Scene& scene = frame.scene;
        QJsonObject entry{{"position", htmlOf(frame.position)},
                          {"banner", bannerHtml(frame, page_.theme_)},
                          {"panels", panels}};
        if (section_.task && section_.task->kind == LessonTask::Kind::Goal && !section_.alongTime) {
            const bool met = isMet(*section_.task, *frame.results);
            isWithinReach_ = isWithinReach_ || met;
            entry["value"] = scene.runSettings.parameters[scene.activeParameter];
            if (section_.withAnswer)
                entry["met"] = met;
        }
        if (frame.isPresent)
            present_ = static_cast<int>(frames_.size());
        if (frame.atThreshold && !scene.hidesAnswers)
            marks_ += QString("<option>%1</option>").arg(frames_.size());
        frames_ << entry;
    }

    void finish() override {
        const Model& model = *section_.scene.model;
        const std::string parameter =
            section_.alongTime ? "t" : model.symbols.constants[section_.scene.activeParameter];
        const QJsonObject present = frames_.at(present_).toObject();
        QString& body = page_.body_;
        body += "<section>";
        if (!section_.heading.empty())
            body += "<h2>" + htmlOf(section_.heading) + "</h2><p class=\"text\">" +
                    htmlOf(withMathematics(section_.text)) + "</p>";
        // On a phone the figure is several screens long, so a question's field stays beside its text. A
        // goal's verdict stays beside the slider.
        const QString task =
            section_.task ? taskHtml(*section_.task, section_.withAnswer, isWithinReach_) : QString();
        const bool isGoal = section_.task && section_.task->kind == LessonTask::Kind::Goal;
        body += (isGoal ? QString() : task) + equationsHtml(section_);
        body += "<div class=\"figure\"><div class=\"banner\">" + present["banner"].toString() + "</div>";
        body += "<div class=\"panels\">" + presentPanels_ + "</div>";
        body +=
            sliderHtml(section_.alongTime ? timeAxis(model).label : axisLabel(model, parameter), present) +
            "</div>";
        body += (isGoal ? task : QString()) + "</section>\n";
        page_.sections_ << QJsonObject{{"parameter", QString::fromStdString(parameter)}, {"frames", frames_}};
    }

private:
    [[nodiscard]] QString sliderHtml(const Text& name, const QJsonObject& present) const {
        return QString(
                   R"(<label class="slider"><span>%1</span><output>%2</output>)"
                   R"(<input type="range" min="0" max="%3" value="%4" list="marks%5" autocomplete="off" disabled></label>)"
                   R"(<datalist id="marks%5">%6</datalist>)")
            .arg(htmlOf(name), present["position"].toString(), QString::number(frames_.size() - 1),
                 QString::number(present_), QString::number(page_.sections_.size()), marks_);
    }

    WebPage& page_;
    Section section_;
    QJsonArray frames_;
    int present_ = 0;
    QString presentPanels_;
    QString marks_;
    bool isWithinReach_ = false;
};

WebPage::WebPage(const Text& title, Look look) : theme_{look}, title_(plain(title).toHtmlEscaped()) {}

std::unique_ptr<FrameSink> WebPage::addSection(Section section) {
    return std::make_unique<SectionSink>(*this, std::move(section));
}

void WebPage::addAnswerForm(const std::string& lessonTitle) {
    body_ += answerFormHtml(lessonTitle);
}

/// Fills the template in one pass, so that user text is never mistaken for a placeholder.
std::string WebPage::bytes() const {
    const std::map<std::string, QString> fields{
        {"language", QString::fromStdString(languageCodes.of(currentLanguage()))},
        {"title", title_},
        {"paper", theme_.backgroundColor().name()},
        {"ink", theme_.color(ColorRole::Strong).name()},
        {"muted", theme_.color(ColorRole::Muted).name()},
        {"rule", theme_.color(ColorRole::Faint).name()},
        {"accent", theme_.color(ColorRole::Accent).name()},
        {"good", theme_.color(ColorRole::Good).name()},
        {"bad", theme_.color(ColorRole::Bad).name()},
        {"body", body_},
        {"data",
         packed({{"parts", QJsonArray::fromStringList(drawings_.parts())}, {"sections", sections_}})}};
    QFile pageTemplate(":/page.html");
    pageTemplate.open(QIODevice::ReadOnly);
    std::string page;
    for (bool isField = true; const QByteArray& part : pageTemplate.readAll().split('@')) {
        isField = !isField;
        page += isField ? fields.at(part.toStdString()).toStdString() : part.toStdString();
    }
    return page;
}

std::unique_ptr<FrameSink> makePageSink(const QString& path, Look look, const Scene& scene, bool alongTime) {
    return std::make_unique<ScenePageSink>(path, look, scene, alongTime);
}

} // namespace epiphase
