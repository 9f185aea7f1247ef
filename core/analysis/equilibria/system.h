#pragma once

#include "core/base/linear_algebra.h"
#include "core/model/initial_value_problem.h"
#include "core/model/region.h"

namespace epiphase {

/// The relative tolerance by which a computed root may lie outside the region.
constexpr double rootError = 1e-11;

/// A model at fixed parameter values, restricted to the level set of its conservation laws through the
/// initial state. Evaluation uses scratch space, so each thread needs its own.
class System {
public:
    enum class ConservedQuantities { Fixed, Free };

    explicit System(const InitialValueProblem& problem,
                    ConservedQuantities treatment = ConservedQuantities::Fixed);

    void setParameter(int index, double value);
    /// The time at which the vector field is evaluated. The default is the model's initial time.
    void setTime(double time) { time_ = time; }

    [[nodiscard]] const Model& model() const { return *model_; }
    [[nodiscard]] int size() const { return model_->size(); }
    [[nodiscard]] double time() const { return time_; }
    [[nodiscard]] const Values& parameters() const { return parameters_; }
    [[nodiscard]] const InitialCondition& initialCondition() const { return initialCondition_; }
    [[nodiscard]] const Vector& start() const { return initialState_; }
    /// The model's conservation laws, plus one for each counter that fixes it at its initial value and so
    /// excludes it from every analysis.
    [[nodiscard]] std::span<const ConservationLaw> conservationLaws() const { return conservationLaws_; }
    [[nodiscard]] const ConservationLaw* lawPivotedAt(int variable) const;
    Region& region() { return region_; }
    bool admits(const Vector& state) { return region_.contains(state.data(), rootError); }

    /// The region's bounds on each variable; they may be infinite.
    [[nodiscard]] const std::vector<Range>& bounds() const { return bounds_; }
    /// The bounds, with infinite ends replaced by multiples of the size of the initial state.
    [[nodiscard]] const std::vector<Range>& box() const { return box_; }
    /// The box, padded by `padding` times its width. Counters are unbounded.
    [[nodiscard]] std::vector<Range> escapeBounds(double padding) const;
    [[nodiscard]] const Vector& scale() const { return scale_; }
    /// Enlarges the box to contain the state, as far as the region's bounds allow.
    void widenBox(const Vector& state);

    /// The Euclidean distance in units of the scale, ignoring counters.
    [[nodiscard]] double distance(const Vector& a, const Vector& b) const;

    Vector field(const Vector& state);
    Matrix jacobian(const Vector& state);
    /// Bounds on the rounding error of the last jacobian().
    Matrix jacobianErrors();

    /// The vector field, with each conservation law in place of its pivot's equation. Its zeros are the
    /// equilibria.
    Vector residual(const Vector& state);
    Matrix residualJacobian(const Vector& state);
    /// Bounds on the rounding error of the last residual().
    Vector residualErrors(const Vector& state);
    /// Whether the residual is within its rounding error of zero.
    bool isRoot(const Vector& state);

    /// The variables that are not pivots. On the level set they determine the pivots.
    [[nodiscard]] const std::vector<int>& freeVariables() const { return free_; }
    /// Maps a change in the free variables to the change in all variables.
    [[nodiscard]] const Matrix& lift() const { return lift_; }
    /// Restricts a linear map to the level set, in the coordinates of the free variables.
    [[nodiscard]] Matrix reduced(const Matrix& full) const;
    [[nodiscard]] Vector ontoLevelSet(Vector state) const;

private:
    void updateInitialStateAndBox();

    ModelPointer model_;
    Values parameters_;
    double time_;
    InitialCondition initialCondition_;
    Vector initialState_;
    std::vector<ConservationLaw> conservationLaws_;
    Vector initialIntegrals_; ///< By pivot: the integrals of its law over the history.
    std::vector<int> free_;
    Matrix lift_;
    Evaluator field_;
    Evaluator jacobian_;
    Region region_;
    std::vector<Range> bounds_;
    std::vector<Range> box_;
    Vector scale_;
};

/// Exact derivatives with respect to one parameter, compiled on construction.
class ParameterDerivatives {
public:
    ParameterDerivatives(const Model& model, int parameter);

    [[nodiscard]] Vector ofInitialState(const System& system) const;
    [[nodiscard]] Vector ofResidual(const System& system, const Vector& state) const;

private:
    int parameter_;
    Program rates_;
    Program initialValues_;
};

/// A point of the Halton low-discrepancy sequence in the unit cube (Halton 1960), with scrambled digits.
Vector haltonPoint(int index, int dimension);
Vector pointInBox(const std::vector<Range>& box, const Vector& fractions);

} // namespace epiphase
