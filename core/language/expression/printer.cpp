#include "core/language/expression/printer.h"

#include "core/base/markup.h"
#include "core/base/names.h"
#include "core/base/numbers.h"
#include <algorithm>
#include <utility>

namespace epiphase {
namespace {

enum class Precedence { Or, And, Not, Comparison, Sum, Product, Negation, Power, Atom };

Precedence precedenceOf(Logic logic) {
    switch (logic) {
    case Logic::Or: return Precedence::Or;
    case Logic::And: return Precedence::And;
    case Logic::Not: return Precedence::Not;
    case Logic::If: return Precedence::Atom;
    default: return Precedence::Comparison;
    }
}

Precedence precedenceOf(const Syntax& node) {
    if (node.kind == Syntax::Kind::Logic)
        return precedenceOf(node.logic);
    if (node.kind != Syntax::Kind::Operation)
        return node.kind == Syntax::Kind::Number && node.value < 0 ? Precedence::Negation : Precedence::Atom;
    switch (node.op) {
    case Op::Less:
    case Op::LessEqual:
    case Op::Equal: return Precedence::Comparison;
    case Op::Add:
    case Op::Subtract: return Precedence::Sum;
    case Op::Multiply:
    case Op::Gate:
    case Op::Divide: return Precedence::Product;
    case Op::Negate: return Precedence::Negation;
    case Op::Power: return Precedence::Power;
    default: return Precedence::Atom;
    }
}

bool startsWithNumber(const Syntax& node) {
    if (precedenceOf(node) == Precedence::Power)
        return startsWithNumber(node.operands[0]);
    return node.kind == Syntax::Kind::Number;
}

/// Whether that end of the formula is a name of several letters, which would merge with a neighbouring
/// factor.
bool hasLongName(const Syntax& node, bool atEnd) {
    if (node.kind == Syntax::Kind::Name) {
        const std::string base = node.name.substr(0, node.name.find_first_of("_'0123456789"));
        return base.size() > 1 && !isGreekName(base);
    }
    const bool runsOn =
        precedenceOf(node) == Precedence::Product || (precedenceOf(node) == Precedence::Power && !atEnd);
    return runsOn && hasLongName(atEnd ? node.operands.back() : node.operands.front(), atEnd);
}

bool needsDot(const Syntax& left, const Syntax& right) {
    const bool bracketBetween =
        precedenceOf(left) == Precedence::Sum || precedenceOf(right) == Precedence::Sum;
    return startsWithNumber(right) ||
           (!bracketBetween && (hasLongName(left, true) || hasLongName(right, false)));
}

/// 2 beside ½ would be read as two and a half.
bool looksMixed(const Syntax& left, const Syntax& right) {
    return left.kind == Syntax::Kind::Number && right.op == Op::Divide && !right.hasNames();
}

bool isRoot(const Syntax& node) {
    return node.operands.size() == 1 && (node.op == Op::Sqrt || node.name == "sqrt");
}

/// Whether it holds a fraction, other than in an exponent.
bool isTall(const Syntax& node) {
    if (node.op == Op::Power)
        return isTall(node.operands.front());
    return node.op == Op::Divide || std::ranges::any_of(node.operands, isTall);
}

/// The negation with which a product begins, or null.
const Syntax* leadingMinus(const Syntax& node) {
    if (precedenceOf(node) == Precedence::Product)
        return leadingMinus(node.operands.front());
    return node.op == Op::Negate ? &node : nullptr;
}

enum class Style { Plain, InLine, Display };

/// Appends the pieces of a formula to one flat list, so that the cost is linear in its length.
class Printer {
public:
    explicit Printer(Style style)
        : asTextbook_(style != Style::Plain), buildsUp_(style == Style::Display), drawsRoots_(buildsUp_) {}

    Text textOf(const Syntax& formula) && {
        write(formula, Precedence::Comparison);
        return Text::join(std::move(pieces_), "");
    }

private:
    void sign(const char* plain, const char* textbook) {
        pieces_.push_back(Text::pattern(asTextbook_ ? textbook : plain));
    }

    void write(const Syntax& node, Precedence least) {
        if (&node == writtenMinus_)
            return write(node.operands.front(), least);
        // A built-up fraction needs no brackets to be a factor.
        const bool standsAlone =
            buildsUp_ && node.op == Op::Divide && least < Precedence::Atom && !leadingMinus(node);
        if (precedenceOf(node) < least && !standsAlone)
            inBrackets(node, [&] { write(node, Precedence::Or); });
        else if (node.kind == Syntax::Kind::Number)
            pieces_.push_back(asTextbook_ ? Text::number(node.value, 10)
                                          : Text::literal(exactNumber(node.value)));
        else if (node.kind == Syntax::Kind::Name)
            pieces_.push_back(Text::symbol(node.name));
        else if (drawsRoots_ && isRoot(node))
            writeRoot(node.operands.front());
        else if (buildsUp_ && node.op == Op::Divide)
            writeFraction(node.operands.front(), node.operands.back());
        else if (node.op == Op::Delay)
            writeDelayed(node.operands.front(), node.operands.back());
        else if (precedenceOf(node) == Precedence::Atom)
            writeCall(node);
        else if (node.kind == Syntax::Kind::Logic)
            writeCondition(node);
        else
            writeOperator(node);
    }

    template <typename Write>
    void inBrackets(const Syntax& content, const Write& writeContent) {
        const bool grows = buildsUp_ && isTall(content);
        sign("(", grows ? markupSigns::brackets : "(");
        writeContent();
        sign(")", grows ? markupSigns::end : ")");
    }

    /// Fractions within an exponent or another fraction stay on the line, where they keep their size.
    void writeFlat(const Syntax& node, Precedence least) {
        const bool before = std::exchange(buildsUp_, false);
        write(node, least);
        buildsUp_ = before;
    }

    void writeRoot(const Syntax& radicand) {
        sign("", markupSigns::root);
        write(radicand, Precedence::Comparison);
        sign("", markupSigns::end);
    }

    void writeFraction(const Syntax& top, const Syntax& bottom) {
        if (const Syntax* minus = leadingMinus(top)) {
            sign("", "−");
            writtenMinus_ = minus;
        }
        sign("", markupSigns::fraction);
        writeFlat(top, Precedence::Comparison);
        sign("", markupSigns::bar);
        writeFlat(bottom, Precedence::Comparison);
        sign("", markupSigns::end);
    }

    void writeDelayed(const Syntax& name, const Syntax& time) {
        write(name, Precedence::Atom);
        inBrackets(time, [&] { write(time, Precedence::Or); });
    }

    void writeCall(const Syntax& node) {
        if (node.kind == Syntax::Kind::Call)
            pieces_.push_back(Text::symbol(node.name));
        else if (node.kind == Syntax::Kind::Logic)
            pieces_.push_back(Text::literal(logicSpellings.of(node.logic)));
        else
            pieces_.push_back(Text::literal(std::string(functionName(node.op))));
        inBrackets(node, [&] {
            for (const Syntax& argument : node.operands) {
                if (&argument != node.operands.data())
                    sign(", ", ", ");
                write(argument, Precedence::Or);
            }
        });
    }

    void writeCondition(const Syntax& node) {
        constexpr Spellings<Logic, 10> inPrint{{"<", "≤", ">", "≥", "=", "≠", "and", "or", "not", "if"}};
        const std::string word = (asTextbook_ ? inPrint : logicSpellings).of(node.logic);
        if (node.logic != Logic::Not)
            write(node.operands.front(), precedenceOf(node));
        pieces_.push_back(Text::literal((node.logic == Logic::Not ? "" : " ") + word + " "));
        write(node.operands.back(), precedenceOf(node));
    }

    void writeOperator(const Syntax& node) {
        const Syntax& left = node.operands.front();
        const Syntax& right = node.operands.back();
        const auto infix = [&](Precedence before, const char* plain, const char* textbook, Precedence after) {
            write(left, before);
            sign(plain, textbook);
            write(right, after);
        };
        switch (node.op) {
        case Op::Negate:
            sign("-", "−");
            return write(left, drawsRoots_ && !leadingMinus(left) ? Precedence::Product : Precedence::Power);
        case Op::Add: return infix(Precedence::Sum, " + ", " +\u00a0", Precedence::Product);
        case Op::Subtract: return infix(Precedence::Sum, " - ", " −\u00a0", Precedence::Product);
        case Op::Divide:
            return infix(left.op == Op::Divide ? Precedence::Power : Precedence::Product, "/", "/",
                         Precedence::Power);
        case Op::Less: return infix(Precedence::Sum, " < ", " < ", Precedence::Sum);
        case Op::LessEqual: return infix(Precedence::Sum, " <= ", " ≤ ", Precedence::Sum);
        case Op::Equal: return infix(Precedence::Sum, " == ", " = ", Precedence::Sum);
        case Op::Power:
            write(left, Precedence::Atom);
            sign("^", "$^{$");
            writeFlat(right, asTextbook_ ? Precedence::Comparison : Precedence::Atom);
            return sign("", "$}$");
        default:
            return infix(left.op == Op::Divide && asTextbook_ ? Precedence::Power : Precedence::Product, "*",
                         needsDot(left, right) || (buildsUp_ && looksMixed(left, right)) ? "·" : "\u200a",
                         Precedence::Power);
        }
    }

    bool asTextbook_;
    bool buildsUp_;
    bool drawsRoots_;
    const Syntax* writtenMinus_ = nullptr; ///< The negation already written before the fraction bar.
    std::vector<Text> pieces_;
};

} // namespace

std::string print(const Syntax& formula) {
    return Printer(Style::Plain).textOf(formula).render();
}

Text typeset(const Syntax& formula) {
    return Printer(Style::InLine).textOf(formula);
}

Text typeset(const Inequality& inequality) {
    const auto& [lesser, greater, strict, greaterFirst] = inequality;
    if (greaterFirst)
        return Text::pattern(strict ? "%1 > %2" : "%1 ≥ %2").arg(typeset(greater)).arg(typeset(lesser));
    return Text::pattern(strict ? "%1 < %2" : "%1 ≤ %2").arg(typeset(lesser)).arg(typeset(greater));
}

Text display(const Syntax& formula) {
    return Text::either(typeset(formula), Printer(Style::Display).textOf(formula));
}

} // namespace epiphase
