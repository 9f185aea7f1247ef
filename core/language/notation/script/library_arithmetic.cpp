// The functions of LibraryCall that compute: operators, elementary functions, sums and products of matrices.
#include "core/base/capacity.h"
#include "core/language/notation/script/library_call.h"

namespace epiphase {
namespace {

Record::Orientation opposite(Record::Orientation orientation) {
    using enum Record::Orientation;
    return orientation == Row ? Column : orientation == Column ? Row : Unknown;
}

} // namespace

/// Applies the function item by item. A number, or a vector beside a matrix, is used for every row.
Value LibraryCall::each(const std::vector<Value>& operands,
                        const std::function<SymbolicTerm*(const std::vector<SymbolicTerm*>&)>& function) {
    const auto widest = std::ranges::max_element(operands, {}, [](const Value& value) {
        const Record* record = recordIn(value);
        // R takes the names from the first operand that has any.
        const bool hasNames = record && !record->items.empty() && !record->items[0].name.empty();
        return std::tuple(hasRows(value), record ? record->items.size() + 1 : 0, hasNames);
    });
    const Record* shape = recordIn(*widest);
    if (!shape) {
        std::vector<SymbolicTerm*> terms;
        std::ranges::transform(operands, std::back_inserter(terms), term);
        return function(terms);
    }
    Record* result = heap_.add(Record{.items = shape->items, .fullLength = shape->fullLength});
    for (const Value& operand : operands) {
        const Orientation orientation =
            starMultipliesMatrices() ? orientationOf(operand) : Orientation::Unknown;
        // A row and a column would make a matrix.
        if (orientation != Orientation::Unknown &&
            std::exchange(result->orientation, orientation) == opposite(orientation))
            throw Unsupported();
    }
    for (std::size_t k = 0; k < shape->items.size(); ++k) {
        std::vector<Value> row = operands;
        for (Value& value : row)
            value = partAt(value, *shape, k);
        // A list may hold itself.
        if (++depth_ > capacity::bracketDepth)
            throw Unsupported();
        result->items[k].value = each(row, function);
        --depth_;
    }
    result->holdsIntegers = shape->holdsIntegers && hasIntegerType(result);
    return result;
}

/// What an operand gives to that item of the result.
Value LibraryCall::partAt(const Value& operand, const Record& shape, std::size_t k) const {
    const Record* record = recordIn(operand);
    if (!record || record->items.size() == 1)
        return record ? record->items[0].value : operand;
    const bool isRow = recordIn(shape.items[0].value) && !hasRows(operand);
    // Only NumPy is sure to take a vector for a row.
    if (isRow ? language_ != CodeLanguage::Python : record->items.size() != shape.items.size())
        throw Unsupported();
    return isRow ? operand : record->items[k].value;
}

Value LibraryCall::each(Op op, const std::vector<Value>& operands) {
    return each(operands,
                [&](const std::vector<SymbolicTerm*>& terms) { return heap_.operation(op, terms, at_); });
}

Value LibraryCall::folded(Op op, const Items& items) {
    Value result = items.empty() ? throw Unsupported() : items[0].value;
    for (std::size_t k = 1; k < items.size(); ++k)
        result = each(op, {result, items[k].value});
    return result;
}

Value LibraryCall::transposed(const Value& value) {
    if (!hasRows(value) && orientationOf(value) == Orientation::Unknown)
        return value;
    if (!hasRows(value)) {
        Record* vector = heap_.add(*recordIn(value));
        vector->orientation = opposite(orientationOf(value));
        return vector;
    }
    const Items rows = itemsOf(value);
    const Value result = filled(static_cast<int>(itemsOf(rows[0].value).size()), [&](int j) {
        return filled(static_cast<int>(rows.size()), [&](int i) {
            return j < std::ssize(itemsOf(rows[i].value)) ? itemsOf(rows[i].value)[j].value
                                                          : throw Unsupported();
        });
    });
    if (grammarOf(language_).sharesArrays)
        heap_.addView(*recordIn(result), *recordIn(value), {});
    return result;
}

Value LibraryCall::matrixProduct(const Value& left, const Value& right) {
    const auto weighted = [&](const Value& weights, const Value& rows) {
        const Items factors = itemsOf(weights);
        Items terms = itemsOf(rows);
        for (std::size_t k = 0; k < terms.size(); ++k)
            terms[k].value =
                each(Op::Multiply, {factors.size() == terms.size() ? factors[k].value : throw Unsupported(),
                                    terms[k].value});
        return folded(Op::Add, terms);
    };
    // An outer product is not read.
    if (orientationOf(right) == Orientation::Row)
        throw Unsupported();
    if (!hasRows(left)) {
        const Value product = weighted(left, right);
        if (recordIn(product) && language_ != CodeLanguage::R)
            recordIn(product)->orientation = Orientation::Row;
        return product;
    }
    const Items rows = itemsOf(left);
    return filled(static_cast<int>(rows.size()), [&](int i) { return weighted(rows[i].value, right); });
}

std::optional<Value> LibraryCall::extent() {
    if (!isAnyOf({"len", "length", "numel", "size", "nrow", "ncol"}))
        return std::nullopt;
    const Value first = argument(0);
    const Record* record = recordIn(first);
    const double count =
        record && record->fullLength > 0 ? record->fullLength : static_cast<double>(itemsOf(first).size());
    const bool isMatrix = record && record->isMatrix();
    const double width = isMatrix ? static_cast<double>(itemsOf(record->items[0].value).size()) : 1;
    if (name_ == "size" && starMultipliesMatrices()) {
        const bool isRow = orientationOf(first) == Orientation::Row;
        Items sizes{{{}, number(isRow ? 1 : count)}, {{}, number(isRow ? count : width)}};
        if (given_.size() == 1)
            return array(sizes);
        const std::optional<int> dimension = integerIn(argument(1));
        const bool isSure = isMatrix || orientationOf(first) != Orientation::Unknown;
        return isSure && (dimension == 1 || dimension == 2) ? sizes[dimension == 1 ? 0 : 1].value
                                                            : throw Unsupported();
    }
    if (given_.size() > 1 || (isAnyOf({"nrow", "ncol"}) && !isMatrix))
        throw Unsupported();
    if (isAnyOf({"len", "nrow", "ncol"}))
        return number(name_ == "ncol" ? width : count);
    return number(name_ == "length" && language_ == CodeLanguage::Matlab ? std::max(count, width)
                                                                         : count * width);
}

std::optional<Value> LibraryCall::reduction() {
    const Value first = argument(0);
    const Record* record = recordIn(first);
    const bool isSingle = given_.size() == 1;
    if (isAnyOf({"sum", "prod"}) && !hasRows(first) && (isSingle || language_ == CodeLanguage::R))
        return folded(name_ == "sum" ? Op::Add : Op::Multiply, isSingle ? itemsOf(first) : allItems());
    if (!isAnyOf({"min", "max", "minimum", "maximum", "pmin", "pmax", "fmin", "fmax"}))
        return std::nullopt;
    const Op op = name_.find("min") == std::string::npos ? Op::Max : Op::Min;
    if (isSingle && record && (record->isMonotone || language_ == CodeLanguage::Matlab))
        return folded(op, record->isMonotone ? record->items : itemsOf(first));
    // Python's own max compares lists as words are compared, and NumPy's takes an axis next.
    if (language_ == CodeLanguage::Python && isAnyOf({"min", "max"}) && record &&
        (!isSingle || (hasRows(first) && !record->isMatrix())))
        throw Unsupported();
    if (isSingle && record)
        return folded(op, allItems());
    // Of several arrays, Python's and R's max gives one number, and the others compare item by item.
    return folded(op, isAnyOf({"min", "max"}) && !starMultipliesMatrices() ? allItems() : given_);
}

std::optional<Value> LibraryCall::onMatrices() {
    if (given_.size() == 1 && isAnyOf({"'", "t", "transpose"}))
        return transposed(argument(0));
    if (isAnyOf({"@", "%*%", "dot", "matmul"}))
        return matrixProduct(argument(0), argument(1));
    if (!starMultipliesMatrices())
        return std::nullopt;
    // These would solve a linear system, or be functions of the matrix as a whole.
    if ((name_ == "/" && !termIn(argument(1))) ||
        (isAnyOf({"^", "exp", "log", "sqrt"}) && hasRows(argument(0)) &&
         (name_ == "^" || language_ == CodeLanguage::Julia)))
        throw Unsupported();
    if (name_ != "*" || termIn(argument(0)) || termIn(argument(1)))
        return std::nullopt;
    // Two vectors have an inner product if the first is a row or the second a column.
    const bool isInner = orientationOf(argument(0)) == Orientation::Row ||
                         (orientationOf(argument(0)) == Orientation::Unknown &&
                          orientationOf(argument(1)) == Orientation::Column);
    if (!hasRows(argument(0)) && !hasRows(argument(1)) && !isInner)
        throw Unsupported();
    return matrixProduct(argument(0), argument(1));
}

/// Strings and None can only be compared.
std::optional<bool> LibraryCall::comparesAsEqual() const {
    const auto isNumeric = [&](std::size_t k) { return termIn(argument(k)) || recordIn(argument(k)); };
    const auto isUnknown = [&](std::size_t k) {
        return termIn(argument(k)) && !termIn(argument(k))->isKnown;
    };
    if (given_.size() != 2 || (isNumeric(0) && isNumeric(1)) || isUnknown(0) || isUnknown(1))
        return std::nullopt;
    return argument(0) == argument(1);
}

/// It has the sign of the dividend, where the modulus has that of the divisor. Time is taken as not negative.
Value LibraryCall::remainder(const Value& dividend, const Value& divisor) {
    const SymbolicTerm* left = term(dividend);
    if ((left->kind == SymbolicTerm::Kind::Time || left->value >= 0) && term(divisor)->value > 0)
        return each(Op::Modulo, {dividend, divisor});
    return each(Op::Multiply, {each(Op::Sign, {dividend}),
                               each(Op::Modulo, {each(Op::Abs, {dividend}), each(Op::Abs, {divisor})})});
}

Value LibraryCall::onNumbers() {
    static const std::map<std::string, Op> operators{
        {"+", Op::Add},    {"-", Op::Subtract},   {"*", Op::Multiply},        {"/", Op::Divide},
        {"^", Op::Power},  {"**", Op::Power},     {"pow", Op::Power},         {"power", Op::Power},
        {"%", Op::Modulo}, {"%%", Op::Modulo},    {"multiply", Op::Multiply}, {"divide", Op::Divide},
        {"fabs", Op::Abs}, {"ceiling", Op::Ceil}, {"arctan2", Op::Atan2}};
    static const std::map<std::string, Logic> conditions{
        {"==", Logic::Equal},    {"is", Logic::Equal},       {"strcmp", Logic::Equal},
        {"~=", Logic::NotEqual}, {"≠", Logic::NotEqual},     {"is not", Logic::NotEqual},
        {"≤", Logic::LessEqual}, {"≥", Logic::GreaterEqual}, {"&", Logic::And},
        {"&&", Logic::And},      {"|", Logic::Or},           {"||", Logic::Or},
        {"!", Logic::Not},       {"~", Logic::Not},          {"where", Logic::If},
        {"ifelse", Logic::If}};
    const std::string name = name_.starts_with('.') ? name_.substr(1) : name_;
    std::vector<Value> operands;
    std::ranges::transform(given_, std::back_inserter(operands), &Record::Item::value);
    const auto size = static_cast<int>(operands.size());
    if (const auto logic = conditions.contains(name) ? conditions.at(name) : logicSpellings.find(name))
        return onConditions(*logic, operands);
    if (name == "-" && size == 1)
        return each(Op::Negate, operands);
    if ((name == "log" && size == 2) || (name == "log2" && size == 1)) {
        // Julia takes the base first.
        const std::size_t base = language_ == CodeLanguage::Julia ? 0 : 1;
        return each(Op::Divide, {each(Op::Log, {operands[size == 1 ? 0 : 1 - base]}),
                                 each(Op::Log, {size == 1 ? number(2) : operands[base]})});
    }
    if (size == 2 && (isAnyOf({"rem", "fmod"}) || (name == "%" && language_ == CodeLanguage::Julia)))
        return remainder(operands[0], operands[1]);
    if (size == 3 && isAnyOf({"clip", "clamp"}))
        return each(Op::Min, {each(Op::Max, {operands[0], operands[1]}), operands[2]});
    if (isAnyOf({"//", "%/%"}))
        return each(Op::Floor, {each(Op::Divide, operands)});
    if (isAnyOf({"int", "Int", "as_integer", "round"}) && size == 1 && !term(operands[0])->varies) {
        const double value = term(operands[0])->value;
        const double rounded = name != "round"                     ? std::trunc(value)
                               : language_ == CodeLanguage::Matlab ? std::round(value)
                                                                   : std::nearbyint(value);
        return rounded == value || std::isnan(value) ? operands[0] : number(rounded);
    }
    const std::optional<Op> op = operators.contains(name) ? operators.at(name) : functionNamed(name);
    if (!op || operandCount(*op) != size)
        throw Unsupported();
    return each(*op, operands);
}

Value LibraryCall::onConditions(Logic logic, const std::vector<Value>& operands) {
    const std::size_t size = logic == Logic::Not ? 1 : logic == Logic::If ? 3 : 2;
    if (operands.size() != size)
        throw Unsupported();
    if (const std::optional<bool> isEqual = comparesAsEqual();
        isEqual && (logic == Logic::Equal || logic == Logic::NotEqual))
        return number(*isEqual == (logic == Logic::Equal) ? 1 : 0);
    // Python's "and" and "or" give one of their operands.
    const auto isCondition = [](const Value& value) { return termIn(value) && termIn(value)->isCondition(); };
    if (isAnyOf({"and", "or"}) &&
        (!heap_.truth(operands[0], at_)->varies || !std::ranges::all_of(operands, isCondition)))
        return heap_.either(heap_.truth(operands[0], at_), operands[name_ == "or" ? 0 : 1],
                            operands[name_ == "or" ? 1 : 0]);
    const bool isBitwise =
        isAnyOf({"&", "|", "~"}) && (language_ == CodeLanguage::Python || language_ == CodeLanguage::Julia);
    return each(operands, [&](std::vector<SymbolicTerm*> terms) {
        for (std::size_t k = 0; logic >= Logic::And && k < (logic == Logic::If ? 1 : size); ++k) {
            if (isBitwise && !terms[k]->isLogical())
                throw Unsupported();
            terms[k] = heap_.truth(terms[k], at_);
        }
        return heap_.logical(logic, terms, at_);
    });
}

} // namespace epiphase
