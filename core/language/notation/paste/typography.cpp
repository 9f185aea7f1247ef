#include "core/language/notation/paste/typography.h"

#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/expression/characters.h"
#include "core/language/expression/operation.h"
#include "core/language/notation/paste/statements.h"
#include <algorithm>

namespace epiphase {
namespace {

/// Removes the derivative dots from the first letter, and returns their number.
int takeDots(std::u32string& word) {
    constexpr std::u32string_view dotted = U"ȦȧḂḃĊċḊḋĖėḞḟĠġḢḣİṀṁṄṅȮȯṖṗṘṙṠṡṪṫẆẇẊẋẎẏŻżẌẍÿ";
    constexpr std::u32string_view bare = U"AaBbCcDdEeFfGgHhIMmNnOoPpRrSsTtWwXxYyZzXxy";
    constexpr std::size_t withTwoDots = 3;
    if (const std::size_t mark = word.find_first_of(U"\u0307\u0308");
        mark != std::u32string::npos && (mark == 1 || word[mark] == 0x307)) {
        const int dots = word[mark] == 0x307 ? 1 : 2;
        word.erase(mark, 1);
        return dots;
    }
    const std::size_t index = dotted.find(word.front());
    if (index == std::u32string_view::npos)
        return 0;
    word.front() = bare[index];
    return index + withTwoDots < dotted.size() ? 1 : 2;
}

void readDots(Pieces& pieces) {
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        if (pieces[i].is("˙") && i > 0 && pieces[i - 1].isWord())
            pieces[i] = Piece::sign("'", pieces[i].at);
        std::u32string word = toCodePoints(pieces[i].text);
        const int dots = pieces[i].isWord() ? takeDots(word) : 0;
        // In a longer word it is an accent.
        const bool isSymbol = word.size() <= 2 || !isLetter(word[1]) || word[1] == U'_';
        if (dots > 0 && isSymbol)
            replace(pieces, i, i + 1, derivativeOf(Piece::word(toUtf8(word), pieces[i].at), dots));
    }
}

/// The number of pieces in an equation number such as (2), (2.1), (3a) or (A1) that starts at `open`, or 0.
std::size_t equationNumberAt(const Pieces& pieces, std::size_t open) {
    if (!matches(pieces, open, {"("}) || closerOf(pieces, open) == pieces.size())
        return 0;
    const Pieces inside = insideOf(pieces, open);
    const std::string text = textOf(inside);
    const std::size_t digits = text.find_first_of("123456789");
    const std::size_t after = text.find_first_not_of("0123456789.", digits);
    const bool inAppendix = digits != std::string::npos && digits <= 2 && text[0] >= 'A' && text[0] <= 'C' &&
                            pieces[open].gap > 1;
    const bool lettered =
        after < text.size() && after + 1 == text.size() && text.back() >= 'a' && text.back() <= 'h';
    return (digits == 0 || inAppendix) && (after == std::string::npos || (lettered && pieces[open].gap != 1))
               ? inside.size() + 2
               : 0;
}

/// The index of a trailing bracketed number, if the statement is complete without it.
std::optional<std::size_t> closingNumberOf(const Pieces& pieces, const NamesInText& names) {
    const auto last =
        std::find_if(pieces.rbegin(), pieces.rend(), [](const Piece& piece) { return piece.is("("); });
    const auto open = static_cast<std::size_t>(pieces.rend() - last) - 1;
    if (last == pieces.rend() || open == 0 || open + equationNumberAt(pieces, open) != pieces.size() ||
        !hasRelation(slice(pieces, 0, open)))
        return std::nullopt;
    const Piece& before = pieces[open - 1];
    const bool isCall = before.isWord() &&
                        (functionNamed(before.text) || names.functions.contains(canonicalName(before.text)));
    const bool follows = before.isAnyOf({",", ".", ";"}) ||
                         (pieces[open].gap > 0 && !before.isOperator() && !before.isRelation() && !isCall);
    return follows ? std::optional(open) : std::nullopt;
}

bool isGreekLetter(char32_t c) {
    return !spelledGreek(c).empty();
}

/// The longest name that the text declares at that place, or else one letter with its digits.
std::size_t lengthOfFactor(const std::u32string& letters, std::size_t from, const NamesInText& names) {
    constexpr std::size_t longestName = 24;
    constexpr std::size_t shortestSpelledLetter = 4;
    for (std::size_t length = std::min(letters.size() - from, longestName); length > 1; --length) {
        const std::string part = toUtf8(letters.substr(from, length));
        const bool isCut = from + length < letters.size() && !isLetter(letters[from + length]);
        if (!isCut && (names.declares(part) || (length >= shortestSpelledLetter && isGreekName(part))))
            return length;
    }
    std::size_t end = from + 1;
    while (end < letters.size() && !isLetter(letters[end]))
        ++end;
    return end - from;
}

Pieces factorsOf(const Piece& word, const NamesInText& names) {
    const std::size_t underscore = std::min(word.text.find('_', 1), word.text.size());
    const std::string base = word.text.substr(0, underscore);
    if (names.declares(word.text) || isGreekName(base) || functionNamed(base))
        return {word};
    const std::u32string letters = toCodePoints(base);
    Pieces factors;
    for (std::size_t from = 0; from < letters.size();) {
        const std::size_t length = lengthOfFactor(letters, from, names);
        factors.push_back(Piece::word(toUtf8(letters.substr(from, length)), word.at, 1));
        from += length;
    }
    factors.back().text += word.text.substr(underscore);
    return factors;
}

/// On a web page βSI has plain letters. It is a product if the Latin ones are known, and one is a variable.
bool isProductWithGreek(const Piece& word, const Pieces& factors, const NamesInText& names) {
    const auto isGreek = [](const Piece& factor) { return isGreekLetter(toCodePoints(factor.text).front()); };
    const auto isVariable = [&](const Piece& factor) {
        return names.variables.contains(canonicalName(factor.text));
    };
    return std::ranges::any_of(toCodePoints(word.text), isGreekLetter) &&
           (std::ranges::any_of(factors, isVariable) ||
            std::ranges::all_of(factors, [&](const Piece& factor) { return names.declares(factor.text); })) &&
           std::ranges::all_of(
               factors, [&](const Piece& factor) { return isGreek(factor) || names.mentions(factor.text); });
}

bool isPartOfDerivative(const Pieces& pieces, std::size_t i) {
    return (pieces[i].is("dt") && i > 0 && pieces[i - 1].is("/")) || matches(pieces, i + 1, {"/", "dt"}) ||
           matches(pieces, i + 1, {"(", "t", ")", "/", "dt"});
}

} // namespace

void readTypesetDerivatives(Statements& statements, std::vector<Diagnostic>& notices) {
    bool warned = false;
    for (std::size_t k = 0; k < statements.size(); ++k) {
        Pieces& pieces = statements[k].pieces;
        readDots(pieces);
        for (std::size_t i = 0; i < findOutside(pieces, {"="}) && hasRelation(pieces); ++i)
            if (matches(pieces, i, {"/", "d", "t"}))
                replace(pieces, i + 1, i + 3,
                        {Piece::word("dt", spanOf(pieces[i + 1].at, pieces[i + 2].at))});
        const bool isStacked = k > 0 && matches(pieces, 0, {"dt", "="}) &&
                               !hasRelation(statements[k - 1].pieces) &&
                               textOf(statements[k - 1].pieces).starts_with('d');
        const bool isFlattened = matches(pieces, 0, {anyWord, "="}) && pieces[0].text.size() > 3 &&
                                 pieces[0].text.starts_with('d') && pieces[0].text.ends_with("dt") &&
                                 std::ranges::any_of(pieces, &Piece::typeset);
        if ((isStacked || isFlattened) && !std::exchange(warned, true))
            notices.push_back({Text::tr("The fraction bar of this derivative was lost in copying. Check that "
                                        "no other fraction has lost its own."),
                               pieces[0].at});
        if (!isStacked)
            continue;
        Pieces whole = std::exchange(statements[k - 1].pieces, {});
        whole.push_back(Piece::sign("/", pieces[0].at));
        append(whole, pieces, 0);
        pieces = std::move(whole);
    }
}

void dropEquationMarks(Statements& statements, std::vector<Diagnostic>& notices) {
    const NamesInText names(statements);
    const auto numbered = std::ranges::count_if(
        statements, [&](const Statement& each) { return closingNumberOf(each.pieces, names).has_value(); });
    for (Statement& statement : statements) {
        Pieces& pieces = statement.pieces;
        if (const std::size_t length = equationNumberAt(pieces, 0);
            length == pieces.size() || (length > 0 && pieces[length].gap > 0 && pieces[length].isWord() &&
                                        findOutside(pieces, {"=", "=="}) <= length + 6 &&
                                        findOutside(pieces, {"+", "-"}) > findOutside(pieces, {"=", "=="})))
            replace(pieces, 0, length, {});
        if (const auto open = closingNumberOf(pieces, names)) {
            const bool isWhole = textOf(slice(pieces, *open)).find('.') == std::string::npos;
            if (pieces[*open].gap > 1 || !pieces[*open - 1].endsOperand() || (numbered > 1 && isWhole))
                pieces.resize(*open);
            else
                notices.push_back(
                    {Text::tr("%1 is read as a factor. If it is the number of the equation, remove it.")
                         .arg(textOf(slice(pieces, *open))),
                     spanOf(pieces[*open].at, pieces.back().at)});
        }
        while (pieces.size() > 1 && pieces.back().is("."))
            pieces.pop_back();
    }
}

void splitProducts(Statements& statements, std::vector<Diagnostic>& notices) {
    const NamesInText names(statements);
    std::vector<Text> guessed;
    Position first;
    for (Statement& statement : statements) {
        Pieces& pieces = statement.pieces;
        const std::size_t colon = findOutside(pieces, {":"});
        const std::size_t keywordEnd = colon < pieces.size() && !isEventLine(pieces) ? colon : 0;
        for (std::size_t i = pieces.size(); i-- > 0;) {
            const bool isKeyword = pieces[i].is("in") || i < keywordEnd;
            if (!pieces[i].isWord() || isKeyword || isPartOfDerivative(pieces, i))
                continue;
            const Pieces factors = factorsOf(pieces[i], names);
            if (factors.size() < 2 || !(pieces[i].typeset || isProductWithGreek(pieces[i], factors, names)))
                continue;
            if (!pieces[i].typeset && guessed.empty()) {
                guessed = {Text::literal(pieces[i].text), Text::literal(spacedText(factors))};
                first = pieces[i].at;
            }
            replace(pieces, i, i + 1, factors);
        }
    }
    if (!guessed.empty())
        notices.push_back({Text::tr("Letters side by side are read as a product: %1 is %2. To make it one "
                                    "name, give it a value.")
                               .arg(guessed[0])
                               .arg(guessed[1]),
                           first});
}

} // namespace epiphase
