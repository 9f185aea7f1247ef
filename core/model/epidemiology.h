#pragma once

#include "core/base/text.h"
#include "core/language/expression/program.h"

#include <map>
#include <string>

namespace epiphase {

/// A transfer of individuals between compartments, per unit time. An empty end is outside the model. Two
/// flows may have the same ends: terms are kept as they were typed, so that births never cancel deaths.
struct Flow {
    std::optional<int> from{};
    std::optional<int> to{};
    NodeId rate = 0;
    bool newInfection = false;
};

/// A set of compartments that are connected by flows and include an infected one.
struct Population {
    VariableSet members{};
    /// The sources of new infections. Empty if the susceptibles are implicit, as in the factor 1 − I.
    VariableSet susceptible{};
    std::optional<NodeId> size{}; ///< The population size in the equations, such as N in β S I/N.
};

/// The hosts' compartments that have one index, such as those of an age group.
struct HostGroup {
    int index = 0;
    VariableSet members{};
};

/// An implicit compartment: a derived quantity equal to the population size minus the `others`, such as R = 1
/// − S − I.
struct Remainder {
    int quantity = 0;
    VariableSet others{};
    bool susceptible = false;
    NodeId formula = 0;
};

/// The flow diagram.
struct Compartments {
    /// Columns follow the order of infection. Each group of connected boxes has rows of its own.
    struct Box {
        int quantity = 0;
        int group = 0;
        int column = 0;
        int row = 0;
        Text label{}; ///< With a letter for the index, if the box stands for every group.
    };

    /// Each end is the index of a box, or is empty for the outside.
    struct Arrow {
        std::optional<int> from{};
        std::optional<int> to{};
        Text rate{};
        bool newInfection = false;
        std::vector<int> causes{};     ///< The infected boxes that drive this flow.
        std::vector<int> parameters{}; ///< The parameters in its rate.
    };

    std::vector<Box> boxes{};
    std::vector<Arrow> arrows{};
    Program rates{};
    bool omitsFlowsBetweenGroups = false;
};

/// The terms that may count as new infections, for the next-generation matrix.
struct InfectionTerms {
    std::vector<int> rows{}; ///< The equation that each term is in.
    std::vector<NodeId> terms{};
    bool stated = false; ///< The model lists the terms, so they count whatever their sign.
    /// The terms after this many are earlier infections that move on after a fixed time. They count in F, and
    /// not as incidence.
    int incidenceTerms = 0;
    Program values{};
    Program gradients{};

    [[nodiscard]] bool countsWhateverItsSign(int term) const { return stated || term >= incidenceTerms; }
};

/// The compartmental structure of the equations. It is found once for each text, and holds for all parameter
/// values. It is empty for a model that is not compartmental.
struct Epidemiology {
    std::vector<Flow> flows{};
    Program flowRates{};
    std::map<NodeId, std::string> names{}; ///< The names of the derived quantities that the equations use.
    std::vector<Remainder> remainders{};
    Compartments compartments{};
    /// Cumulative variables: no rate depends on them, and they are in no conservation law.
    VariableSet counters{};

    /// The variables of the model's “infected:” line in order, with any others that carry the infection. If
    /// there is no such line, these are the variables detected as infected.
    std::vector<int> infected{};
    bool declaresInfected = false;
    InfectionTerms infectionTerms{};
    std::optional<NodeId> r0Node{}; ///< The model's own formula for R0.
    Program r0{};
    bool hasInvariantDiseaseFreeSet = false; ///< If the infected variables are all zero, they stay zero.
    Program diseaseFreeField{};              ///< The vector field with the infected variables set to zero.
    Program diseaseFreeJacobian{};
    VariableSet infectious{};
    VariableSet recovered{};
    std::vector<Population> populations{}; ///< The host population comes first.
    /// Empty unless each group has its own susceptibles and its own new infections.
    std::vector<HostGroup> groups{};
    /// The compartments entered through infection or vaccination, which are empty in a fully susceptible
    /// population.
    VariableSet downstream{};
    /// By variable: the susceptible compartment from which a downstream compartment is filled.
    std::vector<std::optional<int>> susceptibleOrigins{};
    int leading = 0; ///< The variable of most interest: the infectious hosts.

    [[nodiscard]] VariableSet infectedSet() const { return VariableSet::of(infected); }
    /// R0 and the analyses based on it use the infected variables only if the model declares them.
    [[nodiscard]] const std::vector<int>& declaredInfected() const {
        static const std::vector<int> none;
        return declaresInfected ? infected : none;
    }
    [[nodiscard]] VariableSet declaredInfectedSet() const { return VariableSet::of(declaredInfected()); }
    [[nodiscard]] VariableSet susceptible() const {
        VariableSet all{};
        for (const Population& population : populations)
            all |= population.susceptible;
        return all;
    }
};

} // namespace epiphase
