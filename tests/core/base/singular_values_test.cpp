#include "core/base/linear_algebra.h"

#include <gtest/gtest.h>

namespace epiphase {
namespace {

TEST(SingularValues, AreThoseThatTheMatrixWasMadeFrom) {
    // The left vectors are (1, 2, 2)/3 and (2, 1, -2)/3, and the right ones (3, 4)/5 and (-4, 3)/5.
    constexpr double small = 1e-7;
    Matrix a(3, 2);
    a << 3 - 8 * small, 4 + 6 * small, 6 - 4 * small, 8 + 3 * small, 6 + 8 * small, 8 - 6 * small;
    const SingularValues found = singularValuesOf(a);
    EXPECT_NEAR(found.values[0], 15, 1e-13);
    EXPECT_NEAR(found.values[1], 15 * small, 1e-13);
    EXPECT_NEAR(std::abs(found.rightVectors(0, 0)), 0.6, 1e-13);
    EXPECT_NEAR(found.rightVectors(1, 0) / found.rightVectors(0, 0), 4.0 / 3, 1e-13);
}

} // namespace
} // namespace epiphase
