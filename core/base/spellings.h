#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace epiphase {

/// The words that stand for an enum's values in files and on the command line, in the enum's order.
template <typename Enum, std::size_t Count>
struct Spellings {
    std::array<std::string_view, Count> words;

    [[nodiscard]] std::string of(Enum value) const {
        return std::string(words.at(static_cast<std::size_t>(value)));
    }
    [[nodiscard]] std::vector<std::string> all() const { return {words.begin(), words.end()}; }

    [[nodiscard]] std::optional<Enum> find(std::string_view word) const {
        for (std::size_t i = 0; i < Count; ++i)
            if (words[i] == word)
                return static_cast<Enum>(i);
        return std::nullopt;
    }
};

} // namespace epiphase
