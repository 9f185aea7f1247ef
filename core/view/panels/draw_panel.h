#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// Draws the builder's panel. The model must meet the requirements of its kind.
void drawPanel(PictureBuilder& builder);

// Each of these is in a file of its own.
void drawPhasePlane(PictureBuilder& builder);
void drawTimeSeries(PictureBuilder& builder);
void drawEigenvalues(PictureBuilder& builder);
void drawBifurcationDiagram(PictureBuilder& builder);
void drawEquilibriumTable(PictureBuilder& builder);
void drawEquations(PictureBuilder& builder);
void drawCompartments(PictureBuilder& builder);
void drawFormulas(PictureBuilder& builder);
void drawSlopeField(PictureBuilder& builder);
void drawPhaseLine(PictureBuilder& builder);
void drawCobweb(PictureBuilder& builder);
void drawGroups(PictureBuilder& builder);
void drawAttackRate(PictureBuilder& builder);
void drawLinearisation(PictureBuilder& builder);
void drawTraceDeterminant(PictureBuilder& builder);
void drawThreeDimensions(PictureBuilder& builder);
void drawOrbitDiagram(PictureBuilder& builder);
void drawIncidence(PictureBuilder& builder);
void drawEffectiveR(PictureBuilder& builder);
void drawNextGeneration(PictureBuilder& builder);
void drawParameterMap(PictureBuilder& builder);
void drawR0Sensitivity(PictureBuilder& builder);
void drawStochastic(PictureBuilder& builder);
void drawFinalSizes(PictureBuilder& builder);
void drawFit(PictureBuilder& builder);
void drawResiduals(PictureBuilder& builder);
void drawScenarios(PictureBuilder& builder);
void drawTornado(PictureBuilder& builder);
void drawMeasureHistogram(PictureBuilder& builder);
void drawScatterPlot(PictureBuilder& builder);
void drawForecast(PictureBuilder& builder);
void drawControls(PictureBuilder& builder);
void drawControlledEpidemic(PictureBuilder& builder);
void drawOptimalitySystem(PictureBuilder& builder);
void drawMultipliers(PictureBuilder& builder);
void drawLyapunov(PictureBuilder& builder);
void drawLyapunovInTime(PictureBuilder& builder);
void drawDulac(PictureBuilder& builder);
void drawMonotone(PictureBuilder& builder);
void drawJacobian(PictureBuilder& builder);
void drawCompound(PictureBuilder& builder);

} // namespace epiphase
