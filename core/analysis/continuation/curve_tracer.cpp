#include "core/analysis/continuation/curve_tracer.h"

#include "core/analysis/numerics/bracketing.h"

namespace epiphase {
namespace {

struct CurveOptions {
    double initialStep = 1e-3;
    /// In scaled unknowns, and relative to the point if that is larger than 1.
    double maxStep = 0.04;
    /// In fractions of the parameter ranges.
    double maxPlaneStep = 0.015;
    /// In each direction.
    int maxSteps = 1500;
    /// For the Jacobian of the defining system.
    double differenceStep = 1e-6;
    /// A sign change is a zero, not a pole, if the test function falls below this fraction of its change over
    /// the step.
    double zeroRatio = 1e-2;
    /// An end point is left uncorrected if the corrector moves it further, to another part of the curve.
    double maxEndCorrection = 1e-2;
    /// Points this near coincide. The margin at the plane's edges is 10 times this, and the seed's largest
    /// correction 100 times.
    double samePointTolerance = 1e-5;
    /// A point is on a known curve if it is within this fraction of a chord's length from the chord.
    double chordDistance = 0.1;
    /// A smaller change in the Lyapunov coefficient is noise, as along a curve of centres.
    double lyapunovError = 1e-5;
    /// The curve ends where a scaled unknown exceeds this.
    double divergenceLimit = 1e4;
    /// A variable is non-negative if its bounds exclude minus this.
    double negativeProbe = 1e-9;
};
constexpr CurveOptions curveOptions;

/// The Jacobian is a finite difference, so the tolerance is looser than the default.
constexpr ArclengthOptions curveCorrector{.tolerance = 1e-10};

using Type = Bifurcation::Type;

bool isBranchPointType(Type type) {
    return type == Type::Transcritical || type == Type::Pitchfork;
}

/// On an edge of the plane a rate is often zero, and the model degenerate.
bool isAwayFromEdges(Point at) {
    const Range inner = Range{}.padded(-10 * curveOptions.samePointTolerance);
    return inner.contains(at.x) && inner.contains(at.y);
}

Point fractionsOf(const Vector& unknowns) {
    return {unknowns[unknowns.size() - 2], unknowns[unknowns.size() - 1]};
}

/// The Bogdanov–Takens test function on a fold curve: the sum of the principal minors of order n − 1, which
/// is the product of the non-zero eigenvalues. Unlike them it is smooth where a second one reaches zero.
double bogdanovTakensTest(const Matrix& jacobian) {
    double sum = 0;
    double size = 0;
    for (int omitted = 0; omitted < jacobian.rows(); ++omitted) {
        const std::vector<int> others =
            (VariableSet::firstN(static_cast<int>(jacobian.rows())) & ~VariableSet::of(omitted)).members();
        const double minor = determinantOf(jacobian(others, others));
        sum += minor;
        size += std::abs(minor);
    }
    return std::abs(sum) > roundingSlack * size ? sum : 0;
}

} // namespace

CurveTracer::CurveTracer(System system, const ParameterPlane& plane, Bifurcation::Type type, Vector scale,
                         BifurcationCurves& result, std::stop_token stop)
    : PseudoArclength({.initialStep = curveOptions.initialStep,
                       .minStep = curveCorrector.minStep(),
                       .maxSteps = curveOptions.maxSteps,
                       .stop = std::move(stop)},
                      curveCorrector),
      system_(std::move(system)), plane_(plane), type_(type), scale_(std::move(scale)), result_(result),
      face_(system_, {}) {}

Vector CurveTracer::unknownsOf(const Vector& state, Point at) const {
    Vector unknowns(face_.unknowns.size() + 2);
    unknowns << state.cwiseQuotient(scale_)(face_.unknowns), at.x, at.y;
    return unknowns;
}

Vector CurveTracer::moveTo(const Vector& unknowns) {
    plane_.move(system_, fractionsOf(unknowns));
    Vector state = Vector::Zero(system_.size());
    state(face_.unknowns) = unknowns.head(unknowns.size() - 2);
    return state.cwiseProduct(scale_);
}

/// The block of the Jacobian that the test function uses. On an invariant face the Jacobian is
/// block-triangular, and another branch crosses where the transverse block is singular.
Matrix CurveTracer::criticalBlock(const Vector& unknowns) {
    const Matrix whole = system_.jacobian(moveTo(unknowns));
    if (isBranchPointType(type_))
        return whole(face_.zeros.members(), face_.zeros.members());
    std::vector<int> within;
    for (int k = 0; k < std::ssize(system_.freeVariables()); ++k)
        if (type_ == Type::Hopf || !face_.zeros.contains(system_.freeVariables()[k]))
            within.push_back(k);
    return system_.reduced(whole)(within, within);
}

CurveTracer::EigenvaluePair CurveTracer::criticalPair(const Vector& unknowns) {
    const std::vector<Complex> values = eigenvaluesOf(criticalBlock(unknowns));
    EigenvaluePair best;
    double least = infinity;
    for (std::size_t i = 0; i < values.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const EigenvaluePair pair{(values[i] + values[j]).real(), (values[i] * values[j]).real()};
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
    residual << system_.residual(moveTo(unknowns))(face_.equations), test;
    return residual;
}

/// The Jacobian is by central differences. Its error affects the convergence, but not the curve.
void CurveTracer::evaluate(const Vector& unknowns, Vector& residual, Matrix& jacobian) {
    residual = residualAt(unknowns);
    jacobian.resize(residual.size(), unknowns.size());
    for (Eigen::Index k = 0; k < unknowns.size(); ++k) {
        const Vector step = curveOptions.differenceStep * Vector::Unit(unknowns.size(), k);
        jacobian.col(k) =
            (residualAt(unknowns + step) - residualAt(unknowns - step)) / (2 * curveOptions.differenceStep);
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
            if ((from + along * chord - unknowns).norm() <
                curveOptions.chordDistance * chord.norm() + curveOptions.samePointTolerance)
                return true;
        }
    }
    return false;
}

bool CurveTracer::isInside(const Vector& unknowns) {
    const Point at = fractionsOf(unknowns);
    return Range{}.contains(at.x) && Range{}.contains(at.y) &&
           unknowns.cwiseAbs().maxCoeff() < curveOptions.divergenceLimit && system_.admits(moveTo(unknowns));
}

void CurveTracer::trace(Point at, const Vector& state) {
    face_ = Face(system_, faceOf(system_.model(), state));
    // A non-negative population has no reflection symmetry, so this is no pitchfork however small the
    // quadratic term.
    if (isBranchPointType(type_) && face_.zeros.intersects(system_.model().dynamics.ode.populations) &&
        !system_.bounds()[face_.zeros.first()].contains(-curveOptions.negativeProbe))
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
    if (!seed || (seed->at - unknowns).norm() > 100 * curveOptions.samePointTolerance)
        return;
    curve_ = {type_};
    add(seed->at);
    followBothWays(*seed);
    if (curve_.path.size() > 2 && std::ranges::any_of(curve_.path, isAwayFromEdges))
        result_.curves.push_back(std::move(curve_));
}

void CurveTracer::reverseRecord() {
    std::ranges::reverse(curve_.path);
    std::ranges::reverse(curve_.states);
}

void CurveTracer::add(const Vector& unknowns) {
    curve_.path.push_back(fractionsOf(unknowns));
    curve_.states.push_back(moveTo(unknowns));
}

CurvePoint CurveTracer::locate(const CurvePoint& from, const CurvePoint& to,
                               const std::function<double(const CurvePoint&)>& test) {
    const auto pointAt = [&](double fraction) {
        const CurvePoint guess{from.at + fraction * (to.at - from.at),
                               (from.tangent + fraction * (to.tangent - from.tangent)).normalized()};
        return correct(guess.at, guess.tangent).value_or(guess);
    };
    return pointAt(bracketedRoot([&](double fraction) { return test(pointAt(fraction)); }, 0, 1));
}

std::optional<std::pair<CurveTracer::Special::Type, CurvePoint>>
CurveTracer::specialPointBetween(const CurvePoint& from, const CurvePoint& to) {
    using Test = std::function<double(const CurvePoint&)>;
    std::vector<std::pair<Special::Type, Test>> tests;
    if (type_ == Type::Fold) {
        // At a cusp the tangent's projection on the parameter plane reverses.
        tests.emplace_back(Special::Type::Cusp, [&](const CurvePoint& candidate) {
            return candidate.tangent.tail(2).dot(from.tangent.tail(2).normalized());
        });
        tests.emplace_back(Special::Type::BogdanovTakens, [&](const CurvePoint& candidate) {
            return bogdanovTakensTest(criticalBlock(candidate.at));
        });
    } else if (type_ == Type::Hopf) {
        tests.emplace_back(Special::Type::BogdanovTakens,
                           [&](const CurvePoint& candidate) { return criticalPair(candidate.at).product; });
        tests.emplace_back(Special::Type::Bautin, [&](const CurvePoint& candidate) {
            const auto hopf = describeHopfPoint(system_, moveTo(candidate.at), scale_);
            return hopf ? hopf->lyapunov : 0;
        });
    }
    for (const auto& [type, test] : tests) {
        const double first = test(from);
        const double last = test(to);
        const bool isNoise =
            type == Special::Type::Bautin && std::abs(first - last) < curveOptions.lyapunovError;
        if (!(first * last < 0) || isNoise)
            continue;
        // The Lyapunov coefficient also changes sign at a pole.
        if (CurvePoint candidate = locate(from, to, test);
            std::abs(test(candidate)) < curveOptions.zeroRatio * std::abs(first - last))
            return std::pair(type, std::move(candidate));
    }
    return std::nullopt;
}

std::optional<double> CurveTracer::prepareStep(CurvePoint& point, double proposed) {
    if (type_ == Type::Hopf)
        lastProduct_ = criticalPair(point.at).product;
    return std::min({proposed, curveOptions.maxStep * std::max(1.0, point.at.cwiseAbs().maxCoeff()),
                     curveOptions.maxPlaneStep / point.tangent.tail(2).norm()});
}

void CurveTracer::addSpecialPointOf(const Step& step) {
    const auto special = specialPointBetween(step.from, step.to);
    if (!special)
        return;
    const Vector& unknowns = special->second.at;
    if (!isInside(unknowns) || !isAwayFromEdges(fractionsOf(unknowns)))
        return;
    const Special point{special->first, fractionsOf(unknowns), moveTo(unknowns)};
    add(unknowns);
    const auto isSame = [&](const Special& known) {
        return known.type == point.type &&
               std::hypot(known.at.x - point.at.x, known.at.y - point.at.y) < curveOptions.samePointTolerance;
    };
    if (std::ranges::none_of(result_.points, isSame))
        result_.points.push_back(point);
}

void CurveTracer::addLastPointInside(const Step& step) {
    const auto onChord = [&](double fraction) -> Vector {
        return step.from.at + fraction * (step.to.at - step.from.at);
    };
    Range bracket;
    while (bracket.width() > curveOptions.samePointTolerance)
        (isInside(onChord(bracket.at(0.5))) ? bracket.low : bracket.high) = bracket.at(0.5);
    const Vector guess = onChord(bracket.low);

    // An end on an edge of the plane is corrected along that edge.
    Vector normal = step.from.tangent;
    for (const Eigen::Index k : {guess.size() - 2, guess.size() - 1})
        if (std::min(guess[k], 1 - guess[k]) < curveOptions.samePointTolerance)
            normal = Vector::Unit(guess.size(), k);
    const auto end = correct(guess, normal);
    add(end && (end->at - guess).norm() < curveOptions.maxEndCorrection ? end->at : guess);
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
