#pragma once

#include "core/base/monotone_table.h"
#include "core/base/point.h"
#include "core/view/picture/axis.h"

#include <algorithm>
#include <array>
#include <memory>
#include <optional>

// What a panel shows, described by meaning and not by colour or pixel. The theme gives each colour role its
// colour.
namespace epiphase {

enum class ColorRole {
    Strong,
    Muted,
    Faint,
    Arrows,
    Pinned,
    Accent,
    Good,
    Bad,
    OutsideFill,
    GoodFill,
    BadFill,
    Cool3,
    Cool2,
    Cool1,
    Warm1,
    Warm2,
    Warm3,
    Warm4,
    Warm5,
    Series1,
    Series2,
    Series3,
    Series4,
    Series5,
    Series6,
    Series7,
    Series8,
};

constexpr int seriesColorCount = 8;
constexpr ColorRole colorAfter(ColorRole first, int steps) {
    return static_cast<ColorRole>(static_cast<int>(first) + steps);
}
constexpr ColorRole seriesColor(int index) {
    return colorAfter(ColorRole::Series1, index % seriesColorCount);
}

enum class Weight { Hair, Thin, Normal, Bold, Dot };
enum class Dash { Solid, Dashed, Dotted, DashDot };

struct Pen {
    ColorRole colorRole = ColorRole::Strong;
    Weight weight = Weight::Normal;
    Dash dash = Dash::Solid;
    bool faded = false;
};

/// Filled is stable and open is unstable. A ring around the mark means that orbits spiral or circle.
enum class Shape {
    StableNode,
    StableFocus,
    UnstableNode,
    UnstableFocus,
    Saddle,
    SaddleFocus,
    Centre,
    NonHyperbolic,
    Diamond,
    Square,
    Triangle,
    Handle,
    Dot,
    None,    ///< Only the label, beside the point.
    Caption, ///< Only the label, centred on the point.
};

struct Curve {
    std::vector<Path> paths{};
    Pen pen{};
    Text name{};     ///< Curves with a name are data; the others are guides.
    double gain = 1; ///< The factor by which the values were magnified.
};

struct Area {
    std::vector<Path> polygons{};
    ColorRole colorRole = ColorRole::OutsideFill;
};

struct Marker {
    Point at{};
    Shape shape = Shape::Dot;
    ColorRole colorRole = ColorRole::Strong;
    Text label{};
    Text name{};
    std::optional<int> orbit{}; ///< It is that orbit's initial condition, and can be dragged.
    std::optional<int> equilibrium{};
    double gain = 1;
};

struct Arrow {
    Point at{};
    Point direction{};
    ColorRole colorRole = ColorRole::Arrows;
};

/// A legend entry: a line, a marker or a patch of colour.
struct LegendEntry {
    enum class Kind { Line, Mark, Patch };

    Text name{};
    Kind kind = Kind::Line;
    Pen pen{};
    Shape shape = Shape::None;
    bool isRun = false; ///< It names a compared run. Only one panel lists the runs.
};

/// An alternative time span that the plot offers as a button.
struct SpanOffer {
    Text name{};
    double endTime = 0;
};

/// A scale at the right, for the curves that would lie flat on the one at the left.
struct SecondScale {
    double gain = 1; ///< Their values are drawn this many times as high.
    std::vector<int> quantities{};
    Text label{};
    ColorRole colorRole = ColorRole::Strong;
    Range possible{-infinity, infinity}; ///< There are no ticks outside this range.
};

/// One of the user's notes.
struct PlacedNote {
    Text text{};
    Point at{};
    std::optional<Point> tip{};
};

/// Boxes and arrows, in the order of the model's compartments.
struct FlowChart {
    struct Box {
        Point centre{};
        Text name{};
        ColorRole colorRole = ColorRole::Strong;
        int quantity = 0;
    };

    /// It runs from centre to centre, and the painter leaves out what lies in a box.
    struct Line {
        Path path{};
        Text label{};
        bool newInfection = false;
        bool highlighted = false; ///< Its rate depends on the active parameter.
        double fullRate = 0;      ///< The rate at which it is drawn thickest.
    };

    std::vector<Box> boxes{};
    Point boxSize{};
    Point room{};    ///< The size in pixels for which it was laid out.
    double zoom = 1; ///< A small model in a large panel is drawn larger.
    std::vector<Line> flows{};
    std::vector<Path> influences{}; ///< Who infects whom.
};

/// The values behind one row of a heat map, against time. They are exported as data, and not painted.
struct HeatMapRow {
    Text name{};
    Path values{};
};

struct Cloud;

struct Plot {
    /// What the left button does.
    enum class Gesture {
        None,
        StartsOrbits,
        ReadsTime,
        MovesParameter,
        MovesTwoParameters,
        MovesTraceAndDeterminant,
        ChoosesParameter,
        HoldsOutRows,
        Turns
    };

    Axis x{};
    Axis y{};
    bool bare = false;        ///< No axes are drawn.
    bool square = false;      ///< Both axes have the same scale on the screen.
    bool showsStates = false; ///< A state of the system maps to a point in it.
    Gesture gesture = Gesture::None;
    /// The quantities or parameters on the axes, and in the 3-D view the third; -1 for anything else.
    std::array<int, 3> subjects{-1, -1, -1};
    std::vector<int> series{}; ///< The quantities drawn against time.
    std::vector<ColorRole> seriesColors{};
    std::vector<int> barParameters{}; ///< The parameter of each category.
    std::optional<SecondScale> second{};

    std::vector<Area> areas{};
    std::vector<Arrow> arrows{};
    std::vector<Curve> curves{};
    std::vector<Arrow> arrowheads{};
    std::vector<Marker> markers{};
    std::vector<LegendEntry> legend{};
    std::vector<Text> findings{};    ///< Lines of text, placed in an empty part of the plot.
    std::vector<PlacedNote> notes{}; ///< In the panel's order.
    bool showsGrid = false;
    std::optional<FlowChart> chart{};
    std::shared_ptr<const Cloud> cloud{};
    std::array<Range, 3> volume{}; ///< What the 3-D view's cube holds.
    Range colorScale{};            ///< The values that a heat map's colours span.
    std::vector<HeatMapRow> heatMapRows{};
    /// If the horizontal axis shows R0 in place of the parameter, the one as a function of the other.
    std::shared_ptr<const MonotoneTable> r0Axis{};
    std::optional<SpanOffer> otherSpan{};
    std::optional<Point> orderView{}; ///< The turn and tilt that look along the order direction.

    [[nodiscard]] Point place(double xValue, double yValue) const {
        return {x.coordinateOf(r0Axis ? r0Axis->at(xValue) : xValue), y.coordinateOf(yValue)};
    }
    /// The inverse of place(), for the horizontal axis.
    [[nodiscard]] double xValueAt(double coordinate) const {
        return r0Axis ? r0Axis->inverseAt(x.valueAt(coordinate)) : x.valueAt(coordinate);
    }
    [[nodiscard]] Path placed(Path values) const {
        for (Point& point : values)
            point = place(point.x, point.y);
        return values;
    }
    [[nodiscard]] double gainOf(int quantity) const {
        return second && std::ranges::count(second->quantities, quantity) > 0 ? second->gain : 1;
    }
    [[nodiscard]] bool shows(Point point) const {
        return x.view.padded(viewBorderTolerance).contains(point.x) &&
               y.view.padded(viewBorderTolerance).contains(point.y);
    }
};

struct Cell {
    Text text{};
    ColorRole colorRole = ColorRole::Strong;
    Shape shape = Shape::None;
    std::optional<double> bar{}; ///< From -1 to 1, drawn from the middle of the cell.
};

struct Block {
    /// Formulas and matrices stand side by side while they fit.
    enum class Kind { Paragraph, Verdict, Table, Matrix, Formula };

    Kind kind = Kind::Paragraph;
    Text text{}; ///< For a matrix, what stands before it.
    ColorRole colorRole = ColorRole::Strong;
    std::vector<std::vector<Cell>> rows{};
    std::vector<int> spareColumns{}; ///< The columns that a narrow table drops, in that order.
    bool continuesEquation = false;  ///< A matrix that continues the previous block's equation.
    /// When space is short, the Extra blocks are hidden and the StandIn block is shown instead.
    enum class Need { Always, Extra, StandIn } need = Need::Always;
};

struct Picture {
    /// Unless the status is Drawn, a paragraph gives the reason.
    enum class Status {
        Drawn,
        Unavailable, ///< The model does not meet the requirements of this kind of panel.
        Refused,     ///< The panel needs something of the user, such as a population size.
        Failed,      ///< A computation failed. What was drawn without it stands.
    };

    Status status = Status::Drawn;
    Text title{};      ///< The title of the panel's kind, for exported data and assistive tools.
    Text shownTitle{}; ///< The user's title if there is one, with the panel's letter.
    Text note{};
    std::optional<Plot> plot{};
    std::optional<Plot> lowerPlot{}; ///< A low plot under the first, with the same horizontal axis.
    std::vector<Block> blocks{};     ///< Under the plot, or alone.
    std::vector<Block> report{};     ///< The plot's results as tables, for a document. They are not painted.
    bool stale = false;              ///< Part of it is outdated or missing until a background analysis ends.
    std::optional<double> progress{};

    void say(Text text, ColorRole colorRole = ColorRole::Muted) {
        blocks.push_back({Block::Kind::Paragraph, std::move(text), colorRole});
    }
    void conclude(Text text, ColorRole colorRole) {
        blocks.push_back({Block::Kind::Verdict, std::move(text), colorRole});
    }
};

} // namespace epiphase
