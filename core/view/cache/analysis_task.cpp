#include "core/view/cache/analysis_task.h"

#include <typeinfo>

namespace epiphase {

AnalysisResult<AnyResult> AnalysisTask::run(const TaskControl& control) const {
    AnalysisResult<AnyResult> outcome;
    outcome.failure = anyFailureOf([&] { outcome.value = compute(control); }).value_or(Text{});
    return outcome;
}

bool AnalysisTask::hasSamePurpose(const AnalysisTask& other) const {
    return typeid(*this) == typeid(other) && requester_ == other.requester_;
}

} // namespace epiphase
