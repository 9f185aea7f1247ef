#pragma once

#include "core/analysis/stochastic/run_ensemble.h"
#include "core/view/panels/picture_builder.h"

namespace epiphase {

constexpr ColorRole earlyColor = ColorRole::Series1;

/// A panel's runs by chance. The first few are made in the frame, and the rest follow.
class PanelRuns {
public:
    /// Throws InputError if the scene cannot be run.
    PanelRuns(PictureBuilder& builder, const std::vector<int>& quantities, int count);

    /// Null until there is a run of the present values.
    [[nodiscard]] const RunEnsemble* fresh() const { return fresh_.get(); }
    /// The most that there are, which during a drag may be of earlier values. Null if there are none.
    [[nodiscard]] const RunEnsemble* most() const { return most_.get(); }
    [[nodiscard]] bool isStale() const { return most_ != fresh_; }
    /// Says how the runs ended, and what was assumed.
    void report(PictureBuilder& builder) const;

    const StochasticProblem problem;

private:
    std::shared_ptr<const RunEnsemble> fresh_;
    std::shared_ptr<const RunEnsemble> most_;
    bool isComplete_ = false;
};

/// Thin lines, those that died out early on top. `place` gives the point for a run and a recorded time.
void addRuns(PictureBuilder& builder, const RunEnsemble& runs,
             const std::function<Point(int, std::size_t)>& place);
/// On a plot of two quantities.
void addRunsToPlane(PictureBuilder& builder, int x, int y);

} // namespace epiphase
