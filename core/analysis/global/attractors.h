#pragma once

#include "core/analysis/continuation/bifurcation_curves.h"

namespace epiphase {

/// What orbits do in the long run. `Equilibrium` is for a model without infection.
enum class Attractor { DiesOut, Endemic, Equilibrium, Multistable, Oscillation };

Text nameOf(Attractor attractor);
/// From the stable equilibria, and an orbit from beside each unstable focus. None where they do not tell.
std::optional<Attractor> attractorOf(System system, double span, const std::stop_token& stop = {});

/// The fate at a place amid the curves, in fractions of the tracks.
struct NamedRegion {
    Attractor attractor = Attractor::Equilibrium;
    Point at{};
    bool fillsRegion = false; ///< The region is roomy, and has this fate wherever it was tried.
};

struct ParameterChart {
    ParameterPlane plane{};
    BifurcationCurves curves{};
    std::vector<NamedRegion> regions{};
};

struct ParameterChartInput {
    InitialValueProblem problem{};
    ParameterPlane plane{};
    double endTime = 0; ///< The time span tells how long to follow an orbit.
    bool operator==(const ParameterChartInput&) const = default;
};

std::vector<NamedRegion> nameRegions(const ParameterChartInput& input, const BifurcationCurves& curves,
                                     const TaskControl& control = {});
/// The bifurcation curves in the plane, and the attractors of the regions between them.
ParameterChart chartParameterPlane(const ParameterChartInput& input, const TaskControl& control = {});

} // namespace epiphase
