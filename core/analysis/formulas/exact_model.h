#pragma once

#include "core/analysis/equilibria/system.h"
#include "core/analysis/formulas/formulas.h"
#include "core/language/algebra/fractions.h"

namespace epiphase {

using Fractions = std::vector<Fraction>;
using FractionMatrix = std::vector<Fractions>;

/// Thrown where the algebra has no answer, with a line for the user.
class NoFormula : public InputError {
public:
    using InputError::InputError;
};

/// A model's formulas as exact fractions. A numerical solution, the witness, picks the branch wherever there
/// is a choice: the side of a switch, or the factor of an equation that is zero.
class ExactModel {
public:
    ExactModel(const System& system, std::vector<int> zeroParameters);

    void setWitness(const Values& parameters, const Vector& state, const NamedNumbers& more = {});
    /// With the variables replaced by `state`.
    Fractions valuesOf(std::span<const NodeId> formulas, const Fractions& state);
    Fraction valueOf(NodeId formula, const Fractions& state) {
        return valuesOf({&formula, 1}, state).front();
    }
    /// What a sum of variables is at the start: the model's own word for it, or else a new symbol.
    Fraction sizeOf(const Values& weights, double value);
    /// A new symbol for the root of a quadratic in one variable that the witness has.
    Fraction rootOf(Fraction quadratic, int variable);
    Fraction weightedSum(const Values& weights);
    /// The wanted name, or one like it that is not in use.
    std::string freeName(const std::string& wanted);

    /// Runs one piece of work on a budget of its own. Gives the reason if it fails, and otherwise nothing.
    Text attempt(const std::function<void()>& work);

    /// From now on, formulas are written with this name where that is shorter. Its `power` is the
    /// definition.
    void nameR0(Fraction definition, int power);
    Fraction shortened(Fraction formula);
    /// Of a sum, term by term.
    Syntax inParameters(Fractions sum);
    Formula formulaOf(std::string name, Fraction value);

    const Model& model;
    Graph graph; ///< A copy, to which derivatives can be added.
    FractionAlgebra algebra;
    Fractions variables;
    FormulaTerms terms;

private:
    struct Name {
        Fraction power; ///< Of its symbol.
        Fraction definition;
        Fractions replaceable{}; ///< The parameters that it may stand in for.
        std::optional<std::vector<std::pair<Fraction, Fraction>>> inverses{};
    };

    std::optional<Fraction> combine(const Node& node, const std::optional<Fraction>& a,
                                    const std::optional<Fraction>& b);
    std::optional<Fraction> function(Op op, Fraction a, Fraction b);
    std::optional<Fraction> knownSize(const Values& weights, double value);
    Fraction newSize(const FormulaTerms::Size& size, double value);
    /// The same formula with the name in it, in every way that is not much larger.
    Fractions formsWith(Name& name, Fraction formula);
    Fraction withR0(Name& r0, Fraction formula);

    Fractions parameters_;

    Fractions sizes_;
    std::vector<Values> sizeWeights_;
    std::map<std::string, Fraction> functions_;
    std::vector<Name> constants_;
    std::optional<Name> r0_;
    NamedNumbers witness_;
    std::vector<std::pair<Fraction, Fraction>> sizeValues_;
    std::map<std::string, Syntax> roots_;
};

/// The parameters and what is derived from them alone.
NamedNumbers constantsOf(const Model& model, const Values& parameters);

} // namespace epiphase
