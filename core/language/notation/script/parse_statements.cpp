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

/// The statements under a header. MATLAB's and Julia's closing word is left for the caller.
Code ScriptParser::body(const Piece& header) {
    if (is(R)) {
        skipLineEnds();
        return assignment();
    }
    if (!is(Python))
        return block({"end", "endif", "endfor", "endwhile", "endfunction", "endswitch", "else", "elseif",
                      "case", "otherwise", "catch"});
    expect(":");
    if (!accept(lineEnd))
        return block({lineEnd});
    // A paste may have lost its indentation. Then a function ends with its return, and no branch can be read.
    const bool isFlat = peek().at.column <= header.at.column;
    Code all{Kind::Block, header.at};
    while (!peek().is(textEnd) &&
           (peek().at.column > header.at.column ||
            (isFlat && (all.parts.empty() || all.parts.back().kind != Kind::Return)))) {
        all = withParts(std::move(all), block({lineEnd}).parts);
        skipLineEnds();
        if (isFlat && !header.is("def"))
            break;
    }
    // The line end is left to end the statement that this is the body of.
    next_ -= pieceAt(next_ - 1).is(lineEnd) ? 1 : 0;
    return isFlat && !header.is("def") ? node(Kind::While, header.at, std::move(all)) : all;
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
    for (const Piece& piece : slice(pieces_, from, next_)) {
        depth += (piece.isAnyOf({"(", "["}) ? 1 : 0) - (piece.isAnyOf({")", "]"}) ? 1 : 0);
        if (piece.isWord())
            names.push_back({Kind::Name, piece.at, {}, piece.text});
        else if (piece.isAnyOf({"<-", "<<-"}) ||
                 (depth == 0 && (piece.isAnyOf({"=", ".=", ":="}) || isUpdatingSign(piece))))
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
    return code;
}

Code ScriptParser::statement() {
    const NestingGuard guard(depth_, capacity::formulaDepth, peek().at);
    const Piece& first = peek();
    const bool isKeyword = !pieceAt(next_ + 1).isAnyOf({"=", "<-", ","});
    if (is(Julia) && isKeyword && (accept("const") || accept("local") || accept("mutable")))
        return statement();
    if (is(Julia) && (first.is("@") || matches(pieces_, next_, {"Base", ".", "@"}))) {
        next_ = findOutside(pieces_, {"@"}, next_) + 1;
        const Piece& macro = take();
        Code code = statement();
        if (code.kind == Kind::Assign && macro.is("."))
            code.parts[0] = node(Kind::Index, first.at, code.parts[0], Code{Kind::Slice});
        if (code.kind != Kind::Assign || !macro.is("unpack"))
            return code;
        Code& names = code.parts[0];
        names = names.kind == Kind::List ? names : node(Kind::List, first.at, names);
        for (Code& name : names.parts)
            name = withText(name.text, node(Kind::Named, name.at, name));
        return code;
    }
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
    if (isCommand ||
        (is(Python) && first.isAnyOf({"import", "from", "@", "raise", "assert", "pass", "del"}))) {
        skipped(next_, {lineEnd, ";", isCommand ? "," : ";"});
        return node(Kind::Call, first.at, Code{Kind::Name, first.at, {}, first.text});
    }
    std::optional<Code> compound = is(Python) || is(Matlab) ? compoundStatement() : std::nullopt;
    return compound ? std::move(*compound) : assignment();
}

/// A header that cannot be read must not let its body pass for unconditional.
Code ScriptParser::headerExpression() {
    const std::size_t start = next_;
    Code code;
    if (is(R) || failureOf([&] { code = tuple(); }) || (is(Python) && !peek().is(":")))
        return is(R) ? atom() : skipped(start, {lineEnd, is(Python) ? ":" : lineEnd});
    return code;
}

Code ScriptParser::ifStatement(const Piece& header) {
    Code condition = headerExpression();
    Code whenTrue = body(header);
    const std::size_t end = next_;
    skipLineEnds();
    const bool goesOn =
        peek().isAnyOf({"else", "elif", "elseif"}) && (!is(Python) || peek().at.column == header.at.column);
    next_ = goesOn ? next_ : end;
    const bool isNested = goesOn && !peek().is("else");
    Code whenFalse = !goesOn ? Code{} : isNested ? ifStatement(take()) : body(take());
    if ((is(Matlab) || is(Julia)) && !isNested)
        take();
    return conditional(header.at, std::move(condition), std::move(whenTrue), std::move(whenFalse));
}

Code ScriptParser::switchStatement() {
    const Code subject = headerExpression();
    const std::function<Code()> cases = [&] {
        const NestingGuard guard(depth_, capacity::formulaDepth, subject.at);
        const Piece& word = take();
        if (!word.is("case"))
            return word.is("otherwise") ? node(Kind::Block, word.at, body(word), cases()) : Code{};
        Code condition = withText("==", node(Kind::Operator, word.at, subject, headerExpression()));
        Code whenTrue = body(word);
        return conditional(word.at, std::move(condition), std::move(whenTrue), cases());
    };
    body(peek());
    return cases();
}

Code ScriptParser::loop(const Piece& header) {
    const std::size_t start = next_;
    Code loop;
    const bool isCounted = header.is("for") && !failureOf([&] {
                               const bool isBracketed = (is(R) || is(Matlab)) && accept("(");
                               loop = loopOver({Kind::Block, header.at});
                               if (isBracketed)
                                   expect(")");
                           }) &&
                           !(is(Julia) && peek().is(",")) && !(is(Python) && !peek().is(":"));
    if (!isCounted && is(R))
        next_ = header.is("repeat") ? start : std::min(closerOf(pieces_, start) + 1, pieces_.size() - 2);
    else if (!isCounted)
        skipped(start, {lineEnd, is(Python) ? ":" : lineEnd});
    const bool outerHasJump = std::exchange(hasJump_, false);
    Code statements = body(header);
    if (is(Matlab) || is(Julia))
        take();
    const bool jumps = std::exchange(hasJump_, outerHasJump);
    if (!isCounted)
        return node(Kind::While, header.at, std::move(statements));
    loop.parts[2] = std::move(statements);
    return jumps ? node(Kind::While, header.at, std::move(loop)) : loop;
}

Code ScriptParser::function(const Piece& header) {
    Code outputs;
    if (is(Matlab) && findOutside(pieces_, {"="}, next_) < findOutside(pieces_, {lineEnd, "("}, next_)) {
        outputs = atom();
        outputs.kind = outputs.kind == Kind::Array ? Kind::List : outputs.kind;
        outputs = outputs.parts.size() == 1 ? Code(outputs.parts[0]) : outputs;
        expect("=");
    }
    const std::string name = peek().isWord() ? take().text : "";
    std::vector<Code> parameters = accept("(") ? items(")") : std::vector<Code>{};
    // The type of the result changes nothing.
    if ((is(Python) && peek().is("->")) || (is(Julia) && peek().isAnyOf({"::", "where"})))
        skipped(next_, {is(Python) ? ":" : lineEnd});
    const Code outerOutputs = std::exchange(outputs_, outputs);
    Code statements = body(header);
    outputs_ = outerOutputs;
    if ((is(Matlab) || is(Julia)) && !peek().is(textEnd))
        take();
    if (is(Matlab))
        statements.parts.push_back(node(Kind::Return, header.at, outputs));
    else if (!is(Python))
        statements = node(Kind::Return, header.at, std::move(statements));
    Code code =
        withParts(Code{Kind::Function, header.at, {std::move(statements)}, name}, std::move(parameters));
    return name.empty()
               ? code
               : node(Kind::Assign, header.at, Code{Kind::Name, header.at, {}, name}, std::move(code));
}

/// In R and Julia these are expressions too.
std::optional<Code> ScriptParser::compoundStatement() {
    const Piece& header = peek();
    if (pieceAt(next_ + 1).isAnyOf({"=", "<-"}))
        return std::nullopt;
    if (accept("if"))
        return ifStatement(header);
    if (accept("for") || accept("while") || (is(R) && accept("repeat")))
        return loop(header);
    if (accept(is(Python) ? "def" : "function"))
        return function(header);
    if (is(Matlab) && accept("switch"))
        return switchStatement();
    if (accept("return"))
        return node(Kind::Return, header.at, peek().isAnyOf({lineEnd, ";", ",", "end"}) ? outputs_ : tuple());
    if (accept("break") || accept("continue") || (is(R) && accept("next"))) {
        hasJump_ = true;
        return Code{};
    }
    if (is(R)) {
        const std::optional<Code> group = accept("{") ? std::optional(block({"}"})) : std::nullopt;
        if (group)
            expect("}");
        return group;
    }
    const bool isClass = header.is(is(Python) ? "class" : "struct") && !is(Matlab);
    const bool isHandler = is(Python) && header.is("except");
    if (!isClass && !isHandler && !header.is("try") &&
        !(is(Python) && header.isAnyOf({"with", "finally", "else"})) &&
        !(is(Julia) && header.isAnyOf({"begin", "let", "module"})))
        return std::nullopt;
    take();
    const Code name = isClass ? postfix() : Code{};
    if (is(Python) || isClass || header.is("module"))
        skipped(next_, {is(Python) ? ":" : lineEnd, lineEnd});
    Code statements = body(header);
    // Nothing raises an error here, so no handler runs.
    if (accept("catch"))
        body(header);
    if (!is(Python))
        take();
    if (!isClass)
        return isHandler ? Code{} : statements;
    const bool hasBases = name.kind == Kind::Call;
    Code definition =
        withParts(node(Kind::Class, header.at, std::move(statements)),
                  hasBases ? std::vector(name.parts.begin() + 1, name.parts.end()) : std::vector<Code>{});
    return node(Kind::Assign, header.at, hasBases ? name.parts[0] : name, std::move(definition));
}

Code ScriptParser::assignment() {
    const NestingGuard guard(depth_, capacity::formulaDepth, peek().at);
    Code target = tuple();
    const Position start = target.at;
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
    // Julia's dotted signs fill the array that is there.
    if (is(Julia) && sign.starts_with('.'))
        target = node(Kind::Index, start, std::move(target), Code{Kind::Slice});
    if (value.kind == Kind::Function)
        value.text = target.text;
    Code whole = withText(updates ? sign : "", node(Kind::Assign, start, target, std::move(value)));
    return sign == "<<-" ? node(Kind::Block, start, node(Kind::Global, start, target), std::move(whole))
                         : whole;
}

} // namespace epiphase
