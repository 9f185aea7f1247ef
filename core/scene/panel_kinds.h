#pragma once

#include "core/model/model.h"
#include "core/scene/panel.h"

namespace epiphase {

/// What a panel's menu lets the user choose.
struct PanelChoices {
    enum class Names { Variables, Quantities, Parameters, IndexedQuantities };
    enum class Axes { None, X, Y, XY, XYZ };

    Axes axes = Axes::None;
    Names names = Names::Variables;
    bool lyapunovFunction = false;
    /// An axis with values of both signs takes a symmetric logarithm.
    bool signedX = false;
    bool signedY = false;
};

/// What a kind of panel is called, what it needs of a model, and what it offers.
struct PanelTraits {
    /// Returns the reason if the model does not meet the requirement, and otherwise an empty text.
    using Requirement = Text (*)(const Model&);
    /// Menus put a separator between groups.
    enum class Group { Basic, Geometry, Threshold, Data, Interventions, StabilityCriteria };

    PanelKind kind;
    Text title;
    Text summary; ///< What it shows, in a line.
    Group group;
    std::vector<Requirement> requirements{};
    std::vector<Layer> layers{};
    std::set<Layer> defaultLayers{};
    PanelChoices choices{};
    void (*setUp)(Panel&, const Model&) = nullptr; ///< Adapts a new panel to the model.
    bool followsEvents = false;                    ///< If false, a note says that events are ignored.
    double widthShare = 1;
    bool isStrip = false; ///< Alone in a row, it takes only the height that it needs.
    bool isAnswer = true; ///< Nothing is left of it when the answers are hidden.
    bool takesOwnCurves = false;
};

Text nameOf(PanelTraits::Group group);

/// In the order of the menus.
std::span<const PanelTraits> panelKinds();
const PanelTraits& traitsOf(PanelKind kind);

/// Why a kind of panel makes no sense for the model; empty if it does.
Text whyUnavailable(PanelKind kind, const Model& model);
/// The layers of this kind of panel that apply to the model.
std::vector<Layer> layersOf(PanelKind kind, const Model& model);
/// The panel that a file describes if it gives only the kind.
Panel defaultPanel(PanelKind kind, int row = 0);
/// A new panel with the variables and layers that suit the model.
Panel suitablePanel(PanelKind kind, const Model& model, int row = 0);

/// Adds a suitable panel to the row with the fewest. If every row is full it gets a new row above the strips,
/// and a strip gets one below them.
void addPanelTo(std::vector<Panel>& panels, PanelKind kind, const Model& model);
/// Drops the panels that are answers, unless all are.
void dropAnswerPanels(std::vector<Panel>& panels);

} // namespace epiphase
