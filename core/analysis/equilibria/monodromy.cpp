#include "core/analysis/equilibria/monodromy.h"

#include "core/language/expression/calculus.h"

namespace epiphase {

double PeriodicLinearSystem::Monodromy::growth() const {
    double radius = shape.allFinite() ? 0 : notANumber;
    for (const Complex value : eigenvaluesOf(shape))
        radius = std::max(radius, std::abs(value));
    return logSize + std::log(radius);
}

/// The ODE's variables are y, the logarithm of its size, and the model's time-varying variables. The model's
/// constant variables become further parameters.
PeriodicLinearSystem::PeriodicLinearSystem(Graph& graph, int variables, const Setup& setup)
    : size_(static_cast<int>(std::lround(std::sqrt(setup.entries.size())))) {
    constexpr std::size_t maxSizeWithJacobian = 12;
    std::map<int, NodeId> substitutions;
    for (int i = 0; i < variables; ++i)
        substitutions[i] = graph.parameter(setup.parameters + i);
    std::vector<NodeId> formulas = setup.entries;
    for (const auto& [variable, rate] : setup.moving) {
        moving_.push_back(variable);
        substitutions[variable] = graph.variable(size_ + static_cast<int>(moving_.size()));
        formulas.push_back(rate);
    }
    formulas = withVariablesReplaced(graph, formulas, substitutions);

    std::vector<NodeId> rates(size_, graph.constant(0));
    NodeId sizeRate = graph.constant(0);
    NodeId norm = graph.constant(0);
    for (int i = 0; i < size_; ++i) {
        for (int j = 0; j < size_; ++j)
            rates[i] = graph.add(rates[i], graph.multiply(formulas[i + j * size_], graph.variable(j)));
        const NodeId weight = setup.isPositive ? graph.constant(1) : graph.variable(i);
        sizeRate = graph.add(sizeRate, graph.multiply(weight, rates[i]));
        norm = graph.add(norm, graph.multiply(weight, graph.variable(i)));
    }
    const NodeId growth = graph.divide(sizeRate, norm);
    for (int i = 0; i < size_; ++i)
        rates[i] = size_ == 1 ? graph.constant(0)
                              : graph.subtract(rates[i], graph.multiply(growth, graph.variable(i)));
    rates.push_back(growth);
    rates.insert(rates.end(), formulas.begin() + std::ssize(setup.entries), formulas.end());
    ode_ = OdeSystem(graph, rates, rates.size() <= maxSizeWithJacobian);
    (setup.isPositive ? ode_.populations : ode_.sensitivities) = VariableSet::firstN(size_);
}

std::optional<PeriodicLinearSystem::Monodromy>
PeriodicLinearSystem::over(const ForcingPeriod& forcing, Values parameters, const Vector& state) const {
    parameters.insert(parameters.end(), state.begin(), state.end());
    std::vector<OrbitRequest> requests(size_, {Values(size_ + 1), forcing.times.low, forcing.times.high});
    for (int column = 0; column < size_; ++column) {
        Values& initial = requests[column].state;
        // The logarithm starts at 1, so that the relative tolerance bounds its absolute error.
        initial[column] = initial[size_] = 1;
        for (const int variable : moving_)
            initial.push_back(state[variable]);
    }
    Matrix ends(size_ + 1, size_);
    int column = 0;
    for (const Trajectory& orbit : integrate(ode_, parameters, requests, forcing.solverOptions())) {
        if (orbit.failed())
            return std::nullopt;
        ends.col(column++) = toVector(orbit.endState()).head(size_ + 1);
    }
    const double largestLogSize = ends.row(size_).maxCoeff();
    const Vector sizes = (ends.row(size_).array() - largestLogSize).exp();
    return Monodromy{ends.topRows(size_) * sizes.asDiagonal(), largestLogSize - 1};
}

} // namespace epiphase
