#include "core/scene/cumulative_data.h"

#include "core/language/expression/calculus.h"
#include "core/language/expression/printer.h"
#include "core/model/observed_formula.h"
#include "core/model/structure/flow_list.h"

namespace epiphase {
namespace {

/// The chain rule, written with the variables' derivatives: N (I + R) gives N I' + N R'.
std::string rateOfChangeOf(Model model, const std::string& formula) {
    const NodeId total = resolveObserved(model, model.graph, formula);
    std::optional<Syntax> sum;
    const auto add = [&](NodeId by, const std::optional<Syntax>& rate) {
        NodeId slope = differentiate(model.graph, total, by);
        if (model.graph.is(slope, 0))
            return;
        const Node node = model.graph[slope];
        const bool isLoss = node.op == Op::Negate || (node.op == Op::Constant && node.value < 0);
        slope = isLoss ? model.graph.negate(slope) : slope;
        const std::optional<Syntax> factor = spell(model, slope);
        if (!factor)
            throw InputError(Text::tr("The formula “%1” is too long to differentiate.").arg(formula));
        Syntax term = rate.value_or(*factor);
        if (rate && !model.graph.is(slope, 1))
            term = Syntax::binary(Op::Multiply, *factor, *rate);
        if (sum)
            sum = Syntax::binary(isLoss ? Op::Subtract : Op::Add, *sum, term);
        else
            sum = isLoss ? Syntax::unary(Op::Negate, term) : term;
    };
    for (const int variable : model.graph[total].variables.members())
        add(model.graph.variable(variable), Syntax::named(model.symbols.quantities[variable] + "'"));
    add(model.graph.time(), std::nullopt);
    return print(sum.value_or(Syntax::number(0)));
}

/// Incidence belongs to the period that begins at its row. A total that is read as a level holds the cases up
/// to its row's time, and one that is read as incidence holds those of its row's period too.
Values differencesOf(const CaseData& data, const Observed& column) {
    constexpr double periodTolerance = 0.01;
    const Periods periods(data);
    Values differences(column.values.size(), notANumber);
    for (std::size_t row = 0; row + 1 < data.times.size(); ++row) {
        const double gap = data.times[row + 1] - periods.endOf(data.times[row]);
        if (std::abs(gap) <= periodTolerance * periods.usual())
            differences[column.kind == ColumnKind::Prevalence ? row : row + 1] =
                column.values[row + 1] - column.values[row];
    }
    return differences;
}

} // namespace

bool looksCumulative(const Model& model, const Observed& column) {
    constexpr std::size_t minValues = 8;
    Values known = column.values;
    std::erase_if(known, [](double value) { return std::isnan(value); });
    if (known.size() < minValues || !std::ranges::is_sorted(known) || known.front() == known.back())
        return false;
    if (column.kind == ColumnKind::Incidence)
        return true;
    Graph graph = model.graph;
    VariableSet variables;
    // After an edit of the equations, the formula may no longer be valid.
    failureOf([&] { variables = graph[resolveObserved(model, graph, column.formula)].variables; });
    return !model.epidemiology.infected.empty() && !variables.isSubsetOf(model.epidemiology.infectedSet());
}

bool hasCumulativeColumn(const Scene& scene) {
    return scene.data && std::ranges::any_of(scene.data->columns, [&](const Observed& column) {
               return looksCumulative(*scene.model, column);
           });
}

void useDifferences(Scene& scene) {
    if (!hasCumulativeColumn(scene))
        return;
    CaseData data = *scene.data;
    for (Observed& column : data.columns) {
        if (!looksCumulative(*scene.model, column))
            continue;
        column.values = differencesOf(*scene.data, column);
        if (column.kind == ColumnKind::Prevalence)
            column.formula = rateOfChangeOf(*scene.model, column.formula);
        column.kind = ColumnKind::Incidence;
        column.name = "Δ " + column.name;
    }
    scene.setData(std::make_shared<const CaseData>(std::move(data)));
}

} // namespace epiphase
