#include "core/language/notation/paste/piece_reader.h"

#include "core/base/unicode.h"
#include "core/language/expression/characters.h"
#include <algorithm>

namespace epiphase {
namespace {

using Kind = Piece::Kind;

/// Whether it is in the Unicode range of Latin letters with one or two dots above.
bool isDottedLatin(char32_t c) {
    return c >= 0x1e00 && c <= 0x1e9f;
}

class PieceReader {
public:
    explicit PieceReader(CodeLanguage language) : language_(language) {}

    Statement read(std::string_view text, int lineNumber) {
        typed_ = toCodePoints(text);
        text_ = typed_;
        for (char32_t& c : text_)
            c = plainCharacter(c);
        lineNumber_ = lineNumber;
        line_ = {};
        at_ = 0;
        skipLongQuotation();
        while (readPiece()) {
        }
        return std::move(line_);
    }

private:
    [[nodiscard]] char32_t peek(std::size_t ahead = 0) const {
        return at_ + ahead < text_.size() ? text_[at_ + ahead] : U'\0';
    }

    bool accept(std::u32string_view wanted) {
        const bool found = text_.compare(at_, wanted.size(), wanted) == 0;
        at_ += found ? wanted.size() : 0;
        return found;
    }

    void skipDigits() {
        while (isDigit(peek()) ||
               (peek() == U'_' && isDigit(peek(1)) && isDigit(peek(2)) && isDigit(peek(3))))
            ++at_;
    }

    /// After a value, as in "p = 5 %", the % may mean a percentage and not a comment.
    [[nodiscard]] bool atComment() const {
        const bool betweenStatements = line_.pieces.empty() || line_.pieces.back().is(";");
        return peek() == U'#' ||
               (peek() == U'%' && (language_ == CodeLanguage::Matlab || betweenStatements)) ||
               (peek() == U'/' && peek(1) == U'/' && betweenStatements);
    }

    [[nodiscard]] bool atQuotation(int gap) const {
        const bool transposes = language_ == CodeLanguage::Matlab || language_ == CodeLanguage::Julia;
        const bool isPrime = transposes && gap == 0 && !line_.pieces.empty() &&
                             (line_.pieces.back().endsOperand() || line_.pieces.back().is("."));
        return language_ != CodeLanguage::Equations && (peek() == U'"' || (peek() == U'\'' && !isPrime));
    }

    bool readPiece() {
        constexpr int tabWidth = 4;
        int gap = 0;
        for (; peek() == U' '; ++at_)
            gap += typed_[at_] == U'\t' || typed_[at_] == U'\u2003' ? tabWidth : 1;
        if (at_ >= text_.size())
            return false;
        if (acceptLongComment())
            return true;
        if (atComment()) {
            line_.comment = toUtf8(typed_.substr(at_ + (peek() == U'/' ? 2 : 1)));
            line_.hasForeignComment = peek() != U'#';
            return false;
        }
        // In R backticks around a name change nothing.
        if (language_ == CodeLanguage::R && accept(U"`"))
            return true;
        const std::size_t start = at_;
        const Kind kind = atQuotation(gap) ? skipQuotation() : skipOther();
        std::u32string text = text_.substr(start, at_ - start);
        const bool typeset = typed_.compare(start, text.size(), text) != 0;
        if (kind == Kind::Quoted)
            std::erase_if(text, [](char32_t c) { return c == U'"' || c == U'\''; });
        if (kind == Kind::Word)
            std::ranges::replace(text, U'.', U'_');
        line_.pieces.push_back({kind,
                                toUtf8(text),
                                {lineNumber_, static_cast<int>(start) + 1, static_cast<int>(at_ - start)},
                                gap,
                                typeset});
        return true;
    }

    void skipLongQuotation() {
        if (longQuote_.empty())
            return;
        const std::size_t end = text_.find(longQuote_, at_);
        at_ = end == std::u32string::npos ? text_.size() : end + longQuote_.size();
        if (end != std::u32string::npos)
            longQuote_.clear();
    }

    bool acceptLongComment() {
        if (language_ == CodeLanguage::Julia && accept(U"#="))
            longQuote_ = U"=#";
        else if (language_ == CodeLanguage::Matlab && line_.pieces.empty() && accept(U"%{"))
            longQuote_ = U"%}";
        else if (language_ == CodeLanguage::Matlab && line_.pieces.empty() && typed_.size() == at_ + 2 &&
                 accept(U"#{"))
            longQuote_ = U"#}";
        else
            return false;
        skipLongQuotation();
        return true;
    }

    Kind skipQuotation() {
        const char32_t quote = peek();
        if (const std::u32string triple(3, quote); accept(triple)) {
            longQuote_ = triple;
            skipLongQuotation();
        } else {
            // MATLAB doubles a quote within a string, and the others put a backslash before it.
            for (++at_; at_ < text_.size() &&
                        (peek() != quote || (language_ == CodeLanguage::Matlab && peek(1) == quote));)
                at_ += peek() == (language_ == CodeLanguage::Matlab ? quote : U'\\') ? 2 : 1;
            at_ = std::min(at_ + 1, text_.size());
        }
        return Kind::Quoted;
    }

    Kind skipOther() {
        if (isDigit(peek()) || (peek() == U'.' && isDigit(peek(1))))
            return skipNumber();
        if (isLetter(peek()) || isDottedLatin(peek())) {
            ++at_;
            while (continuesName(peek()) ||
                   (language_ == CodeLanguage::R && peek() == U'.' && continuesName(peek(1))))
                ++at_;
            at_ += language_ == CodeLanguage::Julia && peek() == U'!' && peek(1) != U'=' ? 1 : 0;
            return Kind::Word;
        }
        if (accept(U"\\")) {
            const std::size_t name = at_;
            while (peek() < 0x80 && isLetter(peek()) && peek() != U'_')
                ++at_;
            at_ += at_ == name && at_ < text_.size() ? 1 : 0;
            return Kind::Command;
        }
        if (language_ != CodeLanguage::Equations && acceptSignOfCode())
            return Kind::Sign;
        for (const std::u32string_view sign :
             {U"...", U"..", U"<-", U"->", U"==", U"**", U"<=", U">=", U":=", U"!=", U"+=", U"-=", U"*=",
              U"/=", U".*", U"./", U".^", U".=", U"$$"})
            if (accept(sign))
                return Kind::Sign;
        ++at_;
        return Kind::Sign;
    }

    bool acceptSignOfCode() {
        // Only R assigns with an arrow. Elsewhere x<-1 is a comparison.
        if (language_ != CodeLanguage::R && peek(1) == U'-' && accept(U"<"))
            return true;
        return std::ranges::any_of(
            std::array{U"<<-", U"**=", U"//=", U".+=", U".-=", U".*=",  U"./=", U".^=", U"%=",
                       U"@=",  U"&=",  U"|=",  U"%*%", U"%/%", U"%in%", U"%>%", U"%%",  U"&&",
                       U"||",  U"|>",  U"~=",  U"^=",  U"=>",  U"::",   U"//",  U".+",  U".-"},
            [&](std::u32string_view sign) {
                return !(language_ == CodeLanguage::Python && sign == U"::") && accept(sign);
            });
    }

    Kind skipNumber() {
        skipDigits();
        // In MATLAB's 2.^x the point belongs to the operator.
        if (peek(1) != U'.' && !(language_ == CodeLanguage::Matlab && isOneOf(peek(1), U"^*/")) &&
            accept(U"."))
            skipDigits();
        if (isOneOf(peek(), U"eE") && (isDigit(peek(1)) || (isOneOf(peek(1), U"+-") && isDigit(peek(2))))) {
            at_ += 2;
            skipDigits();
        }
        return Kind::Number;
    }

    CodeLanguage language_;
    std::u32string typed_;
    std::u32string text_;
    std::u32string longQuote_; ///< The delimiter that ends the current multi-line string or comment.
    std::size_t at_ = 0;
    int lineNumber_ = 0;
    Statement line_;
};

} // namespace

Statements readPieces(std::string_view text, CodeLanguage language) {
    PieceReader reader(language);
    Statements lines;
    for (const std::string& line : splitLines(text))
        lines.push_back(reader.read(line, static_cast<int>(lines.size()) + 1));
    return lines;
}

} // namespace epiphase
