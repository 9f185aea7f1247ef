#pragma once

#include <string_view>

namespace epiphase {

enum class LatexRole {
    Name,
    Sign,
    Space,
    Break,
    Label, ///< The command and its argument are not part of the formula.
    Font,
    Accent,
    Delimiter,
    Environment,
    Fraction,
    Root,
    Sum,
    Unknown,
};

// These functions take a command with its backslash.

LatexRole roleOf(std::string_view command);
/// The name or operator that the command stands for, or the subscript that an accent adds to a name.
std::string_view meaningOf(std::string_view command);

} // namespace epiphase
