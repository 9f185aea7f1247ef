#include "core/model/region.h"

namespace epiphase {

Region::Region(const Conditions& conditions, std::span<const double> parameters)
    : conditions_(&conditions), size_(conditions.margins.variableCount),
      margins_(conditions.margins, parameters), gradients_(conditions.gradients, parameters),
      errors_(conditions.list.size()) {}

void Region::setParameters(std::span<const double> parameters) {
    margins_.setParameters(parameters);
    gradients_.setParameters(parameters);
}

const Evaluator& Region::marginsAt(const double* state) {
    margins_.run(state);
    return margins_;
}

const Conditions::Condition* Region::violated(const double* state, double relativeTolerance) {
    margins_.run(state);
    for (int k = 0; k < count(); ++k) {
        const Conditions::Condition& condition = conditions_->list[k];
        if (condition.strict ? margins_[k] > 0 : margins_[k] >= 0)
            continue;
        margins_.roundingErrors(errors_.data());
        constexpr double safetyFactor = 4;
        const double allowance =
            errors_[k] * std::max(safetyFactor, relativeTolerance / std::numeric_limits<double>::epsilon());
        if (condition.strict || !(margins_[k] >= -allowance))
            return &condition;
    }
    return nullptr;
}

std::vector<Range> Region::bounds() {
    std::vector<Range> box(size_, {-infinity, infinity});
    margins_.run(nullptr);
    gradients_.run(nullptr);
    constexpr int sweeps = 3;
    for (int pass = 0; pass < sweeps * count(); ++pass) {
        const int k = pass % count();
        for (int i = 0; conditions_->list[k].affine && i < size_; ++i) {
            if (gradient(k, i) == 0)
                continue;
            double largestMargin = margins_[k];
            for (int j = 0; j < size_; ++j)
                if (j != i && gradient(k, j) != 0)
                    largestMargin += gradient(k, j) * (gradient(k, j) > 0 ? box[j].high : box[j].low);
            if (gradient(k, i) > 0)
                box[i].low = std::max(box[i].low, 0 - largestMargin / gradient(k, i));
            else
                box[i].high = std::min(box[i].high, 0 - largestMargin / gradient(k, i));
        }
    }
    return box;
}

Values Region::nearestInside(Values state, VariableSet movable) {
    constexpr int maxSweeps = 200;
    const std::vector<Range> box = bounds();
    for (int iteration = 0; iteration < maxSweeps * count() && !contains(state.data()); ++iteration) {
        const int k = iteration % count();
        gradients_.run(state.data());
        double squaredLength = 0;
        for (int i = 0; i < size_; ++i)
            squaredLength += movable.contains(i) ? gradient(k, i) * gradient(k, i) : 0;
        for (int i = 0; margins_[k] < 0 && squaredLength > 0 && i < size_; ++i)
            if (movable.contains(i))
                state[i] = box[i].clamp(state[i] - margins_[k] * gradient(k, i) / squaredLength);
    }
    return state;
}

} // namespace epiphase
