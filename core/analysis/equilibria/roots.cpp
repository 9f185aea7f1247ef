#include "core/analysis/equilibria/roots.h"

namespace epiphase {
namespace {

struct RootOptions {
    /// A component below this fraction of its scale is tried as an exact zero.
    double zeroTolerance = 1e-9;
    /// A state below this is set to zero, since products of a few components would underflow.
    double underflowLimit = 1e-120;
    /// The residual is tested only after a relative Newton step shorter than this, to save time.
    double rootTestStep = 1e-4;
    /// A component below this fraction of its last step is converging to zero.
    double collapseRatio = 1e-3;
    /// A relative step or difference below this is rounding error.
    double roundingTolerance = 1e-13;
    /// A step counts as stalled unless it is below this fraction of the shortest so far.
    double progressRatio = 0.95;
    /// The logarithmic iteration is abandoned if a component falls below this fraction of its scale.
    double boundaryTolerance = 1e-25;
    /// The logarithmic iteration switches to findRoot() once its step is below this.
    double switchStep = 1e-3;
    /// Roots that differ by more than this, relatively, are distinct without a test of the residual.
    double distinctDistance = 1e-3;
};
constexpr RootOptions rootOptions;

/// Replaces components that are rounding noise by exact zeros, provided that the result is still a root.
std::optional<Vector> withExactZeros(System& system, const Vector& state) {
    const auto isTiny =
        (state.cwiseAbs().array() < rootOptions.zeroTolerance * system.scale().array() && state.array() != 0)
            .eval();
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
    // At a triple root each step removes only a third of the error, so many iterations are allowed.
    constexpr int maxIterations = 160;
    constexpr int maxStalled = 20;
    Vector& state = guess;
    for (int i = 0; i < system.size(); ++i)
        state[i] = face.zeros.contains(i) ? 0 : state[i];
    const std::span<const int> rows = face.equations;
    const std::span<const int> columns = face.unknowns;
    Vector step = Vector::Zero(std::ssize(columns));
    double shortestLength = infinity;
    double lastLength = 0;
    for (int iteration = 0, stalled = 0; iteration < maxIterations && stalled < maxStalled; ++iteration) {
        // Where products underflow every field looks like zero, as S·I/N does on the way to the origin.
        if (state.cwiseAbs().maxCoeff() < rootOptions.underflowLimit && !state.isZero(0))
            state.setZero();
        state = (state.cwiseAbs().array() < std::numeric_limits<double>::min()).select(0, state);
        if (lastLength < rootOptions.rootTestStep && system.isRoot(state)) {
            const auto cleaned = withExactZeros(system, state);
            return cleaned && isSameRoot(system, state, *cleaned) ? cleaned : state;
        }
        const bool collapsing =
            (state(columns).cwiseAbs().array() < rootOptions.collapseRatio * step.cwiseAbs().array()).any();
        if (const auto cleaned = collapsing && lastLength < rootOptions.roundingTolerance
                                     ? withExactZeros(system, state)
                                     : std::nullopt)
            return cleaned;
        const Vector residual = system.residual(state)(rows);
        const Matrix jacobian = system.residualJacobian(state)(rows, columns);
        if (face.unknowns.empty() || !residual.allFinite() || !jacobian.allFinite()) {
            stalled += iteration == 0 ? maxStalled : 2;
            state(columns) -= (step *= 0.5);
            continue;
        }
        const Vector size = (system.scale() + state.cwiseAbs())(columns);
        step = solve(jacobian * size.asDiagonal(), -residual);
        lastLength = step.cwiseAbs().maxCoeff();
        step = step.cwiseProduct(size) / std::max(1.0, lastLength);
        state(columns) += step;
        stalled = lastLength < rootOptions.progressRatio * shortestLength ? 0 : stalled + 1;
        shortestLength = std::min(shortestLength, lastLength);
    }
    return lastLength < rootOptions.roundingTolerance ? withExactZeros(system, state) : std::nullopt;
}

std::optional<Vector> findPositiveRoot(System& system, const Face& face, Vector guess) {
    constexpr int maxIterations = 60;
    constexpr double maxLogStep = 3;
    Vector& state = guess;
    const std::span<const int> rows = face.equations;
    const std::span<const int> columns = face.unknowns;
    VariableSet vanishing;
    for (const VariableSet& invariant : system.model().dynamics.ode.faces)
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
            (state(columns).array() < rootOptions.boundaryTolerance * system.scale()(columns).array()).any())
            break;
        const Vector step = solve(jacobian(rows, columns), -residual(rows));
        const double length = step.cwiseAbs().maxCoeff();
        if (length < rootOptions.switchStep)
            return findRoot(system, face, state);
        state(columns).array() *= (step * std::min(1.0, maxLogStep / length)).array().exp();
    }
    return std::nullopt;
}

bool areNear(const System& system, const Vector& a, const Vector& b) {
    return !((b - a).cwiseAbs().array() >
             rootOptions.distinctDistance * (system.scale() + a.cwiseAbs()).array())
                .any();
}

bool isSameRoot(System& system, const Vector& a, const Vector& b) {
    if (!areNear(system, a, b))
        return false;
    const Vector gap = b - a;
    // Not the midpoint, where a symmetric model has a third root.
    constexpr double goldenSection = 0.382;
    return (gap.cwiseAbs().array() <=
            rootOptions.roundingTolerance * a.cwiseAbs().array() + std::numeric_limits<double>::min())
               .all() ||
           system.isRoot(a + goldenSection * gap);
}

} // namespace epiphase
