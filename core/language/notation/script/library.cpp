#include "core/language/notation/script/library.h"

#include "core/base/capacity.h"
#include "core/language/notation/script/library_call.h"

namespace epiphase {

const Value& LibraryCall::argument(std::size_t k) const {
    if (k >= given_.size())
        throw Unsupported();
    return given_[k].value;
}

SymbolicTerm* LibraryCall::term(const Value& value) {
    if (!termIn(value))
        throw Unsupported();
    return termIn(value);
}

int LibraryCall::count(const Value& value) {
    const int number = integerIn(value).value_or(-1);
    if (number < 0)
        throw Unsupported();
    return number;
}

std::string LibraryCall::stringIn(const Value& value) {
    if (!std::holds_alternative<std::string>(value))
        throw Unsupported();
    return std::get<std::string>(value);
}

bool LibraryCall::hasRows(const Value& value) {
    const Record* record = recordIn(value);
    return record && record->hasRows();
}

bool LibraryCall::isPythonList(const Value& value) const {
    return language_ == CodeLanguage::Python && recordIn(value) &&
           recordIn(value)->kind == Record::Kind::List;
}

Record::Orientation LibraryCall::orientationOf(const Value& value) const {
    const Record* vector = recordIn(value);
    if (!vector || vector->items.size() < 2 || hasRows(value) || language_ == CodeLanguage::Python)
        return Orientation::Unknown;
    const bool isColumnByDefault =
        language_ != CodeLanguage::Matlab && vector->orientation == Orientation::Unknown;
    return isColumnByDefault ? Orientation::Column : vector->orientation;
}

Value LibraryCall::result() {
    if (isAnyOf({"horzcat", "hcat", "vertcat", "vcat"}))
        return joined(name_.starts_with('h') ? Orientation::Row : Orientation::Column);
    if (isAnyOf({"c", "list", "dict", "Dict", "SimpleNamespace", "ComponentArray", "ComponentVector",
                 "LVector", "init_dcm", "param_dcm", "control_dcm", "data_frame"}))
        return collection();
    if (isAnyOf({"seq_along", "eachindex"}))
        return filled(static_cast<int>(itemsOf(argument(0)).size()), [&](int k) { return number(k + 1); });
    if (isAnyOf({"seq", "seq_len", "range", "arange", "linspace", "LinRange", "xrange", ":"}))
        return range();
    if (name_ == "matrix" && language_ == CodeLanguage::R)
        return matrixOfR();
    const SymbolicTerm* type = termIn(take({"dtype"}, false).value_or(Value{}));
    if (type && type->name.find("int") != std::string::npos)
        throw Unsupported();
    hasStatedType_ = type != nullptr;
    // These options change no value.
    while (take({"na_rm", "syms", "jac"}, false)) {
    }
    if (given_.empty() ||
        std::ranges::any_of(given_, [](const Record::Item& item) { return !item.name.empty(); }))
        throw Unsupported();
    for (const auto group :
         {&LibraryCall::conversion, &LibraryCall::flattening, &LibraryCall::onRecords, &LibraryCall::newArray,
          &LibraryCall::extent, &LibraryCall::reduction, &LibraryCall::onMatrices})
        if (std::optional<Value> value = (this->*group)())
            return *value;
    return onNumbers();
}

/// An unknown value may be an array of any length.
LibraryCall::Items LibraryCall::itemsOf(const Value& value) {
    const Record* record = recordIn(value);
    if (record ? record->fullLength > 0 : !term(value)->isKnown)
        throw Unsupported();
    return record ? record->items : Items{{{}, value}};
}

LibraryCall::Items LibraryCall::allItems() {
    const Items all = flattened(heap_.add(Record{Record::Kind::List, given_}));
    // Of a long range only the ends are known.
    if (std::ranges::any_of(all, [](const Record::Item& item) { return recordIn(item.value) != nullptr; }))
        throw Unsupported();
    return all;
}

Value LibraryCall::filled(int length, const std::function<Value(int)>& itemAt) {
    if (length > static_cast<int>(capacity::scriptItems))
        throw Unsupported();
    Items items;
    for (int k = 0; k < length; ++k)
        items.push_back({{}, itemAt(k)});
    return array(std::move(items));
}

/// Takes out the argument that has one of these names, or else the next one without a name.
std::optional<Value> LibraryCall::take(std::initializer_list<std::string_view> names, bool mayBePositional) {
    auto found = std::ranges::find_first_of(given_, names, {}, &Record::Item::name);
    if (found == given_.end() && mayBePositional)
        found = std::ranges::find(given_, "", &Record::Item::name);
    if (found == given_.end())
        return std::nullopt;
    const Value value = found->value;
    given_.erase(found);
    return value;
}

std::optional<Value> callLibrary(Heap& heap, CodeLanguage language, const std::string& name,
                                 const Record& arguments, Position at) {
    try {
        return LibraryCall(heap, language, name, arguments, at).result();
    } catch (const LibraryCall::Unsupported&) {
        return std::nullopt;
    }
}

} // namespace epiphase
