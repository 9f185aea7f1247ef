#pragma once

#include "core/view/picture/picture.h"

namespace epiphase {

using Triple = std::array<double, 3>;

/// An orthographic projection of a box, drawn as a cube about the origin with the third axis upward.
class Camera {
public:
    Camera(const std::array<Range, 3>& volume, double turnDegrees, double tiltDegrees);

    [[nodiscard]] Point operator()(const Triple& values) const;
    /// The turn and tilt that look along a direction in the cube.
    static Point along(const Triple& direction);

private:
    std::array<Range, 3> volume_;
    Triple right_;
    Triple up_;
};

} // namespace epiphase
