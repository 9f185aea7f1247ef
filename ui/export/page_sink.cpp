#include "ui/export/page_sink.h"

#include "ui/plot/banner_painter.h"
#include "ui/support/language.h"
#include "ui/support/safe_write.h"
#include <QBuffer>
#include <QFile>

namespace epiphase {
namespace {

class PageSink : public FrameSink {
public:
    PageSink(QString path, Look look, const Text& title, const Text& sliderLabel)
        : path_(std::move(path)), theme_{look}, fields_{{"language", QString::fromStdString(languageCodes.of(
                                                                         currentLanguage()))},
                                                        {"title", plain(title).toHtmlEscaped()},
                                                        {"name", htmlOf(markup(sliderLabel))},
                                                        {"paper", theme_.backgroundColor().name()},
                                                        {"ink", theme_.color(ColorRole::Strong).name()},
                                                        {"accent", theme_.color(ColorRole::Accent).name()},
                                                        {"present", "0"},
                                                        {"marks", ""}} {}

    void add(const AnimationFrame& frame) override {
        QBuffer png;
        if (!inThemeColours(frame.image, theme_.look).save(&png, "PNG"))
            throw InputError(Text::tr("There is not enough memory for a picture of this size."));
        const OutcomeStyle style = styleOf(frame.outcome);
        QString& frames = fields_["frames"];
        frames +=
            QString(
                R"(<section%1><template>%2</template><p class="banner" style="background: %3; border-color: %4">)"
                R"(<span class="value">%5</span><b>%6</b></p><img alt="" decoding="sync" src="data:image/png;base64,%7"></section>)")
                .arg(frame.isPresent ? "" : " hidden", htmlOf(frame.position),
                     theme_.color(style.fill).name(), theme_.color(style.edge).name(), htmlOf(frame.value),
                     htmlOf(style.sign + frame.headline), QString::fromLatin1(png.data().toBase64())) +
            '\n';
        checkLength(frames.size());
        fields_["last"] = QString::number(count_++);
        if (frame.isPresent)
            fields_["present"] = fields_["last"];
        if (frame.atThreshold)
            fields_["marks"] += "<option>" + fields_["last"] + "</option>";
    }

    /// Fills the template in one pass, so that user text is never mistaken for a placeholder.
    void finish() override {
        QFile pageTemplate(":/page.html");
        pageTemplate.open(QIODevice::ReadOnly);
        std::string page;
        for (bool isField = true; const QByteArray& part : pageTemplate.readAll().split('@')) {
            isField = !isField;
            page += isField ? fields_.at(part.toStdString()).toStdString() : part.toStdString();
        }
        writeSafely(path_, page);
    }

private:
    QString path_;
    Theme theme_;
    std::map<std::string, QString> fields_; ///< By placeholder name, written between @ signs in the template.
    int count_ = 0;
};

} // namespace

std::unique_ptr<FrameSink> makePageSink(const QString& path, Look look, const Text& title,
                                        const Text& sliderLabel) {
    return std::make_unique<PageSink>(path, look, title, sliderLabel);
}

} // namespace epiphase
