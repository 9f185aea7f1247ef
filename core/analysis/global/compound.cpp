#include "core/analysis/global/compound.h"

#include "core/base/linear_algebra.h"
#include "core/language/expression/calculus.h"

namespace epiphase {
namespace {

/// The integration stops when the relative norm falls below this.
constexpr double nearUnderflow = 1e-290;

OdeSystem compoundSystem(const Model& model) {
    const int n = model.size();
    const int pairs = n * (n - 1) / 2;
    Graph graph = model.graph;
    const std::vector<NodeId> jacobian = jacobianOf(graph, model.dynamics.rates, n);
    const std::vector<NodeId> compound = additiveCompoundEntries(
        n, [&](int i, int j) { return jacobian[i + j * n]; },
        [&](NodeId a, NodeId b) { return graph.add(a, b); }, [&](NodeId a) { return graph.negate(a); },
        graph.constant(0));
    std::vector<NodeId> rates = model.dynamics.rates;
    rates.resize(n + pairs, graph.constant(0));
    for (int entry = 0; entry < pairs * pairs; ++entry)
        rates[n + entry % pairs] = graph.add(
            rates[n + entry % pairs], graph.multiply(compound[entry], graph.variable(n + entry / pairs)));
    OdeSystem ode(graph, rates, n <= 4);
    ode.populations = model.dynamics.ode.populations;
    return ode;
}

} // namespace

CompoundDecay followCompound(const Model& model, const Values& parameters, const Trajectory& orbit,
                             const std::stop_token& stop) {
    constexpr int intervals = 300;
    constexpr int maxStepsPerInterval = 5000;
    const int n = model.size();
    const OdeSystem ode = compoundSystem(model);
    std::optional<Evaluator> normAndBound;
    if (model.certificates.compoundNormAndBound)
        normAndBound.emplace(*model.certificates.compoundNormAndBound, parameters);

    CompoundDecay decay;
    const Range span{orbit.startTime(), orbit.endTime()};
    Vector state = Vector::Ones(ode.size);
    double relativeNorm = 1;
    double firstBound = 1;
    // y is renormalised after each interval, so that it is as accurate at 1e-100 as at 1.
    for (int interval = 0; interval <= intervals && relativeNorm > nearUnderflow; ++interval) {
        const double time = span.at(static_cast<double>(interval) / intervals);
        if (!decay.times.empty()) {
            const Trajectory part =
                integrate(ode, parameters, OrbitRequest{toValues(state), decay.times.back(), time},
                          {.keepSteps = false, .maxSteps = maxStepsPerInterval, .minSteps = 1, .stop = stop});
            if (decay.failure = part.failure(); part.failed())
                break;
            state = toVector(part.endState());
        }
        state.head(n) = toVector(orbit.stateAt(time));
        if (normAndBound)
            normAndBound->run(state.data(), time);
        const double norm = normAndBound ? (*normAndBound)[0] : state.tail(ode.size - n).norm();
        if (!std::isnormal(norm) && decay.times.empty())
            continue;
        if (!std::isnormal(norm))
            break;
        state.tail(ode.size - n) /= norm;
        relativeNorm *= decay.times.empty() ? 1 : norm;
        if (normAndBound) {
            firstBound = decay.times.empty() ? (*normAndBound)[1] : firstBound;
            decay.bound.push_back((*normAndBound)[1] / firstBound);
        }
        decay.times.push_back(time);
        decay.norm.push_back(relativeNorm);
    }
    return decay;
}

} // namespace epiphase
