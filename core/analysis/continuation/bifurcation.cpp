#include "core/analysis/continuation/bifurcation.h"

#include <numbers>

namespace epiphase {
namespace {

/// Keeps a direction of zero length from dividing by zero.
constexpr double minLength = 1e-100;
/// A step along the critical mode that shows on which side the region lies.
constexpr double nudge = 1e-6;
/// The relative error of derivatives that are taken by differences.
constexpr double differencingError = 1e-6;
/// A quadratic term that is this small beside the cubic one is zero.
constexpr double vanishingShare = 1e-5;

/// The field's second and third derivatives within the level set, as central differences of the exact
/// Jacobian. It works in units of `scale`, so that one step size suits all variables.
class FisherInformation {
public:
    FisherInformation(System& system, Vector state, const Vector& scale)
        : system_(system), state_(std::move(state)), scale_(scale(system.freeVariables())),
          linear(jacobianAt(Vector::Zero(scale_.size()))) {}

    [[nodiscard]] ComplexVector inVariables(const ComplexVector& mode) const {
        return system_.lift().cast<Complex>().lazyProduct(mode.cwiseProduct(scale_.cast<Complex>()));
    }

    ComplexVector second(const ComplexVector& u, const ComplexVector& v) {
        const auto along = [&](const Vector& direction) -> Eigen::MatrixXcd {
            const double length = step / std::max(direction.norm(), minLength);
            return ((jacobianAt(length * direction) - jacobianAt(-length * direction)) / (2 * length))
                .cast<Complex>();
        };
        return Eigen::MatrixXcd(along(u.real()) + Complex{0, 1} * along(u.imag())).lazyProduct(v);
    }

    /// With u twice and v once.
    ComplexVector third(const ComplexVector& u, const ComplexVector& v) {
        const auto twice = [&](const Vector& direction) -> Eigen::MatrixXcd {
            const auto over = [&](double length) -> Matrix {
                return (jacobianAt(length * direction) - 2 * linear + jacobianAt(-length * direction)) /
                       (length * length);
            };
            // Extrapolation takes out the fifth derivative, which is all that is left at a Bautin point.
            return ((4 * over(step) - over(2 * step)) / 3).cast<Complex>();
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
    static constexpr double step = 1e-4;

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

/// Which half of the crossing branch is the new one: that inside the region, or else that with more
/// infection. An invader can lower the infection, as immune cells do. 0 if the halves are alike.
int sideOfNewBranch(System& system, Vector state, Vector outward, const Vector& scale) {
    for (Vector* vector : {&state, &outward})
        *vector = (vector->cwiseAbs().array() < sliver * scale.array()).select(0, *vector);
    const bool entersAhead = system.admits(state + nudge * outward);
    const bool entersBehind = system.admits(state - nudge * outward);
    if (entersAhead != entersBehind)
        return entersAhead ? 1 : -1;
    const double infection = outward(system.model().epidemiology.declaredInfected()).sum();
    return static_cast<int>(infection > 0) - static_cast<int>(infection < 0);
}

std::optional<Bifurcation::Criticality> criticalityOf(double coefficient, double noise) {
    if (!(std::abs(coefficient) > noise))
        return std::nullopt;
    return coefficient < 0 ? Bifurcation::Criticality::Supercritical : Bifurcation::Criticality::Subcritical;
}

} // namespace

Bifurcation describeBranchPoint(System& system, const Vector& state, const Vector& scale) {
    FisherInformation field(system, state, scale);
    ComplexVector mode = eigenvectorOf(field.linear, 0);
    const int side = sideOfNewBranch(system, state, field.inVariables(mode).real(), scale);
    if (side < 0)
        mode = -mode;

    const Eigen::RowVectorXcd left = field.leftOf(0, mode);
    const ComplexVector bend = field.second(mode, mode);
    const double quadratic = (left * bend).value().real();

    const Eigen::Index n = mode.size();
    Matrix bordered = Matrix::Zero(n + 1, n + 1);
    bordered << field.linear, mode.real(), left.real(), 0;
    Vector forcing = Vector::Zero(n + 1);
    forcing.head(n) = -bend.real();
    const ComplexVector slaved = solve(bordered, forcing).head(n).cast<Complex>();
    const double cubic = (left * (field.third(mode, mode) + 3 * field.second(mode, slaved))).value().real();

    Bifurcation result{
        .type = Bifurcation::Type::Transcritical, .state = state, .mode = field.inVariables(mode)};
    if (std::abs(quadratic) <= vanishingShare * std::abs(cubic)) {
        result.type = Bifurcation::Type::Pitchfork;
        result.criticality = criticalityOf(cubic, 0);
    } else if (side != 0 && std::isfinite(quadratic)) {
        result.direction = quadratic < 0 ? Bifurcation::Direction::Forward : Bifurcation::Direction::Backward;
    }
    return result;
}

std::optional<Bifurcation> describeHopfPoint(System& system, const Vector& state, const Vector& scale) {
    FisherInformation field(system, state, scale);
    const std::vector<Complex> values = eigenvaluesOf(field.linear);
    const auto critical = std::ranges::find_if(
        values, [](Complex value) { return std::abs(value.real()) < differencingError * value.imag(); });
    if (critical == values.end())
        return std::nullopt;
    // The first Lyapunov coefficient, up to a positive factor.
    const double frequency = critical->imag();
    const ComplexVector q = eigenvectorOf(field.linear, *critical);
    const ComplexVector conjugate = q.conjugate();
    const Eigen::RowVectorXcd p = field.leftOf(*critical, q);
    const ComplexVector mean = shiftedInverse(field.linear, 0).lazyProduct(field.second(q, conjugate));
    const ComplexVector harmonic =
        shiftedInverse(field.linear, {0, 2 * frequency}).lazyProduct(field.second(q, q));
    const std::array terms{(p * field.third(q, conjugate)).value(),
                           -2.0 * (p * field.second(q, mean)).value(),
                           -(p * field.second(conjugate, harmonic)).value()};
    const double noise =
        differencingError * (std::abs(terms[0]) + std::abs(terms[1]) + std::abs(terms[2]) + frequency);
    return Bifurcation{.type = Bifurcation::Type::Hopf,
                       .state = state,
                       .criticality = criticalityOf((terms[0] + terms[1] + terms[2]).real(), noise),
                       .period = 2 * std::numbers::pi / frequency,
                       .mode = field.inVariables(q),
                       .lyapunov = differencingError * (terms[0] + terms[1] + terms[2]).real() / noise};
}

Text nameOf(Bifurcation::Type type) {
    switch (type) {
    case Bifurcation::Type::Fold: return Text::tr("fold");
    case Bifurcation::Type::Transcritical: return Text::tr("transcritical");
    case Bifurcation::Type::Pitchfork: return Text::tr("pitchfork");
    case Bifurcation::Type::Hopf: break;
    }
    return Text::pattern("Hopf");
}

Text nameOf(const Bifurcation& bifurcation) {
    const bool supercritical = bifurcation.criticality == Bifurcation::Criticality::Supercritical;
    switch (bifurcation.type) {
    case Bifurcation::Type::Fold: return Text::tr("fold");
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
        return Text::tr("Hopf, degenerate");
    return supercritical ? Text::tr("Hopf, supercritical") : Text::tr("Hopf, subcritical");
}

} // namespace epiphase
