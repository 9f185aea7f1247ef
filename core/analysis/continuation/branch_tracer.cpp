#include "core/analysis/continuation/branch_tracer.h"

#include "core/analysis/continuation/test_functions.h"
#include "core/analysis/equilibria/continuum.h"
#include "core/analysis/numerics/bracketing.h"

namespace epiphase {
namespace {

struct BranchOptions {
    /// In scaled unknowns, and relative to the point if that is larger than 1.
    double maxStep = 0.03;
    /// As a fraction of the parameter's range.
    double maxParameterStep = 0.008;
    /// In each direction.
    int maxSteps = 3000;
    /// A point within a step is on the same branch if its tangent's cosine with the interpolated one exceeds
    /// this.
    double minTangentCosine = 0.99;
    /// A sign change is a zero, not a jump, if the test function falls below this fraction of its change over
    /// the step.
    double smoothZeroRatio = 1e-3;
    /// An event within this fraction of the range from zero is at zero.
    double zeroValueTolerance = 1e-7;
    /// The same where zero is an end of the range, and cannot be approached from both sides.
    double zeroEndTolerance = 1e-5;
    /// In units of the scale. A smaller component is taken as zero.
    double correctorError = 1e-10;
    /// A component of the critical eigenvector below this fraction of its scale is zero.
    double modeZeroTolerance = 1e-9;
    /// Points on branches, and parameter values of events, coincide if they are this near.
    double samePointTolerance = 1e-6;
    /// The same for the states of events. At a fold the state has half the correct digits of the parameter.
    double sameStateTolerance = 1e-4;
    /// An equilibrium this far from an event is on another branch.
    double otherBranchDistance = 1e-2;
    /// The distance from a branch point at which the other branch is sought.
    double switchingStep = 1e-3;
    /// A point is near a chord if it is within this fraction of the chord's length.
    double chordDistance = 0.1;
    /// A branch ends where a variable exceeds this multiple of its scale.
    double divergenceFactor = 1e4;
    /// An end of the range that cannot be reached is approached to this fraction of the range. That is past
    /// the last seed, from which the branch would otherwise be traced again.
    double endApproach = 5e-4;
};
constexpr BranchOptions branchOptions;

double fractionOf(const Vector& unknowns) {
    return unknowns[unknowns.size() - 1];
}

/// The fraction of the parameter's range that is left in the direction of the tangent.
double remainingRange(const CurvePoint& point) {
    return fractionOf(point.tangent) > 0 ? 1 - fractionOf(point.at) : fractionOf(point.at);
}

/// The cubic Hermite interpolant.
CurvePoint interpolate(const CurvePoint& a, const CurvePoint& b, double s) {
    const Vector chord = b.at - a.at;
    const Vector leaving = chord.norm() * a.tangent - chord;
    const Vector arriving = chord - chord.norm() * b.tangent;
    return {a.at + s * chord + s * (1 - s) * ((1 - s) * leaving + s * arriving),
            ((1 - s) * a.tangent + s * b.tangent).normalized()};
}

} // namespace

BranchTracer::BranchTracer(System system, Diagram& diagram, const TaskControl& control)
    : PseudoArclength({.initialStep = branchOptions.maxParameterStep,
                       .minStep = ArclengthOptions().minStep(),
                       .maxSteps = branchOptions.maxSteps,
                       .stop = control.stop}),
      system_(std::move(system)), time_(system_.model().dynamics.time), diagram_(diagram),
      parameterDerivatives_(system_.model(), diagram.parameter), face_(system_, {}) {}

Vector BranchTracer::unknownsOf(const Vector& state, double fraction) const {
    Vector unknowns(face_.unknowns.size() + 1);
    unknowns << state.cwiseQuotient(diagram_.scale)(face_.unknowns), fraction;
    return unknowns;
}

Vector BranchTracer::moveTo(const Vector& unknowns) {
    if (const double value = diagram_.parameterRange.at(fractionOf(unknowns));
        value != system_.parameters()[diagram_.parameter])
        system_.setParameter(diagram_.parameter, value);
    Vector state = Vector::Zero(system_.size());
    state(face_.unknowns) = unknowns.head(unknowns.size() - 1);
    return state.cwiseProduct(diagram_.scale);
}

void BranchTracer::evaluate(const Vector& unknowns, Vector& residual, Matrix& jacobian) {
    const Vector state = moveTo(unknowns);
    const Matrix byState = system_.residualJacobian(state) * diagram_.scale.asDiagonal();
    const double parameterScale = diagram_.parameterRange.slopeAt(system_.parameters()[diagram_.parameter]);
    residual = system_.residual(state)(face_.equations);
    jacobian.resize(residual.size(), unknowns.size());
    jacobian.leftCols(unknowns.size() - 1) = byState(face_.equations, face_.unknowns);
    jacobian.rightCols(1) =
        parameterScale * parameterDerivatives_.ofResidual(system_, state)(face_.equations);
}

Vector BranchTracer::withoutNoise(const Vector& state) const {
    return (state.cwiseAbs().array() < branchOptions.correctorError * diagram_.scale.array())
        .select(0, state);
}

PointOnBranch BranchTracer::describe(const Point& point) {
    PointOnBranch result{.state = moveTo(point.at)};
    result.value = system_.parameters()[diagram_.parameter];
    result.eigenvalues = eigenvaluesAt(system_, result.state);
    result.stability = stabilityOf(time_, result.eigenvalues);
    result.inside = system_.admits(withoutNoise(result.state));
    return result;
}

bool BranchTracer::isKnown(const Vector& state, double fraction) {
    const Vector wanted = unknownsOf(state, fraction);
    for (const Branch& branch : diagram_.branches) {
        for (std::size_t k = 1; k < branch.size(); ++k) {
            const Vector from =
                unknownsOf(branch[k - 1].state, diagram_.parameterRange.fractionOf(branch[k - 1].value));
            const Vector chord =
                unknownsOf(branch[k].state, diagram_.parameterRange.fractionOf(branch[k].value)) - from;
            const double along = (wanted - from).dot(chord) / chord.squaredNorm();
            constexpr Range paddedChord{-0.05, 1.05};
            if (!(along > paddedChord.low && along < paddedChord.high) ||
                (from + along * chord - wanted).norm() > branchOptions.chordDistance * chord.norm() ||
                faceOf(system_.model(), branch[k].state + branch[k - 1].state) != face_.zeros)
                continue;
            const auto onBranch = correct(from + along * chord, chord.normalized());
            if (onBranch && (onBranch->at - wanted).norm() <
                                branchOptions.samePointTolerance * std::max(1.0, wanted.norm()))
                return true;
        }
    }
    return false;
}

void BranchTracer::traceThrough(const Vector& state, double fraction) {
    face_ = Face(system_, faceOf(system_.model(), state));
    const Vector unknowns = unknownsOf(state, fraction);
    if (const auto seed = correct(unknowns, Vector::Unit(unknowns.size(), unknowns.size() - 1));
        seed && !isKnown(state, fraction))
        trace(*seed);
}

void BranchTracer::traceOtherBranchAt(const Bifurcation& event) {
    if (event.type != Bifurcation::Type::Transcritical && event.type != Bifurcation::Type::Pitchfork)
        return;
    Vector mode = event.mode.real();
    mode =
        (mode.cwiseAbs().array() < branchOptions.modeZeroTolerance * diagram_.scale.array()).select(0, mode);
    face_ = Face(system_, faceOf(system_.model(), event.state.cwiseAbs() + mode.cwiseAbs()));
    const Vector direction = unknownsOf(mode, 0).normalized();
    const auto seed = correct(unknownsOf(event.state, diagram_.parameterRange.fractionOf(event.value)) +
                                  branchOptions.switchingStep * direction,
                              direction);
    // The new branch may lie on an invariant face, and already be known there.
    if (seed && Range{}.contains(fractionOf(seed->at)))
        traceThrough(withoutNoise(moveTo(seed->at)), fractionOf(seed->at));
}

void BranchTracer::trace(const Point& seed) {
    branch_ = {describe(seed)};
    followBothWays(seed);
    if (branch_.size() > 1)
        diagram_.branches.push_back(std::move(branch_));
}

/// Each point carries the flags of the segment that ends at it, so reversal shifts them by one.
void BranchTracer::reverseRecord() {
    std::ranges::reverse(branch_);
    for (std::size_t k = branch_.size() - 1; k > 0; --k) {
        branch_[k].stability = branch_[k - 1].stability;
        branch_[k].inside = branch_[k - 1].inside;
    }
}

bool BranchTracer::isFarOutside(const Vector& state) const {
    for (int i = 0; i < system_.size(); ++i) {
        const double beyond = std::abs(state[i] - system_.bounds()[i].clamp(state[i]));
        if (beyond > diagram_.scale[i] ||
            std::abs(state[i]) >
                branchOptions.divergenceFactor * std::max(diagram_.scale[i], system_.scale()[i]))
            return true;
    }
    return false;
}

std::optional<double> BranchTracer::prepareStep(Point& point, double proposed) {
    if (isFarOutside(moveTo(point.at)) || !(remainingRange(point) > roundingSlack))
        return std::nullopt;
    return std::min({proposed, branchOptions.maxStep * std::max(1.0, point.at.cwiseAbs().maxCoeff()),
                     branchOptions.maxParameterStep / std::abs(fractionOf(point.tangent))});
}

bool BranchTracer::endWithinRange(Step& step) {
    const double reached = fractionOf(step.to.at);
    if (Range{}.contains(reached))
        return true;
    const Eigen::Index last = step.to.at.size() - 1;
    const double share = remainingRange(step.from) / std::abs(reached - fractionOf(step.from.at));
    Vector guess = step.from.at + share * (step.to.at - step.from.at);
    guess[last] = Range{}.clamp(reached);
    const auto end = correct(guess, fractionOf(step.from.tangent) * Vector::Unit(last + 1, last));
    // Where the field is singular at the end of the range, the corrector can land anywhere.
    if (!end || (end->at - guess).norm() > (step.to.at - step.from.at).norm())
        return false;
    step.to = *end;
    step.to.at[last] = guess[last];
    return true;
}

BranchTracer::Verdict BranchTracer::record(Step& step) {
    constexpr double alignedWithSeed = 0.9;
    if (!endWithinRange(step))
        return remainingRange(step.from) > branchOptions.endApproach ? Verdict::Retry : Verdict::Ended;
    // At an end of the range a rate, and hence the population, may be zero and the Jacobian undefined.
    if (!step.to.at.allFinite() || !step.to.tangent.allFinite() || describe(step.to).eigenvalues.empty())
        return Verdict::Ended;
    const bool closes = passesSeed(step) && step.seed.tangent.dot(step.from.tangent) > alignedWithSeed;
    addSegment(step.from, closes ? step.seed : step.to, branch_);
    return closes ? Verdict::Closed : Verdict::Continue;
}

/// Locates a zero of a test function without the corrector, which is singular at a branch point. The zero is
/// found on the Hermite cubic through the step's ends, then again on the cubic through two much closer
/// points, which is exact but for rounding.
BranchTracer::TestZero BranchTracer::locate(const Point& from, const Point& to,
                                            const std::function<double(const Point&)>& test) {
    const auto zeroBetween = [&](const Point& a, const Point& b) {
        return bracketedRoot([&](double fraction) { return test(interpolate(a, b, fraction)); }, 0, 1);
    };
    const double rough = zeroBetween(from, to);
    const auto onBranch = [&](double fraction) {
        const Point guess = interpolate(from, to, fraction);
        return correct(guess.at, guess.tangent);
    };
    constexpr double bracket = 0.005;
    const auto before = onBranch(rough - bracket);
    const auto after = onBranch(rough + bracket);
    if (!before || !after || test(*before) * test(*after) > 0)
        return {rough, interpolate(from, to, rough)};
    return {rough, interpolate(*before, *after, zeroBetween(*before, *after))};
}

/// Fractions of the step at which to take further samples, since two sign changes within a step would cancel.
/// As a heuristic of our own, they are added near a known event, and where an eigenvalue is nearer to the
/// stability boundary than it moved in the previous step.
std::vector<double> BranchTracer::extraSampleFractions(const Sample& first, const Sample& last,
                                                       const Branch& branch) const {
    constexpr int subdivisions = 8;
    constexpr int refinementLevels = 6;
    std::vector<double> fractions;
    const auto refineAround = [&](double centre) {
        for (int k = 1; k <= refinementLevels; ++k)
            for (const double side : {-1.0, 1.0})
                fractions.push_back(centre + side * std::pow(0.25, k));
    };
    const Vector chord = last.point.at - first.point.at;
    for (const Bifurcation& event : diagram_.events) {
        const Vector offset =
            unknownsOf(event.state, diagram_.parameterRange.fractionOf(event.value)) - first.point.at;
        const double along = offset.dot(chord) / chord.squaredNorm();
        const bool onFace = face_.zeros.isSubsetOf(zerosOf(event.state));
        if (onFace && Range{}.contains(along) &&
            (offset - along * chord).norm() < branchOptions.chordDistance * chord.norm())
            refineAround(along);
    }
    const double here = distanceToBoundary(time_, first.eigenvalues);
    const double nearest = std::min(here, distanceToBoundary(time_, last.eigenvalues));
    const double lastMove =
        branch.size() > 1 ? std::abs(here - distanceToBoundary(time_, branch[branch.size() - 2].eigenvalues))
                          : 0;
    const bool mayCrossTwice = nearest < lastMove && lastMove > noiseIn(first.eigenvalues);
    if (mayCrossTwice || unstableCount(time_, first.eigenvalues) != unstableCount(time_, last.eigenvalues))
        for (int k = 1; k < subdivisions; ++k)
            fractions.push_back(static_cast<double>(k) / subdivisions);
    std::erase_if(fractions, [](double fraction) { return !(fraction > 0 && fraction < 1); });
    std::ranges::sort(fractions);
    return fractions;
}

std::vector<BranchTracer::Sample> BranchTracer::samplesOf(const Sample& first, const Sample& last,
                                                          const Branch& branch) {
    std::vector<Sample> samples{first};
    for (const double fraction : extraSampleFractions(first, last, branch)) {
        const Point guess = interpolate(first.point, last.point, fraction);
        // Near a branch point the corrector may converge to the other branch.
        if (const auto point = correct(guess.at, guess.tangent);
            point && point->tangent.dot(guess.tangent) > branchOptions.minTangentCosine)
            samples.push_back({fraction, *point, describe(*point).eigenvalues});
    }
    samples.push_back(last);
    return samples;
}

std::vector<BranchTracer::TestZero> BranchTracer::locateZeros(const std::vector<Sample>& samples, Test test) {
    const auto changesSign = [&](const Sample& a, const Sample& b) {
        const double before = test(time_, a.eigenvalues);
        const double after = test(time_, b.eigenvalues);
        return (before < 0) != (after < 0) && std::isfinite(before + after) &&
               std::max(std::abs(before), std::abs(after)) >
                   std::min(noiseIn(a.eigenvalues), noiseIn(b.eigenvalues));
    };
    std::vector<std::pair<const Sample*, const Sample*>> brackets;
    for (std::size_t k = 1; k < samples.size(); ++k)
        if (changesSign(samples[k - 1], samples[k]))
            brackets.emplace_back(&samples[k - 1], &samples[k]);
    // The ends of the step are farther from a branch point, and so more accurate.
    if (brackets.size() == 1 && changesSign(samples.front(), samples.back()))
        brackets = {{&samples.front(), &samples.back()}};
    std::vector<TestZero> zeros;
    for (const auto& [a, b] : brackets) {
        TestZero zero = locate(a->point, b->point,
                               [&](const Point& point) { return test(time_, describe(point).eigenvalues); });
        zero.distance = std::lerp(a->distance, b->distance, zero.distance);
        zero.isTurningPoint = fractionOf(a->point.tangent) * fractionOf(b->point.tangent) < 0;
        // An eigenvalue also changes sign by jumping, where the field has a kink.
        zero.isSmooth = std::abs(test(time_, describe(zero.point).eigenvalues)) <
                        branchOptions.smoothZeroRatio *
                            std::abs(test(time_, a->eigenvalues) - test(time_, b->eigenvalues));
        zeros.push_back(std::move(zero));
    }
    return zeros;
}

void BranchTracer::addSegment(const Point& from, const Point& to, Branch& branch) {
    const PointOnBranch first = describe(from);
    const PointOnBranch last = describe(to);
    const std::vector<Sample> samples =
        samplesOf({0, from, first.eigenvalues}, {1, to, last.eigenvalues}, branch);
    std::vector<TestZero> zeros = locateZeros(samples, foldTest);
    for (const TestZero& zero : zeros) {
        const Vector state = moveTo(zero.point.at);
        // A linear system has no bifurcating branch, only a line of equilibria at that one parameter value.
        if ((zero.isTurningPoint || zero.isSmooth) && !system_.model().dynamics.linear)
            addEvent(zero.isTurningPoint ? Bifurcation{.state = state}
                                         : describeBranchPoint(system_, state, diagram_.scale),
                     zero.point);
    }
    for (const TestZero& zero : locateZeros(samples, hopfTest)) {
        addEvent(describeHopfPoint(system_, moveTo(zero.point.at), diagram_.scale), zero.point);
        zeros.push_back(zero);
    }
    for (const TestZero& zero : locateZeros(samples, periodDoublingTest)) {
        if (zero.isSmooth)
            addEvent(Bifurcation{.type = Bifurcation::Type::PeriodDoubling, .state = moveTo(zero.point.at)},
                     zero.point);
        zeros.push_back(zero);
    }
    if (first.inside != last.inside && zeros.empty())
        zeros.push_back(locate(from, to, [&](const Point& point) {
            double least = infinity;
            for (const double margin : system_.region().marginsAt(moveTo(point.at).data()).results())
                least = margin == 0 ? least : std::min(least, margin);
            return least;
        }));

    std::erase_if(zeros, [](const TestZero& zero) { return !zero.point.at.allFinite(); });
    std::ranges::sort(zeros, {}, &TestZero::distance);
    for (std::size_t k = 0; k < zeros.size(); ++k) {
        const PointOnBranch before =
            k == 0 ? first : describe(interpolate(zeros[k - 1].point, zeros[k].point, 0.5));
        PointOnBranch& point = branch.emplace_back(describe(zeros[k].point));
        point.state = withoutNoise(point.state);
        point.stability = before.stability;
        point.inside = before.inside;
    }
    branch.push_back(last);
    if (last.stability == Stability::Undetermined && zeros.empty())
        branch.back().stability = stabilityOf(time_, first.eigenvalues);
}

/// Whether the event is an artefact of a degenerate model. Where a rate parameter is zero, equilibria often
/// form a line and closed orbits a family, so eigenvalues vanish although no branches cross. At an end of the
/// range the phase portrait has no other side on which to change.
bool BranchTracer::isDegenerate(const Bifurcation& event) const {
    const Range range = diagram_.parameterRange.range;
    const bool endsAtZero = range.low == 0 || range.high == 0;
    if (!range.contains(0) ||
        std::abs(event.value) >
            (endsAtZero ? branchOptions.zeroEndTolerance : branchOptions.zeroValueTolerance) * range.width())
        return event.type == Bifurcation::Type::Pitchfork && !event.criticality;
    System system = system_;
    system.setParameter(diagram_.parameter, 0);
    const auto root = findRoot(system, Face(system, faceOf(system.model(), event.state)), event.state);
    if (!root ||
        (*root - event.state).cwiseQuotient(diagram_.scale).norm() > branchOptions.otherBranchDistance)
        return true;
    if (!endsAtZero)
        return (!event.startsOscillation() || spectrumAt(system, *root).isSingular()) &&
               liesOnContinuum(system, *root);
    const EquilibriumKind kind = spectrumAt(system, *root).kind;
    return kind == EquilibriumKind::NonHyperbolic || kind == EquilibriumKind::Centre;
}

void BranchTracer::addEvent(std::optional<Bifurcation> event, const Point& point) {
    if (!event || !describe(point).inside)
        return;
    event->value = diagram_.parameterRange.at(fractionOf(point.at));
    event->state = withoutNoise(event->state);
    const auto isSame = [&](const Bifurcation& known) {
        return known.startsOscillation() == event->startsOscillation() &&
               std::abs(diagram_.parameterRange.fractionOf(known.value) - fractionOf(point.at)) <
                   branchOptions.samePointTolerance &&
               (known.state - event->state).cwiseQuotient(diagram_.scale).norm() <
                   branchOptions.sameStateTolerance;
    };
    if (std::ranges::none_of(diagram_.events, isSame) && !isDegenerate(*event))
        diagram_.events.push_back(std::move(*event));
}

} // namespace epiphase
