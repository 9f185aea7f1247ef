#pragma once

#include "core/analysis/stochastic/run_ensemble.h"
#include "core/view/panels/picture_builder.h"

namespace epiphase {

constexpr ColorRole earlyColor = ColorRole::Series1;

/// A panel's stochastic runs. The first few are simulated within the frame, and the rest in the background.
class PanelRuns {
public:
    /// Throws InputError if the scene cannot be run.
    PanelRuns(PictureBuilder& builder, const std::vector<int>& quantities, int count);

    /// The runs at the current values. Null until there is one.
    [[nodiscard]] const RunEnsemble* current() const { return current_.get(); }
    /// The largest ensemble available, which during a drag may be for earlier values. Null if there is none.
    [[nodiscard]] const RunEnsemble* largest() const { return largest_.get(); }
    [[nodiscard]] bool isStale() const { return largest_ != current_; }
    /// Says how the runs ended, and what was assumed.
    void report(PictureBuilder& builder) const;

    const StochasticProblem problem;

private:
    std::shared_ptr<const RunEnsemble> current_;
    std::shared_ptr<const RunEnsemble> largest_;
    bool isComplete_ = false;
};

/// Draws the sample paths as thin lines, with those that died out early on top. `place` gives the point for a
/// run and a recorded time.
void addRuns(PictureBuilder& builder, const RunEnsemble& runs,
             const std::function<Point(int, std::size_t)>& place);
/// Draws a few sample paths on a plot of two quantities.
void addRunsToPlane(PictureBuilder& builder, int x, int y);

} // namespace epiphase
