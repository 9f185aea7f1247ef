#include "ui/export/export_dialog.h"

#include "core/scene/files/document.h"
#include "core/scene/files/open.h"
#include "tests/ui/window_fixture.h"
#include "ui/support/safe_write.h"

#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QDoubleSpinBox>
#include <QImageReader>
#include <QLabel>
#include <QRegularExpression>
#include <QSettings>
#include <QXmlStreamReader>

namespace epiphase {
namespace {

using testing::HasSubstr;

class ExportTest : public WindowTest {
protected:
    ExportDialog& exportDialog() {
        trigger("export");
        waitForPreview();
        return find<ExportDialog>();
    }

    void waitForPreview() {
        ASSERT_TRUE(waitUntil([&] { return find<QLabel>("status").text().contains("mm"); }));
    }
};

TEST_F(ExportTest, AnExportedPngShowsTheSceneAndBringsItBack) {
    const Scene endemic = session.scene();
    auto& slider = find<ParameterSlider>("b");
    drag(slider, pointOn(slider, 0.7), pointOn(slider, 0.2), 5);
    const Scene exported = session.scene();
    const QString path = folder.filePath("figure.png");
    ExportDialog& dialog = exportDialog();
    EXPECT_FALSE(find<QLabel>("preview").pixmap().isNull());
    const FigureOptions options = dialog.options();
    dialog.saveTo(path);

    const QImage image(path);
    EXPECT_EQ(image.size(), QSize(1920, 1080));
    EXPECT_EQ(qRound(image.dotsPerMeterX() * 0.0254), options.dpi);
    EXPECT_TRUE(image.convertToFormat(QImage::Format_RGB32) ==
                renderFigure(*checked(buildFrame(figureRequest(exported, options))), options));
    EXPECT_TRUE(image.convertToFormat(QImage::Format_RGB32) !=
                renderFigure(*buildFrame(figureRequest(endemic, options)), options));
    window.documents().openBuiltIn("sir");
    ASSERT_TRUE(window.documents().open(path));
    EXPECT_EQ(writeDocument(session.scene()), writeDocument(exported));
    EXPECT_TRUE(session.path().isEmpty());
}

TEST_F(ExportTest, TextAndLinesScaleWithTheResolution) {
    const auto meanDarkness = [&](QSize size, int dpi) {
        const FigureOptions options{.panel = 3, .size = size, .dpi = dpi};
        const QImage image = renderFigure(*buildFrame(figureRequest(session.scene(), options)), options);
        double darkness = 0;
        for (int k = 0; k < size.width() * size.height(); ++k)
            darkness += 255 - qGray(image.pixel(k % size.width(), k / size.width()));
        return darkness / size.width() / size.height();
    };
    EXPECT_THAT(meanDarkness({1800, 1200}, 288), isCloseTo(meanDarkness({600, 400}, 96), 0.03));
    EXPECT_GT(meanDarkness({1200, 800}, 192), 1.7 * meanDarkness({1200, 800}, 96));
}

TEST_F(ExportTest, AFailedExportSaysWhyAndKeepsTheDialog) {
    ExportDialog& dialog = exportDialog();
    dialog.saveTo(folder.filePath("missing/figure.png"));
    EXPECT_THAT(find<QLabel>("status").text().toStdString(), HasSubstr("could not be written"));
    EXPECT_TRUE(dialog.isVisible());
}

TEST_F(ExportTest, ASweepIsWrittenAsNumberedFramesAndCanBeCancelled) {
    SweepExport sweep(session.scene(), {.panel = 4, .size = {320, 240}, .dpi = 72}, folder.filePath("b.png"),
                      11);
    QObject::connect(&sweep, &SweepExport::progressed,
                     [&](int written) { written == 3 ? sweep.cancel() : void(); });
    bool third = false;
    QObject::connect(&sweep, &SweepExport::progressed, [&](int written) { third = written == 3; });
    sweep.start();
    ASSERT_TRUE(waitUntil([&] { return third; }));
    // A sweep that ignored the request would write more frames in this time.
    QElapsedTimer clock;
    clock.start();
    waitUntil([&] { return clock.hasExpired(300); });
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files),
              (QStringList{"b-001.png", "b-002.png", "b-003.png"}));
    EXPECT_EQ(openScene(folder.filePath("b-003.png").toStdString()).runSettings.parameters[0], 0.2);
}

TEST_F(ExportTest, TheFigureIsCopiedInTheLightStyleFromADarkWindow) {
    trigger("dark");
    QApplication::clipboard()->clear();
    trigger("copy");
    ASSERT_TRUE(waitUntil([] { return !QApplication::clipboard()->image().isNull(); }));
    EXPECT_EQ(QApplication::clipboard()->image().pixel(0, 0), 0xffffffff);
}

TEST_F(ExportTest, MarkupInUsersWordsStaysTextInAnSvgOfTrueVectors) {
    const std::string words = "</title><script>&amp; $x_1$ <b>";
    const Scene scene = withDefaultView(Scene(
        buildModel("x' = -x", Dialect::Epiphase,
                   {.title = {{{"en", words + "\1\uffff"}}}, .meanings = {{"x", {{{{"en", words}}}}}}})));
    const FigureOptions options{.caption = true};
    QXmlStreamReader svg(QByteArray::fromStdString(encodeFigure(
        *checked(buildFrame(figureRequest(scene, options))), scene, options, FigureFormat::Svg)));
    QString text;
    while (!svg.atEnd()) {
        svg.readNext();
        EXPECT_FALSE(svg.isStartElement() &&
                     (svg.name() == u"script" || svg.name() == u"b" || svg.name() == u"image"));
        text += svg.text();
    }
    EXPECT_FALSE(svg.hasError()) << svg.errorString().toStdString();
    EXPECT_GE(text.count(QString::fromStdString(words)), 4);
    EXPECT_EQ(tooltip("<b>"), "<p>&lt;b&gt;</p>");
}

TEST_F(ExportTest, AnAnalysisThatFailsIsAMessageAndThePanelsAreDrawn) {
    session.open(withDefaultView(typed(modelWithHugeDerivative())));
    ASSERT_TRUE(WindowDriver::settle());
    EXPECT_THAT(session.frame()->results.failure.render(), HasSubstr("too large"));
    EXPECT_THAT(banner(), HasSubstr("too large"));
    EXPECT_TRUE(session.frame()->pictures[0].plot);
    exportDialog();
    EXPECT_FALSE(find<QLabel>("preview").pixmap().isNull());
}

TEST_F(ExportTest, AsksBeforeReplacingAFigureOrAnyFrameOfASweep) {
    ExportDialog& dialog = exportDialog();
    const auto save = [&] { emit dialog.findChild<QDialogButtonBox*>()->accepted(); };
    writeSafely(folder.filePath("b=0.3.png"), "precious");
    EXPECT_TRUE(savingAs("b=0.3", QMessageBox::RejectRole, save));
    EXPECT_EQ(contentsOf(folder.filePath("b=0.3.png")), "precious");

    find<QComboBox>("format").setCurrentText("Sweep, as PNG frames");
    waitForPreview();
    writeSafely(folder.filePath("sweep-060.png"), "precious");
    EXPECT_TRUE(savingAs("sweep", QMessageBox::RejectRole, save));
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files).size(), 2);
}

TEST_F(ExportTest, APdfIsSizedInMillimetresWhichTheDialogAndTheSceneRemember) {
    ExportDialog& dialog = exportDialog();
    find<QComboBox>("format").setCurrentText("PDF drawing");
    find<QDoubleSpinBox>("Width (mm)").setValue(127);
    find<QDoubleSpinBox>("Height (mm)").setValue(76.2);
    waitForPreview();
    dialog.saveTo(folder.filePath("figure.pdf"));
    EXPECT_TRUE(QString::fromLatin1(contentsOf(folder.filePath("figure.pdf")))
                    .contains(QRegularExpression("MediaBox .0 0 360[.0]* 216")));
    EXPECT_EQ(session.scene().figure.value().width, 2540);
    session.undo();
    ASSERT_TRUE(settle());
    exportDialog();
    EXPECT_EQ(find<QComboBox>("format").currentText(), "PDF drawing");
    EXPECT_EQ(find<QDoubleSpinBox>("Height (mm)").value(), 76.2);
}

TEST_F(ExportTest, AGifMovesAlongTheParameterOrInTimeUnderItsBanner) {
    for (const auto along : {SweepExport::Along::Parameter, SweepExport::Along::Time}) {
        SweepExport sweep(session.scene(), {.panel = 3, .size = {480, 320}, .dpi = 72},
                          folder.filePath("b.gif"), 5, along);
        std::optional<QString> failure;
        QObject::connect(&sweep, &SweepExport::finished, [&](const QString& message) { failure = message; });
        sweep.start();
        ASSERT_TRUE(waitUntil([&] { return failure.has_value(); }));
        // The file of the previous pass would hide a failure.
        ASSERT_EQ(failure->toStdString(), "");
        if (!QImageReader::supportedImageFormats().contains("gif"))
            GTEST_SKIP() << "This Qt cannot read a GIF back.";
        QImageReader gif(folder.filePath("b.gif"));
        ASSERT_EQ(gif.imageCount(), 5);
        EXPECT_EQ(gif.loopCount(), -1);
        const QImage first = gif.read();
        QImage last;
        while (gif.canRead())
            last = gif.read();
        EXPECT_NE(first, last);
        EXPECT_EQ(first.pixelColor(470, 8),
                  Theme{}.color(along == SweepExport::Along::Time ? ColorRole::BadFill : ColorRole::Cool1));
        EXPECT_EQ(last.pixelColor(470, 8), Theme{}.color(ColorRole::BadFill));
    }
}

TEST_F(ExportTest, ACancelledGifLeavesNoFile) {
    int written = 0;
    {
        SweepExport sweep(session.scene(), {.panel = 3, .size = {320, 240}, .dpi = 72},
                          folder.filePath("b.gif"), 50);
        QObject::connect(&sweep, &SweepExport::progressed, [&](int count) {
            written = count;
            sweep.cancel();
        });
        sweep.start();
        ASSERT_TRUE(waitUntil([&] { return written == 1; }));
    }
    EXPECT_TRUE(QDir(folder.path()).isEmpty());
}

TEST_F(ExportTest, TheDialogWritesALatexDocument) {
    ExportDialog& dialog = exportDialog();
    find<QComboBox>("format").setCurrentIndex(static_cast<int>(FigureFormat::Latex));
    ASSERT_TRUE(waitUntil([&] { return find<QLabel>("status").text().contains("pdflatex"); }));
    dialog.saveTo(folder.filePath("dengue.tex"));
    const std::string latex = contentsOf(folder.filePath("dengue.tex")).toStdString();
    EXPECT_THAT(latex, HasSubstr(R"(\(b\) & 0.7 & /day & bites per mosquito \\)"));
    EXPECT_THAT(latex, HasSubstr("{$R_{H}$};"));
    EXPECT_THAT(latex, HasSubstr(R"(\sqrt{R_{0}} = 1.96)"));
    QSettings().remove("figure");
}

} // namespace
} // namespace epiphase
