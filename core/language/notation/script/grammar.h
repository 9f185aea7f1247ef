#pragma once

#include "core/language/notation/paste/piece_reader.h"

namespace epiphase {

/// The operators of one precedence.
struct OperatorLevel {
    enum class Form { Left, Right, Prefix, Chain, Range, Conditional };

    Form form = Form::Left;
    std::vector<std::string_view> signs{};
};

/// What differs between the languages of scripts, other than their statements.
struct Grammar {
    std::string_view name{};
    int firstIndex = 1;
    bool sharesArrays = false;         ///< An assignment gives an array a second name, and does not copy it.
    std::vector<OperatorLevel> levels; ///< From the loosest to the tightest.
};

const Grammar& grammarOf(CodeLanguage language);
/// Detects the language from the way in which the text defines a function. Without one it is Equations.
CodeLanguage languageOf(const Statements& lines);

} // namespace epiphase
