#pragma once

#include "core/base/linear_algebra.h"
#include "core/model/initial_value_problem.h"
#include "core/solve/integrate.h"

namespace epiphase {

class System;

/// A measure such as peak(I)/final(R), compiled so that it can be found at many parameter values.
class CompiledMeasure {
public:
    /// One of the results that the formula uses.
    struct Operand {
        enum class Kind { R0, Infections, Start, Final, Peak, PeakTime, Equilibrium };
        Kind kind = Kind::R0;
        int quantity = 0;
    };

    /// Throws InputError if the text is no measure, or needs a search that is too slow to repeat.
    CompiledMeasure(const Model& model, std::string_view text);

    /// NaN if the solution fails, or a result does not exist.
    [[nodiscard]] double valueFor(const InitialValueProblem& problem, double endTime,
                                  const SolverOptions& options) const;
    [[nodiscard]] Values operandsFor(const InitialValueProblem& problem, double endTime,
                                     const SolverOptions& options) const;
    /// By the chain rule, from the operands' values and their derivatives by the parameter.
    [[nodiscard]] double slopeFrom(const Values& parameters, int parameter, const Values& values,
                                   const Values& slopes) const;

    [[nodiscard]] const std::vector<Operand>& operands() const { return operands_; }
    /// Whether a peak that it uses lies at the end time, so that it depends on the time span.
    [[nodiscard]] bool peaksAtEnd(const InitialValueProblem& problem, double endTime) const;
    /// Whether it depends on the time span.
    [[nodiscard]] bool needsOrbit() const;

private:
    NodeId resolve(const Model& model, const Syntax& formula);
    NodeId addOperand(const Model& model, const Syntax& formula);

    Graph graph_;
    std::vector<Operand> operands_; ///< They are the variables of the formula.
    NodeId formula_ = 0;
    Program program_;
};

/// The time at which an operand is read from the orbit.
double timeOfReading(const CompiledMeasure::Operand& operand, const System& system, const Trajectory& orbit);
/// The stable equilibrium. If there are several, the orbit is continued until it nears one, and there is none
/// if it never does. If none is stable, it is the one with most infection.
std::optional<Vector> equilibriumAfter(System& system, const Trajectory& orbit);

} // namespace epiphase
