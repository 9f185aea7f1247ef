#include "core/analysis/equilibria/characteristic_roots.h"

#include "core/analysis/equilibria/stability_boundary.h"

#include <numbers>

namespace epiphase {
namespace {

struct CharacteristicRootOptions {
    /// A polynomial of this degree resolves the first four pairs of a scalar equation.
    int usualDegree = 24;
    /// A root of frequency ω needs about ω τ/2 more than this degree. Twice that share is taken, since ω is
    /// an estimate.
    int minDegree = 8;
    /// The most unknowns for the past of all delayed variables together.
    int maxUnknowns = 320;
    int newtonSteps = 8;
    /// Newton's method has converged when its step is below this fraction of the root, or of the system's
    /// rates.
    double tolerance = 1e-13;
    /// An eigenvalue that it moves by more than this fraction is an artefact of the collocation.
    double maxCorrection = 1e-2;
    /// A root below this fraction of the system's rates is zero.
    double zeroTolerance = 1e-10;
    /// Rounding splits a multiple root by up to this fraction of those rates.
    double maxSplit = 1e-3;
    std::size_t furtherRoots = 7;
};
constexpr CharacteristicRootOptions characteristicRootOptions;

/// A root λ on the imaginary axis is an eigenvalue of A₀ + Σ z_k A_k with each |z_k| = 1. A few such matrices
/// give an estimate of the highest frequency at which a root can cross (after Wu and Michiels 2012).
double highestFrequencyOf(const LinearDelaySystem& system) {
    const Matrix& present = system.present;
    double sum = 0;
    for (const auto& [delay, coefficients] : system.delayed) {
        Matrix withImaginaryFactor(2 * present.rows(), 2 * present.cols());
        withImaginaryFactor << present, -coefficients, coefficients, present;
        double highest = 0;
        for (const Matrix& matrix :
             {Matrix(present + coefficients), Matrix(present - coefficients), withImaginaryFactor})
            for (const Complex value : eigenvaluesOf(matrix))
                highest = value.real() > -value.imag() ? std::max(highest, value.imag()) : highest;
        sum += highest;
    }
    return sum;
}

/// Polynomials through the Chebyshev points of [−τ, 0], from 0 downward, in barycentric form (Berrut and
/// Trefethen 2004).
struct ChebyshevGrid {
    ChebyshevGrid(int degree, double length) : points(degree + 1), weights(degree + 1) {
        for (int j = 0; j <= degree; ++j) {
            points[j] = length * (std::cos(j * std::numbers::pi / degree) - 1) / 2;
            weights[j] = (j % 2 == 0 ? 1 : -1) * (j == 0 || j == degree ? 0.5 : 1);
        }
    }

    /// The value at a time is the product of these with the values at the points.
    [[nodiscard]] Vector valueWeights(double time) const {
        if (const auto point = std::ranges::find(points, time); point != points.end())
            return Vector::Unit(points.size(), point - points.begin());
        const Vector terms = weights.array() / (time - points.array());
        return terms / terms.sum();
    }

    [[nodiscard]] Vector derivativeWeights(int point) const {
        Vector terms = weights.array() / weights[point] / (points[point] - points.array());
        terms[point] = 0;
        terms[point] = -terms.sum();
        return terms;
    }

    Vector points;
    Vector weights;
};

/// The unknowns are the present state, and then the past of each variable that is delayed.
Matrix collocatedGenerator(const LinearDelaySystem& system, const std::vector<int>& delayedVariables,
                           int degree) {
    const ChebyshevGrid grid(degree, system.delayed.rbegin()->first);
    const Eigen::Index n = system.present.rows();
    const Eigen::Index size = n + degree * std::ssize(delayedVariables);
    Matrix generator = Matrix::Zero(size, size);
    generator.topLeftCorner(n, n) = system.present;
    for (Eigen::Index past = n; const int variable : delayedVariables) {
        const auto addTo = [&](Eigen::Index row, const Vector& weights) {
            generator(row, variable) += weights[0];
            generator.row(row).segment(past, degree) += weights.tail(degree).transpose();
        };
        for (const auto& [delay, coefficients] : system.delayed)
            for (Eigen::Index row = 0; row < n; ++row)
                addTo(row, coefficients(row, variable) * grid.valueWeights(-delay));
        for (int point = 1; point <= degree; ++point)
            addTo(past + point - 1, grid.derivativeWeights(point));
        past += degree;
    }
    return generator;
}

/// Δ(λ) = λI − A − Σ Bₖ exp(−λτₖ)
Eigen::MatrixXcd characteristicMatrix(const LinearDelaySystem& system, Complex lambda) {
    Eigen::MatrixXcd matrix = -system.present;
    matrix.diagonal().array() += lambda;
    for (const auto& [delay, coefficients] : system.delayed)
        matrix -= std::exp(-lambda * delay) * coefficients;
    return matrix;
}

/// Newton's method on the determinant of the characteristic matrix Δ, whose logarithmic derivative is the
/// trace of Δ⁻¹Δ′.
std::optional<Complex> refinedRoot(const LinearDelaySystem& system, Complex guess, double rate) {
    const auto identity = Eigen::MatrixXcd::Identity(system.present.rows(), system.present.cols());
    const double size = std::abs(guess) + rate;
    Complex root = guess;
    for (int iteration = 0; iteration < characteristicRootOptions.newtonSteps; ++iteration) {
        const Eigen::MatrixXcd matrix = characteristicMatrix(system, root);
        Eigen::MatrixXcd derivative = identity;
        for (const auto& [delay, coefficients] : system.delayed)
            derivative += delay * std::exp(-root * delay) * coefficients;
        if (!matrix.allFinite())
            return std::nullopt;
        const Complex step = 1.0 / complexInverse(matrix).cwiseProduct(derivative.transpose()).sum();
        // The matrix is singular exactly at a root.
        if (!(std::abs(step) > characteristicRootOptions.tolerance * size))
            break;
        root -= step;
        if (std::abs(root - guess) > characteristicRootOptions.maxCorrection * size)
            return std::nullopt;
    }
    return guess.imag() == 0 ? root.real() : root;
}

/// Whether the root is zero, or a part of a multiple zero that rounding has split. The characteristic matrix
/// is then singular halfway to it too, to within the rounding of its terms.
bool isZeroRoot(const LinearDelaySystem& system, Complex root, double rate) {
    if (std::abs(root) <= characteristicRootOptions.zeroTolerance * rate)
        return true;
    if (std::abs(root) > characteristicRootOptions.maxSplit * rate)
        return false;
    constexpr double rounding = 16 * std::numeric_limits<double>::epsilon();
    const Eigen::MatrixXcd matrix = characteristicMatrix(system, root / 2.0);
    Matrix terms = system.present.cwiseAbs();
    for (const auto& [delay, coefficients] : system.delayed)
        terms += coefficients.cwiseAbs();
    return !(rounding * complexInverse(matrix).cwiseAbs().cwiseProduct(terms.transpose()).sum() < 1);
}

std::vector<Complex> rootsOfCollocation(const LinearDelaySystem& system,
                                        const std::vector<int>& delayedVariables, double degree,
                                        double rate) {
    const CharacteristicRootOptions& options = characteristicRootOptions;
    const std::size_t wanted = system.present.rows() + options.furtherRoots;
    std::vector<Complex> roots;
    for (const Complex guess :
         eigenvaluesOf(collocatedGenerator(system, delayedVariables, static_cast<int>(degree)))) {
        if (roots.size() >= wanted && guess.real() < 0)
            break;
        const std::optional<Complex> root =
            guess.imag() < 0 ? std::nullopt : refinedRoot(system, guess, rate);
        if (!root)
            continue;
        roots.push_back(isZeroRoot(system, *root, rate) ? 0 : *root);
        if (guess.imag() > 0)
            roots.push_back(std::conj(roots.back()));
    }
    sortByGrowth(TimeKind::Delay, roots);
    return roots;
}

bool hasUnstableRoot(const std::vector<Complex>& roots) {
    return !roots.empty() && roots.front().real() > 0;
}

/// A size for the roots near the axis, which no unit of a variable changes.
double slowRateOf(const LinearDelaySystem& system, double frequency) {
    double rate = std::max(frequency, system.present.diagonal().cwiseAbs().maxCoeff());
    for (const auto& [delay, coefficients] : system.delayed)
        rate = std::max(rate, coefficients.diagonal().cwiseAbs().maxCoeff());
    const double perDelay = 1 / system.delayed.rbegin()->first;
    return rate > 0 ? std::min(rate, perDelay) : perDelay;
}

} // namespace

LinearDelaySystem linearDelaySystemAt(System& system, const Vector& equilibrium,
                                      const std::vector<int>& kept) {
    const Delays& delays = system.model().dynamics.delays;
    const Evaluator lengths(delays.lengths, system.parameters());
    Matrix columns(system.size(), lengths.size());
    Evaluator(delays.jacobian, system.parameters()).run(equilibrium.data(), system.time(), columns.data());
    LinearDelaySystem linear{system.jacobian(equilibrium)(kept, kept)};
    for (int k = 0; k < lengths.size(); ++k) {
        const auto place = std::ranges::find(kept, delays.variables[k]) - kept.begin();
        const Vector column = columns.col(k)(kept);
        if (!(lengths[k] > 0) || place == std::ssize(kept) || column.isZero(0))
            continue;
        // The Jacobian at a steady state holds the delayed terms too.
        linear.present.col(place) -= column;
        linear.delayed.try_emplace(lengths[k], Matrix::Zero(column.size(), column.size()))
            .first->second.col(place) += column;
    }
    return linear;
}

std::vector<Complex> characteristicRootsOf(const LinearDelaySystem& system, UnstableRoots wanted) {
    const CharacteristicRootOptions& options = characteristicRootOptions;
    VariableSet delayedVariables;
    for (const auto& [delay, coefficients] : system.delayed)
        for (int variable = 0; variable < coefficients.cols(); ++variable)
            if (!coefficients.col(variable).isZero(0))
                delayedVariables.insert(variable);
    if (delayedVariables.empty())
        return eigenvaluesOf(system.present);

    const double frequency = highestFrequencyOf(system);
    const double radians = frequency * system.delayed.rbegin()->first;
    const double affordable = std::max(options.maxUnknowns / delayedVariables.size(), options.minDegree + 2);
    const double degree =
        std::min(std::max<double>(options.usualDegree, options.minDegree + radians), affordable);
    const double rate = slowRateOf(system, frequency);
    if (wanted == UnstableRoots::Some && degree > options.usualDegree)
        if (auto roots = rootsOfCollocation(system, delayedVariables.members(), options.usualDegree, rate);
            hasUnstableRoot(roots))
            return roots;
    const std::vector<Complex> roots = rootsOfCollocation(system, delayedVariables.members(), degree, rate);
    const bool isResolved = degree >= options.minDegree + radians / 2;
    return isResolved || hasUnstableRoot(roots) ? roots : std::vector<Complex>();
}

std::vector<Complex> characteristicRootsAt(System& system, const Vector& equilibrium, UnstableRoots wanted) {
    std::vector<Complex> roots = characteristicRootsOf(
        linearDelaySystemAt(system, equilibrium, system.model().nonCounterVariables()), wanted);
    for (std::size_t law = 0; law < system.model().dynamics.conservationLaws.size() && !roots.empty();
         ++law) {
        const auto zero = std::ranges::min_element(roots, {}, [](Complex root) { return std::abs(root); });
        // Rounding may have split a double root into a complex pair.
        const Complex partner = std::conj(*zero);
        roots.erase(zero);
        std::ranges::replace(roots, partner, Complex(partner.real()));
    }
    return roots;
}

} // namespace epiphase
