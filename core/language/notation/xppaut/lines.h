#pragma once

#include "core/base/input_error.h"

namespace epiphase {

struct XppautLine {
    std::string text{};
    int number = 0;
    bool fromArray = false;

    [[nodiscard]] Position whole() const { return {number, 1, static_cast<int>(text.size())}; }
    [[noreturn]] void refuse(const Text& feature) const;
};

/// The statements of an .ode file up to "done": comments dropped, continued lines joined.
std::vector<XppautLine> xppautLines(std::string_view text);
std::vector<XppautLine> withArraysExpanded(std::vector<XppautLine> statements);

/// A line that starts with a word, a space and more is a command; XPPAUT looks only at its first letters.
std::optional<std::string> commandOf(const std::string& line);
bool isXppautNameCharacter(char c);

struct XppautItem {
    std::string name{};
    std::string value{};
    std::string range{}; ///< The text in square brackets after the value.
};

/// name=value pairs, split by commas, semicolons or spaces.
std::vector<XppautItem> itemsOf(std::string_view text);
std::string withoutSpaces(std::string text);

} // namespace epiphase
