#include "core/language/notation/indices/whole_names.h"

#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/language/notation/indices/indexed_names.h"
#include "core/language/notation/keywords.h"

namespace epiphase {
namespace {

using Kind = Token::Kind;

/// The positions between which the statement only lists names.
std::pair<std::size_t, std::size_t> listOfNamesIn(TokenSpan statement) {
    if (isAt(statement, 1, Kind::Colon) && keywordNamed(statement[0].text) == Keyword::Infected)
        return {2, statement.size()};
    std::size_t end = 1;
    while (isAt(statement, end, Kind::Comma) && isAt(statement, end + 1, Kind::Name))
        end += 2;
    const bool isCondition =
        end < statement.size() && (statement[end].isComparison() || statement[end].text == "in");
    return {0, isCondition ? end : 0};
}

void appendEntries(const Token& name, const std::set<std::vector<int>>& entries, const Token& separator,
                   Tokens& out) {
    for (const std::vector<int>& entry : entries) {
        if (entry != *entries.begin())
            out.push_back(separator);
        out.push_back({Kind::Name, entryName(name.text, entry), name.at});
    }
}

Tokens withWholeNamesExpanded(const Tokens& statement, const Indices& indices, const EntriesByName& entries) {
    const auto [first, last] = listOfNamesIn(bodyOf(statement));
    // A function's arguments hide other names.
    std::set<std::string> arguments;
    for (std::size_t i = 2; isAt(statement, 1, Kind::Open) && i < endOfTargets(bodyOf(statement)); ++i)
        arguments.insert(statement[i].text);
    Tokens result;
    for (std::size_t i = 0; i < statement.size(); ++i) {
        const Token& token = statement[i];
        const auto whole = token.kind == Kind::Name && !arguments.contains(token.text)
                               ? entries.find(stemOf(token))
                               : entries.end();
        if (whole == entries.end()) {
            result.push_back(token);
        } else if (i >= first && i < last) {
            appendEntries(token, whole->second, {Kind::Comma, ",", token.at}, result);
        } else if (i >= 2 && indices.isSumAt(statement, i - 2) && statement[i + 1].kind == Kind::Close) {
            result.erase(result.end() - 2);
            appendEntries(token, whole->second, {Kind::Plus, "+", token.at}, result);
        } else {
            throw InputError(Text::tr("%1 needs an index here, as in %1[i]. For the total write sum(%1).")
                                 .arg(whole->first),
                             token.at);
        }
        if (result.size() > capacity::expandedTokens)
            refuseLargeExpansion(token.at);
    }
    return result;
}

} // namespace

void expandWholeNames(std::vector<Tokens>& statements, const Indices& indices, EntriesByName entries) {
    // The name may also have a meaning of its own, as in N = sum(i, N[i]).
    for (const Tokens& statement : statements)
        if (isAt(statement, 1, Kind::Equals))
            entries.erase(stemOf(statement[0]));
    std::size_t total = 0;
    for (Tokens& statement : statements) {
        statement = withWholeNamesExpanded(statement, indices, entries);
        total += statement.size();
        if (total > capacity::expandedTokens)
            refuseLargeExpansion(statement[0].at);
    }
}

} // namespace epiphase
