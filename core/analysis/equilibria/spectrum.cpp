#include "core/analysis/equilibria/spectrum.h"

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

    void snapToImaginaryAxis(std::vector<Complex>& values, double radius) const {
        const std::vector<Complex> computed = values;
        for (Complex& value : values) {
            const Complex onAxis{0, value.imag()};
            const double distance = std::abs(value.real());
            const bool isNearest = std::ranges::none_of(
                computed, [&](Complex other) { return std::abs(other - onAxis) < distance; });
            if (distance <= radius && isNearest && couldBeEigenvalue(onAxis))
                value = onAxis;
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

} // namespace

Spectrum classify(const Matrix& jacobian, const Matrix& errors, bool linearSystem) {
    Spectrum result{eigenvaluesOf(diagonalBlocksOf(jacobian))};
    std::vector<Complex>& values = result.eigenvalues;
    if (values.empty())
        return result;
    const PseudospectrumTest pseudospectrum(jacobian, errors);
    const double radius = spectrumOptions.maxPerturbation * jacobian.cwiseAbs().maxCoeff() +
                          spectrumOptions.safetyFactor * errors.maxCoeff();
    pseudospectrum.mergeRepeats(values, radius);
    pseudospectrum.snapToImaginaryAxis(values, radius);

    const auto any = [&](auto test) { return std::ranges::any_of(values, test); };
    const bool grows = any([](Complex value) { return value.real() > 0; });
    const bool decays = any([](Complex value) { return value.real() < 0; });
    const bool neutral = any([](Complex value) { return value.real() == 0; });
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

Spectrum spectrumAt(System& system, const Vector& equilibrium) {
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
    return classify(system.reduced(jacobian), reducedErrors, system.model().dynamics.linear);
}

} // namespace epiphase
