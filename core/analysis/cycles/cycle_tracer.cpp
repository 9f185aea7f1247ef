#include "core/analysis/cycles/cycle_tracer.h"

#include "core/analysis/continuation/test_functions.h"
#include "core/analysis/numerics/bracketing.h"
#include <numbers>

namespace epiphase {
namespace {

/// Of the first cycle beside its birth, and of the last beside its end.
constexpr double firstSize = 5e-3;
constexpr double longestStep = 0.1;
constexpr double longestParameterStep = 0.02;
constexpr double shortestStep = 1e-6;
/// The branch has reached a homoclinic orbit when the parameter moves by less than this fraction of its range
/// while the period grows by a factor of e.
constexpr double homoclinicDrift = 1e-6;
/// A branch that cannot be followed further is taken to end at one below this drift.
constexpr double stalledHomoclinicDrift = 1e-3;
constexpr double multiplierError = 1e-7;

Stability stabilityAmong(const std::vector<Complex>& multipliers) {
    const double largest = std::abs(multipliers.front());
    if (std::isnan(largest))
        return Stability::Undetermined;
    return largest < 1 ? Stability::Stable : Stability::Unstable;
}

/// Changes sign where one of the numbers passes the level. It stays between −1 and 1, however large they are.
double passing(std::vector<Complex> numbers, double level) {
    for (Complex& number : numbers)
        number = (number - level) / (std::abs(number) + 1);
    return numbers.empty() ? 1 : signedSmallestFactor(numbers);
}

double foldTest(const std::vector<Complex>& multipliers) {
    return passing(multipliers, 1);
}

double doublingTest(const std::vector<Complex>& multipliers) {
    return passing(multipliers, -1);
}

/// Of the pairs, only a conjugate one or a real one has a real product.
double torusTest(const std::vector<Complex>& multipliers) {
    std::vector<Complex> products;
    for (std::size_t i = 0; i < multipliers.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            if (multipliers[i].imag() == -multipliers[j].imag())
                products.emplace_back((multipliers[i] * multipliers[j]).real());
    return passing(products, 1);
}

bool hasPairOnCircle(const std::vector<Complex>& multipliers) {
    constexpr double near = 1e-4;
    return std::ranges::any_of(multipliers, [](Complex value) {
        return value.imag() > near && std::abs(std::abs(value) - 1) < near;
    });
}

/// Twice round the loop, and the change that has the opposite sign on the second lap.
CycleTracer::Birth doubled(const CollocationSolution& point) {
    const PeriodicOrbit& orbit = point.at.orbit;
    Matrix monodromy = Matrix::Identity(orbit.nodes.rows(), orbit.nodes.rows());
    for (const Matrix& transfer : point.transfers)
        monodromy = transfer.lazyProduct(monodromy).eval();
    Vector change = eigenvectorOf(monodromy, -1).real();
    Matrix changes(orbit.nodes.rows(), orbit.nodes.cols());
    Eigen::Index node = 0;
    for (const Matrix& transfer : point.transfers) {
        const Vector next = transfer.lazyProduct(change);
        for (const double place : PeriodicOrbit::places)
            changes.col(node++) = change + place * (next - change);
        change = next;
    }
    Values mesh{0};
    for (const double lap : {0.0, 1.0})
        for (const double edge : std::span(orbit.mesh).subspan(1))
            mesh.push_back((lap + edge) / 2);
    CycleTracer::Birth birth{
        {{mesh, orbit.nodes.replicate(1, 2)}, point.at.logPeriod + std::numbers::ln2, point.at.fraction},
        {{mesh, changes.replicate(1, 2)}}};
    birth.direction.orbit.nodes.rightCols(changes.cols()) *= -1;
    return birth;
}

} // namespace

CycleTracer::CycleTracer(const CollocationField& field, Collocation::Swept swept, std::stop_token stop)
    : ContinuationDriver(
          {.initialStep = firstSize, .minStep = shortestStep, .maxSteps = 500, .stop = std::move(stop)}),
      collocation_(field, swept), parameterRange_(swept.parameterRange) {}

void CycleTracer::followFrom(const Birth& birth) {
    const CollocationPoint direction = collocation_.normalised(birth.direction);
    for (const double size : {firstSize, firstSize / 10}) {
        if (auto first = collocation_.correct(birth.at.plus(size, direction), direction, 12)) {
            const Stability stability = stabilityAmong(first->multipliers);
            branch = {describe(birth.at, stability), describe(first->at, stability)};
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

/// Each point has the stability of the segment that ends at it, so those move by one.
void CycleTracer::reverseRecord() {
    std::ranges::reverse(branch);
    for (std::size_t k = branch.size() - 1; k > 0; --k)
        branch[k].stability = branch[k - 1].stability;
}

CyclePoint CycleTracer::describe(const CollocationPoint& point, Stability stability) {
    CollocationField& field = collocation_.fieldAt(point);
    const System& system = field.system();
    const int seasons = field.coordinates().seasons;
    CyclePoint result{parameterRange_.at(point.fraction), field.period(), stability};
    PeriodicOrbit states{point.orbit.mesh, Matrix(system.size(), point.orbit.nodes.cols())};
    for (Eigen::Index node = 0; node < states.nodes.cols(); ++node)
        states.nodes.col(node) = field.stateAt(point.orbit.nodes.col(node).data());
    for (int i = 0; i < system.size(); ++i) {
        result.range.push_back(system.model().isCounter(i) ? Range{notANumber, notANumber}
                                                           : states.rangeOf(i));
        // In a trough the polynomial through the states, unlike that through their logarithms, can dip below
        // zero.
        if (field.coordinates().logarithmic.contains(i) &&
            !(result.range[i].low > states.nodes.row(i).minCoeff() / 2))
            result.range[i].low = states.nodes.row(i).minCoeff();
    }
    for (int lap = 0; lap < seasons; ++lap)
        result.passes.push_back(field.stateAt(point.orbit.at(static_cast<double>(lap) / seasons).data()));
    return result;
}

/// A population that has all but vanished has left it too.
bool CycleTracer::isInRegion(const CollocationPoint& point) {
    constexpr double solverError = 1e-6;
    constexpr Range logarithms{-600, -25};
    constexpr double farthest = 1e6;
    CollocationField& field = collocation_.fieldAt(point);
    const Matrix& nodes = point.orbit.nodes;
    for (Eigen::Index k = 0; k < field.size(); ++k)
        if (field.isLogarithm(k) &&
            (nodes.row(k).minCoeff() < logarithms.low || nodes.row(k).maxCoeff() < logarithms.high))
            return false;
    const Vector& scale = field.coordinates().scale;
    for (Eigen::Index node = 0; node < nodes.cols(); node += PeriodicOrbit::nodesPerInterval) {
        const Vector& state = field.stateAt(nodes.col(node).data());
        const Vector cleaned = (state.cwiseAbs().array() < sliver * scale.array()).select(0, state);
        if (!field.system().region().contains(cleaned.data(), solverError))
            return false;
    }
    return nodes.cwiseAbs().maxCoeff() < farthest;
}

/// How far the loop's two halves differ. It falls to zero where a cycle shrinks to a point, or a doubling is
/// undone.
double CycleTracer::unevennessOf(const CollocationPoint& point) {
    if (collocation_.fieldAt(point).coordinates().seasons % 2 == 1)
        return infinity;
    const PeriodicOrbit& orbit = point.orbit;
    const CollocationPoint gap{
        {orbit.mesh, orbit.nodes - PeriodicOrbit::sampled(orbit.mesh, [&](double phase) {
                                       return orbit.at(phase + 0.5);
                                   }).nodes}};
    return std::sqrt(collocation_.dot(gap, gap)) / 2;
}

/// The period grows while the parameter stands still, and somewhere the orbit all but stops.
bool CycleTracer::nearsASaddle(const CollocationSolution& point, double slack) {
    constexpr double standstill = 1e-2;
    if (!(std::abs(point.tangent.fraction) < slack * point.tangent.logPeriod) ||
        !Range{}.padded(-slack * 100).contains(point.at.fraction))
        return false;
    CollocationField& field = collocation_.fieldAt(point.at);
    const PeriodicOrbit& orbit = point.at.orbit;
    Matrix places = orbit.nodes;
    Matrix speeds(places.rows(), places.cols());
    for (Eigen::Index node = 0; node < places.cols(); ++node)
        speeds.col(node) = field.ratesAt(orbit.nodes.col(node).data(), 0);
    for (Eigen::Index k = 0; k < places.rows(); ++k) {
        if (!field.isLogarithm(k))
            continue;
        places.row(k) = places.row(k).array().exp();
        speeds.row(k).array() *= places.row(k).array();
    }
    return speeds.colwise().norm().minCoeff() <
           standstill * (places.rowwise().maxCoeff() - places.rowwise().minCoeff()).norm();
}

std::optional<CollocationSolution> CycleTracer::ahead(const CollocationSolution& from, double length) {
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
    constexpr double closeEnough = 1e-8;
    constexpr double jump = 1e-2;
    constexpr int maxTrials = 30;
    std::optional<CollocationSolution> best;
    double least = jump;
    int trials = 0;
    bracketedRoot(
        [&](double length) {
            auto point = ++trials <= maxTrials ? ahead(from, length) : std::nullopt;
            const double value = point ? test(point->multipliers) : 0;
            if (point && std::abs(value) < least) {
                least = std::abs(value);
                best = std::move(point);
            }
            return std::abs(value) > closeEnough ? value : 0;
        },
        0, distance);
    return best;
}

void CycleTracer::addEvents(const CollocationSolution& from, const CollocationSolution& to, double distance) {
    using Type = CycleEvent::Type;
    // Beside a multiplier this large, the others are rounding error.
    constexpr double largest = 1e9;
    constexpr double vertical = 1e-6;
    constexpr double farMove = 0.2;
    const Stability before = stabilityAmong(from.multipliers);
    const bool isSeen = before == Stability::Stable || stabilityAmong(to.multipliers) == Stability::Stable;
    for (const auto& [type, test] : {std::pair<Type, Test>(Type::Fold, foldTest),
                                     {Type::PeriodDoubling, doublingTest},
                                     {Type::Torus, torusTest}}) {
        const double first = test(from.multipliers);
        const double last = test(to.multipliers);
        const auto point = first * last < 0 && std::abs(first - last) > multiplierError
                               ? locate(from, distance, test)
                               : std::nullopt;
        if (!point || std::abs(point->multipliers.front()) > largest ||
            (type == Type::Torus && !hasPairOnCircle(point->multipliers)))
            continue;
        branch.push_back(describe(point->at, before));
        // A multiplier also passes 1 where another branch crosses this one.
        // In an explosion the parameter moves too little to be seen turning, but the multiplier moves far.
        const bool turns = from.tangent.fraction * to.tangent.fraction < 0 ||
                           (std::abs(point->tangent.fraction) < vertical && std::abs(first - last) > farMove);
        if (type != Type::Fold || turns)
            events.push_back({type, branch.back(), isSeen});
        if (type == Type::PeriodDoubling && isSeen)
            doublings.push_back(doubled(*point));
    }
}

void CycleTracer::beginDirection(const CollocationSolution& /*seed*/) {
    start_ = branch.back();
    unevenness_ = 0;
    stepsNearSaddle_ = 0;
}

std::optional<double> CycleTracer::prepareStep(CollocationSolution& point, double proposed) {
    constexpr double shrinkingRatio = 0.95;
    if (stepsNearSaddle_ >= 2)
        return std::nullopt;
    collocation_.remesh(point);
    const double unevenness = unevennessOf(point.at);
    const bool shrinks = unevenness < shrinkingRatio * std::exchange(unevenness_, unevenness);
    shrankAway = shrinks && unevenness < firstSize;
    if (shrankAway)
        return std::nullopt;
    const double heading = point.tangent.fraction;
    const double toEndOfRange = (heading > 0 ? 1 - point.at.fraction : point.at.fraction) / std::abs(heading);
    return std::min({proposed, shrinks ? unevenness / 2 : 2 * unevenness, longestStep,
                     longestParameterStep / std::abs(heading), toEndOfRange});
}

CycleTracer::Verdict CycleTracer::record(Step& step) {
    constexpr int minStepsToClose = 8;
    if (!isInRegion(step.to.at))
        return Verdict::Ended;
    addEvents(step.from, step.to, step.length);
    const CyclePoint last = branch.back();
    branch.push_back(describe(step.to.at, stabilityAmong(step.to.multipliers)));
    const bool headsAsAtSeed = step.seed.tangent.fraction * step.to.tangent.fraction > 0;
    if (step.number > minStepsToClose && headsAsAtSeed && liesBetween(start_, last, branch.back()))
        return Verdict::Closed;
    stepsNearSaddle_ = nearsASaddle(step.to, homoclinicDrift) ? stepsNearSaddle_ + 1 : 0;
    return Verdict::Continue;
}

void CycleTracer::endDirection(const CollocationSolution& last) {
    if (!shrankAway && (stepsNearSaddle_ > 0 || nearsASaddle(last, stalledHomoclinicDrift)))
        events.push_back({CycleEvent::Type::Homoclinic, branch.back(), true});
}

} // namespace epiphase
