#include "core/analysis/sensitivity/sensitivity_input.h"

#include "core/base/capacity.h"
#include "core/model/varied_ranges.h"

namespace epiphase {

InitialValueProblem SensitivityInput::problemAt(std::span<const double> fractions) const {
    InitialValueProblem sample = problem;
    for (std::size_t k = 0; k < varied.size(); ++k)
        sample.parameters[varied[k].parameter] = varied[k].range.at(fractions[k]);
    return sample;
}

SensitivityInput sensitivityInputOf(const ModelSetup& setup, const SensitivitySettings& settings) {
    SensitivityInput input{
        setup.problem(),  setup.endTime, measureOf(*setup.model, settings), {}, settings.method,
        settings.samples, settings.seed};
    const VariedRanges varied = variedIn(input.problem, settings);
    const bool isLocal = settings.method == SensitivityMethod::Local;
    if (!isLocal && std::ssize(varied) > capacity::variedParameters)
        throw InputError(Text::tr("At most %1 parameters can be varied together. Choose some.")
                             .arg(capacity::variedParameters));
    for (int k = 0; k < std::ssize(input.problem.parameters); ++k) {
        const auto chosen = varied.find(setup.model->symbols.constants[k]);
        if (chosen == varied.end())
            continue;
        const std::optional<Range>& own = chosen->second;
        if (own)
            checkVariedRange(input.problem, k, *own);
        if (const Range range = own ? *own : defaultVariedRange(input.problem, k);
            isLocal || range.isUsable())
            input.varied.push_back({k, range});
        else if (settings.varied)
            throw InputError(Text::tr("%1 has no default range at its present value. Give it one.")
                                 .arg(Text::symbol(chosen->first)));
    }
    if (input.varied.empty())
        throw InputError(
            Text::tr("No parameter is varied. Choose one, and give it a range if its value is 0."));
    return input;
}

} // namespace epiphase
