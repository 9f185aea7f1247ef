#pragma once

#include "core/base/range.h"
#include "core/language/expression/logic.h"
#include "core/language/notation/script/code.h"

#include <deque>
#include <variant>

// The values that a script is evaluated on. A number is kept with the formula that gave it.
namespace epiphase {

struct Record;

struct SymbolicTerm {
    enum class Kind { Number, Pi, Time, Variable, Unknown, Operation, Logic };
    /// A logical subscript is a mask, and NumPy's array of integers cuts off what is stored in it.
    enum class Type { Real, Integer, Logical };

    Kind kind = Kind::Number;
    double value = notANumber; ///< With the script's own values, unless it varies or is not known.
    Position at{};
    Op op = Op::Constant;
    Logic logic = Logic::If;
    std::vector<SymbolicTerm*> operands{};
    bool varies = false; ///< It may depend on the time or the state.
    bool isKnown = true; ///< No part of it is Unknown.
    Type type = Type::Real;
    int depth = 0;
    std::string cause{}; ///< The code that made it Unknown. It is empty for a name that is never set.

    /// The first name that the script gives it. It becomes a parameter or a derived quantity of the model.
    std::string name{};
    bool hasMadeUpName = false;    ///< Such as p_1 for p[1]. A name of the script's own replaces it.
    const Record* scope = nullptr; ///< Null for a field.
    Position nameAt{};
    Position valueAt{}; ///< The text that another value could replace.

    [[nodiscard]] bool isCondition() const { return kind == Kind::Logic && logic != Logic::If; }
    [[nodiscard]] bool isLogical() const { return isCondition() || type == Type::Logical; }
};

struct Closure {
    const Code* code = nullptr;
    Record* scope = nullptr;
    Record* self = nullptr;
    const Record* defaults = nullptr; ///< Python evaluates them where the function is defined.

    bool operator==(const Closure&) const = default;
};

using Value = std::variant<std::monostate, SymbolicTerm*, Record*, Closure, std::string>;

/// An array, a list, an object, or the names of a scope. A matrix is an array of rows.
struct Record {
    /// Outputs are the several results of a MATLAB function. The scope of a loop has only its counters.
    enum class Kind { Array, List, Outputs, Class, Scope, Loop };
    enum class Orientation { Unknown, Row, Column };
    struct Item {
        std::string name{};
        Value value{};
    };

    Kind kind = Kind::Array;
    std::vector<Item> items{};
    Record* parent = nullptr;
    std::vector<std::string> globals{};
    double fullLength = 0;        ///< If not 0, it is a long range of which only the two ends are kept.
    SymbolicTerm* lost = nullptr; ///< It was changed by code that is not understood, and now stands for this.
    Orientation orientation = Orientation::Unknown;
    bool isMonotone = false; ///< Its least and greatest items are its ends.
    bool holdsIntegers = false;
    std::size_t age = 0; ///< How many records were made before it.

    [[nodiscard]] const Value* find(const std::string& name) const;
    /// Whether its first item is a record too, as in a list of lists.
    [[nodiscard]] bool hasRows() const;
    /// Whether it is an array of rows that have one length.
    [[nodiscard]] bool isMatrix() const;
};

/// Null for any other value. An array of one number is that number.
SymbolicTerm* termIn(const Value& value);
Record* recordIn(const Value& value);
/// The items of a record and of those within it, or else the value itself. A matrix is taken column by
/// column.
std::vector<Record::Item> flattened(const Value& value);
std::optional<int> integerIn(const Value& value);
/// Whether every number in it has the type of an integer, as 2 has and 2.0 has not.
bool hasIntegerType(const Value& value);

/// Owns the terms and records, and can take back changes to them.
class Heap {
public:
    using Changes = std::map<Record*, Record>;

    SymbolicTerm* add(SymbolicTerm term);
    Record* add(Record record);
    SymbolicTerm* number(double value, Position at) { return add(SymbolicTerm{.value = value, .at = at}); }
    SymbolicTerm* unknown(const std::string& cause, Position at);
    SymbolicTerm* operation(Op op, std::vector<SymbolicTerm*> operands, Position at);
    SymbolicTerm* logical(Logic logic, std::vector<SymbolicTerm*> operands, Position at);
    /// The condition that the value is true.
    SymbolicTerm* truth(const Value& value, Position at);
    /// One value or the other, by the condition.
    Value either(SymbolicTerm* condition, const Value& whenTrue, const Value& whenFalse);

    /// Every change to an existing record goes through this.
    Record& change(Record& record);
    void store(Record& record, const std::string& name, Value value);
    /// Makes the record, and those that share its memory, stand for an unknown value.
    void lose(Record& record, const std::string& cause, Position at);
    /// The view shares the memory of these places of the array. Without places it is not known of which.
    void addView(Record& view, Record& array, const std::vector<int>& places);
    /// Passes a record's change on to those that share its memory.
    void updateViews(const Record& changed, const std::string& cause, Position at);
    /// Runs the action, takes back its changes to the records that existed, and returns what they had become.
    Changes tryOut(const std::function<void()>& action);

    /// While the right-hand side is evaluated, whatever is not understood may depend on the state.
    bool isInRates = false;

private:
    struct SharedMemory {
        Record* other = nullptr;
        std::vector<std::pair<int, int>> places{}; ///< In this record and in the other.
    };

    void spend(std::size_t work);

    std::deque<SymbolicTerm> terms_;
    std::deque<Record> records_;
    std::multimap<const Record*, SharedMemory> views_;
    std::size_t work_ = 0;
    Changes saved_;
    std::size_t firstUnsaved_ = 0; ///< Records from this age on are new, and need not be saved.
};

} // namespace epiphase
