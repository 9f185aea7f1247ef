#pragma once

#include "core/base/linear_algebra.h"
#include "core/solve/forcing_period.h"

namespace epiphase {

/// y′ = A(t) y beside a state of the model. It keeps y at unit size and adds up the growth apart, since a
/// year may hold a thousand doublings.
class PeriodicLinearSystem {
public:
    struct Setup {
        std::vector<NodeId> entries{};  ///< Of A, column by column.
        std::map<int, NodeId> moving{}; ///< The rates of those of the model's variables that do not stay put.
        int parameters = 0;             ///< The model's, and any more that the formulas use.
        bool isPositive = false;        ///< y stays non-negative, and its small parts matter.
    };

    /// The map over one period is `shape` times e to the `logSize`.
    struct Monodromy {
        Matrix shape{};
        double logSize = 0;

        /// The logarithm of the greatest multiplier.
        [[nodiscard]] double growth() const;
    };

    PeriodicLinearSystem(Graph& graph, int variables, const Setup& setup);

    [[nodiscard]] std::optional<Monodromy> over(const ForcingPeriod& season, Values parameters,
                                                const Vector& state) const;

private:
    int size_;
    std::vector<int> moving_;
    OdeSystem ode_;
};

} // namespace epiphase
