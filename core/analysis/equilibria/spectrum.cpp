#include "core/analysis/equilibria/spectrum.h"

#include <numeric>

namespace epiphase {
namespace {

/// Rounding moves no eigenvalue by this share of the matrix, even a repeated one.
constexpr double worthTesting = 1e-3;
/// A triple root is known to about a third of the digits.
constexpr double worstRootError = 1e-5;

constexpr double roundoff = std::numeric_limits<double>::epsilon();
constexpr double safety = 16;

class RoundingTest {
public:
    RoundingTest(const Matrix& jacobian, const Matrix& errors)
        : jacobian_(jacobian), errors_(errors + roundoff * jacobian.cwiseAbs()) {}

    /// Whether some matrix within the errors has z as an eigenvalue. The test goes entry by entry, so it is
    /// blind to the variables' units, and it holds for defective eigenvalues too.
    [[nodiscard]] bool couldBeEigenvalue(Complex z) const {
        const Matrix sensitivity = shiftedInverse(jacobian_, z).cwiseAbs();
        const double reach = sensitivity.transpose().cwiseProduct(errors_).sum() +
                             roundoff * std::abs(z) * sensitivity.trace();
        return !(safety * reach < 1);
    }

    [[nodiscard]] bool isMultipleOfIdentity() const {
        Matrix offDiagonal = jacobian_.cwiseAbs();
        offDiagonal.diagonal().setZero();
        return (offDiagonal.array() <= safety * errors_.array()).all();
    }

    /// Rounding splits a repeated eigenvalue, but the mean of the pieces is accurate.
    void mergeRepeats(std::vector<Complex>& values, double near) const {
        std::vector<std::size_t> group(values.size());
        std::iota(group.begin(), group.end(), 0);
        for (std::size_t i = 0; i < values.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
                if (group[i] != group[j] && std::abs(values[i] - values[j]) <= near &&
                    couldBeEigenvalue(values[i] + 0.382 * (values[j] - values[i])))
                    std::ranges::replace(group, std::size_t{group[i]}, std::size_t{group[j]});
        std::vector<Complex> sums(values.size());
        for (std::size_t i = 0; i < values.size(); ++i)
            sums[group[i]] += values[i];
        for (std::size_t i = 0; i < values.size(); ++i) {
            values[i] = sums[group[i]] / static_cast<double>(std::ranges::count(group, group[i]));
            if (std::abs(values[i].imag()) <= roundoff * near)
                values[i].imag(0);
        }
    }

    void snapToImaginaryAxis(std::vector<Complex>& values, double near) const {
        const std::vector<Complex> computed = values;
        for (Complex& value : values) {
            const Complex onAxis{0, value.imag()};
            const double distance = std::abs(value.real());
            const bool isNearest = std::ranges::none_of(
                computed, [&](Complex other) { return std::abs(other - onAxis) < distance; });
            if (distance <= near && isNearest && couldBeEigenvalue(onAxis))
                value = onAxis;
        }
    }

private:
    const Matrix& jacobian_;
    Matrix errors_;
};

} // namespace

Spectrum classify(const Matrix& jacobian, const Matrix& errors, bool linearSystem) {
    Spectrum result{eigenvaluesOf(jacobian)};
    std::vector<Complex>& values = result.eigenvalues;
    if (values.empty())
        return result;
    const RoundingTest rounding(jacobian, errors);
    const double near = worthTesting * jacobian.cwiseAbs().maxCoeff() + safety * errors.maxCoeff();
    rounding.mergeRepeats(values, near);
    rounding.snapToImaginaryAxis(values, near);

    const auto any = [&](auto test) { return std::ranges::any_of(values, test); };
    const bool grows = any([](Complex value) { return value.real() > 0; });
    const bool decays = any([](Complex value) { return value.real() < 0; });
    const bool neutral = any([](Complex value) { return value.real() == 0; });
    const bool turns = any([](Complex value) { return value.imag() != 0; });
    const bool repeats = any([&](Complex value) { return std::ranges::count(values, value) > 1; });
    using enum EquilibriumKind;
    if (neutral)
        result.kind = grows || decays || result.isSingular() ? NonHyperbolic : Centre;
    else if (grows && decays)
        result.kind = turns ? SaddleFocus : Saddle;
    else if (turns)
        result.kind = Focus;
    else if (repeats && values.front() == values.back())
        result.kind = rounding.isMultipleOfIdentity() ? Star : ImproperNode;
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
        Vector moved = equilibrium;
        moved[k] +=
            std::min(sensitivity.row(k).dot(residualErrors), worstRootError * std::abs(equilibrium[k]));
        if (const Matrix change = system.jacobian(moved) - jacobian; change.allFinite())
            errors += change.cwiseAbs();
    }
    const Matrix reducedErrors =
        Matrix(errors(system.freeVariables(), Eigen::all)).lazyProduct(system.lift().cwiseAbs());
    return classify(system.reduced(jacobian), reducedErrors, system.model().dynamics.linear);
}

} // namespace epiphase
