#pragma once

#include "core/base/linear_algebra.h"
#include "core/solve/forcing_period.h"

namespace epiphase {

/// Computes the monodromy matrix of y′ = A(t) y, where A is periodic and may depend on a solution of the
/// model. The solution y is kept at unit size and the logarithm of its size is integrated separately, since
/// it may double a thousand times in one period.
class PeriodicLinearSystem {
public:
    struct Setup {
        std::vector<NodeId> entries{};  ///< The entries of A, column by column.
        std::map<int, NodeId> moving{}; ///< The right-hand sides of the model's variables that vary in time.
        int parameters = 0;             ///< The model's parameters plus any further ones in the formulas.
        bool isPositive = false; ///< y stays non-negative, and small components need relative accuracy.
    };

    /// The monodromy matrix is `shape` · exp(`logSize`).
    struct Monodromy {
        Matrix shape{};
        double logSize = 0;

        /// The logarithm of the spectral radius, the modulus of the dominant Floquet multiplier.
        [[nodiscard]] double growth() const;
    };

    PeriodicLinearSystem(Graph& graph, int variables, const Setup& setup);

    [[nodiscard]] std::optional<Monodromy> over(const ForcingPeriod& forcing, Values parameters,
                                                const Vector& state) const;

private:
    int size_;
    std::vector<int> moving_;
    OdeSystem ode_;
};

} // namespace epiphase
