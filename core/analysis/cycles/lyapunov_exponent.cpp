#include "core/analysis/cycles/lyapunov_exponent.h"

#include "core/language/expression/calculus.h"
#include "core/solve/iterate.h"
#include "core/solve/quadrature.h"

#include <numbers>

namespace epiphase {
namespace {

/// A mean whose weight is zero over a first part, in which the tangent turns, and is a Hann window over the
/// rest.
class SmoothMean {
public:
    void add(double fraction, double value, double weight = 1) {
        constexpr Range counted{0.1, 1};
        const double sine = std::sin(std::numbers::pi * Range{}.clamp(counted.fractionOf(fraction)));
        sum_ += weight * sine * sine * value;
        weights_ += weight * sine * sine;
    }
    [[nodiscard]] double value() const { return sum_ / weights_; }

private:
    double sum_ = 0;
    double weights_ = 0;
};

/// J u in the free variables, where the tangent u is held by the variables after the model's.
std::vector<NodeId> jacobianTimesTangent(Graph& graph, const System& system) {
    const Dynamics& dynamics = system.model().dynamics;
    const std::vector<int>& free = system.freeVariables();
    const std::vector<NodeId> jacobian =
        jacobianOf(graph, dynamics.isMap() ? dynamics.nextFormulas : dynamics.rates, system.size());
    std::vector<NodeId> products(free.size(), graph.constant(0));
    for (int j = 0; j < system.size(); ++j) {
        NodeId component = graph.constant(0);
        for (int k = 0; k < std::ssize(free); ++k)
            component = graph.add(component, graph.multiply(graph.constant(system.lift()(j, k)),
                                                            graph.variable(system.size() + k)));
        for (std::size_t k = 0; k < free.size(); ++k)
            products[k] =
                graph.add(products[k], graph.multiply(jacobian[free[k] + j * system.size()], component));
    }
    return products;
}

} // namespace

LyapunovExponent::LyapunovExponent(const System& system) {
    const Model& model = system.model();
    Graph graph = model.graph;
    const std::vector<NodeId> products = jacobianTimesTangent(graph, system);
    const auto count = static_cast<int>(products.size());
    if (model.dynamics.isMap()) {
        growth_ = Program(graph, products, model.size() + count);
        return;
    }
    NodeId along = graph.constant(0);
    NodeId squaredLength = along;
    for (int k = 0; k < count; ++k) {
        const NodeId component = graph.variable(model.size() + k);
        along = graph.add(along, graph.multiply(component, products[k]));
        squaredLength = graph.add(squaredLength, graph.multiply(component, component));
    }
    const NodeId growth = graph.divide(along, squaredLength);
    std::vector<NodeId> rates = model.dynamics.rates;
    for (int k = 0; k < count; ++k)
        rates.push_back(
            graph.subtract(products[k], graph.multiply(growth, graph.variable(model.size() + k))));
    withTangent_ = OdeSystem(graph, rates, true);
    withTangent_.populations = model.dynamics.ode.populations;
    growth_ = Program(graph, {&growth, 1}, withTangent_.size);
}

double LyapunovExponent::along(const System& system, const Vector& state, double duration,
                               const SolverOptions& solverOptions) const {
    Values extended = toValues(state);
    // An arbitrary direction, which lies in no invariant subspace.
    for (const double component : haltonPoint(1, static_cast<int>(system.freeVariables().size())))
        extended.push_back(1 + component);
    return system.model().dynamics.isMap() ? alongMap(system, extended, static_cast<int>(duration))
                                           : alongFlow(system, extended, duration, solverOptions);
}

double LyapunovExponent::alongFlow(const System& system, Values state, double duration,
                                   const SolverOptions& solverOptions) const {
    const double start = system.model().dynamics.startTime;
    const Trajectory orbit = integrate(withTangent_, system.parameters(),
                                       OrbitRequest{state, start, start + duration}, solverOptions);
    if (orbit.failed() && orbit.termination != Termination::TooManySteps)
        return notANumber;
    const Range times{start, orbit.endTime()};
    Evaluator growth(growth_, system.parameters());
    SmoothMean mean;
    forQuadraturePoints(orbit, times, state.data(), [&](double time, double weight) {
        growth.run(state.data(), time);
        mean.add(times.fractionOf(time), growth[0], weight);
    });
    return mean.value();
}

double LyapunovExponent::alongMap(const System& system, Values state, int steps) const {
    MapIterator map(system.model(), system.parameters());
    Evaluator image(growth_, system.parameters());
    Eigen::Map<Vector> tangent(state.data() + system.size(), image.size());
    SmoothMean mean;
    for (int step = 0; step < steps; ++step) {
        image.run(state.data());
        for (int k = 0; k < image.size(); ++k)
            tangent[k] = image[k];
        const double length = tangent.norm();
        if (length == 0)
            return -infinity;
        if (!map.skip(state.data(), 1))
            return notANumber;
        tangent /= length;
        mean.add((step + 0.5) / steps, std::log(length));
    }
    return mean.value();
}

double largestLyapunovExponent(const InitialValueProblem& problem, double span) {
    constexpr double mapSteps = 200'000;
    constexpr double spans = 1000;
    constexpr int stepsTimesVariables = 600'000;
    const System system(problem);
    if (system.freeVariables().empty())
        return notANumber;
    const double duration = system.model().dynamics.isMap() ? mapSteps : spans * span;
    return LyapunovExponent(system).along(
        system, system.start(), duration,
        {.tolerance = 1e-7, .maxSteps = stepsTimesVariables / system.size()});
}

} // namespace epiphase
