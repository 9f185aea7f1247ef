#pragma once

#include "core/analysis/continuation/bifurcation_curves.h"

namespace epiphase {

/// The long-term behaviour of orbits. `Equilibrium` is for a model without infection.
enum class Attractor { DiesOut, Endemic, Equilibrium, Multistable, Oscillation };

Text nameOf(Attractor attractor);
/// Classifies the long-term behaviour from the stable equilibria, and from an orbit started beside each
/// equilibrium with two unstable directions. This is a heuristic of our own. None if it is inconclusive.
std::optional<Attractor> attractorOf(System system, double span, const std::stop_token& stop = {});

/// The attractor at a point between the bifurcation curves. The point is in fractions of the parameter
/// ranges.
struct NamedRegion {
    Attractor attractor = Attractor::Equilibrium;
    Point at{};
    bool fillsRegion = false; ///< The region is wide enough for a label, and all its samples agree.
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
