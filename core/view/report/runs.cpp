#include "core/view/report/runs.h"

#include "core/base/capacity.h"
#include "core/base/numbers.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

constexpr std::array<ColorRole, capacity::pins> runColors{
    ColorRole::Series1, ColorRole::Series3, ColorRole::Series2, ColorRole::Series4,
    ColorRole::Series7, ColorRole::Series6, ColorRole::Series5, ColorRole::Series8};
constexpr std::size_t maxDifferences = 3;

/// Enough significant digits to distinguish the values that differ.
int digitsFor(const Values& values) {
    constexpr int maxDigits = 15;
    int digits = 4;
    for (const double a : values)
        for (const double b : values)
            while (digits < maxDigits && a != b && roundToDigits(a, digits) == roundToDigits(b, digits))
                ++digits;
    return digits;
}

/// For each run, the values that are not the same in all.
std::vector<std::vector<Text>> differencesOf(const Scene& scene, const std::vector<Run>& runs) {
    const Model& model = *scene.model;
    std::vector<std::vector<Text>> parts(runs.size());
    const auto add = [&](const Text& name, const auto& valueOf, bool always) {
        Values values;
        for (const Run& run : runs)
            values.push_back(valueOf(*run.analysis));
        if (!always && std::ranges::count(values, values.front()) == std::ssize(values))
            return;
        for (std::size_t k = 0; k < runs.size(); ++k)
            parts[k].push_back(
                Text::pattern("%1\u00a0=\u00a0%2").arg(name).arg(values[k], digitsFor(values)));
    };
    const auto addParameter = [&](int k, bool always) {
        add(
            Text::symbol(model.symbols.constants[k]),
            [k](const PhasePortrait& run) { return run.setup.runSettings.parameters[k]; }, always);
    };
    for (int k = 0; k < std::ssize(model.symbols.parameters); ++k)
        addParameter(k, false);
    // An initial value that differs only because it depends on a parameter is not listed.
    for (int i = 0; i < model.size(); ++i)
        if (std::ranges::any_of(runs, [i](const Run& run) {
                return run.analysis->setup.selectedInitialCondition().values[i].has_value();
            }))
            add(
                Text::pattern("%1(%2)")
                    .arg(Text::symbol(model.symbols.quantities[i]))
                    .arg(model.dynamics.startTime),
                [i](const PhasePortrait& run) { return run.system.start()[i]; }, false);
    if (parts.front().empty() && !model.symbols.parameters.empty())
        addParameter(scene.activeParameter, true);
    return parts;
}

} // namespace

Text Run::nameFor(const Text& curve) const {
    return Text::join({curve, name}, ", ");
}

std::vector<Run> runsOf(const Scene& scene, const PhasePortrait& present,
                        const std::vector<std::shared_ptr<const PhasePortrait>>& pinned) {
    std::vector<Run> runs;
    if (pinned.empty())
        return runs;
    const auto currentIndex = static_cast<std::size_t>(
        std::ranges::find(scene.pins, std::optional(scene.runSettings), &Pin::frozen) - scene.pins.begin());
    for (std::size_t k = 0; k < pinned.size(); ++k)
        runs.push_back({.analysis = k == currentIndex ? &present : pinned[k].get(),
                        .colorRole = runColors.at(k),
                        .isCurrent = k == currentIndex});
    if (currentIndex == pinned.size())
        runs.push_back({.analysis = &present, .isCurrent = true});
    std::vector<std::vector<Text>> differences = differencesOf(scene, runs);
    for (std::size_t k = 0; k < runs.size(); ++k) {
        Run& run = runs[k];
        if (differences[k].size() > maxDifferences) {
            differences[k].resize(maxDifferences);
            differences[k].push_back(Text::literal("⋯"));
        }
        run.difference = differences[k].empty() ? Text::tr("run %1").arg(static_cast<int>(k) + 1)
                                                : Text::join(differences[k], "; ");
        const bool isNamed = k < pinned.size() && !scene.pins[k].name.empty();
        if (isNamed)
            run.difference = Text::literal(scene.pins[k].name);
        else if (k == pinned.size() && scene.hasScenarios())
            run.difference = Text::tr("baseline");
        const std::optional<double>& r0 = run.analysis->reproduction.r0;
        const Text value =
            r0 && !scene.hidesAnswers ? Text::pattern("($R_0$\u00a0=\u00a0%1)").arg(r0Value(*r0)) : Text{};
        run.label = Text::join({run.difference, value}, "  ");
        if (isNamed || (pinned.size() > 1 && k < pinned.size()))
            run.name = run.difference;
        else if (!run.isCurrent)
            run.name = Text::tr("pinned");
    }
    return runs;
}

} // namespace epiphase
