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

/// Follows a curve of equilibria within an invariant face. The unknowns are the face's variables in units of
/// the system's scale.
class ContinuumTracer : PseudoArclength {
public:
    ContinuumTracer(System& system, const Vector& root, VariableSet zeros)
        : PseudoArclength(
              {.initialStep = longestStep, .minStep = ArclengthOptions().minStep(), .maxSteps = 600}),
          system_(system), root_(root), face_(system, zeros),
          scale_(system.scale()(face_.unknowns)), curve_{{root}} {}

    std::optional<Continuum> trace() {
        if (face_.unknowns.empty())
            return std::nullopt;
        const Matrix jacobian = scaledJacobian(system_, root_)(face_.equations, face_.unknowns);
        followBothWays({root_(face_.unknowns).cwiseQuotient(scale_), leastSingularVector(jacobian)});
        snapToBorder(curve_.states.front());
        snapToBorder(curve_.states.back());
        addStability();
        return curve_.states.size() > 1 ? std::optional(curve_) : std::nullopt;
    }

private:
    [[nodiscard]] Vector stateOf(const Vector& unknowns) const {
        Vector state = root_;
        state(face_.unknowns) = unknowns.cwiseProduct(scale_);
        return state;
    }

    void evaluate(const Vector& unknowns, Vector& residual, Matrix& jacobian) override {
        const Vector state = stateOf(unknowns);
        residual = system_.residual(state)(face_.equations);
        jacobian = scaledJacobian(system_, state)(face_.equations, face_.unknowns);
    }

    std::optional<double> prepareStep(CurvePoint& /*point*/, double proposed) override {
        return proposed > shortestStep ? std::optional(std::min(proposed, longestStep)) : std::nullopt;
    }

    Verdict record(Step& step) override {
        constexpr int minStepsToClose = 20;
        const Vector state = stateOf(step.to.at);
        // Shorter and shorter steps close in on the border.
        if (!(step.to.at.cwiseAbs().maxCoeff() <= 1 + sliver) || !system_.admits(state))
            return Verdict::Retry;
        if (stabilityAcross(system_, state) != stabilityAcross(system_, curve_.states.back()))
            stabilityChanges_.push_back(curve_.states.emplace_back(locateStabilityChange(step)));
        const bool closes = step.number > minStepsToClose && step.firstTried > longestStep / 8 &&
                            (step.to.at - step.seed.at).norm() < step.firstTried / 2 &&
                            step.to.tangent.dot(step.seed.tangent) > 0;
        curve_.states.push_back(closes ? root_ : state);
        return closes ? Verdict::Closed : Verdict::Continue;
    }

    void reverseRecord() override { std::ranges::reverse(curve_.states); }

    Vector locateStabilityChange(const Step& step) {
        const auto stateAt = [&](double distance) {
            return stateOf(ahead(step.from, distance).value_or(step.from).at);
        };
        const auto growthAt = [&](double distance) { return growthAcross(system_, stateAt(distance)); };
        return stateAt(bracketedRoot(growthAt, 0, step.firstTried));
    }

    void snapToBorder(Vector& end) {
        const Vector nearZero = 10 * shortestStep * system_.scale();
        const Vector onBorder =
            system_.ontoLevelSet((end.cwiseAbs().array() < nearZero.array()).select(0, end));
        if (system_.isRoot(onBorder))
            end = onBorder;
    }

    /// Each point carries the stability of the segment that ends at it.
    void addStability() {
        for (const Vector& state : curve_.states) {
            const bool changesHere =
                !curve_.stability.empty() && std::ranges::count(stabilityChanges_, state) > 0;
            curve_.stability.push_back(changesHere ? curve_.stability.back()
                                                   : stabilityAcross(system_, state));
        }
    }

    System& system_;
    const Vector& root_;
    Face face_;
    Vector scale_;
    Continuum curve_;
    std::vector<Vector> stabilityChanges_;
};

} // namespace

std::optional<Continuum> traceContinuum(System& system, const Vector& root) {
    // Within an invariant face the curve's zeros stay exact, and it passes cleanly where others cross it.
    for (const VariableSet face : system.model().dynamics.ode.faces)
        if (auto curve =
                face.isSubsetOf(zerosOf(root)) ? ContinuumTracer(system, root, face).trace() : std::nullopt)
            return curve;
    return ContinuumTracer(system, root, {}).trace();
}

bool passesNear(const Continuum& curve, const Vector& state, const Vector& scale) {
    return std::ranges::any_of(curve.states, [&](const Vector& point) {
        return (point - state).cwiseQuotient(scale).norm() < longestStep;
    });
}

} // namespace epiphase
