#include "core/language/notation/paste/ambiguous_numbers.h"

#include "core/base/numbers.h"
#include "core/language/notation/paste/statements.h"
#include <algorithm>

namespace epiphase {
namespace {

void checkExponentLetter(const Pieces& pieces, std::size_t i, const NamesInText& names,
                         std::vector<Diagnostic>& notices) {
    const std::string& text = pieces[i].text;
    const std::size_t letter = text.find_first_of("eE");
    if (letter == std::string::npos || (text[letter + 1] != '-' && text[letter + 1] != '+'))
        return;
    const std::string name = text.substr(letter, 1);
    const bool inFormula = std::ranges::count_if(pieces, &Piece::isWord) > 1;
    const bool beforeName = matches(pieces, i + 1, {anyWord}) && pieces[i + 1].gap == 0;
    if (!(names.variables.contains(name) && inFormula) && !(names.defined.contains(name) && beforeName))
        return;
    notices.push_back({Text::tr("%1 is read as the number %2. If %3 is meant as a name, write %4.")
                           .arg(text)
                           .arg(parseNumber(text).value_or(0), 6)
                           .arg(name)
                           .arg(text.substr(0, letter) + " " + name + " " + text[letter + 1] + " " +
                                text.substr(letter + 2)),
                       pieces[i].at});
}

bool isSmallWholeNumber(const Piece& piece) {
    return piece.isNumber() && piece.text.size() <= 2 && piece.text.find('.') == std::string::npos;
}

void checkPowerOfTen(Pieces& pieces, std::size_t ten, std::vector<Diagnostic>& notices) {
    const Piece& before = pieces[ten - 1];
    const bool scalesANumber = ten > 1 && before.is("*") && pieces[ten - 2].isNumber();
    const std::string digits = pieces[ten].text;
    if (scalesANumber && before.typeset && digits.size() == 3 && digits[2] != '0' && digits[2] != '.' &&
        !matches(pieces, ten + 1, {"^"}))
        notices.push_back({Text::tr("%1 is read as it stands. If it has lost a superscript, write %2.")
                               .arg(digits)
                               .arg("10^" + digits.substr(2)),
                           pieces[ten].at});
    if (digits != "10" || !matches(pieces, ten + 1, {"-", anyNumber}) ||
        pieces[ten + 1].gap + pieces[ten + 2].gap > 0 || !isSmallWholeNumber(pieces[ten + 2]))
        return;
    const bool standsAlone = before.is("=") && ten + 3 == pieces.size();
    if (!scalesANumber && !standsAlone)
        return;
    const Position at = spanOf(pieces[ten].at, pieces[ten + 2].at);
    const std::string exponent = pieces[ten + 2].text;
    if (scalesANumber && before.typeset) {
        notices.push_back({Text::tr("%1 seems to have lost a superscript, and is read as %2. For a "
                                    "difference, put spaces around the minus.")
                               .arg("10-" + exponent)
                               .arg("10^-" + exponent),
                           at});
        replace(pieces, ten + 1, ten + 1, {Piece::sign("^", at)});
    } else {
        notices.push_back({Text::tr("%1 is read as a difference. If it has lost a superscript, write %2.")
                               .arg("10-" + exponent)
                               .arg("10^-" + exponent),
                           at});
    }
}

} // namespace

void checkNumbers(Statements& statements, std::vector<Diagnostic>& notices) {
    const NamesInText names(statements);
    for (Statement& statement : statements) {
        for (std::size_t i = 1; i < statement.pieces.size(); ++i) {
            if (!statement.pieces[i].isNumber())
                continue;
            checkExponentLetter(statement.pieces, i, names, notices);
            if (statement.pieces[i].text.starts_with("10"))
                checkPowerOfTen(statement.pieces, i, notices);
        }
    }
}

} // namespace epiphase
