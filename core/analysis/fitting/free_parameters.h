#pragma once

#include "core/base/linear_algebra.h"
#include "core/data/fit_input.h"

namespace epiphase {

/// A parameter or an initial value that is estimated. Its bounds are enforced by a change of variable: the
/// optimiser moves an unbounded coordinate, which is the value's logarithm, logit or asinh. A step of 1 in it
/// is about a factor of e.
struct FreeParameter {
    std::string name{};
    int index = 0;
    bool isInitialValue = false;
    Range bounds{-infinity, infinity};
    double typicalSize = 1; ///< Its order of magnitude, for use where its value is zero or uninformative.
    /// The susceptible compartment that makes up for a change in this initial value, so that the total is
    /// kept.
    std::optional<int> takenFrom{};

    [[nodiscard]] double valueAt(double coordinate) const;
    [[nodiscard]] double slopeAt(double coordinate) const;
    [[nodiscard]] double coordinateOf(double value) const;
    [[nodiscard]] double typicalCoordinate() const;
};

/// The canonical spelling. Throws InputError for a name that is neither a parameter nor an initial value.
std::string fittableName(const Model& model, std::string_view typed);

/// The free parameters of a fit, and the model's constraints on them.
class FreeParameters {
public:
    explicit FreeParameters(const FitInput& input);

    [[nodiscard]] int size() const { return static_cast<int>(list_.size()); }
    [[nodiscard]] const FreeParameter& operator[](int k) const { return list_[k]; }
    /// The coordinates of the initial guess, moved off any bound.
    [[nodiscard]] const Vector& first() const { return first_; }
    [[nodiscard]] InitialValueProblem guessAt(const Vector& point) const;
    /// Whether the user has set that initial value, which then no longer depends on its formula.
    [[nodiscard]] bool isSetByUser(int variable) const;

    /// The scaled margins of the constraints on several free parameters. A margin is negative where its
    /// constraint is violated.
    [[nodiscard]] Vector jointMargins(const Vector& point) const;
    [[nodiscard]] bool hasJointConstraints() const { return !joint_.empty(); }
    /// A nearby point that satisfies the joint constraints, if Newton steps on the most violated one find it.
    [[nodiscard]] std::optional<Vector> feasiblePointNear(Vector point) const;

private:
    struct JointConstraint {
        int condition = 0;
        double scale = 1;
    };

    [[nodiscard]] InitialValueProblem problemWith(const Vector& values) const;
    /// The margins of the constraints on parameters, followed by those of the region at the initial state.
    [[nodiscard]] Vector marginsOf(const InitialValueProblem& guess) const;
    void findSusceptibles();
    void findBounds(const Vector& values);
    void addBound(int k, int condition, const Vector& values);

    ModelPointer model_;
    InitialValueProblem baseProblem_;
    std::vector<FreeParameter> list_;
    std::vector<JointConstraint> joint_;
    Vector first_;
};

/// By central differences, with a column for each coordinate.
Matrix finiteDifferenceJacobian(const std::function<Vector(const Vector&)>& function, const Vector& point);

} // namespace epiphase
