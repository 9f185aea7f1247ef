#include "core/view/panels/parts/outbreak_probability.h"

#include "core/analysis/stochastic/outbreak_probability.h"

namespace epiphase {

void addOutbreakProbability(PictureBuilder& builder, int parameter) {
    const Scene& scene = builder.scene;
    Plot& plot = builder.plot();
    if (plot.y.scale != Scale::Linear || !(plot.y.view.high > 0))
        return builder.picture.say(
            Text::tr("The probability of an outbreak needs a linear axis that reaches above zero."));
    const ParameterSweep sweep = scene.sweepOf(parameter);
    const auto result = builder.background.ask(
        outbreakProbabilitiesAlong, {sweeping(searchProblemOf(scene), sweep), scene.stochastic, sweep});
    const Text name = Text::tr("probability of a major outbreak");
    const Pen pen{ColorRole::Series3, Weight::Bold, Dash::Solid, result.stale};
    const double gain = 0.95 * plot.y.view.high;
    plot.second = {gain, {}, name, pen.colorRole, Range{}.padded(viewBorderTolerance)};
    builder.addLegendEntry(Text::tr("major outbreak from one case"), {pen.colorRole, pen.weight});
    const OutbreakProbabilities* found = builder.await(result);
    if (!found || found->parameter != parameter)
        return;
    Path path;
    for (std::size_t k = 0; k < found->values.size(); ++k)
        path.push_back(plot.place(found->values[k], gain * found->probabilities[k]));
    builder.addCurve({path}, pen, name);
    plot.curves.back().gain = gain;
    if (found->guessesVectors)
        builder.picture.say(Text::tr("The number of vectors is not given, so one per host is assumed."));
}

} // namespace epiphase
