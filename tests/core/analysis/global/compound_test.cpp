#include "core/analysis/global/compound.h"

#include "tests/support/matrices.h"

namespace epiphase {
namespace {

Matrix exponential(const Matrix& a) {
    Matrix sum = Matrix::Identity(a.rows(), a.cols());
    for (int k = 60; k > 0; --k)
        sum = (Matrix::Identity(a.rows(), a.cols()) + a.lazyProduct(sum) / k).eval();
    return sum;
}

TEST(Compound, TheMinorsOfAnExponentialAreTheExponentialOfTheCompound) {
    Dice dice(7);
    for (int n = 2; n <= 6; ++n) {
        const Matrix a = randomMatrix(dice, n);
        const Matrix e = exponential(a);
        const Matrix expected = exponential(additiveCompound(a));
        std::vector<std::pair<int, int>> pairs;
        for (int k = 0; k < n * n; ++k)
            if (k / n < k % n)
                pairs.emplace_back(k / n, k % n);
        for (int entry = 0; entry < expected.size(); ++entry) {
            const auto [i, j] = pairs[entry % pairs.size()];
            const auto [k, l] = pairs[entry / pairs.size()];
            ASSERT_NEAR(e(i, k) * e(j, l) - e(i, l) * e(j, k), expected(entry), 1e-11);
        }
    }
}

TEST(Compound, DengueDecaysWithinMuldowneysBound) {
    for (const char* preset : {"classroom", "realistic"}) {
        const Scene scene = builtIn("dengue", {}, preset);
        const Trajectory orbit =
            integrate(scene.model->dynamics.ode, scene.runSettings.parameters,
                      OrbitRequest{scene.stateOf(scene.runSettings.orbits[0]), 0, scene.endTime});
        const CompoundDecay decay = followCompound(*scene.model, scene.runSettings.parameters, orbit);
        ASSERT_GT(decay.times.size(), 290U);
        EXPECT_GT(decay.norm.front(), 0);
        for (std::size_t k = 0; k < decay.times.size(); ++k) {
            const double bound = std::exp(-parameter(scene, "mu_H") * (decay.times[k] - decay.times[0])) *
                                 orbit.stateAt(decay.times[k])[1] / orbit.stateAt(decay.times[0])[1];
            ASSERT_THAT(decay.bound[k], isCloseTo(bound));
            ASSERT_LE(decay.norm[k], bound * (1 + 1e-6));
        }
    }
}

} // namespace
} // namespace epiphase
