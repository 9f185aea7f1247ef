#include "core/language/notation/paste/code_values.h"

#include "core/base/capacity.h"
#include <algorithm>

namespace epiphase {
namespace {

std::size_t assignmentSign(const Pieces& pieces) {
    return findOutside(pieces, {"=", "<-", ".="});
}

/// Without "const" or a type.
Pieces bareTarget(Pieces target) {
    if (matches(target, 0, {anyWord, anyWord}) && target[0].isAnyOf({"const", "local", "global"}))
        target.erase(target.begin());
    return matches(target, 0, {anyWord, ":"}) ? slice(target, 0, 1) : target;
}

/// As y[:3] and u[1:3] are.
bool isFromTheStart(const Pieces& value, CodeLanguage language) {
    const bool isSlice = matches(value, 0, {anyWord, "[", ":"}) ||
                         matches(value, 0, {anyWord, "[", indexText(0, language), ":"});
    return isSlice && isBracketed(value, 1) && std::ranges::count(value, ":", &Piece::text) == 1;
}

void addTuple(const List& targets, const Pieces& value, CodeLanguage language,
              std::vector<CodeAssignment>& assignments) {
    const std::optional<List> items = listIn(value);
    for (std::size_t k = 0; k < targets.size(); ++k) {
        const Position at = value.back().at;
        Pieces item = isFromTheStart(value, language) ? slice(value, 0, 1) : value;
        append(item, {Piece::sign("[", at), Piece::number(indexText(k, language), at), Piece::sign("]", at)},
               0);
        if (!targets[k].value.empty())
            assignments.push_back(
                {targets[k].value, items && items->size() == targets.size() ? (*items)[k].value : item});
    }
}

/// As in "dy = dy'" and "dy = dy(:)".
bool onlyReshapes(const Piece& name, const Pieces& formula) {
    const std::string text = textOf(formula);
    return std::ranges::any_of(std::array{"", "'", ".'", "(:)"},
                               [&](const char* ending) { return text == name.text + ending; });
}

} // namespace

std::vector<CodeAssignment> assignmentsIn(const Statement& statement, CodeLanguage language) {
    std::vector<CodeAssignment> assignments;
    Pieces rest = statement.pieces;
    // In Julia these take fields by their names, which is how any other name is found.
    if (matches(rest, 0, {"@", "unpack"}) || matches(rest, 0, {"(", ";"}))
        return {};
    for (std::size_t sign = assignmentSign(rest); sign > 0 && sign + 1 < rest.size();
         sign = assignmentSign(rest)) {
        const Pieces target = bareTarget(slice(rest, 0, sign));
        rest = slice(rest, sign + 1);
        const Pieces value = slice(rest, 0, assignmentSign(rest));
        if (value.empty())
            break;
        if (const std::optional<List> targets = listIn(target))
            addTuple(*targets, value, language, assignments);
        else
            assignments.push_back({target, value});
    }
    if (!assignments.empty())
        assignments.back().comment = statement.comment;
    return assignments;
}

void CodeValues::addValue(const Piece& name, const Pieces& formula, const std::string& comment) {
    if (formula.empty() || onlyReshapes(name, formula))
        return;
    const auto known =
        std::ranges::find_if(values_, [&](const Value& value) { return value.name.is(name.text); });
    if (known == values_.end())
        values_.push_back({name, formula, comment});
    else if (!known->changedAt && textOf(known->formula) != textOf(formula))
        known->changedAt = name.at;
}

void CodeValues::add(const CodeAssignment& assignment) {
    const auto& [target, value, comment] = assignment;
    if (target.size() == 1 && target[0].isWord()) {
        addValue(target[0], value, comment);
        for (const ListItem& item : listIn(value).value_or(List{}))
            if (item.name)
                addValue(*item.name, item.value, {});
        return;
    }
    const std::optional<Part> part = partAfter(target, 0, language_);
    if (!part || part->end != target.size())
        return;
    if (!part->index)
        return addValue(part->field, value, comment);
    List& list = filled_[target[0].text];
    list.resize(std::max(list.size(), *part->index + 1));
    if (list[*part->index].value.empty())
        list[*part->index] = {std::nullopt, value, comment};
    else
        changedItem_ = target[0].at;
}

void CodeValues::rewrite(const std::function<Pieces(const Pieces&)>& change) {
    for (Value& value : values_)
        value.formula = change(value.formula);
}

const CodeValues::Value* CodeValues::find(const std::string& name) const {
    const auto found = std::ranges::find_if(values_, [&](const Value& value) { return value.name.is(name); });
    return found == values_.end() ? nullptr : &*found;
}

Pieces CodeValues::followed(Pieces formula) const {
    for (int steps = 0; steps < capacity::bracketDepth && formula.size() == 1; ++steps) {
        const Value* value = find(formula[0].text);
        if (!value || filled_.contains(formula[0].text))
            break;
        formula = value->formula;
    }
    return formula;
}

std::optional<List> CodeValues::listOf(const Pieces& formula) const {
    const Pieces named = followed(withoutWrapping(formula));
    const auto filled = named.size() == 1 ? filled_.find(named[0].text) : filled_.end();
    if (filled == filled_.end())
        return listIn(named);
    // Items that are set one by one replace those that the list began with.
    const Value* first = find(named[0].text);
    List list = (first ? listIn(first->formula) : std::nullopt).value_or(List{});
    list.resize(std::max(list.size(), filled->second.size()));
    for (std::size_t k = 0; k < list.size(); ++k) {
        if (k < filled->second.size() && !filled->second[k].value.empty())
            list[k] = filled->second[k];
        if (list[k].value.empty())
            list[k].value = {Piece::number("0", named[0].at)};
    }
    return list;
}

} // namespace epiphase
