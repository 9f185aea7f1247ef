#pragma once

#include "core/language/notation/script/script_parser.h"
#include "core/language/notation/script/values.h"

namespace epiphase {

/// Symbolic execution (King 1976): goes through a script's statements in order, on formulas in place of
/// numbers. Where a condition depends on the time or the state, both branches are taken and their results
/// merged. Nothing that a script asks of the system is done: what is not understood gives an unknown value.
class Interpreter {
public:
    /// Is offered each call of a function that the script does not define, and returns whether it took it.
    using CallHandler = std::function<bool(const std::string& name, const Record& arguments, Position at)>;

    Interpreter(const Script& script, CallHandler onCall);

    void runScript();
    /// A parameter without an argument or a default gets the script's value of that name.
    Value call(const Closure& function, const Record& arguments);

    Heap& heap() { return heap_; }
    [[nodiscard]] const Record& globals() const { return *globals_; }
    /// Every function that was defined, in order.
    [[nodiscard]] const std::vector<Closure>& functions() const { return functions_; }
    /// The arguments of the function's first call, if it was called.
    [[nodiscard]] const Record* firstCallOf(const Closure& function) const;
    /// The last known constant that an assignment gave this name, in any scope or record.
    [[nodiscard]] SymbolicTerm* lastValueOf(const std::string& name) const;

private:
    using Kind = Code::Kind;

    // interpreter.cpp
    Record* newFrame();
    Value evaluate(const Code& code, Record& scope);
    Value valueOf(const Code& code, Record& scope);
    Value evaluateOperator(const Code& code, Record& scope);
    Record shortCircuitOperands(const Code& code, Record& scope);
    Value evaluateAssignment(const Code& code, Record& scope);
    bool updatesInPlace(const Code& code, const Value& value, Record& scope);
    Value evaluateReturn(const Code& result, Record& scope);
    [[nodiscard]] SymbolicTerm* hasReturned() const;
    Value runBody(const Code& body, Record& scope);
    Value run(std::span<const Code> statements, Record& scope);
    Value branch(SymbolicTerm* condition, const std::function<Value()>& whenTrue,
                 const std::function<Value()>& whenFalse);
    void merge(Record& record, SymbolicTerm* condition, const Record& whenTrue, const Record& whenFalse);
    Value loop(const Code& code, Record& scope);
    Record& scopeOfRound(const Code& loop, const Value& item, Record& scope);
    void forget(const Code& changer, const Code& cause, Record& scope);

    // calls.cpp
    Closure define(const Code& function, Record& scope);
    Record* defineClass(const Code& code, Record& scope);
    Value decorate(const Code& code, Record& scope);
    void hoist(const Code& code, Record& scope);
    Record argumentsOf(std::span<const Code> codes, Record& scope);
    Value evaluateWith(const Code& list, const Code& body, Record& scope);
    std::optional<Value> applyToEach(const std::string& name, const Record& arguments);
    Value evaluateCall(const Code& code, Record& scope);
    void allowForEffects(const std::string& name, const Record& arguments, bool isMethod, Position at);
    Value construct(Record& type, const Record& arguments);
    Value takeArgument(const Closure& function, const Code& parameter, std::vector<Record::Item>& left,
                       Record& scope);

    // names.cpp
    Value lookUp(const std::string& name, Position at, Record& scope);
    Value nameAs(Value value, const Code& name, const Record* scope);
    void remember(const std::string& name, const Value& value);
    Value member(const Value& owner, const std::string& field, const Code& code);
    Record& homeOf(const std::string& name, Record& scope) const;
    void assign(const Code& target, Value value, Record& scope);
    void assignPart(const Code& target, const Value& value, Record& scope);

    // subscripts.cpp
    std::optional<std::vector<int>> placesIn(const Record& record, const Code& subscript, Record& scope);
    Value index(Value owner, const Code& code, Record& scope);
    Value pick(Record& record, const Code& code, std::span<const Code> subscripts,
               const std::vector<int>& places, Record& scope);
    bool placeByMask(Record& record, const Code& subscript, const Value& value, Record& scope);
    bool place(Record& record, std::span<const Code> subscripts, const Value& value, Record& scope);

    const Script& script_;
    const Grammar& grammar_;
    CallHandler onCall_;
    Heap heap_;
    Record* globals_;
    /// The present call's result, and the condition under which it has returned.
    Record* frame_;
    std::vector<Closure> functions_;
    std::map<const Code*, Record> firstCalls_;
    std::map<std::string, SymbolicTerm*> lastValues_;
    std::map<std::pair<const SymbolicTerm*, std::string>, SymbolicTerm*> unknownMembers_;
    double endIndex_ = notANumber; ///< What "end" means in the subscript being evaluated.
    bool isInCallback_ = false;    ///< In a function that an unknown one may or may not call.
    int depth_ = 0;
    std::size_t steps_ = 0;
};

/// The value of the name in the scope or in one around it.
const Value* findInScope(const Record& scope, const std::string& name);

} // namespace epiphase
