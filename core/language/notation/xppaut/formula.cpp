#include "core/language/notation/xppaut/formula.h"

#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/expression/parser.h"

#include <charconv>

namespace epiphase {
namespace {

Syntax isZero(Syntax value) {
    return Syntax::binary(Op::Equal, std::move(value), Syntax::number(0));
}
Syntax isTrue(Syntax value) {
    return isZero(isZero(std::move(value)));
}

class FormulaReader {
public:
    FormulaReader(const XppautLine& line, std::size_t start, const XppautNames& names,
                  const std::vector<std::string>& arguments, int& budget)
        : line_(line), names_(names), arguments_(arguments), budget_(budget) {
        // XPPAUT drops every space before it reads a formula.
        for (std::size_t i = start; i < line.text.size(); ++i) {
            if (line.text[i] != ' ' && line.text[i] != '\t') {
                text_ += line.text[i];
                columns_.push_back(static_cast<int>(i) + 1);
            }
        }
        text_ = lowerCase(text_);
        columns_.push_back(static_cast<int>(line.text.size()) + 1);
    }

    Syntax whole() {
        Syntax formula = sum();
        if (at_ < text_.size())
            fail();
        return formula;
    }

private:
    [[nodiscard]] Position here(std::size_t length = 1) const {
        return {line_.number, columns_[at_], static_cast<int>(length)};
    }

    [[noreturn]] void fail() const {
        throw InputError(
            Text::tr("The formula cannot be read from here on. Check its brackets and operators."), here());
    }

    bool accept(std::string_view wanted) {
        if (text_.compare(at_, wanted.size(), wanted) != 0)
            return false;
        at_ += wanted.size();
        return true;
    }

    Syntax sumBetween(std::string_view before, std::string_view after) {
        if (!accept(before))
            fail();
        Syntax inner = sum();
        if (!accept(after))
            fail();
        return inner;
    }

    Syntax sum() {
        for (Syntax result = product();;) {
            if (accept("+"))
                result = Syntax::binary(Op::Add, std::move(result), product());
            else if (accept("-"))
                result = Syntax::binary(Op::Subtract, std::move(result), product());
            else if (accept("|"))
                result = Syntax::binary(Op::Max, isTrue(std::move(result)), isTrue(product()));
            else
                return result;
        }
    }

    Syntax product() {
        for (Syntax result = negation();;) {
            if (accept("*"))
                result = Syntax::binary(Op::Multiply, std::move(result), negation());
            else if (accept("/"))
                result = Syntax::binary(Op::Divide, std::move(result), negation());
            else if (accept("&"))
                result = Syntax::binary(Op::Multiply, isTrue(std::move(result)), isTrue(negation()));
            else
                return result;
        }
    }

    Syntax negation() {
        accept("+");
        if (accept("not(")) {
            --at_;
            return isZero(power());
        }
        return accept("-") ? Syntax::unary(Op::Negate, power()) : power();
    }

    Syntax power() {
        for (Syntax result = atom();;) {
            if (accept("^") || accept("**"))
                result = Syntax::binary(Op::Power, std::move(result), atom());
            else if (accept("<="))
                result = Syntax::binary(Op::LessEqual, std::move(result), atom());
            else if (accept(">="))
                result = Syntax::binary(Op::LessEqual, atom(), std::move(result));
            else if (accept("<"))
                result = Syntax::binary(Op::Less, std::move(result), atom());
            else if (accept(">"))
                result = Syntax::binary(Op::Less, atom(), std::move(result));
            else if (accept("=="))
                result = Syntax::binary(Op::Equal, std::move(result), atom());
            else if (accept("!="))
                result = isZero(Syntax::binary(Op::Equal, std::move(result), atom()));
            else
                return result;
        }
    }

    Syntax atom() {
        const NestingGuard guard(depth_, capacity::bracketDepth, here());
        spend(1);
        if (text_[at_] == '(')
            return sumBetween("(", ")");
        if (accept("-"))
            return Syntax::unary(Op::Negate, atom());
        if (text_[at_] == '.' || (text_[at_] >= '0' && text_[at_] <= '9'))
            return number();
        if (sumIndex_ && accept("i'"))
            return Syntax::number(*sumIndex_, here());
        const Position start = here();
        const std::string word = readWord();
        const Position at{start.line, start.column, static_cast<int>(word.size())};
        return text_[at_] == '(' ? call(word, at) : value(word, at);
    }

    void spend(int operands) {
        if ((budget_ -= operands) < 0)
            throw InputError(Text::tr("The arrays in this file are too large to expand."), here());
    }

    Syntax number() {
        double value = 0;
        const Position start = here();
        const auto [end, error] = std::from_chars(text_.data() + at_, text_.data() + text_.size(), value);
        if (error != std::errc())
            fail();
        at_ = end - text_.data();
        return Syntax::number(value, start);
    }

    std::string readWord() {
        const std::size_t start = at_;
        while (isXppautNameCharacter(text_[at_]))
            ++at_;
        if (at_ == start)
            fail();
        return text_.substr(start, at_ - start);
    }

    [[nodiscard]] Syntax value(const std::string& word, Position at) const {
        for (const std::string& argument : arguments_)
            if (lowerCase(argument) == word)
                return Syntax::named(argument, at);
        if (const auto known = names_.spelling.find(word); known != names_.spelling.end())
            return Syntax::named(known->second, at);
        if (word != "t" && word != "pi")
            throw InputError(
                Text::tr("%1 is not defined. Declare it, for example with “par %1=1”.").arg(word), at);
        return Syntax::named(word, at);
    }

    Syntax call(const std::string& word, Position at) {
        if (word == "if")
            return condition();
        if (word == "sum")
            return expandedSum();
        if (word == "delay")
            return delayed(at);
        if (word == "shift")
            return shifted(at);
        if (word == "not")
            return isZero(sumBetween("(", ")"));
        const auto own = names_.argumentCount.find(word);
        const auto op = functionNamed(word == "flr" ? "floor" : word);
        if (own == names_.argumentCount.end() && !op)
            line_.refuse(Text::tr("The function “%1”").arg(word));
        std::vector<Syntax> arguments;
        for (accept("("); arguments.empty() || accept(",");)
            arguments.push_back(sum());
        if (!accept(")"))
            fail();
        const int wanted = own != names_.argumentCount.end() ? own->second : operandCount(*op);
        if (std::ssize(arguments) != wanted)
            throw InputError(
                Text::tr("%1 has the wrong number of arguments. Give it %2.").arg(word).arg(wanted), at);
        return own != names_.argumentCount.end()
                   ? Syntax::call(names_.spelling.at(word), std::move(arguments), at)
                   : Syntax::operation(*op, std::move(arguments), at);
    }

    Syntax condition() {
        Syntax test = sumBetween("(", ")");
        test.visit([&](const Syntax&) { spend(1); });
        Syntax whenTrue = Syntax::binary(Op::Gate, isTrue(test), sumBetween("then(", ")"));
        return Syntax::binary(Op::Add, std::move(whenTrue),
                              Syntax::binary(Op::Gate, isZero(std::move(test)), sumBetween("else(", ")")));
    }

    int constantIndex(const Syntax& formula) const {
        if (formula.hasNames() || !(std::abs(constantValue(formula)) < 1e6))
            line_.refuse(Text::tr("A sum or shift whose index is not a fixed number"));
        return static_cast<int>(constantValue(formula));
    }

    Syntax expandedSum() {
        const int first = constantIndex(sumBetween("(", ","));
        const int last = constantIndex(sumBetween("", ")"));
        const std::size_t body = at_;
        const std::optional<int> outer = std::exchange(sumIndex_, first);
        Syntax total = sumBetween("of(", ")");
        for (int index = first + 1; index <= last; ++index) {
            sumIndex_ = index;
            at_ = body;
            total = Syntax::binary(Op::Add, std::move(total), sumBetween("of(", ")"));
        }
        sumIndex_ = outer;
        return last < first ? Syntax::number(0) : total;
    }

    Syntax delayed(Position at) {
        Syntax subject = sumBetween("(", ",");
        Syntax time = Syntax::binary(Op::Subtract, Syntax::named("t", at), sumBetween("", ")"));
        return Syntax::operation(Op::Delay, {std::move(subject), std::move(time)}, at);
    }

    Syntax shifted(Position at) {
        accept("(");
        const std::string first = value(readWord(), at).name;
        const int offset = constantIndex(sumBetween(",", ")"));
        for (const std::vector<std::string>& sequence : names_.sequences)
            if (const auto index = indexOf(sequence, first);
                index && *index + offset >= 0 && *index + offset < std::ssize(sequence))
                return Syntax::named(sequence[*index + offset], at);
        throw InputError(Text::tr("This shift goes past the last name of its kind."), at);
    }

    const XppautLine& line_;
    const XppautNames& names_;
    const std::vector<std::string>& arguments_;
    int& budget_;
    std::string text_;
    std::vector<int> columns_;
    std::size_t at_ = 0;
    int depth_ = 0;
    std::optional<int> sumIndex_;
};

} // namespace

Syntax parseXppautFormula(const XppautLine& line, std::size_t start, const XppautNames& names,
                          const std::vector<std::string>& arguments, int& budget) {
    return FormulaReader(line, start, names, arguments, budget).whole();
}

} // namespace epiphase
