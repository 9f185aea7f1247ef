#pragma once

#include "core/analysis/continuation/bifurcation.h"
#include "core/analysis/equilibria/parameter_plane.h"
#include "core/analysis/numerics/task_control.h"

namespace epiphase {

/// Where bifurcations lie in a plane of parameters. All places are fractions of its tracks.
struct BifurcationCurves {
    struct Curve {
        Bifurcation::Type type = Bifurcation::Type::Fold;
        Path path{};
        std::vector<Vector> states{};
        bool isThreshold = false; ///< R0 is 1 along it.
    };

    struct SpecialPoint {
        enum class Type { Cusp, BogdanovTakens, Bautin };

        Type type = Type::Cusp;
        Point at{};
        Vector state{};
    };

    std::vector<Curve> curves{};
    std::vector<SpecialPoint> points{};
};

constexpr Spellings<BifurcationCurves::SpecialPoint::Type, 3> specialPointTypes{
    {"cusp", "bogdanov-takens", "bautin"}};

Text nameOf(BifurcationCurves::SpecialPoint::Type type);

/// Follows each bifurcation that one of a few lines across the plane meets.
BifurcationCurves findBifurcationCurves(const InitialValueProblem& problem, const ParameterPlane& plane,
                                        const TaskControl& control = {});

} // namespace epiphase
