#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace epiphase {

/// One part of a label. Mathematics stands between dollar signs, with _{} and ^{} for scripts.
/// A backslash escapes the next character, which is how users' words stay words. Before a few characters that
/// never need escaping it marks a structure: \⟦top\∕bottom\⟧ is a fraction, \⎷…\⟧ a root, and \⦅…\⟧ brackets
/// that grow.
struct MarkupPart {
    enum class Kind { Words, Mathematics, Subscript, Superscript, Fraction, Root, Brackets };

    Kind kind = Kind::Words;
    std::u32string text{};
    std::vector<MarkupPart> inner{};
    std::vector<MarkupPart> below{}; ///< A fraction's denominator.
};

using Markup = std::vector<MarkupPart>;

namespace markupSigns {
constexpr const char* fraction = "\\⟦";
constexpr const char* bar = "\\∕";
constexpr const char* root = "\\⎷";
constexpr const char* brackets = "\\⦅";
constexpr const char* end = "\\⟧";
} // namespace markupSigns

/// Accepts anything: what is left open ends with the text.
Markup readMarkup(std::string_view markup);

} // namespace epiphase
