#include "core/analysis/equilibria/roots.h"

namespace epiphase {
namespace {

/// A component below this share of its scale is tried as an exact zero.
constexpr double maybeZero = 1e-9;
/// Products of a few numbers this small are zero.
constexpr double underflowing = 1e-120;
/// After a longer Newton step than this, testing for a root is not worth its cost.
constexpr double nearRoot = 1e-4;
/// A component that one step shrinks by this factor is on its way to zero.
constexpr double collapse = 1e-3;
/// A relative step or gap that is all rounding.
constexpr double lastDigits = 1e-13;
/// A search in logarithms that falls to this share of the scale is heading for the border.
constexpr double onBorder = 1e-25;
/// From a step this short, plain Newton's method is sure to finish.
constexpr double handOver = 1e-3;
/// Roots that differ by this share of the scale need no test to tell them apart.
constexpr double farApart = 1e-3;

/// A component that should be zero arrives as rounding noise. Zero is kept only if it is a root too.
std::optional<Vector> withExactZeros(System& system, const Vector& state) {
    const auto isTiny =
        (state.cwiseAbs().array() < maybeZero * system.scale().array() && state.array() != 0).eval();
    if (!isTiny.any())
        return std::nullopt;
    Vector cleaned = isTiny.select(0, state);
    if (system.isRoot(cleaned))
        return cleaned;
    cleaned = state;
    for (int i = 0; i < system.size(); ++i)
        if (isTiny[i] && (cleaned[i] = 0, !system.isRoot(cleaned)))
            cleaned[i] = state[i];
    return cleaned == state ? std::nullopt : std::optional(cleaned);
}

} // namespace

Face::Face(const System& system, VariableSet held) : zeros(held) {
    for (int i = 0; i < system.size(); ++i) {
        if (!zeros.contains(i))
            unknowns.push_back(i);
        if (!zeros.contains(i) || system.lawPivotedAt(i))
            equations.push_back(i);
    }
}

VariableSet zerosOf(const Vector& state) {
    VariableSet zeros;
    for (int i = 0; i < state.size(); ++i)
        if (state[i] == 0)
            zeros.insert(i);
    return zeros;
}

VariableSet faceOf(const Model& model, const Vector& state) {
    const VariableSet zeros = zerosOf(state);
    const auto found = std::ranges::find_if(model.dynamics.ode.faces,
                                            [&](VariableSet face) { return face.isSubsetOf(zeros); });
    return found == model.dynamics.ode.faces.end() ? VariableSet() : *found;
}

std::optional<Vector> findRoot(System& system, const Face& face, Vector guess) {
    // A triple root gains a third of its distance per step, so convergence may be slow and still real.
    constexpr int maxIterations = 160;
    constexpr int patience = 20;
    Vector& state = guess;
    for (int i = 0; i < system.size(); ++i)
        state[i] = face.zeros.contains(i) ? 0 : state[i];
    const std::span<const int> rows = face.equations;
    const std::span<const int> columns = face.unknowns;
    Vector step = Vector::Zero(std::ssize(columns));
    double shortest = infinity;
    double last = 0;
    for (int iteration = 0, stalled = 0; iteration < maxIterations && stalled < patience; ++iteration) {
        // Where products underflow every field looks like zero, as S·I/N does on the way to the origin.
        if (state.cwiseAbs().maxCoeff() < underflowing && !state.isZero(0))
            state.setZero();
        state = (state.cwiseAbs().array() < std::numeric_limits<double>::min()).select(0, state);
        if (last < nearRoot && system.isRoot(state)) {
            const auto cleaned = withExactZeros(system, state);
            return cleaned && isSameRoot(system, state, *cleaned) ? cleaned : state;
        }
        const bool collapsing =
            (state(columns).cwiseAbs().array() < collapse * step.cwiseAbs().array()).any();
        if (const auto cleaned =
                collapsing && last < lastDigits ? withExactZeros(system, state) : std::nullopt)
            return cleaned;
        const Vector residual = system.residual(state)(rows);
        const Matrix jacobian = system.residualJacobian(state)(rows, columns);
        if (face.unknowns.empty() || !residual.allFinite() || !jacobian.allFinite()) {
            stalled += iteration == 0 ? patience : 2;
            state(columns) -= (step *= 0.5);
            continue;
        }
        const Vector size = (system.scale() + state.cwiseAbs())(columns);
        step = solve(jacobian * size.asDiagonal(), -residual);
        last = step.cwiseAbs().maxCoeff();
        step = step.cwiseProduct(size) / std::max(1.0, last);
        state(columns) += step;
        stalled = last < 0.95 * shortest ? 0 : stalled + 1;
        shortest = std::min(shortest, last);
    }
    return last < lastDigits ? withExactZeros(system, state) : std::nullopt;
}

std::optional<Vector> findPositiveRoot(System& system, const Face& face, Vector guess) {
    constexpr int maxIterations = 60;
    constexpr double longestStep = 3;
    Vector& state = guess;
    const std::span<const int> rows = face.equations;
    const std::span<const int> columns = face.unknowns;
    VariableSet vanishing;
    for (const VariableSet invariant : system.model().dynamics.ode.faces)
        vanishing |= invariant;
    for (int i = 0; i < system.size(); ++i)
        state[i] = face.zeros.contains(i) ? 0 : std::abs(state[i]);
    for (int iteration = 0; iteration < maxIterations && !face.unknowns.empty(); ++iteration) {
        const Vector residual = system.residual(state);
        Matrix jacobian = system.residualJacobian(state) * state.asDiagonal();
        for (const int i : face.unknowns)
            if (vanishing.contains(i) && !system.lawPivotedAt(i))
                jacobian(i, i) -= residual[i];
        if (!jacobian.allFinite() ||
            (state(columns).array() < onBorder * system.scale()(columns).array()).any())
            break;
        const Vector step = solve(jacobian(rows, columns), -residual(rows));
        const double length = step.cwiseAbs().maxCoeff();
        if (length < handOver)
            return findRoot(system, face, state);
        state(columns).array() *= (step * std::min(1.0, longestStep / length)).array().exp();
    }
    return std::nullopt;
}

bool isSameRoot(System& system, const Vector& a, const Vector& b) {
    const Vector gap = b - a;
    if ((gap.cwiseAbs().array() > farApart * (system.scale() + a.cwiseAbs()).array()).any())
        return false;
    // Not the midpoint, where a symmetric model has a third root.
    return (gap.cwiseAbs().array() <= lastDigits * a.cwiseAbs().array() + std::numeric_limits<double>::min())
               .all() ||
           system.isRoot(a + 0.382 * gap);
}

} // namespace epiphase
