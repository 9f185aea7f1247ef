#include "core/base/variable_set.h"

#include <gmock/gmock.h>

#include <random>
#include <set>

namespace epiphase {
namespace {

TEST(VariableSet, AgreesWithAStandardSetAtEveryIndex) {
    std::mt19937 random(1);
    std::uniform_int_distribution<int> index(0, VariableSet::maxSize - 1);
    VariableSet set;
    std::set<int> reference;
    for (int step = 0; step < 2000; ++step) {
        const int variable = index(random);
        ASSERT_EQ(set.contains(variable), reference.contains(variable));
        if (reference.insert(variable).second) {
            set.insert(variable);
        } else {
            reference.erase(variable);
            set.erase(variable);
        }
        ASSERT_THAT(set.members(), testing::ElementsAreArray(reference));
        ASSERT_EQ(set.size(), std::ssize(reference));
        ASSERT_TRUE(reference.empty() ? set.empty() : set.first() == *reference.begin());
    }
}

TEST(VariableSet, CombinesSetsAcrossWords) {
    const VariableSet low = VariableSet::firstN(65);
    const VariableSet high = VariableSet::of(64) | VariableSet::of(100);
    EXPECT_EQ(low.size(), 65);
    EXPECT_EQ(low & high, VariableSet::of(64));
    EXPECT_EQ(high & ~low, VariableSet::of(100));
    EXPECT_TRUE(low.intersects(high));
    EXPECT_FALSE(high.isSubsetOf(low));
    EXPECT_TRUE(high.isSubsetOf(low | high));
    EXPECT_NE(VariableSet::of(0), VariableSet::of(64));
}

TEST(VariableSet, RefusesMisuse) {
    EXPECT_THROW((void)VariableSet().first(), std::logic_error);
    EXPECT_THROW(VariableSet::of(-1), std::logic_error);
    EXPECT_THROW(VariableSet::of(VariableSet::maxSize), std::logic_error);
    EXPECT_FALSE((~VariableSet()).contains(VariableSet::maxSize));
}

} // namespace
} // namespace epiphase
