#pragma once

#include "core/model/resolver.h"

namespace epiphase {

/// The formula of each variable that has a history.
std::map<int, NodeId> resolveHistory(const Declarations& declarations, Model& model, Resolver& resolver);
Delays compileDelays(Model& model, const std::map<int, NodeId>& history);

} // namespace epiphase
