#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

constexpr Ink earlyInk = Ink::Series1;

/// A panel's runs by chance. The first few are made in the frame, and the rest follow.
class PanelRuns {
public:
    /// Throws InputError if the scene cannot be run.
    PanelRuns(PictureBuilder& builder, const std::vector<int>& quantities, int count);

    /// Null until there is a run of the present values.
    [[nodiscard]] const DrawnRuns* fresh() const { return fresh_.get(); }
    /// The most that there are, which during a drag may be of earlier values. Null if there are none.
    [[nodiscard]] const DrawnRuns* most() const { return most_.get(); }
    [[nodiscard]] bool isStale() const { return most_ != fresh_; }
    /// Says how the runs ended, and what was assumed.
    void report(Picture& picture) const;

    const ChanceProblem problem;

private:
    std::shared_ptr<const DrawnRuns> fresh_;
    std::shared_ptr<const DrawnRuns> most_;
    bool isComplete_ = false;
};

/// Thin lines, those that died out early on top. `place` gives the point for a run and a recorded time.
void addRuns(PictureBuilder& builder, const DrawnRuns& runs,
             const std::function<Point(int, std::size_t)>& place);
/// On a plot of two quantities.
void addRunsToPlane(PictureBuilder& builder, int x, int y);

} // namespace epiphase
