#include "core/analysis/equilibria/monodromy.h"

#include "core/language/expression/calculus.h"

namespace epiphase {

double PeriodicLinearSystem::Monodromy::growth() const {
    double radius = shape.allFinite() ? 0 : notANumber;
    for (const Complex value : eigenvaluesOf(shape))
        radius = std::max(radius, std::abs(value));
    return logSize + std::log(radius);
}

/// The variables are y, its growth, and then the model's that move. Those that stay are further parameters.
PeriodicLinearSystem::PeriodicLinearSystem(Graph& graph, int variables, const Setup& setup)
    : size_(static_cast<int>(std::lround(std::sqrt(setup.entries.size())))) {
    constexpr std::size_t maxForStiff = 12;
    std::map<int, NodeId> places;
    for (int i = 0; i < variables; ++i)
        places[i] = graph.parameter(setup.parameters + i);
    std::vector<NodeId> formulas = setup.entries;
    for (const auto& [variable, rate] : setup.moving) {
        moving_.push_back(variable);
        places[variable] = graph.variable(size_ + static_cast<int>(moving_.size()));
        formulas.push_back(rate);
    }
    formulas = withVariablesReplaced(graph, formulas, places);

    std::vector<NodeId> rates(size_, graph.constant(0));
    NodeId rise = graph.constant(0);
    NodeId length = graph.constant(0);
    for (int i = 0; i < size_; ++i) {
        for (int j = 0; j < size_; ++j)
            rates[i] = graph.add(rates[i], graph.multiply(formulas[i + j * size_], graph.variable(j)));
        const NodeId weight = setup.isPositive ? graph.constant(1) : graph.variable(i);
        rise = graph.add(rise, graph.multiply(weight, rates[i]));
        length = graph.add(length, graph.multiply(weight, graph.variable(i)));
    }
    const NodeId growth = graph.divide(rise, length);
    for (int i = 0; i < size_; ++i)
        rates[i] = size_ == 1 ? graph.constant(0)
                              : graph.subtract(rates[i], graph.multiply(growth, graph.variable(i)));
    rates.push_back(growth);
    rates.insert(rates.end(), formulas.begin() + std::ssize(setup.entries), formulas.end());
    ode_ = OdeSystem(graph, rates, rates.size() <= maxForStiff);
    (setup.isPositive ? ode_.populations : ode_.sensitivities) = VariableSet::firstN(size_);
}

std::optional<PeriodicLinearSystem::Monodromy>
PeriodicLinearSystem::over(const ForcingPeriod& season, Values parameters, const Vector& state) const {
    parameters.insert(parameters.end(), state.begin(), state.end());
    std::vector<OrbitRequest> requests(size_, {Values(size_ + 1), season.times.low, season.times.high});
    for (int column = 0; column < size_; ++column) {
        Values& start = requests[column].state;
        // From 1, the growth's error is held absolute.
        start[column] = start[size_] = 1;
        for (const int variable : moving_)
            start.push_back(state[variable]);
    }
    Matrix ends(size_ + 1, size_);
    int column = 0;
    for (const Trajectory& orbit : integrate(ode_, parameters, requests, season.solverOptions())) {
        if (orbit.failed())
            return std::nullopt;
        ends.col(column++) = toVector(orbit.endState()).head(size_ + 1);
    }
    const double most = ends.row(size_).maxCoeff();
    const Vector sizes = (ends.row(size_).array() - most).exp();
    return Monodromy{ends.topRows(size_) * sizes.asDiagonal(), most - 1};
}

} // namespace epiphase
