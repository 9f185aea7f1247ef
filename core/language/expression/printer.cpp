#include "core/language/expression/printer.h"

#include "core/base/markup.h"
#include "core/base/names.h"
#include "core/base/numbers.h"
#include <algorithm>
#include <utility>

namespace epiphase {
namespace {

enum class Binding { DataComparison, Sum, Product, Negation, Power, Atom };

Binding bindingOf(const Syntax& node) {
    if (node.kind != Syntax::Kind::Operation)
        return node.kind == Syntax::Kind::Number && node.value < 0 ? Binding::Negation : Binding::Atom;
    switch (node.op) {
    case Op::Less:
    case Op::LessEqual:
    case Op::Equal: return Binding::DataComparison;
    case Op::Add:
    case Op::Subtract: return Binding::Sum;
    case Op::Multiply:
    case Op::Gate:
    case Op::Divide: return Binding::Product;
    case Op::Negate: return Binding::Negation;
    case Op::Power: return Binding::Power;
    default: return Binding::Atom;
    }
}

bool startsWithNumber(const Syntax& node) {
    if (bindingOf(node) == Binding::Power)
        return startsWithNumber(node.operands[0]);
    return node.kind == Syntax::Kind::Number;
}

/// Whether a name of several letters stands at that end of the formula. Side by side, two would read as one.
bool hasLongName(const Syntax& node, bool atEnd) {
    if (node.kind == Syntax::Kind::Name) {
        const std::string base = node.name.substr(0, node.name.find_first_of("_'0123456789"));
        return base.size() > 1 && !isGreekName(base);
    }
    const bool runsOn = bindingOf(node) == Binding::Product || (bindingOf(node) == Binding::Power && !atEnd);
    return runsOn && hasLongName(atEnd ? node.operands.back() : node.operands.front(), atEnd);
}

bool needsDot(const Syntax& left, const Syntax& right) {
    const bool bracketBetween = bindingOf(left) == Binding::Sum || bindingOf(right) == Binding::Sum;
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

/// Where the minus stands that a product begins with; null if there is none.
const Syntax* leadingMinus(const Syntax& node) {
    if (bindingOf(node) == Binding::Product)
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
        write(formula, Binding::DataComparison);
        return Text::join(std::move(pieces_), "");
    }

private:
    void sign(const char* plain, const char* textbook) {
        pieces_.push_back(Text::pattern(asTextbook_ ? textbook : plain));
    }

    void write(const Syntax& node, Binding least) {
        if (&node == writtenMinus_)
            return write(node.operands.front(), least);
        // A built-up fraction needs no brackets to be a factor.
        const bool standsAlone =
            buildsUp_ && node.op == Op::Divide && least < Binding::Atom && !leadingMinus(node);
        if (bindingOf(node) < least && !standsAlone)
            inBrackets(node, [&] { write(node, Binding::DataComparison); });
        else if (node.kind == Syntax::Kind::Number)
            pieces_.push_back(asTextbook_ ? Text::number(node.value, 10)
                                          : Text::literal(exactNumber(node.value)));
        else if (node.kind == Syntax::Kind::Name)
            pieces_.push_back(Text::symbol(node.name));
        else if (drawsRoots_ && isRoot(node))
            writeRoot(node.operands.front());
        else if (buildsUp_ && node.op == Op::Divide)
            writeFraction(node.operands.front(), node.operands.back());
        else if (bindingOf(node) == Binding::Atom)
            writeCall(node);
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
    void writeFlat(const Syntax& node, Binding least) {
        const bool before = std::exchange(buildsUp_, false);
        write(node, least);
        buildsUp_ = before;
    }

    void writeRoot(const Syntax& radicand) {
        sign("", markupSigns::root);
        write(radicand, Binding::DataComparison);
        sign("", markupSigns::end);
    }

    void writeFraction(const Syntax& top, const Syntax& bottom) {
        if (const Syntax* minus = leadingMinus(top)) {
            sign("", "−");
            writtenMinus_ = minus;
        }
        sign("", markupSigns::fraction);
        writeFlat(top, Binding::DataComparison);
        sign("", markupSigns::bar);
        writeFlat(bottom, Binding::DataComparison);
        sign("", markupSigns::end);
    }

    void writeCall(const Syntax& node) {
        pieces_.push_back(node.kind == Syntax::Kind::Call
                              ? Text::symbol(node.name)
                              : Text::literal(std::string(functionName(node.op))));
        inBrackets(node, [&] {
            for (const Syntax& argument : node.operands) {
                if (&argument != node.operands.data())
                    sign(", ", ", ");
                write(argument, Binding::DataComparison);
            }
        });
    }

    void writeOperator(const Syntax& node) {
        const Syntax& left = node.operands.front();
        const Syntax& right = node.operands.back();
        const auto infix = [&](Binding before, const char* plain, const char* textbook, Binding after) {
            write(left, before);
            sign(plain, textbook);
            write(right, after);
        };
        switch (node.op) {
        case Op::Negate:
            sign("-", "−");
            return write(left, drawsRoots_ && !leadingMinus(left) ? Binding::Product : Binding::Power);
        case Op::Add: return infix(Binding::Sum, " + ", " +\u00a0", Binding::Product);
        case Op::Subtract: return infix(Binding::Sum, " - ", " −\u00a0", Binding::Product);
        case Op::Divide:
            return infix(left.op == Op::Divide ? Binding::Power : Binding::Product, "/", "/", Binding::Power);
        case Op::Less: return infix(Binding::Sum, " < ", " < ", Binding::Sum);
        case Op::LessEqual: return infix(Binding::Sum, " <= ", " ≤ ", Binding::Sum);
        case Op::Equal: return infix(Binding::Sum, " == ", " = ", Binding::Sum);
        case Op::Power:
            write(left, Binding::Atom);
            sign("^", "$^{$");
            writeFlat(right, asTextbook_ ? Binding::DataComparison : Binding::Atom);
            return sign("", "$}$");
        default:
            return infix(left.op == Op::Divide && asTextbook_ ? Binding::Power : Binding::Product, "*",
                         needsDot(left, right) || (buildsUp_ && looksMixed(left, right)) ? "·" : "\u200a",
                         Binding::Power);
        }
    }

    bool asTextbook_;
    bool buildsUp_;
    bool drawsRoots_;
    const Syntax* writtenMinus_ = nullptr; ///< It stands before the fraction bar.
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
