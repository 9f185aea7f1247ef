// The part of Interpreter that defines and calls functions and classes.
#include "core/base/capacity.h"
#include "core/language/notation/script/interpreter.h"
#include "core/language/notation/script/library.h"

namespace epiphase {
namespace {

/// Whether an unknown function may change the array or dictionary that it is given first.
bool mayChangeItsArgument(const std::string& name, bool isMethod) {
    if (isMethod)
        return isOneOfWords(
            name, {"update", "extend", "insert", "pop", "sort", "reverse", "fill", "remove", "setdefault"});
    // In Julia an exclamation mark says so.
    return name.ends_with('!') && !name.starts_with("plot") && !name.starts_with("scatter");
}

} // namespace

Closure Interpreter::define(const Code& function, Record& scope) {
    // MATLAB's anonymous functions keep the values that the names had when they were made.
    const bool captures = script_.language == CodeLanguage::Matlab && function.parts[0].kind == Kind::Return;
    const Closure closure{&function, captures ? heap_.add(scope) : &scope};
    if (std::ranges::count(functions_, &function, &Closure::code) == 0)
        functions_.push_back(closure);
    return closure;
}

Record* Interpreter::defineClass(const Code& code, Record& scope) {
    Record* type = heap_.add(Record{.kind = Record::Kind::Class, .parent = &scope});
    if (const Record* base = code.parts.size() > 1 ? recordIn(evaluate(code.parts[1], scope)) : nullptr)
        type->items = base->items;
    for (const Code& statement : code.parts[0].parts) {
        // A bare name declares a field.
        if (statement.kind == Kind::Name)
            heap_.store(*type, statement.text, {});
        else
            evaluate(statement, *type);
    }
    return type;
}

/// MATLAB's functions can be called above their definitions.
void Interpreter::hoist(const Code& code, Record& scope) {
    if (script_.language != CodeLanguage::Matlab)
        return;
    for (const Code& statement : code.parts) {
        const bool definesFunction =
            statement.kind == Kind::Assign && statement.parts[1].kind == Kind::Function;
        if (definesFunction && statement.parts[1].parts[0].kind == Kind::Block) {
            evaluate(statement, scope);
            hoist(statement.parts[1].parts[0], scope);
        }
    }
}

Record Interpreter::argumentsOf(std::span<const Code> codes, Record& scope) {
    Record arguments{Record::Kind::List};
    for (const Code& code : codes) {
        const bool isWrapped = code.kind == Kind::Named || code.kind == Kind::Spread;
        const Value value = evaluate(isWrapped ? code.parts[0] : code, scope);
        if (code.kind == Kind::Named)
            arguments.items.push_back({code.text, nameAs(value, code, nullptr)});
        else if (code.kind != Kind::Spread)
            arguments.items.push_back({{}, value});
        else if (const Record* spread = recordIn(value))
            std::ranges::copy(spread->items, std::back_inserter(arguments.items));
        else
            for (int k = 0; k < capacity::scriptStateSize; ++k)
                arguments.items.push_back({{}, member(value, std::to_string(k), code.parts[0])});
    }
    return arguments;
}

/// R's with(list, body) evaluates the body where the list's items are names.
Value Interpreter::evaluateWith(const Code& list, const Code& body, Record& scope) {
    Record* inner = heap_.add(Record{.kind = Record::Kind::Scope, .parent = &scope});
    if (const Record* names = recordIn(evaluate(list, scope)))
        for (const auto& [field, value] : names->items)
            if (!field.empty() && !inner->find(field))
                assign({Kind::Name, list.at, {}, field}, value, *inner);
    return evaluate(body, *inner);
}

/// R's lapply and sapply.
std::optional<Value> Interpreter::applyToEach(const std::string& name, const Record& arguments) {
    if (arguments.items.size() != 2 || !isOneOfWords(name, {"lapply", "sapply"}))
        return std::nullopt;
    const Record* list = recordIn(arguments.items[0].value);
    const Closure* function = std::get_if<Closure>(&arguments.items[1].value);
    if (!list || !function || list->fullLength > 0)
        return std::nullopt;
    Record results{name == "lapply" ? Record::Kind::List : Record::Kind::Array, list->items};
    for (Record::Item& item : results.items)
        item.value = call(*function, {.items = {{{}, item.value}}});
    return heap_.add(results);
}

Value Interpreter::evaluateCall(const Code& code, Record& scope) {
    const Code& callee = code.parts[0];
    const std::string& name = callee.text;
    const std::span<const Code> given = std::span(code.parts).subspan(1);
    if (script_.language == CodeLanguage::R && name == "with" && given.size() == 2)
        return evaluateWith(given[0], given[1], scope);
    const bool isField = callee.kind == Kind::Field;
    const Value owner = isField ? evaluate(callee.parts[0], scope) : Value{};
    const Value function = isField ? member(owner, name, callee) : evaluate(callee, scope);
    const bool isSet = callee.kind != Kind::Name || findInScope(scope, name);
    if (script_.language == CodeLanguage::Matlab && isSet && !std::holds_alternative<Closure>(function))
        return index(function, code, scope);

    Record arguments = argumentsOf(given, scope);
    if (const Closure* closure = std::get_if<Closure>(&function))
        return call(*closure, arguments);
    if (const Record* type = recordIn(function); type && type->kind == Record::Kind::Class)
        return construct(*type, arguments);
    if (std::optional<Value> results = applyToEach(name, arguments))
        return *results;

    // Any other owner is a module.
    const bool isMethod = recordIn(owner) || (termIn(owner) && termIn(owner)->isKnown);
    if (isMethod)
        arguments.items.insert(arguments.items.begin(), {{}, owner});
    // When R looks for a function, it passes over a number of that name.
    if (isField || !isSet || script_.language == CodeLanguage::R)
        if (const std::optional<Value> result =
                callLibrary(heap_, script_.language, name, arguments, code.at))
            return *result;
    Record* first = arguments.items.empty() ? nullptr : recordIn(arguments.items[0].value);
    if (!onCall_(name, arguments, callee.at) && first && mayChangeItsArgument(name, isMethod))
        heap_.change(*first).lost = heap_.unknown(name, callee.at);
    return heap_.unknown(name.empty() ? "(" : name, callee.at);
}

Value Interpreter::construct(const Record& type, const Record& arguments) {
    Record* object = heap_.add(Record{Record::Kind::List, type.items});
    if (const Closure* initialiser = std::get_if<Closure>(type.find("__init__"))) {
        call({initialiser->code, initialiser->scope, object}, arguments);
        return object;
    }
    for (std::size_t k = 0; k < arguments.items.size() && k < type.items.size(); ++k) {
        const auto& [keyword, value] = arguments.items[k];
        const std::string field = keyword.empty() ? type.items[k].name : keyword;
        const Position at = termIn(value) ? termIn(value)->at : Position{};
        heap_.store(*object, field, nameAs(value, {Kind::Name, at, {}, field}, nullptr));
    }
    return object;
}

/// Takes the parameter's value from the arguments that are left, or else from its default or its name.
Value Interpreter::takeArgument(const Code& parameter, std::vector<Record::Item>& left, Record& scope) {
    auto found =
        parameter.text.empty() ? left.end() : std::ranges::find(left, parameter.text, &Record::Item::name);
    if (found == left.end())
        found = std::ranges::find(left, "", &Record::Item::name);
    if (parameter.kind == Kind::Spread) {
        // *args takes those without names, and **kwargs the others.
        const auto isTaken = [byName = found == left.end()](const Record::Item& item) {
            return byName || item.name.empty();
        };
        Record rest{Record::Kind::List};
        std::ranges::copy_if(left, std::back_inserter(rest.items), isTaken);
        std::erase_if(left, isTaken);
        return heap_.add(rest);
    }
    if (found == left.end())
        return evaluate(parameter.kind == Kind::Named ? parameter.parts[0] : parameter, scope);
    Value value = found->value;
    left.erase(found);
    return value;
}

Value Interpreter::call(const Closure& function, const Record& arguments) {
    firstCalls_.try_emplace(function.code, arguments);
    // A method does not see its class's names.
    Record* parent = function.scope->kind == Record::Kind::Class ? function.scope->parent : function.scope;
    Record* scope = heap_.add(Record{.kind = Record::Kind::Scope, .parent = parent});
    std::vector<Record::Item> left = arguments.items;
    if (function.self)
        left.insert(left.begin(), {{}, function.self});
    if (script_.language == CodeLanguage::Matlab)
        heap_.store(*scope, "nargin", heap_.number(static_cast<double>(left.size()), function.code->at));
    for (const Code& parameter : std::span(function.code->parts).subspan(1)) {
        const Value value = takeArgument(parameter, left, *scope);
        const Code& target = parameter.kind == Kind::Spread ? parameter.parts[0] : parameter;
        // An argument that varies is named where it was computed, if at all.
        const bool varies = termIn(value) && termIn(value)->varies;
        if (target.kind == Kind::List)
            assign(target, value, *scope);
        else
            heap_.store(*scope, target.text, varies ? value : nameAs(value, target, scope));
    }
    return runBody(function.code->parts[0], *scope);
}

} // namespace epiphase
