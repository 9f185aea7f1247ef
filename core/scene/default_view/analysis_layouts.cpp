#include "core/scene/default_view/analysis_layouts.h"

#include "core/base/capacity.h"
#include "core/model/varied_ranges.h"
#include "core/scene/default_view/default_parameter.h"
#include "core/scene/default_view/default_view.h"
#include "core/scene/panel_kinds.h"
#include "core/scene/panel_requirements.h"

namespace epiphase {
namespace {

using Rows = std::vector<std::vector<PanelKind>>;

/// The first panel is the one without which the job is pointless.
Rows panelsFor(Job job, const Model& model) {
    using enum PanelKind;
    switch (job) {
    case Job::Formulas: return {{Formulas, Equations}, {Compartments}};
    case Job::Sensitivity: return {{Tornado, ScatterPlot}, {MeasureHistogram, TimeSeries}};
    case Job::Threshold: return {{R0Sensitivity, ParameterMap}, {BifurcationDiagram}};
    case Job::Scenarios: return {{TimeSeries, Incidence}, {Scenarios}};
    case Job::Control: return {{Controls, ControlledEpidemic}, {Optimality}};
    case Job::Fit: return {{Fit}, {Residuals}};
    case Job::Forecast: return {{Forecast}};
    case Job::Stochastic: return {{Stochastic}, {FinalSizes, TimeSeries}};
    case Job::Cycles:
        return {{Multipliers, PhasePlane},
                {TimeSeries,
                 model.dynamics.seasonal || model.dynamics.isMap() ? OrbitDiagram : BifurcationDiagram}};
    case Job::Linearisation:
        if (whyUnavailable(Linearisation, model).empty())
            return {{Linearisation, PhasePlane}, {TraceDeterminant, Eigenvalues}};
        if (model.dynamics.time == TimeKind::Delay)
            return {{Eigenvalues}, {EquilibriumTable}};
        return {{Jacobian, Eigenvalues}, {EquilibriumTable}};
    case Job::Overview: break;
    }
    return {{TimeSeries}};
}

/// Each is shown in the panels that offer it.
std::vector<Layer> layersFor(Job job) {
    switch (job) {
    case Job::Cycles: return {Layer::Cycles};
    case Job::Sensitivity: return {Layer::UncertaintyBand};
    case Job::Threshold: return {Layer::R0Axis, Layer::CentreManifold};
    default: return {};
    }
}

std::vector<Panel> layoutOf(Job job, const Scene& scene) {
    const Model& model = *scene.model;
    if (job == Job::Overview)
        return withDefaultView(presetScene(scene.model, scene.preset)).panels;
    const Rows rows = panelsFor(job, model);
    std::vector<Panel> panels;
    for (int row = 0; row < std::ssize(rows); ++row) {
        for (const PanelKind kind : rows[row]) {
            if (!whyUnavailable(kind, model).empty())
                continue;
            const auto shown = std::ranges::find(scene.panels, kind, &Panel::kind);
            Panel& panel =
                panels.emplace_back(shown == scene.panels.end() ? suitablePanel(kind, model) : *shown);
            panel.row = row;
            panel.width = panel.height = 1;
            // In another analysis the band would be taken for something else.
            panel.layers.erase(Layer::UncertaintyBand);
            for (const Layer layer : layersFor(job))
                if (std::ranges::count(layersOf(kind, model), layer) > 0)
                    panel.layers.insert(layer);
        }
    }
    return panels;
}

} // namespace

Text nameOf(Job job) {
    switch (job) {
    case Job::Formulas: return Text::tr("Formulas for the threshold and the equilibria");
    case Job::Sensitivity: return Text::tr("Sensitivity to the parameters");
    case Job::Threshold: return Text::tr("The threshold and its bifurcation");
    case Job::Scenarios: return Text::tr("Scenarios");
    case Job::Control: return Text::tr("Optimal control");
    case Job::Fit: return Text::tr("Fit to data");
    case Job::Forecast: return Text::tr("Forecast");
    case Job::Stochastic: return Text::tr("Stochastic simulation");
    case Job::Cycles: return Text::tr("Cycles");
    case Job::Linearisation: return Text::tr("Linearisation");
    case Job::Overview: break;
    }
    return Text::tr("Overview");
}

Text whyUnavailable(Job job, const Model& model) {
    return whyUnavailable(panelsFor(job, model).front().front(), model);
}

void layOutFor(Job job, Scene& scene) {
    std::vector<Panel> panels = layoutOf(job, scene);
    const int nextRow = panels.empty() ? 0 : std::ranges::max(panels, {}, &Panel::row).row + 1;
    for (const Panel& old : scene.panels) {
        const auto hasItsNotes = [&](const Panel& panel) {
            return panel.notes == old.notes && panel.ownCurves == old.ownCurves;
        };
        const bool isAnnotated = !old.notes.empty() || !old.ownCurves.empty();
        if (isAnnotated && std::ranges::none_of(panels, hasItsNotes) && std::ssize(panels) < capacity::panels)
            panels.emplace_back(old).row = nextRow;
    }
    scene.panels = std::move(panels);
    if (job == Job::Threshold && whyUnavailable(job, *scene.model).empty())
        activateParameterOfR0(scene);
    // A named measure keeps the analysis in a document, also after its panels are gone.
    if (job == Job::Sensitivity)
        scene.sensitivity.measure = measureOf(*scene.model, scene.sensitivity);
    if (job == Job::Forecast && scene.data) {
        constexpr double minHorizon = 1.25;
        scene.endTime = std::max(scene.endTime,
                                 Range{scene.problem().startTime(), endOfData(*scene.data)}.at(minHorizon));
    }
}

} // namespace epiphase
