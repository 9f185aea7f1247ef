#pragma once

#include "core/base/spellings.h"

namespace epiphase {

/// An ordinary differential equation, a map, or a delay differential equation.
enum class TimeKind { Continuous, Discrete, Delay };
constexpr Spellings<TimeKind, 3> timeKinds{{"continuous", "discrete", "delay"}};

} // namespace epiphase
