#include "core/language/notation/event_reader.h"

#include "core/language/notation/keywords.h"
#include <algorithm>

namespace epiphase {
namespace {

using Kind = Token::Kind;

void readTrigger(Parser& parser, EventDeclaration& event) {
    const std::optional<Trigger> trigger = triggerNamed(parser.peek().text, parser.peek(1).text);
    parser.take();
    if (trigger == Trigger::When) {
        std::vector<Inequality> conditions;
        const Syntax subject = parser.sum();
        if (parser.peek().isComparison())
            parser.comparisons({subject}, conditions);
        if (conditions.size() != 1)
            throw InputError(Text::tr("After “when” write one comparison, such as I > 100."), subject.at);
        event.condition = conditions.front();
        return;
    }
    if (trigger == Trigger::Every)
        event.period = parser.sum();
    if (trigger == Trigger::Every && !parser.accept(Kind::Semicolon))
        return;
    if (parser.peek().text == "t" && parser.peek(1).kind == Kind::Equals) {
        parser.take();
        parser.take();
    }
    event.first = parser.sum();
}

} // namespace

bool isEvent(const std::vector<Token>& line) {
    const auto colon = std::ranges::find(line, Kind::Colon, &Token::kind);
    return colon != line.end() && triggerNamed(line[0].text, line[1].text) &&
           std::ranges::find(line.begin(), colon, Kind::Semicolon, &Token::kind) == colon;
}

EventDeclaration readEvent(std::vector<Token> line, const Vocabulary& vocabulary) {
    // Turn "from" into a separator, or it would be parsed as a factor of the period.
    const auto colon = std::ranges::find(line, Kind::Colon, &Token::kind);
    if (const auto from = std::ranges::find(line.begin(), colon, "from", &Token::text); from != colon)
        from->kind = Kind::Semicolon;
    Parser parser(line, vocabulary);
    EventDeclaration event{.at = line.front().at};
    readTrigger(parser, event);
    parser.expect(Kind::Colon, Text::literal(":"));
    do {
        const Token& target = parser.expect(Kind::Name, Text::tr("a change such as S = 0.8 S"));
        parser.expect(Kind::Equals, Text::literal("="));
        event.assignments.push_back({Syntax::named(target.text, target.at), parser.sum()});
    } while (parser.acceptSeparator() && parser.peek().kind != Kind::End);
    parser.expectEnd();
    return event;
}

} // namespace epiphase
