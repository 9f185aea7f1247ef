#include "core/analysis/equilibria/spectrum.h"

#include "core/analysis/equilibria/characteristic_roots.h"

#include <numeric>

namespace epiphase {
namespace {

struct SpectrumOptions {
    /// Only distances below this fraction of the largest entry are tested for being rounding error. Even a
    /// repeated eigenvalue moves less.
    double maxPerturbation = 1e-3;
    /// Caps the estimated relative error of a root. A triple root is known to about a third of the digits.
    double maxRootError = 1e-5;
    /// Multiplies every error bound.
    double safetyFactor = 16;
    /// The error analysis costs up to the fifth power of the size. Beyond this size an eigenvalue is simply
    /// taken as uncertain by the next fraction of the largest.
    int maxSizeForErrors = 32;
    double plainTolerance = 1e-11;
};
constexpr SpectrumOptions spectrumOptions;

constexpr double roundoff = std::numeric_limits<double>::epsilon();

class PseudospectrumTest {
public:
    PseudospectrumTest(const Matrix& jacobian, const Matrix& errors)
        : jacobian_(jacobian), errors_(errors + roundoff * jacobian.cwiseAbs()) {}

    /// Whether z lies in the componentwise pseudospectrum, to first order: some matrix within the error
    /// bounds has z as an eigenvalue. The test is independent of the variables' units, and holds for
    /// defective eigenvalues too.
    [[nodiscard]] bool couldBeEigenvalue(Complex z) const {
        const Matrix sensitivity = shiftedInverse(jacobian_, z).cwiseAbs();
        const double perturbation = sensitivity.transpose().cwiseProduct(errors_).sum() +
                                    roundoff * std::abs(z) * sensitivity.trace();
        return !(spectrumOptions.safetyFactor * perturbation < 1);
    }

    [[nodiscard]] bool isMultipleOfIdentity() const {
        Matrix offDiagonal = jacobian_.cwiseAbs();
        offDiagonal.diagonal().setZero();
        return (offDiagonal.array() <= spectrumOptions.safetyFactor * errors_.array()).all();
    }

    /// Rounding splits a repeated eigenvalue into a cluster, whose mean is accurate.
    void mergeRepeats(std::vector<Complex>& values, double radius) const {
        constexpr double goldenSection = 0.382; // Not the midpoint, where a third eigenvalue may lie.
        std::vector<std::size_t> cluster(values.size());
        std::iota(cluster.begin(), cluster.end(), 0);
        for (std::size_t i = 0; i < values.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
                if (cluster[i] != cluster[j] && std::abs(values[i] - values[j]) <= radius &&
                    couldBeEigenvalue(values[i] + goldenSection * (values[j] - values[i])))
                    std::ranges::replace(cluster, std::size_t{cluster[i]}, std::size_t{cluster[j]});
        std::vector<Complex> sums(values.size());
        for (std::size_t i = 0; i < values.size(); ++i)
            sums[cluster[i]] += values[i];
        for (std::size_t i = 0; i < values.size(); ++i) {
            values[i] = sums[cluster[i]] / static_cast<double>(std::ranges::count(cluster, cluster[i]));
            if (std::abs(values[i].imag()) <= roundoff * radius)
                values[i].imag(0);
        }
    }

    void snapToBoundary(TimeKind time, std::vector<Complex>& values, double radius) const {
        const std::vector<Complex> computed = values;
        for (Complex& value : values) {
            const Complex onBoundary = nearestOnBoundary(time, value);
            const double distance = std::abs(value - onBoundary);
            const bool isNearest = std::ranges::none_of(
                computed, [&](Complex other) { return std::abs(other - onBoundary) < distance; });
            if (distance <= radius && isNearest && couldBeEigenvalue(onBoundary))
                value = onBoundary;
        }
    }

private:
    const Matrix& jacobian_;
    Matrix errors_;
};

/// Keeps the entries within strongly connected components, found by transitive closure (Warshall 1962). The
/// others do not affect the eigenvalues, but they make one that two components share defective, and so cost
/// it half its digits.
Matrix diagonalBlocksOf(const Matrix& jacobian) {
    auto reaches = (jacobian.array() != 0).eval();
    for (Eigen::Index via = 0; via < reaches.rows(); ++via)
        for (Eigen::Index to = 0; to < reaches.cols(); ++to)
            if (reaches(via, to))
                reaches.col(to) = reaches.col(to) || reaches.col(via);
    return jacobian.allFinite() ? Matrix(reaches.transpose().select(jacobian, 0.0)) : jacobian;
}

void snapSmallDistances(TimeKind time, std::vector<Complex>& values) {
    double largest = 0;
    for (const Complex value : values)
        largest = std::max(largest, std::abs(value));
    const double tolerance = spectrumOptions.plainTolerance * largest;
    for (Complex& value : values) {
        value = std::abs(value.imag()) <= tolerance ? value.real() : value;
        value = std::abs(beyondBoundary(time, value)) <= tolerance ? nearestOnBoundary(time, value) : value;
    }
}

/// A delay equation has endlessly many decaying modes, so the leading root says whether it spirals.
Spectrum classifyRoots(std::vector<Complex> roots) {
    Spectrum result{.eigenvalues = std::move(roots), .time = TimeKind::Delay};
    if (result.eigenvalues.empty())
        return result;
    Complex& leading = result.eigenvalues.front();
    // The conjugate of a complex root comes next.
    if (leading.imag() > 0 && std::abs(leading.real()) <= spectrumOptions.plainTolerance * leading.imag()) {
        leading.real(0);
        result.eigenvalues[1].real(0);
    }
    if (leading.real() == 0)
        return result;
    result.stability = leading.real() > 0 ? Stability::Unstable : Stability::Stable;
    const bool isSaddle = leading.real() > 0 && result.eigenvalues.back().real() < 0;
    if (leading.imag() != 0)
        result.kind = EquilibriumKind::Focus;
    else
        result.kind = isSaddle ? EquilibriumKind::Saddle : EquilibriumKind::Node;
    return result;
}

} // namespace

std::vector<Complex> Spectrum::exponents() const {
    std::vector<Complex> result;
    for (const Complex value : eigenvalues)
        if (time != TimeKind::Delay || value.real() == eigenvalues.front().real())
            result.push_back(exponentOf(time, value));
    return result;
}

Spectrum classify(const Matrix& jacobian, const Matrix& errors, bool linearSystem, TimeKind time) {
    Spectrum result{.eigenvalues = eigenvaluesOf(diagonalBlocksOf(jacobian)), .time = time};
    std::vector<Complex>& values = result.eigenvalues;
    if (values.empty())
        return result;
    const PseudospectrumTest pseudospectrum(jacobian, errors);
    if (jacobian.rows() <= spectrumOptions.maxSizeForErrors) {
        const double radius = spectrumOptions.maxPerturbation * jacobian.cwiseAbs().maxCoeff() +
                              spectrumOptions.safetyFactor * errors.maxCoeff();
        pseudospectrum.mergeRepeats(values, radius);
        pseudospectrum.snapToBoundary(time, values, radius);
    } else {
        snapSmallDistances(time, values);
    }
    if (time == TimeKind::Discrete)
        sortByGrowth(time, values);

    const auto any = [&](auto test) { return std::ranges::any_of(values, test); };
    const bool grows = any([time](Complex value) { return beyondBoundary(time, value) > 0; });
    const bool decays = any([time](Complex value) { return beyondBoundary(time, value) < 0; });
    const bool neutral = any([time](Complex value) { return beyondBoundary(time, value) == 0; });
    const bool oscillates = any([](Complex value) { return value.imag() != 0; });
    const bool repeats = any([&](Complex value) { return std::ranges::count(values, value) > 1; });
    using enum EquilibriumKind;
    if (neutral)
        result.kind = grows || decays || result.isSingular() ? NonHyperbolic : Centre;
    else if (grows && decays)
        result.kind = oscillates ? SaddleFocus : Saddle;
    else if (oscillates)
        result.kind = Focus;
    else if (repeats && values.front() == values.back())
        result.kind = pseudospectrum.isMultipleOfIdentity() ? Star : ImproperNode;
    else
        result.kind = Node;

    if (grows)
        result.stability = Stability::Unstable;
    else if (!neutral || (linearSystem && !repeats))
        result.stability = Stability::Stable;
    return result;
}

Matrix linearisationOf(System& system, const Vector& state) {
    Matrix jacobian = system.reduced(system.jacobian(state));
    jacobian.diagonal().array() += stationaryEigenvalue(system.model().dynamics.time).real();
    return jacobian;
}

std::vector<Complex> eigenvaluesAt(System& system, const Vector& equilibrium) {
    const TimeKind time = system.model().dynamics.time;
    if (time == TimeKind::Delay)
        return characteristicRootsAt(system, equilibrium, UnstableRoots::Some);
    std::vector<Complex> values = eigenvaluesOf(linearisationOf(system, equilibrium));
    if (time == TimeKind::Discrete)
        sortByGrowth(time, values);
    return values;
}

Spectrum spectrumAt(System& system, const Vector& equilibrium) {
    const Dynamics& dynamics = system.model().dynamics;
    if (dynamics.time == TimeKind::Delay)
        return classifyRoots(characteristicRootsAt(system, equilibrium, UnstableRoots::All));
    if (system.size() > spectrumOptions.maxSizeForErrors) {
        const Matrix linear = linearisationOf(system, equilibrium);
        return classify(linear, Matrix::Zero(linear.rows(), linear.cols()), dynamics.linear, dynamics.time);
    }
    const Matrix jacobian = system.jacobian(equilibrium);
    Matrix errors = system.jacobianErrors();
    // A double root is known to half the digits, and its Jacobian no better.
    system.residual(equilibrium);
    const Vector residualErrors = system.residualErrors(equilibrium);
    const Matrix sensitivity = inverse(system.residualJacobian(equilibrium)).cwiseAbs();
    for (int k = 0; k < system.size() && sensitivity.allFinite(); ++k) {
        Vector perturbed = equilibrium;
        perturbed[k] += std::min(sensitivity.row(k).dot(residualErrors),
                                 spectrumOptions.maxRootError * std::abs(equilibrium[k]));
        if (const Matrix change = system.jacobian(perturbed) - jacobian; change.allFinite())
            errors += change.cwiseAbs();
    }
    const Matrix reducedErrors =
        Matrix(errors(system.freeVariables(), Eigen::all)).lazyProduct(system.lift().cwiseAbs());
    return classify(linearisationOf(system, equilibrium), reducedErrors, dynamics.linear, dynamics.time);
}

} // namespace epiphase
