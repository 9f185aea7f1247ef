// The functions of LibraryCall that make and convert arrays and records.
#include "core/base/capacity.h"
#include "core/language/notation/script/library_call.h"

#include <sstream>

namespace epiphase {

Value LibraryCall::collection() {
    if (given_.size() == 1 && recordIn(argument(0)) && recordIn(argument(0))->fullLength > 0 &&
        (name_ == "c" || language_ != CodeLanguage::R))
        return argument(0);
    // R's c() keeps the items of a list whole.
    const auto isList = [](const Record::Item& item) {
        return recordIn(item.value) && recordIn(item.value)->kind == Record::Kind::List;
    };
    if (name_ == "c" && std::ranges::none_of(given_, isList))
        return array(allItems());
    Record* result = heap_.add(Record{Record::Kind::List});
    for (const Record::Item& item : given_) {
        // Python's list(x) and dict(x) copy, and Julia's Dict joins pairs.
        const bool isJoined = item.name.empty() &&
                              (name_ == "c" ? recordIn(item.value) != nullptr : language_ != CodeLanguage::R);
        for (const Record::Item& inner : isJoined ? itemsOf(item.value) : Items{item}) {
            if (inner.name.empty() || language_ == CodeLanguage::R)
                result->items.push_back(inner);
            else
                heap_.store(*result, inner.name, inner.value);
        }
    }
    return result;
}

/// MATLAB's and Julia's [a b] and [a; b]. Vectors that lie across the direction make a matrix.
Value LibraryCall::joined(Orientation along) {
    if (given_.size() == 1 && recordIn(argument(0)) && recordIn(argument(0))->kind == Record::Kind::Array)
        return argument(0);
    const auto liesAcross = [&](const Record::Item& item) {
        const Orientation orientation = orientationOf(item.value);
        return hasRows(item.value) || (orientation != along && orientation != Orientation::Unknown);
    };
    if (std::ranges::none_of(given_, liesAcross))
        return heap_.add(Record{.items = allItems(), .orientation = along});
    Items rows;
    for (const Record::Item& item : given_) {
        const Value block = along == Orientation::Row ? transposed(item.value) : item.value;
        for (const Record::Item& row : hasRows(block) ? itemsOf(block) : Items{{{}, block}})
            rows.push_back({{}, array(itemsOf(row.value))});
    }
    Record* matrix = array(rows);
    if (!matrix->isMatrix())
        throw Unsupported();
    return along == Orientation::Row ? transposed(matrix) : matrix;
}

/// An array has its own rows, while a copy of a list shares its items.
Record* LibraryCall::copyOf(const Record& record, Record::Kind kind) {
    // A list may hold itself.
    if (++depth_ > capacity::bracketDepth)
        throw Unsupported();
    Record* copy = heap_.add(record);
    copy->kind = kind;
    for (Record::Item& item : copy->items)
        if (const Record* inner = recordIn(item.value);
            inner && (kind == Record::Kind::Array || name_ == "deepcopy"))
            item.value = copyOf(*inner, name_ == "deepcopy" ? inner->kind : kind);
    --depth_;
    return copy;
}

Value LibraryCall::range() {
    const bool isCounted =
        isAnyOf({"linspace", "LinRange"}) || (name_ == "range" && language_ == CodeLanguage::Julia);
    const bool isOpen = language_ == CodeLanguage::Python && !isCounted;
    const Value first =
        given_.size() == 1 ? number(isOpen ? 0 : 1) : take({"from", "start"}).value_or(Value{});
    const Value last = take({"to", "stop"}).value_or(Value{});
    const std::optional<Value> length = take({"num", "length", "length_out", "len"}, isCounted);
    const std::optional<Value> by = take({"by", "step"}, !isCounted);
    const std::optional<Value> type = take({"dtype"}, false);
    const double width = term(last)->value - term(first)->value;
    const bool isSpread = length || (isCounted && !by);
    const double usualLength = language_ == CodeLanguage::Python ? 50 : 100;
    const double spreadLength = length ? std::floor(term(*length)->value) : usualLength;
    const double usualStep = language_ == CodeLanguage::R && name_ != "seq_len" && width < 0 ? -1 : 1;
    const double step = isSpread ? width / std::max(spreadLength - 1, 1.0)
                        : by     ? term(*by)->value
                                 : usualStep;
    const double slack = 1e-10;
    const double size = isSpread ? spreadLength
                        : isOpen ? std::ceil(width / step - slack)
                                 : std::floor(width / step + slack) + 1;
    if (!given_.empty() || !std::isfinite(size) || !std::isfinite(step))
        throw Unsupported();
    const auto itemAt = [&](double k) {
        return number(isSpread && k + 1 == size ? term(last)->value : term(first)->value + k * step);
    };
    Record* result =
        size <= capacity::scriptLoop
            ? recordIn(filled(static_cast<int>(std::max(size, 0.0)), itemAt))
            : heap_.add(Record{.items = {{{}, itemAt(0)}, {{}, itemAt(size - 1)}}, .fullLength = size});
    result->orientation = language_ == CodeLanguage::Matlab ? Orientation::Row : Orientation::Unknown;
    result->isMonotone = true;
    result->holdsIntegers = name_ == "arange" && !type && hasIntegerType(last) &&
                            (!by || hasIntegerType(*by)) && integerIn(first);
    return result;
}

Value LibraryCall::matrixOfR() {
    const Items data = flattened(take({"data"}).value_or(Value{}));
    const std::optional<Value> columnsGiven = take({"ncol"}, false);
    const std::optional<Value> rowsGiven = take({"nrow"});
    const int size = static_cast<int>(data.size());
    const int rows =
        rowsGiven ? count(*rowsGiven) : size / std::max(columnsGiven ? count(*columnsGiven) : 1, 1);
    const int columns = count(columnsGiven.value_or(
        take({}, !columnsGiven).value_or(number(std::floor(1.0 * size / std::max(rows, 1))))));
    const bool isByRow = count(take({"byrow"}).value_or(number(0))) != 0;
    if (data.empty() || (size != 1 && 1.0 * rows * columns != size))
        throw Unsupported();
    return filled(rows, [&](int i) {
        return filled(columns, [&](int j) {
            return data[size == 1 ? 0 : isByRow ? i * columns + j : j * rows + i].value;
        });
    });
}

Value LibraryCall::constantArray(double value) {
    std::vector<int> sizes;
    if (name_.ends_with("_like") || isAnyOf({"similar", "zero"}))
        sizes = {static_cast<int>(itemsOf(argument(0)).size())};
    else
        for (const Record::Item& size : allItems())
            sizes.push_back(count(size.value));
    // MATLAB's zeros(n) is square.
    if (language_ == CodeLanguage::Matlab && sizes.size() == 1)
        sizes.push_back(sizes[0]);
    const Orientation orientation = sizes.size() != 2 ? Orientation::Unknown
                                    : sizes[0] == 1   ? Orientation::Row
                                                      : Orientation::Column;
    if (language_ != CodeLanguage::Python || orientation != Orientation::Row)
        std::erase(sizes, 1);
    const auto vector = [&](int /*row*/) {
        return filled(sizes.empty() ? 1 : sizes.back(), [&](int /*k*/) { return number(value); });
    };
    if (sizes.size() > 2 || (sizes.size() == 2 && 1.0 * sizes[0] * sizes[1] > capacity::scriptItems))
        throw Unsupported();
    if (sizes.size() == 2)
        return filled(sizes[0], vector);
    Record* result = recordIn(vector(0));
    result->orientation = orientation;
    result->holdsIntegers = !hasStatedType_ && recordIn(argument(0)) && recordIn(argument(0))->holdsIntegers;
    return result;
}

Value LibraryCall::repeated(const Value& value, const Value& times) {
    const Items items = itemsOf(value);
    const int size = static_cast<int>(items.size());
    // Each copy of a plain number may get a name of its own.
    return filled(size * std::min(count(times), static_cast<int>(capacity::scriptItems) + 1), [&](int k) {
        const SymbolicTerm* item = termIn(items[k % size].value);
        return item && item->kind == SymbolicTerm::Kind::Number && item->name.empty() ? number(item->value)
                                                                                      : items[k % size].value;
    });
}

std::optional<Value> LibraryCall::conversion() {
    const Value first = argument(0);
    const Record* record = recordIn(first);
    // These give the array itself, and no copy.
    if (record && (record->kind == Record::Kind::Array || language_ == CodeLanguage::Julia) &&
        (name_ == "asarray" || (isAnyOf({"ravel", "vec", "squeeze"}) && !hasRows(first) &&
                                orientationOf(first) != Orientation::Row)))
        return first;
    if (record && isAnyOf({"array", "asarray", "tuple", "copy", "deepcopy", "as_list", "collect", "tolist",
                           "num2cell", "cell2mat", "values"})) {
        Record* copy = copyOf(*record, isAnyOf({"array", "asarray"}) ? Record::Kind::Array : record->kind);
        for (Record::Item& item : copy->items)
            item.name = name_ == "values" ? "" : item.name;
        if (language_ == CodeLanguage::Python && isAnyOf({"array", "asarray"}))
            copy->holdsIntegers =
                !hasStatedType_ && given_.size() == 1 && !record->items.empty() && hasIntegerType(first);
        return copy;
    }
    if (given_.size() == 1 && isAnyOf({"array", "asarray", "float", "float64", "Float64", "double", "as_list",
                                       "ODEFunction", "as_matrix", "invisible", "+"}))
        return first;
    if (given_.size() == 1 && isAnyOf({"all", "any"}))
        return term(first);
    if (name_ != "+" || !isPythonList(first) || !isPythonList(argument(1)))
        return std::nullopt;
    Record* both = heap_.add(*record);
    std::ranges::copy(itemsOf(argument(1)), std::back_inserter(both->items));
    return both;
}

std::optional<Value> LibraryCall::flattening() {
    const bool joins = isAnyOf({"concatenate", "hstack"});
    if (!joins && !isAnyOf({"flatten", "ravel", "vec", "SVector", "deal", "unlist", "as_numeric", "as_vector",
                            "unname"}))
        return std::nullopt;
    // NumPy goes through a matrix by rows, and joins matrices into a matrix.
    if (language_ == CodeLanguage::Python)
        given_ = given_.size() == 1 ? itemsOf(argument(0)) : throw Unsupported();
    const auto isNested = [](const Record::Item& item) { return hasRows(item.value); };
    if ((language_ == CodeLanguage::Python || isAnyOf({"deal", "unname"})) &&
        std::ranges::any_of(given_, isNested))
        throw Unsupported();
    Items items = allItems();
    for (Record::Item& item : items)
        item.name = name_ == "unlist" ? item.name : "";
    return items.size() == 1 ? items[0].value : array(items);
}

std::optional<Value> LibraryCall::onRecords() {
    Record* record = recordIn(argument(0));
    if (name_ == "=>")
        return array({{stringIn(argument(0)), argument(1)}});
    if (isAnyOf({"struct", "odeset"})) {
        Record* fields = array({});
        for (std::size_t k = 0; k < given_.size(); k += 2)
            heap_.store(*fields, stringIn(argument(k)), argument(k + 1));
        return fields;
    }
    if (name_ == "namedtuple") {
        Record* type = heap_.add(Record{Record::Kind::Class});
        for (const Record::Item& item : flattened(argument(1))) {
            std::string fields = stringIn(item.value);
            std::ranges::replace(fields, ',', ' ');
            std::istringstream words(fields);
            for (std::string field; words >> field;)
                type->items.push_back({field});
        }
        return type;
    }
    if (name_ == "setNames") {
        Record* named = record ? heap_.add(*record) : array(itemsOf(argument(0)));
        const Items names = flattened(argument(1));
        for (std::size_t k = 0; k < named->items.size(); ++k)
            named->items[k].name = k < names.size() ? stringIn(names[k].value) : throw Unsupported();
        return named;
    }
    if (name_ == "get" && record) {
        const Value* found = record->find(stringIn(argument(1)));
        return found ? *found : argument(2);
    }
    if (record && given_.size() == 2 && (name_ == "push!" || (name_ == "append" && isPythonList(record)))) {
        heap_.change(*record).items.push_back({{}, argument(1)});
        return Value{};
    }
    return std::nullopt;
}

std::optional<Value> LibraryCall::newArray() {
    if (name_ == "rbind" && !hasRows(argument(0)))
        return array(given_);
    if (isAnyOf({"zeros", "zeros_like", "zero", "empty", "empty_like", "similar", "numeric", "ones",
                 "ones_like"}))
        return constantArray(name_.starts_with("ones") ? 1 : 0);
    if (name_ == "*" && isPythonList(argument(1)) && !recordIn(argument(0)))
        std::swap(given_[0], given_[1]);
    const bool repeatsList = name_ == "*" && isPythonList(argument(0)) && integerIn(argument(1));
    if (!repeatsList && !isAnyOf({"rep", "fill"}))
        return std::nullopt;
    const Value result = repeated(argument(0), argument(1));
    recordIn(result)->kind = repeatsList ? Record::Kind::List : Record::Kind::Array;
    return result;
}

} // namespace epiphase
