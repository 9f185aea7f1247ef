#include "core/language/notation/indices/indices.h"

#include "core/base/capacity.h"
#include "core/language/expression/parser.h"

#include <algorithm>
#include <cmath>

namespace epiphase {
namespace {

using Kind = Token::Kind;

bool introducesRange(const Token& token) {
    return token.kind == Kind::Equals || token.text == "in" || token.text == "em";
}

/// Reads "1..n", "1, …, n" or "1, 2, …, n" from the front, and leaves what follows the next separator.
std::optional<IndexBounds> takeBounds(TokenSpan& tokens) {
    const std::size_t dots = findOutside(tokens, {Kind::Dots});
    const std::size_t last = dots + (isAt(tokens, dots + 1, Kind::Comma) ? 2 : 1);
    if (dots == 0 || last >= tokens.size())
        return std::nullopt;
    const std::vector<TokenSpan> listed = splitOutside(tokens.first(dots), {Kind::Comma});
    const std::size_t end = findOutside(tokens, {Kind::Comma, Kind::Semicolon}, last);
    if (listed.empty() || end == last)
        return std::nullopt;
    for (std::size_t k = 1; k < listed.size(); ++k)
        if (indexValueOf(listed[k], {}) != indexValueOf(listed[k - 1], {}) + 1)
            throw InputError(Text::tr("An index goes up in steps of 1."), listed[k].front().at);
    const IndexBounds bounds{listed.front(), tokens.subspan(last, end - last)};
    tokens = tokens.subspan(std::min(end + 1, tokens.size()));
    return bounds;
}

struct IndexDeclaration {
    Tokens names{};
    IndexBounds bounds{};
};

std::optional<IndexDeclaration> indexDeclarationIn(TokenSpan statement) {
    IndexDeclaration declaration;
    std::size_t next = 0;
    for (; isAt(statement, next, Kind::Name) && (next == 0 || statement[next - 1].kind == Kind::Comma);
         next += 2)
        declaration.names.push_back(statement[next]);
    if (next == 0 || next >= statement.size() || !introducesRange(statement[next - 1]))
        return std::nullopt;
    TokenSpan rest = statement.subspan(next);
    // A set has braces, which LaTeX has turned into round brackets.
    if (rest[0].kind == Kind::Open && rest[0].text != "[" && closerOf(rest, 0) + 1 == rest.size())
        rest = insideOf(rest, 0);
    const std::optional<IndexBounds> bounds = takeBounds(rest);
    if (!bounds || !rest.empty())
        return std::nullopt;
    declaration.bounds = *bounds;
    return declaration;
}

class IndexFinder {
public:
    explicit IndexFinder(const std::vector<Tokens>& statements) : statements_(statements) {
        for (const Tokens& statement : statements) {
            const TokenSpan tokens = bodyOf(statement);
            if (isAt(tokens, 0, Kind::Name) && isAt(tokens, 1, Kind::Equals))
                definitions_.emplace(tokens[0].text, &statement);
            indices_.sumIsFunction =
                indices_.sumIsFunction ||
                (indices_.isSumAt(tokens, 0) && findOutside(tokens, {Kind::Equals}) < tokens.size());
        }
        for (const char* name : {"sum", "soma"})
            indices_.sumIsFunction = indices_.sumIsFunction || definitions_.contains(name);
    }

    Indices find() {
        std::vector<IndexBounds> boundsOfSums;
        for (const Tokens& statement : statements_) {
            if (const auto declaration = indexDeclarationIn(bodyOf(statement))) {
                declare(*declaration);
                taken.insert(&statement);
            }
            for (std::size_t i = 0; i < statement.size(); ++i) {
                const auto sum = indices_.sumAt(statement, i);
                if (!sum)
                    continue;
                indices_.names.insert(sum->index);
                if (sum->bounds)
                    boundsOfSums.push_back(*sum->bounds);
            }
        }
        for (const IndexBounds& bounds : boundsOfSums) {
            findSizesIn(bounds.first);
            findSizesIn(bounds.last);
        }
        return std::move(indices_);
    }

    std::set<const Tokens*> taken;

private:
    void declare(const IndexDeclaration& declaration) {
        findSizesIn(declaration.bounds.first);
        findSizesIn(declaration.bounds.last);
        const IndexRange range = rangeOf(declaration.bounds, indices_.sizes);
        if (range.last < range.first || range.first < 0)
            throw InputError(
                Text::tr("An index goes from a number that is not negative up to a larger one, as in 1..3."),
                declaration.bounds.first.front().at);
        std::vector<Text> symbols;
        for (const Token& name : declaration.names) {
            if (name.text == "t" || name.text == "pi")
                throw InputError(Text::tr("The name %1 is reserved. Choose another.").arg(name.text),
                                 name.at);
            // A paper repeats the range beside each equation.
            const IndexRange known = indices_.ranges.emplace(name.text, range).first->second;
            if (known.first != range.first || known.last != range.last)
                throw InputError(
                    Text::tr("%1 has two ranges. Use another letter for one of them.").arg(name.text),
                    name.at);
            indices_.names.insert(name.text);
            if (shown_.insert(name.text).second)
                symbols.push_back(Text::symbol(name.text));
        }
        if (!symbols.empty())
            indices_.shownRanges.push_back(Text::pattern("%1 = %2, …, %3")
                                               .arg(Text::join(symbols, ", "))
                                               .arg(range.first)
                                               .arg(range.last));
    }

    void findSizesIn(TokenSpan formula) {
        const NestingGuard guard(depth_, capacity::bracketDepth, formula.front().at);
        for (const Token& token : formula) {
            if (token.kind != Kind::Name || indices_.names.contains(token.text) ||
                indices_.sizes.contains(token.text) || functionNamed(token.text))
                continue;
            const auto definition = definitions_.find(token.text);
            if (definition == definitions_.end() || definition->second->size() < 4)
                throw InputError(
                    Text::tr("The range needs the value of %1. Add a line such as %1 = 3.").arg(token.text),
                    token.at);
            const TokenSpan value = bodyOf(*definition->second).subspan(2);
            findSizesIn(value);
            indices_.sizes[token.text] = indexValueOf(value, indices_.sizes);
            taken.insert(definition->second);
        }
    }

    const std::vector<Tokens>& statements_;
    std::map<std::string, const Tokens*> definitions_;
    Indices indices_;
    std::set<std::string> shown_;
    int depth_ = 0;
};

} // namespace

bool Indices::isSumAt(TokenSpan tokens, std::size_t at) const {
    return !sumIsFunction && isAt(tokens, at + 1, Kind::Open) &&
           (tokens[at].text == "sum" || tokens[at].text == "soma");
}

std::optional<IndexSum> Indices::sumAt(TokenSpan tokens, std::size_t at) const {
    if (!isSumAt(tokens, at) || !isAt(tokens, at + 2, Kind::Name) ||
        closerOf(tokens, at + 1) == tokens.size())
        return std::nullopt;
    const TokenSpan inside = insideOf(tokens, at + 1);
    if (inside.size() < 3)
        return std::nullopt;
    IndexSum sum{inside[0].text, std::nullopt, inside.subspan(2), closerOf(tokens, at + 1)};
    const bool separates = inside[1].kind == Kind::Comma || inside[1].kind == Kind::Semicolon;
    if (!separates && !introducesRange(inside[1]))
        return std::nullopt;
    sum.bounds = takeBounds(sum.body);
    if (sum.body.empty() || (!separates && !sum.bounds))
        throw InputError(
            Text::tr("Write a sum as sum(j, x[j]), or with its own range as sum(j in 1..3, x[j])."),
            tokens[at].at);
    return sum;
}

Indices takeIndices(std::vector<Tokens>& statements) {
    IndexFinder finder(statements);
    Indices indices = finder.find();
    std::vector<Tokens> kept;
    for (Tokens& statement : statements) {
        if (finder.taken.contains(&statement))
            continue;
        const Token& head = statement.front();
        if (const std::string name = head.text.substr(0, head.text.find('\''));
            indices.ranges.contains(name) || indices.sizes.contains(name))
            throw InputError(
                Text::tr("%1 is an index or the end of a range, so it cannot have another meaning.")
                    .arg(name),
                head.at);
        kept.push_back(std::move(statement));
    }
    statements = std::move(kept);
    return indices;
}

int indexValueOf(TokenSpan formula, const NamedNumbers& values) {
    const Tokens tokens = statementOf(formula);
    const Vocabulary vocabulary;
    Parser parser(tokens, vocabulary);
    const Syntax syntax = parser.sum();
    parser.expectEnd();
    const double value = valueOf(syntax, values);
    if (value != std::round(value))
        throw InputError(
            Text::tr(
                "An index must be a whole number. It can use other indices, and the names in their ranges."),
            syntax.at);
    if (std::abs(value) > capacity::largestIndex)
        throw InputError(Text::tr("An index can be at most %1.").arg(capacity::largestIndex), syntax.at);
    return static_cast<int>(value);
}

IndexRange rangeOf(const IndexBounds& bounds, const NamedNumbers& values) {
    return {indexValueOf(bounds.first, values), indexValueOf(bounds.last, values)};
}

void refuseLargeExpansion(Position at) {
    throw InputError(Text::tr("With its indices written out, the model has more than %1 names and signs.")
                         .arg(static_cast<int>(capacity::expandedTokens)),
                     at);
}

} // namespace epiphase
