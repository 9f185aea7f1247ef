#pragma once

#include "core/base/linear_algebra.h"
#include "core/model/initial_value_problem.h"
#include "core/model/region.h"

namespace epiphase {

/// A computed root may lie outside the region by this share of itself.
constexpr double rootError = 1e-11;

/// A model at one set of parameter values, on the level set of a start's conserved totals.
/// Evaluation uses scratch space, so each thread needs its own.
class System {
public:
    enum class ConservedQuantities { Fixed, Free };

    explicit System(const InitialValueProblem& problem,
                    ConservedQuantities conservationLaws = ConservedQuantities::Fixed);

    void setParameter(int index, double value);
    /// The time at which the field is read. At first it is the model's start.
    void setTime(double time) { time_ = time; }

    [[nodiscard]] const Model& model() const { return *model_; }
    [[nodiscard]] int size() const { return model_->size(); }
    [[nodiscard]] double time() const { return time_; }
    [[nodiscard]] const Values& parameters() const { return parameters_; }
    [[nodiscard]] const InitialCondition& initialCondition() const { return initialCondition_; }
    [[nodiscard]] const Vector& start() const { return start_; }
    /// The totals, and for each counter one that holds it at its start, which leaves it out of every
    /// analysis.
    [[nodiscard]] std::span<const ConservationLaw> conservationLaws() const { return conservationLaws_; }
    [[nodiscard]] const ConservationLaw* lawPivotedAt(int variable) const;
    Region& region() { return region_; }
    bool admits(const Vector& state) { return region_.contains(state.data(), rootError); }

    /// What the region leaves each variable; it may be infinite.
    [[nodiscard]] const std::vector<Range>& bounds() const { return bounds_; }
    /// The same made finite, by the size of the start.
    [[nodiscard]] const std::vector<Range>& box() const { return box_; }
    /// The box, padded by so many widths. A counter may go anywhere.
    [[nodiscard]] std::vector<Range> escapeBounds(double padding) const;
    [[nodiscard]] const Vector& scale() const { return scale_; }
    /// Takes the point in, on the sides where the region is open.
    void widenBox(const Vector& state);

    /// In units of the scale, and blind to counters.
    [[nodiscard]] double distance(const Vector& a, const Vector& b) const;

    Vector field(const Vector& state);
    Matrix jacobian(const Vector& state);
    Matrix jacobianErrors();

    /// The field with each total in place of its pivot's equation. Its zeros are the equilibria.
    Vector residual(const Vector& state);
    Matrix residualJacobian(const Vector& state);
    /// Bounds on the rounding error of the last residual().
    Vector residualErrors(const Vector& state);
    bool isRoot(const Vector& state);

    /// Within the level set the pivots follow from the other variables, the free ones.
    [[nodiscard]] const std::vector<int>& freeVariables() const { return free_; }
    /// From a change in the free variables to the change in all.
    [[nodiscard]] const Matrix& lift() const { return lift_; }
    [[nodiscard]] Matrix reduced(const Matrix& full) const;
    [[nodiscard]] Vector ontoLevelSet(Vector state) const;

private:
    void measure();

    ModelPointer model_;
    Values parameters_;
    double time_;
    InitialCondition initialCondition_;
    Vector start_;
    std::vector<ConservationLaw> conservationLaws_;
    std::vector<int> free_;
    Matrix lift_;
    Evaluator field_;
    Evaluator jacobian_;
    Region region_;
    std::vector<Range> bounds_;
    std::vector<Range> box_;
    Vector scale_;
};

/// Exact derivatives by one parameter, compiled when they are wanted.
class ParameterDerivatives {
public:
    ParameterDerivatives(const Model& model, int parameter);

    [[nodiscard]] Vector ofInitialState(const System& system) const;
    [[nodiscard]] Vector ofResidual(const System& system, const Vector& state) const;

private:
    Program rates_;
    Program starts_;
};

/// A point of the Halton sequence in the unit cube: evenly spread, and the same on every run.
Vector haltonPoint(int index, int dimension);
Vector pointInBox(const std::vector<Range>& box, const Vector& fractions);

} // namespace epiphase
