#pragma once

#include "core/analysis/equilibria/system.h"
#include "core/analysis/formulas/formulas.h"
#include "core/language/algebra/fractions.h"

namespace epiphase {

using Fractions = std::vector<Fraction>;
using FractionMatrix = std::vector<Fractions>;

/// Thrown when no closed form is found, with a message for the user.
class NoFormula : public InputError {
public:
    using InputError::InputError;
};

/// A model's formulas as rational functions with exact coefficients. A numerical solution, called the
/// witness, selects the branch wherever there is a choice: the side of a discontinuity, or the factor of an
/// equation that vanishes.
class ExactModel {
public:
    ExactModel(const System& system, std::vector<int> zeroParameters);

    void setWitness(const Values& parameters, const Vector& state, const NamedNumbers& more = {});
    /// The formulas with the variables replaced by `state`.
    Fractions valuesOf(std::span<const NodeId> formulas, const Fractions& state);
    Fraction valueOf(NodeId formula, const Fractions& state) {
        return valuesOf({&formula, 1}, state).front();
    }
    /// The constant value of a weighted sum of variables: an expression in the model's own names if one has
    /// that value, or else a new symbol.
    Fraction sizeOf(const Values& weights, double value);
    /// A new symbol for that root of a quadratic in one variable which equals the witness's value.
    Fraction rootOf(Fraction quadratic, int variable);
    Fraction weightedSum(const Values& weights);
    /// The wanted name, or one like it that is not in use.
    std::string freeName(const std::string& wanted);

    /// Runs the work with a fresh budget of algebraic operations. Returns the reason if it fails, and
    /// otherwise an empty text.
    Text attempt(const std::function<void()>& work);

    /// Lets later formulas use the symbol R0 where that is shorter. R0 raised to `power` equals `definition`.
    void nameR0(Fraction definition, int power);
    Fraction shortened(Fraction formula);
    /// Writes a sum term by term in the parameters alone, with each new population size as its number.
    Syntax inParameters(Fractions sum);
    Formula formulaOf(std::string name, Fraction value);

    const Model& model;
    Graph graph; ///< A copy, to which derivatives can be added.
    FractionAlgebra algebra;
    Fractions variables;
    FormulaTerms terms;

private:
    struct Abbreviation {
        Fraction power; ///< Its symbol, raised to the power that equals the definition.
        Fraction definition;
        Fractions replaceable{}; ///< The parameters that it may stand in for.
        std::optional<std::vector<std::pair<Fraction, Fraction>>> inverses{};
    };

    std::optional<Fraction> combine(const Node& node, const std::optional<Fraction>& a,
                                    const std::optional<Fraction>& b);
    std::optional<Fraction> function(Op op, Fraction a, Fraction b);
    std::optional<Fraction> knownSize(const Values& weights, double value);
    Fraction newSize(const FormulaTerms::Size& size, double value);
    /// The formula, and each way of rewriting it with the name that is not much longer.
    Fractions formsWith(Abbreviation& name, Fraction formula);
    Fraction withR0(Abbreviation& r0, Fraction formula);

    Fractions parameters_;

    Fractions sizes_;
    std::vector<Values> sizeWeights_;
    std::map<std::string, Fraction> functions_;
    std::vector<Abbreviation> constants_;
    std::optional<Abbreviation> r0_;
    NamedNumbers witness_;
    std::vector<std::pair<Fraction, Fraction>> sizeValues_;
    std::map<std::string, Syntax> roots_;
};

/// The parameters and what is derived from them alone.
NamedNumbers constantsOf(const Model& model, const Values& parameters);

} // namespace epiphase
