// The part of Parser that reads if(condition, a, b).
#include "core/base/capacity.h"
#include "core/language/expression/parser.h"

#include <utility>

namespace epiphase {

bool Parser::isWord(Logic word, int ahead) const {
    return peek(ahead).kind == Token::Kind::Name && vocabulary_.logicWord(peek(ahead).text) == word;
}

/// Whether the bracket that opens here holds a comparison, other than in an if(…) within it.
bool Parser::atBracketedCondition() const {
    std::vector<bool> isConditional;
    for (int ahead = 0; peek(ahead).kind != Token::Kind::End; ++ahead) {
        const Token& token = peek(ahead);
        if (token.kind == Token::Kind::Open)
            isConditional.push_back(ahead > 0 && (isConditional.back() || isWord(Logic::If, ahead - 1)));
        else if (token.kind == Token::Kind::Close && !isConditional.empty())
            isConditional.pop_back();
        if (isConditional.empty())
            return false;
        const bool compares =
            token.isComparison() || token.kind == Token::Kind::Equals || token.kind == Token::Kind::NotEqual;
        if (compares && !isConditional.back())
            return true;
    }
    return false;
}

std::optional<Logic> Parser::acceptComparison() {
    using enum Token::Kind;
    static const std::map<Token::Kind, Logic> comparisons{
        {Less, Logic::Less},       {LessEqual, Logic::LessEqual},
        {Greater, Logic::Greater}, {GreaterEqual, Logic::GreaterEqual},
        {Equals, Logic::Equal},    {NotEqual, Logic::NotEqual}};
    const auto found = comparisons.find(peek().kind);
    if (found == comparisons.end())
        return std::nullopt;
    // Programmers write ==.
    if (take().kind == Equals)
        accept(Equals);
    return found->second;
}

Syntax Parser::simpleCondition() {
    const NestingGuard guard(depth_, capacity::bracketDepth, peek().at);
    if (isWord(Logic::Not)) {
        const Position at = take().at;
        return Syntax::logical(Logic::Not, {simpleCondition()}, at);
    }
    if (atBracketedCondition()) {
        take();
        Syntax inner = condition();
        expect(Token::Kind::Close, Text::tr("a closing bracket"));
        return inner;
    }
    // 30 < t < 60 is two comparisons.
    std::optional<Syntax> chain;
    Syntax left = sum();
    while (const std::optional<Logic> comparison = acceptComparison()) {
        const Syntax right = sum();
        Syntax link = Syntax::logical(*comparison, {left, right}, left.at);
        chain = chain ? Syntax::logical(Logic::And, {*chain, link}, chain->at) : link;
        left = right;
    }
    if (!chain)
        throw InputError(Text::tr("A condition needs a comparison, such as t < 30."), left.at);
    return *chain;
}

Syntax Parser::condition(Logic connective) {
    const auto operand = [&] { return connective == Logic::Or ? condition(Logic::And) : simpleCondition(); };
    Syntax result = operand();
    while (isWord(connective)) {
        const Position at = take().at;
        result = Syntax::logical(connective, {result, operand()}, at);
    }
    return result;
}

Syntax Parser::conditional(const Token& name) {
    take();
    const bool wasInCondition = std::exchange(inCondition_, true);
    std::vector<Syntax> operands{condition()};
    inCondition_ = false;
    while (acceptSeparator())
        operands.push_back(sum());
    inCondition_ = wasInCondition;
    expect(Token::Kind::Close, Text::tr("a closing bracket"));
    if (operands.size() != 3)
        throw InputError(Text::tr("Write a condition and two values, as in if(t < 30, 0.4, 0.1)."), name.at);
    if (vocabulary_.decidesConditions && !operands[0].hasNames())
        return operands[constantValue(operands[0]) != 0 ? 1 : 2];
    return Syntax::logical(Logic::If, std::move(operands), name.at);
}

} // namespace epiphase
