#pragma once

#include "core/base/range.h"
#include "core/base/spellings.h"

#include <map>
#include <optional>
#include <string>

namespace epiphase {

enum class SensitivityMethod { Local, Prcc, Sobol };
constexpr Spellings<SensitivityMethod, 3> sensitivityMethods{{"local", "prcc", "sobol"}};

/// The parameters to vary, by name. One without a range goes 25 % to either side of its present value.
using VariedRanges = std::map<std::string, std::optional<Range>>;

struct SensitivitySettings {
    std::string measure{}; ///< If it is empty, R0, or else the peak of the leading quantity.
    SensitivityMethod method = SensitivityMethod::Prcc;
    std::optional<VariedRanges> varied{}; ///< By default, every parameter that has a slider and is not zero.
    int samples = 1000;
    int seed = 1;
    std::string plotted{}; ///< The parameter of the scatter plot. By default, the most influential.

    bool operator==(const SensitivitySettings&) const = default;
};

} // namespace epiphase
