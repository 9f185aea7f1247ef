// The part of Interpreter that reads and sets names, items and fields.
#include "core/base/capacity.h"
#include "core/language/notation/script/interpreter.h"
#include "core/language/notation/script/library.h"

#include <numbers>

namespace epiphase {
namespace {

/// MATLAB scripts often give a vector a second subscript: y(2, 1) or y(:, 2). Only the one that picks an item
/// counts.
std::span<const Code> subscriptsForVector(std::span<const Code> subscripts, CodeLanguage language) {
    const auto isIdle = [&](const Code& code) {
        return (code.kind == Code::Kind::Slice && code.parts.empty()) ||
               (code.kind == Code::Kind::Number && code.text == "1");
    };
    if (language != CodeLanguage::Matlab || subscripts.size() != 2 ||
        !(isIdle(subscripts[0]) || isIdle(subscripts[1])))
        return subscripts;
    return subscripts.subspan(isIdle(subscripts[1]) && subscripts[0].kind != Code::Kind::Slice ? 0 : 1, 1);
}

bool hasRows(const Record& record) {
    return !record.items.empty() && recordIn(record.items[0].value);
}

/// The scope in which an assignment sets the name.
Record& homeOf(const std::string& name, Record& scope) {
    if (!scope.parent || std::ranges::count(scope.globals, name) == 0)
        return scope;
    Record* home = scope.parent;
    while (home->parent && !home->find(name))
        home = home->parent;
    return *home;
}

/// R's names(x) <- c("S", "I").
bool setNames(Record& record, const std::vector<Record::Item>& names) {
    for (std::size_t k = 0; k < names.size() && k < record.items.size(); ++k)
        if (const auto* name = std::get_if<std::string>(&names[k].value))
            record.items[k].name = *name;
    return names.size() == record.items.size();
}

} // namespace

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
    const Record* record = recordIn(value);
    for (const auto& [field, item] : record ? record->items : std::vector<Record::Item>{{name, value}})
        if (SymbolicTerm* const* term = std::get_if<SymbolicTerm*>(&item);
            term && !field.empty() && (*term)->isKnown && !(*term)->varies)
            lastValues_[field] = *term;
}

Value Interpreter::member(const Value& owner, const std::string& field, const Code& code) {
    Record* record = recordIn(owner);
    if (const Value* value = record ? record->find(field) : nullptr) {
        const Closure* method = std::get_if<Closure>(value);
        const bool isBound = method && method->code->parts.size() > 1 &&
                             method->code->parts[1].text == "self" && !method->self;
        return isBound ? Closure{method->code, method->scope, record}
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

/// The places that a subscript picks, counted from 0. They may lie past the end.
std::optional<std::vector<int>> Interpreter::placesIn(const Record& record, const Code& subscript,
                                                      Record& scope) {
    const int size = static_cast<int>(record.items.size());
    std::vector<int> places;
    if (subscript.kind == Kind::Slice) {
        std::array bounds{0, size, 1};
        for (std::size_t k = 0; k < subscript.parts.size() && k < bounds.size(); ++k) {
            const Value bound = evaluate(subscript.parts[k], scope);
            if (bound != Value{} && (!integerIn(bound) || (k == 2 && integerIn(bound) < 1)))
                return std::nullopt;
            bounds[k] = integerIn(bound).value_or(bounds[k]);
            bounds[k] =
                k == 2 ? bounds[k] : std::clamp(bounds[k] < 0 ? bounds[k] + size : bounds[k], 0, size);
        }
        for (int place = bounds[0]; place < bounds[1]; place += bounds[2])
            places.push_back(place);
        return record.fullLength > 0 ? std::nullopt : std::optional(places);
    }
    const double outerEnd = std::exchange(endIndex_, record.fullLength > 0 ? record.fullLength : size);
    const Value picked = evaluate(subscript, scope);
    const double length = std::exchange(endIndex_, outerEnd);
    for (const Record::Item& item : flattened(picked)) {
        double place = notANumber;
        if (const auto* key = std::get_if<std::string>(&item.value))
            place = static_cast<double>(std::ranges::find(record.items, *key, &Record::Item::name) -
                                        record.items.begin());
        // A condition as a subscript is a mask, which is not read.
        else if (integerIn(item.value) && termIn(item.value)->kind != SymbolicTerm::Kind::Logic)
            place = termIn(item.value)->value - grammar_.firstIndex;
        place += place < 0 && script_.language == CodeLanguage::Python ? length : 0;
        if (record.fullLength > 0 && place != 0)
            place = place + 1 == length ? 1 : notANumber;
        if (!(place >= 0 && place < capacity::scriptItems))
            return std::nullopt;
        places.push_back(static_cast<int>(place));
    }
    return places;
}

Value Interpreter::index(Value owner, const Code& code, Record& scope) {
    std::span<const Code> subscripts = std::span(code.parts).subspan(1);
    const std::string& ownerName = code.parts[0].text;
    const auto unknown = [&] { return heap_.unknown(ownerName.empty() ? "[" : ownerName, code.at); };
    if (!recordIn(owner) && termIn(owner) && termIn(owner)->isKnown)
        owner = heap_.add(Record{.items = {{{}, owner}}});
    const Record* record = recordIn(owner);
    if (!record || !hasRows(*record))
        subscripts = subscriptsForVector(subscripts, script_.language);
    if (subscripts.empty() || subscripts.size() > (record && hasRows(*record) ? 2 : 1))
        return unknown();
    if (subscripts[0].kind == Kind::String || !record) {
        const Value key = subscripts[0].kind == Kind::Slice ? Value{} : evaluate(subscripts[0], scope);
        if (const auto* field = std::get_if<std::string>(&key))
            return member(owner, *field, code);
        return integerIn(key) ? member(owner, std::to_string(integerIn(key).value_or(0)), code) : unknown();
    }
    // Outside Python one subscript counts through a matrix by columns.
    if (hasRows(*record) && subscripts.size() == 1 && record->kind == Record::Kind::Array &&
        script_.language != CodeLanguage::Python)
        return unknown();
    const std::optional<std::vector<int>> places = placesIn(*record, subscripts[0], scope);
    if (!places ||
        std::ranges::any_of(*places, [&](int place) { return place >= std::ssize(record->items); }))
        return unknown();
    Record picked{record->kind};
    for (const int place : *places) {
        Record::Item item = record->items[place];
        const std::string madeUpName = ownerName + "_" + std::to_string(place + grammar_.firstIndex);
        if (subscripts.size() == 2) {
            const Code inRow{Kind::Index, code.at, {{Kind::Name, {}, {}, madeUpName}, subscripts[1]}};
            item.value = index(item.value, inRow, scope);
        }
        SymbolicTerm* const* term = std::get_if<SymbolicTerm*>(&item.value);
        if (term && (*term)->name.empty() && (*term)->operands.empty() && !ownerName.empty()) {
            (*term)->name = item.name.empty() ? madeUpName : item.name;
            (*term)->hasMadeUpName = true;
            (*term)->nameAt = code.at;
        }
        picked.items.push_back(item);
    }
    return places->size() == 1 && subscripts[0].kind != Kind::Slice ? picked.items[0].value
                                                                    : heap_.add(picked);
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
        isUnderstood = target.parts[0].text == "names" && setNames(*record, flattened(value));
    } else if (target.kind == Kind::Field || hasKey) {
        const std::string& field = hasKey ? subscripts[0].text : target.text;
        remember(field, value);
        heap_.store(*record, field, nameAs(value, {Kind::Name, target.at, {}, field}, nullptr));
    } else {
        isUnderstood = place(*record, subscripts, value, scope);
    }
    if (!isUnderstood)
        heap_.change(*record).lost = heap_.unknown(ownerCode.text.empty() ? "[" : ownerCode.text, target.at);
    // An array that is being filled does not give its name to its first item.
    if (!isShared && ownerCode.kind == Kind::Name && !setsNames)
        heap_.store(homeOf(ownerCode.text, scope), ownerCode.text, record);
    else if (!isShared)
        assign(ownerCode, record, scope);
}

bool Interpreter::place(Record& record, std::span<const Code> subscripts, const Value& value, Record& scope) {
    subscripts = hasRows(record) ? subscripts : subscriptsForVector(subscripts, script_.language);
    if (subscripts.empty() || record.fullLength > 0)
        return false;
    const std::vector<int> places = placesIn(record, subscripts[0], scope).value_or(std::vector<int>());
    // A new item under a computed key would have no name.
    const bool isKeyed =
        !record.items.empty() && record.kind == Record::Kind::List && !record.items[0].name.empty();
    if (isKeyed && std::ranges::any_of(places, [&](int each) { return each >= std::ssize(record.items); }))
        return false;
    if (places.empty() || (subscripts.size() > 1 && (!hasRows(record) || places.size() > 1 ||
                                                     places.front() >= std::ssize(record.items))))
        return false;
    std::vector<Record::Item>& items = heap_.change(record).items;
    if (subscripts.size() > 1) {
        Record* row = heap_.add(recordIn(items[places.front()].value) ? *recordIn(items[places.front()].value)
                                                                      : Record{});
        items[places.front()].value = row;
        return place(*row, subscripts.subspan(1), value, scope);
    }
    const bool isOne = places.size() == 1 && subscripts[0].kind != Kind::Slice;
    const std::vector<Record::Item> values =
        isOne ? std::vector<Record::Item>{{{}, termIn(value) ? termIn(value) : value}} : flattened(value);
    if (values.size() != places.size() && !(values.size() == 1 && termIn(value) && termIn(value)->isKnown))
        return false;
    for (std::size_t k = 0; k < places.size(); ++k) {
        while (places[k] >= std::ssize(items))
            items.push_back({{}, heap_.number(0, subscripts[0].at)});
        items[places[k]].value = values[values.size() == 1 ? 0 : k].value;
    }
    return true;
}

} // namespace epiphase
