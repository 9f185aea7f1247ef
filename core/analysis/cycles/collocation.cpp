#include "core/analysis/cycles/collocation.h"

namespace epiphase {
namespace {

struct CollocationOptions {
    /// Newton's method has converged when its step is below this. The solution's error is about its square,
    /// but the multipliers lag by one iteration.
    double tolerance = 1e-7;
    /// A longer Newton step is damped to this length.
    double maxNewtonStep = 2;
    /// For the first correction of a rough guess.
    int maxIterationsFromGuess = 24;
    /// The number of mesh adaptations after that.
    int remeshRounds = 2;
    /// In mesh adaptation, a variable's amplitude counts as at least this fraction of the largest.
    double minRelativeAmplitude = 1e-2;
    /// It also counts as at least this.
    double minAmplitude = 1e-6;
    /// The weight of the period's logarithm in the inner product.
    double periodWeight = 0.04;
    /// The forward-difference step, as a fraction of the parameter's range. Its error only slows Newton's
    /// method a little.
    double parameterStep = 1e-7;
    /// A mode is stiff on a mesh interval if it decays by more than this many time constants there.
    double stiffDecay = 30;
};
constexpr CollocationOptions collocationOptions;

/// The projector that removes the stiff modes of z, the Jacobian times a mesh interval; empty if it has none.
/// It is (I + sign(z + c I))/2, by Newton's iteration for the matrix sign function (Roberts 1980).
std::optional<Matrix> slowProjectorOf(const Matrix& z) {
    constexpr int maxIterations = 60;
    constexpr double convergence = 1e-10;
    if (!(z.norm() > collocationOptions.stiffDecay))
        return std::nullopt;
    const Matrix identity = Matrix::Identity(z.rows(), z.cols());
    Matrix sign = z + collocationOptions.stiffDecay * identity;
    for (int iteration = 0; iteration < maxIterations; ++iteration) {
        const Matrix change = (inverse(sign) - sign) / 2;
        sign += change;
        if (change.norm() > convergence * sign.norm())
            continue;
        // The trace is the number of slow modes less the number of stiff ones.
        const double slowModes = (sign.trace() + static_cast<double>(z.rows())) / 2;
        const bool hasBoth = slowModes > 0.5 && slowModes < static_cast<double>(z.rows()) - 0.5;
        return hasBoth ? std::optional<Matrix>((identity + sign) / 2) : std::nullopt;
    }
    return std::nullopt;
}

/// The coordinates that can be taken away one at a time, each having no effect on those left, until two
/// remain.
std::vector<int> followersOfAPlane(const System& system) {
    const Model& model = system.model();
    const std::vector<int>& free = system.freeVariables();
    std::vector<int> followers;
    VariableSet left = VariableSet::of(free);
    for (VariableSet before; before != left && model.dynamics.conservationLaws.empty();) {
        before = left;
        for (int k = 0; k < std::ssize(free) && left.size() > 2; ++k) {
            const auto dependsOnIt = [&](int other) {
                return other != free[k] &&
                       model.graph[model.dynamics.rates[other]].variables.contains(free[k]);
            };
            if (left.contains(free[k]) && std::ranges::none_of(left.members(), dependsOnIt)) {
                left.erase(free[k]);
                followers.push_back(k);
            }
        }
    }
    return followers;
}

CollocationPoint shapedLike(const CollocationPoint& point, const Vector& numbers) {
    const Matrix& nodes = point.orbit.nodes;
    return {{point.orbit.mesh, numbers.head(nodes.size()).reshaped(nodes.rows(), nodes.cols())},
            numbers[nodes.size()],
            numbers[nodes.size() + 1]};
}

double boundedExp(double power) {
    constexpr double maxExponent = 300;
    return std::exp(std::clamp(power, -maxExponent, maxExponent));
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
    : field_(field), perturbedField_(field), swept_(swept), weights_(Vector::Ones(field.size())) {}

double Collocation::dot(const CollocationPoint& a, const CollocationPoint& b) const {
    double sum = collocationOptions.periodWeight * a.logPeriod * b.logPeriod + a.fraction * b.fraction;
    for (Eigen::Index node = 0; node < a.orbit.nodes.cols(); ++node)
        sum += a.orbit.quadratureWeightOf(node) *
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
        perturbedField_.setParameter(
            swept_->parameter, swept_->parameterRange.at(point.fraction + collocationOptions.parameterStep));
    }
    field_.setPeriod(std::exp(point.logPeriod));
    perturbedField_.setPeriod(std::exp(point.logPeriod));
    return field_;
}

/// The first shared row is the phase condition, and the second the pseudo-arclength condition.
void Collocation::addInterval(CollocationEquations& equations, const CollocationPoint& point,
                              const CollocationPoint& direction, int interval) {
    static const std::array<PeriodicOrbit::NodeWeights, PeriodicOrbit::nodesPerInterval> byEquation{
        PeriodicOrbit::derivativeWeights(1), PeriodicOrbit::derivativeWeights(2),
        PeriodicOrbit::derivativeWeights(3), PeriodicOrbit::derivativeWeights(4),
        PeriodicOrbit::valueWeights(1)};
    const PeriodicOrbit& orbit = point.orbit;
    const CollocationEquations::Columns& columns = equations.columns;
    const Eigen::Index size = field_.size();
    const Eigen::Index first = Eigen::Index{interval} * PeriodicOrbit::nodesPerInterval;
    const double width = orbit.widthAt(first);
    const bool isAutonomous = field_.coordinates().mapPeriod == 0;
    auto own = equations.ownRows();
    auto shared = equations.sharedRows();
    for (int equation = 0; equation < PeriodicOrbit::nodesPerInterval; ++equation) {
        const Eigen::Index row = equation * size;
        auto rightHandSide = own.col(columns.sides).segment(row, size);
        for (int node = 0; node < PeriodicOrbit::nodesPerInterval; ++node) {
            own.block(row, node == 0 ? columns.start : (node - 1) * size, size, size)
                .diagonal()
                .setConstant(byEquation[equation][node]);
            rightHandSide -= byEquation[equation][node] * orbit.nodes.col(first + node);
        }
        const Eigen::Index node = (first + equation + 1) % orbit.nodes.cols();
        if (equation + 1 == PeriodicOrbit::nodesPerInterval) {
            own.block(row, columns.end, size, size).diagonal().setConstant(-1);
            rightHandSide += orbit.nodes.col(node);
            break;
        }
        const double weight = orbit.quadratureWeightOf(node);
        const Vector& rates = field_.ratesAt(orbit.nodes.col(node).data(), orbit.phaseOf(node));
        const Matrix& jacobian = field_.jacobian();
        shared.row(1).segment(row, size) +=
            weight * direction.orbit.nodes.col(node).cwiseProduct(weights_).transpose();
        if (isAutonomous) {
            shared.row(0).segment(row, size) -=
                weight / width * rightHandSide.cwiseProduct(weights_).transpose();
            own.col(columns.extra).segment(row, size) = -width * rates;
        }
        if (swept_)
            own.col(columns.extra + 1).segment(row, size) =
                width / collocationOptions.parameterStep *
                (rates - perturbedField_.ratesAt(orbit.nodes.col(node).data(), orbit.phaseOf(node)));
        own.block(row, row, size, size) -= width * jacobian;
        rightHandSide += width * rates;
        diagonalIntegrals_ += weight * jacobian.diagonal();
    }
    equations.endInterval();
}

std::optional<CollocationSolution>
Collocation::correct(CollocationPoint guess, const CollocationPoint& direction, int maxIterations) {
    double previous = infinity;
    for (int iteration = 1; iteration <= maxIterations; ++iteration) {
        CollocationEquations equations(fieldAt(guess).size(), guess.orbit.intervals());
        const CollocationEquations::Columns& columns = equations.columns;
        equations.sharedRows()(0, columns.extra) = field_.coordinates().mapPeriod > 0 ? 1 : 0;
        equations.sharedRows().row(1).tail(4) << collocationOptions.periodWeight * direction.logPeriod,
            direction.fraction, 0, 1;
        diagonalIntegrals_.setZero(field_.size());
        for (int interval = 0; interval < guess.orbit.intervals(); ++interval)
            addInterval(equations, guess, direction, interval);
        const Matrix solution = equations.solution();
        if (!solution.allFinite())
            break;
        const CollocationPoint step = shapedLike(guess, solution.col(0));
        const double length =
            std::max((weights_.cwiseSqrt().asDiagonal() * step.orbit.nodes).cwiseAbs().maxCoeff(),
                     solution.col(0).tail(2).cwiseAbs().maxCoeff());
        guess = guess.plus(std::min(1.0, collocationOptions.maxNewtonStep / length), step);
        if (length < collocationOptions.tolerance) {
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
    const bool isAutonomous = fieldAt(point).coordinates().mapPeriod == 0;
    const Eigen::Index size = field_.size();
    result.at = std::move(point);
    // In the plane Liouville's formula is exact, however stiff the cycle. So is the multiplier of each
    // variable that only follows, since the Jacobian is then block triangular.
    if (const std::vector<int> followers =
            isAutonomous ? followersOfAPlane(field_.system()) : std::vector<int>();
        isAutonomous && size - std::ssize(followers) == 2) {
        result.multipliers = {boundedExp(diagonalIntegrals_.sum() - diagonalIntegrals_(followers).sum())};
        for (const int follower : followers)
            result.multipliers.emplace_back(boundedExp(diagonalIntegrals_[follower]));
        std::ranges::sort(result.multipliers, std::greater(), [](Complex value) { return value.real(); });
        return result;
    }
    const PeriodicOrbit& orbit = result.at.orbit;
    Matrix product = Matrix::Identity(size, size);
    double logSize = 0;
    for (int interval = 0; interval < orbit.intervals(); ++interval) {
        const Eigen::Index end =
            (Eigen::Index{interval} + 1) * PeriodicOrbit::nodesPerInterval % orbit.nodes.cols();
        Vector along = field_.ratesAt(orbit.nodes.col(end).data(), orbit.mesh[interval + 1]);
        Matrix& transfer = result.transfers.emplace_back(equations.transferOver(interval));
        // Gauss collocation is not L-stable. It carries a stiff mode along almost undamped, as a false
        // multiplier near 1, and near a saddle that mode's error swamps the direction of the flow.
        const double width = orbit.mesh[interval + 1] - orbit.mesh[interval];
        if (const auto slow = slowProjectorOf(width * field_.jacobian())) {
            transfer = slow->lazyProduct(transfer).eval();
            along = slow->lazyProduct(along).eval();
        }
        along.normalize();
        product = transfer.lazyProduct(product).eval();
        // Projecting out the direction of the flow turns the trivial multiplier into a zero, which cannot
        // disturb the others.
        if (isAutonomous)
            product -= along * along.transpose().lazyProduct(product).eval();
        logSize += std::log(product.norm());
        product.normalize();
    }
    result.multipliers = eigenvaluesOf(product);
    std::ranges::stable_sort(result.multipliers, std::greater(),
                             [](Complex value) { return std::abs(value); });
    result.multipliers.resize(isAutonomous ? size - 1 : size, notANumber);
    // That zero and a small multiplier may come out as a conjugate pair. Half a pair would corrupt the signs
    // of the test functions.
    if (Complex& last = result.multipliers.back(); last.imag() > 0)
        last = last.real();
    for (Complex& multiplier : result.multipliers)
        multiplier *= boundedExp(logSize);
    return result;
}

void Collocation::remesh(CollocationSolution& solution) {
    const Matrix& nodes = solution.at.orbit.nodes;
    const Vector amplitudes = nodes.rowwise().maxCoeff() - nodes.rowwise().minCoeff();
    Vector units = amplitudes.cwiseMax(
        std::max(collocationOptions.minRelativeAmplitude * std::min(amplitudes.maxCoeff(), 1.0),
                 collocationOptions.minAmplitude));
    for (Eigen::Index k = 0; k < units.size(); ++k) {
        const bool isLogarithm = field_.isLogarithm(k);
        units[k] = isLogarithm ? std::min(units[k], 1.0) : units[k];
        weights_[k] =
            std::pow(std::max(1.0, isLogarithm ? amplitudes[k] : nodes.row(k).cwiseAbs().maxCoeff()), -2);
    }
    const Values mesh = solution.at.orbit.adaptedMesh(units, fieldAt(solution.at).breaks());
    solution.at.orbit = solution.at.orbit.on(mesh);
    solution.tangent.orbit = solution.tangent.orbit.on(mesh);
    solution.tangent = normalised(solution.tangent);
}

std::optional<CollocationSolution> Collocation::refine(const CollocationPoint& guess) {
    std::optional<CollocationSolution> solution =
        correct(guess, guess.alongParameter(), collocationOptions.maxIterationsFromGuess);
    for (int round = 0; solution && round < collocationOptions.remeshRounds; ++round) {
        remesh(*solution);
        solution = correct(solution->at, solution->at.alongParameter());
    }
    return solution;
}

} // namespace epiphase
