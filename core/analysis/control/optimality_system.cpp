#include "core/analysis/control/optimality_system.h"

#include "core/analysis/control/term_calculus.h"
#include "core/model/structure/terms.h"

namespace epiphase {
namespace {

constexpr int maxWrittenVariables = 16;

/// A formula that is linear in the adjoints. The first entry stands alone, and entry i + 1 multiplies adjoint
/// i.
using LinearInAdjoints = std::vector<SumOfProducts>;

/// The sign goes to the first factor, as the parser puts it, so that no brackets are written.
Syntax withMinus(const Syntax& term) {
    if (term.op != Op::Multiply && term.op != Op::Divide)
        return Syntax::unary(Op::Negate, term);
    return Syntax::binary(term.op, withMinus(term.operands.front()), term.operands.back());
}

void addSigned(std::optional<Syntax>& sum, bool isNegative, const Syntax& term) {
    if (sum)
        sum = Syntax::binary(isNegative ? Op::Subtract : Op::Add, *sum, term);
    else
        sum = isNegative ? withMinus(term) : term;
}

/// λ, unless the model uses that letter, as it may for the force of infection.
std::vector<std::string> adjointNamesFor(const Model& model) {
    std::string letter;
    for (const char* candidate : {"Xi", "zeta", "psi", "lambda"})
        if (letter.empty() || std::ranges::none_of(model.symbols.named, [&](const auto& entry) {
                return entry.first.starts_with(candidate);
            }))
            letter = candidate;
    const std::string stem = letter + "_";
    std::vector<std::string> names;
    for (std::string variable : model.variables()) {
        std::erase(variable, '_');
        const bool isUsable = !variable.ends_with('\'') && std::ranges::count(names, stem + variable) == 0;
        names.push_back(stem + (isUsable ? variable : std::to_string(names.size() + 1)));
    }
    return names;
}

class Deriver {
public:
    explicit Deriver(const InitialValueProblem& problem)
        : calculus_(*problem.model), control_(problem.model->control.value()),
          adjoints_(adjointNamesFor(*problem.model)) {
        hamiltonian_.push_back(calculus_.expand(control_.runningCost));
        for (const NodeId rate : problem.model->dynamics.rates)
            hamiltonian_.push_back(calculus_.expand(rate));
    }

    OptimalitySystem derive() {
        Graph& graph = calculus_.model().graph;
        OptimalitySystem system{written(hamiltonian_)};
        for (int i = 0; i < std::ssize(adjoints_); ++i)
            system.adjoints.push_back(
                {adjoints_[i], written(times(derivative(hamiltonian_, graph.variable(i)), {-1})),
                 written(derivative({calculus_.expand(control_.terminalCost)}, graph.variable(i)))});
        for (const ControlProblem::Control& control : control_.controls)
            system.conditions.push_back(conditionFor(control));
        return system;
    }

private:
    LinearInAdjoints derivative(LinearInAdjoints formula, NodeId by) {
        for (SumOfProducts& sum : formula)
            sum = calculus_.derivative(sum, by);
        return formula;
    }

    static LinearInAdjoints times(LinearInAdjoints formula, const PowerProduct& factor) {
        for (SumOfProducts& sum : formula)
            for (PowerProduct& term : sum)
                term = term * factor;
        return formula;
    }

    /// Like terms share one bracket of adjoints, so a flow appears once, as in β S I (λ_I − λ_S).
    [[nodiscard]] Syntax written(LinearInAdjoints formula) const {
        std::optional<Syntax> sum;
        for (const PowerProduct& term : formula.front())
            addSigned(sum, term.coefficient < 0, calculus_.written(term));
        for (std::size_t first = 1; first < formula.size(); ++first) {
            while (!formula[first].empty()) {
                const PowerProduct common = formula[first].front();
                std::vector<std::pair<double, Syntax>> adjoints;
                for (std::size_t i = first; i < formula.size(); ++i) {
                    const auto like = std::ranges::find(formula[i], common.powers, &PowerProduct::powers);
                    if (like == formula[i].end())
                        continue;
                    const double ratio = like->coefficient / std::abs(common.coefficient);
                    adjoints.emplace_back(
                        ratio, calculus_.written(PowerProduct{ratio}, Syntax::named(adjoints_[i - 1])));
                    formula[i].erase(like);
                }
                std::stable_partition(adjoints.begin(), adjoints.end(),
                                      [](const auto& adjoint) { return adjoint.first > 0; });
                const bool isNegative = adjoints.front().first < 0;
                std::optional<Syntax> bracket;
                for (const auto& [ratio, adjoint] : adjoints)
                    addSigned(bracket, (ratio < 0) != isNegative, adjoint);
                addSigned(sum, isNegative, calculus_.written(common, bracket));
            }
        }
        return sum.value_or(Syntax::number(0));
    }

    static bool isZero(const LinearInAdjoints& formula) {
        return std::ranges::all_of(formula, &SumOfProducts::empty);
    }

    /// The second derivative of H, if it is one term that is positive and has neither an adjoint nor the
    /// control.
    std::optional<PowerProduct> constantCurvature(const LinearInAdjoints& curvature, NodeId control) {
        if (curvature.front().size() != 1 || !isZero({curvature.begin() + 1, curvature.end()}) ||
            !isZero(derivative(curvature, control)))
            return std::nullopt;
        const PowerProduct& term = curvature.front().front();
        double value = term.coefficient;
        for (const auto& [factor, power] : term.powers)
            value *= std::pow(typicalValue(calculus_.model(), factor, 1), power);
        return value > 0 ? std::optional(term) : std::nullopt;
    }

    OptimalitySystem::Condition conditionFor(const ControlProblem::Control& control) {
        using Kind = OptimalitySystem::Condition::Kind;
        const NodeId node = calculus_.model().graph.parameter(control.parameter);
        const LinearInAdjoints slope = derivative(hamiltonian_, node);
        const LinearInAdjoints curvature = derivative(slope, node);
        OptimalitySystem::Condition condition{isZero(curvature) ? Kind::BangBang : Kind::Implicit,
                                              calculus_.model().symbols.constants[control.parameter],
                                              calculus_.written(control.low), calculus_.written(control.high),
                                              written(slope)};
        const std::optional<PowerProduct> weight = constantCurvature(curvature, node);
        if (!weight)
            return condition;
        LinearInAdjoints rest = slope;
        const PowerProduct::Powers linearTerm = (*weight * PowerProduct{1, {{node, 1}}}).powers;
        std::erase_if(rest.front(), [&](const PowerProduct& term) { return term.powers == linearTerm; });
        if (!isZero(derivative(rest, node)))
            return condition;
        const Syntax numerator = written(times(rest, {-1}));
        const bool isOne = weight->powers.empty() && weight->coefficient == 1;
        const Syntax root =
            isOne ? numerator : Syntax::binary(Op::Divide, numerator, calculus_.written(*weight));
        condition.kind = Kind::Projection;
        condition.optimum =
            Syntax::binary(Op::Min, condition.high, Syntax::binary(Op::Max, condition.low, root));
        return condition;
    }

    TermCalculus calculus_;
    ControlProblem control_;
    std::vector<std::string> adjoints_;
    LinearInAdjoints hamiltonian_;
};

} // namespace

OptimalitySystem deriveOptimalitySystem(const FormulasInput& input, const TaskControl& /*control*/) {
    OptimalitySystem system{.whyNone = tooLongToShow()};
    if (input.problem.model->size() <= maxWrittenVariables)
        failureOf([&] { system = Deriver(input.problem).derive(); });
    return system;
}

} // namespace epiphase
