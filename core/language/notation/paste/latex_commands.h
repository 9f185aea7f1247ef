#pragma once

#include <string_view>

namespace epiphase {

enum class LatexRole {
    Name,
    Sign,
    Space,
    Break,
    Label, ///< It and its argument are not a part of the formula.
    Font,
    Accent,
    Delimiter,
    Environment,
    Fraction,
    Root,
    Unknown,
};

// A command is given with its backslash.

LatexRole roleOf(std::string_view command);
/// The name or sign that it stands for, or what an accent adds to a name.
std::string_view meaningOf(std::string_view command);

} // namespace epiphase
