// The part of ScriptParser that reads the statements which hold others.
#include "core/base/capacity.h"
#include "core/language/expression/syntax.h"
#include "core/language/notation/script/script_parser.h"

namespace epiphase {

using enum CodeLanguage;

/// The statements under a header. MATLAB's and Julia's closing word is left for the caller.
Code ScriptParser::body(const Piece& header) {
    if (is(R)) {
        skipLineEnds();
        return assignment();
    }
    if (!is(Python))
        return block({"end", "endif", "endfor", "endwhile", "endfunction", "endswitch", "else", "elseif",
                      "case", "otherwise", "catch", "endparfor", "end_try_catch",
                      header.is("do") ? "until" : "end"});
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

Code ScriptParser::skippedHeader(std::size_t from) {
    return skipped(from, {lineEnd, is(Python) ? ":" : ";", is(Matlab) ? "," : lineEnd});
}

/// A header that cannot be read must not let its body pass for unconditional.
Code ScriptParser::headerExpression() {
    const std::size_t start = next_;
    Code code;
    if (is(R) || failureOf([&] { code = tuple(); }) || (is(Python) && !peek().is(":")))
        return is(R) ? atom() : skippedHeader(start);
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
    const bool isCounted = header.isAnyOf({"for", "parfor"}) && !failureOf([&] {
                               const bool isBracketed = (is(R) || is(Matlab)) && accept("(");
                               loop = loopOver({Kind::Block, header.at});
                               if (isBracketed)
                                   expect(")");
                           }) &&
                           !(is(Julia) && peek().is(",")) && !(is(Python) && !peek().is(":"));
    if (!isCounted && is(R))
        next_ = header.is("repeat") ? start : std::min(closerOf(pieces_, start) + 1, pieces_.size() - 2);
    else if (!isCounted && !header.is("do"))
        skippedHeader(start);
    const bool outerHasJump = std::exchange(hasJump_, false);
    Code statements = body(header);
    if (header.is("do"))
        skipped(next_, {lineEnd, ";"});
    else if (is(Matlab) || is(Julia))
        take();
    const bool jumps = std::exchange(hasJump_, outerHasJump);
    if (!isCounted)
        return node(Kind::While, header.at, std::move(statements));
    loop.parts[2] = std::move(statements);
    loop.kind = is(Julia) ? Kind::Comprehension : Kind::For;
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

/// Julia's let and do blocks, whose first line has the parameters.
Code ScriptParser::blockAsFunction(const Piece& header) {
    const InContext inside(*this, Context::Statement);
    std::vector<Code> parameters;
    for (; !peek().isAnyOf({lineEnd, ";"}); accept(","))
        parameters.push_back(item(lineEnd));
    Code result = node(Kind::Return, header.at, body(header));
    take();
    return withParts(Code{Kind::Function, header.at, {std::move(result)}}, std::move(parameters));
}

/// Julia's struct is read as its constructor, so a default may use the fields before it.
Code ScriptParser::structAsFunction(const Piece& header) {
    const Code name = postfix();
    skipped(next_, {lineEnd, ";"});
    const Code statements = body(header);
    take();
    Code fields{Kind::List, header.at};
    std::vector<Code> parameters;
    for (const Code& line : statements.parts) {
        const bool hasDefault = line.kind == Kind::Assign && line.parts[1].kind != Kind::Function;
        const Code& field = hasDefault ? line.parts[0] : line;
        if (field.kind == Kind::String)
            continue;
        if (field.kind != Kind::Name)
            return withText("struct", node(Kind::Unread, header.at, name));
        parameters.push_back(hasDefault ? Code{Kind::Named, field.at, {line.parts[1]}, field.text} : field);
        fields.parts.push_back({Kind::Named, field.at, {field}, field.text});
    }
    const Code constructor{
        Kind::Function, header.at, {node(Kind::Return, header.at, std::move(fields))}, name.text};
    return node(Kind::Assign, header.at, name, withParts(constructor, std::move(parameters)));
}

Code ScriptParser::classDefinition(const Piece& header) {
    const Code name = postfix();
    skipped(next_, {":", lineEnd});
    Code definition = node(Kind::Class, header.at, body(header));
    if (name.kind != Kind::Call)
        return node(Kind::Assign, header.at, name, std::move(definition));
    return node(Kind::Assign, header.at, name.parts[0],
                withParts(std::move(definition), {name.parts.begin() + 1, name.parts.end()}));
}

/// In R and Julia these are expressions too.
std::optional<Code> ScriptParser::compoundStatement() {
    const Piece& header = peek();
    if (pieceAt(next_ + 1).isAnyOf({"=", "<-"}))
        return std::nullopt;
    if (accept("if"))
        return ifStatement(header);
    if (accept("for") || accept("while") || (is(R) && accept("repeat")) ||
        (is(Matlab) && (accept("parfor") || accept("do"))))
        return loop(header);
    if (accept(is(Python) ? "def" : "function"))
        return function(header);
    if (is(Matlab) && accept("switch"))
        return switchStatement();
    // R's return is a function, so what follows its brackets is no part of the result.
    if (is(R) && accept("return"))
        return node(Kind::Return, header.at, atom());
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
    if (is(Julia) && accept("struct"))
        return structAsFunction(header);
    if (is(Python) && accept("class"))
        return classDefinition(header);
    if (is(Julia) && accept("let"))
        return node(Kind::Call, header.at, blockAsFunction(header));
    // Quoted code is not run where it stands.
    if (is(Julia) && (accept("quote") || accept("macro")))
        return blockAsFunction(header);
    const bool isPlainBlock = header.is("try") ||
                              (is(Python) && header.isAnyOf({"with", "except", "finally", "else"})) ||
                              (is(Julia) && header.isAnyOf({"begin", "module"}));
    if (!isPlainBlock)
        return std::nullopt;
    take();
    if (is(Python) || header.is("module"))
        skipped(next_, {is(Python) ? ":" : lineEnd, lineEnd});
    Code statements = body(header);
    if (accept("catch"))
        statements.parts.push_back(withText("catch", node(Kind::Handler, header.at, body(header))));
    if (!is(Python))
        take();
    return header.is("except") ? withText("except", node(Kind::Handler, header.at, std::move(statements)))
                               : statements;
}

} // namespace epiphase
