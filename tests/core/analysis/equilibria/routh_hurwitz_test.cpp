#include "core/analysis/equilibria/routh_hurwitz.h"

#include "tests/support/matrices.h"

namespace epiphase {
namespace {

TEST(RouthHurwitz, AgreesWithTheEigenvalues) {
    Dice dice(8);
    int stable = 0;
    for (int trial = 0; trial < 300; ++trial) {
        const int n = 1 + trial % 6;
        const std::vector<Complex> values =
            eigenvaluesOf(randomMatrix(dice, n) - 0.7 * Matrix::Identity(n, n));
        ASSERT_EQ(std::ranges::min(hurwitzMinors(characteristicPolynomial(values))) > 0,
                  values.front().real() < 0);
        stable += values.front().real() < 0 ? 1 : 0;
    }
    EXPECT_THAT(stable, testing::AllOf(testing::Gt(30), testing::Lt(270)));
}

} // namespace
} // namespace epiphase
