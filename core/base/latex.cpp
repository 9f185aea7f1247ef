#include "core/base/latex.h"

#include "core/base/names.h"
#include "core/base/unicode.h"
#include <algorithm>
#include <array>
#include <cstdio>
#include <map>
#include <optional>
#include <utility>

namespace epiphase {
namespace {

using Kind = MarkupPart::Kind;

constexpr std::u32string_view raisedDigits = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
constexpr std::u32string_view loweredDigits = U"₀₁₂₃₄₅₆₇₈₉₋";

bool isDigit(char32_t c) {
    return c >= U'0' && c <= U'9';
}

/// The accented letters of Western and Central Europe, less the few that LaTeX's usual fonts lack.
bool isLatinLetter(char32_t c) {
    const bool plain = (c >= U'a' && c <= U'z') || (c >= U'A' && c <= U'Z');
    return plain || (c >= 0xc0 && c <= 0x17e &&
                     std::u32string_view(U"×÷ĦħĸĿŀŉŦŧ").find(c) == std::u32string_view::npos);
}

/// Characters that only mathematics has.
std::optional<std::string> symbolFor(char32_t c) {
    static const std::map<char32_t, std::string> symbols{
        {U'−', "-"},         {U'·', "\\cdot "},       {U'×', "\\times "},  {U'÷', "\\div "},
        {U'±', "\\pm "},     {U'≤', "\\leq "},        {U'≥', "\\geq "},    {U'≠', "\\neq "},
        {U'≈', "\\approx "}, {U'∞', "\\infty "},      {U'→', "\\to "},     {U'√', "\\surd "},
        {U'′', "{}'"},       {U'⋯', "\\cdots "},      {U'<', "<"},         {U'>', ">"},
        {U'|', "|"},         {U'ε', "\\varepsilon "}, {U'φ', "\\varphi "}, {U'∑', "\\sum "},
        {U'∫', "\\int "},    {U'∂', "\\partial "}};
    if (const auto found = symbols.find(c); found != symbols.end())
        return found->second;
    const std::string_view greek = c == U'ß' ? "" : spelledGreek(c);
    return greek.empty() ? std::nullopt : std::optional("\\" + std::string(greek) + " ");
}

std::string textFor(char32_t c) {
    static const std::map<char32_t, std::string> special{{U'\\', "\\textbackslash{}"},
                                                         {U'^', "\\textasciicircum{}"},
                                                         {U'~', "\\textasciitilde{}"},
                                                         {U'[', "{[}"},
                                                         {U']', "{]}"},
                                                         {U'"', "\\textquotedbl{}"},
                                                         {U'`', "\\textasciigrave{}"},
                                                         {U'\n', " "},
                                                         {U'\t', " "},
                                                         {U'\u00a0', "~"},
                                                         {U'\u200a', ""},
                                                         {U'\u202f', "\\,"}};
    if (const auto found = special.find(c); found != special.end())
        return found->second;
    if (std::u32string_view(U"#$%&_{}").find(c) != std::u32string_view::npos)
        return "\\" + toUtf8({&c, 1});
    const bool punctuation = std::u32string_view(U"–—‘’“”…°ªº§«»¡¿").find(c) != std::u32string_view::npos;
    if ((c >= U' ' && c < 0x7f) || isLatinLetter(c) || punctuation)
        return toUtf8({&c, 1});
    std::array<char, 16> number{};
    std::snprintf(number.data(), number.size(), "(U+%04X)", static_cast<unsigned>(c));
    return number.data();
}

/// Takes a run such as ⁻¹² from the front of the text, and gives it as a script.
std::optional<std::string> takeScript(std::u32string_view& text) {
    for (const auto& [digits, opening] : {std::pair(raisedDigits, "^{"), std::pair(loweredDigits, "_{")}) {
        std::string script;
        for (; !text.empty() && digits.find(text.front()) != std::u32string_view::npos; text.remove_prefix(1))
            script += "0123456789-"[digits.find(text.front())];
        if (!script.empty())
            return opening + script + "}";
    }
    return std::nullopt;
}

/// Takes letters that stand together from the front of the text.
std::string takeWord(std::u32string_view& text, Kind kind) {
    const auto length =
        static_cast<std::size_t>(std::ranges::find_if_not(text, isLatinLetter) - text.begin());
    const std::string word = toUtf8(text.substr(0, length));
    text.remove_prefix(length);
    if (kind == Kind::Words) {
        constexpr std::array operators{"exp",  "log",  "ln",   "sin", "cos", "tan",
                                       "sinh", "cosh", "tanh", "min", "max"};
        return std::ranges::count(operators, word) > 0 ? "\\" + word + " " : "\\textrm{" + word + "}";
    }
    if (word.size() > length)
        return "\\textit{" + word + "}";
    return length == 1 ? word : "\\mathit{" + word + "}";
}

/// TeX refuses two scripts of a kind on one base.
void appendScript(std::string& latex, const std::string& script, bool afterScript) {
    latex += (afterScript ? "{}" : "") + script;
}

std::string mathematicsFor(std::u32string_view text, Kind kind, bool afterScript) {
    std::string latex;
    for (char32_t before = 0; !text.empty();) {
        const char32_t c = text.front();
        if (const auto script = takeScript(text)) {
            appendScript(latex, *script, std::exchange(afterScript, true));
            continue;
        }
        if (isLatinLetter(c)) {
            latex += takeWord(text, kind);
        } else {
            text.remove_prefix(1);
            if (c == U'′' && !afterScript)
                latex += '\'';
            else if (const auto symbol = symbolFor(c))
                latex += *symbol;
            else if (c == U',' && isDigit(before) && !text.empty() && isDigit(text.front()))
                latex += "{,}";
            else if (c == U' ' || c == U'\u00a0' || c == U'\u200a')
                latex += before == U',' ? "\\ " : " ";
            else if (isDigit(c) || c == U'\u202f' ||
                     std::u32string_view(U"+-=/().,;:*%_").find(c) != std::u32string_view::npos)
                latex += textFor(c);
            else
                latex += "\\textrm{" + textFor(c) + "}";
        }
        before = c;
        afterScript = false;
    }
    return latex;
}

std::string wordsFor(std::u32string_view text) {
    std::string latex;
    while (!text.empty()) {
        if (const auto script = takeScript(text)) {
            latex += "\\(" + *script + "\\)";
            continue;
        }
        const auto symbol = symbolFor(text.front());
        latex += symbol ? "\\({" + trimmed(*symbol) + "}\\)" : textFor(text.front());
        text.remove_prefix(1);
    }
    return latex;
}

/// Without the spaces that TeX would ignore and a reader would trip over.
std::string tidied(const std::string& latex) {
    std::string result;
    for (std::size_t k = 0; k < latex.size(); ++k) {
        const char next = k + 1 < latex.size() ? latex[k + 1] : ' ';
        const bool escaped = k > 0 && latex[k - 1] == '\\';
        if (latex[k] != ' ' || escaped || std::string_view(" _^}),/'").find(next) == std::string_view::npos)
            result += latex[k];
    }
    return result;
}

} // namespace

std::string latexMathematics(const Markup& markup) {
    std::string latex;
    bool lowered = false;
    bool raised = false;
    for (const MarkupPart& part : markup) {
        const std::string inner = latexMathematics(part.inner);
        switch (part.kind) {
        case Kind::Subscript: appendScript(latex, "_{" + inner + "}", std::exchange(lowered, true)); continue;
        case Kind::Superscript:
            appendScript(latex, "^{" + inner + "}", std::exchange(raised, true));
            continue;
        case Kind::Words:
        case Kind::Mathematics:
            latex += mathematicsFor(part.text, part.kind,
                                    lowered || raised || latex.ends_with('\'') || latex.ends_with('}'));
            break;
        case Kind::Fraction: latex += "\\frac{" + inner + "}{" + latexMathematics(part.below) + "}"; break;
        case Kind::Root: latex += "\\sqrt{" + inner + "}"; break;
        case Kind::Brackets: latex += "\\left(" + inner + "\\right)"; break;
        }
        const char32_t last = part.text.empty() ? U' ' : part.text.back();
        lowered = loweredDigits.find(last) != std::u32string_view::npos;
        raised = last == U'′' || raisedDigits.find(last) != std::u32string_view::npos;
    }
    return tidied(latex);
}

std::string latexText(const Markup& markup) {
    std::string latex;
    for (auto part = markup.begin(); part != markup.end();) {
        const auto words =
            std::find_if(part, markup.end(), [](const MarkupPart& each) { return each.kind == Kind::Words; });
        if (words == part)
            latex += wordsFor((part++)->text);
        else
            latex += "\\(" + latexMathematics({std::exchange(part, words), words}) + "\\)";
    }
    return latex;
}

} // namespace epiphase
