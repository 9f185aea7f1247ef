#include "core/analysis/equilibria/classification.h"

namespace epiphase {

Text nameOf(EquilibriumKind kind) {
    switch (kind) {
    case EquilibriumKind::Node: return Text::tr("node");
    case EquilibriumKind::Star: return Text::tr("star node");
    case EquilibriumKind::ImproperNode: return Text::tr("improper node");
    case EquilibriumKind::Focus: return Text::tr("focus");
    case EquilibriumKind::Saddle: return Text::tr("saddle");
    case EquilibriumKind::SaddleFocus: return Text::tr("saddle-focus");
    case EquilibriumKind::Forced: return Text::tr("periodically forced");
    case EquilibriumKind::Centre: return Text::tr("centre");
    case EquilibriumKind::NonHyperbolic: break;
    }
    return Text::tr("non-hyperbolic");
}

Text nameOf(Stability stability) {
    if (stability == Stability::Undetermined)
        return Text::tr("undetermined");
    return stability == Stability::Stable ? Text::tr("stable") : Text::tr("unstable");
}

Text nameOf(EquilibriumKind kind, Stability stability) {
    const bool isNoun = kind != EquilibriumKind::NonHyperbolic && kind != EquilibriumKind::Forced;
    if (!isNoun || stability == Stability::Undetermined)
        return Text::join({nameOf(kind), nameOf(stability)}, ", ");
    // The translation may put the adjective after the noun.
    return Text::tr("%2 %1").arg(nameOf(kind)).arg(nameOf(stability));
}

} // namespace epiphase
