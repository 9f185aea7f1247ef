#include "core/model/initial_value_problem.h"

#include "core/model/region.h"

namespace epiphase {

Values initialState(const Model& model, std::span<const double> parameters,
                    const InitialCondition& condition) {
    Evaluator defaults(model.dynamics.initialValues, parameters);
    defaults.run(nullptr);
    Values state = defaults.results();
    for (std::size_t i = 0; i < condition.values.size(); ++i)
        if (!model.dynamics.changedParameters.contains(static_cast<int>(i)))
            state[i] = condition.values[i].value_or(state[i]);
    return state;
}

Values InitialValueProblem::initialState() const {
    return epiphase::initialState(*model, parameters, initialCondition);
}

bool InitialValueProblem::allows(int parameter, double value) const {
    return Region(model->dynamics.limits, withParameter(parameter, value).parameters).contains(nullptr);
}

InitialValueProblem InitialValueProblem::withParameter(int parameter, double value) const {
    InitialValueProblem changed = *this;
    changed.parameters[parameter] = value;
    return changed;
}

Text brokenConstraintOf(const InitialValueProblem& problem) {
    const Dynamics& dynamics = problem.model->dynamics;
    if (const auto* limit = Region(dynamics.limits, problem.parameters).violated(nullptr))
        return limit->wording;
    const auto* bound = Region(dynamics.region, problem.parameters).violated(problem.initialState().data());
    return bound && !bound->assumed ? bound->wording : Text{};
}

} // namespace epiphase
