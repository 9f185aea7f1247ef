#include "core/base/capacity.h"
#include "core/language/expression/syntax.h"
#include "core/language/notation/paste/statements.h"
#include "core/language/notation/script/script_parser.h"

#include <algorithm>

namespace epiphase {
namespace {

/// Such as += or Julia's .*=, but not a comparison.
bool isUpdatingSign(const Piece& piece) {
    return piece.kind == Piece::Kind::Sign && piece.text.ends_with('=') &&
           !piece.isAnyOf({"=", ".=", ":=", "==", "!=", "~=", "<=", ">="});
}

/// Julia's dotted signs fill the array, or the part of one, that is there.
Code contentsOf(Code target) {
    target.text = target.kind == Code::Kind::Index ? "view" : target.text;
    return {Code::Kind::Index, target.at, {target, {Code::Kind::Slice}}};
}

bool raisesError(const Code& code) {
    if (code.kind == Code::Kind::Block)
        return !code.parts.empty() && raisesError(code.parts.back());
    return code.kind == Code::Kind::Call &&
           isOneOfWords(code.parts[0].text, {"raise", "stop", "error", "throw", "exit"});
}

} // namespace

using enum CodeLanguage;

ScriptParser::ScriptParser(std::string_view text, CodeLanguage language)
    : script_{.language = language, .lines = readPieces(text, language)}, pieces_{Piece::sign(
                                                                              std::string(lineEnd), {1, 1})} {
    for (const Statement& line : script_.lines) {
        const auto mark = std::ranges::find_if(line.pieces, [&](const Piece& piece) {
            return is(Matlab) ? piece.is("...") : is(Python) && piece.is("\\");
        });
        append(pieces_, {line.pieces.begin(), mark}, 1);
        if (mark == line.pieces.end() && !pieces_.back().is(lineEnd))
            pieces_.push_back(Piece::sign(std::string(lineEnd), pieces_.back().at));
    }
    // Two, so that one piece ahead can always be looked at.
    pieces_.insert(pieces_.end(), 2, Piece::sign(std::string(textEnd), pieces_.back().at));
}

Script ScriptParser::parse() && {
    script_.body = block({});
    return std::move(script_);
}

Code ScriptParser::conditional(Position start, Code condition, Code whenTrue, Code whenFalse) const {
    if (raisesError(whenTrue) || raisesError(whenFalse))
        return raisesError(whenTrue) ? whenFalse : whenTrue;
    return node(Kind::If, start, std::move(condition), std::move(whenTrue), std::move(whenFalse));
}

Code ScriptParser::block(std::initializer_list<std::string_view> closers) {
    const InContext inside(*this, Context::Statement);
    Code all{Kind::Block, peek().at};
    while (!peek().is(textEnd) && !peek().isAnyOf(closers))
        if (!accept(lineEnd) && !accept(";") && !accept(",") && !acceptOwnLine())
            all.parts.push_back(statementOrUnread());
    return all;
}

bool ScriptParser::acceptOwnLine() {
    const Pieces line =
        slice(pieces_, next_,
              static_cast<std::size_t>(std::find_if(pieces_.begin() + static_cast<std::ptrdiff_t>(next_),
                                                    pieces_.end(),
                                                    [](const Piece& piece) { return piece.is(lineEnd); }) -
                                       pieces_.begin()));
    const auto has = [&](std::initializer_list<std::string_view> signs) {
        return findOutside(line, signs) < line.size();
    };
    const bool isBare = line[0].at.column == 1 &&
                        !line[0].isAnyOf({"if", "elif", "elseif", "while", "for", "return", "assert"});
    const bool isRange = isBare && matches(line, findOutside(line, {"in", "em"}) + 1, {"["});
    const bool isLimit =
        isBare && has({"<", ">", "<=", ">="}) && !has({"=", "<-", "(", "&", "|", "&&", "||", "?"});
    const bool isTyped = line.size() > 2 && line[2].isAnyOf({"int", "float"});
    if (!isRange && !isLimit && !(isKeywordLine(line) && !isTyped) && !isEventLine(line) &&
        !matches(line, 0, {anyWord, "(", is(Matlab) ? "0" : anyNumber, ")", "="}))
        return false;
    script_.ownLines.push_back({line, script_.lines[line[0].at.line - 1].comment});
    next_ = std::min(next_ + line.size(), pieces_.size() - 2);
    return true;
}

/// Skips to a stop outside brackets. Any name on a line before an assignment's sign could be set.
Code ScriptParser::skipped(std::size_t from, std::initializer_list<std::string_view> stops) {
    next_ = findOutside(pieces_, stops, from);
    if (next_ >= pieces_.size() - 2)
        for (next_ = from; !pieceAt(next_).isAnyOf({lineEnd, textEnd});)
            ++next_;
    Code unread{Kind::Unread, pieceAt(from).at, {}, pieceAt(from).text};
    std::vector<Code> names;
    int depth = 0;
    for (std::size_t k = from; k < next_; ++k) {
        const Piece& piece = pieceAt(k);
        depth += (piece.isAnyOf({"(", "["}) ? 1 : 0) - (piece.isAnyOf({")", "]"}) ? 1 : 0);
        if (piece.isWord())
            names.push_back({Kind::Name, piece.at, {}, piece.text});
        const bool isIncrement = isIncrementAt(k) || (k >= from + 2 && isIncrementAt(k - 2));
        if (isIncrement || piece.isAnyOf({"<-", "<<-", ":="}) ||
            (depth == 0 && (piece.isAnyOf({"=", ".="}) || isUpdatingSign(piece))))
            unread = withParts(std::move(unread), std::exchange(names, {}));
        else if (piece.is(lineEnd))
            names.clear();
    }
    return unread;
}

Code ScriptParser::statementOrUnread() {
    const std::size_t start = next_;
    Code code;
    const bool isRead = !failureOf([&] { code = statement(); });
    if (isRead && next_ > start && peek().isAnyOf({lineEnd, textEnd, ";", ",", "}", "end", "else", "elseif"}))
        return code;
    // A parse that is started again must not be repeated for each enclosing statement.
    const std::size_t reached = next_;
    code = skipped(start, {lineEnd, ";", is(R) ? "}" : lineEnd});
    next_ = std::max({next_, start + 1, is(R) ? start : reached});
    if (!is(Python) || !pieceAt(next_ - 1).is(":") || !peek().is(lineEnd) || depth_ >= capacity::formulaDepth)
        return code;
    // It is not known whether the block under such a header is run.
    const NestingGuard guard(depth_, capacity::formulaDepth, peek().at);
    const Piece& header = pieceAt(start);
    --next_;
    Code statements = body(header);
    if (header.is("def"))
        return withText(
            "def", node(Kind::Unread, header.at, Code{Kind::Name, header.at, {}, pieceAt(start + 1).text}));
    return node(Kind::Block, header.at, std::move(code),
                withText(header.text, node(Kind::While, header.at, std::move(statements))));
}

Code ScriptParser::statement() {
    const NestingGuard guard(depth_, capacity::formulaDepth, peek().at);
    const Piece& first = peek();
    const bool isKeyword = !pieceAt(next_ + 1).isAnyOf({"=", "<-", ","});
    if (is(Julia) && isKeyword && (accept("const") || accept("local") || accept("mutable")))
        return statement();
    if (is(Julia) && (first.is("@") || matches(pieces_, next_, {"Base", ".", "@"})))
        return macroStatement();
    if (is(Python) && accept("@"))
        return decorated();
    if (is(Python) && isKeyword && accept("del"))
        return withText("del", node(Kind::Unread, first.at, tuple()));
    if (isKeyword && !is(R) && first.isAnyOf({"global", "nonlocal", "persistent"})) {
        Code names{take().is("persistent") ? Kind::Unread : Kind::Global, first.at, {}, first.text};
        for (; peek().isWord() && !pieceAt(next_ + 1).is("=") && !isUpdatingSign(pieceAt(next_ + 1));
             accept(","))
            names.parts.push_back(atom());
        if (!peek().isWord())
            return names;
        names.parts.push_back({Kind::Name, peek().at, {}, peek().text});
        return node(Kind::Block, first.at, std::move(names), assignment());
    }
    const bool isCommand = is(Matlab) && first.isAnyOf({"load", "run", "clear", "close", "hold", "grid"}) &&
                           !pieceAt(next_ + 1).isAnyOf({"(", "="});
    if (isCommand || (is(Python) && first.isAnyOf({"import", "from", "raise", "assert", "pass"}))) {
        const std::size_t start = next_;
        skipped(next_, {lineEnd, ";", isCommand ? "," : ";"});
        if (!first.is("from"))
            return node(Kind::Call, first.at, Code{Kind::Name, first.at, {}, first.text});
        // What is imported under another name is not the function that the name suggests.
        Code aliases{Kind::Unread, first.at, {}, "import"};
        for (std::size_t k = start; k < next_; ++k)
            if (pieceAt(k).is("as"))
                aliases.parts.push_back({Kind::Name, first.at, {}, pieceAt(k + 1).text});
        return aliases;
    }
    std::optional<Code> compound = is(Python) || is(Matlab) ? compoundStatement() : std::nullopt;
    return compound ? std::move(*compound) : assignment();
}

Code ScriptParser::macroStatement() {
    const Position start = peek().at;
    next_ = findOutside(pieces_, {"@"}, next_) + 1;
    const Piece& macro = take();
    Code code = withMacro(macro.text, statement());
    if (code.kind == Kind::Assign && macro.is("."))
        code.parts[0] = contentsOf(code.parts[0]);
    if (code.kind != Kind::Assign || !macro.is("unpack"))
        return code;
    Code& names = code.parts[0];
    names = names.kind == Kind::List ? names : node(Kind::List, start, names);
    for (Code& name : names.parts)
        name = withText(name.text, node(Kind::Named, name.at, name));
    return code;
}

Code ScriptParser::decorated() {
    const Code decorator = expression();
    skipLineEnds();
    Code definition = statement();
    if (definition.kind == Kind::Assign)
        definition.parts[1] = node(Kind::Decorated, decorator.at, decorator, std::move(definition.parts[1]));
    return definition;
}

Code ScriptParser::assignment() {
    const NestingGuard guard(depth_, capacity::formulaDepth, peek().at);
    Code target = tuple();
    const Position start = target.at;
    if (is(R) && target.kind == Kind::String && peek().isAnyOf({"=", "<-"}))
        target.kind = Kind::Name;
    if (is(Python) && accept(":"))
        expression();
    if (is(R) && accept("->"))
        return node(Kind::Assign, start, postfix(), std::move(target));
    const bool updates = isUpdatingSign(peek());
    if (!updates && !peek().isAnyOf({"=", "<-", "<<-", ".="}))
        return target;
    const std::string sign = take().text;
    if (is(R) || is(Julia))
        skipLineEnds();
    Code value = assignment();
    if (is(Julia) && target.kind == Kind::Call) {
        Code function{
            Kind::Function, start, {node(Kind::Return, start, std::move(value))}, target.parts[0].text};
        value = withParts(std::move(function), {target.parts.begin() + 1, target.parts.end()});
        target = Code(target.parts[0]);
    } else if (updates) {
        value = {Kind::Operator,
                 {start.line, start.column, 0},
                 {target, std::move(value)},
                 sign.substr(0, sign.size() - 1)};
    }
    if (is(Julia) && sign.starts_with('.'))
        target = contentsOf(target);
    if (value.kind == Kind::Function)
        value.text = target.text;
    Code whole = withText(updates ? sign : "", node(Kind::Assign, start, target, std::move(value)));
    return sign == "<<-" ? node(Kind::Block, start, node(Kind::Global, start, target), std::move(whole))
                         : whole;
}

} // namespace epiphase
