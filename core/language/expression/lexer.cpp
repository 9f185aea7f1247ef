#include "core/language/expression/lexer.h"

#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/expression/characters.h"

namespace epiphase {
namespace {

using Kind = Token::Kind;

constexpr std::u32string_view superscriptDigits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";

constexpr std::u32string_view primes = U"'\"‴"; // One, two and three.

class Lexer {
public:
    Lexer(std::string_view line, int lineNumber) : text_(toCodePoints(line)), line_(lineNumber) {
        for (char32_t& c : text_)
            c = plainCharacter(c);
    }

    std::vector<Token> tokens() && {
        while (at_ < std::ssize(text_) && peek() != U'#') {
            start_ = at_;
            if (peek() == U' ')
                ++at_;
            else if (isDigit(peek()) || (peek() == U'.' && isDigit(peek(1))))
                readNumber();
            else if (accept(U"_{"))
                push(Kind::Open, std::string(subscriptBrace));
            else if (isLetter(peek()))
                readName();
            else if (isOneOf(peek(), superscriptDigits) || peek() == U'⁻')
                readSuperscript();
            else
                readSign();
        }
        const Position last = tokens_.empty() ? Position{line_, 1, 0} : tokens_.back().at;
        tokens_.push_back({Kind::End, "", {line_, last.column + last.length, 1}});
        return std::move(tokens_);
    }

private:
    [[nodiscard]] char32_t peek(int ahead = 0) const {
        return at_ + ahead < std::ssize(text_) ? text_[at_ + ahead] : U'\0';
    }
    [[nodiscard]] std::string taken() const {
        return toUtf8(std::u32string_view(text_).substr(start_, at_ - start_));
    }
    [[nodiscard]] Position here() const { return {line_, start_ + 1, at_ - start_}; }
    void push(Kind kind, std::string text) { tokens_.push_back({kind, std::move(text), here()}); }

    void skipWhile(bool (*belongs)(char32_t)) {
        while (belongs(peek()))
            ++at_;
    }

    bool accept(std::u32string_view wanted) {
        if (text_.compare(at_, wanted.size(), wanted) != 0)
            return false;
        at_ += static_cast<int>(wanted.size());
        return true;
    }

    void skipSpaces() {
        skipWhile([](char32_t c) { return c == U' '; });
    }

    void readNumber() {
        skipWhile(isDigit);
        if (peek(1) != U'.' && accept(U"."))
            skipWhile(isDigit);
        if (isOneOf(peek(), U"eE") && (isDigit(peek(1)) || (isOneOf(peek(1), U"+-") && isDigit(peek(2))))) {
            at_ += 2;
            skipWhile(isDigit);
        }
        push(Kind::Number, taken());
    }

    [[nodiscard]] bool atSubscriptFormula() const {
        return peek() == U'{' && text_.find_first_of(U"+-,", at_) < text_.find(U'}', at_);
    }

    std::string readWord() {
        const int from = at_;
        skipWhile(continuesName);
        std::u32string word = text_.substr(from, at_ - from);
        if (word.ends_with(U'_') && word.size() > 1 && atSubscriptFormula()) {
            word.pop_back();
            --at_;
        } else if (word.ends_with(U'_') && accept(U"{")) {
            for (; continuesName(peek()); ++at_)
                word += peek();
            if (!accept(U"}"))
                throw InputError(Text::tr("This subscript lacks its closing brace."), here());
        }
        return canonicalName(toUtf8(word));
    }

    int readOrder() {
        const bool withCaret = peek() == U'^' && isDigit(peek(1));
        const auto order = withCaret ? peek(1) - U'0' : superscriptDigits.find(peek());
        if (order == std::u32string_view::npos || order == 0)
            return 1;
        at_ += withCaret ? 2 : 1;
        return static_cast<int>(order);
    }

    /// dS/dt, dS(t)/dt, d(S)/dt and d²y/dt².
    bool readLeibnizDerivative() {
        if (!accept(U"d"))
            return false;
        const int order = readOrder();
        skipSpaces();
        const bool bracketed = accept(U"(");
        if (!isLetter(peek()))
            return false;
        const std::string name = readWord();
        accept(U"(t)");
        if (bracketed && !accept(U")"))
            return false;
        skipSpaces();
        if (!accept(U"/"))
            return false;
        skipSpaces();
        if (!accept(U"dt") || continuesName(peek()) || readOrder() != order)
            return false;
        push(Kind::Name, name + std::string(order, '\''));
        return true;
    }

    void readName() {
        if (readLeibnizDerivative())
            return;
        at_ = start_;
        std::string name = readWord();
        if (accept(U"^*") || accept(U"^{*}"))
            name = starredName(name);
        for (; isOneOf(peek(), primes); ++at_)
            name.append(primes.find(peek()) + 1, '\'');
        push(Kind::Name, name);
    }

    void readSuperscript() {
        tokens_.push_back({Kind::Power, "^", {line_, start_ + 1, 0}});
        if (accept(U"⁻"))
            push(Kind::Minus, "-");
        std::string digits;
        for (; isOneOf(peek(), superscriptDigits); ++at_)
            digits += static_cast<char>('0' + superscriptDigits.find(peek()));
        if (!digits.empty())
            push(Kind::Number, digits);
    }

    void readSign() {
        static const std::vector<std::pair<std::u32string_view, Kind>> signs{
            {U"->", Kind::Arrow},       {U"→", Kind::Arrow},        {U"⟶", Kind::Arrow},
            {U"**", Kind::Power},       {U"<=", Kind::LessEqual},   {U">=", Kind::GreaterEqual},
            {U":=", Kind::Equals},      {U"≤", Kind::LessEqual},    {U"⩽", Kind::LessEqual},
            {U"≥", Kind::GreaterEqual}, {U"⩾", Kind::GreaterEqual}, {U"<", Kind::Less},
            {U">", Kind::Greater},      {U"+", Kind::Plus},         {U"-", Kind::Minus},
            {U"*", Kind::Times},        {U"/", Kind::Divide},       {U"^", Kind::Power},
            {U"ˆ", Kind::Power},        {U"√", Kind::Root},         {U"(", Kind::Open},
            {U"[", Kind::Open},         {U"{", Kind::Open},         {U")", Kind::Close},
            {U"]", Kind::Close},        {U"}", Kind::Close},        {U",", Kind::Comma},
            {U";", Kind::Semicolon},    {U":", Kind::Colon},        {U"=", Kind::Equals},
            {U"!=", Kind::NotEqual},    {U"≠", Kind::NotEqual},     {U"...", Kind::Dots},
            {U"..", Kind::Dots},        {U"…", Kind::Dots},
        };
        if (!tokens_.empty() && tokens_.back().kind == Kind::Close && accept(U"'"))
            return push(Kind::Prime, taken());
        if (accept(U"∈"))
            return push(Kind::Name, "in");
        for (const auto& [spelling, kind] : signs)
            if (accept(spelling))
                return push(kind, taken());
        ++at_;
        throw InputError(
            Text::tr("The character “%1” is not valid here. Remove it, or put # before a comment.")
                .arg(taken()),
            here());
    }

    std::u32string text_;
    int line_;
    int start_ = 0;
    int at_ = 0;
    std::vector<Token> tokens_;
};

} // namespace

std::vector<Token> tokenise(std::string_view line, int lineNumber) {
    return Lexer(line, lineNumber).tokens();
}

} // namespace epiphase
