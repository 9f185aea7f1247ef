#include "core/analysis/equilibria/continuum.h"

#include "core/analysis/equilibria/roots.h"
#include "core/analysis/numerics/bracketing.h"
#include "core/analysis/numerics/pseudo_arclength.h"

namespace epiphase {
namespace {

constexpr double probeDistance = 1e-3;
constexpr double longestStep = 0.02;
/// The border is approached to this share of the scale.
constexpr double shortestStep = 1e-7;

Matrix scaledJacobian(System& system, const Vector& state) {
    return system.residualJacobian(state) * system.scale().asDiagonal();
}

/// From a step along the direction Newton's method comes back to a lone root, but stays out on a continuum.
bool hasRootsAlong(System& system, const Vector& root, const Vector& direction, VariableSet zeros = {}) {
    const Face face(system, zeros);
    const double far = std::max(1.0, root.cwiseQuotient(system.scale()).cwiseAbs().maxCoeff());
    const auto staysOut = [&](double distance) {
        const auto other =
            findRoot(system, face, root + far * distance * direction.cwiseProduct(system.scale()));
        const double along =
            other ? (*other - root).cwiseQuotient(system.scale()).dot(direction) / (far * distance) : 0;
        return along > 0.25 && along < 2;
    };
    return (staysOut(probeDistance) && staysOut(10 * probeDistance)) ||
           (staysOut(-probeDistance) && staysOut(-10 * probeDistance));
}

/// The leading real part, but for that of the direction along the curve.
double growthAcross(System& system, const Vector& state) {
    const Matrix jacobian = system.reduced(system.jacobian(state));
    std::vector<Complex> values = eigenvaluesOf(jacobian);
    if (!values.empty())
        values.erase(std::ranges::min_element(values, {}, [](Complex value) { return std::abs(value); }));
    return values.empty() ? 0 : values.front().real();
}

Stability stabilityAcross(System& system, const Vector& state) {
    const double growth = growthAcross(system, state);
    if (growth == 0)
        return Stability::Undetermined;
    return growth > 0 ? Stability::Unstable : Stability::Stable;
}

} // namespace

bool liesOnContinuum(System& system, const Vector& root) {
    const Matrix jacobian = scaledJacobian(system, root);
    if (!jacobian.allFinite())
        return false;
    // On an invariant face the zeros stay exact, where in the whole space they turn to noise.
    for (const VariableSet zeros : system.model().dynamics.ode.faces) {
        const Face face(system, zeros);
        if (!zeros.isSubsetOf(zerosOf(root)) || face.unknowns.empty())
            continue;
        Vector direction = Vector::Zero(system.size());
        direction(face.unknowns) = leastSingularVector(jacobian(face.equations, face.unknowns));
        if (hasRootsAlong(system, root, direction, face.zeros))
            return true;
    }
    // Where curves cross the Jacobian has no preferred direction, and they usually run along the axes.
    for (int i = 0; i < system.size(); ++i)
        if (jacobian.col(i).isZero(0) && hasRootsAlong(system, root, Vector::Unit(system.size(), i)))
            return true;
    return hasRootsAlong(system, root, leastSingularVector(jacobian));
}

bool liesOnSurface(System& system, const Vector& root) {
    if (system.size() < 2)
        return false;
    const Matrix jacobian = scaledJacobian(system, root);
    const Vector first = leastSingularVector(jacobian);
    Matrix bordered(system.size() + 1, system.size());
    bordered << jacobian, (1 + 2 * jacobian.norm()) * first.transpose();
    const Vector second = leastSingularVector(bordered);
    return (jacobian * second).norm() <= sliver * jacobian.norm() &&
           hasRootsAlong(system, root, (first + 0.7 * second).normalized()) &&
           hasRootsAlong(system, root, (0.7 * first - second).normalized());
}

namespace {

std::optional<Continuum> traceWithin(System& system, const Vector& root, VariableSet zeros) {
    const Face face(system, zeros);
    const Vector scale = system.scale()(face.unknowns);
    const auto stateOf = [&](const Vector& unknowns) {
        Vector state = root;
        state(face.unknowns) = unknowns.cwiseProduct(scale);
        return state;
    };
    const auto equations = [&](const Vector& unknowns, Vector& residual, Matrix& jacobian) {
        residual = system.residual(stateOf(unknowns))(face.equations);
        jacobian = scaledJacobian(system, stateOf(unknowns))(face.equations, face.unknowns);
        return true;
    };
    const auto inside = [&](const PseudoArclength::Point& point) {
        return point.at.cwiseAbs().maxCoeff() <= 1 + sliver && system.admits(stateOf(point.at));
    };
    if (face.unknowns.empty())
        return std::nullopt;
    const PseudoArclength follower(equations);
    const Vector origin = root(face.unknowns).cwiseQuotient(scale);
    const Vector direction = leastSingularVector(scaledJacobian(system, root)(face.equations, face.unknowns));

    const auto changeOfStability = [&](const PseudoArclength::Point& from, double reach) {
        const auto stateAt = [&](double distance) {
            return stateOf(follower.ahead(from, distance).value_or(from).at);
        };
        return stateAt(bracketedRoot([&](double distance) { return growthAcross(system, stateAt(distance)); },
                                     0, reach));
    };
    std::vector<Vector> turns;
    Continuum curve{{root}};
    bool closed = false;
    for (const double sign : {-1.0, 1.0}) {
        std::ranges::reverse(curve.states);
        PseudoArclength::Point point{origin, sign * direction};
        double step = longestStep;
        for (int count = 0; count < 600 && step > shortestStep && !closed; ++count) {
            const double tried = step = std::min(step, longestStep);
            const auto next = follower.advance(point, step);
            if (!next)
                break;
            const Vector state = stateOf(next->at);
            // Short steps close in on the border.
            if (!inside(*next)) {
                step = tried / 4;
                continue;
            }
            if (stabilityAcross(system, state) != stabilityAcross(system, curve.states.back()))
                turns.push_back(curve.states.emplace_back(changeOfStability(point, tried)));
            point = *next;
            closed = count > 20 && (point.at - origin).norm() < tried / 2 &&
                     point.tangent.dot(sign * direction) > 0 && tried > longestStep / 8;
            curve.states.push_back(closed ? root : state);
        }
    }
    for (Vector* end : {&curve.states.front(), &curve.states.back()}) {
        const auto nearZero = end->cwiseAbs().array() < 10 * shortestStep * system.scale().array();
        if (const Vector onBorder = system.ontoLevelSet(nearZero.select(0, *end)); system.isRoot(onBorder))
            *end = onBorder;
    }
    // Each point carries the stability of the stretch that ends there.
    for (std::size_t k = 0; k < curve.states.size(); ++k) {
        const bool turnsHere = k > 0 && std::ranges::count(turns, curve.states[k]) > 0;
        curve.stability.push_back(turnsHere ? curve.stability.back()
                                            : stabilityAcross(system, curve.states[k]));
    }
    return curve.states.size() > 1 ? std::optional(curve) : std::nullopt;
}

} // namespace

std::optional<Continuum> traceContinuum(System& system, const Vector& root) {
    // Within an invariant face the curve's zeros stay exact, and it passes cleanly where others cross it.
    for (const VariableSet face : system.model().dynamics.ode.faces)
        if (auto curve = face.isSubsetOf(zerosOf(root)) ? traceWithin(system, root, face) : std::nullopt)
            return curve;
    return traceWithin(system, root, {});
}

bool passesNear(const Continuum& curve, const Vector& state, const Vector& scale) {
    return std::ranges::any_of(curve.states, [&](const Vector& point) {
        return (point - state).cwiseQuotient(scale).norm() < longestStep;
    });
}

} // namespace epiphase
