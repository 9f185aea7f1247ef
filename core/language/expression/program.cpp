#include "core/language/expression/program.h"

#include <algorithm>
#include <limits>

namespace epiphase {
namespace {

constexpr double roundoff = std::numeric_limits<double>::epsilon();

void execute(const std::vector<Instruction>& code, double* registers) {
    for (const Instruction& step : code)
        registers[step.result] = apply(step.op, registers[step.a], registers[step.b]);
}

} // namespace

Program::Program(const Graph& graph, std::span<const NodeId> formulas, int variables)
    : variableCount(variables), registers(variables + 1) {
    std::vector<int> registerOf(graph.size());
    for (const NodeId id : graph.partsOf(formulas)) {
        const Node node = graph[id];
        if (node.op == Op::Variable || node.op == Op::Time) {
            registerOf[id] = node.op == Op::Time ? variables : node.a;
            continue;
        }
        registerOf[id] = static_cast<int>(registers.size());
        registers.push_back(node.value);
        hasDelays = hasDelays || node.op == Op::Delay;
        if (node.op == Op::Parameter)
            parameterRegisters.emplace_back(node.a, registerOf[id]);
        else if (node.op != Op::Constant) {
            std::vector<Instruction>& code = node.varies() ? body : setup;
            code.push_back({node.op, registerOf[node.a], registerOf[node.b], registerOf[id]});
        }
    }
    for (const NodeId formula : formulas)
        outputs.push_back(registerOf[formula]);
}

Evaluator::Evaluator(const Program& program, std::span<const double> parameters)
    : program_(&program), registers_(program.registers) {
    setParameters(parameters);
}

void Evaluator::setParameters(std::span<const double> parameters) {
    for (const auto& [parameter, place] : program_->parameterRegisters)
        registers_[place] = parameters[parameter];
    execute(program_->setup, registers_.data());
    errors_.clear();
}

void Evaluator::run(const double* state, double time) {
    for (int i = 0; i < program_->variableCount; ++i)
        registers_[i] = state ? state[i] : 0;
    registers_[program_->variableCount] = time;
    if (past_)
        runWithPast(time);
    else
        execute(program_->body, registers_.data());
}

void Evaluator::runWithPast(double time) {
    for (const Instruction& step : program_->body) {
        const double second = registers_[step.b];
        // A variable's register has the variable's index.
        const bool isDelayed = step.op == Op::Delay && second != 0;
        registers_[step.result] =
            isDelayed ? past_(step.a, time - second) : apply(step.op, registers_[step.a], second);
    }
}

void Evaluator::run(const double* state, double time, double* results) {
    run(state, time);
    for (int i = 0; i < size(); ++i)
        results[i] = (*this)[i];
}

std::vector<double> Evaluator::results() const {
    std::vector<double> values;
    for (const int place : program_->outputs)
        values.push_back(registers_[place]);
    return values;
}

double Evaluator::beyondRounding(int output) {
    const double value = (*this)[output];
    const auto dwarfs = [&](double other) { return std::abs(other) > 1e10 * std::abs(value); };
    if (std::ranges::none_of(registers_, dwarfs))
        return value;
    std::vector<double> errors(size());
    roundingErrors(errors.data());
    return std::abs(value) <= errors[output] ? 0 : value;
}

void Evaluator::roundingErrors(double* bounds) {
    const auto ownRounding = [](double value) { return roundoff * std::abs(value); };
    if (errors_.empty()) {
        std::transform(registers_.begin(), registers_.end(), std::back_inserter(errors_), ownRounding);
        propagateErrors(program_->setup);
    }
    std::transform(registers_.begin(), registers_.begin() + program_->variableCount + 1, errors_.begin(),
                   ownRounding);
    propagateErrors(program_->body);
    for (int i = 0; i < size(); ++i)
        bounds[i] = errors_[program_->outputs[i]];
}

void Evaluator::propagateErrors(const std::vector<Instruction>& code) {
    for (const Instruction& step : code) {
        const double a = registers_[step.a];
        const double b = registers_[step.b];
        const double result = registers_[step.result];
        const double da = errors_[step.a];
        const double db = errors_[step.b];
        double error = 0;
        if (step.op == Op::Add || step.op == Op::Subtract) {
            error = da + db;
        } else if (step.op == Op::Multiply || step.op == Op::Gate) {
            error = std::abs(a) * db + std::abs(b) * da + da * db;
        } else if (step.op == Op::Divide) {
            error = (da + std::abs(result) * db) / std::abs(b);
        } else if (!isStep(step.op) && step.op != Op::Modulo) {
            error = std::abs(apply(step.op, a + da, b) - result);
            if (operandCount(step.op) == 2)
                error += std::abs(apply(step.op, a, b + db) - result);
        }
        error += roundoff * std::abs(result);
        errors_[step.result] = std::isfinite(error) ? error : 0;
    }
}

} // namespace epiphase
