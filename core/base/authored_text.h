#pragma once

#include "core/base/text.h"

namespace epiphase {

/// A user's text in which mathematics stands between dollar signs, as in "$R_0 = \frac{\beta}{\gamma}$". It
/// takes scripts, Greek letters by name, fractions, roots and the common signs of LaTeX. A dollar sign
/// without a partner, one after a backslash, and those of two prices stay dollar signs.
Text authoredText(std::string_view words);

} // namespace epiphase
