#include "core/view/report/control_report.h"

#include "core/analysis/control/optimal_control.h"
#include "core/analysis/control/optimality_system.h"
#include "core/language/expression/printer.h"
#include "core/language/expression/syntax_value.h"

namespace epiphase {
namespace {

/// A long sum is broken between its terms.
void addEquation(std::vector<Block>& blocks, const Text& left, const Syntax& right) {
    constexpr int maxLineLength = 22;
    std::vector<std::pair<Op, Syntax>> terms;
    const Syntax* rest = &right;
    for (; rest->op == Op::Add || rest->op == Op::Subtract; rest = &rest->operands.front())
        terms.emplace(terms.begin(), rest->op, rest->operands.back());
    Text start = Text::pattern("%1 = ").arg(left);
    Syntax line = *rest;
    const auto endLine = [&] {
        blocks.push_back({Block::Kind::Formula, Text::pattern("%1%2").arg(start).arg(display(line))});
    };
    for (const auto& [op, term] : terms) {
        if (lengthOf(line) + lengthOf(term) <= maxLineLength) {
            line = Syntax::binary(op, line, term);
            continue;
        }
        endLine();
        start = Text::pattern(op == Op::Add ? "+ " : "− ");
        line = term;
    }
    endLine();
}

Block wordsBlock(const Text& words) {
    return {Block::Kind::Paragraph, words, ColorRole::Muted};
}

void addCondition(std::vector<Block>& blocks, const OptimalitySystem::Condition& condition) {
    using Kind = OptimalitySystem::Condition::Kind;
    const Text control = Text::symbol(condition.control);
    const Text slope = Text::pattern("$∂H/∂$%1").arg(control);
    blocks.push_back(wordsBlock(Text::tr("Optimality condition for %1").arg(control)));
    addEquation(blocks, slope, condition.slope);
    if (condition.kind == Kind::Projection)
        return addEquation(blocks, Text::pattern("%1$^{*}$").arg(control), condition.optimum);
    const Text rule = condition.kind == Kind::BangBang
                          ? Text::tr("%1 = %3 where %2 > 0, and %1 = %4 where %2 < 0. It lies between them "
                                     "only on a singular arc, where %2 stays 0.")
                          : Text::tr("%1 minimises $H$ from %3 to %4. Between these bounds, %2 = 0.");
    blocks.push_back(
        {Block::Kind::Paragraph,
         Text(rule).arg(control).arg(slope).arg(typeset(condition.low)).arg(typeset(condition.high))});
}

} // namespace

Text describeCosts(const OptimalControl& solution) {
    constexpr int digits = 4;
    const bool areZero = controlsAreZero(solution.system->input.problem);
    if (std::isnan(solution.objectiveWithout))
        return Text::tr("cost %1").arg(solution.objective, digits);
    return (areZero ? Text::tr("cost %1, against %2 without control")
                    : Text::tr("cost %1, against %2 with constant controls"))
        .arg(solution.objective, digits)
        .arg(solution.objectiveWithout, digits);
}

Block verdictOn(const OptimalControl& solution) {
    switch (solution.status) {
    case OptimalControl::Status::Converged:
        return wordsBlock(Text::tr("A local optimum: it meets Pontryagin's condition."));
    case OptimalControl::Status::Preview: return wordsBlock(Text::tr("Solving again…"));
    case OptimalControl::Status::Inaccurate:
        return {Block::Kind::Paragraph,
                Text::tr(
                    "Not converged: the equations are too stiff or too fast for this time span. Shorten it."),
                ColorRole::Bad};
    case OptimalControl::Status::Infeasible:
        return {Block::Kind::Paragraph,
                Text::tr("This solution violates %1. Only the controls' bounds are imposed, so add a penalty "
                         "to the cost.")
                    .arg(solution.violated),
                ColorRole::Bad};
    case OptimalControl::Status::NotOptimal: break;
    }
    const Text words = std::isfinite(solution.relativeGap)
                           ? Text::tr("Not converged: it violates Pontryagin's condition by %1 %.")
                                 .arg(100 * solution.relativeGap, 2)
                           : Text::tr("Not converged: the cost has no finite derivative.");
    return {Block::Kind::Paragraph, words, ColorRole::Bad};
}

Block controlTable(const OptimalControl& solution) {
    constexpr int intervals = 10;
    constexpr int digits = 4;
    const Model& model = *solution.system->input.problem.model;
    Values times;
    for (int k = 0; k <= intervals; ++k)
        times.push_back(solution.system->input.span().at(static_cast<double>(k) / intervals));
    const Matrix values = solution.quantitiesAt(times);
    Block table{.kind = Block::Kind::Table, .rows = {{{Text::pattern("$t$")}}}};
    for (const ControlProblem::Control& control : model.control.value().controls)
        table.rows.front().push_back({Text::symbol(model.symbols.constants[control.parameter])});
    table.rows.front().push_back({Text::symbol(model.symbols.quantities[model.leadingQuantity()])});
    const Eigen::Index nodesApart = (solution.controls.cols() - 1) / intervals;
    for (int k = 0; k <= intervals; ++k) {
        std::vector<Cell>& row = table.rows.emplace_back(1, Cell{Text::number(times[k], digits)});
        for (const double value : solution.controls.col(k * nodesApart))
            row.push_back({Text::number(value, digits)});
        row.push_back({Text::number(values(model.leadingQuantity(), k), digits)});
    }
    return table;
}

std::vector<Block> optimalityReport(const OptimalitySystem& system) {
    if (!system.whyNone.empty())
        return {wordsBlock(system.whyNone)};
    std::vector<Block> blocks{wordsBlock(Text::tr("Hamiltonian"))};
    addEquation(blocks, Text::pattern("$H$"), system.hamiltonian);
    blocks.push_back(wordsBlock(Text::tr("Adjoint equations")));
    for (const OptimalitySystem::Adjoint& adjoint : system.adjoints)
        addEquation(blocks, Text::symbol(adjoint.name + "'"), adjoint.rate);
    blocks.push_back(wordsBlock(Text::tr("Transversality conditions, at the end time")));
    std::vector<Text> zeros;
    for (const OptimalitySystem::Adjoint& adjoint : system.adjoints) {
        if (adjoint.atEnd.kind == Syntax::Kind::Number && adjoint.atEnd.value == 0)
            zeros.push_back(Text::symbol(adjoint.name));
        else
            addEquation(blocks, Text::symbol(adjoint.name), adjoint.atEnd);
    }
    if (!zeros.empty())
        addEquation(blocks, Text::join(zeros, " = "), Syntax::number(0));
    for (const OptimalitySystem::Condition& condition : system.conditions)
        addCondition(blocks, condition);
    return blocks;
}

} // namespace epiphase
