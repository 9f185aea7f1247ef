#include "core/model/default_initial_values.h"

#include "core/base/numbers.h"
#include "core/language/expression/calculus.h"
#include "core/model/disease_free.h"
#include "core/model/region.h"
#include "core/model/structure/terms.h"

#include "core/model/defaults.h"
#include <algorithm>

namespace epiphase {
namespace {

using PartialInitialValues = std::vector<std::optional<NodeId>>;

constexpr int keptDigits = 12;
constexpr std::size_t maxAnnounced = 16;
/// A population of at least this size is taken to be counted in individuals.
constexpr double minCountedPopulation = 100;
/// Two population sizes are equal if their relative difference is at most this.
constexpr double sameSizeTolerance = 1e-9;

VariableSet variablesWithValues(const PartialInitialValues& given) {
    VariableSet set;
    for (int i = 0; i < std::ssize(given); ++i)
        if (given[i])
            set.insert(i);
    return set;
}

/// The values are unequal because equal ones could lie on an invariant line of symmetry, from which a
/// bistable switch reaches neither stable state.
PartialInitialValues genericInitialValue(Model& model, PartialInitialValues initial) {
    constexpr std::array unequal{1.0, 0.6, 0.8, 0.5, 0.9, 0.7, 0.4};
    constexpr double fractionOfBounds = 0.3;
    const std::vector<Range> bounds = Region(model.dynamics.region, model.defaultValues()).bounds();
    const Values given = defaultValuesOf(model, initial);
    // If the model has a conservation law and two compartments are given positive values, the omitted ones
    // start at zero, so that the conserved quantity is the sum of the given values.
    const bool filled = !model.dynamics.conservationLaws.empty() &&
                        std::ranges::count_if(given, [](double value) { return value > 0; }) >= 2;
    for (int i = 0; i < model.size(); ++i) {
        const bool empty = model.symbols.quantities[i].ends_with('\'') || model.isCounter(i) ||
                           (filled && bounds[i].low == 0);
        const double size = empty ? 0 : unequal.at(i % unequal.size());
        // A map or a delay equation shows one orbit, which from 1 would stay put or die at once in a logistic
        // model.
        const double unbounded = model.dynamics.isFlow() ? size : fractionOfBounds * size;
        const double value =
            bounds[i].isUsable() ? bounds[i].at(fractionOfBounds * size) : bounds[i].clamp(unbounded);
        initial[i] = initial[i].value_or(model.graph.constant(roundToDigits(value, keptDigits)));
    }
    return initial;
}

class EpidemicInitialState {
public:
    EpidemicInitialState(Model& model, const PartialInitialValues& given)
        : model_(model), graph_(model.graph), epidemiology_(model.epidemiology), initial_(given),
          given_(variablesWithValues(given)), values_(toVector(defaultValuesOf(model, given))) {}

    PartialInitialValues choose() && {
        const Vector diseaseFree = diseaseFreeState();
        const VariableSet infected = epidemiology_.infectedSet();
        if (values_(infected.members()).isZero(0) && !infected.isSubsetOf(given_)) {
            const bool leadingIsFree = !given_.contains(epidemiology_.leading);
            seedInfection(leadingIsFree ? epidemiology_.leading : (infected & ~given_).first(),
                          epidemiology_.populations.front(), diseaseFree);
            seedUnreachableCompartments(diseaseFree);
        }
        for (const Population& population : epidemiology_.populations)
            fill(population, diseaseFree);
        for (int i = 0; i < model_.size(); ++i)
            initial_[i] =
                initial_[i].value_or(number(epidemiology_.downstream.contains(i) ? 0 : diseaseFree[i]));
        seedSelfReplicatingVariables(diseaseFree);
        return std::move(initial_);
    }

private:
    NodeId number(double value) { return graph_.constant(roundToDigits(value, keptDigits)); }

    [[nodiscard]] double sumOver(VariableSet set, const Vector& values) const {
        return values(set.members()).sum();
    }

    /// The susceptible compartment that receives the rest of the population. Empty if the susceptibles were
    /// given.
    [[nodiscard]] std::optional<int> remainderCompartmentOf(const Population& population) const {
        const VariableSet naive = population.susceptible & ~epidemiology_.downstream;
        const bool needed = !naive.intersects(given_) || (population.size && !naive.isSubsetOf(given_));
        return !naive.empty() && needed ? std::optional((naive & ~given_).first()) : std::nullopt;
    }

    /// If no size is stated, the variables are taken as fractions, unless the initial values sum to 1 or
    /// more.
    [[nodiscard]] double likelySize(const Population& population) const {
        constexpr double hostsPerCase = 1000;
        if (population.size)
            return typicalValue(model_, *population.size);
        if (const Population& hosts = epidemiology_.populations.front(); &population != &hosts)
            return remainderCompartmentOf(hosts) ? likelySize(hosts)
                                                 : std::max(1.0, sumOver(hosts.members, values_));
        const double cases = sumOver(epidemiology_.infectedSet(), values_);
        const double placed = sumOver(population.members, values_);
        return cases >= 1 || placed >= 1 ? roundUpNicely(std::max(hostsPerCase * cases, 2 * placed)) : 1;
    }

    Vector diseaseFreeState() {
        Vector guess = values_;
        for (const Population& population : epidemiology_.populations)
            if (const auto home = remainderCompartmentOf(population))
                guess[*home] = std::max(likelySize(population) - sumOver(population.members, values_), 0.0);
        const std::vector<int> susceptible = epidemiology_.susceptible().members();
        DiseaseFreeFinder finder(model_);
        // A population with an Allee effect dies out from a small size, so larger sizes are tried too.
        for (const double scale : {1.0, 1e3, 1e6}) {
            const auto found = finder.find(model_.defaultValues(), scale * guess);
            if (found && (susceptible.empty() || found->state(susceptible).sum() > 0))
                return found->state;
        }
        return fullySusceptible(model_, guess);
    }

    /// The seed is about 10⁻³ of the population, or 10⁻⁴ of a large one.
    void seedInfection(int carrier, const Population& population, const Vector& diseaseFree) {
        constexpr double largePopulation = 1e4;
        double size = !population.susceptible.empty()
                          ? sumOver(population.members, diseaseFree)
                          : std::max(likelySize(population), diseaseFree.maxCoeff());
        size = size > 0 ? size : 1;
        const double seed = std::pow(10.0, std::round(std::log10(size)) - (size > largePopulation ? 4 : 3));
        const bool countsPeople = size >= minCountedPopulation;
        initial_[carrier] = asFractionOfSize(population, countsPeople ? std::max(seed, 1.0) : seed, size);
    }

    /// A reservoir or a second strain may be what makes R0 exceed 1, and infection seeded in the hosts may
    /// never reach it.
    void seedUnreachableCompartments(const Vector& diseaseFree) {
        // The smallest invariant faces come first, because a seed in one also seeds every face that contains
        // it.
        const std::vector<VariableSet> faces(model_.dynamics.ode.faces.rbegin(),
                                             model_.dynamics.ode.faces.rend());
        for (const VariableSet& face : faces) {
            if (face.intersects(variablesWithValues(initial_) | ~epidemiology_.infectedSet()))
                continue;
            const VariableSet infectious = face & epidemiology_.infectious;
            const int carrier = (!infectious.empty() ? infectious : face).first();
            for (const Population& population : epidemiology_.populations)
                if (population.members.contains(carrier))
                    seedInfection(carrier, population, diseaseFree);
        }
    }

    /// A variable whose growth is proportional to itself, such as an immune response, would stay at zero.
    void seedSelfReplicatingVariables(const Vector& diseaseFree) {
        VariableSet settled = given_ | epidemiology_.infectedSet() | epidemiology_.counters;
        for (const Population& population : epidemiology_.populations)
            settled |= population.size ? population.members : population.susceptible;
        for (int i = 0; i < model_.size(); ++i)
            if (!settled.contains(i) && diseaseFree[i] == 0 &&
                withZeros(graph_, {&model_.dynamics.rates[i], 1}, VariableSet::of(i)).front() ==
                    graph_.constant(0))
                initial_[i] = number(diseaseFree.maxCoeff() >= minCountedPopulation ? 1 : 0.001);
    }

    /// Writes the amount as a multiple of the parameter for the population size, if there is one, so that it
    /// scales with that parameter.
    NodeId asFractionOfSize(const Population& population, double amount, double populationSize) {
        if (!population.size || std::abs(typicalValue(model_, *population.size) - populationSize) >
                                    sameSizeTolerance * populationSize)
            return number(amount);
        return graph_.multiply(number(amount / populationSize), *population.size);
    }

    void fill(const Population& population, const Vector& diseaseFree) {
        const auto home = remainderCompartmentOf(population);
        const double populationSize = sumOver(population.members, diseaseFree);
        const bool onlyInfectedGiven = (population.members & given_).isSubsetOf(epidemiology_.infectedSet());
        const VariableSet defaulted =
            onlyInfectedGiven ? population.members & ~epidemiology_.infectedSet() : VariableSet();
        for (const int i : defaulted.members())
            if (i != home)
                initial_[i] = asFractionOfSize(population, diseaseFree[i], populationSize);
        if (!home)
            return;
        NodeId remainder = asFractionOfSize(population, populationSize, populationSize);
        for (const int i : (population.members & ~VariableSet::of(*home)).members()) {
            initial_[i] =
                initial_[i].value_or(number(epidemiology_.downstream.contains(i) ? 0 : diseaseFree[i]));
            remainder = graph_.subtract(remainder, *initial_[i]);
        }
        initial_[*home] = typicalValue(model_, remainder) > 0 ? remainder : number(diseaseFree[*home]);
    }

    Model& model_;
    Graph& graph_;
    const Epidemiology& epidemiology_;
    PartialInitialValues initial_;
    VariableSet given_;
    Vector values_;
};

/// Under mass action R0 is proportional to the size of a closed population, so with a default size it is
/// arbitrary.
void warnOfUnknownSize(Model& model, const PartialInitialValues& given, const Vector& initial) {
    const InfectionTerms& terms = model.epidemiology.infectionTerms;
    const Values parameters = model.defaultValues();
    DiseaseFreeFinder finder(model);
    Evaluator gradients(terms.gradients, parameters);
    const auto infectivityFrom = [&](const Vector& from) -> Vector {
        const auto diseaseFree = finder.find(parameters, from);
        gradients.run(diseaseFree ? diseaseFree->state.data() : nullptr, model.dynamics.startTime);
        return toVector(gradients.results());
    };
    for (const Population& population : model.epidemiology.populations) {
        if (population.size || population.susceptible.empty() ||
            population.susceptible.intersects(variablesWithValues(given)))
            continue;
        Vector doubled = initial;
        doubled(population.members.members()) *= 2;
        const Vector before = infectivityFrom(initial);
        if (before.allFinite() && !before.isApprox(infectivityFrom(doubled), std::sqrt(sameSizeTolerance)))
            model.source.notices.push_back(
                {Text::tr("$R_0$ depends on the size of the population, which is not "
                          "stated and is taken as %1. Give %2(0) to set it.")
                     .arg(initial(population.members.members()).sum())
                     .arg(model.symbols.quantities[population.susceptible.first()])});
        // One group speaks for all.
        if (model.symbols.indexedQuantityOf(population.susceptible.first()))
            return;
    }
}

} // namespace

std::vector<NodeId> completeInitialValues(Model& model, const std::vector<std::optional<NodeId>>& given) {
    const bool epidemic = !model.epidemiology.infected.empty();
    const PartialInitialValues chosen =
        epidemic ? EpidemicInitialState(model, given).choose() : genericInitialValue(model, given);
    const Values wanted = defaultValuesOf(model, chosen);
    const Values inside = Region(model.dynamics.region, model.defaultValues())
                              .nearestInside(wanted, ~variablesWithValues(given));
    std::vector<NodeId> initial;
    std::vector<Text> announced;
    for (int i = 0; i < model.size(); ++i) {
        const bool moved = !given[i] && inside[i] != wanted[i];
        initial.push_back(moved ? model.graph.constant(roundToDigits(inside[i], keptDigits))
                                : chosen[i].value_or(0));
        if (!given[i])
            announced.push_back(Text::pattern("%1(%2) = %3")
                                    .arg(model.symbols.quantities[i])
                                    .arg(model.dynamics.startTime)
                                    .arg(inside[i], 4));
    }
    if (!announced.empty())
        model.source.notices.push_back({Text::tr("Default initial values are used: %1.")
                                            .arg(Text::joinFirst(announced, maxAnnounced, "; "))});
    if (!announced.empty() && model.epidemiology.declaresInfected)
        warnOfUnknownSize(model, given, toVector(inside));
    return initial;
}

} // namespace epiphase
