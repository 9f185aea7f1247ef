#include "core/base/variable_set.h"

#include <bit>

namespace epiphase {

VariableSet VariableSet::of(const std::vector<int>& variables) {
    VariableSet set;
    for (const int variable : variables)
        set.insert(variable);
    return set;
}

VariableSet VariableSet::firstN(int count) {
    VariableSet set;
    for (int variable = 0; variable < count; ++variable)
        set.insert(variable);
    return set;
}

int VariableSet::size() const {
    int count = 0;
    for (const Word word : words_)
        count += std::popcount(word);
    return count;
}

int VariableSet::first() const {
    invariant(!empty(), "the set whose first variable is taken has one");
    int k = 0;
    while (words_[k] == 0)
        ++k;
    return k * wordBits + std::countr_zero(words_[k]);
}

std::vector<int> VariableSet::members() const {
    std::vector<int> variables;
    for (int k = 0; k < wordCount; ++k)
        for (Word rest = words_[k]; rest != 0; rest &= rest - 1)
            variables.push_back(k * wordBits + std::countr_zero(rest));
    return variables;
}

std::strong_ordering VariableSet::operator<=>(const VariableSet& other) const {
    return words_ <=> other.words_;
}

} // namespace epiphase
