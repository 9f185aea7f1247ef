#include "core/language/notation/paste/listings.h"

#include "core/base/unicode.h"
#include "core/language/expression/operation.h"
#include "core/language/notation/paste/statements.h"

#include <algorithm>

namespace epiphase {
namespace {

bool anyLineHas(const Statements& lines, std::initializer_list<std::string_view> pattern, bool atStart) {
    return std::ranges::any_of(lines, [&](const Statement& line) {
        for (std::size_t i = 0; i < (atStart ? 1 : line.pieces.size()); ++i)
            if (matches(line.pieces, i, pattern))
                return true;
        return false;
    });
}

/// Removes all from an opening mark to its closing mark, which may be on a later line.
void removeBlockComments(Statements& lines, const std::function<bool(const Pieces&, std::size_t)>& opensAt,
                         std::initializer_list<std::string_view> closer) {
    bool isInside = false;
    for (Statement& line : lines) {
        const Pieces all = std::exchange(line.pieces, {});
        for (std::size_t i = 0; i < all.size(); ++i) {
            isInside = isInside || opensAt(all, i);
            if (!isInside)
                line.pieces.push_back(all[i]);
            if (isInside && matches(all, i, closer)) {
                isInside = false;
                i += closer.size() - 1;
            }
        }
    }
}

/// Rewrites "if A then B else C", and R's "if (A) B else C", from the last one backwards. The second value
/// runs to the end of its brackets.
void readConditionals(Pieces& pieces) {
    for (std::size_t i = pieces.size(); i-- > 0;) {
        const std::size_t otherwise = pieces[i].is("if") ? findOutside(pieces, {"else"}, i) : pieces.size();
        if (otherwise == pieces.size())
            continue;
        const Position at = pieces[i].at;
        const std::size_t end = findOutside(pieces, {")", ",", "else"}, otherwise + 1);
        pieces.insert(pieces.begin() + static_cast<std::ptrdiff_t>(end), Piece::sign(")", at));
        pieces[otherwise] = Piece::sign(",", at);
        if (const std::size_t then = findOutside(pieces, {"then"}, i); then < otherwise)
            pieces[then] = Piece::sign(",", at);
        else
            replace(pieces, std::min(closerOf(pieces, i + 1) + 1, otherwise),
                    std::min(closerOf(pieces, i + 1) + 1, otherwise), {Piece::sign(",", at)});
        replace(pieces, i + 1, i + 1, {Piece::sign("(", at)});
    }
    for (std::size_t i = pieces.size(); i-- > 1;)
        if (pieces[i].isAnyOf({"&", "|"}) && pieces[i - 1].is(pieces[i].text))
            replace(pieces, i - 1, i + 1, {Piece::word(pieces[i].is("&") ? "and" : "or", pieces[i].at)});
}

Statement spanFrom(const Pieces& start, const Pieces& end, Position at) {
    Pieces span{Piece::word("t", at), Piece::word("in", at, 1), Piece::sign("[", at, 1)};
    append(span, start, 0);
    span.push_back(Piece::sign(",", at));
    append(span, end, 1);
    span.push_back(Piece::sign("]", at));
    return {span};
}

/// Berkeley Madonna ignores case. A name keeps its own spelling only if that is declared.
void unifyCase(Statements& lines) {
    std::map<std::string, std::string> spellings{{"time", "t"}, {"logn", "ln"}, {"init", "INIT"}};
    std::set<std::string> declared;
    for (const Statement& line : lines)
        for (std::size_t i = 0; i < findOutside(line.pieces, {"="}) && hasRelation(line.pieces); ++i)
            if (const Piece& piece = line.pieces[i]; piece.isWord() && lowerCase(piece.text) != "init" &&
                                                     !(i < 3 && matches(line.pieces, 1, {"/"}))) {
                spellings[lowerCase(piece.text)] = piece.text;
                declared.insert(piece.text);
            }
    for (Statement& line : lines) {
        for (Piece& piece : line.pieces) {
            const Piece lower = Piece::word(lowerCase(piece.text), {});
            if (!piece.isWord() || declared.contains(piece.text) || piece.isAnyOf({"d", "dt"}))
                continue;
            if (spellings.contains(lower.text))
                piece.text = spellings[lower.text];
            else if (functionNamed(lower.text) ||
                     lower.isAnyOf({"if", "then", "else", "and", "or", "not", "pi"}))
                piece.text = lower.text;
        }
    }
}

void removeMadonnaComments(Statements& lines) {
    removeBlockComments(lines,
                        [](const Pieces& all, std::size_t i) {
                            return all[i].is("{") && (i == 0 || (all[i - 1].endsOperand() && all[i].gap > 0));
                        },
                        {"}"});
    for (Statement& line : lines) {
        // Before its comments were known, a semicolon here divided two statements. It still does if a new one
        // follows.
        const auto divides = [&](std::size_t i) {
            const Pieces next = slice(line.pieces, i + 1, findOutside(line.pieces, {";"}, i + 1));
            const bool sets = matches(next, 0, {anyWord, "=", anyNumber}) &&
                              std::ranges::count_if(next, &Piece::isWord) == 1;
            return i > 0 &&
                   (sets ? !anyLineHas(lines, {next[0].text, "="}, true)
                         : matches(next, 0, {"d", "/"}) || matches(next, 0, {anyWord, anyWord, "="}));
        };
        std::size_t mark = findOutside(line.pieces, {";"});
        while (mark < line.pieces.size() && divides(mark))
            mark = findOutside(line.pieces, {";"}, mark + 1);
        if (mark < line.pieces.size())
            line.comment = " " + spacedText(slice(line.pieces, mark + 1));
        line.pieces.resize(mark);
    }
}

/// Adds the equations and the rules that stand anywhere within a bracket.
void collectMathematica(const Pieces& pieces, Statements& statements, int depth) {
    for (const Pieces& item : splitOutside(pieces, {",", ";"})) {
        const bool isSpan =
            matches(item, 0, {"{", "t", ","}) && splitOutside(insideOf(item, 0), {","}).size() == 3;
        const bool hasList = std::ranges::any_of(item, [](const Piece& piece) {
            return piece.isAnyOf({"{", "=="});
        });
        const bool isValue =
            !hasList && (matches(item, 0, {anyWord, "->"})
                             ? depth > 0 && item.size() > 2 && !item[2].isWord() &&
                                   std::islower(static_cast<unsigned char>(item[0].text[0])) != 0
                             : depth == 0 && findOutside(item, {"=", ":="}) < item.size());
        const bool isFirstSpan = isSpan && !anyLineHas(statements, {"t", "in"}, true);
        if (matches(item, 0, {"WhenEvent"}))
            throw InputError(
                Text::tr(
                    "WhenEvent cannot be read. Write it as an event, such as “when I > 100: beta = 0.1”."),
                item[0].at);
        if (findOutside(item, {"=="}) < item.size() || isValue) {
            Pieces& line = statements.emplace_back(Statement{item}).pieces;
            line[findOutside(line, {"==", "->", "=", ":="})].text = "=";
        } else if (isFirstSpan) {
            const std::vector<Pieces> ends = splitOutside(insideOf(item, 0), {","});
            statements.push_back(spanFrom(ends[1], ends[2], item[0].at));
        } else if (!isSpan && depth < 8) {
            for (std::size_t open = findOutside(item, {"{", "["}); open < item.size();
                 open = findOutside(item, {"{", "["}, closerOf(item, open) + 1))
                collectMathematica(insideOf(item, open), statements, depth + 1);
        }
    }
}

/// Rewrites \[Beta], the t_ of a definition, and the capitals of functions.
void readMathematicaNames(Pieces& pieces) {
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        if (matches(pieces, i, {"\\[", anyWord, "]"})) {
            const std::string name = pieces[i + 1].text;
            replace(pieces, i, i + 3,
                    {Piece::word(name.starts_with("Capital") ? name.substr(7) : lowerCase(name),
                                 pieces[i + 1].at)});
            if (matches(pieces, i + 1, {anyNumber}) && pieces[i + 1].gap == 0)
                replace(pieces, i, i + 2, {Piece::word(pieces[i].text + pieces[i + 1].text, pieces[i].at)});
        }
        std::string& text = pieces[i].text;
        if (pieces[i].isWord() && text.size() > 1 && text.ends_with('_'))
            text.pop_back();
        if (text == "Pi" ||
            (matches(pieces, i, {anyWord, "["}) && (functionNamed(lowerCase(text)) || text == "If")))
            text = lowerCase(text);
    }
    readConditionals(pieces);
}

} // namespace

void readBerkeleyMadonna(Statements& lines) {
    const auto begins = [&](std::string_view word) { return anyLineHas(lines, {word, anyWord}, true); };
    if (!anyLineHas(lines, {"d", "/", "dt", "("}, true) && !begins("INIT") && !begins("init") &&
        !begins("Init"))
        return;
    removeMadonnaComments(lines);
    unifyCase(lines);
    const NamesInText names(lines);
    std::map<std::string, Pieces> settings;
    for (Statement& line : lines) {
        Pieces& pieces = line.pieces;
        readConditionals(pieces);
        const Piece first = Piece::word(pieces.size() > 1 ? lowerCase(pieces[0].text) : "", {});
        if (first.is("limit") && pieces[1].isWord())
            replace(pieces, 0, 1, {});
        if (first.isAnyOf({"starttime", "stoptime"}))
            settings[first.text] = slice(pieces, 2);
        const bool isSetting =
            first.isAnyOf({"starttime", "stoptime", "dt", "dtmin", "dtmax", "dtout", "tolerance"}) &&
            (first.is("dt") || !names.used.contains(pieces[0].text));
        if ((isSetting && matches(pieces, 1, {"="})) ||
            (first.isAnyOf({"method", "display", "rename"}) && pieces[1].isWord()))
            pieces.clear();
    }
    if (settings["stoptime"].empty())
        return;
    const Position at = settings["stoptime"][0].at;
    const Pieces start =
        settings["starttime"].empty() ? Pieces{Piece::number("0", at)} : settings["starttime"];
    for (Statement& line : lines) {
        if (!matches(line.pieces, 0, {"INIT", anyWord, "="}))
            continue;
        replace(line.pieces, 0, 2, startOf(line.pieces[1]));
        replace(line.pieces, 2, 3, start);
    }
    lines.push_back(spanFrom(start, settings["stoptime"], at));
}

void readOdin(Statements& lines, std::vector<Diagnostic>& notices) {
    if (!anyLineHas(lines, {"deriv", "(", anyWord, ")", "<-"}, true) &&
        !anyLineHas(lines, {"initial", "(", anyWord, ")"}, true))
        return;
    const auto opening = std::ranges::find_if(
        lines, [](const Statement& line) { return textOf(line.pieces).ends_with("odin({"); });
    const auto closing = std::find_if(opening, lines.end(),
                                      [](const Statement& line) { return matches(line.pieces, 0, {"}"}); });
    if (closing != lines.end()) {
        const bool goesOn = std::any_of(closing + 1, lines.end(), [](const Statement& line) {
            return findOutside(line.pieces, {"<-"}) < line.pieces.size();
        });
        if (goesOn)
            notices.push_back({Text::tr("Only the model within odin({…}) is read. Values that the rest of "
                                        "the script gives it are not."),
                               closing->pieces[0].at});
        for (auto line = lines.begin(); line != lines.end(); ++line)
            if ((line <= opening || line >= closing) && !isKeywordLine(line->pieces) &&
                (line <= closing || !matches(line->pieces, 0, {anyWord, "="})))
                line->pieces.clear();
    }
    for (Statement& line : lines) {
        readConditionals(line.pieces);
        if (matches(line.pieces, 0, {"output", "(", anyWord, ")", "<-", "TRUE"}))
            line.pieces.clear();
        else if (matches(line.pieces, 0, {"output", "(", anyWord, ")"}))
            replace(line.pieces, 0, 4, {line.pieces[2]});
    }
}

void readMathematica(Statements& lines) {
    if (!anyLineHas(lines, {"'", "[", anyWord, "]", "=="}, false))
        return;
    removeBlockComments(lines,
                        [](const Pieces& all, std::size_t i) {
                            return matches(all, i, {"(", "*"});
                        },
                        {"*", ")"});
    Statements statements;
    Pieces pending;
    for (Statement& line : lines) {
        if (pending.empty() && (isKeywordLine(line.pieces) || isEventLine(line.pieces) ||
                                findOutside(line.pieces, {"in"}) < line.pieces.size())) {
            statements.push_back(line);
            continue;
        }
        readMathematicaNames(line.pieces);
        append(pending, line.pieces, 1);
        const bool isOpen =
            std::ranges::count_if(pending, &Piece::opens) > std::ranges::count_if(pending, &Piece::closes);
        if (!pending.empty() && !isOpen && !pending.back().isOperator() && !pending.back().isRelation())
            collectMathematica(std::exchange(pending, {}), statements, 0);
    }
    collectMathematica(pending, statements, 0);
    // The ends of a span are numbers, so a name there gives way to its value.
    for (Statement& span : statements)
        for (std::size_t i = span.pieces.size(); matches(span.pieces, 0, {"t", "in"}) && i-- > 2;)
            for (const Statement& value : statements)
                if (matches(value.pieces, 0, {span.pieces[i].text, "=", anyNumber}) &&
                    value.pieces.size() == 3)
                    span.pieces[i].text = value.pieces[2].text;
    lines = std::move(statements);
}

} // namespace epiphase
