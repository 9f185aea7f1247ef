#include "core/view/panels/parts/plane.h"

#include "core/analysis/numerics/contour.h"
#include "core/view/report/labels.h"

namespace epiphase {

namespace {

/// Several endemic equilibria can differ in their total populations, and the nullclines must cross at each,
/// so the population is then not held constant.
QuasiSteadyProjection::SlowVariables slowRuleFor(const PhasePortrait& analysis) {
    const auto isEndemic = [&](const Equilibrium& each) {
        return !isDiseaseFree(*analysis.setup.model, each.state);
    };
    return std::ranges::count_if(analysis.equilibria.isolated, isEndemic) > 1
               ? QuasiSteadyProjection::SlowVariables::QuasiSteadyToo
               : QuasiSteadyProjection::SlowVariables::KeepPopulationConstant;
}

int defaultYVariable(const Model& model, int x) {
    if (model.leadingVariable() != x)
        return model.leadingVariable();
    return x == 0 ? 1 : 0;
}

} // namespace

Plane::Plane(PictureBuilder& builder, bool wholeRegion)
    : x(builder.quantity(builder.panel.x.name, 0)),
      y(builder.quantity(builder.panel.y.name, defaultYVariable(builder.model, x))), builder_(builder) {
    const Model& model = builder.model;
    const auto needs = [&](const AxisChoice& choice, int quantity) {
        AxisNeeds axis{axisLabel(model, model.symbols.quantities[quantity]),
                       builder.isFixed(choice, {x, y, -1}) ? Extent{}
                                                           : extentInStateSpace(builder, quantity)};
        if (wholeRegion && quantity < model.size())
            axis.extent.include(builder.analysis.system.bounds()[quantity]);
        return axis;
    };
    Plot& plot = builder.setAxes(needs(builder.panel.x, x), needs(builder.panel.y, y), {x, y, -1});
    plot.showsStates = true;
    if (x >= model.size() || y >= model.size() || x == y)
        return;
    const auto selected = builder.analysis.selectedEquilibrium(builder.scene.selectedEquilibrium);
    projection_.emplace(builder.analysis.system, x, y,
                        selected ? builder.analysis.equilibria.isolated[*selected].state
                                 : builder.analysis.system.start(),
                        slowRuleFor(builder.analysis));
    plot.gesture = Plot::Gesture::StartsOrbits;
}

const double* Plane::stateAt(Point point) {
    return projection_
               ? projection_->stateAt(builder_.plot().x.valueAt(point.x), builder_.plot().y.valueAt(point.y))
               : nullptr;
}

Projection Plane::projectionOf(const PhasePortrait& analysis) const {
    return [&plot = builder_.plot(), readX = QuantityReader(analysis, x),
            readY = QuantityReader(analysis, y)](const double* state, double time) {
        return plot.place(readX(state, time), readY(state, time));
    };
}

Text Plane::hiddenRule() const {
    if (!projection_ || projection_->rule() == QuasiSteadyProjection::Hidden::None)
        return {};
    std::vector<Text> symbols;
    for (const int variable : projection_->hiddenVariables())
        if (!builder_.model.isCounter(variable))
            symbols.push_back(Text::symbol(builder_.model.symbols.quantities[variable]));
    if (symbols.empty())
        return {};
    const Text names = symbols.size() > 3 ? Text::tr("the others") : Text::join(symbols, ", ");
    if (projection_->rule() == QuasiSteadyProjection::Hidden::Conserved)
        return Text::tr("%1 by conservation law").arg(names);
    if (projection_->rule() == QuasiSteadyProjection::Hidden::ConstantPopulation)
        return Text::tr("total population held fixed");
    if (projection_->rule() == QuasiSteadyProjection::Hidden::Held)
        return Text::tr("%1 held fixed").arg(names);
    return Text::tr("%1 at quasi-steady state").arg(names);
}

void Plane::shadeOutside() {
    if (!hasField())
        return;
    const Plot& plot = builder_.plot();
    for (const int variable : {x, y}) {
        const Range bounds = builder_.analysis.system.bounds()[variable];
        builder_.addBand(variable == x, {-infinity, bounds.low}, ColorRole::OutsideFill);
        builder_.addBand(variable == x, {bounds.high, infinity}, ColorRole::OutsideFill);
    }
    constexpr int curvedBorderCells = 48;
    ProjectedRegion region(builder_.analysis.system, {x, y});
    for (const int condition : region.conditions()) {
        const bool straight = builder_.model.dynamics.region.list[condition].affine &&
                              plot.x.scale == Scale::Linear && plot.y.scale == Scale::Linear;
        const auto depthOutside = [&](Point point) {
            return -region.margin(condition, std::array{plot.x.valueAt(point.x), plot.y.valueAt(point.y)});
        };
        builder_.addArea(positivePart(Grid::sample(plot.x.view, plot.y.view, straight ? 1 : curvedBorderCells,
                                                   depthOutside)),
                         ColorRole::OutsideFill);
    }
}

void Plane::addOrbits() {
    epiphase::addOrbits(builder_, [this](const PhasePortrait& analysis) { return projectionOf(analysis); });
}

ProjectedRegion::ProjectedRegion(const System& system, std::vector<int> shown)
    : system_(system), shown_(std::move(shown)) {
    const Conditions& all = system.model().dynamics.region;
    const auto count = static_cast<int>(all.list.size());
    Evaluator slopes(all.gradients, system.parameters());
    slopes.run(system.start().data());
    for (int k = 0; k < count; ++k) {
        Vector state = system.start();
        int shownUsed = 0;
        for (int i = 0; i < system.size(); ++i) {
            const double slope = slopes[k + i * count];
            if (slope != 0 && std::ranges::count(shown_, i) > 0)
                ++shownUsed;
            else if (slope != 0 && all.list[k].affine)
                state[i] = slope > 0 ? system.bounds()[i].high : system.bounds()[i].low;
        }
        // The projection of a nonlinear condition on hidden variables is not known, so nothing is shaded for
        // it.
        if (all.list[k].affine ? shownUsed > 1 && state.allFinite() : std::ssize(shown_) == system.size()) {
            conditions_.push_back(k);
            favourable_[k] = state;
        }
    }
}

double ProjectedRegion::margin(int condition, std::span<const double> shownValues) {
    Vector& state = favourable_.at(condition);
    for (std::size_t k = 0; k < shown_.size(); ++k)
        state[shown_[k]] = shownValues[k];
    return system_.region().marginsAt(state.data())[condition];
}

std::vector<Point> meshOver(PictureBuilder& builder, double spacing) {
    const Plot& plot = builder.plot();
    const auto cellsAlong = [&](double pixels, int most) {
        return static_cast<int>(builder.panel.arrowDensity *
                                std::clamp(static_cast<int>(pixels / spacing), 6, most));
    };
    const int columns = cellsAlong(builder.pixels.x, 26);
    const int rows = cellsAlong(builder.pixels.y, 20);
    std::vector<Point> mesh;
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns; ++column)
            mesh.push_back({plot.x.view.at((column + 0.5) / columns), plot.y.view.at((row + 0.5) / rows)});
    return mesh;
}

} // namespace epiphase
