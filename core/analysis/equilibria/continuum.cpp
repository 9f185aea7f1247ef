#include "core/analysis/equilibria/continuum.h"

#include "core/analysis/equilibria/roots.h"
#include "core/analysis/numerics/bracketing.h"
#include "core/analysis/numerics/pseudo_arclength.h"

namespace epiphase {
namespace {

struct ContinuumOptions {
    /// Other roots are sought at this relative distance from a singular one, and at ten times it.
    double probeDistance = 1e-3;
    /// A probe has found another root if it ends within these multiples of its distance.
    Range keptDistance = {0.25, 2};
    /// A unit vector v is a null vector of J if |Jv| is at most this fraction of |J|.
    double nullTolerance = 1e-9;
    /// In units of the scale.
    double maxStep = 0.02;
    /// The boundary is approached to within this, in units of the scale.
    double minStep = 1e-7;
    int maxSteps = 600;
    /// A point may exceed the scale by this fraction and still be in the box.
    double boxTolerance = 1e-9;
};
constexpr ContinuumOptions continuumOptions;

Matrix scaledJacobian(System& system, const Vector& state) {
    return system.residualJacobian(state) * system.scale().asDiagonal();
}

/// Whether Newton's method, started a short way along the direction, converges to a different root. It
/// returns to an isolated one.
bool hasRootsAlong(System& system, const Vector& root, const Vector& direction, VariableSet zeros = {}) {
    const Face face(system, zeros);
    const double magnitude = std::max(1.0, root.cwiseQuotient(system.scale()).cwiseAbs().maxCoeff());
    const auto findsOtherRoot = [&](double distance) {
        const auto other =
            findRoot(system, face, root + magnitude * distance * direction.cwiseProduct(system.scale()));
        const double along =
            other ? (*other - root).cwiseQuotient(system.scale()).dot(direction) / (magnitude * distance) : 0;
        return along > continuumOptions.keptDistance.low && along < continuumOptions.keptDistance.high;
    };
    return (findsOtherRoot(continuumOptions.probeDistance) &&
            findsOtherRoot(10 * continuumOptions.probeDistance)) ||
           (findsOtherRoot(-continuumOptions.probeDistance) &&
            findsOtherRoot(-10 * continuumOptions.probeDistance));
}

/// How unstable the least stable eigenvalue is, leaving out the one that belongs to the curve's tangent.
double transverseGrowthRate(System& system, const Vector& state) {
    const TimeKind time = system.model().dynamics.time;
    std::vector<Complex> values = eigenvaluesAt(system, state);
    if (!values.empty())
        values.erase(std::ranges::min_element(
            values, {}, [time](Complex value) { return std::abs(value - stationaryEigenvalue(time)); }));
    return values.empty() ? 0 : beyondBoundary(time, values.front());
}

Stability transverseStability(System& system, const Vector& state) {
    const double growth = transverseGrowthRate(system, state);
    if (growth == 0)
        return Stability::Undetermined;
    return growth > 0 ? Stability::Unstable : Stability::Stable;
}

} // namespace

bool liesOnContinuum(System& system, const Vector& root) {
    const Matrix jacobian = scaledJacobian(system, root);
    if (!jacobian.allFinite())
        return false;
    // On an invariant face the zero components stay exact; in the whole space they become rounding noise.
    for (const VariableSet& zeros : system.model().dynamics.ode.faces) {
        const Face face(system, zeros);
        if (!zeros.isSubsetOf(zerosOf(root)) || face.unknowns.empty())
            continue;
        Vector direction = Vector::Zero(system.size());
        direction(face.unknowns) = leastSingularVector(jacobian(face.equations, face.unknowns));
        if (hasRootsAlong(system, root, direction, face.zeros))
            return true;
    }
    // Where curves cross, the null direction is not unique. Such curves usually run along the axes.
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
    // Arbitrary oblique directions in the null space, which avoid curves that merely cross at the root.
    constexpr double obliqueWeight = 0.7;
    return (jacobian * second).norm() <= continuumOptions.nullTolerance * jacobian.norm() &&
           hasRootsAlong(system, root, (first + obliqueWeight * second).normalized()) &&
           hasRootsAlong(system, root, (obliqueWeight * first - second).normalized());
}

namespace {

/// Follows a curve of equilibria within an invariant face. The unknowns are the face's variables in units of
/// the system's scale.
class ContinuumTracer : PseudoArclength {
public:
    ContinuumTracer(System& system, const Vector& root, VariableSet zeros)
        : PseudoArclength({.initialStep = continuumOptions.maxStep,
                           .minStep = ArclengthOptions().minStep(),
                           .maxSteps = continuumOptions.maxSteps}),
          system_(system), root_(root), face_(system, zeros),
          scale_(system.scale()(face_.unknowns)), curve_{{root}} {}

    std::optional<Continuum> trace() {
        if (face_.unknowns.empty())
            return std::nullopt;
        const Matrix jacobian = scaledJacobian(system_, root_)(face_.equations, face_.unknowns);
        followBothWays({root_(face_.unknowns).cwiseQuotient(scale_), leastSingularVector(jacobian)});
        snapToBoundary(curve_.states.front());
        snapToBoundary(curve_.states.back());
        addStability();
        // If the root is isolated within this face, the corrector's tolerance still allows a few tiny steps.
        const auto isAway = [&](const Vector& state) {
            return system_.distance(state, root_) > continuumOptions.probeDistance;
        };
        return std::ranges::any_of(curve_.states, isAway) ? std::optional(curve_) : std::nullopt;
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
        // Where the Jacobian vanishes, the corrector would take rounding error for a distance from the curve.
        if (system_.isRoot(state))
            residual.setZero();
        jacobian = scaledJacobian(system_, state)(face_.equations, face_.unknowns);
    }

    std::optional<double> prepareStep(CurvePoint& /*point*/, double proposed) override {
        return proposed > continuumOptions.minStep
                   ? std::optional(std::min(proposed, continuumOptions.maxStep))
                   : std::nullopt;
    }

    Verdict record(Step& step) override {
        constexpr int minStepsToClose = 20;
        const Vector state = stateOf(step.to.at);
        // Retrying with shorter steps converges on the boundary.
        if (!(step.to.at.cwiseAbs().maxCoeff() <= 1 + continuumOptions.boxTolerance) ||
            !system_.admits(state))
            return Verdict::Retry;
        if (transverseStability(system_, state) != transverseStability(system_, curve_.states.back()))
            stabilityChanges_.push_back(curve_.states.emplace_back(locateStabilityChange(step)));
        const bool closes = step.number > minStepsToClose && step.firstTried > continuumOptions.maxStep / 8 &&
                            (step.to.at - step.seed.at).norm() < step.firstTried / 2 &&
                            step.to.tangent.dot(step.seed.tangent) > 0;
        curve_.states.push_back(closes ? root_ : state);
        return closes ? Verdict::Closed : Verdict::Continue;
    }

    void reverseRecord() override { std::ranges::reverse(curve_.states); }

    Vector locateStabilityChange(const Step& step) {
        const auto stateAt = [&](double distance) {
            return stateOf(predictAndCorrect(step.from, distance).value_or(step.from).at);
        };
        const auto growthAt = [&](double distance) {
            return transverseGrowthRate(system_, stateAt(distance));
        };
        return stateAt(bracketedRoot(growthAt, 0, step.firstTried));
    }

    void snapToBoundary(Vector& end) {
        const Vector nearZero = 10 * continuumOptions.minStep * system_.scale();
        const Vector onBoundary =
            system_.ontoLevelSet((end.cwiseAbs().array() < nearZero.array()).select(0, end));
        // The projection ignores a conservation law's integrals, and can then move the end along the curve.
        if (system_.isRoot(onBoundary) && system_.distance(onBoundary, end) < continuumOptions.probeDistance)
            end = onBoundary;
    }

    /// Each point carries the stability of the segment that ends at it.
    void addStability() {
        for (const Vector& state : curve_.states) {
            const bool changesHere =
                !curve_.stability.empty() && std::ranges::count(stabilityChanges_, state) > 0;
            curve_.stability.push_back(changesHere ? curve_.stability.back()
                                                   : transverseStability(system_, state));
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
    // Within an invariant face the zero components stay exact, and the curve is regular where others cross
    // it.
    for (const VariableSet& face : system.model().dynamics.ode.faces)
        if (auto curve =
                face.isSubsetOf(zerosOf(root)) ? ContinuumTracer(system, root, face).trace() : std::nullopt)
            return curve;
    return ContinuumTracer(system, root, {}).trace();
}

bool passesNear(const Continuum& curve, const Vector& state, const Vector& scale) {
    return std::ranges::any_of(curve.states, [&](const Vector& point) {
        return (point - state).cwiseQuotient(scale).norm() < continuumOptions.maxStep;
    });
}

} // namespace epiphase
