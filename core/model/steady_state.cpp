#include "core/model/steady_state.h"

#include "core/base/range.h"

namespace epiphase {
namespace {

struct PseudoTransientOptions {
    int maxSteps = 300;
    /// An eigenvalue is neutral if its modulus is at most this fraction of the largest.
    double neutralTolerance = 1e-11;
    /// The iteration has converged when no variable changes by more than this fraction of itself.
    double stepTolerance = 1e-11;
    /// A variable is set to zero when it falls below this fraction of its own peak.
    double zeroTolerance = 1e-18;
    /// The time step grows by this factor at each iteration, and shrinks by its square on rejection.
    double timeStepFactor = 8;
    /// The longest time step, in units of the slowest time scale.
    double maxTimeStep = 1e12;
    /// The same limit if there is a neutral direction that no conservation law fixes. Rounding errors in the
    /// rates accumulate along it in proportion to the time step.
    double maxNeutralTimeStep = 1e3;
    /// The longest time step, in units of the time scale of the fastest growing mode.
    double maxUnstableTimeStep = 0.5;
    /// A step that makes a positive variable negative is rejected, unless it is at most this long in units
    /// of the fastest time scale.
    double minTimeStep = 1e-3;
    /// An unstable steady state is perturbed along its leading eigenvector by this fraction of its size.
    double perturbation = 1e-3;
    int maxPerturbations = 2;
};
constexpr PseudoTransientOptions pseudoTransientOptions;

/// A summary of the shifted eigenvalues: the largest positive real part, the extreme moduli, and the number
/// that are neutral.
struct SpectralRates {
    double growth = 0;
    double fastest = 0;
    double slowest = infinity;
    int neutral = 0;
};

SpectralRates spectralRatesOf(const std::vector<Complex>& eigenvalues, double shift) {
    SpectralRates spectrum;
    for (const Complex value : eigenvalues)
        spectrum.fastest = std::max({spectrum.fastest, std::abs(value), std::abs(value - shift)});
    for (const Complex value : eigenvalues) {
        if (std::abs(value - shift) <= pseudoTransientOptions.neutralTolerance * spectrum.fastest) {
            ++spectrum.neutral;
            continue;
        }
        spectrum.slowest = std::min(spectrum.slowest, std::abs(value - shift));
        spectrum.growth = std::max(spectrum.growth, value.real() - shift);
    }
    return spectrum;
}

} // namespace

std::optional<SteadyState> findSteadyState(const SteadyStateProblem& system, const Vector& initial) {
    const PseudoTransientOptions& options = pseudoTransientOptions;
    SteadyState result{initial};
    Vector& state = result.state;
    Vector peak = initial.cwiseAbs();
    double timeStep = 0;
    for (int iteration = 0, perturbations = 0; iteration < options.maxSteps; ++iteration) {
        const Matrix jacobian = system.jacobian(state);
        const std::vector<Complex> eigenvalues = eigenvaluesOf(jacobian);
        if (eigenvalues.empty())
            return std::nullopt;
        const double shift = system.homogeneous ? eigenvalues.front().real() : 0;
        const SpectralRates spectrum = spectralRatesOf(eigenvalues, shift);
        result.growth = std::abs(shift) > options.neutralTolerance * spectrum.fastest ? shift : 0;
        Vector residual = system.rates(state) - shift * state;
        if (std::isinf(spectrum.slowest))
            return system.homogeneous || residual.isZero(0) ? std::optional(result) : std::nullopt;

        const bool hasFreeNeutralMode = spectrum.neutral > std::ssize(system.conservationLaws);
        const double longestTimeStep =
            (hasFreeNeutralMode ? options.maxNeutralTimeStep : options.maxTimeStep) / spectrum.slowest;
        timeStep = std::min(timeStep > 0 ? options.timeStepFactor * timeStep : 1 / spectrum.fastest,
                            longestTimeStep);
        timeStep = spectrum.growth > 0 ? std::min(timeStep, options.maxUnstableTimeStep / spectrum.growth)
                                       : timeStep;
        Matrix iterationMatrix = -jacobian;
        iterationMatrix.diagonal().array() += shift + 1 / timeStep;
        for (const auto& [row, weights] : system.conservationLaws) {
            iterationMatrix.row(row) = weights.transpose();
            residual[row] = weights.dot(initial - state);
        }
        const Vector step = solve(iterationMatrix, residual);
        if (!step.allFinite())
            return std::nullopt;
        const bool turnsNegative =
            ((state + step).array() < -options.stepTolerance * peak.array() && state.array() > 0).any();
        if (turnsNegative && timeStep * spectrum.fastest > options.minTimeStep) {
            timeStep /= options.timeStepFactor * options.timeStepFactor;
            continue;
        }
        state += step;
        peak = peak.cwiseMax(state.cwiseAbs());
        state = (state.cwiseAbs().array() < options.zeroTolerance * peak.array()).select(0, state);
        if (!(step.cwiseAbs().array() <= options.stepTolerance * state.cwiseAbs().array()).all())
            continue;
        if (spectrum.growth == 0 && (timeStep * spectrum.slowest >= 1 || step.isZero(0)))
            return result;
        if (spectrum.growth == 0)
            continue;
        if (++perturbations > options.maxPerturbations)
            return std::nullopt;
        const Vector unstableDirection = eigenvectorOf(jacobian, eigenvalues.front()).real();
        state =
            (state + options.perturbation * std::max(state.cwiseAbs().maxCoeff(), 1.0) * unstableDirection)
                .cwiseAbs();
    }
    return std::nullopt;
}

} // namespace epiphase
