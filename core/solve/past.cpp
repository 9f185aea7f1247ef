#include "core/solve/past.h"

#include "core/model/history.h"

namespace epiphase {

void supplyPast(Evaluator& evaluator, const Model& model, std::span<const double> parameters,
                const Trajectory& orbit, const Trajectory* earlier) {
    if (!evaluator.readsPast())
        return;
    const Trajectory& first = earlier ? *earlier : orbit;
    History history(model, parameters, {first.state(0), first.state(0) + first.size()});
    evaluator.setPast([&orbit, &first, history = std::move(history)](int variable, double time) mutable {
        if (time >= orbit.startTime())
            return orbit.valueAt(variable, time);
        return time >= first.startTime() ? first.valueAt(variable, time) : history(variable, time);
    });
}

} // namespace epiphase
