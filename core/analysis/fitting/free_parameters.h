#pragma once

#include "core/base/linear_algebra.h"
#include "core/data/fit_input.h"

namespace epiphase {

/// A parameter or a start that the fit may change. The search moves a coordinate that keeps it within its
/// bounds, and in which a step of 1 is about a factor of e.
struct FreeParameter {
    std::string name{};
    int index = 0;
    bool isInitialValue = false;
    Range bounds{-infinity, infinity};
    double usual = 1; ///< Its size, where its own value does not tell.

    [[nodiscard]] double valueAt(double coordinate) const;
    [[nodiscard]] double slopeAt(double coordinate) const;
    [[nodiscard]] double coordinateOf(double value) const;
    [[nodiscard]] double typicalCoordinate() const;
};

/// As the scene spells it. Refuses a name that is no parameter and no start.
std::string fittableName(const Model& model, std::string_view typed);

/// The free values of a scene, and the model's limits on them.
class FreeParameters {
public:
    explicit FreeParameters(const FitInput& input);

    [[nodiscard]] int size() const { return static_cast<int>(list_.size()); }
    [[nodiscard]] const FreeParameter& operator[](int k) const { return list_[k]; }
    /// The scene's own values, moved off any bound.
    [[nodiscard]] const Vector& first() const { return first_; }
    [[nodiscard]] InitialValueProblem guessAt(const Vector& point) const;

    /// Of the limits that tie several values together. Each is negative where its limit is broken.
    [[nodiscard]] Vector jointMargins(const Vector& point) const;
    [[nodiscard]] bool hasJointLimits() const { return !joint_.empty(); }
    /// A point nearby that keeps those too, if one is found.
    [[nodiscard]] std::optional<Vector> withinLimits(Vector point) const;

private:
    struct JointLimit {
        int condition = 0;
        double scale = 1;
    };

    [[nodiscard]] InitialValueProblem guessOf(const Vector& values) const;
    /// Of the model's limits, then of its region at the start.
    [[nodiscard]] Vector marginsOf(const InitialValueProblem& guess) const;
    void findBounds(const Vector& values);
    void bound(int k, int condition, const Vector& values);

    ModelPointer model_;
    InitialValueProblem own_;
    std::vector<FreeParameter> list_;
    std::vector<JointLimit> joint_;
    Vector first_;
};

/// By central differences, for what is cheap and has no formula. A column for each coordinate.
Matrix finiteDifferenceJacobian(const std::function<Vector(const Vector&)>& function, const Vector& point);

} // namespace epiphase
