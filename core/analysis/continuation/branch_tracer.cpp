#include "core/analysis/continuation/branch_tracer.h"

#include "core/analysis/continuation/test_functions.h"
#include "core/analysis/equilibria/continuum.h"
#include "core/analysis/numerics/bracketing.h"

namespace epiphase {
namespace {

constexpr double longestStep = 0.03;
constexpr double longestParameterStep = 0.008;
constexpr int maxSteps = 3000;
/// The cosine between two tangents of one branch, within a step.
constexpr double sameHeading = 0.99;
/// At a true zero a test function is far below this share of its change over the step.
constexpr double smoothShare = 1e-3;
/// An event within this share of the range from zero is at zero.
constexpr double nearZero = 1e-7;
/// The same at an end, where it cannot be approached from both sides.
constexpr double nearZeroEnd = 1e-5;
/// The corrector's error, in units of the scale. A component below it may be a zero.
constexpr double correctorError = 1e-10;
/// Points of branches, and values of events, that are this near are the same.
constexpr double samePlace = 1e-6;
/// A state at a fold is known to half the digits of its value.
constexpr double sameState = 1e-4;
/// An equilibrium this far from an event is on another branch.
constexpr double otherState = 1e-2;
/// How far from a branch point the other branch is looked for.
constexpr double firstStepAside = 1e-3;

double fractionOf(const Vector& unknowns) {
    return unknowns[unknowns.size() - 1];
}

/// The fraction of the parameter's range that is left in the direction of the tangent.
double roomAhead(const CurvePoint& point) {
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
    : PseudoArclength({.initialStep = longestParameterStep,
                       .minStep = ArclengthOptions().minStep(),
                       .maxSteps = maxSteps,
                       .stop = control.stop}),
      system_(std::move(system)), diagram_(diagram), slopes_(system_.model(), diagram.parameter),
      face_(system_, {}) {}

Vector BranchTracer::unknownsOf(const Vector& state, double fraction) const {
    Vector unknowns(face_.unknowns.size() + 1);
    unknowns << state.cwiseQuotient(diagram_.scale)(face_.unknowns), fraction;
    return unknowns;
}

Vector BranchTracer::visit(const Vector& unknowns) {
    if (const double value = diagram_.parameterRange.at(fractionOf(unknowns));
        value != system_.parameters()[diagram_.parameter])
        system_.setParameter(diagram_.parameter, value);
    Vector state = Vector::Zero(system_.size());
    state(face_.unknowns) = unknowns.head(unknowns.size() - 1);
    return state.cwiseProduct(diagram_.scale);
}

void BranchTracer::evaluate(const Vector& unknowns, Vector& residual, Matrix& jacobian) {
    const Vector state = visit(unknowns);
    const Matrix byState = system_.residualJacobian(state) * diagram_.scale.asDiagonal();
    const double stretch = diagram_.parameterRange.slopeAt(system_.parameters()[diagram_.parameter]);
    residual = system_.residual(state)(face_.equations);
    jacobian.resize(residual.size(), unknowns.size());
    jacobian.leftCols(unknowns.size() - 1) = byState(face_.equations, face_.unknowns);
    jacobian.rightCols(1) = stretch * slopes_.ofResidual(system_, state)(face_.equations);
}

Vector BranchTracer::withoutNoise(const Vector& state) const {
    return (state.cwiseAbs().array() < correctorError * diagram_.scale.array()).select(0, state);
}

BranchPoint BranchTracer::describe(const Point& point) {
    BranchPoint result{.state = visit(point.at)};
    result.value = system_.parameters()[diagram_.parameter];
    result.eigenvalues = eigenvaluesOf(system_.reduced(system_.jacobian(result.state)));
    result.stability = stabilityOf(result.eigenvalues);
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
            if (!(along > -0.05 && along < 1.05) ||
                (from + along * chord - wanted).norm() > 0.1 * chord.norm() ||
                faceOf(system_.model(), branch[k].state + branch[k - 1].state) != face_.zeros)
                continue;
            const auto onBranch = correct(from + along * chord, chord.normalized());
            if (onBranch && (onBranch->at - wanted).norm() < samePlace * std::max(1.0, wanted.norm()))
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
    mode = (mode.cwiseAbs().array() < sliver * diagram_.scale.array()).select(0, mode);
    face_ = Face(system_, faceOf(system_.model(), event.state.cwiseAbs() + mode.cwiseAbs()));
    const Vector direction = unknownsOf(mode, 0).normalized();
    const auto seed = correct(unknownsOf(event.state, diagram_.parameterRange.fractionOf(event.value)) +
                                  firstStepAside * direction,
                              direction);
    // It may turn out to lie on a face, and be known there.
    if (seed && Range{}.contains(fractionOf(seed->at)))
        traceThrough(withoutNoise(visit(seed->at)), fractionOf(seed->at));
}

void BranchTracer::trace(const Point& seed) {
    branch_ = {describe(seed)};
    followBothWays(seed);
    if (branch_.size() > 1)
        diagram_.branches.push_back(std::move(branch_));
}

/// Each point describes the segment that ends at it, so those descriptions move by one.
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
            std::abs(state[i]) > 1e4 * std::max(diagram_.scale[i], system_.scale()[i]))
            return true;
    }
    return false;
}

std::optional<double> BranchTracer::prepareStep(Point& point, double proposed) {
    if (isFarOutside(visit(point.at)) || !(roomAhead(point) > roundingSlack))
        return std::nullopt;
    return std::min({proposed, longestStep * std::max(1.0, point.at.cwiseAbs().maxCoeff()),
                     longestParameterStep / std::abs(fractionOf(point.tangent))});
}

bool BranchTracer::endWithinRange(Step& step) {
    const double reached = fractionOf(step.to.at);
    if (Range{}.contains(reached))
        return true;
    const Eigen::Index last = step.to.at.size() - 1;
    const double share = roomAhead(step.from) / std::abs(reached - fractionOf(step.from.at));
    Vector guess = step.from.at + share * (step.to.at - step.from.at);
    guess[last] = Range{}.clamp(reached);
    const auto end = correct(guess, fractionOf(step.from.tangent) * Vector::Unit(last + 1, last));
    if (!end)
        return false;
    step.to = *end;
    step.to.at[last] = guess[last];
    return true;
}

BranchTracer::Verdict BranchTracer::record(Step& step) {
    constexpr double alignedWithSeed = 0.9;
    if (!endWithinRange(step))
        return Verdict::Ended;
    // At the very end a rate may be zero, and the population with it.
    if (!step.to.at.allFinite() || !step.to.tangent.allFinite() || describe(step.to).eigenvalues.empty())
        return Verdict::Ended;
    const bool closes = passesSeed(step) && step.seed.tangent.dot(step.from.tangent) > alignedWithSeed;
    addStretch(step.from, closes ? step.seed : step.to, branch_);
    return closes ? Verdict::Closed : Verdict::Continue;
}

/// At a branch point the corrector is singular. So the zero is found on the cubic through two points of the
/// branch, and again through two that are much closer to it, whose cubic is exact but for rounding.
BranchTracer::Mark BranchTracer::locate(const Point& from, const Point& to,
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

/// Two changes of one sign within a step would hide each other. So the step is looked at more closely beside
/// an event, and where an eigenvalue is nearer to the axis than it moved in the step before.
std::vector<double> BranchTracer::placesToLook(const Sample& first, const Sample& last,
                                               const Branch& branch) const {
    constexpr int evenPlaces = 8;
    constexpr int closerLooks = 6;
    std::vector<double> places;
    const auto closeIn = [&](double centre) {
        for (int k = 1; k <= closerLooks; ++k)
            for (const double side : {-1.0, 1.0})
                places.push_back(centre + side * std::pow(0.25, k));
    };
    const Vector chord = last.point.at - first.point.at;
    for (const Bifurcation& event : diagram_.events) {
        const Vector offset =
            unknownsOf(event.state, diagram_.parameterRange.fractionOf(event.value)) - first.point.at;
        const double along = offset.dot(chord) / chord.squaredNorm();
        const bool onFace = face_.zeros.isSubsetOf(zerosOf(event.state));
        if (onFace && Range{}.contains(along) && (offset - along * chord).norm() < 0.1 * chord.norm())
            closeIn(along);
    }
    const double here = distanceToAxis(first.eigenvalues);
    const double nearest = std::min(here, distanceToAxis(last.eigenvalues));
    const double lastMove =
        branch.size() > 1 ? std::abs(here - distanceToAxis(branch[branch.size() - 2].eigenvalues)) : 0;
    const bool mayDip = nearest < lastMove && lastMove > noiseIn(first.eigenvalues);
    if (mayDip || unstableCount(first.eigenvalues) != unstableCount(last.eigenvalues))
        for (int k = 1; k < evenPlaces; ++k)
            places.push_back(static_cast<double>(k) / evenPlaces);
    std::erase_if(places, [](double place) { return !(place > 0 && place < 1); });
    std::ranges::sort(places);
    return places;
}

std::vector<BranchTracer::Sample> BranchTracer::samplesOf(const Sample& first, const Sample& last,
                                                          const Branch& branch) {
    std::vector<Sample> samples{first};
    for (const double place : placesToLook(first, last, branch)) {
        const Point guess = interpolate(first.point, last.point, place);
        // Beside a branch point the corrector may land on the other branch.
        if (const auto point = correct(guess.at, guess.tangent);
            point && point->tangent.dot(guess.tangent) > sameHeading)
            samples.push_back({place, *point, describe(*point).eigenvalues});
    }
    samples.push_back(last);
    return samples;
}

std::vector<BranchTracer::Mark> BranchTracer::zerosAmong(const std::vector<Sample>& samples, Test test) {
    const auto changesSign = [&](const Sample& a, const Sample& b) {
        const double before = test(a.eigenvalues);
        const double after = test(b.eigenvalues);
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
    std::vector<Mark> marks;
    for (const auto& [a, b] : brackets) {
        Mark mark =
            locate(a->point, b->point, [&](const Point& point) { return test(describe(point).eigenvalues); });
        mark.distance = std::lerp(a->distance, b->distance, mark.distance);
        mark.turnsBack = fractionOf(a->point.tangent) * fractionOf(b->point.tangent) < 0;
        // An eigenvalue also changes sign by jumping, where the field has a kink.
        mark.isSmooth = std::abs(test(describe(mark.point).eigenvalues)) <
                        smoothShare * std::abs(test(a->eigenvalues) - test(b->eigenvalues));
        marks.push_back(std::move(mark));
    }
    return marks;
}

void BranchTracer::addStretch(const Point& from, const Point& to, Branch& branch) {
    const BranchPoint first = describe(from);
    const BranchPoint last = describe(to);
    const std::vector<Sample> samples =
        samplesOf({0, from, first.eigenvalues}, {1, to, last.eigenvalues}, branch);
    std::vector<Mark> marks = zerosAmong(samples, signedSmallestFactor);
    for (const Mark& mark : marks) {
        const Vector state = visit(mark.point.at);
        // In a linear system no branch is born there, only a line of equilibria at that one value.
        if ((mark.turnsBack || mark.isSmooth) && !system_.model().dynamics.linear)
            noteEvent(mark.turnsBack ? Bifurcation{.state = state}
                                     : describeBranchPoint(system_, state, diagram_.scale),
                      mark.point);
    }
    for (const Mark& mark : zerosAmong(samples, hopfTest)) {
        noteEvent(describeHopfPoint(system_, visit(mark.point.at), diagram_.scale), mark.point);
        marks.push_back(mark);
    }
    if (first.inside != last.inside && marks.empty())
        marks.push_back(locate(from, to, [&](const Point& point) {
            double least = infinity;
            for (const double margin : system_.region().marginsAt(visit(point.at).data()).results())
                least = margin == 0 ? least : std::min(least, margin);
            return least;
        }));

    std::erase_if(marks, [](const Mark& mark) { return !mark.point.at.allFinite(); });
    std::ranges::sort(marks, {}, &Mark::distance);
    for (std::size_t k = 0; k < marks.size(); ++k) {
        const BranchPoint before =
            k == 0 ? first : describe(interpolate(marks[k - 1].point, marks[k].point, 0.5));
        BranchPoint& point = branch.emplace_back(describe(marks[k].point));
        point.state = withoutNoise(point.state);
        point.stability = before.stability;
        point.inside = before.inside;
    }
    branch.push_back(last);
    if (last.stability == Stability::Undetermined && marks.empty())
        branch.back().stability = stabilityOf(first.eigenvalues);
}

/// Where a rate is zero, equilibria often form a line, and orbits a family. Eigenvalues vanish there, but no
/// branches cross, and at an end of the range there is no other side for the portrait to change to.
bool BranchTracer::isDegenerate(const Bifurcation& event) const {
    const Range range = diagram_.parameterRange.range;
    const bool endsAtZero = range.low == 0 || range.high == 0;
    if (!range.contains(0) || std::abs(event.value) > (endsAtZero ? nearZeroEnd : nearZero) * range.width())
        return event.type == Bifurcation::Type::Pitchfork && !event.criticality;
    System system = system_;
    system.setParameter(diagram_.parameter, 0);
    const auto root = findRoot(system, Face(system, faceOf(system.model(), event.state)), event.state);
    if (!root || (*root - event.state).cwiseQuotient(diagram_.scale).norm() > otherState)
        return true;
    if (!endsAtZero)
        return event.type != Bifurcation::Type::Hopf && liesOnContinuum(system, *root);
    const EquilibriumKind kind = spectrumAt(system, *root).kind;
    return kind == EquilibriumKind::NonHyperbolic || kind == EquilibriumKind::Centre;
}

void BranchTracer::noteEvent(std::optional<Bifurcation> event, const Point& point) {
    if (!event || !describe(point).inside)
        return;
    event->value = diagram_.parameterRange.at(fractionOf(point.at));
    event->state = withoutNoise(event->state);
    const auto isSame = [&](const Bifurcation& known) {
        return (known.type == Bifurcation::Type::Hopf) == (event->type == Bifurcation::Type::Hopf) &&
               std::abs(diagram_.parameterRange.fractionOf(known.value) - fractionOf(point.at)) < samePlace &&
               (known.state - event->state).cwiseQuotient(diagram_.scale).norm() < sameState;
    };
    if (std::ranges::none_of(diagram_.events, isSame) && !isDegenerate(*event))
        diagram_.events.push_back(std::move(*event));
}

} // namespace epiphase
