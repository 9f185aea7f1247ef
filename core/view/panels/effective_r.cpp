#include "core/view/panels/parts/along_orbit.h"

namespace epiphase {

namespace {

/// The finder refers to its system, so the two are kept together.
struct EffectiveR {
    explicit EffectiveR(System source) : system(std::move(source)), finder(system) {}

    System system;
    ReproductionFinder finder;
};

/// The power of the spectral radius that gives the model's R0: 2 if R0 counts a whole host–vector–host cycle,
/// and otherwise 1. The effective reproduction number is raised to the same power.
double generationsIn(const Reproduction& reproduction) {
    const double radius = reproduction.nextGeneration ? reproduction.nextGeneration->radius : 0;
    const double r0 = reproduction.r0.value_or(0);
    const double errorOfSquare = std::abs(radius * radius - r0);
    const bool isSquare = errorOfSquare < std::abs(radius - r0) && errorOfSquare <= sameR0Tolerance * r0;
    return isSquare ? 2 : 1;
}

} // namespace

void drawEffectiveR(PictureBuilder& builder) {
    if (!builder.analysis.reproduction.nextGeneration)
        return builder.picture.say(builder.analysis.reproduction.whyNone);
    AxisNeeds numbers{Text::tr("effective $R$")};
    numbers.extent.include(Range{0, 1.1});
    const auto observableOf = [](const PhasePortrait& portrait) -> Observable {
        return [effective = std::make_shared<EffectiveR>(portrait.system),
                power = generationsIn(portrait.reproduction)](const double* state, double /*time*/) {
            return std::pow(
                effective->finder.effectiveAt(Eigen::Map<const Vector>(state, effective->system.size())),
                power);
        };
    };
    if (!plotAlongOrbits(builder, numbers, ColorRole::Strong, observableOf))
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
