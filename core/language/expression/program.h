#pragma once

#include "core/language/expression/graph.h"

#include <functional>

namespace epiphase {

struct Instruction {
    Op op;
    int a;
    int b;
    int result;
};

/// Formulas compiled to straight-line code over numbered registers: the variables, then time, then the rest.
struct Program {
    Program() = default;
    Program(const Graph& graph, std::span<const NodeId> formulas, int variables);

    [[nodiscard]] int size() const { return static_cast<int>(outputs.size()); }

    int variableCount = 0;
    std::vector<double> registers{0.0}; ///< The initial register values, including the constants.
    std::vector<std::pair<int, int>> parameterRegisters; ///< The parameter's index, and its register.
    std::vector<Instruction> setup;                      ///< Depends on parameters alone, so it runs once.
    std::vector<Instruction> body;
    std::vector<int> outputs;
    bool hasDelays = false;
};

/// A variable's value at an earlier time.
using PastValue = std::function<double(int variable, double time)>;

/// Runs a Program at one point at a time. The program must outlive it; each thread needs its own.
class Evaluator {
public:
    Evaluator(const Program& program, std::span<const double> parameters);

    void setParameters(std::span<const double> parameters);
    /// Where delayed values come from. With an empty function they are the present ones.
    void setPast(PastValue past) { past_ = std::move(past); }
    [[nodiscard]] bool readsPast() const { return program_->hasDelays; }
    /// A null state means all zeros, for formulas that do not depend on it.
    void run(const double* state, double time = 0);
    void run(const double* state, double time, double* results);
    [[nodiscard]] double operator[](int output) const { return registers_[program_->outputs[output]]; }
    [[nodiscard]] std::vector<double> results() const;
    /// The output, or zero if it is smaller than its own rounding error, as 1 − 0.9999 − 0.0001 is.
    [[nodiscard]] double beyondRounding(int output);
    [[nodiscard]] int size() const { return program_->size(); }
    [[nodiscard]] const std::vector<double>& registers() const { return registers_; }

    /// First-order bounds on the rounding error in each output of the last run, including that of the inputs,
    /// by running error analysis (Higham 2002).
    void roundingErrors(double* bounds);

private:
    void runWithPast(double time);
    void propagateErrors(const std::vector<Instruction>& code);

    const Program* program_;
    std::vector<double> registers_;
    std::vector<double> errors_;
    PastValue past_;
};

} // namespace epiphase
