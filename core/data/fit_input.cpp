#include "core/data/fit_input.h"

#include "core/base/numbers.h"

namespace epiphase {

std::string initialValueName(const Model& model, int variable) {
    return model.symbols.quantities[variable] + "(" + exactNumber(model.dynamics.startTime) + ")";
}

std::vector<std::string> fittableNames(const Model& model) {
    std::vector<std::string> names = model.parameterNames();
    for (int i = 0; i < model.size(); ++i)
        if (!model.dynamics.changedParameters.contains(i))
            names.push_back(initialValueName(model, i));
    return names;
}

} // namespace epiphase
