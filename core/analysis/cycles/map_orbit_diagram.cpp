#include "core/analysis/cycles/map_orbit_diagram.h"

#include "core/solve/iterate.h"

namespace epiphase {
namespace {

struct MapDiagramOptions {
    int columns = 600;
    int transientSteps = 1500;
    std::size_t pointsPerColumn = 250;
    /// A zoomed view holds only some of the points, and gets at most this many steps to fill.
    int maxSteps = 20'000;
    int exponentSteps = 1000;
    /// Values that agree to this fraction are merged.
    double sameValueTolerance = 1e-9;
    /// An orbit that exceeds this multiple of the system's scale is taken to diverge.
    double divergence = 1e9;
};
constexpr MapDiagramOptions mapDiagramOptions;

} // namespace

OrbitDiagram findMapOrbitDiagram(const OrbitDiagramInput& input, const LyapunovExponent* lyapunov,
                                 const TaskControl& control) {
    const MapDiagramOptions& options = mapDiagramOptions;
    const Model& model = *input.problem.model;
    const Range heights = input.heights.value_or(Range{-infinity, infinity});
    OrbitDiagram diagram{input.sweep.parameter, input.quantity};
    System system(input.problem);
    for (int column = 0; column < options.columns && control.reached(1.0 * column / options.columns);
         ++column) {
        const double value = input.sweep.parameterRange.at((column + 0.5) / options.columns);
        system.setParameter(diagram.parameter, value);
        MapIterator map(model, system.parameters());
        Evaluator quantities(model.symbols.quantityValues, system.parameters());
        Vector state = system.start();
        const double bound = options.divergence * system.scale().maxCoeff();
        const auto stepsOn = [&] { return map.skip(state.data(), 1) && state.cwiseAbs().maxCoeff() < bound; };
        bool lasts = true;
        for (int step = 0; lasts && step < options.transientSteps; ++step)
            lasts = stepsOn();
        Values samples;
        for (int step = 0; lasts && step < options.maxSteps && samples.size() < options.pointsPerColumn;
             ++step) {
            quantities.run(state.data());
            if (heights.contains(quantities[input.quantity]))
                samples.push_back(quantities[input.quantity]);
            lasts = stepsOn();
        }
        std::ranges::sort(samples);
        for (std::size_t k = 0; lasts && k < samples.size(); ++k)
            if (k == 0 || samples[k] - samples[k - 1] > options.sameValueTolerance * std::abs(samples[k]))
                diagram.points.push_back({value, samples[k]});
        if (lyapunov)
            diagram.exponents.push_back(
                {value, lasts ? lyapunov->along(system, state, options.exponentSteps, {}) : notANumber});
    }
    return diagram;
}

} // namespace epiphase
