#include "core/model/disease_free.h"

#include "core/model/steady_state.h"
#include "core/model/structure/digraph.h"

#include <algorithm>

namespace epiphase {
namespace {

/// Two rates are equal if their relative difference is at most this.
constexpr double sameRateTolerance = 1e-9;

/// A group that dies out keeps this share of its size, so that a ratio such as S/N has its limit.
constexpr double extinctShare = 1e-30;

bool isPartOfSettledPopulation(const Epidemiology& epidemiology, const std::vector<int>& group,
                               VariableSet settled) {
    return std::ranges::any_of(epidemiology.populations, [&](const Population& population) {
        return population.members.contains(group.front()) && population.susceptible.intersects(settled);
    });
}

/// A generic state: every compartment is positive, and the arbitrary constants avoid special ratios.
Vector genericNear(const Vector& initial) {
    const double size = initial.cwiseAbs().maxCoeff() > 0 ? initial.cwiseAbs().maxCoeff() : 1;
    return Vector::NullaryExpr(initial.size(), [&](Eigen::Index i) {
        return 0.31 * std::abs(initial[i]) + size / (47.3 + 7.9 * static_cast<double>(i));
    });
}

/// The graph of the flows with nonzero rates. The outside is an extra vertex, after the model's variables.
Digraph flowGraphOf(const Model& model, const Vector& rates) {
    Digraph flowGraph(model.size() + 1);
    for (int k = 0; k < rates.size(); ++k) {
        const Flow& flow = model.epidemiology.flows[k];
        if (rates[k] != 0)
            flowGraph.add(flow.from.value_or(model.size()), flow.to.value_or(model.size()));
    }
    return flowGraph;
}

/// The connected components of the Jacobian's sparsity graph, which are uncoupled subsystems.
std::vector<std::vector<int>> independentGroups(const Matrix& jacobian, VariableSet variables) {
    Digraph coupled(static_cast<int>(jacobian.rows()));
    for (const int i : variables.members())
        for (const int j : variables.members())
            if (jacobian(i, j) != 0)
                coupled.addBothWays(i, j);
    std::vector<std::vector<int>> groups;
    while (!variables.empty()) {
        const VariableSet group = coupled.reachedFrom(VariableSet::of(variables.first()));
        groups.push_back(group.members());
        variables &= ~group;
    }
    return groups;
}

} // namespace

Vector fullySusceptible(const Model& model, Vector amounts) {
    for (const int variable : model.epidemiology.downstream.members()) {
        if (const auto home = model.epidemiology.susceptibleOrigins[variable])
            amounts[*home] += amounts[variable];
        amounts[variable] = 0;
    }
    return amounts;
}

DiseaseFreeFinder::DiseaseFreeFinder(const Model& model)
    : model_(model), diseaseFreeUsesTime_(usesTime(model.epidemiology.diseaseFreeField)),
      field_(model.epidemiology.diseaseFreeField, model.defaultValues()),
      jacobian_(model.epidemiology.diseaseFreeJacobian, model.defaultValues()),
      flows_(model.epidemiology.flowRates, model.defaultValues()) {}

Vector DiseaseFreeFinder::evaluated(Evaluator& evaluator, const Vector& state, bool averaged) const {
    if (averaged && !quadrature_.empty())
        return toVector(averageOf(evaluator, state.data(), quadrature_));
    Vector results(evaluator.size());
    evaluator.run(state.data(), model_.dynamics.startTime, results.data());
    return results;
}

Vector DiseaseFreeFinder::field(const Vector& state) {
    return evaluated(field_, state, diseaseFreeUsesTime_);
}

Matrix DiseaseFreeFinder::jacobian(const Vector& state) {
    return evaluated(jacobian_, state, diseaseFreeUsesTime_).reshaped(state.size(), state.size());
}

Vector DiseaseFreeFinder::flowRates(const Vector& state) {
    return evaluated(flows_, state, true);
}

std::optional<DiseaseFree> DiseaseFreeFinder::find(const Values& parameters, const Vector& initial) {
    if (model_.epidemiology.infected.empty() || !initial.allFinite())
        return std::nullopt;
    for (Evaluator* evaluator : {&field_, &jacobian_, &flows_})
        evaluator->setParameters(parameters);
    Problem problem{fullySusceptible(model_, initial)};
    Vector generic = genericNear(problem.initial);
    const bool closed = isClosed(flowRates(generic));
    generic(model_.epidemiology.infectedSet().members()).setZero();
    problem.rates = flowRates(generic);
    problem.field = field(generic);
    // A model with imported cases has a disease-free state only while the importation rate is zero.
    if (!model_.epidemiology.hasInvariantDiseaseFreeSet &&
        !problem.field(model_.epidemiology.infectedSet().members()).isZero(0))
        return std::nullopt;
    if (problem != lastProblem_)
        last_ = solve(problem, generic);
    lastProblem_ = std::move(problem);
    if (last_) {
        last_->closed = closed;
        last_->inFractions = last_->growth != 0 && isFrequencyDependent(*last_, parameters);
    }
    return last_;
}

VariableSet DiseaseFreeFinder::drainingPopulations(const Problem& problem) const {
    const Digraph flowGraph = flowGraphOf(model_, problem.rates);
    const VariableSet outside = VariableSet::of(model_.size());
    VariableSet draining;
    for (const Population& population : model_.epidemiology.populations) {
        if (flowGraph.after(outside).intersects(population.members))
            continue;
        for (const int home : (population.susceptible & ~model_.epidemiology.downstream).members())
            for (const int reached : flowGraph.reachedFrom(VariableSet::of(home)).members())
                if (!flowGraph.reachedFrom(VariableSet::of(reached)).contains(home))
                    draining |= population.members;
    }
    return draining;
}

bool DiseaseFreeFinder::isClosed(const Vector& rates) const {
    const Epidemiology& epidemiology = model_.epidemiology;
    const Digraph flowGraph = flowGraphOf(model_, rates);
    const VariableSet replenished =
        flowGraph.reachedFrom(epidemiology.infectedSet() | VariableSet::of(model_.size()));
    return std::ranges::any_of(epidemiology.populations, [&](const Population& population) {
        if (!population.susceptible.empty())
            return !population.susceptible.intersects(replenished);
        // If the susceptibles are implicit, as in 1 − I − R, they are depleted when R has no outflow.
        const VariableSet removed = population.members & epidemiology.recovered & ~epidemiology.counters;
        return std::ranges::any_of(removed.members(),
                                   [&](int i) { return flowGraph.after(VariableSet::of(i)).empty(); });
    });
}

bool DiseaseFreeFinder::isHomogeneous(const std::vector<int>& group, const Vector& generic) {
    Vector doubled = generic;
    doubled(group) *= 2;
    return field(doubled)(group).isApprox(2 * field(generic)(group), sameRateTolerance);
}

bool DiseaseFreeFinder::isFrequencyDependent(const DiseaseFree& diseaseFree, const Values& parameters) {
    const std::vector<int> infected = model_.epidemiology.infectedSet().members();
    const std::vector<int> susceptible = model_.epidemiology.susceptible().members();
    Evaluator whole(model_.dynamics.ode.jacobian, parameters);
    const auto infectedBlock = [&](const Vector& state) -> Matrix {
        return evaluated(whole, state, true).reshaped(state.size(), state.size() + 1)(infected, infected);
    };
    return field(diseaseFree.state)(susceptible)
               .isApprox(diseaseFree.growth * diseaseFree.state(susceptible), std::sqrt(sameRateTolerance)) &&
           infectedBlock(2 * diseaseFree.state).isApprox(infectedBlock(diseaseFree.state), sameRateTolerance);
}

std::optional<DiseaseFree> DiseaseFreeFinder::solve(const Problem& problem, const Vector& generic) {
    const Epidemiology& epidemiology = model_.epidemiology;
    DiseaseFree result{problem.initial, drainingPopulations(problem)};
    VariableSet settled;
    std::vector<std::pair<std::vector<int>, double>> varying;
    const VariableSet moving = VariableSet::firstN(model_.size()) &
                               ~(epidemiology.infectedSet() | epidemiology.counters | result.held);
    for (const std::vector<int>& group : independentGroups(jacobian(generic), moving)) {
        const auto whole = [&](const Vector& values) {
            Vector state = generic;
            state(group) = values;
            return state;
        };
        SteadyStateProblem system{
            [&](const Vector& values) -> Vector { return field(whole(values))(group); },
            [&](const Vector& values) -> Matrix { return jacobian(whole(values))(group, group); }};
        Vector inPopulation = Vector::Zero(std::ssize(group));
        for (int k = 0; k < std::ssize(group); ++k) {
            const auto law =
                std::ranges::find(model_.dynamics.conservationLaws, group[k], &ConservationLaw::pivot);
            if (law != model_.dynamics.conservationLaws.end())
                system.conservationLaws.emplace_back(k, toVector(law->weights)(group));
            inPopulation[k] =
                (epidemiology.susceptible() | epidemiology.downstream).contains(group[k]) ? 1 : 0;
        }
        // An empty population may have rates of 0/0.
        const Vector from =
            system.jacobian(problem.initial(group)).allFinite() ? problem.initial(group) : generic(group);
        const bool hasSusceptibles =
            std::ranges::any_of(group, [&](int i) { return epidemiology.susceptible().contains(i); });
        system.homogeneous = hasSusceptibles && system.conservationLaws.empty() &&
                             inPopulation.dot(from) > 0 && isHomogeneous(group, generic);
        auto steadyState = findSteadyState(system, from);
        if (!steadyState)
            return std::nullopt;
        if (system.homogeneous)
            steadyState->state *= inPopulation.dot(from) / inPopulation.dot(steadyState->state);
        result.state(group) = steadyState->state;
        for (const int i : group)
            if (steadyState->growth == 0 && result.state[i] > 0)
                settled.insert(i);
        if (steadyState->growth != 0)
            varying.emplace_back(group, steadyState->growth);
    }
    for (const auto& [group, growth] : varying) {
        if (growth < 0 && isPartOfSettledPopulation(epidemiology, group, settled))
            result.state(group) *= extinctShare;
        else if (std::abs(growth) > std::abs(result.growth))
            result.growth = growth;
    }
    return result;
}

} // namespace epiphase
