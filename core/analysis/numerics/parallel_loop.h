#pragma once

#include "core/analysis/numerics/task_control.h"

namespace epiphase {

/// Calls the body for each index below `count`, in no fixed order, until it is cancelled. Only the calling
/// thread reports progress.
void forEachInParallel(int count, int threads, const TaskControl& control,
                       const std::function<void(int)>& body);
/// The threads that the machine can run at once.
int availableThreads();

} // namespace epiphase
