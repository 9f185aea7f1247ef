#pragma once

#include "core/model/model.h"

namespace epiphase {

/// The set on which a model's inequalities hold, at one set of parameter values.
class Region {
public:
    Region(const Conditions& conditions, std::span<const double> parameters);

    void setParameters(std::span<const double> parameters);
    /// The first condition that is violated by more than its rounding error, and by more than a relative
    /// error of `relativeTolerance` in the variables would explain. Null if there is none.
    const Conditions::Condition* violated(const double* state, double relativeTolerance = 0);
    bool contains(const double* state, double relativeTolerance = 0) {
        return violated(state, relativeTolerance) == nullptr;
    }
    const Evaluator& marginsAt(const double* state);
    /// Bounds on each variable, which may be infinite, by interval propagation through the affine conditions.
    std::vector<Range> bounds();
    /// Moves a point into the region as far as possible, changing only the variables in `movable`. It
    /// projects cyclically onto each violated condition's linearisation (the relaxation method of Agmon 1954,
    /// and Motzkin and Schoenberg 1954), so the result need not be the nearest point.
    Values nearestInside(Values state, VariableSet movable);

private:
    [[nodiscard]] int count() const { return margins_.size(); }
    [[nodiscard]] double gradient(int condition, int variable) const {
        return gradients_[condition + variable * count()];
    }

    const Conditions* conditions_;
    int size_;
    Evaluator margins_;
    Evaluator gradients_;
    Values errors_;
};

} // namespace epiphase
