#pragma once

#include "core/model/about.h"
#include "core/scene/sbml/mathml.h"

namespace epiphase {

/// Writes an SBML model in the equation language. A species has the value that it has in SBML's formulas: its
/// concentration, unless it has only substance units.
class SbmlTranslation {
public:
    explicit SbmlTranslation(const ::Model& model);

    std::string text();
    /// The element that each of our names stands for.
    [[nodiscard]] std::map<std::string, const SBase*> elements() const;

private:
    /// A compartment, species, parameter, stoichiometry or reaction rate.
    struct Symbol {
        const SBase* element = nullptr;
        std::string name{};
        std::optional<Syntax> initial{};
        std::optional<Syntax> rule{};   ///< From an assignment rule or a kinetic law.
        std::optional<Syntax> rate{};   ///< From a rate rule.
        std::optional<Syntax> inflow{}; ///< The net amount that the reactions give it in a unit of time.
        bool isSetByEvent = false;
        bool isUsed = false;
        /// The compartment that turns a species' amount into its concentration.
        std::optional<Syntax> volume{};
        std::string amountName{}; ///< If it is set, the variable is the amount, which reactions count.
    };

    // translation.cpp
    void declare(const std::string& id, const SBase& element, std::optional<double> value);
    void declareAll();
    std::string freeName(std::string name);
    Symbol& symbolWith(const std::string& id);
    Syntax reference(const std::string& id);
    void readFormulas();
    void readReaction(const ::Reaction& reaction);
    Syntax stoichiometryOf(const SpeciesReference& participant);
    [[nodiscard]] std::optional<std::string> asReaction(const ::Reaction& reaction);
    bool varies(const Syntax& formula);
    Syntax atStart(const Syntax& formula);
    double startingValue(const Syntax& formula);
    void writeSymbol(Symbol& symbol, bool hasReactions);

    // event_translation.cpp
    std::vector<std::string> eventLines();
    std::string changesOf(const ::Event& event);
    std::optional<Syntax> timeOf(const Syntax& trigger);

    const ::Model& model_;
    MathReader math_;
    SbmlNames names_;
    std::vector<std::string> order_;
    std::map<std::string, Symbol>
        symbols_; ///< By id. A local parameter's id follows its reaction's and a point.
    std::map<std::string, std::string> ids_; ///< By our name.
    std::map<std::string, bool> varying_;
    std::vector<std::string> equations_;
    std::vector<std::string> definitions_;
    std::vector<std::string> parameters_;
    std::vector<std::string> initialValues_;
    int depth_ = 0;
};

} // namespace epiphase
