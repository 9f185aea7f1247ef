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

using Given = std::vector<std::optional<NodeId>>;

constexpr int keptDigits = 12;
/// Sizes that agree to this share are the same but for rounding.
constexpr double agreement = 1e-9;

VariableSet setOf(const Given& given) {
    VariableSet set;
    for (int i = 0; i < std::ssize(given); ++i)
        if (given[i])
            set.insert(i);
    return set;
}

/// Equal values would lie on a line of symmetry, from which a switch never flips.
Given genericInitialValue(Model& model, Given start) {
    constexpr std::array unequal{1.0, 0.6, 0.8, 0.5, 0.9, 0.7, 0.4};
    constexpr double intoBounds = 0.3;
    const std::vector<Range> bounds = Region(model.dynamics.region, model.defaultValues()).bounds();
    const Values given = defaultValuesOf(model, start);
    // Once two compartments of a total are filled, one that was left out is empty, and the total stays as
    // typed.
    const bool filled = !model.dynamics.conservationLaws.empty() &&
                        std::ranges::count_if(given, [](double value) { return value > 0; }) >= 2;
    for (int i = 0; i < model.size(); ++i) {
        const bool empty = model.symbols.quantities[i].ends_with('\'') || model.isCounter(i) ||
                           (filled && bounds[i].low == 0);
        const double size = empty ? 0 : unequal.at(i % unequal.size());
        const double value = bounds[i].isUsable() ? bounds[i].at(intoBounds * size) : bounds[i].clamp(size);
        start[i] = start[i].value_or(model.graph.constant(roundToDigits(value, keptDigits)));
    }
    return start;
}

class EpidemicInitialState {
public:
    EpidemicInitialState(Model& model, const Given& given)
        : model_(model), graph_(model.graph), epidemiology_(model.epidemiology), start_(given),
          given_(setOf(given)), values_(toVector(defaultValuesOf(model, given))) {}

    Given choose() && {
        const Vector diseaseFree = diseaseFreeState();
        const VariableSet infected = epidemiology_.infectedSet();
        if (values_(infected.members()).isZero(0) && !infected.isSubsetOf(given_)) {
            const bool leadingIsFree = !given_.contains(epidemiology_.leading);
            sow(leadingIsFree ? epidemiology_.leading : (infected & ~given_).first(),
                epidemiology_.populations.front(), diseaseFree);
            sowWhatIsNeverReached(diseaseFree);
        }
        for (const Population& population : epidemiology_.populations)
            fill(population, diseaseFree);
        for (int i = 0; i < model_.size(); ++i)
            start_[i] = start_[i].value_or(number(epidemiology_.downstream.contains(i) ? 0 : diseaseFree[i]));
        sowResponders(diseaseFree);
        return std::move(start_);
    }

private:
    NodeId number(double value) { return graph_.constant(roundToDigits(value, keptDigits)); }

    [[nodiscard]] double sumOver(VariableSet set, const Vector& values) const {
        return values(set.members()).sum();
    }

    /// The compartment that takes whoever is not placed elsewhere; none if the susceptibles were given.
    [[nodiscard]] std::optional<int> homeOf(const Population& population) const {
        const VariableSet naive = population.susceptible & ~epidemiology_.downstream;
        const bool needed = !naive.intersects(given_) || (population.size && !naive.isSubsetOf(given_));
        return !naive.empty() && needed ? std::optional((naive & ~given_).first()) : std::nullopt;
    }

    /// Where nothing states a size, the variables are fractions unless some start is a number of people.
    [[nodiscard]] double likelySize(const Population& population) const {
        constexpr double perCase = 1000;
        if (population.size)
            return typicalValue(model_, *population.size);
        if (const Population& hosts = epidemiology_.populations.front(); &population != &hosts)
            return homeOf(hosts) ? likelySize(hosts) : std::max(1.0, sumOver(hosts.members, values_));
        const double cases = sumOver(epidemiology_.infectedSet(), values_);
        const double placed = sumOver(population.members, values_);
        return cases >= 1 || placed >= 1 ? roundUpNicely(std::max(perCase * cases, 2 * placed)) : 1;
    }

    Vector diseaseFreeState() {
        Vector guess = values_;
        for (const Population& population : epidemiology_.populations)
            if (const auto home = homeOf(population))
                guess[*home] = std::max(likelySize(population) - sumOver(population.members, values_), 0.0);
        const std::vector<int> susceptible = epidemiology_.susceptible().members();
        DiseaseFreeFinder finder(model_);
        // A population that must be large to survive is tried again from more.
        for (const double boost : {1.0, 1e3, 1e6}) {
            const auto found = finder.find(model_.defaultValues(), boost * guess);
            if (found && (susceptible.empty() || found->state(susceptible).sum() > 0))
                return found->state;
        }
        return everybodySusceptible(model_, guess);
    }

    /// One person in a thousand, or in ten thousand of a large population.
    void sow(int carrier, const Population& population, const Vector& diseaseFree) {
        constexpr double large = 1e4;
        double size = !population.susceptible.empty()
                          ? sumOver(population.members, diseaseFree)
                          : std::max(likelySize(population), diseaseFree.maxCoeff());
        size = size > 0 ? size : 1;
        const double seed = std::pow(10.0, std::round(std::log10(size)) - (size > large ? 4 : 3));
        const bool countsPeople = size >= 100;
        start_[carrier] = shareOf(population, countsPeople ? std::max(seed, 1.0) : seed, size);
    }

    /// A reservoir or a second strain can be what puts R0 above 1, and no seed in the hosts would get there.
    void sowWhatIsNeverReached(const Vector& diseaseFree) {
        // The smallest come first, as a seed in one of them serves every face that holds it.
        const std::vector<VariableSet> faces(model_.dynamics.ode.faces.rbegin(),
                                             model_.dynamics.ode.faces.rend());
        for (const VariableSet face : faces) {
            if (face.intersects(setOf(start_) | ~epidemiology_.infectedSet()))
                continue;
            const VariableSet infectious = face & epidemiology_.infectious;
            const int carrier = (!infectious.empty() ? infectious : face).first();
            for (const Population& population : epidemiology_.populations)
                if (population.members.contains(carrier))
                    sow(carrier, population, diseaseFree);
        }
    }

    /// What only breeds from itself, as an immune response does, would never appear from zero.
    void sowResponders(const Vector& diseaseFree) {
        VariableSet settled = given_ | epidemiology_.infectedSet() | epidemiology_.counters;
        for (const Population& population : epidemiology_.populations)
            settled |= population.members;
        for (int i = 0; i < model_.size(); ++i)
            if (!settled.contains(i) && diseaseFree[i] == 0 &&
                withZeros(graph_, {&model_.dynamics.rates[i], 1}, VariableSet::of(i)).front() ==
                    graph_.constant(0))
                start_[i] = number(diseaseFree.maxCoeff() >= 100 ? 1 : 0.001);
    }

    /// As a multiple of the parameter that stands for the total, if there is one, so that it follows its
    /// slider.
    NodeId shareOf(const Population& population, double amount, double law) {
        if (!population.size || std::abs(typicalValue(model_, *population.size) - law) > agreement * law)
            return number(amount);
        return graph_.multiply(number(amount / law), *population.size);
    }

    void fill(const Population& population, const Vector& diseaseFree) {
        const auto home = homeOf(population);
        const double law = sumOver(population.members, diseaseFree);
        const bool allChosen = (population.members & given_).isSubsetOf(epidemiology_.infectedSet());
        for (const int i :
             (allChosen ? population.members & ~epidemiology_.infectedSet() : VariableSet()).members())
            if (i != home)
                start_[i] = shareOf(population, diseaseFree[i], law);
        if (!home)
            return;
        NodeId rest = shareOf(population, law, law);
        for (const int i : (population.members & ~VariableSet::of(*home)).members()) {
            start_[i] = start_[i].value_or(number(epidemiology_.downstream.contains(i) ? 0 : diseaseFree[i]));
            rest = graph_.subtract(rest, *start_[i]);
        }
        start_[*home] = typicalValue(model_, rest) > 0 ? rest : number(diseaseFree[*home]);
    }

    Model& model_;
    Graph& graph_;
    const Epidemiology& epidemiology_;
    Given start_;
    VariableSet given_;
    Vector values_;
};

/// Under mass action R0 is proportional to the size of a closed population, so ours would be a guess.
void warnOfUnknownSize(Model& model, const Given& given, const Vector& start) {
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
            population.susceptible.intersects(setOf(given)))
            continue;
        Vector doubled = start;
        doubled(population.members.members()) *= 2;
        const Vector before = infectivityFrom(start);
        if (before.allFinite() && !before.isApprox(infectivityFrom(doubled), std::sqrt(agreement)))
            model.source.notices.push_back(
                {Text::tr("$R_0$ depends on the size of the population, which is not "
                          "stated and is taken as %1. Give %2(0) to set it.")
                     .arg(start(population.members.members()).sum())
                     .arg(model.symbols.quantities[population.susceptible.first()])});
    }
}

} // namespace

std::vector<NodeId> completeInitialValues(Model& model, const std::vector<std::optional<NodeId>>& given) {
    const bool epidemic = !model.epidemiology.infected.empty();
    const Given chosen =
        epidemic ? EpidemicInitialState(model, given).choose() : genericInitialValue(model, given);
    const Values wanted = defaultValuesOf(model, chosen);
    const Values inside =
        Region(model.dynamics.region, model.defaultValues()).nearestInside(wanted, ~setOf(given));
    std::vector<NodeId> start;
    std::vector<Text> announced;
    for (int i = 0; i < model.size(); ++i) {
        const bool moved = !given[i] && inside[i] != wanted[i];
        start.push_back(moved ? model.graph.constant(roundToDigits(inside[i], keptDigits))
                              : chosen[i].value_or(0));
        if (!given[i])
            announced.push_back(Text::pattern("%1(%2) = %3")
                                    .arg(model.symbols.quantities[i])
                                    .arg(model.dynamics.startTime)
                                    .arg(inside[i], 4));
    }
    if (!announced.empty())
        model.source.notices.push_back(
            {Text::tr("Default initial values are used: %1.").arg(Text::join(announced, "; "))});
    if (!announced.empty() && model.epidemiology.declaresInfected)
        warnOfUnknownSize(model, given, toVector(inside));
    return start;
}

} // namespace epiphase
