#include "core/language/notation/indices/indexed_names.h"

#include "core/language/expression/operation.h"

#include <algorithm>

namespace epiphase {
namespace {

using Kind = Token::Kind;

bool isSubscriptAt(TokenSpan tokens, std::size_t name) {
    return tokens[name].kind == Kind::Name && isAt(tokens, name + 1, Kind::Open) &&
           tokens[name].touches(tokens[name + 1]) && tokens[name + 1].text != "(" &&
           tokens[name + 1].text != "{" && closerOf(tokens, name + 1) < tokens.size();
}

/// Rewrites S_i as S_{i}, and C_ij as C_{i,j}.
Tokens withSubscriptsApart(const Tokens& statement, const Indices& indices) {
    Tokens result;
    for (const Token& token : statement) {
        const std::string name = token.kind == Kind::Name ? stemOf(token) : "";
        const std::size_t underscore = name.rfind('_');
        const std::string subscript =
            underscore == std::string::npos || underscore == 0 ? "" : name.substr(underscore + 1);
        std::vector<std::string> parts{subscript};
        if (!indices.names.contains(subscript)) {
            parts.clear();
            for (const char letter : subscript)
                parts.emplace_back(1, letter);
        }
        if (parts.empty() || parts.size() > 2 || !std::ranges::all_of(parts, [&](const std::string& part) {
                return indices.names.contains(part);
            })) {
            result.push_back(token);
            continue;
        }
        const Position end{token.at.line, token.at.column + token.at.length, 0};
        result.push_back({Kind::Name, name.substr(0, underscore) + token.text.substr(name.size()), token.at});
        for (const std::string& part : parts) {
            const bool isFirst = &part == parts.data();
            result.push_back(
                {isFirst ? Kind::Open : Kind::Comma, isFirst ? std::string(subscriptBrace) : ",", end});
            result.push_back({Kind::Name, part, token.at});
        }
        result.push_back({Kind::Close, "}", end});
    }
    return result;
}

/// Moves the sign of a derivative from after the indices to the name.
Tokens withPrimesOnNames(const Tokens& statement) {
    Tokens result;
    for (std::size_t i = 0; i < statement.size();) {
        const std::size_t name = result.size();
        const bool hasSubscript = isSubscriptAt(statement, i);
        for (const std::size_t last = hasSubscript ? closerOf(statement, i + 1) : i; i <= last; ++i)
            result.push_back(statement[i]);
        if (!hasSubscript)
            continue;
        std::string& text = result[name].text;
        const std::string before = text;
        for (; statement[i].kind == Kind::Prime; ++i) {
            text += '\'';
            result.back().at.length += statement[i].at.length;
        }
        if (name == 0 && text.size() > 1 && text.starts_with('d') && statement[i].kind == Kind::Divide &&
            statement[i + 1].text == "dt") {
            text = text.substr(1) + '\'';
            i += 2;
        }
        if (text != before)
            result[name + 1].text = indexBracket;
    }
    return result;
}

class IndexedNameFinder {
public:
    IndexedNameFinder(const std::vector<Tokens>& statements, const Indices& indices) : indices_(indices) {
        for (const Tokens& statement : statements)
            addTargets(bodyOf(statement));
        const bool usesIndices = !indices.names.empty() || !indexed_.empty();
        for (const Tokens& statement : statements)
            addIfList(bodyOf(statement), usesIndices);
        for (const Tokens& statement : statements)
            if (isAt(statement, 1, Kind::Equals) && !indexed_.contains(stemOf(statement[0])))
                scalars_.insert(stemOf(statement[0]));
        for (const Tokens& statement : statements)
            addUses(statement);
    }

    [[nodiscard]] const std::set<std::string>& indexed() const { return indexed_; }
    std::vector<Diagnostic> notices;

private:
    [[nodiscard]] bool isIndexFormula(TokenSpan inside) const {
        return !inside.empty() && std::ranges::all_of(inside, [&](const Token& token) {
            return token.kind != Kind::Name || indices_.names.contains(token.text) ||
                   indices_.sizes.contains(token.text) || functionNamed(token.text);
        });
    }

    [[nodiscard]] bool holdsIndex(TokenSpan inside) const {
        return isIndexFormula(inside) && std::ranges::any_of(inside, [&](const Token& token) {
                   return indices_.names.contains(token.text);
               });
    }

    /// Without an index in it, x[0] = 1 is an initial value.
    void addTargets(TokenSpan statement) {
        const std::size_t end = endOfTargets(statement);
        for (std::size_t i = 0; i < end; ++i) {
            if (!isSubscriptAt(statement, i) || !isIndexFormula(insideOf(statement, i + 1)))
                continue;
            const bool isInFlow = statement[end].kind == Kind::Colon;
            const bool isVariable = isInFlow || isEntryAt(statement, i) ||
                                    isAt(statement, closerOf(statement, i + 1) + 1, Kind::Open);
            if ((i == 0 || isInFlow) && (isVariable || holdsIndex(insideOf(statement, i + 1))))
                indexed_.insert(stemOf(statement[i]));
        }
    }

    /// Unless the text has indices, [1,5] is a number with a decimal comma.
    void addIfList(TokenSpan statement, bool usesIndices) {
        const std::optional<std::size_t> open = bracketedValueOf(statement);
        if (!open)
            return;
        const TokenSpan inside = insideOf(statement, *open);
        const std::size_t separator = findOutside(inside, {Kind::Comma, Kind::Semicolon});
        const bool couldBeDecimal =
            separator + 1 < inside.size() && inside[separator].kind == Kind::Comma &&
            inside[separator].touches(inside[separator + 1]) && inside[separator + 1].kind == Kind::Number &&
            findOutside(inside, {Kind::Comma, Kind::Semicolon}, separator + 1) == inside.size();
        const bool hasSpacedNumbers = isAt(inside, 0, Kind::Number) && isAt(inside, 1, Kind::Number);
        if (hasSpacedNumbers || (separator < inside.size() && (usesIndices || !couldBeDecimal)))
            indexed_.insert(statement[0].text);
        // A list of one value, or of one row.
        else if (usesIndices && isAt(statement, 1, Kind::Equals))
            bracketed_.insert(statement[0].text);
    }

    void addUses(TokenSpan statement) {
        for (std::size_t i = 0; i < statement.size(); ++i) {
            if (!isSubscriptAt(statement, i))
                continue;
            const TokenSpan inside = insideOf(statement, i + 1);
            const std::string stem = stemOf(statement[i]);
            const bool isScalar =
                scalars_.contains(stem) && !bracketed_.contains(stem) && statement[i + 1].text == "[";
            const bool setsEntry = i == 0 && !indexed_.empty() && isIndexFormula(inside) && !isScalar &&
                                   joinedText(inside) != "0";
            if ((holdsIndex(inside) && !isScalar) || setsEntry)
                indexed_.insert(stem);
            else if (holdsIndex(inside) && !indexed_.contains(stem) && inside.size() == 1)
                notices.push_back({Text::tr("%1 has no index, so %1[%2] is the product of %1 and %2.")
                                       .arg(stem)
                                       .arg(inside[0].text),
                                   statement[i].at});
        }
    }

    const Indices& indices_;
    std::set<std::string> indexed_;
    std::set<std::string> scalars_;
    std::set<std::string> bracketed_;
};

} // namespace

std::set<std::string> markIndexedNames(std::vector<Tokens>& statements, const Indices& indices,
                                       std::vector<Diagnostic>& notices) {
    for (Tokens& statement : statements)
        statement = withPrimesOnNames(withSubscriptsApart(statement, indices));
    const IndexedNameFinder finder(statements, indices);
    notices.insert(notices.end(), finder.notices.begin(), finder.notices.end());
    for (Tokens& statement : statements)
        for (std::size_t i = 0; i < statement.size(); ++i)
            if (isSubscriptAt(statement, i) && finder.indexed().contains(stemOf(statement[i])))
                statement[i + 1].text = indexBracket;
    return finder.indexed();
}

bool isEntryAt(TokenSpan tokens, std::size_t at) {
    return at + 1 < tokens.size() && tokens[at + 1].text == indexBracket;
}

std::string stemOf(const Token& name) {
    return name.text.substr(0, name.text.find('\''));
}

std::optional<std::size_t> bracketedValueOf(TokenSpan statement) {
    const std::size_t open = findOutside(statement, {Kind::Equals, Kind::Colon, Kind::Arrow}) + 1;
    if (open >= statement.size() || statement[open - 1].kind != Kind::Equals || statement[open].text != "[" ||
        statement[0].kind != Kind::Name || statement[0].text.ends_with('\''))
        return std::nullopt;
    const std::size_t after = closerOf(statement, open) + 1;
    return after == statement.size() || (after < statement.size() && statement[after].text == "in")
               ? std::optional(open)
               : std::nullopt;
}

std::size_t endOfTargets(TokenSpan statement) {
    const std::size_t end = findOutside(statement, {Kind::Equals, Kind::Colon});
    const bool isFlow = findOutside(statement, {Kind::Arrow}) < end;
    return isAt(statement, end, isFlow ? Kind::Colon : Kind::Equals) ? end : 0;
}

} // namespace epiphase
