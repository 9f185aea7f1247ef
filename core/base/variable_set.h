#pragma once

#include "core/base/capacity.h"
#include "core/base/invariant.h"

#include <array>
#include <compare>
#include <cstdint>
#include <vector>

namespace epiphase {

/// A set of variables, by index, stored as one bit each. Its width follows the limit on a model's variables.
class VariableSet {
public:
    /// Room for a model's variables, one sensitivity of each, and a few auxiliary variables.
    static constexpr int maxSize = 2 * capacity::variables + 64;

    static VariableSet of(int variable) {
        VariableSet set;
        set.insert(variable);
        return set;
    }
    static VariableSet of(const std::vector<int>& variables);
    /// The variables from 0 to count − 1.
    static VariableSet firstN(int count);

    void insert(int variable) { words_[wordOf(variable)] |= bitOf(variable); }
    void erase(int variable) { words_[wordOf(variable)] &= ~bitOf(variable); }

    /// Any index may be asked about, such as that of a derived quantity.
    [[nodiscard]] bool contains(int variable) const {
        return fits(variable) && (words_[variable / wordBits] & bitOf(variable)) != 0;
    }
    [[nodiscard]] bool empty() const {
        Word any = 0;
        for (const Word word : words_)
            any |= word;
        return any == 0;
    }
    [[nodiscard]] int size() const;
    [[nodiscard]] bool isSingleton() const { return size() == 1; }
    /// The lowest index. The set must not be empty.
    [[nodiscard]] int first() const;
    /// In increasing order.
    [[nodiscard]] std::vector<int> members() const;

    [[nodiscard]] bool intersects(VariableSet other) const { return !(*this & other).empty(); }
    [[nodiscard]] bool isSubsetOf(VariableSet other) const { return !intersects(~other); }

    VariableSet& operator|=(VariableSet other) {
        for (int k = 0; k < wordCount; ++k)
            words_[k] |= other.words_[k];
        return *this;
    }
    VariableSet& operator&=(VariableSet other) {
        for (int k = 0; k < wordCount; ++k)
            words_[k] &= other.words_[k];
        return *this;
    }
    VariableSet operator|(VariableSet other) const { return other |= *this; }
    VariableSet operator&(VariableSet other) const { return other &= *this; }
    /// The complement also holds indices that no model uses, so intersect it before listing its members.
    VariableSet operator~() const {
        VariableSet complement;
        for (int k = 0; k < wordCount; ++k)
            complement.words_[k] = ~words_[k];
        return complement;
    }

    bool operator==(const VariableSet& other) const { return isSubsetOf(other) && other.isSubsetOf(*this); }
    /// An arbitrary total order, for use as a key.
    std::strong_ordering operator<=>(const VariableSet& other) const;

private:
    using Word = std::uint64_t;
    static constexpr int wordBits = 64;
    static constexpr int wordCount = (maxSize + wordBits - 1) / wordBits;

    static bool fits(int variable) { return variable >= 0 && variable < maxSize; }
    static int wordOf(int variable) {
        invariant(fits(variable), "a variable's index fits a VariableSet");
        return variable / wordBits;
    }
    /// It is evaluated before wordOf() has checked the index, so it must be defined for a negative one.
    static Word bitOf(int variable) { return Word{1} << static_cast<unsigned>(variable) % wordBits; }

    std::array<Word, wordCount> words_{};
};

} // namespace epiphase
