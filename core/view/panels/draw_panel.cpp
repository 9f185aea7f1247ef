#include "core/view/panels/draw_panel.h"

namespace epiphase {

void drawPanel(PictureBuilder& builder) {
    switch (builder.panel.kind) {
    case PanelKind::PhasePlane: return drawPhasePlane(builder);
    case PanelKind::TimeSeries: return drawTimeSeries(builder);
    case PanelKind::Eigenvalues: return drawEigenvalues(builder);
    case PanelKind::BifurcationDiagram: return drawBifurcationDiagram(builder);
    case PanelKind::EquilibriumTable: return drawEquilibriumTable(builder);
    case PanelKind::Equations: return drawEquations(builder);
    case PanelKind::Compartments: return drawCompartments(builder);
    case PanelKind::Formulas: return drawFormulas(builder);
    case PanelKind::SlopeField: return drawSlopeField(builder);
    case PanelKind::PhaseLine: return drawPhaseLine(builder);
    case PanelKind::Cobweb: return drawCobweb(builder);
    case PanelKind::Groups: return drawGroups(builder);
    case PanelKind::AttackRate: return drawAttackRate(builder);
    case PanelKind::Linearisation: return drawLinearisation(builder);
    case PanelKind::TraceDeterminant: return drawTraceDeterminant(builder);
    case PanelKind::ThreeDimensions: return drawThreeDimensions(builder);
    case PanelKind::OrbitDiagram: return drawOrbitDiagram(builder);
    case PanelKind::Incidence: return drawIncidence(builder);
    case PanelKind::EffectiveR: return drawEffectiveR(builder);
    case PanelKind::NextGeneration: return drawNextGeneration(builder);
    case PanelKind::ParameterMap: return drawParameterMap(builder);
    case PanelKind::R0Sensitivity: return drawR0Sensitivity(builder);
    case PanelKind::Stochastic: return drawStochastic(builder);
    case PanelKind::FinalSizes: return drawFinalSizes(builder);
    case PanelKind::Fit: return drawFit(builder);
    case PanelKind::Residuals: return drawResiduals(builder);
    case PanelKind::Forecast: return drawForecast(builder);
    case PanelKind::Scenarios: return drawScenarios(builder);
    case PanelKind::Tornado: return drawTornado(builder);
    case PanelKind::MeasureHistogram: return drawMeasureHistogram(builder);
    case PanelKind::ScatterPlot: return drawScatterPlot(builder);
    case PanelKind::Controls: return drawControls(builder);
    case PanelKind::ControlledEpidemic: return drawControlledEpidemic(builder);
    case PanelKind::Optimality: return drawOptimalitySystem(builder);
    case PanelKind::Multipliers: return drawMultipliers(builder);
    case PanelKind::Lyapunov: return drawLyapunov(builder);
    case PanelKind::LyapunovInTime: return drawLyapunovInTime(builder);
    case PanelKind::Dulac: return drawDulac(builder);
    case PanelKind::Monotone: return drawMonotone(builder);
    case PanelKind::Jacobian: return drawJacobian(builder);
    case PanelKind::Compound: return drawCompound(builder);
    }
}

} // namespace epiphase
