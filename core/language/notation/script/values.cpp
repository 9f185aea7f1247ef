#include "core/language/notation/script/values.h"

#include "core/base/capacity.h"

#include <utility>

namespace epiphase {
namespace {

void flatten(const Record::Item& item, std::vector<Record::Item>& all, int depth) {
    const Record* record = recordIn(item.value);
    // The limits end the walk through a list that holds itself.
    if (!record || record->fullLength > 0 || depth > capacity::bracketDepth ||
        all.size() > capacity::scriptItems)
        return all.push_back(record || !termIn(item.value) ? item
                                                           : Record::Item{item.name, termIn(item.value)});
    if (record->isMatrix()) {
        for (std::size_t column = 0; column < recordIn(record->items[0].value)->items.size(); ++column)
            for (const Record::Item& row : record->items)
                flatten(recordIn(row.value)->items[column], all, depth + 1);
        return;
    }
    for (const Record::Item& inner : record->items)
        flatten(record->items.size() == 1 && !item.name.empty() ? Record::Item{item.name, inner.value}
                                                                : inner,
                all, depth + 1);
}

bool isPlainNumber(const SymbolicTerm* term, double value) {
    return term->kind == SymbolicTerm::Kind::Number && term->name.empty() && term->value == value;
}

} // namespace

const Value* Record::find(const std::string& name) const {
    const auto found = std::ranges::find(items, name, &Item::name);
    return found == items.end() ? nullptr : &found->value;
}

bool Record::hasRows() const {
    return !items.empty() && recordIn(items[0].value);
}

bool Record::isMatrix() const {
    const auto isRow = [this](const Item& item) {
        const Record* row = recordIn(item.value);
        return row && row->fullLength == 0 && row->items.size() == recordIn(items[0].value)->items.size();
    };
    return kind == Kind::Array && !items.empty() && std::ranges::all_of(items, isRow);
}

SymbolicTerm* termIn(const Value& value) {
    Record* const* record = std::get_if<Record*>(&value);
    if (record && ((*record)->lost || (*record)->items.size() != 1))
        return (*record)->lost;
    SymbolicTerm* const* term = std::get_if<SymbolicTerm*>(record ? &(*record)->items[0].value : &value);
    return term ? *term : nullptr;
}

Record* recordIn(const Value& value) {
    Record* const* record = std::get_if<Record*>(&value);
    return record && !(*record)->lost ? *record : nullptr;
}

std::vector<Record::Item> flattened(const Value& value) {
    std::vector<Record::Item> all;
    flatten({{}, value}, all, 0);
    return all;
}

std::optional<int> integerIn(const Value& value) {
    const SymbolicTerm* term = termIn(value);
    const bool isInteger = term && std::abs(term->value) < 1e9 && term->value == std::round(term->value);
    return isInteger ? std::optional(static_cast<int>(term->value)) : std::nullopt;
}

bool hasIntegerType(const Value& value) {
    return std::ranges::all_of(flattened(value), [](const Record::Item& item) {
        return termIn(item.value) && termIn(item.value)->type == SymbolicTerm::Type::Integer;
    });
}

void Heap::spend(std::size_t work) {
    if ((work_ += work) > capacity::scriptWork)
        throw InputError(Text::tr("The script computes too much to be read. Keep the function, the values "
                                  "and the solver's call."),
                         {1, 1, 1});
}

SymbolicTerm* Heap::add(SymbolicTerm term) {
    spend(1);
    for (const SymbolicTerm* operand : term.operands) {
        term.varies = term.varies || operand->varies;
        term.isKnown = term.isKnown && operand->isKnown;
        term.depth = std::max(term.depth, operand->depth + 1);
    }
    if (term.depth > capacity::formulaDepth / 2)
        return unknown("…", term.at);
    term.value = term.varies || !term.isKnown ? notANumber : term.value;
    return &terms_.emplace_back(std::move(term));
}

Record* Heap::add(Record record) {
    spend(1 + record.items.size());
    record.age = records_.size();
    return &records_.emplace_back(std::move(record));
}

SymbolicTerm* Heap::unknown(const std::string& cause, Position at) {
    return add(SymbolicTerm{.kind = SymbolicTerm::Kind::Unknown,
                            .at = at,
                            .varies = isInRates && !cause.empty(),
                            .isKnown = false,
                            .cause = cause});
}

SymbolicTerm* Heap::operation(Op op, std::vector<SymbolicTerm*> operands, Position at) {
    // Sums that a loop builds up begin with a zero.
    if (op == Op::Add && isPlainNumber(operands[0], 0))
        return operands[1];
    const double value = apply(op, operands.front()->value, operands.back()->value);
    const bool keepsIntegers = op == Op::Add || op == Op::Subtract || op == Op::Multiply || op == Op::Negate;
    SymbolicTerm term{SymbolicTerm::Kind::Operation, value, at, op, {}, std::move(operands)};
    if (keepsIntegers && hasIntegerType(term.operands.front()) && hasIntegerType(term.operands.back()))
        term.type = SymbolicTerm::Type::Integer;
    return add(std::move(term));
}

SymbolicTerm* Heap::logical(Logic logic, std::vector<SymbolicTerm*> operands, Position at) {
    std::vector<double> values;
    for (const SymbolicTerm* operand : operands)
        values.push_back(operand->value);
    return add(SymbolicTerm{
        SymbolicTerm::Kind::Logic, applyLogic(logic, values), at, {}, logic, std::move(operands)});
}

SymbolicTerm* Heap::truth(const Value& value, Position at) {
    SymbolicTerm* term = termIn(value);
    if (term && term->isCondition())
        return term;
    if (term)
        return logical(Logic::NotEqual, {term, number(0, at)}, at);
    if (std::holds_alternative<std::monostate>(value))
        return number(0, at);
    return unknown("if", at);
}

Value Heap::either(SymbolicTerm* condition, const Value& whenTrue, const Value& whenFalse) {
    if (!std::isnan(condition->value))
        return condition->value != 0 ? whenTrue : whenFalse;
    // A name that one branch leaves unset cannot be used after that branch.
    if (whenTrue == whenFalse || whenTrue == Value{} || whenFalse == Value{})
        return whenTrue == Value{} ? whenFalse : whenTrue;
    const Record* first = recordIn(whenTrue);
    const Record* second = recordIn(whenFalse);
    if (first && second && first->items.size() == second->items.size()) {
        Record* merged = add(*first);
        for (std::size_t k = 0; k < first->items.size(); ++k)
            merged->items[k].value = either(condition, first->items[k].value, second->items[k].value);
        return merged;
    }
    SymbolicTerm* a = termIn(whenTrue);
    SymbolicTerm* b = termIn(whenFalse);
    if (!a || !b)
        return unknown("if", condition->at);
    if (isPlainNumber(a, b->value) && isPlainNumber(b, a->value))
        return a;
    if (isPlainNumber(b, 0) && (isPlainNumber(a, 1) || a->isCondition()))
        return a->kind == SymbolicTerm::Kind::Logic ? logical(Logic::And, {condition, a}, condition->at)
                                                    : condition;
    return logical(Logic::If, {condition, a, b}, condition->at);
}

Record& Heap::change(Record& record) {
    if (record.age < firstUnsaved_ && saved_.try_emplace(&record, record).second)
        spend(record.items.size());
    return record;
}

void Heap::store(Record& record, const std::string& name, Value value) {
    std::vector<Record::Item>& items = change(record).items;
    const auto found = std::ranges::find(items, name, &Record::Item::name);
    if (found == items.end())
        items.push_back({name, std::move(value)});
    else
        found->value = std::move(value);
}

void Heap::lose(Record& record, const std::string& cause, Position at) {
    change(record).lost = unknown(cause, at);
    updateViews(record, cause, at);
}

void Heap::addView(Record& view, Record& array, const std::vector<int>& places) {
    SharedMemory& withArray = views_.insert({&view, {&array}})->second;
    SharedMemory& withView = views_.insert({&array, {&view}})->second;
    for (int k = 0; k < std::ssize(places); ++k) {
        withArray.places.emplace_back(k, places[k]);
        withView.places.emplace_back(places[k], k);
    }
}

/// The views of an array form a tree, which is walked away from the record that changed.
void Heap::updateViews(const Record& changed, const std::string& cause, Position at) {
    std::vector<std::pair<const Record*, const Record*>> pending{{&changed, nullptr}};
    while (!pending.empty()) {
        const auto [record, source] = pending.back();
        pending.pop_back();
        for (auto [view, end] = views_.equal_range(record); view != end; ++view) {
            if (view->second.other == source)
                continue;
            Record& other = change(*view->second.other);
            spend(1);
            if (record->lost || view->second.places.empty())
                other.lost = unknown(cause, at);
            for (const auto& [from, to] : view->second.places)
                if (from < std::ssize(record->items) && to < std::ssize(other.items))
                    other.items[to].value = record->items[from].value;
            pending.emplace_back(&other, record);
        }
    }
}

Heap::Changes Heap::tryOut(const std::function<void()>& action) {
    Changes outer = std::exchange(saved_, {});
    const std::size_t outerFirstUnsaved = std::exchange(firstUnsaved_, records_.size());
    action();
    firstUnsaved_ = outerFirstUnsaved;
    Changes changes = std::exchange(saved_, std::move(outer));
    for (auto& [record, other] : changes)
        std::swap(*record, other);
    return changes;
}

} // namespace epiphase
