#pragma once

#include "core/language/notation/script/grammar.h"
#include "core/language/notation/script/values.h"

namespace epiphase {

/// One call of a library function. Each group of functions gives nothing for a name that is not among its
/// own.
class LibraryCall {
public:
    /// Thrown where the arguments do not fit what is known of the function.
    struct Unsupported {};

    LibraryCall(Heap& heap, CodeLanguage language, const std::string& name, const Record& arguments,
                Position at)
        : heap_(heap), language_(language), name_(name), given_(arguments.items), at_(at) {}

    Value result();

private:
    using Items = std::vector<Record::Item>;
    using Orientation = Record::Orientation;

    // library.cpp
    [[nodiscard]] const Value& argument(std::size_t k) const;
    std::optional<Value> take(std::initializer_list<std::string_view> names, bool mayBePositional = true);
    static SymbolicTerm* term(const Value& value);
    static int count(const Value& value);
    static std::string stringIn(const Value& value);
    static Items itemsOf(const Value& value);
    static bool hasRows(const Value& value);
    [[nodiscard]] bool isPythonList(const Value& value) const;
    [[nodiscard]] Orientation orientationOf(const Value& value) const;
    /// The items of all the arguments, in one sequence.
    Items allItems();
    Value filled(int length, const std::function<Value(int)>& itemAt);

    // library_arrays.cpp
    Value collection();
    Value joined(Orientation along);
    Record* copyOf(const Record& record, Record::Kind kind);
    Value range();
    Value matrixOfR();
    Value constantArray(double value);
    Value repeated(const Value& value, const Value& times);
    std::optional<Value> conversion();
    std::optional<Value> flattening();
    std::optional<Value> onRecords();
    std::optional<Value> newArray();

    // library_arithmetic.cpp
    Value each(const std::vector<Value>& operands,
               const std::function<SymbolicTerm*(const std::vector<SymbolicTerm*>&)>& function);
    Value each(Op op, const std::vector<Value>& operands);
    [[nodiscard]] Value partAt(const Value& operand, const Record& shape, std::size_t k) const;
    Value folded(Op op, const Items& items);
    Value transposed(const Value& value);
    Value matrixProduct(const Value& left, const Value& right);
    std::optional<Value> extent();
    std::optional<Value> reduction();
    std::optional<Value> onMatrices();
    [[nodiscard]] std::optional<bool> comparesAsEqual() const;
    Value remainder(const Value& dividend, const Value& divisor);
    Value onNumbers();
    Value onConditions(Logic logic, const std::vector<Value>& operands);

    [[nodiscard]] bool isAnyOf(std::initializer_list<std::string_view> names) const {
        return isOneOfWords(name_, names);
    }
    [[nodiscard]] bool starMultipliesMatrices() const {
        return language_ == CodeLanguage::Matlab || language_ == CodeLanguage::Julia;
    }
    SymbolicTerm* number(double value) { return heap_.number(value, at_); }
    Record* array(Items items) { return heap_.add(Record{.items = std::move(items)}); }

    Heap& heap_;
    CodeLanguage language_;
    const std::string& name_;
    Items given_;
    Position at_;
    bool hasStatedType_ = false;
    int depth_ = 0;
};

} // namespace epiphase
