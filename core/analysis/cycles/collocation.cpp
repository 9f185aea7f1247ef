#include "core/analysis/cycles/collocation.h"

namespace epiphase {
namespace {

/// A variable that swings less than this share of the widest does not shape the mesh.
constexpr double flatShare = 1e-2;
constexpr double minWidthToFit = 1e-6;
/// In squared distances, that of the period's logarithm.
constexpr double periodWeight = 0.04;
/// Of the track, for the slope by the parameter. Its error only slows Newton's method a little.
constexpr double parameterNudge = 1e-7;

CollocationPoint shapedLike(const CollocationPoint& point, const Vector& numbers) {
    const Matrix& nodes = point.orbit.nodes;
    return {{point.orbit.mesh, numbers.head(nodes.size()).reshaped(nodes.rows(), nodes.cols())},
            numbers[nodes.size()],
            numbers[nodes.size() + 1]};
}

double boundedExp(double power) {
    constexpr double most = 300;
    return std::exp(std::clamp(power, -most, most));
}

} // namespace

CollocationPoint CollocationPoint::plus(double distance, const CollocationPoint& direction) const {
    return {{orbit.mesh, orbit.nodes + distance * direction.orbit.nodes},
            logPeriod + distance * direction.logPeriod,
            fraction + distance * direction.fraction};
}

CollocationPoint CollocationPoint::alongParameter() const {
    return {{orbit.mesh, Matrix::Zero(orbit.nodes.rows(), orbit.nodes.cols())}, 0, 1};
}

Collocation::Collocation(const CollocationField& field, std::optional<Swept> swept)
    : field_(field), nudged_(field), swept_(swept), weights_(Vector::Ones(field.size())) {}

double Collocation::dot(const CollocationPoint& a, const CollocationPoint& b) const {
    double sum = periodWeight * a.logPeriod * b.logPeriod + a.fraction * b.fraction;
    for (Eigen::Index node = 0; node < a.orbit.nodes.cols(); ++node)
        sum += a.orbit.shareOf(node) *
               a.orbit.nodes.col(node).cwiseProduct(weights_).dot(b.orbit.nodes.col(node));
    return sum;
}

CollocationPoint Collocation::normalised(const CollocationPoint& direction) const {
    const double length = std::sqrt(dot(direction, direction));
    return {{direction.orbit.mesh, direction.orbit.nodes / length},
            direction.logPeriod / length,
            direction.fraction / length};
}

CollocationField& Collocation::fieldAt(const CollocationPoint& point) {
    if (swept_) {
        field_.setParameter(swept_->parameter, swept_->parameterRange.at(point.fraction));
        nudged_.setParameter(swept_->parameter, swept_->parameterRange.at(point.fraction + parameterNudge));
    }
    field_.setPeriod(std::exp(point.logPeriod));
    nudged_.setPeriod(std::exp(point.logPeriod));
    return field_;
}

/// The first shared row keeps the step from sliding along the loop, and the second keeps it in the plane.
void Collocation::addInterval(CollocationEquations& equations, const CollocationPoint& point,
                              const CollocationPoint& direction, int interval) {
    static const std::array<PeriodicOrbit::NodeWeights, PeriodicOrbit::nodesPerInterval> byEquation{
        PeriodicOrbit::slopeWeights(1), PeriodicOrbit::slopeWeights(2), PeriodicOrbit::slopeWeights(3),
        PeriodicOrbit::slopeWeights(4), PeriodicOrbit::valueWeights(1)};
    const PeriodicOrbit& orbit = point.orbit;
    const CollocationEquations::Columns& columns = equations.columns;
    const Eigen::Index size = field_.size();
    const Eigen::Index first = Eigen::Index{interval} * PeriodicOrbit::nodesPerInterval;
    const double width = orbit.widthAt(first);
    const bool isAutonomous = field_.coordinates().seasons == 0;
    auto own = equations.ownRows();
    auto shared = equations.sharedRows();
    for (int equation = 0; equation < PeriodicOrbit::nodesPerInterval; ++equation) {
        const Eigen::Index row = equation * size;
        auto side = own.col(columns.sides).segment(row, size);
        for (int node = 0; node < PeriodicOrbit::nodesPerInterval; ++node) {
            own.block(row, node == 0 ? columns.start : (node - 1) * size, size, size)
                .diagonal()
                .setConstant(byEquation[equation][node]);
            side -= byEquation[equation][node] * orbit.nodes.col(first + node);
        }
        const Eigen::Index node = (first + equation + 1) % orbit.nodes.cols();
        if (equation + 1 == PeriodicOrbit::nodesPerInterval) {
            own.block(row, columns.end, size, size).diagonal().setConstant(-1);
            side += orbit.nodes.col(node);
            break;
        }
        const double share = orbit.shareOf(node);
        const Vector& rates = field_.ratesAt(orbit.nodes.col(node).data(), orbit.phaseOf(node));
        const Matrix& slopes = field_.slopes();
        shared.row(1).segment(row, size) +=
            share * direction.orbit.nodes.col(node).cwiseProduct(weights_).transpose();
        if (isAutonomous) {
            shared.row(0).segment(row, size) -= share / width * side.cwiseProduct(weights_).transpose();
            own.col(columns.extra).segment(row, size) = -width * rates;
        }
        if (swept_)
            own.col(columns.extra + 1).segment(row, size) =
                width / parameterNudge *
                (rates - nudged_.ratesAt(orbit.nodes.col(node).data(), orbit.phaseOf(node)));
        own.block(row, row, size, size) -= width * slopes;
        side += width * rates;
        divergence_ += share * slopes.trace();
    }
    equations.endInterval();
}

std::optional<CollocationSolution>
Collocation::correct(CollocationPoint guess, const CollocationPoint& direction, int maxIterations) {
    constexpr double longestStep = 2;
    // Newton's method squares it, and the multipliers are one step behind.
    constexpr double converged = 1e-7;
    double previous = infinity;
    for (int iteration = 1; iteration <= maxIterations; ++iteration) {
        CollocationEquations equations(fieldAt(guess).size(), guess.orbit.intervals());
        const CollocationEquations::Columns& columns = equations.columns;
        equations.sharedRows()(0, columns.extra) = field_.coordinates().seasons > 0 ? 1 : 0;
        equations.sharedRows().row(1).tail(4) << periodWeight * direction.logPeriod, direction.fraction, 0, 1;
        divergence_ = 0;
        for (int interval = 0; interval < guess.orbit.intervals(); ++interval)
            addInterval(equations, guess, direction, interval);
        const Matrix solution = equations.solution();
        if (!solution.allFinite())
            break;
        const CollocationPoint step = shapedLike(guess, solution.col(0));
        const double length =
            std::max((weights_.cwiseSqrt().asDiagonal() * step.orbit.nodes).cwiseAbs().maxCoeff(),
                     solution.col(0).tail(2).cwiseAbs().maxCoeff());
        guess = guess.plus(std::min(1.0, longestStep / length), step);
        if (length < converged) {
            CollocationSolution result = finish(std::move(guess), solution.col(1), equations);
            result.iterations = iteration;
            return result;
        }
        if (length > previous && 2 * iteration > maxIterations - 4)
            break;
        previous = length;
    }
    return std::nullopt;
}

CollocationSolution Collocation::finish(CollocationPoint point, const Vector& tangent,
                                        const CollocationEquations& equations) {
    CollocationSolution result{.tangent = normalised(shapedLike(point, tangent))};
    const bool isAutonomous = fieldAt(point).coordinates().seasons == 0;
    const Eigen::Index size = field_.size();
    result.at = std::move(point);
    // In the plane Liouville's formula is exact, however stiff the cycle.
    if (isAutonomous && size == 2) {
        result.multipliers = {boundedExp(divergence_)};
        return result;
    }
    const PeriodicOrbit& orbit = result.at.orbit;
    Matrix product = Matrix::Identity(size, size);
    double logSize = 0;
    for (int interval = 0; interval < orbit.intervals(); ++interval) {
        product = result.transfers.emplace_back(equations.transferOver(interval)).lazyProduct(product).eval();
        // Taking out the direction of the flow turns its multiplier into a zero, which cannot disturb the
        // others.
        if (isAutonomous) {
            const Eigen::Index end =
                (Eigen::Index{interval} + 1) * PeriodicOrbit::nodesPerInterval % orbit.nodes.cols();
            const Vector along = field_.ratesAt(orbit.nodes.col(end).data(), 0).normalized();
            product -= along * along.transpose().lazyProduct(product).eval();
        }
        logSize += std::log(product.norm());
        product.normalize();
    }
    result.multipliers = eigenvaluesOf(product);
    std::ranges::stable_sort(result.multipliers, std::greater(),
                             [](Complex value) { return std::abs(value); });
    result.multipliers.resize(isAutonomous ? size - 1 : size, notANumber);
    // That zero and another may come out as a pair, and half a pair would upset the signs that mark events.
    if (Complex& last = result.multipliers.back(); last.imag() > 0)
        last = last.real();
    for (Complex& multiplier : result.multipliers)
        multiplier *= boundedExp(logSize);
    return result;
}

void Collocation::remesh(CollocationSolution& solution) {
    const Matrix& nodes = solution.at.orbit.nodes;
    const Vector widths = nodes.rowwise().maxCoeff() - nodes.rowwise().minCoeff();
    Vector units = widths.cwiseMax(std::max(flatShare * std::min(widths.maxCoeff(), 1.0), minWidthToFit));
    for (Eigen::Index k = 0; k < units.size(); ++k) {
        const bool isLogarithm = field_.isLogarithm(k);
        units[k] = isLogarithm ? std::min(units[k], 1.0) : units[k];
        weights_[k] =
            std::pow(std::max(1.0, isLogarithm ? widths[k] : nodes.row(k).cwiseAbs().maxCoeff()), -2);
    }
    const Values mesh = solution.at.orbit.adaptedMesh(units, fieldAt(solution.at).breaks());
    solution.at.orbit = solution.at.orbit.on(mesh);
    solution.tangent.orbit = solution.tangent.orbit.on(mesh);
    solution.tangent = normalised(solution.tangent);
}

std::optional<CollocationSolution> Collocation::refine(const CollocationPoint& guess) {
    constexpr int patience = 24;
    std::optional<CollocationSolution> solution = correct(guess, guess.alongParameter(), patience);
    for (int round = 0; solution && round < 2; ++round) {
        remesh(*solution);
        solution = correct(solution->at, solution->at.alongParameter());
    }
    return solution;
}

} // namespace epiphase
