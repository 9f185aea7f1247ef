#pragma once

#include "core/base/linear_algebra.h"
#include "core/view/picture/picture.h"

namespace epiphase {

constexpr int largestShownMatrix = 8;

/// Adds the matrix to the picture, unless it is too large to read.
void addMatrix(Picture& picture, Text name, const Matrix& matrix);

} // namespace epiphase
