#include "core/view/report/reports.h"

#include "core/analysis/cycles/cycles.h"
#include "core/analysis/global/monotone.h"
#include "core/analysis/portrait/phase_portrait.h"
#include "core/view/report/labels.h"

#include "core/model/periodicity.h"
#include <numbers>

namespace epiphase {
namespace {

/// A continuum of equilibria is traced to about this fraction of its size.
constexpr double tracingError = 1e-5;

Text eigenvaluesWithPeriod(const Model& model, const Spectrum& spectrum, int digits) {
    if (spectrum.kind == EquilibriumKind::Forced)
        return Text::tr("none: see the Floquet multipliers");
    if (spectrum.eigenvalues.empty() && model.dimension() == 0)
        return Text::tr("none: the conservation laws fix every variable");
    if (spectrum.eigenvalues.empty())
        return spectrum.time == TimeKind::Delay ? Text::tr("none found")
                                                : Text::tr("none: the field is not differentiable here");
    const Text list = listOfEigenvalues(spectrum, digits);
    const std::vector<Complex> exponents = spectrum.exponents();
    const auto oscillatory = std::ranges::find_if(exponents, [](Complex value) { return value.imag() > 0; });
    if (oscillatory == exponents.end())
        return list;
    return Text::pattern("%1   (%2\u00a0%3)")
        .arg(list)
        .arg(Text::tr("period"))
        .arg(duration(model, 2 * std::numbers::pi / oscillatory->imag()));
}

/// The value of a variable, or of the total of an indexed one.
double amountOf(const Model& model, int quantity, const Vector& state) {
    if (quantity < model.size())
        return state[quantity];
    double total = 0;
    for (const int entry : model.symbols.indexedQuantityOf(quantity)->entries)
        total += entry < model.size() ? state[entry] : 0;
    return total;
}

Text describeContinuum(const Model& model, const Continuum& curve) {
    // Each variable is judged by its own size, as hosts may be counted in people beside vectors in fractions.
    Vector sizes = Vector::Zero(model.size());
    for (const Vector& state : curve.states)
        sizes = sizes.cwiseMax(state.cwiseAbs());
    const double noise = roundingSlack * sizes.maxCoeff();
    const auto point = [&](const Vector& state) {
        std::vector<Text> parts;
        for (const int i : model.nonCounterVariables())
            parts.push_back(
                Text::number(std::abs(state[i]) < tracingError * sizes[i] + noise ? 0 : state[i]));
        return Text::pattern("(%1)").arg(Text::join(parts, "; "));
    };
    std::vector<Text> segments;
    for (std::size_t k = 1, from = 0; k < curve.states.size() && segments.size() < 4; ++k) {
        if (k + 1 == curve.states.size() || curve.stability[k + 1] != curve.stability[k]) {
            segments.push_back(Text::tr("%1 from %2 to %3")
                                   .arg(nameOf(curve.stability[k]))
                                   .arg(point(curve.states[from]))
                                   .arg(point(curve.states[k])));
            from = k;
        }
    }
    return Text::tr("A curve of equilibria in (%1): %2.")
        .arg(symbolsOf(model, model.nonCounterVariables(), "; "))
        .arg(Text::join(segments, ", "));
}

} // namespace

Text describeConservationLaws(const System& system) {
    const Model& model = system.model();
    std::vector<Text> equations;
    for (const ConservationLaw& law : model.dynamics.conservationLaws)
        equations.push_back(law.integrals
                                ? Text::tr("%1 with an integral over the delay").arg(model.formulaOf(law))
                                : Text::pattern("%1 = %2")
                                      .arg(model.formulaOf(law))
                                      .arg(toVector(law.weights).dot(system.start()), 6));
    constexpr std::size_t maxListed = 4;
    return Text::joinFirst(equations, model.symbols.indexedQuantities.empty() ? equations.size() : maxListed,
                           "; ");
}

std::vector<Block> equilibriumReport(const System& system, const Equilibria& equilibria, int digits) {
    const Model& model = system.model();
    Block table{Block::Kind::Table};
    std::vector<Cell>& head = table.rows.emplace_back(!model.epidemiology.declaresInfected ? 1 : 2);
    const std::vector<int> shown = model.summaryQuantities();
    for (const int quantity : shown)
        head.push_back({Text::symbol(model.symbols.quantities[quantity]), ColorRole::Muted});
    for (auto column = static_cast<int>(head.size()) - 1, k = static_cast<int>(shown.size()) - 1; k > 0;
         --k, --column)
        if (shown[k] != model.leadingQuantity())
            table.spareColumns.push_back(column);
    head.insert(head.end(), {{Text::tr("kind"), ColorRole::Muted},
                             {model.dynamics.time == TimeKind::Delay ? Text::tr("rightmost roots")
                                                                     : Text::tr("eigenvalues"),
                              ColorRole::Muted}});
    for (const Equilibrium& equilibrium : equilibria.isolated) {
        std::vector<Cell>& row = table.rows.emplace_back(
            1, Cell{equilibriumLabel(equilibrium.number), ColorRole::Strong, shapeOf(equilibrium)});
        if (model.epidemiology.declaresInfected)
            row.push_back(
                {isDiseaseFree(model, equilibrium.state) ? Text::tr("disease-free") : Text::tr("endemic")});
        for (const int quantity : shown)
            row.push_back({Text::number(amountOf(model, quantity, equilibrium.state), digits)});
        row.push_back({nameOf(equilibrium.kind, equilibrium.stability)});
        row.push_back({eigenvaluesWithPeriod(model, equilibrium, digits)});
    }
    std::vector<Block> blocks;
    if (!equilibria.isolated.empty())
        blocks.push_back(std::move(table));
    const auto say = [&](Text text, ColorRole colorRole) {
        blocks.push_back({Block::Kind::Paragraph, std::move(text), colorRole});
    };
    for (const Continuum& curve : equilibria.continua)
        say(describeContinuum(model, curve), ColorRole::Strong);
    if (equilibria.fillsSurface)
        say(Text::tr("The equilibria form a set of dimension two or more."), ColorRole::Strong);
    if (!model.epidemiology.counters.empty())
        say(Text::tr("Omitted as a cumulative variable: %1.")
                .arg(symbolsOf(model, model.epidemiology.counters.members(), ", ")),
            ColorRole::Muted);
    if (shown != model.nonCounterVariables() && !equilibria.isolated.empty())
        say(Text::tr("The values are totals over the groups."), ColorRole::Muted);
    if (!model.dynamics.conservationLaws.empty())
        say(Text::tr("Conserved quantities: %1.").arg(describeConservationLaws(system)), ColorRole::Muted);
    if (equilibria.limitedToBox)
        say(Text::tr(
                "Only equilibria near the initial condition are listed. State a region to choose others."),
            ColorRole::Muted);
    return blocks;
}

Text whyNoEquilibria(const Model& model, const Equilibria& equilibria) {
    if (!model.dynamics.ode.autonomous && !model.dynamics.seasonal)
        return Text::tr("The equations depend on $t$, so equilibria are not looked for.");
    if (!equilibria.isolated.empty())
        return {};
    if (equilibria.fillsSurface || !equilibria.continua.empty())
        return Text::tr("There is no isolated equilibrium: the equilibria form a continuum.");
    return Text::tr("No equilibrium was found in the region.");
}

Text noteOnTime(const Model& model, const Values& parameters) {
    const auto period = model.dynamics.isFlow() ? periodOf(model.dynamics.ode, parameters) : std::nullopt;
    // Units are given in the plural.
    if (period == 1.0)
        return Text::tr("The rates have period 1.");
    return period ? Text::tr("The rates have a period of %1.").arg(duration(model, *period, 6))
                  : Text::tr("The equations depend on $t$, so equilibria are not looked for.");
}

Text r0Warning(const Reproduction& reproduction) {
    if (!reproduction.r0)
        return reproduction.whyNone.empty() ? Text{}
                                            : Text::tr("There is no $R_0$. %1").arg(reproduction.whyNone);
    if (const auto growth = reproduction.contradiction)
        return (*growth > 0 ? Text::tr("$R_0$ is below 1, yet a small infection grows, at the rate %1. Check "
                                       "the formula for $R_0$ or the new infections.")
                            : Text::tr("$R_0$ is above 1, yet a small infection decays, at the rate %1. "
                                       "Check the formula for $R_0$ or the new infections."))
            .arg(std::abs(*growth));
    const std::optional<DiseaseFree>& diseaseFree = reproduction.diseaseFree;
    if (!diseaseFree || diseaseFree->growth == 0)
        return {};
    return diseaseFree->inFractions
               ? Text::tr("The population size varies, so $R_0$ refers to the proportions.")
               : Text::tr("A population varies in size, and $R_0$ refers to its initial size.");
}

Text describeMonotone(const Monotone& monotone) {
    if (monotone.type == Monotone::Type::Neither)
        return Text::tr("Neither cooperative nor competitive: for no sign matrix $H$ do the off-diagonal "
                        "entries of $HJH$ share one sign.");
    std::vector<Text> signs;
    for (const int sign : monotone.signs)
        signs.push_back(Text::number(sign));
    return (monotone.type == Monotone::Type::Competitive
                ? Text::tr("Competitive with $H$ = diag(%1), by numerical evidence.")
                : Text::tr("Cooperative with $H$ = diag(%1), by numerical evidence."))
        .arg(Text::join(signs, ", "));
}

Text describeLyapunov(const LyapunovFunction& function, const Signs& rate) {
    const Text name = Text::symbol(function.name);
    const Text derivative = Text::symbol(function.name + "'");
    if (!rate.defined && function.usesEquilibrium)
        return Text::tr("%1 has no finite value in the region. It may need an endemic equilibrium.")
            .arg(name);
    if (!rate.defined)
        return Text::tr("%1 has no finite value in the region.").arg(name);
    return rate.positive ? Text::tr("%1 ≤ 0 fails: it is positive in part of the region.").arg(derivative)
                         : Text::tr("%1 ≤ 0 at every sampled point (numerical evidence).").arg(derivative);
}

Text describeDulac(const Signs& divergence) {
    return divergence.isMixed() ? Text::tr("Inconclusive: the criterion needs a divergence of one sign, with "
                                           "no pole or hole in the region.")
                                : Text::tr("No closed orbit: the divergence has one sign at every sampled "
                                           "point (numerical evidence).");
}

Text describeCycle(const Model& model, const Cycle& cycle, int index, int digits) {
    return Text::tr("Cycle %1, %2: period %3, multipliers %4")
        .arg(index + 1)
        .arg(nameOf(cycle.stability))
        .arg(duration(model, cycle.period, digits))
        .arg(listOfComplex(cycle.multipliers, digits));
}

Text noteOnCycles(const Cycles& cycles) {
    if (cycles.hasFamily)
        return Text::tr("The closed orbits form a continuous family, as around a centre.");
    return cycles.isolated.empty()
               ? Text::tr("The search found no cycle. That is numerical evidence, not proof.")
               : Text{};
}

Text describeRegion(const Model& model) {
    constexpr std::size_t maxListed = 24;
    std::vector<Text> conditions;
    for (const Conditions::Condition& condition : model.dynamics.region.list)
        conditions.push_back(condition.wording);
    if (conditions.empty())
        return Text::tr("Region: all values, since none is stated.");
    const bool assumed = std::ranges::any_of(model.dynamics.region.list, &Conditions::Condition::assumed);
    return (assumed ? Text::tr("Region, assuming that the variables are populations: %1.")
                    : Text::tr("Region: %1."))
        .arg(Text::joinFirst(conditions, maxListed, "; "));
}

std::vector<Text> equationLines(const Model& model) {
    std::vector<Text> lines;
    for (const auto* part :
         {&model.source.shownEquations, &model.source.usedDefinitions, &model.source.shownEvents})
        lines.insert(lines.end(), part->begin(), part->end());
    return lines;
}

Text parameterValuesOf(const Scene& scene, int digits) {
    std::vector<Text> parts;
    for (std::size_t k = 0; k < scene.runSettings.parameters.size(); ++k)
        if (!scene.model->symbols.parameters[k].inArray)
            parts.push_back(
                assignment(scene.model->symbols.constants[k], scene.runSettings.parameters[k], digits));
    for (const ParameterArray& array : scene.model->symbols.arrays)
        parts.push_back(Text::tr("%1: %2 values")
                            .arg(Text::symbol(array.name))
                            .arg(static_cast<int>(array.parameters.size())));
    return Text::join(parts, ";  ");
}

Text captionOf(const Scene& scene, std::optional<double> r0) {
    const Text threshold =
        r0 && !scene.hidesAnswers ? Text::pattern("$R_0$\u00a0=\u00a0%1").arg(r0Value(*r0)) : Text{};
    return Text::join({Text::localised(scene.model->source.about.title),
                       Text::join({parameterValuesOf(scene, 6), threshold}, ";  ")},
                      ":  ");
}

} // namespace epiphase
