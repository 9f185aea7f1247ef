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

const Conditions::Condition* Region::violated(const double* state, double slack) {
    margins_.run(state);
    for (int k = 0; k < count(); ++k) {
        const Conditions::Condition& condition = conditions_->list[k];
        if (condition.strict ? margins_[k] > 0 : margins_[k] >= 0)
            continue;
        margins_.roundingErrors(errors_.data());
        const double allowance = errors_[k] * std::max(4.0, slack / std::numeric_limits<double>::epsilon());
        if (condition.strict || !(margins_[k] >= -allowance))
            return &condition;
    }
    return nullptr;
}

std::vector<Range> Region::bounds() {
    std::vector<Range> box(size_, {-infinity, infinity});
    margins_.run(nullptr);
    gradients_.run(nullptr);
    for (int pass = 0; pass < 3 * count(); ++pass) {
        const int k = pass % count();
        for (int i = 0; conditions_->list[k].affine && i < size_; ++i) {
            if (slope(k, i) == 0)
                continue;
            double room = margins_[k];
            for (int j = 0; j < size_; ++j)
                if (j != i && slope(k, j) != 0)
                    room += slope(k, j) * (slope(k, j) > 0 ? box[j].high : box[j].low);
            if (slope(k, i) > 0)
                box[i].low = std::max(box[i].low, 0 - room / slope(k, i));
            else
                box[i].high = std::min(box[i].high, 0 - room / slope(k, i));
        }
    }
    return box;
}

Values Region::nearestInside(Values state, VariableSet movable) {
    constexpr int rounds = 200;
    const std::vector<Range> box = bounds();
    for (int round = 0; round < rounds * count() && !contains(state.data()); ++round) {
        const int k = round % count();
        gradients_.run(state.data());
        double squaredLength = 0;
        for (int i = 0; i < size_; ++i)
            squaredLength += movable.contains(i) ? slope(k, i) * slope(k, i) : 0;
        for (int i = 0; margins_[k] < 0 && squaredLength > 0 && i < size_; ++i)
            if (movable.contains(i))
                state[i] = box[i].clamp(state[i] - margins_[k] * slope(k, i) / squaredLength);
    }
    return state;
}

} // namespace epiphase
