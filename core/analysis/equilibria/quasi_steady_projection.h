#pragma once

#include "core/analysis/equilibria/system.h"

namespace epiphase {

/// Reduces the model to two chosen variables by the quasi-steady-state approximation (Segel and Slemrod
/// 1989). Each hidden variable is determined by setting its derivative to zero or by a conservation law, so
/// the surface passes through every equilibrium. As a heuristic of our own, a compartment too slow to reach
/// its quasi-steady state is determined by a constant population size instead.
class QuasiSteadyProjection {
public:
    enum class Hidden { None, QuasiSteady, Conserved, ConstantPopulation, Held };
    enum class SlowVariables { KeepPopulationConstant, QuasiSteadyToo };

    /// With more hidden variables the solve at every point of the plane is too costly, and they are held
    /// constant.
    static constexpr int maxQuasiSteady = 10;

    /// Conserved quantities, and variables with no quasi-steady state, keep their values in `reference`.
    QuasiSteadyProjection(const System& system, int xVariable, int yVariable, Vector reference,
                          SlowVariables slowVariables = SlowVariables::KeepPopulationConstant);

    [[nodiscard]] const std::vector<int>& hiddenVariables() const { return hidden_; }
    [[nodiscard]] Hidden rule() const { return rule_; }
    [[nodiscard]] bool needsIterations() const {
        return (rule_ == Hidden::QuasiSteady || rule_ == Hidden::ConstantPopulation) && !affine_;
    }
    /// Null where the hidden variables have no quasi-steady state. The result is valid until the next call.
    const double* stateAt(double x, double y);

private:
    void chooseEquations(const System& system);
    void keepPopulationConstantIfExceeded(const System& system, VariableSet population);
    /// Fills the residual, and the matrix with its Jacobian.
    void linearise();
    /// Overwrites the residual with the Newton step. False if the linear system has no solution.
    bool findStep();
    bool solveHidden();

    const Model& model_;
    int x_;
    int y_;
    Vector reference_;
    Vector state_;
    Vector scale_;
    std::vector<int> hidden_;
    Hidden rule_ = Hidden::None;
    std::vector<std::optional<Vector>> laws_; ///< By hidden variable: weights that replace its equation.
    bool affine_ = true;
    std::shared_ptr<const Program> program_;
    std::optional<Evaluator> equations_;
    Vector residual_;
    Matrix matrix_;
};

} // namespace epiphase
