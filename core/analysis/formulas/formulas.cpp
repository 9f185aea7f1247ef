#include "core/analysis/formulas/formulas.h"

#include "core/analysis/formulas/exact_endemic.h"
#include "core/analysis/formulas/exact_threshold.h"
#include "core/analysis/formulas/formula_check.h"

namespace epiphase {
namespace {

/// In order from the most general formulas to those that hold only at the given values.
enum class Attempt { AllParameters, WithoutZeros, AtTheseValues };

bool isPopulationSize(const System& system, double value) {
    const Model& model = system.model();
    const auto isSumOf = [&](const Population& population) {
        return std::abs(system.start()((population.members & ~model.epidemiology.counters).members()).sum() -
                        value) <= roundingSlack * value;
    };
    return value != 0 && std::ranges::any_of(model.epidemiology.populations, isSumOf);
}

/// Generic parameter values near the given ones, at which no two parameters coincide by accident.
InitialValueProblem witnessNear(InitialValueProblem problem, Attempt attempt) {
    constexpr double maxPerturbation = 0.02;
    constexpr double inPlaceOfZero = 1e-3;
    const System system(problem);
    for (int k = 0; k < std::ssize(problem.parameters) && attempt != Attempt::AtTheseValues; ++k) {
        double& value = problem.parameters[k];
        const double factor = 1 - maxPerturbation * haltonPoint(k + 1, 1)[0];
        const double other =
            value == 0 && attempt == Attempt::AllParameters ? inPlaceOfZero * factor : value * factor;
        if (!isPopulationSize(system, value) && problem.allows(k, other))
            value = other;
    }
    return problem;
}

/// An endemic equilibrium: a stable one if there is one, with as many non-zero variables as possible.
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
    constexpr double targetR0 = 1.5;
    System system(problem);
    ReproductionFinder finder(system);
    for (int step = 0; step < maxSteps && finder.r0() < targetR0; ++step) {
        std::tuple best{finder.r0(), 0, system.parameters()[0]};
        for (int k = 0; k < std::ssize(system.parameters()); ++k) {
            const double value = system.parameters()[k];
            for (const double other : {2 * value, value / 2}) {
                system.setParameter(k, other);
                if (problem.allows(k, other) && !isPopulationSize(system, value) &&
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
        : problem_(problem), system_(problem), reproduction_(findReproduction(system_)),
          equilibria_(findEquilibria(system_, {.traceContinua = false})) {}

    Formulas find(const TaskControl& control) && {
        const bool hasZeros = std::ranges::count(problem_.parameters, 0.0) > 0;
        for (const Attempt attempt :
             {Attempt::AllParameters, Attempt::WithoutZeros, Attempt::AtTheseValues}) {
            if (!control.reached(static_cast<int>(attempt) / 3.0))
                break;
            const bool hasAll = (result_.threshold.nextGeneration || !reproduction_.nextGeneration) &&
                                !result_.endemic.empty();
            if (attempt == Attempt::WithoutZeros ? hasZeros && !hasAll : shouldRetry_)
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
        shouldRetry_ = false;
        deriveThreshold(exact, system);
        if (result_.endemic.empty())
            result_.endemic.whyNone = exact.attempt([&] { deriveEndemic(exact, witness); });
    }

    /// The perturbed values may lie across a bifurcation or a discontinuity, beyond which other formulas
    /// hold.
    NoFormula mismatch() {
        shouldRetry_ = true;
        return NoFormula(Text::tr("No formula was found that agrees with the computed values."));
    }

    void deriveThreshold(ExactModel& exact, System& system) {
        ThresholdFormulas formulas;
        const Text failure = exact.attempt([&] {
            if (!reproduction_.diseaseFree)
                throw NoFormula(reproduction_.whyNone);
            const Reproduction reproduction = findReproduction(system);
            if (!reproduction.diseaseFree)
                throw mismatch();
            formulas = exactThreshold(exact, system, reproduction);
            if (!agree(formulas, system, reproduction) || !agree(formulas, system_, reproduction_))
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
        if (!state && reproduction_.diseaseFree && reproduction_.diseaseFree->closed &&
            reproduction_.nextGeneration)
            throw NoFormula(Text::tr("There is none, since the susceptibles are never replenished."));
        if (!state && !witness.parameters.empty()) {
            system = System(aboveThreshold(witness));
            state = endemicStateOf(system);
        }
        if (!state) {
            shouldRetry_ |= endemicStateOf(system_).has_value();
            throw NoFormula(Text::tr("None was found, at these values or at a higher $R_0$."));
        }
        const Reproduction reproduction = findReproduction(system);
        EndemicFormulas formulas = exactEndemic(exact, system, *state, reproduction.r0.value_or(notANumber));
        Equilibria atWitness;
        atWitness.isolated.emplace_back().state = *state;
        if (!check(formulas, system, reproduction, atWitness).agrees ||
            !check(formulas, system_, reproduction_, equilibria_).agrees)
            throw mismatch();
        result_.endemic = std::move(formulas);
    }

    const InitialValueProblem& problem_;
    System system_;
    Reproduction reproduction_;
    Equilibria equilibria_;
    Formulas result_;
    bool shouldRetry_ = true;
};

} // namespace

Formulas findFormulas(const FormulasInput& input, const TaskControl& control) {
    return FormulaFinder(input.problem).find(control);
}

} // namespace epiphase
