#pragma once

#include "core/model/model.h"

namespace epiphase {

/// A model's conditions at one set of parameter values.
class Region {
public:
    Region(const Conditions& conditions, std::span<const double> parameters);

    void setParameters(std::span<const double> parameters);
    /// The first condition that fails by more than rounding, or than `slack` times each variable.
    const Conditions::Condition* violated(const double* state, double slack = 0);
    bool contains(const double* state, double slack = 0) { return violated(state, slack) == nullptr; }
    const Evaluator& marginsAt(const double* state);
    /// The range that the linear conditions leave each variable. It may be infinite.
    std::vector<Range> bounds();
    /// Moves a point onto the region by the variables in `movable`, as far as that is possible.
    Values nearestInside(Values state, VariableSet movable);

private:
    [[nodiscard]] int count() const { return margins_.size(); }
    [[nodiscard]] double slope(int condition, int variable) const {
        return gradients_[condition + variable * count()];
    }

    const Conditions* conditions_;
    int size_;
    Evaluator margins_;
    Evaluator gradients_;
    Values errors_;
};

} // namespace epiphase
