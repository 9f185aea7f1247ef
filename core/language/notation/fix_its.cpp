#include "core/language/notation/fix_its.h"

#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/notation/equation_reader.h"
#include "core/language/notation/misspelled_names.h"
#include "core/language/notation/paste/piece_reader.h"
#include "core/language/notation/paste/plain_notation.h"

namespace epiphase {
namespace {

std::string withLine(const std::string& text, const std::string& line) {
    return text + (text.empty() || text.ends_with('\n') ? "" : "\n") + line + "\n";
}

std::string renamed(const std::string& text, const std::string& name, const std::string& replacement) {
    const std::vector<std::string> lines = splitLines(text);
    const Statements statements = readPieces(text, CodeLanguage::Equations);
    std::string result;
    for (std::size_t row = 0; row < lines.size(); ++row) {
        std::u32string line = toCodePoints(lines[row]);
        const Pieces& pieces = statements[row].pieces;
        // Replace from right to left, so that the remaining positions stay valid.
        for (std::size_t i = pieces.size(); i-- > 0;)
            if (pieces[i].isWord() && canonicalName(pieces[i].text) == name)
                line.replace(static_cast<std::size_t>(pieces[i].at.column - 1),
                             static_cast<std::size_t>(pieces[i].at.length), toCodePoints(replacement));
        result.append(row == 0 ? "" : "\n").append(toUtf8(line));
    }
    return result;
}

/// Without a line of its own, a name such as muN would be refused as a product.
std::string withEveryValue(std::string text) {
    for (const std::string& name : undefinedNamesIn(readEquations(text))) {
        const std::string line = name + " = 1";
        text = withLine(text, line);
    }
    return text;
}

} // namespace

std::string inPlainNotation(const std::string& source) {
    const PlainNotation plain(source);
    return plain.hasWholeNames() ? withEveryValue(plain.text()) : plain.text();
}

std::string withFixIt(const std::string& source, const FixIt& fixIt) {
    if (fixIt.kind == FixIt::Kind::AddLine)
        return withLine(source, fixIt.text);
    const PlainNotation plain(source);
    const std::string text = renamed(plain.text(), fixIt.name, fixIt.text);
    return plain.hasWholeNames() ? withEveryValue(text) : text;
}

Text describe(const FixIt& fixIt) {
    if (fixIt.kind == FixIt::Kind::AddLine)
        return Text::tr("Add “%1”").arg(fixIt.text);
    return Text::tr("Change %1 to %2").arg(fixIt.name).arg(fixIt.text);
}

} // namespace epiphase
