#include "core/analysis/continuation/bifurcation.h"

#include "core/analysis/equilibria/spectrum.h"

#include <numbers>

namespace epiphase {
namespace {

struct NormalFormOptions {
    /// For central differences of the Jacobian, in units of the scale.
    double differenceStep = 1e-4;
    /// A lower bound on a direction's norm, which prevents division by zero.
    double minLength = 1e-100;
    /// The step along the critical eigenvector that tests on which side the region lies.
    double sideStep = 1e-6;
    /// The relative error of the finite differences. A smaller real part or Lyapunov coefficient is zero.
    double differencingError = 1e-6;
    /// A branch point is a pitchfork if the quadratic coefficient is below this fraction of the cubic one.
    double pitchforkRatio = 1e-5;
    /// A component below this fraction of its scale is zero.
    double zeroTolerance = 1e-9;
};
constexpr NormalFormOptions normalFormOptions;

/// The multilinear forms B and C of the vector field's Taylor expansion within the level set, by central
/// differences of the exact Jacobian. They are in units of `scale`, so that one step size suits all
/// variables.
class MultilinearForms {
public:
    MultilinearForms(System& system, Vector state, const Vector& scale)
        : system_(system), state_(std::move(state)), scale_(scale(system.freeVariables())),
          linear(jacobianAt(Vector::Zero(scale_.size()))) {}

    [[nodiscard]] ComplexVector inVariables(const ComplexVector& mode) const {
        return system_.lift().cast<Complex>().lazyProduct(mode.cwiseProduct(scale_.cast<Complex>()));
    }

    /// B(u, v)
    ComplexVector second(const ComplexVector& u, const ComplexVector& v) {
        const auto along = [&](const Vector& direction) -> Eigen::MatrixXcd {
            const double length =
                normalFormOptions.differenceStep / std::max(direction.norm(), normalFormOptions.minLength);
            return ((jacobianAt(length * direction) - jacobianAt(-length * direction)) / (2 * length))
                .cast<Complex>();
        };
        return Eigen::MatrixXcd(along(u.real()) + Complex{0, 1} * along(u.imag())).lazyProduct(v);
    }

    /// C(u, u, v)
    ComplexVector third(const ComplexVector& u, const ComplexVector& v) {
        const auto twice = [&](const Vector& direction) -> Eigen::MatrixXcd {
            const auto secondDifference = [&](double length) -> Matrix {
                return (jacobianAt(length * direction) - 2 * linear + jacobianAt(-length * direction)) /
                       (length * length);
            };
            // Richardson extrapolation removes the fifth-derivative error, which would dominate at a Bautin
            // point.
            return ((4 * secondDifference(normalFormOptions.differenceStep) -
                     secondDifference(2 * normalFormOptions.differenceStep)) /
                    3)
                .cast<Complex>();
        };
        const Eigen::MatrixXcd mixed = twice(u.real() + u.imag()) - twice(u.real() - u.imag());
        return Eigen::MatrixXcd(twice(u.real()) - twice(u.imag()) + Complex{0, 0.5} * mixed).lazyProduct(v);
    }

    /// The left eigenvector, as a row whose product with the right one is 1.
    [[nodiscard]] Eigen::RowVectorXcd leftOf(Complex eigenvalue, const ComplexVector& right) const {
        const Eigen::RowVectorXcd left = eigenvectorOf(linear.transpose(), eigenvalue).transpose();
        return left / (left * right).value();
    }

private:
    Matrix jacobianAt(const Vector& offset) {
        const Matrix jacobian = system_.reduced(
            system_.jacobian(state_ + system_.lift().lazyProduct(offset.cwiseProduct(scale_))));
        return scale_.cwiseInverse().asDiagonal() * jacobian * scale_.asDiagonal();
    }

    System& system_;
    Vector state_;
    Vector scale_;

public:
    const Matrix linear;
};

/// The side of the eigenvector, ±1, on which the relevant half of the crossing branch lies: the half inside
/// the region, or else the one with more infection. The region comes first because an invader, such as immune
/// cells, can lower the infection. 0 if neither test decides.
int sideOfNewBranch(System& system, Vector state, Vector outward, const Vector& scale) {
    for (Vector* vector : {&state, &outward})
        *vector =
            (vector->cwiseAbs().array() < normalFormOptions.zeroTolerance * scale.array()).select(0, *vector);
    const bool entersAhead = system.admits(state + normalFormOptions.sideStep * outward);
    const bool entersBehind = system.admits(state - normalFormOptions.sideStep * outward);
    if (entersAhead != entersBehind)
        return entersAhead ? 1 : -1;
    const Vector infected = outward(system.model().epidemiology.declaredInfected());
    const double noise = normalFormOptions.zeroTolerance * infected.norm();
    return static_cast<int>(infected.sum() > noise) - static_cast<int>(infected.sum() < -noise);
}

std::optional<Bifurcation::Criticality> criticalityOf(double coefficient, double noise) {
    if (!(std::abs(coefficient) > noise))
        return std::nullopt;
    return coefficient < 0 ? Bifurcation::Criticality::Supercritical : Bifurcation::Criticality::Subcritical;
}

std::optional<Bifurcation> describeCriticalPair(System& system, const Vector& state) {
    const Dynamics& dynamics = system.model().dynamics;
    for (const Complex value : eigenvaluesAt(system, state))
        if (const Complex exponent = exponentOf(dynamics.time, value);
            value.imag() > 0 &&
            std::abs(exponent.real()) < normalFormOptions.differencingError * exponent.imag())
            return Bifurcation{.type = dynamics.isMap() ? Bifurcation::Type::NeimarkSacker
                                                        : Bifurcation::Type::Hopf,
                               .state = state,
                               .period = 2 * std::numbers::pi / exponent.imag()};
    return std::nullopt;
}

} // namespace

Bifurcation describeBranchPoint(System& system, const Vector& state, const Vector& scale) {
    // The normal form below assumes a flat level set.
    if (std::ranges::any_of(system.conservationLaws(),
                            [](const ConservationLaw& law) { return law.integrals != nullptr; }))
        return {.type = Bifurcation::Type::Transcritical,
                .state = state,
                .mode = eigenvectorOf(system.residualJacobian(state), 0)};
    MultilinearForms forms(system, state, scale);
    ComplexVector mode = eigenvectorOf(forms.linear, 0);
    const int side = sideOfNewBranch(system, state, forms.inVariables(mode).real(), scale);
    if (side < 0)
        mode = -mode;

    const Eigen::RowVectorXcd left = forms.leftOf(0, mode);
    const ComplexVector quadraticTerm = forms.second(mode, mode);
    const double quadratic = (left * quadraticTerm).value().real();

    const Eigen::Index n = mode.size();
    Matrix bordered = Matrix::Zero(n + 1, n + 1);
    bordered << forms.linear, mode.real(), left.real(), 0;
    Vector rightHandSide = Vector::Zero(n + 1);
    rightHandSide.head(n) = -quadraticTerm.real();
    const ComplexVector manifoldTerm = solve(bordered, rightHandSide).head(n).cast<Complex>();
    const double cubic =
        (left * (forms.third(mode, mode) + 3 * forms.second(mode, manifoldTerm))).value().real();

    Bifurcation result{
        .type = Bifurcation::Type::Transcritical, .state = state, .mode = forms.inVariables(mode)};
    if (std::abs(quadratic) <= normalFormOptions.pitchforkRatio * std::abs(cubic)) {
        result.type = Bifurcation::Type::Pitchfork;
        result.criticality = criticalityOf(cubic, 0);
    } else if (side != 0 && std::isfinite(quadratic)) {
        result.direction = quadratic < 0 ? Bifurcation::Direction::Forward : Bifurcation::Direction::Backward;
    }
    return result;
}

std::optional<Bifurcation> describeHopfPoint(System& system, const Vector& state, const Vector& scale) {
    if (!system.model().dynamics.isFlow())
        return describeCriticalPair(system, state);
    MultilinearForms forms(system, state, scale);
    const std::vector<Complex> values = eigenvaluesOf(forms.linear);
    const auto critical = std::ranges::find_if(values, [](Complex value) {
        return std::abs(value.real()) < normalFormOptions.differencingError * value.imag();
    });
    if (critical == values.end())
        return std::nullopt;
    // The first Lyapunov coefficient, up to a positive factor.
    const double frequency = critical->imag();
    const ComplexVector q = eigenvectorOf(forms.linear, *critical);
    const ComplexVector conjugate = q.conjugate();
    const Eigen::RowVectorXcd p = forms.leftOf(*critical, q);
    const ComplexVector mean = shiftedInverse(forms.linear, 0).lazyProduct(forms.second(q, conjugate));
    const ComplexVector harmonic =
        shiftedInverse(forms.linear, {0, 2 * frequency}).lazyProduct(forms.second(q, q));
    const std::array terms{(p * forms.third(q, conjugate)).value(),
                           -2.0 * (p * forms.second(q, mean)).value(),
                           -(p * forms.second(conjugate, harmonic)).value()};
    const double noise = normalFormOptions.differencingError *
                         (std::abs(terms[0]) + std::abs(terms[1]) + std::abs(terms[2]) + frequency);
    return Bifurcation{.type = Bifurcation::Type::Hopf,
                       .state = state,
                       .criticality = criticalityOf((terms[0] + terms[1] + terms[2]).real(), noise),
                       .period = 2 * std::numbers::pi / frequency,
                       .mode = forms.inVariables(q),
                       .lyapunov = normalFormOptions.differencingError *
                                   (terms[0] + terms[1] + terms[2]).real() / noise};
}

Text nameOf(Bifurcation::Type type) {
    switch (type) {
    case Bifurcation::Type::Fold: return Text::tr("fold");
    case Bifurcation::Type::Transcritical: return Text::tr("transcritical");
    case Bifurcation::Type::Pitchfork: return Text::tr("pitchfork");
    case Bifurcation::Type::PeriodDoubling: return Text::tr("period doubling");
    case Bifurcation::Type::NeimarkSacker: return Text::pattern("Neimark–Sacker");
    case Bifurcation::Type::Hopf: break;
    }
    return Text::pattern("Hopf");
}

Text nameOf(const Bifurcation& bifurcation) {
    const bool supercritical = bifurcation.criticality == Bifurcation::Criticality::Supercritical;
    switch (bifurcation.type) {
    case Bifurcation::Type::Fold:
    case Bifurcation::Type::PeriodDoubling:
    case Bifurcation::Type::NeimarkSacker: return nameOf(bifurcation.type);
    case Bifurcation::Type::Transcritical:
        if (!bifurcation.direction)
            return Text::tr("transcritical");
        return bifurcation.direction == Bifurcation::Direction::Forward ? Text::tr("transcritical, forward")
                                                                        : Text::tr("transcritical, backward");
    case Bifurcation::Type::Pitchfork:
        if (!bifurcation.criticality)
            return Text::tr("pitchfork, degenerate");
        return supercritical ? Text::tr("pitchfork, supercritical") : Text::tr("pitchfork, subcritical");
    case Bifurcation::Type::Hopf: break;
    }
    if (!bifurcation.criticality)
        return bifurcation.mode.size() == 0 ? nameOf(bifurcation.type) : Text::tr("Hopf, degenerate");
    return supercritical ? Text::tr("Hopf, supercritical") : Text::tr("Hopf, subcritical");
}

} // namespace epiphase
