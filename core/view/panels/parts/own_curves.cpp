#include "core/view/panels/parts/own_curves.h"

#include "core/analysis/numerics/contour.h"
#include "core/base/unicode.h"
#include "core/model/observed_formula.h"

namespace epiphase {
namespace {

/// The function whose zeros are the curve.
Program residualOf(const Model& model, const std::string& text, CurveAxes axes) {
    Graph graph = model.graph;
    const std::size_t equals = text.find('=');
    const NodeId left = equals == std::string::npos ? graph.variable(axes.y)
                                                    : resolveObserved(model, graph, text.substr(0, equals));
    const NodeId right =
        resolveObserved(model, graph, text.substr(equals == std::string::npos ? 0 : equals + 1));
    const NodeId residual = graph.subtract(left, right);
    const VariableSet shown = VariableSet::of(axes.y) | VariableSet::of(axes.x.value_or(axes.y));
    if (axes.y >= model.size() || axes.x >= model.size() || !graph[residual].variables.isSubsetOf(shown) ||
        (graph[residual].usesTime && axes.x))
        throw InputError(
            Text::tr("The curve “%1” can use only the variables on the axes, and parameters.").arg(text));
    return {graph, std::array{residual}, model.size()};
}

void addOwnCurve(PictureBuilder& builder, const std::string& text, CurveAxes axes, Pen pen) {
    constexpr int cells = 90;
    const Plot& plot = builder.plot();
    const Program program = residualOf(builder.model, text, axes);
    Evaluator residual(program, builder.scene.runSettings.parameters);
    Values state(builder.model.size());
    const auto residualAt = [&](Point point) {
        const double x = plot.x.valueAt(point.x);
        if (axes.x)
            state[*axes.x] = x;
        state[axes.y] = plot.y.valueAt(point.y) / plot.gainOf(axes.y);
        residual.run(state.data(), x);
        return residual[0];
    };
    const Text name = Text::literal(trimmed(text));
    builder.addCurve(contour(Grid::sample(plot.x.view, plot.y.view, cells, residualAt), 0, residualAt), pen,
                     name);
    builder.addLegendEntry(name, pen);
}

} // namespace

void addOwnCurves(PictureBuilder& builder, CurveAxes axes) {
    constexpr std::array colorRoles{ColorRole::Series7, ColorRole::Series6, ColorRole::Series8,
                                    ColorRole::Series4};
    for (std::size_t k = 0; k < builder.panel.ownCurves.size(); ++k) {
        const Pen pen{colorRoles.at(k % colorRoles.size()), Weight::Bold,
                      k < colorRoles.size() ? Dash::DashDot : Dash::Dotted};
        if (const auto failure =
                failureOf([&] { addOwnCurve(builder, builder.panel.ownCurves[k], axes, pen); }))
            builder.picture.say(*failure, ColorRole::Bad);
    }
}

} // namespace epiphase
