#include "core/language/notation/xppaut/global.h"

#include "core/base/numbers.h"
#include "core/base/unicode.h"
#include <algorithm>

namespace epiphase {
namespace {

[[noreturn]] void refuseForm(const XppautLine& line) {
    throw InputError(Text::tr("Write “global” with a sign, a condition and its changes, as in: %1")
                         .arg(std::string("global 1 x-1 {x=0}")),
                     line.whole());
}

/// With the sign 0, XPPAUT triggers only where the condition is exactly zero, which is reliable only for a
/// condition on time.
Syntax timeOf(const XppautLine& line, const Syntax& condition) {
    const auto isTime = [](const Syntax& formula) {
        return formula.kind == Syntax::Kind::Name && formula.name == "t";
    };
    if (isTime(condition))
        return Syntax::number(0, condition.at);
    if (condition.op == Op::Subtract && isTime(condition.operands.front()))
        return condition.operands.back();
    throw InputError(Text::tr("“global 0” is read only for a time, such as t-30. Give it the sign 1 or -1."),
                     line.whole());
}

} // namespace

EventDeclaration readGlobal(const XppautLine& line, const XppautNames& names, int& budget) {
    const std::string& text = line.text;
    const auto signStart = text.find_first_not_of(" \t", text.find_first_of(" \t"));
    const auto signEnd = text.find_first_of(" \t{", signStart);
    const auto open = text.rfind('{');
    const auto close = text.rfind('}');
    if (open == std::string::npos || close == std::string::npos || close < open || signEnd >= open)
        refuseForm(line);
    const auto sign =
        parseNumber(text.substr(signStart, signEnd - signStart).substr(text[signStart] == '+' ? 1 : 0));
    if (!sign)
        refuseForm(line);
    const auto formulaIn = [&](std::size_t from, std::size_t to) {
        XppautLine part{text.substr(0, to), line.number};
        std::ranges::replace_if(
            part.text, [](char c) { return c == '{' || c == '}'; }, ' ');
        return parseXppautFormula(part, from, names, {}, budget);
    };

    EventDeclaration event{.inSequence = true, .at = line.whole()};
    const Syntax condition = formulaIn(signEnd, open);
    const Syntax zero = Syntax::number(0);
    if (*sign == 0)
        event.first = timeOf(line, condition);
    else
        event.condition = *sign > 0 ? Inequality{zero, condition, false, true} : Inequality{condition, zero};
    for (std::size_t from = open + 1, end = 0; from < close; from = end + 1) {
        end = std::min(text.find(';', from), close);
        const auto equals = std::min(text.find('=', from), end);
        const std::string target = lowerCase(trimmed(text.substr(from, equals - from)));
        if (target == "arret")
            line.refuse(Text::literal("“arret”"));
        // "out_put" only makes XPPAUT write a row of output.
        if (target.empty() || target == "out_put")
            continue;
        if (equals == end)
            refuseForm(line);
        const Syntax name = formulaIn(from, equals);
        if (name.kind != Syntax::Kind::Name)
            refuseForm(line);
        event.assignments.push_back({name, formulaIn(equals + 1, end)});
    }
    return event;
}

} // namespace epiphase
