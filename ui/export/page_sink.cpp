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
    PageSink(QString path, Look look, const Text& title, const Text& moved)
        : path_(std::move(path)), theme_{look}, fields_{{"language", QString::fromStdString(languageCodes.of(
                                                                         currentLanguage()))},
                                                        {"title", plain(title).toHtmlEscaped()},
                                                        {"name", htmlOf(markup(moved))},
                                                        {"paper", theme_.paper().name()},
                                                        {"ink", theme_.color(ColorRole::Strong).name()},
                                                        {"accent", theme_.color(ColorRole::Accent).name()},
                                                        {"present", "0"},
                                                        {"marks", ""}} {}

    void add(const AnimationFrame& still) override {
        QBuffer png;
        if (!inThemeColours(still.image, theme_.look).save(&png, "PNG"))
            throw InputError(Text::tr("There is not enough memory for a picture of this size."));
        const OutcomeStyle style = styleOf(still.outcome);
        QString& frames = fields_["frames"];
        frames +=
            QString(
                R"(<section%1><template>%2</template><p class="banner" style="background: %3; border-color: %4">)"
                R"(<span class="value">%5</span><b>%6</b></p><img alt="" decoding="sync" src="data:image/png;base64,%7"></section>)")
                .arg(still.isPresent ? "" : " hidden", htmlOf(still.position),
                     theme_.color(style.fill).name(), theme_.color(style.edge).name(), htmlOf(still.value),
                     htmlOf(style.sign + still.headline), QString::fromLatin1(png.data().toBase64())) +
            '\n';
        checkLength(frames.size());
        fields_["last"] = QString::number(count_++);
        if (still.isPresent)
            fields_["present"] = fields_["last"];
        if (still.atThreshold)
            fields_["marks"] += "<option>" + fields_["last"] + "</option>";
    }

    /// In one pass, so that users' words are never taken for a field.
    void finish() override {
        QFile pattern(":/page.html");
        pattern.open(QIODevice::ReadOnly);
        std::string page;
        for (bool isField = true; const QByteArray& part : pattern.readAll().split('@')) {
            isField = !isField;
            page += isField ? fields_.at(part.toStdString()).toStdString() : part.toStdString();
        }
        writeSafely(path_, page);
    }

private:
    QString path_;
    Theme theme_;
    std::map<std::string, QString> fields_; ///< By their names between @ signs in the pattern.
    int count_ = 0;
};

} // namespace

std::unique_ptr<FrameSink> makePageSink(const QString& path, Look look, const Text& title,
                                        const Text& moved) {
    return std::make_unique<PageSink>(path, look, title, moved);
}

} // namespace epiphase
