#pragma once

#include "core/base/text.h"
#include "core/language/expression/program.h"

#include <map>
#include <string>

namespace epiphase {

/// People who move, per unit of time. An end that is empty is the outside. Two flows may have the same ends:
/// terms are kept as they were typed, so that births never cancel deaths.
struct Flow {
    std::optional<int> from{};
    std::optional<int> to{};
    NodeId rate = 0;
    bool newInfection = false;
};

/// Compartments that flows connect, with infection among them.
struct Population {
    VariableSet members{};
    /// Those that infection takes from. None if the susceptibles are only a bracket such as 1 − I.
    VariableSet susceptible{};
    std::optional<NodeId> size{}; ///< What stands for the total in the equations, as N does in β S I/N.
};

/// A derived quantity that completes a total, as R = 1 − S − I does.
struct Remainder {
    int quantity = 0;
    VariableSet others{};
    bool susceptible = false;
    NodeId formula = 0;
};

/// The model as boxes and arrows.
struct Compartments {
    /// Columns follow the order of infection. Each group of connected boxes has rows of its own.
    struct Box {
        int quantity = 0;
        int group = 0;
        int column = 0;
        int row = 0;
    };

    /// Its ends are boxes, or the outside.
    struct Arrow {
        std::optional<int> from{};
        std::optional<int> to{};
        Text rate{};
        bool newInfection = false;
        std::vector<int> causes{};     ///< The infected boxes that bring it about.
        std::vector<int> parameters{}; ///< Those that act on it.
    };

    std::vector<Box> boxes{};
    std::vector<Arrow> arrows{};
    Program rates{};
};

/// The terms that may count as new infections, for the next-generation matrix.
struct InfectionTerms {
    std::vector<int> rows{}; ///< The equation that each term is in.
    std::vector<NodeId> terms{};
    bool stated = false; ///< The model named them, so they count whatever their sign.
    Program values{};
    Program gradients{};
};

/// The equations as an epidemiologist reads them. It is found once for each text, and holds for all values of
/// the parameters. A model that is not made of compartments has none of it.
struct Epidemiology {
    std::vector<Flow> flows{};
    Program flowRates{};
    std::map<NodeId, std::string> names{}; ///< Of the derived quantities that the equations use.
    std::vector<Remainder> remainders{};
    Compartments compartments{};
    VariableSet counters{}; ///< No rate depends on them, and no total holds them.

    /// In the order of the model's “infected:” line, with any more that carry the infection. Without that
    /// line,
    /// those that were detected.
    std::vector<int> infected{};
    bool declaresInfected = false;
    InfectionTerms infectionTerms{};
    std::optional<NodeId> r0Node{}; ///< The model's own formula for R0.
    Program r0{};
    bool hasInvariantDiseaseFreeSet = false; ///< Once the infected are all zero.
    Program diseaseFreeField{};              ///< The field without infection.
    Program diseaseFreeJacobian{};
    VariableSet infectious{};
    VariableSet recovered{};
    std::vector<Population> populations{}; ///< The hosts first.
    /// Those who have been infected or vaccinated, and so are nobody while everybody is susceptible.
    VariableSet downstream{};
    std::vector<std::optional<int>>
        homes{};     ///< For each of these, the susceptible class that they came from.
    int leading = 0; ///< The variable that a class cares about most: the infectious hosts.

    [[nodiscard]] VariableSet infectedSet() const { return VariableSet::of(infected); }
    /// R0 and the analyses that rest on it use only infected variables that the model declares.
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
