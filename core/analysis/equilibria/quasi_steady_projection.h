#pragma once

#include "core/analysis/equilibria/system.h"

namespace epiphase {

/// A surface in the state space over two chosen variables. Each other variable is where its own rate is
/// zero, or where a conserved total puts it, so the surface passes through every equilibrium. A compartment
/// too slow to reach its balance keeps its population's total instead.
class QuasiSteadyProjection {
public:
    enum class Hidden { None, QuasiSteady, Conserved, ConstantPopulation, Held };
    enum class SlowVariables { KeepPopulationConstant, QuasiSteadyToo };

    /// More hidden variables would need a large solve at every point of the plane, and are held.
    static constexpr int maxQuasiSteady = 10;

    /// Totals, and variables with no balance, are held as they are in `reference`.
    QuasiSteadyProjection(const System& system, int xVariable, int yVariable, Vector reference,
                          SlowVariables slowVariables = SlowVariables::KeepPopulationConstant);

    [[nodiscard]] const std::vector<int>& hiddenVariables() const { return hidden_; }
    [[nodiscard]] Hidden rule() const { return rule_; }
    [[nodiscard]] bool needsIterations() const {
        return (rule_ == Hidden::QuasiSteady || rule_ == Hidden::ConstantPopulation) && !affine_;
    }
    /// Null where the hidden variables have no balance. The result lasts until the next call.
    const double* stateAt(double x, double y);

private:
    void chooseEquations(const System& system);
    void steadyIfOverfull(const System& system, VariableSet population);
    /// Fills the residual, and the matrix with its Jacobian.
    void linearise();
    /// Leaves Newton's step in the residual. False if there is none.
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
