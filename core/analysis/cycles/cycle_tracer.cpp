#include "core/analysis/cycles/cycle_tracer.h"

#include "core/analysis/continuation/test_functions.h"
#include "core/analysis/numerics/bracketing.h"
#include <numbers>

namespace epiphase {
namespace {

struct CycleTracerOptions {
    /// The amplitude of the first cycle on a branch. A shrinking branch ends below it.
    double minAmplitude = 5e-3;
    double maxStep = 0.1;
    /// As a fraction of the parameter's range.
    double maxParameterStep = 0.02;
    double minStep = 1e-6;
    /// In each direction.
    int maxSteps = 500;
    /// For the first cycle on a branch.
    int maxIterationsAtOrigin = 12;
    /// The branch has reached a homoclinic orbit when the parameter moves by less than this fraction of its
    /// range while the period grows by a factor of e.
    double homoclinicDrift = 1e-6;
    /// The same threshold for a branch that cannot be continued further.
    double stalledHomoclinicDrift = 1e-3;
    /// An orbit comes near a saddle if its least speed is below this fraction of its diameter per period.
    double saddleSpeedRatio = 1e-2;
    /// A sign change of a test function by less than this is noise.
    double multiplierError = 1e-7;
    /// A bifurcation is located once its test function is below this.
    double testTolerance = 1e-8;
    /// A sign change is a jump if the test function never falls below this.
    double maxTestResidual = 1e-2;
    /// A complex pair is on the unit circle if it is this near to it, and further than this from the real
    /// axis.
    double unitCircleTolerance = 1e-4;
    /// The discretisation error by which an orbit may lie outside the region.
    double regionTolerance = 1e-6;
    /// In that test, a component below this fraction of its scale is zero.
    double zeroTolerance = 1e-9;
    /// The branch ends where a coordinate exceeds this.
    double divergenceLimit = 1e6;
};
constexpr CycleTracerOptions cycleTracerOptions;

Stability stabilityAmong(const std::vector<Complex>& multipliers) {
    const double largest = std::abs(multipliers.front());
    if (std::isnan(largest))
        return Stability::Undetermined;
    return largest < 1 ? Stability::Stable : Stability::Unstable;
}

/// A test function that changes sign where one of the numbers crosses the level. It is bounded, however large
/// they are.
double crossingTest(std::vector<Complex> numbers, double level) {
    for (Complex& number : numbers)
        number = (number - level) / (std::abs(number) + 1);
    return numbers.empty() ? 1 : epiphase::foldTest(TimeKind::Continuous, numbers);
}

double foldTest(const std::vector<Complex>& multipliers) {
    return crossingTest(multipliers, 1);
}

double doublingTest(const std::vector<Complex>& multipliers) {
    return crossingTest(multipliers, -1);
}

/// The Neimark–Sacker test function, which changes sign where the product of a conjugate or real pair crosses
/// 1.
double torusTest(const std::vector<Complex>& multipliers) {
    std::vector<Complex> products;
    for (std::size_t i = 0; i < multipliers.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            if (multipliers[i].imag() == -multipliers[j].imag())
                products.emplace_back((multipliers[i] * multipliers[j]).real());
    return crossingTest(products, 1);
}

bool hasPairOnCircle(const std::vector<Complex>& multipliers) {
    return std::ranges::any_of(multipliers, [](Complex value) {
        return value.imag() > cycleTracerOptions.unitCircleTolerance &&
               std::abs(std::abs(value) - 1) < cycleTracerOptions.unitCircleTolerance;
    });
}

/// The origin of the period-doubled branch: the orbit traversed twice, and the eigenfunction of the
/// multiplier −1, which changes sign on the second traversal.
CycleTracer::BranchOrigin periodDoubledOrigin(const CollocationSolution& point) {
    const PeriodicOrbit& orbit = point.at.orbit;
    Matrix monodromy = Matrix::Identity(orbit.nodes.rows(), orbit.nodes.rows());
    for (const Matrix& transfer : point.transfers)
        monodromy = transfer.lazyProduct(monodromy).eval();
    Vector change = eigenvectorOf(monodromy, -1).real();
    Matrix changes(orbit.nodes.rows(), orbit.nodes.cols());
    Eigen::Index node = 0;
    for (const Matrix& transfer : point.transfers) {
        const Vector next = transfer.lazyProduct(change);
        for (const double place : PeriodicOrbit::nodePositions)
            changes.col(node++) = change + place * (next - change);
        change = next;
    }
    Values mesh{0};
    for (const double periodIndex : {0.0, 1.0})
        for (const double edge : std::span(orbit.mesh).subspan(1))
            mesh.push_back((periodIndex + edge) / 2);
    CycleTracer::BranchOrigin origin{
        {{mesh, orbit.nodes.replicate(1, 2)}, point.at.logPeriod + std::numbers::ln2, point.at.fraction},
        {{mesh, changes.replicate(1, 2)}}};
    origin.direction.orbit.nodes.rightCols(changes.cols()) *= -1;
    return origin;
}

} // namespace

CycleTracer::CycleTracer(const CollocationField& field, Collocation::Swept swept, std::stop_token stop)
    : ContinuationDriver({.initialStep = cycleTracerOptions.minAmplitude,
                          .minStep = cycleTracerOptions.minStep,
                          .maxSteps = cycleTracerOptions.maxSteps,
                          .stop = std::move(stop)}),
      collocation_(field, swept), parameterRange_(swept.parameterRange) {}

void CycleTracer::followFrom(const BranchOrigin& origin) {
    const CollocationPoint direction = collocation_.normalised(origin.direction);
    for (const double size : {cycleTracerOptions.minAmplitude, cycleTracerOptions.minAmplitude / 10}) {
        if (auto first = collocation_.correct(origin.at.plus(size, direction), direction,
                                              cycleTracerOptions.maxIterationsAtOrigin)) {
            const Stability stability = stabilityAmong(first->multipliers);
            branch = {describe(origin.at, stability), describe(first->at, stability)};
            followOneWay(*first);
            return;
        }
    }
}

void CycleTracer::followThrough(const CollocationPoint& guess) {
    const std::optional<CollocationSolution> seed = collocation_.refine(guess);
    if (!seed)
        return;
    branch = {describe(seed->at, stabilityAmong(seed->multipliers))};
    followBothWays(*seed);
}

CollocationSolution CycleTracer::reversed(const CollocationSolution& point) const {
    CollocationSolution backward = point;
    backward.tangent = point.tangent.plus(-2, point.tangent);
    return backward;
}

/// Each point carries the stability of the segment that ends at it, so reversal shifts them by one.
void CycleTracer::reverseRecord() {
    std::ranges::reverse(branch);
    for (std::size_t k = branch.size() - 1; k > 0; --k)
        branch[k].stability = branch[k - 1].stability;
}

CyclePoint CycleTracer::describe(const CollocationPoint& point, Stability stability) {
    CollocationField& field = collocation_.fieldAt(point);
    const System& system = field.system();
    const int forcingPeriods = field.coordinates().mapPeriod;
    CyclePoint result{parameterRange_.at(point.fraction), field.period(), stability};
    PeriodicOrbit states{point.orbit.mesh, Matrix(system.size(), point.orbit.nodes.cols())};
    for (Eigen::Index node = 0; node < states.nodes.cols(); ++node)
        states.nodes.col(node) = field.stateAt(point.orbit.nodes.col(node).data());
    for (int i = 0; i < system.size(); ++i) {
        result.range.push_back(system.model().isCounter(i) ? Range{notANumber, notANumber}
                                                           : states.rangeOf(i));
        // Near zero the polynomial through the states, unlike that through their logarithms, can become
        // negative.
        if (field.coordinates().logarithmic.contains(i) &&
            !(result.range[i].low > states.nodes.row(i).minCoeff() / 2))
            result.range[i].low = states.nodes.row(i).minCoeff();
    }
    for (int periodIndex = 0; periodIndex < forcingPeriods; ++periodIndex)
        result.stroboscopicStates.push_back(
            field.stateAt(point.orbit.at(static_cast<double>(periodIndex) / forcingPeriods).data()));
    return result;
}

/// A population that is practically extinct also counts as outside the region.
bool CycleTracer::isInRegion(const CollocationPoint& point) {
    constexpr Range minLogarithms{-600, -25};
    CollocationField& field = collocation_.fieldAt(point);
    const Matrix& nodes = point.orbit.nodes;
    for (Eigen::Index k = 0; k < field.size(); ++k)
        if (field.isLogarithm(k) &&
            (nodes.row(k).minCoeff() < minLogarithms.low || nodes.row(k).maxCoeff() < minLogarithms.high))
            return false;
    const Vector& scale = field.coordinates().scale;
    for (Eigen::Index node = 0; node < nodes.cols(); node += PeriodicOrbit::nodesPerInterval) {
        const Vector& state = field.stateAt(nodes.col(node).data());
        const Vector cleaned =
            (state.cwiseAbs().array() < cycleTracerOptions.zeroTolerance * scale.array()).select(0, state);
        if (!field.system().region().contains(cleaned.data(), cycleTracerOptions.regionTolerance))
            return false;
    }
    return nodes.cwiseAbs().maxCoeff() < cycleTracerOptions.divergenceLimit;
}

/// Half the distance between the orbit and its shift by half a period. It falls to zero where a cycle shrinks
/// to an equilibrium, or a doubled orbit merges with its parent.
double CycleTracer::amplitudeOf(const CollocationPoint& point) {
    if (collocation_.fieldAt(point).coordinates().mapPeriod % 2 == 1)
        return infinity;
    const PeriodicOrbit& orbit = point.orbit;
    const CollocationPoint gap{
        {orbit.mesh, orbit.nodes - PeriodicOrbit::sampled(orbit.mesh, [&](double phase) {
                                       return orbit.at(phase + 0.5);
                                   }).nodes}};
    return std::sqrt(collocation_.dot(gap, gap)) / 2;
}

/// Whether the orbit is nearly homoclinic: the period grows at an almost constant parameter, and the speed is
/// almost zero somewhere.
bool CycleTracer::isNearlyHomoclinic(const CollocationSolution& point, double maxDrift) {
    if (!(std::abs(point.tangent.fraction) < maxDrift * point.tangent.logPeriod) ||
        !Range{}.padded(-maxDrift * 100).contains(point.at.fraction))
        return false;
    CollocationField& field = collocation_.fieldAt(point.at);
    const PeriodicOrbit& orbit = point.at.orbit;
    Matrix positions = orbit.nodes;
    Matrix speeds(positions.rows(), positions.cols());
    for (Eigen::Index node = 0; node < positions.cols(); ++node)
        speeds.col(node) = field.ratesAt(orbit.nodes.col(node).data(), 0);
    for (Eigen::Index k = 0; k < positions.rows(); ++k) {
        if (!field.isLogarithm(k))
            continue;
        positions.row(k) = positions.row(k).array().exp();
        speeds.row(k).array() *= positions.row(k).array();
    }
    return speeds.colwise().norm().minCoeff() <
           cycleTracerOptions.saddleSpeedRatio *
               (positions.rowwise().maxCoeff() - positions.rowwise().minCoeff()).norm();
}

std::optional<CollocationSolution> CycleTracer::predictAndCorrect(const CollocationSolution& from,
                                                                  double length) {
    return collocation_.correct(from.at.plus(length, from.tangent), from.tangent);
}

CycleTracer::StepQuality CycleTracer::judge(const CollocationSolution& from, const CollocationSolution& to,
                                            double /*length*/) {
    constexpr double minAlignment = 0.97;
    constexpr int easyIterations = 4;
    const double alignment = collocation_.dot(to.tangent, from.tangent);
    if (alignment < minAlignment)
        return StepQuality::Rejected;
    return to.iterations <= easyIterations && alignment > (1 + minAlignment) / 2 ? StepQuality::Easy
                                                                                 : StepQuality::Acceptable;
}

std::optional<CollocationSolution> CycleTracer::locate(const CollocationSolution& from, double distance,
                                                       Test test) {
    constexpr int maxTrials = 30;
    std::optional<CollocationSolution> best;
    double least = cycleTracerOptions.maxTestResidual;
    int trials = 0;
    bracketedRoot(
        [&](double length) {
            auto point = ++trials <= maxTrials ? predictAndCorrect(from, length) : std::nullopt;
            const double value = point ? test(point->multipliers) : 0;
            if (point && std::abs(value) < least) {
                least = std::abs(value);
                best = std::move(point);
            }
            return std::abs(value) > cycleTracerOptions.testTolerance ? value : 0;
        },
        0, distance);
    return best;
}

void CycleTracer::addEvents(const CollocationSolution& from, const CollocationSolution& to, double distance) {
    using Type = CycleEvent::Type;
    // Beside a multiplier this large, the others are rounding error.
    constexpr double largest = 1e9;
    constexpr double vertical = 1e-6;
    constexpr double largeTestChange = 0.2;
    const Stability before = stabilityAmong(from.multipliers);
    const bool involvesStableOrbit =
        before == Stability::Stable || stabilityAmong(to.multipliers) == Stability::Stable;
    for (const auto& [type, test] : {std::pair<Type, Test>(Type::Fold, foldTest),
                                     {Type::PeriodDoubling, doublingTest},
                                     {Type::Torus, torusTest}}) {
        const double first = test(from.multipliers);
        const double last = test(to.multipliers);
        const auto point = first * last < 0 && std::abs(first - last) > cycleTracerOptions.multiplierError
                               ? locate(from, distance, test)
                               : std::nullopt;
        if (!point || std::abs(point->multipliers.front()) > largest ||
            (type == Type::Torus && !hasPairOnCircle(point->multipliers)))
            continue;
        branch.push_back(describe(point->at, before));
        // A multiplier also crosses 1 at a branch point, so a fold requires the parameter to turn. In a
        // canard explosion the turn is too small to detect, but the multiplier changes greatly.
        const bool turns =
            from.tangent.fraction * to.tangent.fraction < 0 ||
            (std::abs(point->tangent.fraction) < vertical && std::abs(first - last) > largeTestChange);
        if (type != Type::Fold || turns)
            events.push_back({type, branch.back(), involvesStableOrbit});
        if (type == Type::PeriodDoubling && involvesStableOrbit)
            doublings.push_back(periodDoubledOrigin(*point));
    }
}

void CycleTracer::beginDirection(const CollocationSolution& /*seed*/) {
    firstPoint_ = branch.back();
    amplitude_ = 0;
    stepsNearSaddle_ = 0;
}

std::optional<double> CycleTracer::prepareStep(CollocationSolution& point, double proposed) {
    constexpr double shrinkingRatio = 0.95;
    if (stepsNearSaddle_ >= 2)
        return std::nullopt;
    collocation_.remesh(point);
    const double amplitude = amplitudeOf(point.at);
    const bool shrinks = amplitude < shrinkingRatio * std::exchange(amplitude_, amplitude);
    collapsed = shrinks && amplitude < cycleTracerOptions.minAmplitude;
    if (collapsed)
        return std::nullopt;
    const double parameterRate = point.tangent.fraction;
    const double toEndOfRange =
        (parameterRate > 0 ? 1 - point.at.fraction : point.at.fraction) / std::abs(parameterRate);
    return std::min({proposed, shrinks ? amplitude / 2 : 2 * amplitude, cycleTracerOptions.maxStep,
                     cycleTracerOptions.maxParameterStep / std::abs(parameterRate), toEndOfRange});
}

CycleTracer::Verdict CycleTracer::record(Step& step) {
    constexpr int minStepsToClose = 8;
    if (!isInRegion(step.to.at))
        return Verdict::Ended;
    addEvents(step.from, step.to, step.length);
    const CyclePoint last = branch.back();
    branch.push_back(describe(step.to.at, stabilityAmong(step.to.multipliers)));
    const bool sameDirectionAsSeed = step.seed.tangent.fraction * step.to.tangent.fraction > 0;
    if (step.number > minStepsToClose && sameDirectionAsSeed && liesBetween(firstPoint_, last, branch.back()))
        return Verdict::Closed;
    stepsNearSaddle_ =
        isNearlyHomoclinic(step.to, cycleTracerOptions.homoclinicDrift) ? stepsNearSaddle_ + 1 : 0;
    return Verdict::Continue;
}

void CycleTracer::endDirection(const CollocationSolution& last) {
    if (!collapsed &&
        (stepsNearSaddle_ > 0 || isNearlyHomoclinic(last, cycleTracerOptions.stalledHomoclinicDrift)))
        events.push_back({CycleEvent::Type::Homoclinic, branch.back(), true});
}

} // namespace epiphase
