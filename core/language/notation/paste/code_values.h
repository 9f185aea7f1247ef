#pragma once

#include "core/language/notation/paste/code_lists.h"

namespace epiphase {

/// One name, or one part of it, and what it is given.
struct CodeAssignment {
    Pieces target{};
    Pieces value{};
    std::string comment{};
};

/// Takes tuples and chains apart: "S, I = y" gives S = y[0] and I = y[1]. Empty for any other kind of
/// statement.
std::vector<CodeAssignment> assignmentsIn(const Statement& statement, CodeLanguage language);

/// What a run of statements assigns.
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
    /// The formula, or if it is only a name, what that stands for.
    [[nodiscard]] Pieces followed(Pieces formula) const;
    /// The same for a list, which may have been filled item by item.
    [[nodiscard]] std::optional<List> listOf(const Pieces& formula) const;
    /// Where a list that is filled item by item has one changed.
    [[nodiscard]] std::optional<Position> changedItem() const { return changedItem_; }

private:
    void addValue(const Piece& name, const Pieces& formula, const std::string& comment);

    CodeLanguage language_;
    std::vector<Value> values_;
    std::map<std::string, List> filled_;
    std::optional<Position> changedItem_;
};

} // namespace epiphase
