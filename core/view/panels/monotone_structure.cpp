#include "core/analysis/global/monotone.h"
#include "core/view/panels/picture_builder.h"
#include "core/view/report/labels.h"
#include "core/view/report/reports.h"

#include <numeric>

namespace epiphase {
namespace {

struct OrderedPairOptions {
    /// The lower initial state is the mean of the selected orbit's midpoint and an interior point of the box,
    /// with these weights.
    double orbitWeight = 0.97;
    double interiorWeight = 0.03;
    /// The difference between the two initial states, as a fraction of each variable's scale.
    double initialGap = 1e-3;
    /// A difference that is negative by less than this fraction of the largest scale is integration error.
    double orderTolerance = 1e-7;
};
constexpr OrderedPairOptions orderedPairOptions;

constexpr int largestSignPattern = 8;

void addPattern(Picture& picture, Text name, const Monotone& monotone, int n, bool flipped) {
    Block& block = picture.blocks.emplace_back(Block{Block::Kind::Matrix, std::move(name)});
    constexpr std::array symbols{"−", "0", "+"};
    for (int i = 0; i < n; ++i) {
        std::vector<Cell>& row = block.rows.emplace_back();
        for (int j = 0; j < n; ++j) {
            const Signs signs = monotone.pattern[i + j * n];
            const int sign = signs.sole() * (flipped ? monotone.signs[i] * monotone.signs[j] : 1);
            row.push_back({Text::literal(signs.isMixed() ? "±" : symbols.at(sign + 1)),
                           i == j ? ColorRole::Pinned : ColorRole::Strong});
        }
    }
}

Text consequence(const Model& model, bool competitive) {
    if (!model.dynamics.ode.autonomous)
        return Text::tr("Ordered solutions stay ordered. With $t$ in the equations, nothing follows about "
                        "closed orbits.");
    if (model.size() == 2)
        return Text::tr("In two dimensions, this rules out closed orbits.");
    if (model.size() == 3)
        return Text::tr(
            "In three dimensions, a compact limit set without an equilibrium is then a closed orbit.");
    return competitive ? Text::tr("Limit sets then behave like those of a system with one dimension fewer.")
                       : Text::tr("This rules out attracting closed orbits.");
}

/// Plots the difference between two solutions that start in the order that H defines, while both are in the
/// region. A cooperative system preserves the order forward in time, and a competitive one backward (Smith
/// 1995).
void addOrderedPair(PictureBuilder& builder, System& system, const Monotone& monotone) {
    const Model& model = builder.model;
    const Trajectory* orbit = builder.analysis.selectedOrbit();
    const Vector signs =
        Eigen::Map<const Eigen::VectorXi>(monotone.signs.data(), model.size()).cast<double>();
    const Vector onOrbit = orbit
                               ? toVector(orbit->stateAt(std::midpoint(orbit->startTime(), orbit->endTime())))
                               : system.start();
    const Vector lower = orderedPairOptions.orbitWeight * onOrbit +
                         orderedPairOptions.interiorWeight *
                             pointInBox(system.box(), Vector::Constant(model.size(), 0.9 / model.size()));
    const bool backward = monotone.type == Monotone::Type::Competitive;
    const double end =
        model.dynamics.startTime + (backward ? -1 : 1) * (builder.scene.endTime - model.dynamics.startTime);
    const std::array requests{
        OrbitRequest{toValues(lower), model.dynamics.startTime, end},
        OrbitRequest{toValues(lower + orderedPairOptions.initialGap * signs.cwiseProduct(system.scale())),
                     model.dynamics.startTime, end}};
    const std::vector<Trajectory> pair =
        integrate(model.dynamics.ode, system.parameters(), requests,
                  {.maxSteps = 20'000, .minSteps = 400, .escapeBounds = system.box(), .stop = builder.stop});

    AxisNeeds times = timeAxis(model);
    AxisNeeds gaps{Text::tr("$H$ × difference")};
    gaps.extent.include(0.0);
    std::vector<std::pair<double, Vector>> samples;
    for (int knot = 0; knot <= pair[0].steps() && std::abs(pair[0].time(knot) - model.dynamics.startTime) <=
                                                      std::abs(pair[1].endTime() - model.dynamics.startTime);
         ++knot) {
        const double time = pair[0].time(knot);
        const Vector first = toVector(pair[0].stateAt(time));
        const Vector second = toVector(pair[1].stateAt(time));
        if (!system.admits(first) || !system.admits(second))
            break;
        const Vector& gap = samples.emplace_back(time, signs.cwiseProduct(second - first)).second;
        times.extent.include(time);
        const bool violatesOrder =
            std::min(gap.minCoeff(), 0.0) < -orderedPairOptions.orderTolerance * system.scale().maxCoeff();
        gaps.extent.include(Range{violatesOrder ? gap.minCoeff() : 0, gap.maxCoeff()});
    }
    const Plot& plot = builder.setAxes(times, gaps);
    builder.addBand(false, {-infinity, 0}, ColorRole::BadFill);
    const std::vector<ColorRole> colorRoles =
        colorsOf(model, VariableSet::firstN(std::min(model.size(), seriesColorCount)).members());
    for (int i = 0; i < std::ssize(colorRoles); ++i) {
        Path path;
        for (const auto& [time, gap] : samples)
            path.push_back(plot.place(time, gap[i]));
        builder.addCurve({path}, {colorRoles[i], Weight::Bold}, Text::symbol(model.symbols.quantities[i]));
        builder.addLegendEntry(Text::symbol(model.symbols.quantities[i]), Pen{colorRoles[i], Weight::Bold});
    }
    builder.picture.note =
        backward ? Text::tr("order is preserved backward in time") : Text::tr("two solutions stay ordered");
}

} // namespace

void drawMonotone(PictureBuilder& builder) {
    System system = builder.analysis.system;
    const Monotone monotone = findMonotone(system);
    const int n = system.size();
    Picture& picture = builder.picture;
    if (n <= largestSignPattern)
        addPattern(picture, Text::pattern("$J$"), monotone, n, false);
    if (monotone.type == Monotone::Type::Neither)
        return picture.conclude(describeMonotone(monotone), ColorRole::Muted);
    if (n <= largestSignPattern && std::ranges::count(monotone.signs, -1) > 0)
        addPattern(picture, Text::pattern("$HJH$"), monotone, n, true);
    picture.conclude(describeMonotone(monotone), ColorRole::Good);
    picture.say(consequence(builder.model, monotone.type == Monotone::Type::Competitive), ColorRole::Strong);
    addOrderedPair(builder, system, monotone);
}

} // namespace epiphase
