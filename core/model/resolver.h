#pragma once

#include "core/model/model.h"

#include <set>

namespace epiphase {

/// Name resolution: converts syntax trees to nodes of the model's graph, and registers the model's variables
/// and parameters as it meets them.
class Resolver {
public:
    using Scope = std::map<std::string, NodeId>;

    Resolver(const Declarations& declarations, Model& model);

    /// Names in the scope hide the model's.
    NodeId resolve(const Syntax& formula, const Scope& scope = {});
    /// The formula with each parameter that events change replaced by its value before any event.
    NodeId beforeEvents(NodeId formula);
    NodeId resolveBeforeEvents(const Syntax& formula) { return beforeEvents(resolve(formula)); }
    /// The variable that holds what an event assigns to.
    [[nodiscard]] int targetNamed(const Syntax& name) const;
    NodeId valueOf(const Definition& definition);
    /// For a map, the variable's next value.
    NodeId rateOf(int variable);
    /// The delays that the formulas so far have used, each with its time as written, such as t − τ.
    [[nodiscard]] const std::map<NodeId, Syntax>& delays() const { return delays_; }
    /// The derived quantities that the formulas so far have used.
    [[nodiscard]] std::map<NodeId, std::string> namesInUse() const;
    [[nodiscard]] int variableNamed(const std::string& name, Position at) const;

private:
    void declare(const std::string& name, Position at);
    void addVariable(const std::string& name, const Equation* equation, Position at);
    void promoteToVariable(const Syntax& name);
    NodeId addParameter(const std::string& name, double value, Position at);

    NodeId resolveName(const Syntax& name, const Scope& scope);
    NodeId resolveDelayed(const Syntax& formula, NodeId value, NodeId time);
    NodeId undefinedName(const Syntax& name);
    NodeId expand(const Definition& definition, const std::vector<NodeId>& arguments, Position usedAt);
    NodeId solveForDerivative(const Equation& equation);
    [[nodiscard]] bool isBaseOfPower(const Syntax& name) const;
    [[nodiscard]] std::vector<std::string> splitIntoNames(const std::string& word) const;

    const Declarations& declarations_;
    Model& model_;
    std::set<std::string> declared_{"t", "pi"};
    std::set<std::string> used_;
    Scope leaves_;
    std::vector<const Equation*> equationOf_; ///< Null for a parameter that events change.
    std::map<std::string, const Definition*> definitions_;
    /// Memoised by name and arguments, so that nested definitions do not take exponential time.
    std::map<std::pair<std::string, std::vector<NodeId>>, NodeId> expansions_;
    std::set<std::string> inProgress_;
    std::map<NodeId, Syntax> delays_;
    int depth_ = 0;
    int work_ = 0;
};

} // namespace epiphase
