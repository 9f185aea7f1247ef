#pragma once

#include "core/base/spellings.h"

namespace epiphase {

enum class Look { Light, Dark, Grey };
constexpr Spellings<Look, 3> looks{{"light", "dark", "grey"}};

/// How a scene was last exported, so that its figure can be made again.
struct FigureSetup {
    int width = 0; ///< In pixels.
    int height = 0;
    int dpi = 0;
    bool caption = false;
    Look look = Look::Light;

    bool operator==(const FigureSetup&) const = default;
};

} // namespace epiphase
