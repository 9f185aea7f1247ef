#pragma once

#include "core/language/expression/syntax_value.h"
#include "core/language/notation/indices/token_spans.h"

#include <map>
#include <optional>
#include <set>

namespace epiphase {

struct IndexRange {
    int first = 1;
    int last = 0;
};

/// The ends of a range as they were written, as in 1..n.
struct IndexBounds {
    TokenSpan first{};
    TokenSpan last{};
};

/// sum(j, …) or sum(j in 1..n, …)
struct IndexSum {
    std::string index{};
    std::optional<IndexBounds> bounds{};
    TokenSpan body{};
    std::size_t closer = 0;
};

/// The indices of a text.
struct Indices {
    std::map<std::string, IndexRange> ranges{};
    std::set<std::string> names{}; ///< Also those that only a sum declares.
    NamedNumbers sizes{};          ///< The constants that ranges use. They become numbers, and get no slider.
    std::vector<Text> shownRanges{};
    bool sumIsFunction = false; ///< The text has a function or a value of that name.

    [[nodiscard]] bool isSumAt(TokenSpan tokens, std::size_t at) const;
    [[nodiscard]] std::optional<IndexSum> sumAt(TokenSpan tokens, std::size_t at) const;
};

/// Removes the declarations of indices, such as "i, j in 1..n", and the definitions of their sizes.
Indices takeIndices(std::vector<Tokens>& statements);

/// The value of an index formula, such as k - 1. Throws InputError unless it is a whole number.
int indexValueOf(TokenSpan formula, const NamedNumbers& values);
IndexRange rangeOf(const IndexBounds& bounds, const NamedNumbers& values);

[[noreturn]] void refuseLargeExpansion(Position at);

} // namespace epiphase
