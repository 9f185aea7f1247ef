#include "core/view/report/sensitivity_report.h"

#include "core/analysis/numerics/quantiles.h"
#include "core/analysis/sensitivity/sensitivity_result.h"
#include "core/model/measure_language.h"

#include <numeric>

namespace epiphase {
namespace {

constexpr int indexDigits = 3;

Cell rangeCell(double low, double high, int digits) {
    return {Text::tr("%1 to %2").arg(low, digits).arg(high, digits)};
}

void addEstimate(std::vector<Cell>& row, const IndexEstimate& estimate) {
    // An index is at most about 1, and digits beyond the third decimal are sampling noise.
    const auto rounded = [](double value) { return std::round(1000 * value) / 1000 + 0.0; };
    row.push_back({Text::number(rounded(estimate.value), indexDigits)});
    row.push_back(rangeCell(rounded(estimate.low), rounded(estimate.high), indexDigits));
}

std::vector<Text> headingsFor(SensitivityMethod method) {
    switch (method) {
    case SensitivityMethod::Local: return {{}, Text::tr("value"), Text::tr("elasticity")};
    case SensitivityMethod::Prcc: return {{}, Text::tr("range"), Text::tr("PRCC"), Text::tr("95 % interval")};
    case SensitivityMethod::Sobol: break;
    }
    return {{},
            Text::tr("range"),
            Text::tr("first order"),
            Text::tr("95 % interval"),
            Text::tr("total"),
            Text::tr("95 % interval")};
}

} // namespace

Text nameOf(SensitivityMethod method) {
    switch (method) {
    case SensitivityMethod::Local: return Text::tr("Local elasticities");
    case SensitivityMethod::Prcc: return Text::tr("Latin hypercube and PRCC");
    case SensitivityMethod::Sobol: break;
    }
    return Text::tr("Sobol indices");
}

Text measureLabel(const Model& model, const std::string& measure) {
    Syntax formula;
    failureOf([&] { formula = parseMeasure(measure, model); });
    if (formula.kind == Syntax::Kind::Name)
        return measureWords.find(formula.name) == MeasureWord::Infections ? Text::tr("infections")
                                                                          : Text::symbol(formula.name);
    if (formula.kind != Syntax::Kind::Call)
        return Text::literal(measure);
    const Text quantity = Text::symbol(formula.operands.front().name);
    switch (measureFunctions.find(formula.name).value()) {
    case MeasureFunction::Peak: return Text::tr("peak of %1").arg(quantity);
    case MeasureFunction::PeakTime: return Text::tr("time of the peak of %1").arg(quantity);
    case MeasureFunction::Final: return Text::tr("final %1").arg(quantity);
    case MeasureFunction::Equilibrium: return Text::tr("%1 at equilibrium").arg(quantity);
    default: return Text::literal(measure);
    }
}

std::vector<int> byInfluence(const Sensitivity& sensitivity) {
    std::vector<int> order(sensitivity.indices.size());
    std::iota(order.begin(), order.end(), 0);
    // Equal elasticities are common, and rounding must not reorder them.
    std::ranges::stable_sort(order, std::greater(), [&](int k) {
        return std::round(1e6 * std::fmax(sensitivity.indices[k].influence(), 0));
    });
    return order;
}

std::vector<Text> sensitivityWarnings(const Model& model, const Sensitivity& sensitivity) {
    std::vector<Text> warnings;
    if (!sensitivity.whyNone.empty())
        warnings.push_back(sensitivity.whyNone);
    if (sensitivity.peaksAtEnd)
        warnings.push_back(Text::tr("The curve is still rising at the end of the time span."));
    if (sensitivity.failed > 0)
        warnings.push_back(
            Text::tr(
                "Samples left out, as they violate a constraint or have no value of the measure: %1 of %2.")
                .arg(sensitivity.failed)
                .arg(sensitivity.failed + static_cast<int>(sensitivity.sampledMeasure.size())));
    std::vector<Text> names;
    for (const SensitivityIndex& index : sensitivity.indices)
        if (!index.isMonotone)
            names.push_back(Text::symbol(model.symbols.constants[index.varied.parameter]));
    if (!names.empty())
        warnings.push_back(
            Text::tr(
                "The measure is not monotone in %1, so the PRCC understates the effect. Use Sobol indices.")
                .arg(Text::join(names, ", ")));
    return warnings;
}

Text sensitivityNote(const Sensitivity& sensitivity) {
    if (sensitivity.method != SensitivityMethod::Local)
        return Text::tr("%1 samples").arg(static_cast<int>(sensitivity.sampledMeasure.size()));
    return sensitivity.usesDifferences ? Text::tr("by central differences") : Text::tr("exact derivatives");
}

std::vector<Text> uncertaintyLines(const Sensitivity& sensitivity) {
    Values values = toValues(sensitivity.sampledMeasure);
    if (values.empty())
        return {};
    std::ranges::sort(values);
    const double median = std::midpoint(values[(values.size() - 1) / 2], values[values.size() / 2]);
    const Range interval = centralInterval(values);
    std::vector lines{Text::tr("median %1").arg(median),
                      Text::tr("95 % from %1 to %2").arg(interval.low).arg(interval.high)};
    if (sensitivity.shareAboveThreshold)
        lines.push_back(Text::tr("%1 in %2\u00a0%")
                            .arg(Text::pattern("$R_0$\u00a0>\u00a01"))
                            .arg(100 * *sensitivity.shareAboveThreshold));
    return lines;
}

std::vector<Block> sensitivityReport(const InitialValueProblem& problem, const Sensitivity& sensitivity) {
    constexpr int digits = 4;
    const Model& model = *problem.model;
    const Text label = measureLabel(model, sensitivity.measure);
    std::vector<Block> blocks{{Block::Kind::Paragraph, Text::pattern("%1 (%2): %3 = %4")
                                                           .arg(nameOf(sensitivity.method))
                                                           .arg(sensitivityNote(sensitivity))
                                                           .arg(label)
                                                           .arg(sensitivity.value, digits)}};
    Block table{.kind = Block::Kind::Table, .rows = {{}}};
    for (const Text& heading : headingsFor(sensitivity.method))
        table.rows.front().push_back({heading});
    for (const int k : byInfluence(sensitivity)) {
        const SensitivityIndex& index = sensitivity.indices[k];
        const auto [parameter, range] = index.varied;
        std::vector<Cell>& row =
            table.rows.emplace_back(1, Cell{Text::symbol(model.symbols.constants[parameter])});
        if (sensitivity.method == SensitivityMethod::Local) {
            row.insert(row.end(), {{Text::number(problem.parameters[parameter], digits)},
                                   {Text::number(index.main.value, digits)}});
            continue;
        }
        row.push_back(rangeCell(range.low, range.high, digits));
        addEstimate(row, index.main);
        if (sensitivity.method == SensitivityMethod::Sobol)
            addEstimate(row, index.total);
    }
    if (sensitivity.whyNone.empty())
        blocks.push_back(std::move(table));
    if (const std::vector<Text> lines = uncertaintyLines(sensitivity); !lines.empty())
        blocks.push_back(
            {Block::Kind::Paragraph, Text::pattern("%1: %2.").arg(label).arg(Text::join(lines, "; "))});
    return blocks;
}

} // namespace epiphase
