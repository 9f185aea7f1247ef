#pragma once

#include "core/language/notation/paste/code_lists.h"

namespace epiphase {

/// An assignment to a name, or to one of its elements or fields.
struct CodeAssignment {
    Pieces target{};
    Pieces value{};
    std::string comment{};
};

/// Splits tuple and chained assignments: "S, I = y" gives S = y[0] and I = y[1]. Empty for any other kind of
/// statement.
std::vector<CodeAssignment> assignmentsIn(const Statement& statement, CodeLanguage language);

/// The values that a sequence of statements assigns.
class CodeValues {
public:
    struct Value {
        Piece name{};
        Pieces formula{};
        std::string comment{};
        std::optional<Position> changedAt{}; ///< Where it is given another value.
    };

    explicit CodeValues(CodeLanguage language) : language_(language) {}

    /// The first value of a name is kept. Fields and the named items of lists count as names.
    void add(const CodeAssignment& assignment);
    void rewrite(const std::function<Pieces(const Pieces&)>& change);

    [[nodiscard]] const Value* find(const std::string& name) const;
    [[nodiscard]] const std::vector<Value>& all() const { return values_; }
    /// The formula, or the value of the name if the formula is just a name.
    [[nodiscard]] Pieces followed(Pieces formula) const;
    /// Like followed(), for a list, which may have been filled item by item.
    [[nodiscard]] std::optional<List> listOf(const Pieces& formula) const;
    /// The position at which an item of such a list is reassigned.
    [[nodiscard]] std::optional<Position> changedItem() const { return changedItem_; }

private:
    void addValue(const Piece& name, const Pieces& formula, const std::string& comment);

    CodeLanguage language_;
    std::vector<Value> values_;
    std::map<std::string, List> filled_;
    std::optional<Position> changedItem_;
};

} // namespace epiphase
