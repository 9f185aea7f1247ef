#pragma once

#include "core/language/notation/declarations.h"
#include "core/model/about.h"

namespace epiphase {

enum class Dialect { Epiphase, Xppaut };
constexpr Spellings<Dialect, 2> dialects{{"epiphase", "xppaut"}};

/// A model as it was written: its text, its description, and its typeset form.
struct ModelSource {
    Dialect dialect = Dialect::Epiphase;
    std::string text{};
    bool pasted = false; ///< The text is in another notation, and was rewritten before it was read.
    bool hasIndices = false;
    About about{};
    std::vector<Diagnostic> notices{};
    std::vector<Text> shownEquations{};
    std::vector<Text> shownEvents{}; ///< Then the cost and the controls.
    std::vector<Text> shownDefinitions{};
    std::vector<Text> usedDefinitions{}; ///< The definitions that the equations name.
    AxisHint xHint{};
    AxisHint yHint{};
};

} // namespace epiphase
