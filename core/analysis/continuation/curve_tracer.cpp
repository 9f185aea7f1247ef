#include "core/analysis/continuation/curve_tracer.h"

#include "core/analysis/numerics/bracketing.h"

namespace epiphase {
namespace {

constexpr double firstStep = 1e-3;
/// Of a test function's change over the step.
constexpr double nearItsZero = 1e-2;
constexpr double longestCurveStep = 0.04;
constexpr double longestPlaneStep = 0.015;
/// The Jacobian is a finite difference, so the tolerance is looser than the default.
constexpr ArclengthOptions curveCorrector{.tolerance = 1e-10};
/// A point that must move further to reach the curve has found another part of it.
constexpr double longestCorrection = 1e-2;

using Type = Bifurcation::Type;

constexpr double samePoint = 1e-5;
/// Along a curve of centres the coefficient is nothing but this.
constexpr double lyapunovError = 1e-5;

bool isCrossing(Type type) {
    return type == Type::Transcritical || type == Type::Pitchfork;
}

/// On a side a rate is often zero, and everything degenerate.
bool isClearOfTheSides(Point at) {
    const Range inner = Range{}.padded(-10 * samePoint);
    return inner.contains(at.x) && inner.contains(at.y);
}

Point fractionsOf(const Vector& unknowns) {
    return {unknowns[unknowns.size() - 2], unknowns[unknowns.size() - 1]};
}

/// With one eigenvalue at zero, the product of the others. Unlike them it is smooth where a second one joins
/// it.
double secondZeroTest(const Matrix& jacobian) {
    double sum = 0;
    double size = 0;
    for (int left = 0; left < jacobian.rows(); ++left) {
        const std::vector<int> others =
            (VariableSet::firstN(static_cast<int>(jacobian.rows())) & ~VariableSet::of(left)).members();
        const double minor = determinantOf(jacobian(others, others));
        sum += minor;
        size += std::abs(minor);
    }
    return std::abs(sum) > roundingSlack * size ? sum : 0;
}

} // namespace

CurveTracer::CurveTracer(System system, const ParameterPlane& plane, Bifurcation::Type type, Vector scale,
                         BifurcationCurves& result, std::stop_token stop)
    : PseudoArclength({.initialStep = firstStep,
                       .minStep = curveCorrector.minStep(),
                       .maxSteps = 1500,
                       .stop = std::move(stop)},
                      curveCorrector),
      system_(std::move(system)), plane_(plane), type_(type), scale_(std::move(scale)), result_(result),
      face_(system_, {}) {}

Vector CurveTracer::unknownsOf(const Vector& state, Point at) const {
    Vector unknowns(face_.unknowns.size() + 2);
    unknowns << state.cwiseQuotient(scale_)(face_.unknowns), at.x, at.y;
    return unknowns;
}

Vector CurveTracer::visit(const Vector& unknowns) {
    plane_.move(system_, fractionsOf(unknowns));
    Vector state = Vector::Zero(system_.size());
    state(face_.unknowns) = unknowns.head(unknowns.size() - 2);
    return state.cwiseProduct(scale_);
}

/// On an invariant face the Jacobian is block-triangular. Another branch crosses where the block across it is
/// singular.
Matrix CurveTracer::criticalBlock(const Vector& unknowns) {
    const Matrix whole = system_.jacobian(visit(unknowns));
    if (isCrossing(type_))
        return whole(face_.zeros.members(), face_.zeros.members());
    std::vector<int> within;
    for (int k = 0; k < std::ssize(system_.freeVariables()); ++k)
        if (type_ == Type::Hopf || !face_.zeros.contains(system_.freeVariables()[k]))
            within.push_back(k);
    return system_.reduced(whole)(within, within);
}

CurveTracer::Pair CurveTracer::criticalPair(const Vector& unknowns) {
    const std::vector<Complex> values = eigenvaluesOf(criticalBlock(unknowns));
    Pair best;
    double least = infinity;
    for (std::size_t i = 0; i < values.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const Pair pair{(values[i] + values[j]).real(), (values[i] * values[j]).real()};
            const double distance =
                pair.sum * pair.sum + std::abs(pair.product - lastProduct_.value_or(pair.product));
            if (values[i].imag() == -values[j].imag() && distance < least) {
                least = distance;
                best = pair;
            }
        }
    }
    return best;
}

Vector CurveTracer::residualAt(const Vector& unknowns) {
    Vector residual(face_.equations.size() + 1);
    const double test =
        type_ == Type::Hopf ? criticalPair(unknowns).sum : determinantOf(criticalBlock(unknowns));
    residual << system_.residual(visit(unknowns))(face_.equations), test;
    return residual;
}

/// The slopes are central differences. Their error does not move the curve.
void CurveTracer::evaluate(const Vector& unknowns, Vector& residual, Matrix& jacobian) {
    constexpr double nudge = 1e-6;
    residual = residualAt(unknowns);
    jacobian.resize(residual.size(), unknowns.size());
    for (Eigen::Index k = 0; k < unknowns.size(); ++k) {
        const Vector step = nudge * Vector::Unit(unknowns.size(), k);
        jacobian.col(k) = (residualAt(unknowns + step) - residualAt(unknowns - step)) / (2 * nudge);
    }
    const double size = jacobian.bottomRows(1).norm();
    jacobian.bottomRows(1) /= size;
    residual.tail(1) /= size;
}

bool CurveTracer::isKnown(const Vector& unknowns) const {
    for (const BifurcationCurves::Curve& curve : result_.curves) {
        for (std::size_t k = 1; curve.type == type_ && k < curve.path.size(); ++k) {
            const Vector from = unknownsOf(curve.states[k - 1], curve.path[k - 1]);
            const Vector chord = unknownsOf(curve.states[k], curve.path[k]) - from;
            const double along = Range{}.clamp((unknowns - from).dot(chord) / chord.squaredNorm());
            if ((from + along * chord - unknowns).norm() < 0.1 * chord.norm() + samePoint)
                return true;
        }
    }
    return false;
}

bool CurveTracer::isInside(const Vector& unknowns) {
    constexpr double farthest = 1e4;
    const Point at = fractionsOf(unknowns);
    return Range{}.contains(at.x) && Range{}.contains(at.y) && unknowns.cwiseAbs().maxCoeff() < farthest &&
           system_.admits(visit(unknowns));
}

void CurveTracer::trace(Point at, const Vector& state) {
    face_ = Face(system_, faceOf(system_.model(), state));
    // A population has no mirror image, however small the quadratic term.
    if (isCrossing(type_) && face_.zeros.intersects(system_.model().dynamics.ode.populations) &&
        !system_.bounds()[face_.zeros.first()].contains(-sliver))
        type_ = Type::Transcritical;
    const Vector unknowns = unknownsOf(state, at);
    Vector residual;
    Matrix jacobian;
    evaluate(unknowns, residual, jacobian);
    if (!jacobian.allFinite() || isKnown(unknowns))
        return;
    for (auto row : jacobian.rowwise())
        row.normalize();
    const auto seed = correct(unknowns, leastSingularVector(jacobian));
    if (!seed || (seed->at - unknowns).norm() > 100 * samePoint)
        return;
    curve_ = {type_};
    add(seed->at);
    followBothWays(*seed);
    if (curve_.path.size() > 2 && std::ranges::any_of(curve_.path, isClearOfTheSides))
        result_.curves.push_back(std::move(curve_));
}

void CurveTracer::reverseRecord() {
    std::ranges::reverse(curve_.path);
    std::ranges::reverse(curve_.states);
}

void CurveTracer::add(const Vector& unknowns) {
    curve_.path.push_back(fractionsOf(unknowns));
    curve_.states.push_back(visit(unknowns));
}

CurveTracer::Place CurveTracer::locate(const Place& from, const Place& to,
                                       const std::function<double(const Place&)>& test) {
    const auto placeAt = [&](double share) {
        const Place guess{from.at + share * (to.at - from.at),
                          (from.tangent + share * (to.tangent - from.tangent)).normalized()};
        return correct(guess.at, guess.tangent).value_or(guess);
    };
    return placeAt(bracketedRoot([&](double share) { return test(placeAt(share)); }, 0, 1));
}

std::optional<std::pair<CurveTracer::Special::Type, CurveTracer::Place>>
CurveTracer::specialPointBetween(const Place& from, const Place& to) {
    using Test = std::function<double(const Place&)>;
    std::vector<std::pair<Special::Type, Test>> tests;
    if (type_ == Type::Fold) {
        // At a cusp the curve goes on in the state, and turns right back in the parameters.
        tests.emplace_back(Special::Type::Cusp, [&](const Place& place) {
            return place.tangent.tail(2).dot(from.tangent.tail(2).normalized());
        });
        tests.emplace_back(Special::Type::BogdanovTakens,
                           [&](const Place& place) { return secondZeroTest(criticalBlock(place.at)); });
    } else if (type_ == Type::Hopf) {
        tests.emplace_back(Special::Type::BogdanovTakens,
                           [&](const Place& place) { return criticalPair(place.at).product; });
        tests.emplace_back(Special::Type::Bautin, [&](const Place& place) {
            const auto hopf = describeHopfPoint(system_, visit(place.at), scale_);
            return hopf ? hopf->lyapunov : 0;
        });
    }
    for (const auto& [type, test] : tests) {
        const double first = test(from);
        const double last = test(to);
        const bool isNoise = type == Special::Type::Bautin && std::abs(first - last) < lyapunovError;
        if (!(first * last < 0) || isNoise)
            continue;
        // The Lyapunov coefficient also changes sign at a pole.
        if (Place place = locate(from, to, test);
            std::abs(test(place)) < nearItsZero * std::abs(first - last))
            return std::pair(type, std::move(place));
    }
    return std::nullopt;
}

std::optional<double> CurveTracer::prepareStep(Place& point, double proposed) {
    if (type_ == Type::Hopf)
        lastProduct_ = criticalPair(point.at).product;
    return std::min({proposed, longestCurveStep * std::max(1.0, point.at.cwiseAbs().maxCoeff()),
                     longestPlaneStep / point.tangent.tail(2).norm()});
}

void CurveTracer::addSpecialPointOf(const Step& step) {
    const auto special = specialPointBetween(step.from, step.to);
    if (!special)
        return;
    const Vector& unknowns = special->second.at;
    if (!isInside(unknowns) || !isClearOfTheSides(fractionsOf(unknowns)))
        return;
    const Special point{special->first, fractionsOf(unknowns), visit(unknowns)};
    add(unknowns);
    const auto isSame = [&](const Special& known) {
        return known.type == point.type &&
               std::hypot(known.at.x - point.at.x, known.at.y - point.at.y) < samePoint;
    };
    if (std::ranges::none_of(result_.points, isSame))
        result_.points.push_back(point);
}

void CurveTracer::addLastPointInside(const Step& step) {
    const auto onChord = [&](double share) -> Vector {
        return step.from.at + share * (step.to.at - step.from.at);
    };
    Range shares;
    while (shares.width() > samePoint)
        (isInside(onChord(shares.at(0.5))) ? shares.low : shares.high) = shares.at(0.5);
    const Vector guess = onChord(shares.low);

    // An end on a side of the plane stays on that side.
    Vector normal = step.from.tangent;
    for (const Eigen::Index k : {guess.size() - 2, guess.size() - 1})
        if (std::min(guess[k], 1 - guess[k]) < samePoint)
            normal = Vector::Unit(guess.size(), k);
    const auto end = correct(guess, normal);
    add(end && (end->at - guess).norm() < longestCorrection ? end->at : guess);
}

CurveTracer::Verdict CurveTracer::record(Step& step) {
    // Past a Bogdanov–Takens point the pair is real, and a neutral saddle is no bifurcation.
    const bool turnsReal = type_ == Type::Hopf && !(criticalPair(step.to.at).product > 0);
    addSpecialPointOf(step);
    if (turnsReal)
        return Verdict::Ended;
    if (!isInside(step.to.at)) {
        addLastPointInside(step);
        return Verdict::Ended;
    }
    const bool closes = passesSeed(step);
    add(closes ? step.seed.at : step.to.at);
    return closes ? Verdict::Closed : Verdict::Continue;
}

} // namespace epiphase
