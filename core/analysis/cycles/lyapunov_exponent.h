#pragma once

#include "core/analysis/equilibria/system.h"
#include "core/solve/integrate.h"

namespace epiphase {

/// The largest Lyapunov exponent of a flow or a map, within the level set of its conservation laws. It is the
/// mean growth rate of a tangent vector that is kept at unit length (Benettin and others 1980). The mean has
/// a smooth weight, so that it converges quickly on a periodic orbit (Das and others 2017).
class LyapunovExponent {
public:
    explicit LyapunovExponent(const System& system);

    /// Along the orbit from a state, at the system's present parameter values. If the solver reaches its step
    /// limit, that part of the orbit is used. NaN if the orbit ends otherwise.
    [[nodiscard]] double along(const System& system, const Vector& state, double duration,
                               const SolverOptions& solverOptions) const;

private:
    [[nodiscard]] double alongFlow(const System& system, Values state, double duration,
                                   const SolverOptions& solverOptions) const;
    [[nodiscard]] double alongMap(const System& system, Values state, int steps) const;

    /// In both, the variables are the model's and then the tangent's.
    OdeSystem withTangent_;
    /// For a flow, the tangent's growth rate. For a map, its image.
    Program growth_;
};

/// The exponent on the attractor that the problem's orbit reaches. `span` is a time in which it shows its
/// behaviour.
double largestLyapunovExponent(const InitialValueProblem& problem, double span);

} // namespace epiphase
