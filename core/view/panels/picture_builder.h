#pragma once

#include "core/analysis/portrait/phase_portrait.h"
#include "core/analysis/portrait/quantity_reader.h"
#include "core/scene/scene.h"
#include "core/view/cache/shared_analyses.h"
#include "core/view/panels/frame_results.h"
#include "core/view/picture/path_builder.h"
#include "core/view/report/runs.h"

namespace epiphase {

/// What the pictures of one frame are made from.
struct FrameInputs {
    const Scene& scene;
    const PhasePortrait& analysis;
    std::span<const Run> runs; ///< Empty unless some are pinned.
    AnalysisSource& background;
    const AnalysisResult<Diagram>& diagram; ///< Along the active parameter.
    const AnalysisResult<CycleDiagram>& cycleDiagram;
    const AnalysisResult<OptimalControl>& optimalControl;
    std::span<const Thresholds> thresholds; ///< One for each parameter.
    FrameResults& results;
    std::stop_token stop;

    /// The phase portraits of the current run and the pinned runs.
    [[nodiscard]] std::vector<const PhasePortrait*> analyses() const;
    [[nodiscard]] ColorRole currentColor() const;
};

using Projection = std::function<Point(const double* state, double time)>;

/// Builds one picture, with the drawing operations that panels share.
class PictureBuilder : public FrameInputs {
public:
    PictureBuilder(const FrameInputs& inputs, int panelIndex, Point panelSize, double pixelRatio,
                   const Plot* heldAxes);

    /// Begins the plot. `subjects` tell whether the axes held from the frame before still mean the same.
    Plot& setAxes(const AxisNeeds& x, const AxisNeeds& y, std::array<int, 3> subjects = {-1, -1, -1});
    /// Whether the axis will ignore its extent, which then need not be measured.
    [[nodiscard]] bool isFixed(const AxisChoice& axis, std::array<int, 3> subjects) const;
    [[nodiscard]] bool holdsAxes() const { return held_ != nullptr; }
    /// Null unless the axes are held.
    [[nodiscard]] const Plot* heldPlot() const { return held_; }
    Plot& plot() { return *picture.plot; }
    [[nodiscard]] PathBuilder pathBuilder() { return {plot(), pixels, pixelRatio_}; }

    void addCurve(const std::vector<Path>& paths, Pen pen, Text name = {});
    /// Adds points as a curve of single-point paths, which is far quicker to paint than as many markers.
    void addDots(const Path& points, Pen pen, Text name);
    void addVerticalLine(double value, Pen pen);
    /// The line at the active parameter's value, unless the user has hidden it.
    void addCursor(double value);
    void addHorizontalLine(double value, Pen pen);
    void addArea(std::vector<Path> polygons, ColorRole colorRole);
    /// Shades the area between two curves. Values that a log axis cannot show are put at its lower end.
    void addBetween(Path lower, const Path& upper, ColorRole colorRole);
    /// A shaded 95 % band, whose edges are curves of the data.
    void addOutlinedBand(const Path& lower, const Path& upper, Pen pen, const Text& name, double gain = 1);
    /// A rectangle between two corners, given as values. What a log axis cannot show is put at its lower end.
    [[nodiscard]] Path rectangle(Range x, Range y);
    /// Shades what lies between the values, across the other axis.
    void addBand(bool alongX, Range values, ColorRole colorRole);
    /// Leaves out a marker that is not in view.
    void addMarker(Marker marker);
    void addLegendEntry(Text name, Pen pen) {
        plot().legend.push_back({std::move(name), LegendEntry::Kind::Line, pen});
    }
    void addLegendEntry(Text name, Shape shape, ColorRole colorRole = ColorRole::Strong) {
        plot().legend.push_back({std::move(name), LegendEntry::Kind::Mark, {colorRole}, shape});
    }
    void addRunLegend();
    void addLegendPatch(Text name, ColorRole colorRole) {
        plot().legend.push_back({std::move(name), LegendEntry::Kind::Patch, {colorRole}});
    }
    /// Samples the dense output as finely as the screen needs. A map's orbit is drawn as points.
    void addOrbit(const Trajectory& orbit, const Projection& project, Pen pen, Text name, int arrowheads = 0);

    /// Adds a low plot under the first. `draw` fills it, with the same operations.
    void addLowerPlot(Plot lower, const std::function<void()>& draw);
    /// Returns the result's value without blocking, and marks the picture if the result is stale or a
    /// failure.
    template <typename Result>
    const Result* await(const AnalysisResult<Result>& result) {
        picture.stale = picture.stale || result.stale;
        picture.progress = result.progress ? result.progress : picture.progress;
        results.pending = results.pending || result.progress;
        if (!result.failure.empty())
            fail(result.failure);
        return result.value.get();
    }

    /// Marks the picture as failed, and notes the reason in the frame.
    void fail(const Text& reason);
    /// The periodic orbits at the present values. The frame keeps the stable ones' periods.
    AnalysisResult<Cycles> cycles();

    /// Null until there is one. A preview at the present values does not count as stale.
    const OptimalControl* optimalSolution();
    /// The quantity that a choice names, or else the fallback.
    [[nodiscard]] int quantity(const std::string& name, int fallback) const;
    /// Says why a panel about equilibria is empty, if it is.
    bool explainNoEquilibria();

    const Model& model;
    const Panel& panel;
    const int index;
    const Point pixels;
    Picture picture;
    Text failure; ///< The last failure, to be shown under the picture.

private:
    void addIterates(const Trajectory& orbit, const Projection& project, Pen pen, Text name);
    void addArrowheads(const Curve& curve, int count, bool backward);

    double pixelRatio_;
    const Plot* held_;
};

} // namespace epiphase
