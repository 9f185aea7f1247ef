#include "core/analysis/portrait/landmarks.h"

#include "tests/support/frames.h"
#include "tests/support/pictures.h"

#include <numbers>

namespace epiphase {
namespace {

TEST(Frame, LandmarksComeFromTheSolution) {
    const FramePointer sir = frameOf(builtIn("sir"));
    const double rho = 0.44 / 0.00218;
    const Marker& peak = markerNamed(*sir->pictures[0].plot, "peak");
    EXPECT_THAT(peak.at.x, isCloseTo(rho, 1e-6));
    EXPECT_THAT(peak.at.y, isCloseTo(763 - rho + rho * std::log(rho / 762), 1e-7));
    EXPECT_THAT(markerNamed(*sir->pictures[0].plot, "never infected").at.x, isCloseTo(19.11206832751, 1e-4));
    EXPECT_THAT(measured(*frameOf(builtIn("si")), "peak_time(C)"), isCloseTo(std::log(999) / 0.5, 1e-6));
    const FramePointer hiv = frameOf(builtIn("hiv-aids"));
    EXPECT_THAT(measured(*hiv, "peak_time(C)"), isCloseTo(5, 1e-6));
    EXPECT_THAT(measured(*hiv, "peak(C)"), isCloseTo(1000 * std::sqrt(0.04 / std::numbers::e), 1e-7));
}

} // namespace
} // namespace epiphase
