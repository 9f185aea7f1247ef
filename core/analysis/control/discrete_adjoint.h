#pragma once

#include "core/analysis/control/controlled_system.h"

namespace epiphase {

/// The objective on a fixed grid by the classical Runge–Kutta method, and its exact gradient by the adjoint
/// of that scheme (Hager 2000). The controls are linear between equally spaced nodes, the columns of a
/// matrix.
class DiscreteAdjoint {
public:
    /// The system must outlive it.
    DiscreteAdjoint(const ControlledSystem& system, int intervals, int stepsPerInterval);

    /// Infinite if the solution is not finite.
    double objective(const Matrix& controls);
    /// The functions below refer to the last objective().
    Matrix gradient();
    /// The sum of the sizes of the costs, which do not cancel in it.
    [[nodiscard]] double scale() const { return scale_; }
    /// The integral of H(u) − min H over the time span, which Pontryagin's principle makes 0. H is minimised
    /// over each control's whole range in turn.
    double pontryaginGap();
    /// The controls that minimised H there, at each node.
    [[nodiscard]] const Matrix& minimisers() const { return minimisers_; }

private:
    static constexpr int stages = 4;

    [[nodiscard]] double timeOf(int step, int stage) const;
    /// The stage's place between its two nodes, from 0 to 1.
    [[nodiscard]] double placeOf(int step, int stage) const;
    double excessOfHamiltonian(int node);

    const ControlledSystem& system_;
    int intervals_;
    int stepsPerInterval_;
    int steps_;
    double length_;
    Evaluator field_;
    Evaluator terminal_;
    Evaluator gradient_;
    Vector start_;
    Matrix points_;   ///< x and u at each stage of each step, and then at the end.
    Matrix adjoints_; ///< At each node.
    Matrix minimisers_;
    double scale_ = 0;
};

} // namespace epiphase
