#pragma once

#include "core/scene/scene.h"
#include "core/view/panels/frame_results.h"
#include "core/view/picture/picture.h"

namespace epiphase {

struct Banner {
    enum class Outcome { DiesOut, AtThreshold, Persists, Depends, Neutral };

    Outcome outcome = Outcome::Neutral;
    Text value{};
    Text headline{};
    Text detail{};
    Text pinned{};
};

struct SliderMarks {
    struct Mark {
        double value = 0;
        Text label{};
        bool isThreshold = false;
        bool rising = false; ///< R0 rises with the parameter here.
        Text bifurcation{};  ///< The bifurcation at the threshold, once it is known.
        bool ofCycles = false;
    };

    struct Stretch {
        Range values{};
        bool aboveThreshold = false;
    };

    std::vector<Mark> marks{};
    std::vector<Stretch> stretches{};
};

/// A scene, and how it is to be drawn.
struct FrameRequest {
    Scene scene{};
    std::vector<Point>
        panelSizes{}; ///< In logical pixels; they set how finely curves and fields are sampled.
    double pixelRatio = 1;
    bool holdAxes = false; ///< During a drag, keep the previous frame's axes and equilibrium numbers.
    std::uint64_t serial = 0;
    std::set<int> hiddenPanels{};
    bool allowPreview = false; ///< If only sliders have moved, warm-start from the previous frame.
};

struct PhasePortrait;

/// The results for one scene. Immutable.
struct Frame {
    Scene scene{};
    std::uint64_t serial = 0;
    std::optional<double> r0{};
    Banner banner{};
    std::vector<SliderMarks> sliders{};
    std::vector<Picture> pictures{}; ///< One for each of the scene's panels.
    FrameResults results{};
    bool settled = true; ///< It is not a preview, and no background analysis is pending.
    std::shared_ptr<const PhasePortrait> analysis{};

    bool holdsAxes = false; ///< It has the previous frame's axes, so its panels should not move either.
    std::vector<SliderMarks> marks{}; ///< As `sliders`, but also while the answers are hidden.
};

using FramePointer = std::shared_ptr<const Frame>;

/// Builds a frame with all background analyses run on the calling thread.
FramePointer buildFrame(const FrameRequest& request);

} // namespace epiphase
