#pragma once

#include "core/model/model.h"
#include "core/scene/panel.h"

namespace epiphase {

class PictureBuilder;

/// What a panel's menu lets the user choose.
struct PanelChoices {
    enum class Names { Variables, Quantities, Parameters };
    enum class Axes { None, X, Y, XY, XYZ };

    Axes axes = Axes::None;
    Names names = Names::Variables;
    bool lyapunovFunction = false;
    /// An axis with values of both signs takes a symmetric logarithm.
    bool signedX = false;
    bool signedY = false;
};

struct PanelKind {
    /// Gives the reason if the model falls short, and otherwise nothing.
    using Requirement = Text (*)(const Model&);
    /// Menus set the groups apart.
    enum class Group { Everyday, Geometry, Threshold, Data, Arguments };

    std::string id; ///< In files and on the command line.
    Text title;
    Text summary; ///< What it shows, in a line.
    Group group;
    void (*draw)(PictureBuilder&); ///< It may assume that the requirements are met.
    std::vector<Requirement> requirements{};
    std::vector<Layer> layers{};
    std::set<Layer> defaultLayers{};
    PanelChoices choices{};
    void (*setUp)(Panel&, const Model&) = nullptr; ///< Suits a new panel to the model.
    bool followsEvents = false;                    ///< Otherwise it says that it leaves them out.
    double widthShare = 1;
    bool isStrip = false; ///< Alone in a row, it takes only the height that it needs.
};

/// In the order of the menus.
std::span<const PanelKind> panelKinds();
std::vector<std::string> panelKindIds();
/// Null if there is none.
const PanelKind* panelKindWithId(std::string_view id);
const PanelKind* kindDrawnBy(void (*draw)(PictureBuilder&));

/// Why a kind of panel makes no sense for the model; empty if it does.
Text whyUnavailable(const PanelKind* kind, const Model& model);
/// Those of its layers that mean something for the model.
std::vector<Layer> layersOf(const PanelKind* kind, const Model& model);
/// What a panel is like where a file says no more than its kind.
Panel defaultPanel(const PanelKind* kind, int row = 0);
/// A new panel with the variables and layers that suit the model.
Panel suitablePanel(const PanelKind* kind, const Model& model, int row = 0);

/// The row with the fewest panels, or for a strip one of its own.
int rowForNewPanel(const std::vector<Panel>& panels, bool isStrip);

// Each is in a file of its own.
void drawPhasePlane(PictureBuilder& builder);
void drawTimeSeries(PictureBuilder& builder);
void drawEigenvalues(PictureBuilder& builder);
void drawBifurcationDiagram(PictureBuilder& builder);
void drawOrbitDiagram(PictureBuilder& builder);
void drawEquilibriumTable(PictureBuilder& builder);
void drawCompartments(PictureBuilder& builder);
void drawFormulas(PictureBuilder& builder);
void drawStochastic(PictureBuilder& builder);
void drawFinalSizes(PictureBuilder& builder);
void drawFit(PictureBuilder& builder);
void drawResiduals(PictureBuilder& builder);
void drawSlopeField(PictureBuilder& builder);
void drawPhaseLine(PictureBuilder& builder);
void drawTraceDeterminant(PictureBuilder& builder);
void drawThreeDimensions(PictureBuilder& builder);
void drawIncidence(PictureBuilder& builder);
void drawEffectiveR(PictureBuilder& builder);
void drawNextGeneration(PictureBuilder& builder);
void drawParameterMap(PictureBuilder& builder);
void drawR0Sensitivity(PictureBuilder& builder);
void drawMultipliers(PictureBuilder& builder);
void drawLyapunov(PictureBuilder& builder);
void drawLyapunovInTime(PictureBuilder& builder);
void drawDulac(PictureBuilder& builder);
void drawMonotone(PictureBuilder& builder);
void drawJacobian(PictureBuilder& builder);
void drawCompound(PictureBuilder& builder);
void setUpPhasePlane(Panel& panel, const Model& model);
void setUpLyapunov(Panel& panel, const Model& model);

} // namespace epiphase
