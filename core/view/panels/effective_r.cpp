#include "core/view/panels/parts/along_orbit.h"

namespace epiphase {

namespace {

/// The finder refers to its system, so the two are kept together.
struct EffectiveR {
    explicit EffectiveR(System source) : system(std::move(source)), finder(system) {}

    System system;
    ReproductionFinder finder;
};

/// Where the headline R0 counts both generations of a vector's cycle, so does this.
double generationsIn(const Reproduction& reproduction) {
    const double radius = reproduction.nextGeneration ? reproduction.nextGeneration->radius : 0;
    const double r0 = reproduction.r0.value_or(0);
    return std::abs(radius * radius - r0) < std::abs(radius - r0) &&
                   std::abs(radius * radius - r0) <= sliver * r0
               ? 2
               : 1;
}

} // namespace

void drawEffectiveR(PictureBuilder& builder) {
    if (!builder.analysis.reproduction.nextGeneration)
        return builder.picture.say(builder.analysis.reproduction.whyNone);
    AxisNeeds numbers{Text::tr("effective $R$")};
    numbers.extent.include(Range{0, 1.1});
    const auto readingOf = [](const PhasePortrait& analysis) -> Reading {
        return [own = std::make_shared<EffectiveR>(analysis.system),
                power = generationsIn(analysis.reproduction)](const double* state, double /*time*/) {
            return std::pow(own->finder.effectiveAt(Eigen::Map<const Vector>(state, own->system.size())),
                            power);
        };
    };
    if (!plotAlongOrbits(builder, numbers, ColorRole::Strong, readingOf))
        return;
    const Plot& plot = builder.plot();
    builder.addBand(false, {1, infinity}, ColorRole::BadFill);
    builder.addHorizontalLine(1, {ColorRole::Muted, Weight::Thin, Dash::Dashed});
    builder.addMarker({{plot.x.view.high, plot.y.coordinateOf(1)},
                       Shape::None,
                       ColorRole::Strong,
                       Text::pattern("$R$ = 1")});
}

} // namespace epiphase
