#include "core/base/small_solve.h"

#include "tests/support/scenes.h"

namespace epiphase {
namespace {

TEST(SolveInPlace, RecoversAKnownSolutionInAnyUnits) {
    Dice dice(3);
    for (int round = 0; round < 300; ++round) {
        const int size = 1 + round % 6;
        const Vector known = Vector::NullaryExpr(size, [&] { return dice.between(1, 2); });
        Matrix a = Matrix::NullaryExpr(size, size,
                                       [&] { return dice.between(0, 1) < 0.5 ? 0 : dice.between(-1, 1); });
        a.diagonal().array() += size + 1;
        a.colwise().reverseInPlace();
        a.row(0) *= 1e12;
        Vector b = a * known;
        ASSERT_TRUE(solveInPlace(a, b));
        EXPECT_TRUE(b.isApprox(known, 1e-12));
    }
}

TEST(SolveInPlace, RefusesASingularMatrix) {
    for (Matrix a : {Matrix{{0.1, 0.3}, {0.7, 2.1}}, Matrix{{0, 0}, {1, 2}}, Matrix{{1, 0}, {2, 0}}}) {
        Vector b = Vector::Ones(2);
        EXPECT_FALSE(solveInPlace(a, b));
    }
}

} // namespace
} // namespace epiphase
