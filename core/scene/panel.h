#pragma once

#include "core/base/axis_scale.h"

#include <array>
#include <map>
#include <set>

namespace epiphase {

/// In the order of the menus. core/scene/panel_table.cpp describes each.
enum class PanelKind {
    PhasePlane,
    TimeSeries,
    Eigenvalues,
    BifurcationDiagram,
    EquilibriumTable,
    Equations,
    Compartments,
    Formulas,
    Groups,
    SlopeField,
    PhaseLine,
    Cobweb,
    Linearisation,
    TraceDeterminant,
    ThreeDimensions,
    OrbitDiagram,
    Incidence,
    AttackRate,
    EffectiveR,
    NextGeneration,
    ParameterMap,
    R0Sensitivity,
    Stochastic,
    FinalSizes,
    Fit,
    Residuals,
    Forecast,
    Scenarios,
    Tornado,
    MeasureHistogram,
    ScatterPlot,
    Controls,
    ControlledEpidemic,
    Optimality,
    Multipliers,
    Lyapunov,
    LyapunovInTime,
    Dulac,
    Monotone,
    Jacobian,
    Compound,
};
constexpr Spellings<PanelKind, 41> panelIds{{"phase",
                                             "time",
                                             "eigen",
                                             "bifurcation",
                                             "equilibria",
                                             "equations",
                                             "compartments",
                                             "formulas",
                                             "groups",
                                             "slope",
                                             "phase-line",
                                             "cobweb",
                                             "linearisation",
                                             "trace-determinant",
                                             "3d",
                                             "orbit-diagram",
                                             "new-cases",
                                             "attack-rate",
                                             "effective-r",
                                             "next-generation",
                                             "map",
                                             "control",
                                             "chance",
                                             "final-sizes",
                                             "fit",
                                             "residuals",
                                             "forecast",
                                             "scenarios",
                                             "tornado",
                                             "histogram",
                                             "scatter",
                                             "optimal-control",
                                             "controlled",
                                             "optimality",
                                             "multipliers",
                                             "lyapunov",
                                             "lyapunov-time",
                                             "dulac",
                                             "monotone",
                                             "jacobian",
                                             "compound"}};

/// What a panel can show or leave out.
enum class Layer {
    DirectionField,
    Nullclines,
    Separatrices,
    Cycles,
    Cloud,
    Basins,
    PairSums,
    EndemicLevel,
    SecondScale,
    OutbreakMeasures,
    Matrices,
    StochasticRuns,
    OutbreakProbability,
    Spread,
    FinalSizes,
    StroboscopicPoints,
    Curves,
    LogStrip,
    EulerSteps,
    RungeKuttaSteps,
    CentreManifold,
    R0Axis,
    UncertaintyBand,
};
constexpr Spellings<Layer, 23> layers{
    {"field",           "nullclines",    "separatrices",    "cycles",        "cloud",      "basins",
     "pair-sums",       "endemic-level", "second-scale",    "answers",       "matrices",   "runs",
     "outbreak-chance", "spread",        "final-sizes",     "season-points", "curves",     "log-strip",
     "euler",           "rk4",           "centre-manifold", "r0-axis",       "uncertainty"}};

/// What a plot shows unless the user hides it. The axes do not depend on these.
enum class PlotPart { Orbits, Legend, Cursor };
constexpr Spellings<PlotPart, 3> plotParts{{"orbits", "legend", "cursor"}};

struct AxisChoice {
    std::string name{}; ///< A quantity or a parameter. Where it is empty or unknown, the panel chooses.
    std::optional<Scale> scale{};       ///< Without one, the panel chooses.
    std::optional<Range> range{};       ///< Without one, the axis fits its contents.
    std::optional<std::string> label{}; ///< The user's own, which may be empty.

    bool operator==(const AxisChoice&) const = default;
};

/// An annotation in a plot: text, an arrow, or both. Its positions are values on the axes.
struct Note {
    using Place = std::array<double, 2>;

    std::string text{};
    Place at{};
    std::optional<Place> tip{};

    bool operator==(const Note&) const = default;
};

/// How far a panel may be stretched or squeezed.
constexpr Range panelStretches{0.1, 10};
constexpr Range arrowDensities{0.3, 3};

struct Panel {
    PanelKind kind = PanelKind::PhasePlane;
    int row = 0;
    AxisChoice x{};
    AxisChoice y{};
    std::string z{};
    std::vector<std::string> curves{};
    std::string function{}; ///< The name of the Lyapunov function shown.
    std::set<Layer> layers{};
    double turn = -35; ///< The 3-D view, in degrees.
    double tilt = 22;
    double width = 1;                   ///< A multiple of its default share of the row.
    double height = 1;                  ///< A multiple of the default. A row's first panel decides.
    std::optional<std::string> title{}; ///< The user's own, which may be empty.
    bool showsSubtitle = true;
    bool showsGrid = false;
    std::vector<Note> notes{};
    std::map<std::string, Note::Place> boxes{}; ///< The compartments that the user has moved, by name.
    std::set<PlotPart> hidden{};
    bool equalScales = false;
    double arrowDensity = 1;              ///< A multiple of the default number of arrows along each axis.
    std::vector<std::string> ownCurves{}; ///< Equations in the quantities on the axes.
    std::optional<double> stepSize{};     ///< Of Euler's and the Runge–Kutta method.

    [[nodiscard]] bool shows(PlotPart part) const { return !hidden.contains(part); }
    [[nodiscard]] bool shows(Layer layer) const { return layers.contains(layer); }
    bool operator==(const Panel&) const = default;
};

} // namespace epiphase
