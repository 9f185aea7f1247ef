#pragma once

#include "core/language/notation/script/interpreter.h"

namespace epiphase {

/// The initial value problem that a script solves.
struct ScriptSystem {
    const Code* function = nullptr;
    std::vector<SymbolicTerm*> variables{};
    std::vector<SymbolicTerm*> rates{};
    std::vector<Record::Item> starts{}; ///< One for each variable, or none.
    std::optional<Range> span{};
    std::optional<int> solverLine{};
    std::string stateName{};
};

/// Evaluates a script, and takes the problem from its first call of a solver. Without one it takes the
/// function that has a time and a state.
class SystemFinder {
public:
    SystemFinder(const Script& script, std::vector<Diagnostic>& notices);

    /// Throws InputError if there is no such function.
    ScriptSystem find();
    Interpreter& interpreter() { return interpreter_; }

private:
    /// Where the right-hand side takes the time and the state. Julia's may take the array for the rates
    /// before them.
    struct Signature {
        std::size_t time = 0;
        std::size_t state = 1;
    };

    struct SolverCall {
        std::string name{};
        Record arguments{};
        Position at{};
    };

    void addNotice(Diagnostic notice);
    void solveJuliaProblem(const Record& arguments, Position at);
    bool onCall(const std::string& name, const Record& arguments, Position at);
    void readSolverCall(const std::string& name, const std::vector<std::string>& roles,
                        const Record& arguments, Position at);
    void noteUnused(const std::string& solver, const Record::Item& argument, Position at);
    [[nodiscard]] bool callsSolver(const Code& code) const;
    ScriptSystem withoutSolver();
    ScriptSystem ofAnySize(const Closure& function, Signature signature, const Record& arguments,
                           std::vector<std::vector<Record::Item>> starts);
    ScriptSystem evaluateRates(const Closure& function, Signature signature, Record arguments,
                               const std::vector<Record::Item>& starts);

    const Script& script_;
    std::vector<Diagnostic>& notices_;
    Interpreter interpreter_;
    std::optional<ScriptSystem> system_;
    std::optional<SolverCall> unsolved_; ///< Julia's ODEProblem, until solve is called.
    bool hasMetSolver_ = false;
    bool solvesAgain_ = false;
};

} // namespace epiphase
