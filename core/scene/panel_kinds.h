#pragma once

#include "core/model/model.h"
#include "core/scene/panel.h"

namespace epiphase {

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

/// What a kind of panel is called, what it needs of a model, and what it offers.
struct PanelTraits {
    /// Gives the reason if the model falls short, and otherwise nothing.
    using Requirement = Text (*)(const Model&);
    /// Menus set the groups apart.
    enum class Group { Everyday, Geometry, Threshold, Data, Arguments };

    PanelKind kind;
    Text title;
    Text summary; ///< What it shows, in a line.
    Group group;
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
std::span<const PanelTraits> panelKinds();
const PanelTraits& traitsOf(PanelKind kind);

/// Why a kind of panel makes no sense for the model; empty if it does.
Text whyUnavailable(PanelKind kind, const Model& model);
/// Those of its layers that mean something for the model.
std::vector<Layer> layersOf(PanelKind kind, const Model& model);
/// What a panel is like where a file says no more than its kind.
Panel defaultPanel(PanelKind kind, int row = 0);
/// A new panel with the variables and layers that suit the model.
Panel suitablePanel(PanelKind kind, const Model& model, int row = 0);

/// The row with the fewest panels, or for a strip one of its own.
int rowForNewPanel(const std::vector<Panel>& panels, bool isStrip);

} // namespace epiphase
