#pragma once

#include "core/analysis/continuation/bifurcation.h"
#include "core/analysis/numerics/task_control.h"
#include "core/base/point.h"

namespace epiphase {

/// Two parameters, each over its track.
struct ParameterPlane {
    std::array<int, 2> parameters{};
    std::array<ParameterRange, 2> parameterRanges{};

    [[nodiscard]] Point valuesAt(Point fractions) const {
        return {parameterRanges[0].at(fractions.x), parameterRanges[1].at(fractions.y)};
    }
    void move(System& system, Point fractions) const;
};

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
BifurcationCurves findBifurcationCurves(const Scene& scene, const ParameterPlane& plane,
                                        const TaskControl& control = {});

} // namespace epiphase
