#include "core/view/panels/parts/unit_circle.h"
#include "core/view/panels/picture_builder.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

/// The knee of the symmetric-log axis, below which it is linear: a power of ten below the smaller real parts.
double kneeFor(Values sizes) {
    std::erase(sizes, 0.0);
    if (sizes.empty())
        return 1;
    const auto small = sizes.begin() + std::ssize(sizes) / 8;
    std::ranges::nth_element(sizes, small);
    constexpr double minFractionOfLargest = 1e-9;
    constexpr double marginInDecades = 0.3;
    const double size = std::max(*small, minFractionOfLargest * std::ranges::max(sizes));
    return std::pow(10.0, std::floor(std::log10(size) - marginInDecades));
}

void addPairSums(PictureBuilder& builder, const std::vector<Complex>& sums, int equilibrium) {
    for (const Complex sum : sums)
        builder.addMarker({.at = builder.plot().place(sum.real(), sum.imag()),
                           .shape = Shape::Diamond,
                           .colorRole = ColorRole::Series3,
                           .name = Text::pattern("$J^{[2]}$")});
    builder.addLegendEntry(Text::tr("$J^{[2]}$ at %1").arg(equilibriumLabel(equilibrium)), Shape::Diamond,
                           ColorRole::Series3);
}

/// A delay equation's roots go on to the left without end, and race there as a delay shrinks.
std::span<const Complex> leadingValues(const Model& model, const std::vector<Complex>& values,
                                       std::size_t count) {
    return std::span(values).first(model.dynamics.time == TimeKind::Delay ? std::min(count, values.size())
                                                                          : values.size());
}

std::vector<Complex> valuesForAxes(const PictureBuilder& builder, const Diagram* diagram,
                                   std::vector<Complex> values) {
    // The eigenvalues on an unbounded branch would make the axes too wide to tell the others apart.
    constexpr double maxScaledState = 2;
    const std::size_t shownRoots = builder.model.size() + 5;
    for (const Branch& branch : diagram ? std::span(diagram->branches) : std::span<const Branch>())
        for (const PointOnBranch& point : branch)
            if (point.inside &&
                point.state.cwiseQuotient(diagram->scale).cwiseAbs().maxCoeff() <= maxScaledState)
                std::ranges::copy(leadingValues(builder.model, point.eigenvalues, 1),
                                  std::back_inserter(values));
    for (const PhasePortrait* analysis : builder.analyses())
        for (const Equilibrium& equilibrium : analysis->equilibria.isolated)
            std::ranges::copy(leadingValues(builder.model, equilibrium.eigenvalues, shownRoots),
                              std::back_inserter(values));
    return values;
}

const Plot& beginHalfPlanes(PictureBuilder& builder, const std::vector<Complex>& values) {
    AxisNeeds real{Text::pattern("Re $λ$"), {}, AxisNeeds::Ends::Symmetric, Scale::SymmetricLog};
    AxisNeeds imaginary{Text::pattern("Im $λ$"), {}, AxisNeeds::Ends::Symmetric};
    Values sizes;
    for (const Complex value : values) {
        real.extent.include(value.real());
        // Rounding can turn a repeated real eigenvalue into a complex pair.
        constexpr double splitByRounding = 1e-6;
        imaginary.extent.include(std::abs(value.imag()) > splitByRounding * std::abs(value) ? value.imag()
                                                                                            : 0);
        sizes.push_back(std::abs(value.real()));
    }
    real.knee = kneeFor(sizes);
    if (imaginary.extent.range.magnitude() == 0)
        imaginary.extent.include(real.extent.range.magnitude() / 2);
    const Plot& plot = builder.setAxes(real, imaginary);
    builder.addBand(true, {0, infinity}, ColorRole::BadFill);
    builder.addHorizontalLine(0, {ColorRole::Faint, Weight::Hair});
    builder.addVerticalLine(0, {ColorRole::Muted, Weight::Thin});
    builder.addMarker(
        {{plot.x.view.high, plot.y.view.high}, Shape::None, ColorRole::Bad, Text::tr("unstable")});
    return plot;
}

const Plot& beginMapPlane(PictureBuilder& builder, const std::vector<Complex>& values) {
    double largest = 0;
    for (const Complex value : values)
        largest = std::max(largest, std::abs(value));
    const Plot& plot = beginUnitCircle(builder, "lambda", largest);
    builder.addMarker({{plot.x.view.high, plot.y.view.high},
                       Shape::None,
                       ColorRole::Bad,
                       Text::tr("unstable outside the circle")});
    return plot;
}

/// The number that decides stability.
Text labelOfLeading(const Equilibrium& equilibrium) {
    const Complex value = equilibrium.eigenvalues.front();
    const Text name = equilibriumLabel(equilibrium.number);
    if (value.imag() == 0)
        return Text::pattern("%1:\u00a0%2").arg(name).arg(value.real());
    if (equilibrium.time == TimeKind::Discrete)
        return Text::pattern("%1:\u00a0|$λ$|\u00a0%2").arg(name).arg(std::abs(value));
    return Text::pattern("%1:\u00a0Re\u00a0%2").arg(name).arg(value.real());
}

/// The unit circle keeps its size, so a map's leading eigenvalue can be out of view. The others alone would
/// suggest stability, so it is named at the edge.
void nameIfOutOfView(PictureBuilder& builder, const Equilibrium& equilibrium, ColorRole colorRole) {
    const Plot& plot = builder.plot();
    const Complex value = equilibrium.eigenvalues.front();
    if (const Point at = plot.place(value.real(), value.imag()); !plot.shows(at))
        builder.addMarker({{plot.x.view.clamp(at.x), plot.y.view.clamp(at.y)},
                           Shape::None,
                           colorRole,
                           Text::tr("%1, out of view").arg(labelOfLeading(equilibrium))});
}

} // namespace

void drawEigenvalues(PictureBuilder& builder) {
    const Model& model = builder.model;
    const Diagram* diagram = builder.await(builder.diagram);
    const auto loci = diagram ? std::span(diagram->eigenvalueLoci) : std::span<const std::vector<Complex>>();
    if (builder.explainNoEquilibria() && loci.empty())
        return;
    const std::vector<Equilibrium>& equilibria = builder.analysis.equilibria.isolated;
    const auto selected = builder.analysis.selectedEquilibrium(builder.scene.selectedEquilibrium);
    constexpr int maxVariablesForSums = 8;
    std::vector<Complex> sums;
    if (selected && builder.panel.shows(Layer::PairSums) && model.size() <= maxVariablesForSums) {
        System system = builder.analysis.system;
        sums = eigenvaluesOf(additiveCompound(system.reduced(system.jacobian(equilibria[*selected].state))));
    }

    const std::vector<Complex> inView = valuesForAxes(builder, diagram, sums);
    const Plot& plot =
        model.dynamics.isMap() ? beginMapPlane(builder, inView) : beginHalfPlanes(builder, inView);
    std::vector<Path> paths;
    for (const std::vector<Complex>& locus : loci) {
        Path& path = paths.emplace_back();
        for (const Complex value : locus)
            path.push_back(plot.place(value.real(), value.imag()));
    }
    builder.addCurve(paths, {ColorRole::Pinned, Weight::Normal, Dash::Solid, builder.diagram.stale},
                     Text::tr("eigenvalue paths"));
    for (const Run& run : builder.runs)
        for (const Equilibrium& other :
             run.isCurrent ? std::span<const Equilibrium>() : std::span(run.analysis->equilibria.isolated))
            for (const Complex value : other.eigenvalues)
                builder.addMarker({plot.place(value.real(), value.imag()), shapeOf(other), run.colorRole});
    if (selected && !sums.empty())
        addPairSums(builder, sums, equilibria[*selected].number);
    for (int k = 0; k < std::ssize(equilibria); ++k) {
        // Equilibria of one kind have the same mark, so colour distinguishes them, as it does any three or
        // more.
        const bool alike =
            equilibria.size() > 2 || (k > 0 && shapeOf(equilibria[0]) == shapeOf(equilibria[k]));
        const ColorRole colorRole =
            alike && builder.runs.empty() ? seriesColor(equilibria[k].number) : builder.currentColor();
        // The real part that decides stability is written out, since a log axis is hard to read. With the
        // name beside it no legend is needed, which would change whenever an equilibrium comes or goes.
        const bool isLabelled = equilibria.size() <= 3;
        const Text name = equilibriumLabel(equilibria[k].number);
        for (bool deciding = isLabelled; const Complex value : equilibria[k].eigenvalues) {
            builder.addMarker(
                {.at = plot.place(value.real(), value.imag()),
                 .shape = shapeOf(equilibria[k]),
                 .colorRole = colorRole,
                 .label = std::exchange(deciding, false) ? labelOfLeading(equilibria[k]) : Text{},
                 .name = name,
                 .equilibrium = k});
        }
        if (model.dynamics.isMap() && !equilibria[k].eigenvalues.empty())
            nameIfOutOfView(builder, equilibria[k], colorRole);
        if (!isLabelled && k < seriesColorCount)
            builder.addLegendEntry(name, shapeOf(equilibria[k]), colorRole);
    }
    builder.addRunLegend();
    if (diagram)
        builder.picture.note = Text::tr("paths: %1 from %2 to %3")
                                   .arg(Text::symbol(model.symbols.constants[diagram->parameter]))
                                   .arg(diagram->parameterRange.range.low)
                                   .arg(diagram->parameterRange.range.high);
    if (model.dynamics.time == TimeKind::Delay)
        builder.picture.note =
            Text::join({Text::tr("rightmost characteristic roots"), builder.picture.note}, "   ");
}

} // namespace epiphase
