#include "core/analysis/equilibria/planar_linear_system.h"

#include "core/analysis/equilibria/system.h"

#include <numbers>

namespace epiphase {
namespace {

struct LinearOrbitOptions {
    /// The orbit is followed for this many time constants of the slower mode, and at most this many turns.
    double timeConstants = 6;
    double turns = 4;
    int samples = 240;
    /// Eigenvalues this close, relatively, are one repeated eigenvalue.
    double repeated = 1e-6;
};
constexpr LinearOrbitOptions linearOrbitOptions;

Vector traceAndDeterminantAt(const ModelSetup& setup, const Vector& parameters) {
    InitialValueProblem problem = setup.problem();
    problem.parameters = toValues(parameters);
    System system(problem);
    const Matrix jacobian = system.reduced(system.jacobian(system.start()));
    return Eigen::Vector2d(jacobian.trace(), determinantOf(jacobian));
}

} // namespace

std::vector<Vector> linearOrbitThrough(const Matrix& jacobian, const Vector& start) {
    const LinearOrbitOptions& options = linearOrbitOptions;
    const std::vector<Complex> values = eigenvaluesOf(jacobian);
    const double fast = values.empty() ? 0 : std::max(std::abs(values[0]), std::abs(values[1]));
    if (!(fast > 0))
        return {};
    const double slow =
        std::max(std::min(std::abs(values[0].real()), std::abs(values[1].real())), options.repeated * fast);
    const bool turns = values[0].imag() != 0;
    const double longestTurning = (values[0].real() == 0 ? 0.5 : options.turns) * 2 * std::numbers::pi / fast;
    const double duration = std::min(options.timeConstants / slow, turns ? longestTurning : infinity);
    const ComplexVector own = start.cast<Complex>();
    const ComplexVector moved = jacobian.lazyProduct(start).cast<Complex>();
    std::vector<Vector> points;
    for (int k = -options.samples; k <= options.samples; ++k) {
        const double fraction = static_cast<double>(k) / options.samples;
        // With two time scales the samples crowd near the start, where the fast mode acts.
        const double time =
            turns ? fraction * duration : std::sinh(fraction * std::asinh(fast * duration)) / fast;
        const Complex first = std::exp(values[0] * time);
        const Complex second = std::exp(values[1] * time);
        // Sylvester's formula, or its limit for a repeated eigenvalue.
        if (std::abs(values[0] - values[1]) > options.repeated * fast)
            points.emplace_back(((first * (moved - values[1] * own) - second * (moved - values[0] * own)) /
                                 (values[0] - values[1]))
                                    .real());
        else
            points.emplace_back((first * (own + time * (moved - values[0] * own))).real());
    }
    return points;
}

bool canSetTraceAndDeterminant(const Model& model) {
    return model.dynamics.isFlow() && model.dynamics.linear && model.dynamics.ode.autonomous &&
           model.dimension() == 2 && !model.symbols.parameters.empty();
}

Values parametersWith(double trace, double determinant, const ModelSetup& setup) {
    constexpr int iterations = 12;
    constexpr double differenceStep = 1e-7;
    Vector parameters = toVector(setup.runSettings.parameters);
    Vector units(parameters.size());
    for (Eigen::Index k = 0; k < units.size(); ++k)
        units[k] = setup.parameterRanges[k].range.width();
    for (int iteration = 0; iteration < iterations; ++iteration) {
        const Vector present = traceAndDeterminantAt(setup, parameters);
        Matrix slopes(2, parameters.size());
        for (Eigen::Index k = 0; k < parameters.size(); ++k) {
            const Vector moved = parameters + differenceStep * units[k] * Vector::Unit(parameters.size(), k);
            slopes.col(k) = (traceAndDeterminantAt(setup, moved) - present) / differenceStep;
        }
        const Vector step = solve(slopes, Eigen::Vector2d(trace, determinant) - present);
        if (!step.allFinite())
            break;
        parameters += step.cwiseProduct(units) / std::max(1.0, step.norm());
    }
    return toValues(parameters);
}

} // namespace epiphase
