#pragma once

#include "core/language/notation/paste/piece_reader.h"

namespace epiphase {

struct CodeFunction {
    Piece name{};
    std::vector<Pieces> arguments{}; ///< Each with its type and its default, if it has them.
    Pieces output{};                 ///< The name of a MATLAB function's output variable.
    Statements body{};
};

/// A pasted script, divided into its functions.
struct Code {
    CodeLanguage language = CodeLanguage::Python;
    std::vector<CodeFunction> functions{};
    Statements outside{};

    [[nodiscard]] const CodeFunction* functionNamed(const std::string& name) const;
};

/// Detects the language from the first line that begins a function. Without such a line it is Equations.
CodeLanguage languageOf(const Statements& lines);
Code readCode(std::string_view text, CodeLanguage language);
/// Whether it begins a branch or a loop.
bool isControl(const Pieces& statement);

} // namespace epiphase
