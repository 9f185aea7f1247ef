#pragma once

#include "core/language/algebra/ginac_support.h"
#include "core/language/expression/graph.h"

namespace epiphase {

/// Expands formulas into Laurent polynomials over the rationals. It is internal to this folder, and the
/// caller must hold ginacMutex().
class Expander {
public:
    Expander(const Graph& graph, std::span<const double> parameters)
        : graph_(graph), parameters_(parameters.begin(), parameters.end()) {}

    GiNaC::ex expand(NodeId formula, VariableSet zeros = {});
    /// Simplifies with the identity D/D = 1 for each sum D in a denominator, so that (S + I)/N is 1 if
    /// N = S + I.
    GiNaC::ex reduce(GiNaC::ex polynomial);
    [[nodiscard]] std::vector<Monomial> monomialsOf(const GiNaC::ex& polynomial) const {
        return epiphase::monomialsOf(polynomial, numberOfSymbol_);
    }
    /// The formula that a symbol stands for.
    [[nodiscard]] NodeId nodeOf(int symbol) const { return symbols_[symbol].node; }
    /// Whether terms with variables cancelled while the formula was expanded.
    [[nodiscard]] bool hasCancelled(NodeId formula) const;
    [[nodiscard]] bool isIncomplete() const { return incomplete_; }

private:
    struct Symbol {
        GiNaC::ex symbol;
        NodeId node;
        int sign; ///< 0 where it is not known.
    };
    /// A rewrite rule for reduce(). `symbol` stands for a sum D in a denominator, and `replacement` equals
    /// variable/D.
    struct Denominator {
        GiNaC::ex symbol;
        GiNaC::ex variable;
        GiNaC::ex replacement;
    };

    [[nodiscard]] const GiNaC::ex* cached(NodeId id, VariableSet zeros) const;
    GiNaC::ex combine(NodeId id, VariableSet zeros);
    GiNaC::ex sum(NodeId id, const GiNaC::ex& a, const GiNaC::ex& b);
    GiNaC::ex reciprocal(NodeId id, VariableSet zeros, int depth = 0);
    GiNaC::ex function(NodeId id, const GiNaC::ex& a, const GiNaC::ex& b, bool usesSigns);
    /// The same symbol for the same operation on the same operands.
    GiNaC::ex symbolFor(Op op, const GiNaC::ex& a, const GiNaC::ex& b, NodeId node, int sign);
    void noteDenominator(const GiNaC::ex& symbol, const GiNaC::ex& sum);
    [[nodiscard]] int signOf(const GiNaC::ex& polynomial) const;
    bool trySpend(std::size_t terms);

    const Graph& graph_;
    std::vector<double> parameters_;
    std::map<std::pair<NodeId, VariableSet>, GiNaC::ex> expansions_;
    std::vector<Symbol> symbols_;
    SymbolNumbers numberOfSymbol_;
    std::map<GiNaC::ex, int, GiNaC::ex_is_less> numberOfOperation_;
    std::vector<Denominator> denominators_;
    std::vector<NodeId> cancelled_;
    std::size_t work_ = 0;
    bool incomplete_ = false;
};

} // namespace epiphase
