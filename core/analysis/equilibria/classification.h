#pragma once

#include "core/base/spellings.h"
#include "core/base/text.h"

namespace epiphase {

/// `Forced` is an equilibrium whose Jacobian is periodic in time, so that eigenvalues do not apply.
enum class EquilibriumKind {
    Node,
    Star,
    ImproperNode,
    Focus,
    Saddle,
    SaddleFocus,
    Centre,
    NonHyperbolic,
    Forced
};
constexpr Spellings<EquilibriumKind, 9> equilibriumKinds{{"node", "star", "improper-node", "focus", "saddle",
                                                          "saddle-focus", "centre", "non-hyperbolic",
                                                          "forced"}};

enum class Stability { Stable, Unstable, Undetermined };
constexpr Spellings<Stability, 3> stabilities{{"stable", "unstable", "undetermined"}};

Text nameOf(EquilibriumKind kind);
Text nameOf(Stability stability);
/// Such as "stable node".
Text nameOf(EquilibriumKind kind, Stability stability);

} // namespace epiphase
