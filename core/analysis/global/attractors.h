#pragma once

#include "core/analysis/continuation/bifurcation_curves.h"

namespace epiphase {

/// What orbits do in the long run. `Settles` is for a model without infection.
enum class Fate { DiesOut, Endemic, Settles, Either, Oscillates };

Text nameOf(Fate fate);
/// From the stable equilibria, and an orbit from beside each unstable focus. None where they do not tell.
std::optional<Fate> fateOf(System system, double span, const std::stop_token& stop = {});

/// The fate at a place amid the curves, in fractions of the tracks.
struct NamedRegion {
    Fate fate = Fate::Settles;
    Point at{};
    bool fillsRegion = false; ///< The region is roomy, and has this fate wherever it was tried.
};

std::vector<NamedRegion> nameRegions(const Scene& scene, const ParameterPlane& plane,
                                     const BifurcationCurves& curves, const TaskControl& control = {});

struct ParameterChart {
    ParameterPlane plane{};
    BifurcationCurves curves{};
    std::vector<NamedRegion> regions{};
};

} // namespace epiphase
