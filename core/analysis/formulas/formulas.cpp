#include "core/analysis/formulas/formulas.h"

#include "core/analysis/formulas/exact_endemic.h"
#include "core/analysis/formulas/exact_threshold.h"
#include "core/analysis/formulas/formula_check.h"

namespace epiphase {
namespace {

/// From the most general formulas to those that hold only here.
enum class Attempt { AllParameters, WithoutZeros, AtTheseValues };

bool standsForASize(const System& system, double value) {
    const Model& model = system.model();
    const auto isSumOf = [&](const Population& population) {
        return std::abs(system.start()((population.members & ~model.epidemiology.counters).members()).sum() -
                        value) <= roundingSlack * value;
    };
    return value != 0 && std::ranges::any_of(model.epidemiology.populations, isSumOf);
}

/// Values near the scene's, at which no two parameters agree by chance.
InitialValueProblem witnessNear(InitialValueProblem problem, Attempt attempt) {
    constexpr double spread = 0.02;
    constexpr double inPlaceOfZero = 1e-3;
    const System system(problem);
    for (int k = 0; k < std::ssize(problem.parameters) && attempt != Attempt::AtTheseValues; ++k) {
        double& value = problem.parameters[k];
        const double share = 1 - spread * haltonPoint(k + 1, 1)[0];
        const double other =
            value == 0 && attempt == Attempt::AllParameters ? inPlaceOfZero * share : value * share;
        if (!standsForASize(system, value) && problem.allows(k, other))
            value = other;
    }
    return problem;
}

/// A stable one if there is one, with as many variables present as can be.
std::optional<Vector> endemicStateOf(System& system) {
    std::vector<Equilibrium> endemic = findEquilibria(system, {.traceContinua = false}).isolated;
    std::erase_if(endemic,
                  [&](const Equilibrium& each) { return !(infectionIn(system.model(), each.state) > 0); });
    if (endemic.empty())
        return std::nullopt;
    return std::ranges::max(endemic, {},
                            [](const Equilibrium& each) {
                                return std::pair(each.stability == Stability::Stable, each.state.count());
                            })
        .state;
}

/// Doubles or halves whichever parameter raises R0 most, until it is well above 1.
InitialValueProblem aboveThreshold(InitialValueProblem problem) {
    constexpr int maxSteps = 12;
    constexpr double wellAbove = 1.5;
    System system(problem);
    ReproductionFinder finder(system);
    for (int step = 0; step < maxSteps && finder.r0() < wellAbove; ++step) {
        std::tuple best{finder.r0(), 0, system.parameters()[0]};
        for (int k = 0; k < std::ssize(system.parameters()); ++k) {
            const double value = system.parameters()[k];
            for (const double other : {2 * value, value / 2}) {
                system.setParameter(k, other);
                if (problem.allows(k, other) && !standsForASize(system, value) &&
                    finder.r0() > std::get<0>(best))
                    best = {finder.r0(), k, other};
            }
            system.setParameter(k, value);
        }
        const auto [r0, parameter, value] = best;
        system.setParameter(parameter, problem.parameters[parameter] = value);
    }
    return problem;
}

class FormulaFinder {
public:
    explicit FormulaFinder(const InitialValueProblem& problem)
        : problem_(problem), system_(problem), found_(findReproduction(system_)),
          equilibria_(findEquilibria(system_, {.traceContinua = false})) {}

    Formulas find(const TaskControl& control) && {
        const bool hasZeros = std::ranges::count(problem_.parameters, 0.0) > 0;
        for (const Attempt attempt :
             {Attempt::AllParameters, Attempt::WithoutZeros, Attempt::AtTheseValues}) {
            if (!control.reached(static_cast<int>(attempt) / 3.0))
                break;
            const bool hasAll =
                (result_.threshold.nextGeneration || !found_.nextGeneration) && !result_.endemic.empty();
            if (attempt == Attempt::WithoutZeros ? hasZeros && !hasAll : worthAnotherTry_)
                derive(attempt);
        }
        return std::move(result_);
    }

private:
    void derive(Attempt attempt) {
        const InitialValueProblem witness = witnessNear(problem_, attempt);
        std::vector<int> zeros;
        for (int k = 0; k < std::ssize(witness.parameters) && attempt != Attempt::AllParameters; ++k)
            if (witness.parameters[k] == 0)
                zeros.push_back(k);
        System system(witness);
        ExactModel exact(system, zeros);
        worthAnotherTry_ = false;
        deriveThreshold(exact, system);
        if (result_.endemic.empty())
            result_.endemic.whyNone = exact.attempt([&] { deriveEndemic(exact, witness); });
    }

    /// The values near the scene's may lie across a border, beyond which other formulas hold.
    NoFormula mismatch() {
        worthAnotherTry_ = true;
        return NoFormula(Text::tr("No formula was found that agrees with the computed values."));
    }

    void deriveThreshold(ExactModel& exact, System& system) {
        ThresholdFormulas formulas;
        const Text failure = exact.attempt([&] {
            if (!found_.diseaseFree)
                throw NoFormula(found_.whyNone);
            const Reproduction found = findReproduction(system);
            if (!found.diseaseFree)
                throw mismatch();
            formulas = exactThreshold(exact, system, found);
            if (!agree(formulas, system, found) || !agree(formulas, system_, found_))
                throw mismatch();
        });
        ThresholdFormulas& kept = result_.threshold;
        if (failure.empty() && !kept.nextGeneration && (formulas.nextGeneration || kept.diseaseFree.empty()))
            kept = formulas;
        else if (kept.diseaseFree.empty())
            kept.whyNone = failure;
    }

    void deriveEndemic(ExactModel& exact, const InitialValueProblem& witness) {
        System system(witness);
        std::optional<Vector> state = endemicStateOf(system);
        if (!state && found_.diseaseFree && found_.diseaseFree->closed && found_.nextGeneration)
            throw NoFormula(Text::tr("There is none, since the susceptibles are never replenished."));
        if (!state && !witness.parameters.empty()) {
            system = System(aboveThreshold(witness));
            state = endemicStateOf(system);
        }
        if (!state) {
            worthAnotherTry_ |= endemicStateOf(system_).has_value();
            throw NoFormula(Text::tr("None was found, at these values or at a higher $R_0$."));
        }
        const Reproduction found = findReproduction(system);
        EndemicFormulas formulas = exactEndemic(exact, system, *state, found.r0.value_or(notANumber));
        Equilibria there;
        there.isolated.emplace_back().state = *state;
        if (!check(formulas, system, found, there).agrees ||
            !check(formulas, system_, found_, equilibria_).agrees)
            throw mismatch();
        result_.endemic = std::move(formulas);
    }

    const InitialValueProblem& problem_;
    System system_;
    Reproduction found_;
    Equilibria equilibria_;
    Formulas result_;
    bool worthAnotherTry_ = true;
};

} // namespace

Formulas findFormulas(const FormulasInput& input, const TaskControl& control) {
    return FormulaFinder(input.problem).find(control);
}

} // namespace epiphase
