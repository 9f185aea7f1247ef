#include "core/analysis/control/discrete_adjoint.h"

#include "core/analysis/numerics/bracketing.h"

namespace epiphase {
namespace {

constexpr std::array stageTimes{0.0, 0.5, 0.5, 1.0};
constexpr std::array stageWeights{1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};

} // namespace

DiscreteAdjoint::DiscreteAdjoint(const ControlledSystem& system, int intervals, int stepsPerInterval)
    : system_(system), intervals_(intervals), stepsPerInterval_(stepsPerInterval),
      steps_(intervals * stepsPerInterval), length_(system.input.span().width() / steps_),
      field_(system.field, system.input.problem.parameters),
      terminal_(system.terminal, system.input.problem.parameters),
      gradient_(system.gradient, system.input.problem.parameters),
      start_(toVector(system.input.problem.initialState())),
      points_(system.states + system.controlCount, stages * steps_ + 1),
      adjoints_(system.states, intervals + 1), minimisers_(system.controlCount, intervals + 1) {}

/// The first and last stages lie just inside the step, so that a switch at either end belongs to one side.
double DiscreteAdjoint::timeOf(int step, int stage) const {
    constexpr Range inside{1e-9, 1 - 1e-9};
    return system_.input.span().low + (step + inside.clamp(stageTimes.at(stage))) * length_;
}

double DiscreteAdjoint::placeOf(int step, int stage) const {
    return (step % stepsPerInterval_ + stageTimes.at(stage)) / stepsPerInterval_;
}

double DiscreteAdjoint::objective(const Matrix& controls) {
    const int n = system_.states;
    Vector state = start_;
    Vector next = state;
    Vector rates = Vector::Zero(n + 1);
    double cost = 0;
    scale_ = 0;
    for (int step = 0; step < steps_; ++step) {
        const int node = step / stepsPerInterval_;
        for (int stage = 0; stage < stages; ++stage) {
            auto point = points_.col(stages * step + stage);
            point.head(n) = state + stageTimes.at(stage) * length_ * rates.head(n);
            point.tail(system_.controlCount) =
                controls.col(node) + placeOf(step, stage) * (controls.col(node + 1) - controls.col(node));
            field_.run(point.data(), timeOf(step, stage), rates.data());
            const double weight = stageWeights.at(stage) * length_;
            next += weight * rates.head(n);
            cost += weight * rates[n];
            scale_ += weight * std::abs(rates[n]);
        }
        state = next;
    }
    points_.rightCols(1) << state, controls.rightCols(1);
    terminal_.run(points_.rightCols(1).data(), system_.input.endTime);
    scale_ += std::abs(terminal_[0]);
    return std::isfinite(scale_) && state.allFinite() ? cost + terminal_[0] : infinity;
}

Matrix DiscreteAdjoint::gradient() {
    const int n = system_.states;
    const int m = system_.controlCount;
    const Vector atEnd = toVector(terminal_.results()).tail(n + m);
    Matrix result = Matrix::Zero(m, intervals_ + 1);
    result.rightCols(1) = atEnd.tail(m);
    Vector adjoint = atEnd.head(n);
    Vector earlier = adjoint;
    adjoints_.rightCols(1) = adjoint;
    Vector arguments(2 * n + m + 1);
    Vector derivatives = Vector::Zero(n + m);
    for (int step = steps_ - 1; step >= 0; --step) {
        const int node = step / stepsPerInterval_;
        for (int stage = stages - 1; stage >= 0; --stage) {
            const double weight = stageWeights.at(stage) * length_;
            const double toNextStage = stage + 1 < stages ? stageTimes.at(stage + 1) * length_ : 0;
            arguments.head(n + m) = points_.col(stages * step + stage);
            arguments.segment(n + m, n) = weight * adjoint + toNextStage * derivatives.head(n);
            arguments[2 * n + m] = weight;
            gradient_.run(arguments.data(), timeOf(step, stage), derivatives.data());
            earlier += derivatives.head(n);
            result.col(node) += (1 - placeOf(step, stage)) * derivatives.tail(m);
            result.col(node + 1) += placeOf(step, stage) * derivatives.tail(m);
        }
        adjoint = earlier;
        adjoints_.col(node) = adjoint;
    }
    return result;
}

double DiscreteAdjoint::excessOfHamiltonian(int node) {
    constexpr int gridIntervals = 8;
    const int n = system_.states;
    const int step = node * stepsPerInterval_;
    const double time = step < steps_ ? timeOf(step, 0) : timeOf(step - 1, stages - 1);
    Vector point = points_.col(static_cast<Eigen::Index>(stages) * step);
    Vector rates(n + 1);
    const auto hamiltonian = [&] {
        field_.run(point.data(), time, rates.data());
        return rates[n] + adjoints_.col(node).dot(rates.head(n));
    };
    const double atSolution = hamiltonian();
    double least = atSolution;
    for (int j = 0; j < system_.controlCount; ++j) {
        const Range bounds{system_.low[j], system_.high[j]};
        double best = point[n + j];
        const auto tryValue = [&](double value) {
            point[n + j] = value;
            const double found = hamiltonian();
            best = found < least ? value : best;
            least = std::fmin(least, found);
            return -found;
        };
        // Where H does not depend on the control, as at the end time, the control keeps its previous value.
        if (node > 0 && -tryValue(minimisers_(j, node - 1)) == least)
            best = minimisers_(j, node - 1);
        for (int k = 0; k <= gridIntervals; ++k)
            tryValue(bounds.at(static_cast<double>(k) / gridIntervals));
        const double cell = bounds.width() / gridIntervals;
        if (cell > 0)
            argumentOfMaximum(tryValue, bounds.clamp(best - cell), bounds.clamp(best + cell));
        point[n + j] = minimisers_(j, node) = best;
    }
    return atSolution - least;
}

double DiscreteAdjoint::pontryaginGap() {
    if (!gradient().allFinite())
        return notANumber;
    double sum = 0;
    for (int node = 0; node <= intervals_; ++node)
        sum += (node == 0 || node == intervals_ ? 0.5 : 1) * excessOfHamiltonian(node);
    return sum * system_.input.span().width() / intervals_;
}

} // namespace epiphase
