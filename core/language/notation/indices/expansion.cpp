#include "core/language/notation/indices/expansion.h"

#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/language/notation/event_reader.h"
#include "core/language/notation/indices/indexed_names.h"
#include "core/language/notation/indices/lists.h"
#include "core/language/notation/indices/whole_names.h"
#include "core/language/notation/keywords.h"

#include <algorithm>
#include <functional>

namespace epiphase {
namespace {

using Kind = Token::Kind;
using IndexNames = std::vector<std::string>;

/// The assignments of an event or a history. A comma before a number is a decimal comma.
std::vector<TokenSpan> assignmentsIn(TokenSpan tokens) {
    std::vector<TokenSpan> parts;
    for (std::size_t from = 0, end = 0; from < tokens.size(); from = end + 1) {
        end = findOutside(tokens, {Kind::Comma, Kind::Semicolon}, from);
        while (isAt(tokens, end, Kind::Comma) && isAt(tokens, end + 1, Kind::Number))
            end = findOutside(tokens, {Kind::Comma, Kind::Semicolon}, end + 1);
        parts.push_back(tokens.subspan(from, end - from));
    }
    return parts;
}

/// A flow between groups, such as S[i] -> S[j], has no copy for i = j.
bool isFlowToItself(TokenSpan statement) {
    const std::size_t arrow = findOutside(statement, {Kind::Arrow});
    const std::size_t colon = endOfTargets(statement);
    return arrow < colon &&
           joinedText(statement.first(arrow)) == joinedText(statement.subspan(arrow + 1, colon - arrow - 1));
}

class IndexExpander {
public:
    IndexExpander(const std::vector<Tokens>& statements, const Indices& indices,
                  const std::set<std::string>& indexedNames)
        : indices_(indices), indexedNames_(indexedNames), extents_(findListExtents(statements, indices)),
          values_(indices.sizes) {}

    void add(const Tokens& statement) {
        const TokenSpan tokens = bodyOf(statement);
        const std::size_t colon = findOutside(tokens, {Kind::Colon});
        const bool hasAssignments = isEvent(statement) || (colon == 1 && isAt(tokens, 1, Kind::Colon) &&
                                                           keywordNamed(tokens[0].text) == Keyword::History);
        if (hasAssignments)
            addAssignments(tokens.first(colon + 1), tokens.subspan(colon + 1));
        else if (const std::optional<std::size_t> list = listIn(tokens))
            addList(tokens, *list);
        else
            addCopies(tokens);
    }

    /// Of the statements with one left side, those with the fewest indices are kept, so that x[1]' overrides
    /// x[k]'.
    IndexExpansion finish() && {
        std::map<std::string, std::size_t> fewest;
        for (const Copy& copy : copies_) {
            std::size_t& least = fewest.try_emplace(copy.leftSide, copy.indexCount).first->second;
            least = std::min(least, copy.indexCount);
        }
        IndexExpansion result;
        for (Copy& copy : copies_) {
            if (!copy.leftSide.empty() && copy.indexCount > fewest[copy.leftSide])
                continue;
            if (copy.sharesValue)
                result.sharedValues.insert(copy.leftSide);
            result.statements.push_back(statementOf(copy.tokens));
        }
        for (const auto& [stem, entries] : used_)
            for (const std::vector<int>& entry : entries)
                if (defined_.contains(stem))
                    result.stemsOfUsedEntries[entryName(stem, entry)] = stem;
        defined_.merge(used_);
        expandWholeNames(result.statements, indices_, defined_);
        return result;
    }

private:
    struct Copy {
        Tokens tokens{};
        std::string leftSide{};
        std::size_t indexCount = 0;
        bool sharesValue = false;
    };

    void spend(std::size_t tokens, Position at) {
        work_ += tokens;
        if (work_ > capacity::expandedTokens)
            refuseLargeExpansion(at);
    }

    /// Adds the indices that have no value yet, and that no sum runs over.
    void findFreeIndices(TokenSpan tokens, IndexNames& found, IndexNames summed = {}) {
        const NestingGuard guard(depth_, capacity::bracketDepth, tokens.empty() ? Position{} : tokens[0].at);
        for (std::size_t i = 0; i < tokens.size(); ++i) {
            const std::string& name = tokens[i].text;
            if (const std::optional<IndexSum> sum = indices_.sumAt(tokens, i)) {
                for (const TokenSpan bound :
                     {sum->bounds.value_or(IndexBounds{}).first, sum->bounds.value_or(IndexBounds{}).last})
                    findFreeIndices(bound, found, summed);
                summed.push_back(sum->index);
                findFreeIndices(sum->body, found, summed);
                summed.pop_back();
                i = sum->closer;
            } else if (indices_.ranges.contains(name) && !values_.contains(name) && !indexOf(summed, name) &&
                       !indexOf(found, name)) {
                found.push_back(name);
            }
        }
    }

    IndexNames freeIndicesIn(TokenSpan tokens) {
        IndexNames found;
        findFreeIndices(tokens, found);
        return found;
    }

    void forEachValue(std::span<const std::string> names, Position at, const std::function<void()>& action) {
        const NestingGuard guard(depth_, capacity::bracketDepth, at);
        spend(1, at);
        if (names.empty())
            return action();
        const IndexRange range = indices_.ranges.at(names[0]);
        for (int value = range.first; value <= range.last; ++value) {
            values_[names[0]] = value;
            forEachValue(names.subspan(1), at, action);
        }
        values_.erase(names[0]);
    }

    void addCopies(TokenSpan tokens) {
        const IndexNames free = freeIndicesIn(tokens);
        const std::size_t end = endOfTargets(tokens);
        const bool isFlow = end > 0 && tokens[end].kind == Kind::Colon;
        if (end > 0 && !isFlow)
            refuseUnsummed(free, tokens.first(end), tokens.subspan(end));
        forEachValue(free, tokens[0].at, [&] {
            Copy copy{.indexCount = free.size(), .sharesValue = !free.empty()};
            append(tokens.first(end), copy.tokens, true);
            copy.leftSide = isFlow ? "" : joinedText(copy.tokens);
            append(tokens.subspan(end), copy.tokens);
            if (free.empty() || !isFlowToItself(copy.tokens))
                copies_.push_back(std::move(copy));
        });
    }

    void refuseUnsummed(const IndexNames& free, TokenSpan left, TokenSpan right) {
        const IndexNames onLeft = freeIndicesIn(left);
        for (const std::string& index : free)
            if (!indexOf(onLeft, index))
                throw InputError(Text::tr("The index %1 is on the right side only. Put it on the left too, "
                                          "or write sum(%1, …).")
                                     .arg(index),
                                 std::ranges::find(right, index, &Token::text)->at);
    }

    /// An index before the colon repeats the whole statement, and any other its own assignment.
    void addAssignments(TokenSpan head, TokenSpan assignments) {
        forEachValue(freeIndicesIn(head), head[0].at, [&] {
            Copy copy;
            append(head, copy.tokens);
            for (const TokenSpan assignment : assignmentsIn(assignments)) {
                const IndexNames free = freeIndicesIn(assignment);
                const std::size_t equals = findOutside(assignment, {Kind::Equals});
                refuseUnsummed(free, assignment.first(equals), assignment.subspan(equals));
                forEachValue(free, head[0].at, [&] {
                    append(assignment, copy.tokens);
                    copy.tokens.push_back({Kind::Semicolon, ";", copy.tokens.back().at});
                });
            }
            copies_.push_back(std::move(copy));
        });
    }

    /// The position of the list that the statement gives to a whole name.
    std::optional<std::size_t> listIn(TokenSpan tokens) {
        const std::optional<std::size_t> open = bracketedValueOf(tokens);
        if (!open || !indexedNames_.contains(tokens[0].text))
            return std::nullopt;
        // In a[i] = [1 - p] the brackets only group.
        const TokenSpan inside = insideOf(tokens, *open);
        const bool hasSeveral = findOutside(inside, {Kind::Comma, Kind::Semicolon}) < inside.size() ||
                                (isAt(inside, 0, Kind::Number) && isAt(inside, 1, Kind::Number));
        return !isEntryAt(tokens, 0) || (hasSeveral && !freeIndicesIn(tokens.first(*open)).empty())
                   ? open
                   : std::nullopt;
    }

    void addList(TokenSpan tokens, std::size_t open) {
        const Token& name = tokens[0];
        const std::size_t afterName = isEntryAt(tokens, 0) ? closerOf(tokens, 1) + 1 : 1;
        for (const auto& [entry, value] : readList(name, tokens.subspan(open), extents_[name.text])) {
            defined_[name.text].insert(entry);
            Copy& copy = copies_.emplace_back(
                Copy{{{Kind::Name, entryName(name.text, entry), value[0].at}}, {}, entry.size()});
            append(tokens.subspan(afterName, open - 1 - afterName), copy.tokens);
            copy.leftSide = joinedText(copy.tokens);
            copy.tokens.push_back(tokens[open - 1]);
            append(value, copy.tokens);
            append(tokens.subspan(closerOf(tokens, open) + 1), copy.tokens);
        }
    }

    /// Writes the tokens out with the present values of the indices.
    void append(TokenSpan tokens, Tokens& out, bool areTargets = false) {
        const NestingGuard guard(depth_, capacity::bracketDepth, tokens.empty() ? Position{} : tokens[0].at);
        for (std::size_t i = 0; i < tokens.size(); ++i) {
            const Token& token = tokens[i];
            spend(1, token.at);
            if (const std::optional<IndexSum> sum = indices_.sumAt(tokens, i)) {
                appendSum(*sum, token.at, out);
                i = sum->closer;
            } else if (isEntryAt(tokens, i)) {
                out.push_back(entryAt(tokens, i, areTargets));
                i = closerOf(tokens, i + 1);
            } else if (const auto value = token.kind == Kind::Name ? values_.find(token.text) : values_.end();
                       value != values_.end()) {
                // The brackets keep it apart from a number or a comma beside it.
                const Position end{token.at.line, token.at.column + token.at.length, 0};
                out.insert(out.end(),
                           {{Kind::Open, "(", token.at},
                            {Kind::Number, std::to_string(static_cast<int>(value->second)), token.at},
                            {Kind::Close, ")", end}});
            } else {
                out.push_back(token);
            }
        }
    }

    Token entryAt(TokenSpan tokens, std::size_t at, bool isTarget) {
        const Token& name = tokens[at];
        const Position last = tokens[closerOf(tokens, at + 1)].at;
        const TokenSpan inside = insideOf(tokens, at + 1);
        spend(inside.size(), name.at);
        std::vector<int> entry;
        for (const TokenSpan formula : splitOutside(inside, {Kind::Comma, Kind::Semicolon}))
            entry.push_back(indexValueOf(formula, values_));
        const std::string stem = stemOf(name);
        if (isTarget && std::ranges::min(entry) < 0)
            throw InputError(Text::tr("An index of %1 is negative here.").arg(stem), name.at);
        (isTarget ? defined_ : used_)[stem].insert(entry);
        return {Kind::Name,
                entryName(stem, entry) + name.text.substr(stem.size()),
                {name.at.line, name.at.column, last.column + last.length - name.at.column}};
    }

    void appendSum(const IndexSum& sum, Position at, Tokens& out) {
        if (!sum.bounds && !indices_.ranges.contains(sum.index))
            throw InputError(
                Text::tr("The index %1 has no range. Add a line such as %1 in 1..3.").arg(sum.index), at);
        const IndexRange range = sum.bounds ? rangeOf(*sum.bounds, values_) : indices_.ranges.at(sum.index);
        const NamedNumbers outer = values_;
        out.push_back({Kind::Open, "(", at});
        if (range.last < range.first)
            out.push_back({Kind::Number, "0", at});
        for (int value = range.first; value <= range.last; ++value) {
            if (value > range.first)
                out.push_back({Kind::Plus, "+", at});
            values_[sum.index] = value;
            append(sum.body, out);
        }
        out.push_back({Kind::Close, ")", sum.body.back().at});
        values_ = outer;
    }

    const Indices& indices_;
    const std::set<std::string>& indexedNames_;
    std::map<std::string, std::vector<ListExtent>> extents_;
    NamedNumbers values_; ///< The sizes, and the indices that have a value at present.
    std::vector<Copy> copies_;
    EntriesByName defined_;
    EntriesByName used_;
    std::size_t work_ = 0;
    int depth_ = 0;
};

} // namespace

void IndexExpansion::checkEntries(const Declarations& declarations) const {
    std::set<std::string> known;
    for (const Equation& equation : declarations.equations)
        known.insert(equation.variable);
    for (const Definition& definition : declarations.definitions)
        known.insert(definition.name);
    declarations.visitFormulas([&](const Syntax& part) {
        const auto entry = stemsOfUsedEntries.find(part.name);
        if (entry != stemsOfUsedEntries.end() && !known.contains(part.name))
            throw InputError(Text::tr("This is %1, which %2 does not have. Give the first or last entry a "
                                      "line of its own, or write if(i > 1, …, 0).")
                                 .arg(part.name)
                                 .arg(entry->second),
                             part.at);
    });
}

IndexExpansion expandIndices(const std::vector<Tokens>& statements, const Indices& indices,
                             const std::set<std::string>& indexedNames) {
    IndexExpander expander(statements, indices, indexedNames);
    for (const Tokens& statement : statements)
        expander.add(statement);
    return std::move(expander).finish();
}

} // namespace epiphase
