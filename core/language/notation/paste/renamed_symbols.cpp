#include "core/language/notation/paste/renamed_symbols.h"

#include "core/base/names.h"
#include "core/language/notation/paste/statements.h"

#include <algorithm>

namespace epiphase {
namespace {

struct GreekPair {
    std::string name;
    std::string letter;
    std::string variant;
};

/// The two names in a left side such as dS/dτ or (d S)/(d tau).
std::optional<std::pair<std::string, std::string>> namesInDerivative(const Pieces& pieces) {
    const std::size_t equals = findOutside(pieces, {"="});
    const std::vector<Pieces> sides = splitOutside(slice(pieces, 0, equals), {"/"});
    std::vector<std::string> names;
    for (const Pieces& side : sides) {
        const Pieces bare = isBracketed(side) ? insideOf(side, 0) : side;
        const std::string text = textOf(slice(bare, 0, findOutside(bare, {"("})));
        if (text.size() > 1 && text[0] == 'd' && bare[0].isWord() &&
            findOutside(bare, {"+", "-", "*", "^"}) == bare.size())
            names.push_back(text.substr(1));
    }
    return equals < pieces.size() && sides.size() == 2 && names.size() == 2
               ? std::optional(std::pair(names[0], canonicalName(names[1])))
               : std::nullopt;
}

} // namespace

void keepGreekVariantsApart(Statements& lines, std::vector<Diagnostic>& notices) {
    for (const auto& [name, letter, variant] :
         {GreekPair{"theta", "θ", "ϑ"}, {"phi", "φ", "ϕ"}, {"epsilon", "ε", "ϵ"}}) {
        bool hasLetter = false;
        std::vector<Piece*> variants;
        for (Statement& line : lines) {
            for (Piece& piece : line.pieces) {
                hasLetter =
                    hasLetter || piece.is("\\" + name) || piece.text.find(letter) != std::string::npos;
                if (piece.is("\\var" + name) || piece.text.find(variant) != std::string::npos)
                    variants.push_back(&piece);
            }
        }
        for (Piece* piece : variants) {
            if (piece->kind == Piece::Kind::Command && !hasLetter)
                piece->text = "\\" + name;
            else if (piece->isWord() && hasLetter)
                piece->text.replace(piece->text.find(variant), variant.size(), "var" + name);
        }
        if (hasLetter && !variants.empty())
            notices.push_back(
                {Text::tr("The text has both forms of %1, so they are different names: %1 and %2.")
                     .arg(name)
                     .arg("var" + name),
                 variants[0]->at});
    }
}

void renameIndependentVariable(Statements& statements, std::vector<Diagnostic>& notices) {
    std::set<std::string> independent;
    for (const Statement& statement : statements)
        if (const auto names = namesInDerivative(statement.pieces))
            independent.insert(names->second);
    if (independent.size() != 1 || independent.contains("t") || NamesInText(statements).mentions("t"))
        return;
    const std::string time = *independent.begin();
    Position first;
    for (Statement& statement : statements) {
        Pieces& pieces = statement.pieces;
        if (const auto names = namesInDerivative(pieces)) {
            first = first.line > 0 ? first : pieces[0].at;
            replace(pieces, 0, findOutside(pieces, {"="}),
                    derivativeOf(Piece::word(names->first, pieces[0].at)));
        }
        for (Piece& piece : pieces)
            if (piece.isWord() && canonicalName(piece.text) == time)
                piece.text = "t";
    }
    notices.push_back(
        {Text::tr("The derivatives are with respect to %1, which is called t here.").arg(time), first});
}

} // namespace epiphase
