#pragma once

#include "core/view/frames/frame.h"

#include <stop_token>

namespace epiphase {

class AnalysisSource;
struct Diagram;

/// Makes one frame after another, and reuses what the last one found when only the view has changed.
class FrameBuilder {
public:
    /// A frame that was stopped is incomplete, and nothing of it is kept.
    FramePointer frameFor(const FrameRequest& request, AnalysisSource& background,
                          const std::stop_token& stop = {});

private:
    [[nodiscard]] std::shared_ptr<const PhasePortrait>
    analyse(const FrameRequest& request, const Diagram* diagram, const std::stop_token& stop) const;
    void analysePins(const Scene& scene, const std::stop_token& stop);

    FramePointer last_;
    std::vector<std::shared_ptr<const PhasePortrait>> pinned_;
};

/// Builds a sequence of figures, such as the frames of a sweep. Background analyses run on the calling
/// thread, and are cached between figures.
class FigureFrameBuilder {
public:
    explicit FigureFrameBuilder(std::stop_token stop = {});
    ~FigureFrameBuilder();

    FramePointer operator()(const FrameRequest& request);

private:
    std::stop_token stop_;
    FrameBuilder frameBuilder_;
    std::unique_ptr<AnalysisSource> background_;
};

} // namespace epiphase
