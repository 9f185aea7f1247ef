#pragma once

#include "core/base/input_error.h"
#include "core/base/range.h"
#include "core/language/expression/program.h"

namespace epiphase {

struct Parameter {
    std::string name{};
    double value = 0;
    ParameterRange parameterRange{};
    bool stated = false; ///< The text gives its value.
    Position valueAt{};
};

/// A model's names, and programs that evaluate them.
struct Symbols {
    std::vector<std::string> quantities{}; ///< The variables, then the derived quantities.
    std::vector<std::string> constants{};  ///< The parameters, then what is derived from them alone.
    std::vector<Parameter> parameters{};
    std::map<std::string, NodeId> named{}; ///< Every variable, parameter and defined value.
    Program quantityValues{};
    Program quantityRates{}; ///< Time derivatives along a solution.
    Program constantValues{};
};

} // namespace epiphase
