#include "core/scene/default_view/default_panels.h"

#include "core/analysis/portrait/epidemic_curve.h"
#include "core/base/names.h"
#include "core/scene/panel_kinds.h"

namespace epiphase {
namespace {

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

/// A virus that lay along the axis would seem to be absent. Empty, which stands for all, if nobody does.
std::vector<std::string> allButTheFlatInfected(const Model& model, const Values& heights) {
    constexpr double unseen = 0.02;
    std::vector<std::string> names;
    for (int i = 0; i < model.size(); ++i)
        if (!model.epidemiology.infectedSet().contains(i) || heights[i] == 0 ||
            heights[i] >= unseen * std::ranges::max(heights))
            names.push_back(model.symbols.quantities[i]);
    return std::ssize(names) < model.size() ? names : std::vector<std::string>();
}

/// The variables in groups that can share an axis: those with the infectious hosts first.
std::vector<std::vector<std::string>> curveGroups(const PhasePortrait& analysis) {
    // A curve that peaks below this share of the axis lies flat.
    constexpr double flat = 0.15;
    constexpr std::size_t maxCurves = 6;
    const Model& model = *analysis.setup.model;
    const Epidemiology& epidemiology = model.epidemiology;
    const Trajectory* orbit = analysis.selectedOrbit();
    if (epidemiology.infected.empty() || !orbit)
        return std::vector<std::vector<std::string>>(1);
    Values heights;
    for (int i = 0; i < model.size(); ++i)
        heights.push_back(EpidemicCurve(*orbit, {i}).range().magnitude());
    const double infectious = heights[epidemiology.leading];
    if (infectious == 0)
        return std::vector<std::vector<std::string>>(1);
    if (model.size() <= static_cast<int>(maxCurves) && infectious >= flat * std::ranges::max(heights))
        return {allButTheFlatInfected(model, heights)};

    const VariableSet hosts = epidemiology.populations.front().members;
    const auto namesLike = [&](int first, VariableSet candidates, double least) {
        VariableSet chosen = VariableSet::of(first);
        // Those of the hosts come before the vectors', if there is not room for all.
        for (const VariableSet group :
             {candidates & hosts & epidemiology.infectious, candidates & hosts, candidates})
            for (const int i : group.members())
                if (chosen.size() < static_cast<int>(maxCurves) && heights[i] * flat * 2 <= heights[first] &&
                    heights[i] >= least * heights[first])
                    chosen.insert(i);
        std::vector<std::string> names;
        for (const int i : chosen.members())
            names.push_back(model.symbols.quantities[i]);
        return names;
    };
    const VariableSet others = VariableSet::firstN(model.size()) & ~epidemiology.infectedSet();
    const std::vector<int> uninfected = (others.intersects(hosts) ? others & hosts : others).members();
    std::vector<std::vector<std::string>> groups{
        namesLike(epidemiology.leading, epidemiology.infectedSet(), flat / 3)};
    const auto tallest = std::ranges::max_element(uninfected, {}, [&](int i) { return heights[i]; });
    if (tallest != uninfected.end() &&
        EpidemicCurve(*orbit, {*tallest}).range().width() > flat / 3 * heights[*tallest])
        groups.push_back(namesLike(*tallest, others, flat / 5));
    return groups;
}

bool showsBoxes(const Model& model) {
    constexpr std::size_t maxBoxes = 12;
    const std::size_t boxes = model.epidemiology.compartments.boxes.size();
    return !model.epidemiology.infected.empty() && boxes > 1 && boxes <= maxBoxes;
}

} // namespace

std::vector<Panel> defaultPanels(const PhasePortrait& analysis) {
    using Row = std::vector<PanelKind>;
    const Model& model = *analysis.setup.model;
    const Equilibria& equilibria = analysis.equilibria;
    const int dimension = model.dimension();
    const std::vector<std::vector<std::string>> groups = curveGroups(analysis);

    // A closed epidemic has only curves of equilibria and a growing population has none, which leaves two
    // panels nothing to show.
    const std::optional<DiseaseFree>& diseaseFree = analysis.reproduction.diseaseFree;
    const bool neverRests = equilibria.isolated.empty() && diseaseFree && diseaseFree->inFractions;
    const bool noPoints = neverRests || (equilibria.isolated.empty() &&
                                         (equilibria.fillsSurface || !equilibria.continua.empty()));
    const bool hasRoomForBoth = noPoints || (!model.dynamics.ode.autonomous && !model.dynamics.seasonal);
    Row top{PanelKind::PhasePlane};
    Row middle{PanelKind::TimeSeries, PanelKind::BifurcationDiagram};
    if (model.dynamics.seasonal && !model.dynamics.linear && !(diseaseFree && diseaseFree->closed))
        middle.back() = PanelKind::OrbitDiagram;
    if (dimension == 1)
        top = {PanelKind::SlopeField, PanelKind::PhaseLine};
    // The boxes say more of an epidemic than a second time series or a third variable does.
    if (showsBoxes(model))
        top.push_back(PanelKind::Compartments);
    else if (groups.size() > 1)
        top.push_back(PanelKind::TimeSeries);
    else if (dimension > 2 && model.dynamics.ode.autonomous)
        top.push_back(PanelKind::ThreeDimensions);
    if (showsBoxes(model) && groups.size() > 1 && hasRoomForBoth)
        middle.insert(middle.begin(), PanelKind::TimeSeries);
    if (dimension > 1)
        top.push_back(dimension == 2 && model.dynamics.linear ? PanelKind::TraceDeterminant
                                                              : PanelKind::Eigenvalues);
    const std::array rows{top, middle, Row{PanelKind::EquilibriumTable}};

    const auto isIdle = [&](PanelKind kind) {
        if (kind == PanelKind::BifurcationDiagram)
            return noPoints || model.dynamics.linear;
        if (kind == PanelKind::EquilibriumTable)
            return neverRests || !model.dynamics.ode.autonomous;
        return noPoints && kind == PanelKind::Eigenvalues;
    };
    std::vector<Panel> panels;
    for (int row = 0; row < std::ssize(rows); ++row) {
        for (const auto kind : rows[row]) {
            if (isIdle(kind) || !whyUnavailable(kind, model).empty())
                continue;
            Panel& panel = panels.emplace_back(suitablePanel(kind, model, row));

            if (kind == PanelKind::BifurcationDiagram && dimension == 2 && equilibria.isolated.empty())
                panel.layers.insert(Layer::Cycles);
        }
    }
    // The last time series has the infected.
    auto group = groups.begin();
    for (auto panel = panels.rbegin(); panel != panels.rend() && group != groups.end(); ++panel)
        if (panel->kind == PanelKind::TimeSeries)
            panel->curves = *group++;
    applyAxisHints(model, panels);
    return panels;
}

} // namespace epiphase
