// The part of Interpreter that defines and calls functions and classes.
#include "core/base/capacity.h"
#include "core/language/notation/script/interpreter.h"
#include "core/language/notation/script/library.h"

namespace epiphase {
namespace {

/// Whether an unknown function may change the first array or dictionary that it is given, or give a view of
/// it.
bool mayChangeItsArgument(const std::string& name, bool isMethod, CodeLanguage language) {
    if (!grammarOf(language).sharesArrays)
        return false;
    if (isOneOfWords(name,
                     {"reshape", "split", "fill_diagonal", "put", "putmask", "place", "copyto", "shuffle"}))
        return true;
    if (isMethod)
        return isOneOfWords(name, {"update", "extend", "insert", "pop", "popitem", "clear", "sort", "reverse",
                                   "fill", "resize", "remove", "setdefault"});
    // In Julia an exclamation mark says so.
    return name.ends_with('!') && !name.starts_with("plot") && !name.starts_with("scatter");
}

/// R may match such a name by its first letters, and Julia may have another method for it.
bool hasUnknownKeyword(const Record& arguments, const Closure& function) {
    const std::span<const Code> parameters = std::span(function.code->parts).subspan(1);
    return std::ranges::count(parameters, Code::Kind::Spread, &Code::kind) == 0 &&
           std::ranges::any_of(arguments.items, [&](const Record::Item& argument) {
               return !argument.name.empty() &&
                      std::ranges::count(parameters, argument.name, &Code::text) == 0;
           });
}

} // namespace

Closure Interpreter::define(const Code& function, Record& scope) {
    // MATLAB's anonymous functions keep the values that the names had when they were made.
    const bool captures = script_.language == CodeLanguage::Matlab && function.parts[0].kind == Kind::Return;
    Closure closure{&function, captures ? heap_.add(scope) : &scope};
    if (script_.language == CodeLanguage::Python) {
        Record defaults;
        for (const Code& parameter : function.parts)
            if (parameter.kind == Kind::Named)
                defaults.items.push_back({parameter.text, evaluate(parameter.parts[0], scope)});
        closure.defaults = heap_.add(defaults);
    }
    const auto known = std::ranges::find(functions_, &function, &Closure::code);
    if (!isInCallback_ && known == functions_.end())
        functions_.push_back(closure);
    // A nested function is first met before the one around it runs, whose names it sees.
    else if (!isInCallback_ && script_.language == CodeLanguage::Matlab)
        *known = closure;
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

/// A decorator from a library, such as njit, is taken to change no value.
Value Interpreter::decorate(const Code& code, Record& scope) {
    const Value decorator = evaluate(code.parts[0], scope);
    Value definition = evaluate(code.parts[1], scope);
    if (const Closure* own = std::get_if<Closure>(&decorator))
        return call(*own, {.items = {{{}, definition}}});
    if (Closure* method = std::get_if<Closure>(&definition);
        method && scope.parent && code.parts[0].text == "staticmethod")
        method->scope = scope.parent;
    return definition;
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
    // Only in R can two items have one name.
    const auto add = [&](const Record::Item& item) {
        const auto earlier = std::ranges::find(arguments.items, item.name, &Record::Item::name);
        if (item.name.empty() || script_.language == CodeLanguage::R || earlier == arguments.items.end())
            arguments.items.push_back(item);
        else
            *earlier = item;
    };
    for (const Code& code : codes) {
        const bool isWrapped = code.kind == Kind::Named || code.kind == Kind::Spread;
        const Value value = evaluate(isWrapped ? code.parts[0] : code, scope);
        if (code.kind == Kind::Named)
            add({code.text, nameAs(value, code, nullptr)});
        else if (code.kind != Kind::Spread)
            arguments.items.push_back({{}, value});
        else if (const Record* spread = recordIn(value))
            for (const Record::Item& item : spread->items)
                add({code.text == "*" ? "" : item.name, item.value});
        else
            for (int k = 0; k < capacity::scriptStateSize; ++k)
                arguments.items.push_back({{}, member(value, std::to_string(k), code.parts[0])});
    }
    return arguments;
}

/// R's with(list, body) evaluates the body where the list's items are names.
Value Interpreter::evaluateWith(const Code& list, const Code& body, Record& scope) {
    Record* inner = heap_.add(Record{.kind = Record::Kind::Scope, .parent = &scope});
    const Value items = evaluate(list, scope);
    SymbolicTerm* unread = nullptr;
    for (const auto& [field, value] : recordIn(items) ? recordIn(items)->items : flattened(items)) {
        SymbolicTerm* term = termIn(value);
        if (!field.empty() && !inner->find(field))
            assign({Kind::Name, list.at, {}, field}, value, *inner);
        else if (field.empty() && term && !term->cause.empty())
            unread = term;
    }
    // A part that is not understood may hide any of the script's constants.
    for (const auto& [name, value] : unread ? globals_->items : std::vector<Record::Item>())
        if (termIn(value) && termIn(value)->isKnown && findInScope(*inner, name) == globals_->find(name))
            heap_.store(*inner, name, member(unread, name, list));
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
    // Each vector that sapply collects is a column.
    if (results.isMatrix() && recordIn(results.items[0].value)->items.size() > 1)
        return callLibrary(heap_, script_.language, "t", {.items = {{{}, heap_.add(results)}}}, {});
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
    // R evaluates an argument only if and where the function wants it, so an assignment in one may not
    // happen.
    if (script_.language == CodeLanguage::R && !isOneOfWords(name, {"c", "list"}))
        forget(code, callee, scope);
    if (const Closure* closure = std::get_if<Closure>(&function))
        return hasUnknownKeyword(arguments, *closure) ? heap_.unknown(name, callee.at)
                                                      : call(*closure, arguments);
    if (Record* type = recordIn(function); type && type->kind == Record::Kind::Class)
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
    if (isInCallback_ || !onCall_(name, arguments, callee.at))
        allowForEffects(name, arguments, isMethod, callee.at);
    return heap_.unknown(name.empty() ? "(" : name, callee.at);
}

/// An unknown function may change an array that it is given, and may call a function that changes any value.
void Interpreter::allowForEffects(const std::string& name, const Record& arguments, bool isMethod,
                                  Position at) {
    bool changesArray = mayChangeItsArgument(name, isMethod, script_.language);
    for (const auto& [keyword, value] : arguments.items) {
        if (Record* array = recordIn(value);
            array && (std::exchange(changesArray, false) || (keyword == "out" && grammar_.sharesArrays)))
            heap_.lose(*array, name, at);
        const Closure* callback = std::get_if<Closure>(&value);
        if (!callback || isInCallback_)
            continue;
        Record unknowns;
        for (std::size_t k = 1; k < callback->code->parts.size(); ++k)
            unknowns.items.push_back({{}, heap_.unknown(name, at)});
        isInCallback_ = true;
        branch(
            heap_.unknown(name, at), [&] { return call(*callback, unknowns); }, [] { return Value{}; });
        isInCallback_ = false;
    }
}

Value Interpreter::construct(Record& type, const Record& arguments) {
    Record* object = heap_.add(Record{.kind = Record::Kind::List, .parent = &type});
    const auto callMethod = [&](const char* name, const Record& given) {
        const Closure* method = std::get_if<Closure>(type.find(name));
        if (method)
            call({method->code, method->scope, object, method->defaults}, given);
        return method != nullptr;
    };
    if (callMethod("__init__", arguments))
        return object;
    // The fields keep the order of their declarations, whatever that of the arguments.
    if (!arguments.items.empty())
        object->items = type.items;
    for (std::size_t k = 0; k < arguments.items.size() && k < type.items.size(); ++k) {
        const auto& [keyword, value] = arguments.items[k];
        const std::string field = keyword.empty() ? type.items[k].name : keyword;
        const Position at = termIn(value) ? termIn(value)->at : Position{};
        heap_.store(*object, field, nameAs(value, {Kind::Name, at, {}, field}, nullptr));
    }
    callMethod("__post_init__", {});
    return object;
}

/// Takes the parameter's value from the arguments that are left, or else from its default or its name.
Value Interpreter::takeArgument(const Closure& function, const Code& parameter,
                                std::vector<Record::Item>& left, Record& scope) {
    auto found =
        parameter.text.empty() ? left.end() : std::ranges::find(left, parameter.text, &Record::Item::name);
    if (found == left.end())
        found = std::ranges::find(left, "", &Record::Item::name);
    if (parameter.kind == Kind::Spread) {
        // *args takes those without names, **kwargs the others, and R's dots all.
        const auto isTaken = [byName = found == left.end() || script_.language == CodeLanguage::R](
                                 const Record::Item& item) { return byName || item.name.empty(); };
        Record rest{Record::Kind::List};
        std::ranges::copy_if(left, std::back_inserter(rest.items), isTaken);
        std::erase_if(left, isTaken);
        return heap_.add(rest);
    }
    if (const Value* preset = function.defaults ? function.defaults->find(parameter.text) : nullptr;
        preset && found == left.end())
        return *preset;
    if (found == left.end() && parameter.kind == Kind::Named && script_.language == CodeLanguage::R) {
        // R evaluates a default when it is first used, and by then the body may have set the names in it.
        Record* later = heap_.add(Record{.kind = Record::Kind::Scope, .parent = &scope});
        forget(function.code->parts[0], parameter, *later);
        return evaluate(parameter.parts[0], *later);
    }
    if (found == left.end())
        return evaluate(parameter.kind == Kind::Named ? parameter.parts[0] : parameter, scope);
    Value value = found->value;
    left.erase(found);
    return value;
}

Value Interpreter::call(const Closure& function, const Record& arguments) {
    if (!isInCallback_)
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
        const Value value = takeArgument(function, parameter, left, *scope);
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
