#include "core/analysis/continuation/bifurcation_curves.h"

#include "core/analysis/continuation/continuation.h"
#include "core/analysis/continuation/curve_tracer.h"
#include "core/analysis/threshold/reproduction.h"

namespace epiphase {
namespace {

/// A transcritical curve is the epidemic threshold if R0 is this near to 1 at its middle.
constexpr double thresholdCurveTolerance = 1e-6;

} // namespace

Text nameOf(BifurcationCurves::SpecialPoint::Type type) {
    using enum BifurcationCurves::SpecialPoint::Type;
    if (type == Cusp)
        return Text::tr("cusp");
    return Text::pattern(type == Bautin ? "Bautin" : "Bogdanov–Takens");
}

BifurcationCurves findBifurcationCurves(const InitialValueProblem& problem, const ParameterPlane& plane,
                                        const TaskControl& control) {
    // The lines avoid round values, which are often degenerate.
    constexpr std::array lines{0.4871, 0.0213, 0.9781, 0.2309, 0.7417};
    constexpr std::size_t maxCurves = 40;
    BifurcationCurves result;
    System system(problem);
    std::vector<Vector> scales;
    const auto trace = [&](Bifurcation::Type type, Point at, const Vector& state, const Vector& scale) {
        if (result.curves.size() < maxCurves)
            CurveTracer(system, plane, type, scale, result, control.stop).trace(at, state);
        scales.resize(result.points.size(), scale);
    };
    for (std::size_t line = 0;
         line < 2 * lines.size() && control.reached(static_cast<double>(line) / (2 * lines.size())); ++line) {
        const std::size_t along = line % 2;
        const double across = lines.at(line / 2);
        const InitialValueProblem onLine =
            problem.withParameter(plane.parameters[1 - along], plane.parameterRanges[1 - along].at(across));
        const Diagram diagram = continueEquilibria(
            {onLine, {plane.parameters[along], plane.parameterRanges[along]}}, {control.stop});
        for (const Bifurcation& event : diagram.events) {
            const double fraction = diagram.parameterRange.fractionOf(event.value);
            trace(event.type, along == 0 ? Point{fraction, across} : Point{across, fraction}, event.state,
                  diagram.scale);
        }
    }
    // A fold curve and a Hopf curve meet at a Bogdanov–Takens point, and a short one may lie between the
    // lines.
    for (std::size_t k = 0; k < result.points.size(); ++k)
        if (const auto point = result.points[k];
            point.type == BifurcationCurves::SpecialPoint::Type::BogdanovTakens)
            for (const auto type : {Bifurcation::Type::Fold, Bifurcation::Type::Hopf})
                trace(type, point.at, point.state, Vector(scales[k]));
    for (BifurcationCurves::Curve& curve : result.curves) {
        plane.move(system, curve.path[curve.path.size() / 2]);
        curve.isThreshold = curve.type == Bifurcation::Type::Transcritical &&
                            std::abs(ReproductionFinder(system).r0() - 1) < thresholdCurveTolerance;
    }
    return result;
}

} // namespace epiphase
