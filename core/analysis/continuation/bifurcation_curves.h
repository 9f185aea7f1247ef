#pragma once

#include "core/analysis/continuation/bifurcation.h"
#include "core/analysis/equilibria/parameter_plane.h"
#include "core/analysis/numerics/task_control.h"

namespace epiphase {

/// Curves of codimension-one bifurcations in a parameter plane, and the codimension-two points on them.
/// Coordinates are fractions of the two parameter ranges.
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

/// Two-parameter continuation (Kuznetsov 2004) of each bifurcation found by one-parameter continuation along
/// a few lines across the plane.
BifurcationCurves findBifurcationCurves(const InitialValueProblem& problem, const ParameterPlane& plane,
                                        const TaskControl& control = {});

} // namespace epiphase
