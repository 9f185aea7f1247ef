#include "ui/support/language.h"

#include "core/base/authored_text.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

namespace epiphase {
namespace {

struct Translation {
    Language language = Language::English;
    char decimalMark = '.';
    QTranslator ours;
};

// Process-wide, like Qt's own translators, and usable before there is an application object.
Translation& translation() {
    static Translation state;
    return state;
}

void translateQtDialogs(Language language) {
    QCoreApplication* application = QCoreApplication::instance();
    if (!application)
        return;
    qDeleteAll(application->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    auto* translator = new QTranslator(application);
    // A self-contained build has the translation compiled in.
    const QString installed = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    if (language == Language::Portuguese &&
        (translator->load(":/qtbase_pt_BR.qm") || translator->load("qtbase_pt_BR", installed)))
        QCoreApplication::installTranslator(translator);
}

} // namespace

Language languageOf(const QLocale& locale) {
    return locale.language() == QLocale::Portuguese ? Language::Portuguese : Language::English;
}

void setLanguage(Language language) {
    Translation& state = translation();
    const QLocale own = language == Language::Portuguese ? QLocale(QLocale::Portuguese, QLocale::Brazil)
                                                         : QLocale(QLocale::English);
    QLocale::setDefault(languageOf(QLocale::system()) == language ? QLocale::system() : own);
    state.language = language;
    state.decimalMark = QLocale().decimalPoint() == "," ? ',' : '.';
    if (language == Language::Portuguese && state.ours.isEmpty() && !state.ours.load(":/epiphase_pt_BR.qm"))
        state.language = Language::English;
    translateQtDialogs(language);
}

Language currentLanguage() {
    return translation().language;
}

QString Tr::tr(const char* text) {
    const QString translated =
        currentLanguage() == Language::English ? QString() : translation().ours.translate("Epiphase", text);
    return translated.isEmpty() ? QString::fromUtf8(text) : translated;
}

Wording plainWording() {
    return {[](const char* text) { return Tr::tr(text).toStdString(); }, languageCodes.of(currentLanguage()),
            translation().decimalMark};
}

Wording markupWording() {
    Wording wording = plainWording();
    wording.typeset = true;
    return wording;
}

QString plain(const Text& text) {
    return QString::fromStdString(text.render(plainWording()));
}

QString markup(const Text& text) {
    return QString::fromStdString(text.render(markupWording()));
}

QString tooltip(const QString& words) {
    return "<p>" + words.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

QString menuText(const Text& text) {
    return plain(text).replace('&', "&&");
}

QString forEditing(const Localised& words) {
    return QString::fromStdString(words.in(languageCodes.of(currentLanguage())));
}

Text withMathematics(const Localised& words) {
    return authoredText(
        forEditing(words).replace(" = ", "\u00a0=\u00a0").replace(" %", "\u00a0%").toStdString());
}

Localised asTyped(const QString& typed, const Localised& before) {
    if (typed.trimmed() == forEditing(before).trimmed())
        return before;
    if (typed.trimmed().isEmpty())
        return {};
    return {{{languageCodes.of(currentLanguage()), typed.trimmed().toStdString()}}};
}

} // namespace epiphase
