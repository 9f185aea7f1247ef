#include "core/view/picture/camera.h"

#include <numbers>

namespace epiphase {
namespace {

constexpr double degree = std::numbers::pi / 180;

} // namespace

Camera::Camera(const std::array<Range, 3>& volume, double turnDegrees, double tiltDegrees)
    : volume_(volume), right_{std::cos(turnDegrees * degree), -std::sin(turnDegrees * degree), 0},
      up_{-right_[1] * std::sin(tiltDegrees * degree), right_[0] * std::sin(tiltDegrees * degree),
          std::cos(tiltDegrees * degree)} {}

Point Camera::operator()(const Triple& values) const {
    Point point;
    for (int k = 0; k < 3; ++k) {
        const double inCube = volume_[k].fractionOf(values[k]) - 0.5;
        point = {point.x + right_[k] * inCube, point.y + up_[k] * inCube};
    }
    return point;
}

Point Camera::along(const Triple& direction) {
    const double downward = direction[2] > 0 ? -1 : 1;
    return {std::atan2(downward * direction[0], downward * direction[1]) / degree,
            std::atan2(std::abs(direction[2]), std::hypot(direction[0], direction[1])) / degree};
}

} // namespace epiphase
