// The part of Interpreter that reads and sets names and fields.
#include "core/language/notation/script/interpreter.h"
#include "core/language/notation/script/library.h"

#include <numbers>

namespace epiphase {

const Value* findInScope(const Record& scope, const std::string& name) {
    const Value* value = scope.find(name);
    return value || !scope.parent ? value : findInScope(*scope.parent, name);
}

Value Interpreter::lookUp(const std::string& name, Position at, Record& scope) {
    if (const Value* value = findInScope(scope, name))
        return *value;
    if (name == "end")
        return heap_.number(endIndex_, at);
    if (script_.language == CodeLanguage::R && (name == "T" || name == "F") && !heap_.isInRates)
        return heap_.number(name == "T" ? 1 : 0, at);
    const bool isPi = name == "pi" || name == "π";
    SymbolicTerm*& term = unknownMembers_[{nullptr, name}];
    if (!term)
        term = isPi ? heap_.add(SymbolicTerm{.kind = SymbolicTerm::Kind::Pi, .value = std::numbers::pi})
                    : heap_.unknown({}, at);
    return nameAs(term, {Kind::Name, at, {}, name}, globals_);
}

Value Interpreter::nameAs(Value value, const Code& name, const Record* scope) {
    // R's arithmetic keeps the names of a vector's items.
    if (const Record* vector = recordIn(value); vector && script_.language == CodeLanguage::R)
        for (const auto& [field, item] : vector->items)
            if (!recordIn(item))
                nameAs(item, {Kind::Name, name.at, {}, field}, nullptr);
    // In the rates an array of one item is a number, as the state of a single equation is.
    SymbolicTerm* term = recordIn(value) && !heap_.isInRates ? nullptr : termIn(value);
    if (!term || name.text.empty() || term->kind == SymbolicTerm::Kind::Time ||
        term->kind == SymbolicTerm::Kind::Pi)
        return value;
    if (term->name.empty() || term->hasMadeUpName) {
        term->name = name.text;
        term->hasMadeUpName = false;
        term->scope = scope;
        term->nameAt = name.at;
    }
    return value;
}

void Interpreter::remember(const std::string& name, const Value& value) {
    if (isInCallback_)
        return;
    const Record* record = recordIn(value);
    for (const auto& [field, item] : record ? record->items : std::vector<Record::Item>{{name, value}})
        if (SymbolicTerm* const* term = std::get_if<SymbolicTerm*>(&item);
            term && !field.empty() && (*term)->isKnown && !(*term)->varies)
            lastValues_[field] = *term;
}

Value Interpreter::member(const Value& owner, const std::string& field, const Code& code) {
    Record* record = recordIn(owner);
    const bool inherits =
        record && !record->find(field) && record->parent && record->parent->kind == Record::Kind::Class;
    if (const Value* value = record ? (inherits ? record->parent : record)->find(field) : nullptr) {
        const Closure* method = std::get_if<Closure>(value);
        const bool isBound = method && !method->self && method->scope->kind == Record::Kind::Class &&
                             method->code->parts.size() > 1 &&
                             (record->kind != Record::Kind::Class || method->code->parts[1].text == "cls");
        return isBound ? Closure{method->code, method->scope, record, method->defaults}
                       : nameAs(*value, {Kind::Name, code.at, {}, field}, nullptr);
    }
    if (record && (field == "T" || field == "size"))
        return callLibrary(heap_, script_.language, field == "T" ? "'" : field, {.items = {{{}, owner}}},
                           code.at)
            .value_or(Value{});
    const SymbolicTerm* whole = termIn(owner);
    if (!whole || whole->isKnown)
        return heap_.unknown(field, code.at);
    if (isOneOfWords(whole->name, {"np", "numpy", "math", "sp", "scipy", "pl", "jnp"}) &&
        (field == "pi" || field == "e"))
        return field == "e"
                   ? Value(heap_.operation(Op::Exp, {heap_.number(1, code.at)}, code.at))
                   : heap_.add(SymbolicTerm{.kind = SymbolicTerm::Kind::Pi, .value = std::numbers::pi});
    // A part of an unknown value is unknown for the same cause, and is the same each time.
    SymbolicTerm*& part = unknownMembers_[{whole, field}];
    if (!part) {
        const SymbolicTerm* origin = whole;
        while (origin->kind != SymbolicTerm::Kind::Unknown)
            origin = *std::ranges::find(origin->operands, false, &SymbolicTerm::isKnown);
        const bool isIndex = field.empty() || field.find_first_not_of("0123456789") != 0;
        part = heap_.add(
            SymbolicTerm{.kind = SymbolicTerm::Kind::Unknown,
                         .at = origin->at,
                         .varies = whole->varies,
                         .isKnown = false,
                         .cause = origin->cause,
                         .name = isIndex ? (whole->name.empty() ? "" : whole->name + "_" + field) : field,
                         .hasMadeUpName = true,
                         .nameAt = code.at});
    }
    return part;
}

/// The scope in which an assignment sets the name.
Record& Interpreter::homeOf(const std::string& name, Record& scope) const {
    if (!scope.parent)
        return scope;
    Record* home = scope.parent;
    while (home->parent && !home->find(name))
        home = home->parent;
    if (std::ranges::count(scope.globals, name) > 0)
        return *home;
    if (scope.find(name))
        return scope;
    if (scope.kind == Record::Kind::Loop)
        return homeOf(name, *scope.parent);
    // A Julia function sets the local names of the function around it.
    return script_.language == CodeLanguage::Julia && home->parent ? *home : scope;
}

void Interpreter::assign(const Code& target, Value value, Record& scope) {
    if (target.kind == Kind::Name) {
        Record& home = homeOf(target.text, scope);
        remember(target.text, value);
        return heap_.store(home, target.text, nameAs(std::move(value), target, &home));
    }
    if (target.kind == Kind::Index || target.kind == Kind::Field || target.kind == Kind::Call)
        return assignPart(target, value, scope);
    if (target.kind != Kind::List && target.kind != Kind::Array)
        return;
    const Record* record = recordIn(value);
    // Python must use up the items, and the other languages may leave some.
    const bool fits =
        record && record->fullLength == 0 &&
        (script_.language == CodeLanguage::Python ? record->items.size() == target.parts.size()
                                                  : record->items.size() >= target.parts.size());
    const std::vector<Record::Item> items = fits ? record->items : std::vector<Record::Item>{};
    for (std::size_t k = 0; k < target.parts.size(); ++k) {
        const Code& part = target.parts[k];
        const std::string field =
            part.kind == Kind::Named ? part.text : std::to_string(k + grammar_.firstIndex);
        assign(part.kind == Kind::Named ? part.parts[0] : part,
               fits && part.kind != Kind::Named ? items[k].value : member(value, field, part), scope);
    }
}

void Interpreter::assignPart(const Code& target, const Value& value, Record& scope) {
    const bool setsNames =
        script_.language == CodeLanguage::R && target.kind == Kind::Call && target.parts.size() > 1;
    const Code& ownerCode = target.parts[setsNames ? 1 : 0];
    const Value owner = evaluate(ownerCode, scope);
    Record* record = recordIn(owner);
    const SymbolicTerm* term = termIn(owner);
    // R's names(x)[2] <- changes x.
    if (!record && script_.language == CodeLanguage::R && ownerCode.kind == Kind::Call)
        return assignPart(ownerCode, owner, scope);
    if (!record && term && !term->cause.empty() && target.kind != Kind::Field)
        return;
    // MATLAB and R copy an array that is changed, and make one that does not exist yet.
    const bool isShared = record && grammar_.sharesArrays;
    if (!isShared)
        record = heap_.add(
            record ? *record
                   : Record{.items = term && term->isKnown ? flattened(owner) : std::vector<Record::Item>{}});
    const std::span<const Code> subscripts = std::span(target.parts).subspan(1);
    const bool hasKey = subscripts.size() == 1 && subscripts[0].kind == Kind::String;
    bool isUnderstood = true;
    if (setsNames) {
        const Record* named = target.parts[0].text != "names"
                                  ? nullptr
                                  : recordIn(callLibrary(heap_, script_.language, "setNames",
                                                         {.items = {{{}, record}, {{}, value}}}, target.at)
                                                 .value_or(Value{}));
        isUnderstood = named != nullptr;
        record->items = (named ? named : record)->items;
    } else if (target.kind == Kind::Field || hasKey) {
        const std::string& field = hasKey ? subscripts[0].text : target.text;
        remember(field, value);
        heap_.store(*record, field, nameAs(value, {Kind::Name, target.at, {}, field}, nullptr));
    } else {
        isUnderstood = place(*record, subscripts, value, scope);
    }
    const std::string cause = ownerCode.text.empty() ? "[" : ownerCode.text;
    if (isUnderstood)
        heap_.updateViews(*record, cause, target.at);
    else
        heap_.lose(*record, cause, target.at);
    // An array that is being filled does not give its name to its first item.
    if (!isShared && ownerCode.kind == Kind::Name && !setsNames)
        heap_.store(homeOf(ownerCode.text, scope), ownerCode.text, record);
    else if (!isShared)
        assign(ownerCode, record, scope);
}

} // namespace epiphase
