#include "core/language/notation/script/interpreter.h"

#include "core/base/capacity.h"
#include "core/base/numbers.h"
#include "core/language/expression/syntax.h"
#include "core/language/notation/script/library.h"

namespace epiphase {
namespace {

constexpr const char* resultSlot = "result";
constexpr const char* returnedSlot = "returned";

const Code& rootOf(const Code& target) {
    const bool isPart = target.kind == Code::Kind::Index || target.kind == Code::Kind::Field ||
                        target.kind == Code::Kind::Call;
    return isPart ? rootOf(target.parts[0]) : target;
}

bool isLiteral(const Code& code) {
    return code.kind == Code::Kind::Number ||
           (code.kind == Code::Kind::Operator && std::ranges::all_of(code.parts, isLiteral));
}

SymbolicTerm numberOf(const Code& code) {
    using enum SymbolicTerm::Type;
    if (isOneOfWords(code.text, {"true", "false"}))
        return {.value = code.text == "true" ? 1.0 : 0.0, .at = code.at, .type = Logical};
    const bool isInteger = code.text.find_first_not_of("0123456789") == std::string::npos;
    return {.value = parseNumber(code.text).value_or(notANumber),
            .at = code.at,
            .type = isInteger ? Integer : Real};
}

/// By its name, which a scope may have from one around it, or else by its place.
Value itemOf(const Record& record, const std::string& name, std::size_t place) {
    if (name.empty())
        return place < record.items.size() ? record.items[place].value : Value{};
    const Value* found = findInScope(record, name);
    return found ? *found : Value{};
}

} // namespace

Interpreter::Interpreter(const Script& script, CallHandler onCall)
    : script_(script), grammar_(grammarOf(script.language)), onCall_(std::move(onCall)),
      globals_(heap_.add(Record{Record::Kind::Scope, {{"__name__", "__main__"}}})), frame_(newFrame()) {}

Record* Interpreter::newFrame() {
    return heap_.add(Record{.items = {{returnedSlot, heap_.number(0, {})}, {resultSlot}}});
}

void Interpreter::runScript() {
    hoist(script_.body, *globals_);
    evaluate(script_.body, *globals_);
}

const Record* Interpreter::firstCallOf(const Closure& function) const {
    const auto found = firstCalls_.find(function.code);
    return found == firstCalls_.end() ? nullptr : &found->second;
}

SymbolicTerm* Interpreter::lastValueOf(const std::string& name) const {
    return lastValues_.contains(name) ? lastValues_.at(name) : nullptr;
}

Value Interpreter::evaluate(const Code& code, Record& scope) {
    // Endless recursion, and too much work, give an unknown value like any other code that cannot be
    // followed.
    if (depth_ >= capacity::formulaDepth / 2 || ++steps_ > capacity::scriptWork)
        return heap_.unknown(rootOf(code).text.empty() ? "…" : rootOf(code).text, code.at);
    const NestingGuard guard(depth_, capacity::formulaDepth, code.at);
    const Value value = valueOf(code, scope);
    if (SymbolicTerm* const* term = std::get_if<SymbolicTerm*>(&value);
        term && isLiteral(code) && code.at.length > 0)
        (*term)->valueAt = code.at;
    if (const Record* record = recordIn(value);
        record && record->kind == Record::Kind::Outputs && code.kind == Kind::Call)
        return record->items.at(0).value;
    return std::holds_alternative<Record*>(value) && !recordIn(value) ? termIn(value) : value;
}

Value Interpreter::valueOf(const Code& code, Record& scope) {
    const std::vector<Code>& parts = code.parts;
    switch (code.kind) {
    case Kind::Nothing: return {};
    case Kind::Number: return heap_.add(numberOf(code));
    case Kind::String: return code.text;
    case Kind::Name: return lookUp(code.text, code.at, scope);
    case Kind::Operator: return evaluateOperator(code, scope);
    case Kind::List: return heap_.add(argumentsOf(parts, scope));
    case Kind::Array:
        return callLibrary(heap_, script_.language, "horzcat", argumentsOf(parts, scope), code.at)
            .value_or(heap_.unknown("[", code.at));
    case Kind::Call: return evaluateCall(code, scope);
    case Kind::Index: return index(evaluate(parts[0], scope), code, scope);
    case Kind::Field: return member(evaluate(parts[0], scope), code.text, code);
    case Kind::Function: return define(code, scope);
    case Kind::Block: return run(parts, scope);
    case Kind::For:
    case Kind::Comprehension:
    case Kind::While: return loop(code, scope);
    case Kind::If:
        return branch(
            heap_.truth(evaluate(parts[0], scope), parts[0].at), [&] { return evaluate(parts[1], scope); },
            [&] { return evaluate(parts[2], scope); });
    case Kind::Class: return defineClass(code, scope);
    case Kind::Decorated: return decorate(code, scope);
    case Kind::Assign: return evaluateAssignment(code, scope);
    case Kind::Global:
        for (const Code& name : parts)
            heap_.change(scope).globals.push_back(rootOf(name).text);
        return {};
    case Kind::Handler:
        // In the rates a handler only stands in for a value that does not exist, as after a division by zero.
        if (!heap_.isInRates)
            forget(code, code, scope);
        return {};
    case Kind::Return: return evaluateReturn(parts[0], scope);
    default: forget(code, code, scope); return heap_.unknown(code.text.empty() ? "…" : code.text, code.at);
    }
}

Value Interpreter::evaluateOperator(const Code& code, Record& scope) {
    const Record operands = isOneOfWords(code.text, {"and", "&&", "or", "||"})
                                ? shortCircuitOperands(code, scope)
                                : argumentsOf(code.parts, scope);
    return callLibrary(heap_, script_.language, code.text, operands, code.at)
        .value_or(heap_.unknown(code.text, code.at));
}

/// The second operand has its effects, such as an assignment, only if the first does not decide the result.
Record Interpreter::shortCircuitOperands(const Code& code, Record& scope) {
    const Value first = evaluate(code.parts[0], scope);
    std::optional<Value> second;
    const std::function<Value()> evaluateSecond = [&] {
        second = evaluate(code.parts[1], scope);
        return Value{};
    };
    const std::function<Value()> skip = [] { return Value{}; };
    const bool isAnd = isOneOfWords(code.text, {"and", "&&"});
    branch(heap_.truth(first, code.at), isAnd ? evaluateSecond : skip, isAnd ? skip : evaluateSecond);
    // A slider may yet change the first operand, so the formula needs both.
    if (!second)
        heap_.tryOut(evaluateSecond);
    return {Record::Kind::List, {{{}, first}, {{}, second.value_or(Value{})}}};
}

Value Interpreter::evaluateAssignment(const Code& code, Record& scope) {
    const Code& target = code.parts[0];
    const Code& source = code.parts[1];
    const bool takesAllOutputs = target.kind == Kind::Array && source.kind == Kind::Call;
    const Value value = takesAllOutputs ? evaluateCall(source, scope) : evaluate(source, scope);
    SymbolicTerm* const* term = std::get_if<SymbolicTerm*>(&value);
    const bool isNew = term && (*term)->name.empty() && (*term)->valueAt.line == 0;
    if (isNew && source.at.length > 0 && source.kind != Kind::Assign)
        (*term)->valueAt = source.at;
    // In Julia a second definition may add a method, and the types would choose between the two.
    const Closure* earlier = std::get_if<Closure>(scope.find(target.text));
    const bool addsMethod = script_.language == CodeLanguage::Julia && source.kind == Kind::Function &&
                            earlier && earlier->code != &source;
    if (!updatesInPlace(code, value, scope))
        assign(target, addsMethod ? heap_.unknown("function", code.at) : value, scope);
    return value;
}

/// Python's += and its like change an array or a list for all its names. A tuple stays as it is, but is not
/// told from a list.
bool Interpreter::updatesInPlace(const Code& code, const Value& value, Record& scope) {
    const bool updates = script_.language == CodeLanguage::Python && !code.text.empty();
    Record* old = updates ? recordIn(evaluate(code.parts[0], scope)) : nullptr;
    if (!old)
        return false;
    if (old->kind != Record::Kind::Array || !recordIn(value)) {
        heap_.lose(*old, code.text, code.at);
        return false;
    }
    // The rows of a matrix are replaced, and no longer hold its values.
    for (const Record::Item& item : old->items)
        if (Record* row = recordIn(item.value))
            heap_.lose(*row, code.text, code.at);
    heap_.change(*old).items = recordIn(value)->items;
    heap_.updateViews(*old, code.text, code.at);
    // A list of subscripts gives a copy, which is then stored.
    return code.parts[0].kind != Kind::Index;
}

Value Interpreter::evaluateReturn(const Code& result, Record& scope) {
    Value value = evaluate(result, scope);
    if (script_.language == CodeLanguage::Matlab && result.kind == Kind::List && !result.parts.empty() &&
        recordIn(value))
        recordIn(value)->kind = Record::Kind::Outputs;
    // In R and Julia the result is a block, which may have returned already.
    value = heap_.either(hasReturned(), *frame_->find(resultSlot), value);
    heap_.store(*frame_, resultSlot, value);
    heap_.store(*frame_, returnedSlot, heap_.number(1, result.at));
    return value;
}

SymbolicTerm* Interpreter::hasReturned() const {
    return termIn(*frame_->find(returnedSlot));
}

Value Interpreter::runBody(const Code& body, Record& scope) {
    Record* const outer = std::exchange(frame_, newFrame());
    hoist(body, scope);
    evaluate(body, scope);
    return *std::exchange(frame_, outer)->find(resultSlot);
}

Value Interpreter::run(std::span<const Code> statements, Record& scope) {
    Value last;
    for (std::size_t k = 0; k < statements.size(); ++k) {
        // After a return in one branch, the remaining statements belong to the other.
        if (SymbolicTerm* returned = hasReturned(); returned->value != 0) {
            const NestingGuard guard(depth_, capacity::formulaDepth, statements[k].at);
            const auto goOn = [&](bool isOver) {
                heap_.store(*frame_, returnedSlot, heap_.number(isOver ? 1 : 0, {}));
                return isOver ? last : run(statements.subspan(k), scope);
            };
            return branch(
                returned, [&] { return goOn(true); }, [&] { return goOn(false); });
        }
        last = evaluate(statements[k], scope);
    }
    return last;
}

Value Interpreter::branch(SymbolicTerm* condition, const std::function<Value()>& whenTrue,
                          const std::function<Value()>& whenFalse) {
    if (!std::isnan(condition->value))
        return condition->value != 0 ? whenTrue() : whenFalse();
    std::array<Value, 2> results;
    std::array changes{heap_.tryOut([&] { results[0] = whenTrue(); }),
                       heap_.tryOut([&] { results[1] = whenFalse(); })};
    for (const std::size_t side : {0, 1})
        for (const auto& [record, changed] : changes[side])
            changes[1 - side].try_emplace(record, *record);
    for (const auto& [record, first] : changes[0])
        merge(*record, condition, first, changes[1].at(record));
    return heap_.either(condition, results[0], results[1]);
}

void Interpreter::merge(Record& record, SymbolicTerm* condition, const Record& whenTrue,
                        const Record& whenFalse) {
    const bool isTrueLonger = whenTrue.items.size() >= whenFalse.items.size();
    Record merged = isTrueLonger ? whenTrue : whenFalse;
    for (const Record::Item& item : (isTrueLonger ? whenFalse : whenTrue).items)
        if (!item.name.empty() && !merged.find(item.name))
            merged.items.push_back(item);
    for (std::size_t k = 0; k < merged.items.size(); ++k) {
        auto& [name, value] = merged.items[k];
        const Value first = itemOf(whenTrue, name, k);
        const Value second = itemOf(whenFalse, name, k);
        value = heap_.either(condition, first, second);
        if (value != first && value != second && &record != frame_)
            nameAs(value, {Kind::Name, condition->at, {}, name}, &record);
    }
    merged.lost = whenTrue.lost ? whenTrue.lost : whenFalse.lost;
    heap_.change(record) = merged;
}

/// A short loop is unrolled. Of any other only the first round is followed, for the solver's call that it may
/// hold.
Value Interpreter::loop(const Code& code, Record& scope) {
    const bool isCounted = code.kind != Kind::While;
    const Record* record = isCounted ? recordIn(evaluate(code.parts[1], scope)) : nullptr;
    // Only Python goes through a matrix by its rows, and MATLAB takes a column as a whole.
    if (record && script_.language != CodeLanguage::Python &&
        (record->isMatrix() ||
         (script_.language == CodeLanguage::Matlab && record->orientation == Record::Orientation::Column)))
        record = nullptr;
    if (record && record->fullLength == 0 && steps_ < capacity::scriptWork / 4) {
        Record results{Record::Kind::List};
        for (const auto& [key, item] : std::vector(record->items)) {
            const bool givesKeys = script_.language == CodeLanguage::Python && !key.empty();
            results.items.push_back(
                {{}, run({&code.parts[2], 1}, scopeOfRound(code, givesKeys ? key : item, scope))});
        }
        return heap_.add(results);
    }
    const Code cause{Kind::Unread, code.at, {}, isCounted ? "for" : code.text.empty() ? "while" : code.text};
    const Value first =
        record && !record->items.empty() ? record->items[0].value : heap_.unknown(cause.text, code.at);
    Record& inner = isCounted ? scopeOfRound(code, first, scope) : scope;
    const auto once = [&] { return evaluate(code.parts.back(), inner); };
    branch(heap_.unknown(cause.text, code.at), once, [] { return Value{}; });
    forget(code, cause, scope);
    if (code.kind == Kind::For)
        assign(code.parts[0], heap_.unknown(cause.text, code.at), scope);
    return heap_.unknown(cause.text, code.at);
}

Record& Interpreter::scopeOfRound(const Code& loop, const Value& item, Record& scope) {
    Record& inner =
        loop.kind == Kind::For ? scope : *heap_.add(Record{.kind = Record::Kind::Scope, .parent = &scope});
    // A counter is no parameter of the model.
    if (const Code& target = loop.parts[0]; target.kind == Kind::Name)
        heap_.store(inner, target.text, item);
    else
        assign(target, item, inner);
    if (loop.kind != Kind::For)
        inner.kind = Record::Kind::Loop;
    return inner;
}

/// Makes every name that the code could set unknown.
void Interpreter::forget(const Code& changer, const Code& cause, Record& scope) {
    const std::function<void(const Code&)> forgetTarget = [&](const Code& target) {
        const Code& root = rootOf(target);
        for (const Code& part : root.parts)
            forgetTarget(part);
        if (root.kind != Kind::Name)
            return;
        const Value* value = findInScope(scope, root.text);
        if (Record* record = value ? recordIn(*value) : nullptr;
            record && grammar_.sharesArrays && &root != &target)
            heap_.lose(*record, cause.text, cause.at);
        else
            assign(root, heap_.unknown(cause.text, cause.at), scope);
    };
    if (changer.kind == Kind::Unread)
        std::ranges::for_each(changer.parts, forgetTarget);
    if (changer.kind == Kind::Assign || (changer.kind == Kind::Call && changer.parts[0].text == "append"))
        forgetTarget(changer.parts[0]);
    for (const Code& part : changer.parts)
        if (part.kind != Kind::Function)
            forget(part, cause, scope);
}

} // namespace epiphase
