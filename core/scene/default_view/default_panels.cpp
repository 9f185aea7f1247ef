#include "core/scene/default_view/default_panels.h"

#include "core/analysis/portrait/epidemic_curve.h"
#include "core/base/names.h"
#include "core/scene/panel_kinds.h"

namespace epiphase {
namespace {

/// A curve's height is the largest magnitude that it reaches.
struct CurveGroupOptions {
    std::size_t maxCurves = 6;
    /// A curve lower than this fraction of the tallest looks flat.
    double flat = 0.15;
    /// An infected variable lower than this fraction of the tallest curve is left out.
    double invisible = 0.02;
    /// A curve joins a group only if the group's first curve stays this many times above looking flat beside
    /// it.
    double flatMargin = 2;
    /// It must also reach this fraction of the first curve's height.
    double minInfectedHeight = flat / 3;
    double minUninfectedHeight = flat / 5;
    /// The uninfected get a group only if the tallest varies by more than this fraction of its height.
    double minVariation = flat / 3;
};
constexpr CurveGroupOptions curveGroupOptions;

void applyAxisHints(const Model& model, std::vector<Panel>& panels) {
    const bool inPlane = indexOf(model.symbols.quantities, model.source.xHint.quantity) &&
                         indexOf(model.symbols.quantities, model.source.yHint.quantity);
    const auto panel =
        std::ranges::find(panels, inPlane ? PanelKind::PhasePlane : PanelKind::TimeSeries, &Panel::kind);
    if (panel == panels.end())
        return;
    for (const auto& [axis, hint] :
         {std::pair(&panel->x, &model.source.xHint), std::pair(&panel->y, &model.source.yHint)}) {
        axis->name = inPlane ? hint->quantity : axis->name;
        if (inPlane && hint->low && hint->high && *hint->low < *hint->high)
            axis->range = {*hint->low, *hint->high};
    }
    if (inPlane || (model.source.yHint.quantity.empty() && model.source.yHint.more.empty()))
        return;
    std::vector<std::string> curves{model.source.yHint.quantity.empty() ? model.symbols.quantities.front()
                                                                        : model.source.yHint.quantity};
    for (const std::string& name : model.source.yHint.more)
        if (!indexOf(curves, name))
            curves.push_back(name);
    std::erase_if(curves, [&](const std::string& name) { return !indexOf(model.symbols.quantities, name); });
    if (!curves.empty())
        panel->curves = curves;
}

/// The variables, without the infected ones whose curves would lie along the axis and seem to be zero. Empty,
/// which means all variables, if none is left out.
std::vector<std::string> allButTheFlatInfected(const Model& model, const Values& heights) {

    std::vector<std::string> names;
    for (int i = 0; i < model.size(); ++i)
        if (!model.epidemiology.infectedSet().contains(i) || heights[i] == 0 ||
            heights[i] >= curveGroupOptions.invisible * std::ranges::max(heights))
            names.push_back(model.symbols.quantities[i]);
    return std::ssize(names) < model.size() ? names : std::vector<std::string>();
}

/// Groups the variables so that each group can share an axis. The first group holds the infectious hosts.
std::vector<std::vector<std::string>> curveGroups(const PhasePortrait& portrait) {
    const CurveGroupOptions& options = curveGroupOptions;
    const Model& model = *portrait.setup.model;
    const Epidemiology& epidemiology = model.epidemiology;
    const Trajectory* orbit = portrait.selectedOrbit();
    if (epidemiology.infected.empty() || !orbit)
        return std::vector<std::vector<std::string>>(1);
    Values heights;
    for (int i = 0; i < model.size(); ++i)
        heights.push_back(EpidemicCurve(*orbit, {i}).range().magnitude());
    const double infectious = heights[epidemiology.leading];
    if (infectious == 0)
        return std::vector<std::vector<std::string>>(1);
    if (model.size() <= static_cast<int>(options.maxCurves) &&
        infectious >= options.flat * std::ranges::max(heights))
        return {allButTheFlatInfected(model, heights)};

    const VariableSet hosts = epidemiology.populations.front().members;
    const auto groupAround = [&](int first, VariableSet candidates, double minHeight) {
        VariableSet chosen = VariableSet::of(first);
        // If there are too many curves, the hosts' take precedence over the vectors'.
        for (const VariableSet& group :
             {candidates & hosts & epidemiology.infectious, candidates & hosts, candidates})
            for (const int i : group.members())
                if (chosen.size() < static_cast<int>(options.maxCurves) &&
                    heights[i] * options.flat * options.flatMargin <= heights[first] &&
                    heights[i] >= minHeight * heights[first])
                    chosen.insert(i);
        std::vector<std::string> names;
        for (const int i : chosen.members())
            names.push_back(model.symbols.quantities[i]);
        return names;
    };
    const VariableSet others = VariableSet::firstN(model.size()) & ~epidemiology.infectedSet();
    const std::vector<int> uninfected = (others.intersects(hosts) ? others & hosts : others).members();
    std::vector<std::vector<std::string>> groups{
        groupAround(epidemiology.leading, epidemiology.infectedSet(), options.minInfectedHeight)};
    const auto tallest = std::ranges::max_element(uninfected, {}, [&](int i) { return heights[i]; });
    if (tallest != uninfected.end() &&
        EpidemicCurve(*orbit, {*tallest}).range().width() > options.minVariation * heights[*tallest])
        groups.push_back(groupAround(*tallest, others, options.minUninfectedHeight));
    return groups;
}

bool showsCompartmentDiagram(const Model& model) {
    constexpr std::size_t maxBoxes = 12;
    const std::size_t boxes = model.epidemiology.compartments.boxes.size();
    return !model.epidemiology.infected.empty() && boxes > 1 && boxes <= maxBoxes;
}

/// No plane of two entries says much about a model with groups.
std::vector<Panel> panelsForGroups(const PhasePortrait& portrait) {
    using enum PanelKind;
    const Model& model = *portrait.setup.model;
    const bool hasEquilibria = !portrait.equilibria.isolated.empty() && model.dynamics.ode.autonomous;
    std::vector<std::pair<int, PanelKind>> wanted{{0, Groups}, {1, TimeSeries}, {1, AttackRate}};
    if (showsCompartmentDiagram(model))
        wanted.insert(wanted.begin(), {0, Compartments});
    if (hasEquilibria)
        wanted.insert(wanted.end(), {{0, Eigenvalues}, {2, EquilibriumTable}});
    if (hasEquilibria && !model.dynamics.linear) {
        // An attack rate means little for an endemic infection.
        std::erase(wanted, std::pair(1, AttackRate));
        wanted.emplace_back(1, BifurcationDiagram);
    }
    std::ranges::stable_sort(wanted, {}, &std::pair<int, PanelKind>::first);
    std::vector<Panel> panels;
    for (const auto& [row, kind] : wanted)
        if (whyUnavailable(kind, model).empty())
            panels.push_back(suitablePanel(kind, model, row));
    return panels;
}

} // namespace

std::vector<Panel> defaultPanels(const PhasePortrait& portrait) {
    using Row = std::vector<PanelKind>;
    const Model& model = *portrait.setup.model;
    if (!model.symbols.indexedQuantities.empty() && model.size() > 2)
        return panelsForGroups(portrait);
    const Equilibria& equilibria = portrait.equilibria;
    const int dimension = model.dimension();
    const std::vector<std::vector<std::string>> groups = curveGroups(portrait);

    // A closed epidemic has only continua of equilibria, and a growing population has no equilibrium. The
    // bifurcation diagram and the eigenvalues would then be empty.
    const std::optional<DiseaseFree>& diseaseFree = portrait.reproduction.diseaseFree;
    const bool hasNoEquilibrium = equilibria.isolated.empty() && diseaseFree && diseaseFree->inFractions;
    const bool noIsolatedEquilibria =
        hasNoEquilibrium ||
        (equilibria.isolated.empty() && (equilibria.fillsSurface || !equilibria.continua.empty()));
    const bool fitsTwoTimeSeries =
        noIsolatedEquilibria || (!model.dynamics.ode.autonomous && !model.dynamics.seasonal);
    Row top{PanelKind::PhasePlane};
    Row middle{PanelKind::TimeSeries, PanelKind::BifurcationDiagram};
    if (model.dynamics.seasonal && !model.dynamics.linear && !(diseaseFree && diseaseFree->closed))
        middle.back() = PanelKind::OrbitDiagram;
    if (model.dynamics.isMap() && model.epidemiology.infected.empty())
        middle.back() = PanelKind::OrbitDiagram;
    if (dimension == 1 && model.dynamics.time != TimeKind::Delay)
        top = model.dynamics.isMap() ? Row{PanelKind::Cobweb}
                                     : Row{PanelKind::SlopeField, PanelKind::PhaseLine};
    // A delay equation of one variable has no plane, and its roots take that place.
    if (model.dynamics.time == TimeKind::Delay && model.symbols.quantities.size() == 1) {
        top = {PanelKind::TimeSeries};
        middle = {PanelKind::BifurcationDiagram};
    }
    // For an epidemic model, the compartment diagram is more informative than a second time series or a 3-D
    // view.
    if (showsCompartmentDiagram(model))
        top.push_back(PanelKind::Compartments);
    else if (groups.size() > 1)
        top.push_back(PanelKind::TimeSeries);
    else if (dimension > 2 && model.dynamics.ode.autonomous)
        top.push_back(PanelKind::ThreeDimensions);
    if (showsCompartmentDiagram(model) && groups.size() > 1 && fitsTwoTimeSeries)
        middle.insert(middle.begin(), PanelKind::TimeSeries);
    if (dimension > 1 || !model.dynamics.isFlow())
        top.push_back(dimension == 2 && model.dynamics.linear && model.dynamics.isFlow()
                          ? PanelKind::TraceDeterminant
                          : PanelKind::Eigenvalues);
    const std::array rows{top, middle, Row{PanelKind::EquilibriumTable}};

    const auto wouldBeEmpty = [&](PanelKind kind) {
        if (kind == PanelKind::BifurcationDiagram)
            return noIsolatedEquilibria || model.dynamics.linear;
        if (kind == PanelKind::OrbitDiagram)
            return model.dynamics.linear;
        if (kind == PanelKind::EquilibriumTable)
            return hasNoEquilibrium || !model.dynamics.ode.autonomous;
        return noIsolatedEquilibria && kind == PanelKind::Eigenvalues;
    };
    std::vector<Panel> panels;
    for (int row = 0; row < std::ssize(rows); ++row) {
        for (const auto kind : rows[row]) {
            if (wouldBeEmpty(kind) || !whyUnavailable(kind, model).empty())
                continue;
            Panel& panel = panels.emplace_back(suitablePanel(kind, model, row));

            if (kind == PanelKind::BifurcationDiagram && dimension == 2 && equilibria.isolated.empty())
                panel.layers.insert(Layer::Cycles);
        }
    }
    // The last time series shows the infected variables.
    auto group = groups.begin();
    for (auto panel = panels.rbegin(); panel != panels.rend() && group != groups.end(); ++panel)
        if (panel->kind == PanelKind::TimeSeries)
            panel->curves = *group++;
    applyAxisHints(model, panels);
    return panels;
}

} // namespace epiphase
