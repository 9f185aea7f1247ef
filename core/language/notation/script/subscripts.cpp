// The part of Interpreter that reads and sets the items of arrays.
#include "core/base/capacity.h"
#include "core/language/notation/script/interpreter.h"

namespace epiphase {
namespace {

/// MATLAB scripts often give a vector a second subscript: y(2, 1) or y(:, 2). Only the one that picks an item
/// counts.
std::span<const Code> subscriptsForVector(const Record* vector, std::span<const Code> subscripts,
                                          CodeLanguage language) {
    const auto isIdle = [&](const Code& code) {
        return (code.kind == Code::Kind::Slice && code.parts.empty()) ||
               (code.kind == Code::Kind::Number && code.text == "1");
    };
    if (language != CodeLanguage::Matlab || subscripts.size() != 2)
        return subscripts;
    const Record::Orientation orientation =
        vector && vector->items.size() > 1 ? vector->orientation : Record::Orientation::Unknown;
    const bool isColumn = orientation == Record::Orientation::Unknown
                              ? isIdle(subscripts[1]) && subscripts[0].kind != Code::Kind::Slice
                              : orientation == Record::Orientation::Column;
    return isIdle(subscripts[isColumn ? 1 : 0]) ? subscripts.subspan(isColumn ? 0 : 1, 1) : subscripts;
}

} // namespace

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
        else if (integerIn(item.value) && termIn(item.value)->kind != SymbolicTerm::Kind::Logic &&
                 !termIn(item.value)->isLogical())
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
    Record* record = recordIn(owner);
    if (!record || !record->hasRows())
        subscripts = subscriptsForVector(record, subscripts, script_.language);
    // R's list of vectors is a data frame, whose items are its columns.
    const bool takesTwo = record && record->hasRows() &&
                          (record->kind == Record::Kind::Array || script_.language == CodeLanguage::Matlab);
    if (subscripts.empty() || subscripts.size() > (takesTwo ? 2 : 1))
        return unknown();
    if (subscripts[0].kind == Kind::String || !record) {
        const Value key = subscripts[0].kind == Kind::Slice ? Value{} : evaluate(subscripts[0], scope);
        if (const auto* field = std::get_if<std::string>(&key))
            return member(owner, *field, code);
        return integerIn(key) ? member(owner, std::to_string(integerIn(key).value_or(0)), code) : unknown();
    }
    // Outside Python one subscript counts through a matrix by columns.
    if (record->hasRows() && subscripts.size() == 1 && record->kind == Record::Kind::Array &&
        script_.language != CodeLanguage::Python)
        return unknown();
    const std::optional<std::vector<int>> places = placesIn(*record, subscripts[0], scope);
    if (!places ||
        std::ranges::any_of(*places, [&](int place) { return place >= std::ssize(record->items); }))
        return unknown();
    return pick(*record, code, subscripts, *places, scope);
}

Value Interpreter::pick(Record& record, const Code& code, std::span<const Code> subscripts,
                        const std::vector<int>& places, Record& scope) {
    const std::string& ownerName = code.parts[0].text;
    Record picked{.kind = record.kind, .orientation = record.orientation};
    for (const int place : places) {
        Record::Item item = record.items[place];
        const std::string madeUpName = ownerName + "_" + std::to_string(place + grammar_.firstIndex);
        if (subscripts.size() == 2) {
            const Code inRow{
                Kind::Index, code.at, {{Kind::Name, {}, {}, madeUpName}, subscripts[1]}, code.text};
            item.value = index(item.value, inRow, scope);
            if (Record* row = recordIn(item.value); row && script_.language == CodeLanguage::Matlab)
                row->orientation =
                    places.size() == 1 ? Record::Orientation::Row : Record::Orientation::Unknown;
        }
        SymbolicTerm* const* term = std::get_if<SymbolicTerm*>(&item.value);
        if (term && (*term)->name.empty() && (*term)->operands.empty() && !ownerName.empty()) {
            (*term)->name = item.name.empty() ? madeUpName : item.name;
            (*term)->hasMadeUpName = true;
            (*term)->nameAt = code.at;
        }
        picked.items.push_back(item);
    }
    const bool isSlice = subscripts[0].kind == Kind::Slice;
    const bool isNumPyView =
        script_.language == CodeLanguage::Python && record.kind == Record::Kind::Array && isSlice;
    const bool isView =
        isNumPyView || (code.text == "view" && (isSlice || subscripts[0].text == ":" || places.size() > 1));
    if (places.size() == 1 && !isSlice && !isView)
        return picked.items[0].value;
    // MATLAB's x(:) and A(:, 2) are columns.
    if (script_.language == CodeLanguage::Matlab &&
        (subscripts.size() == 2 || (isSlice && code.parts.size() == 2)))
        picked.orientation = Record::Orientation::Column;
    Record* result = heap_.add(picked);
    if (isView && !places.empty())
        heap_.addView(*result, record, subscripts.size() == 1 ? places : std::vector<int>());
    return result;
}

/// Reads x[x < 0] = 0.
bool Interpreter::placeByMask(Record& record, const Code& subscript, const Value& value, Record& scope) {
    if (subscript.kind != Kind::Operator || subscript.text == ":" || record.hasRows() || !termIn(value) ||
        !termIn(value)->isKnown)
        return false;
    const std::vector<Record::Item> mask = flattened(evaluate(subscript, scope));
    const auto isCondition = [](const Record::Item& item) {
        return termIn(item.value) && termIn(item.value)->isCondition();
    };
    if (mask.size() != record.items.size() || !std::ranges::all_of(mask, isCondition))
        return false;
    for (std::size_t k = 0; k < mask.size(); ++k)
        heap_.change(record).items[k].value =
            heap_.either(termIn(mask[k].value), termIn(value), record.items[k].value);
    return true;
}

bool Interpreter::place(Record& record, std::span<const Code> subscripts, const Value& value, Record& scope) {
    if (const auto counted = subscriptsForVector(&record, subscripts, script_.language);
        !record.hasRows() && counted.size() < subscripts.size()) {
        // A vector that grows lies along the subscript that counts.
        heap_.change(record).orientation =
            counted.data() == subscripts.data() ? Record::Orientation::Column : Record::Orientation::Row;
        subscripts = counted;
    }
    if (subscripts.empty() || record.fullLength > 0 || (record.holdsIntegers && !hasIntegerType(value)))
        return false;
    if (subscripts.size() == 1 && placeByMask(record, subscripts[0], value, scope))
        return true;
    const std::vector<int> places = placesIn(record, subscripts[0], scope).value_or(std::vector<int>());
    // A new item under a computed key would have no name.
    const bool isKeyed =
        !record.items.empty() && record.kind == Record::Kind::List && !record.items[0].name.empty();
    if (isKeyed && std::ranges::any_of(places, [&](int each) { return each >= std::ssize(record.items); }))
        return false;
    if (places.empty() || (subscripts.size() > 1 && (!record.hasRows() || places.size() > 1 ||
                                                     places.front() >= std::ssize(record.items))))
        return false;
    std::vector<Record::Item>& items = heap_.change(record).items;
    if (subscripts.size() > 1 || record.isMatrix()) {
        Record* row = places.size() == 1 && places.front() < std::ssize(items)
                          ? recordIn(items[places.front()].value)
                          : nullptr;
        // Outside Python one subscript counts through a matrix by columns.
        if (!row || (subscripts.size() == 1 && script_.language != CodeLanguage::Python))
            return false;
        if (!grammar_.sharesArrays)
            items[places.front()].value = row = heap_.add(*row);
        const Code wholeRow{Kind::Slice};
        const bool isPlaced = place(
            *row, subscripts.size() > 1 ? subscripts.subspan(1) : std::span(&wholeRow, 1), value, scope);
        heap_.updateViews(*row, "[", subscripts[0].at);
        return isPlaced;
    }
    const bool isOne = places.size() == 1 && subscripts[0].kind != Kind::Slice;
    const std::vector<Record::Item> values =
        isOne ? std::vector<Record::Item>{{{}, termIn(value) ? termIn(value) : value}} : flattened(value);
    // Python's list would change its length instead.
    const bool repeats = values.size() == 1 && termIn(value) && termIn(value)->isKnown &&
                         (record.kind == Record::Kind::Array || script_.language != CodeLanguage::Python);
    if (values.size() != places.size() && !repeats)
        return false;
    for (std::size_t k = 0; k < places.size(); ++k) {
        while (places[k] >= std::ssize(items))
            items.push_back({{}, heap_.number(0, subscripts[0].at)});
        items[places[k]].value = values[values.size() == 1 ? 0 : k].value;
    }
    return true;
}

} // namespace epiphase
