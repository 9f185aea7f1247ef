#pragma once

#include "core/language/notation/script/code.h"
#include "core/language/notation/script/grammar.h"

#include <utility>

namespace epiphase {

struct Script {
    CodeLanguage language = CodeLanguage::Python;
    Code body{};
    Statements lines{};    ///< For their comments.
    Statements ownLines{}; ///< Statements in the equation language, such as "infected: I", that a user added.
};

/// Parses by recursive descent, with each language's table of precedences. It refuses nothing: a statement
/// that it cannot read becomes Code::Kind::Unread.
class ScriptParser {
public:
    ScriptParser(std::string_view text, CodeLanguage language);
    Script parse() &&;

private:
    using Kind = Code::Kind;
    /// In brackets a line end means nothing. In a matrix it ends a row, and a space separates items.
    enum class Context { Statement, Brackets, Matrix };
    struct InContext;

    // parse_statements.cpp
    Code block(std::initializer_list<std::string_view> closers);
    Code statementOrUnread();
    Code statement();
    bool acceptOwnLine();
    Code skipped(std::size_t from, std::initializer_list<std::string_view> stops);
    Code macroStatement();
    Code decorated();
    Code assignment();

    // parse_blocks.cpp
    Code body(const Piece& header);
    Code skippedHeader(std::size_t from);
    Code headerExpression();
    Code ifStatement(const Piece& header);
    Code switchStatement();
    Code loop(const Piece& header);
    Code function(const Piece& header);
    Code blockAsFunction(const Piece& header);
    Code structAsFunction(const Piece& header);
    Code classDefinition(const Piece& header);
    std::optional<Code> compoundStatement();

    // parse_expressions.cpp
    Code tuple();
    Code expression(std::size_t level = 0);
    Code afterOperand(Code left, std::size_t level);
    Code postfix();
    Code atom();
    Code bracketed(const Piece& open);
    Code matrix(const Piece& open);
    std::vector<Code> items(std::string_view closer);
    Code item(std::string_view closer);
    Code comprehension(Code value);
    /// Beyond the last piece is the end of the text.
    [[nodiscard]] const Piece& pieceAt(std::size_t index) const {
        return pieces_[std::min(index, pieces_.size() - 1)];
    }
    Code loopOver(const Code& value);
    /// Whether Octave's ++ or -- begins there.
    [[nodiscard]] bool isIncrementAt(std::size_t index) const;

    const Piece& peek();
    const Piece& take();
    bool accept(std::string_view text);
    void expect(std::string_view text);
    void skipLineEnds();
    [[nodiscard]] bool is(CodeLanguage language) const { return script_.language == language; }
    /// A node that runs from `start` to the last piece taken.
    template <typename... Parts>
    Code node(Kind kind, Position start, Parts&&... parts) const {
        Code code{kind, pieceAt(next_ - 1).at.line == start.line ? spanOf(start, pieceAt(next_ - 1).at)
                                                                 : Position{start.line, start.column, 0}};
        (code.parts.push_back(std::forward<Parts>(parts)), ...);
        return code;
    }
    static Code withText(std::string text, Code code);
    static Code withParts(Code code, std::vector<Code> more);
    /// Julia's @. makes every operator work item by item, and @view makes a slice share its array's memory.
    /// The other usual macros change no value.
    static Code withMacro(const std::string& macro, Code code);
    /// A branch that only raises an error is left out.
    Code conditional(Position start, Code condition, Code whenTrue, Code whenFalse) const;

    static constexpr std::string_view lineEnd = "\n";
    static constexpr std::string_view textEnd = "\f";

    Script script_;
    Pieces pieces_;
    std::size_t next_ = 1;
    Context context_ = Context::Statement;
    int depth_ = 0;
    Code outputs_;         ///< What a bare "return" gives in the MATLAB function being read.
    bool hasJump_ = false; ///< The loop being read has a break or a continue.
};

struct ScriptParser::InContext {
    InContext(ScriptParser& parser, Context context)
        : current(parser.context_), outer(std::exchange(current, context)) {}
    ~InContext() { current = outer; }

    Context& current;
    Context outer;
};

} // namespace epiphase
