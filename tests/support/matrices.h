#pragma once

#include "core/base/linear_algebra.h"
#include "tests/support/scenes.h"

namespace epiphase {

inline Matrix randomMatrix(Dice& dice, int n) {
    return Matrix::NullaryExpr(n, n, [&] { return dice.between(-1, 1); });
}

} // namespace epiphase
