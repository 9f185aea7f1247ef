#pragma once

#include "core/base/text.h"
#include "core/language/expression/program.h"

#include <algorithm>
#include <optional>

namespace epiphase {

struct Declarations;
struct Model;
class Resolver;

/// Minimise the integral of the running cost over the time span, plus the terminal cost, by choosing some
/// parameters as bounded functions of time.
struct ControlProblem {
    struct Control {
        int parameter = 0;
        NodeId low = 0;
        NodeId high = 0;
    };

    std::vector<Control> controls{};
    NodeId runningCost = 0;
    NodeId terminalCost = 0;

    [[nodiscard]] bool hasControl(int parameter) const {
        return std::ranges::count(controls, parameter, &Control::parameter) > 0;
    }
};

/// None unless the text has both a control and a cost. With only one of them the model gets a notice.
std::optional<ControlProblem> resolveControlProblem(const Declarations& declarations, Model& model,
                                                    Resolver& resolver);

/// Empty if the model has a problem that can be solved.
Text whyNoOptimalControl(const Model& model);

} // namespace epiphase
