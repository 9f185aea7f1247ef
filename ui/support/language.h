#pragma once

#include "core/base/spellings.h"
#include "core/base/text.h"

#include <QLocale>
#include <QString>

namespace epiphase {

enum class Language { English, Portuguese };
constexpr Spellings<Language, 2> languageCodes{{"en", "pt"}};

/// Portuguese for any Portuguese locale, and English for the rest.
Language languageOf(const QLocale& locale);
/// Numbers follow the system's convention if the language is the system's, and otherwise the language's.
void setLanguage(Language language);
Language currentLanguage();

struct Tr {
    static QString tr(const char* text);
};

Wording plainWording();
Wording markupWording();
QString plain(const Text& text);
/// A file's words in the present language, with the mathematics between their dollar signs typeset.
Text withMathematics(const Localised& words);
/// What the user has typed, as the words of a file. If they are those already there, the translations stay.
Localised asTyped(const QString& typed, const Localised& before = {});
/// The words in the present language, for editing.
QString forEditing(const Localised& words);
/// Renders the text as markup for MathLabel.
QString markup(const Text& text);
/// Escapes text for a tooltip, where Qt would read angle brackets as HTML.
QString tooltip(const QString& words);
/// Escapes text for a menu, where Qt would read an ampersand as a mnemonic.
QString menuText(const Text& text);

} // namespace epiphase
