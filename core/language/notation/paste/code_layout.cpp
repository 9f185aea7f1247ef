#include "core/language/notation/paste/code_layout.h"

#include "core/language/notation/paste/code_lines.h"
#include "core/language/notation/paste/statements.h"
#include <algorithm>

namespace epiphase {
namespace {

struct Header {
    CodeLanguage language = CodeLanguage::Equations;
    CodeFunction function{};
    Pieces rest{}; ///< What follows it in its statement.
    bool isOneFormula = false;
};

Header headerWithArguments(CodeLanguage language, const Pieces& pieces, std::size_t name, std::size_t open) {
    return {language,
            {pieces[name], splitOutside(insideOf(pieces, open), {",", ";"})},
            slice(pieces, closerOf(pieces, open) + 1)};
}

/// "function" begins one in both MATLAB and Julia, but only MATLAB names the result or leaves out the
/// brackets.
Header matlabOrJuliaHeader(const Pieces& pieces) {
    const std::size_t equals = findOutside(pieces, {"="});
    const std::size_t open = findOutside(pieces, {"("});
    if (equals < open && matches(pieces, equals + 1, {anyWord})) {
        Header header = headerWithArguments(CodeLanguage::Matlab, pieces, equals + 1, open);
        header.function.output = slice(pieces, 1, equals);
        if (isBracketed(header.function.output))
            header.function.output = slice(header.function.output, 1, 2);
        return header;
    }
    const bool isWhole = matches(pieces, 1, {anyWord}) && equals == pieces.size();
    return isWhole ? headerWithArguments(open < pieces.size() ? CodeLanguage::Julia : CodeLanguage::Matlab,
                                         pieces, 1, open)
                   : Header{};
}

Header headerIn(const Pieces& pieces) {
    if (matches(pieces, 0, {"def", anyWord, "("})) {
        Header header = headerWithArguments(CodeLanguage::Python, pieces, 1, 2);
        header.rest = slice(header.rest, findOutside(header.rest, {":"}) + 1);
        return header;
    }
    if (matches(pieces, 0, {anyWord, "<-", "function", "("}) ||
        matches(pieces, 0, {anyWord, "=", "function", "("}))
        return headerWithArguments(CodeLanguage::R, pieces, 0, 3);
    if (matches(pieces, 0, {anyWord, "=", "@", "("})) {
        Header header = headerWithArguments(CodeLanguage::Matlab, pieces, 0, 3);
        header.isOneFormula = true;
        return header;
    }
    const std::size_t colon = findOutside(pieces, {":"});
    if (matches(pieces, 0, {anyWord, "=", "lambda", anyWord}) && colon < findOutside(pieces, {";"}))
        return {CodeLanguage::Python,
                {pieces[0], splitOutside(slice(pieces, 3, colon), {","})},
                slice(pieces, colon + 1),
                true};
    return matches(pieces, 0, {"function"}) ? matlabOrJuliaHeader(pieces) : Header{};
}

/// Cuts lines into statements by the language's own rules. In R, each brace is a statement.
class StatementCutter {
public:
    explicit StatementCutter(CodeLanguage language) : language_(language) {}

    Statements cut(const Statements& lines) && {
        for (const Statement& line : lines) {
            if (open_.empty() && isEventLine(line.pieces))
                statements_.push_back(line);
            else
                addLine(line);
        }
        endStatement();
        return std::move(statements_);
    }

private:
    [[nodiscard]] bool inBrackets() const {
        return !open_.empty() && !(language_ == CodeLanguage::R && open_.back().is("{"));
    }

    void endStatement() {
        simplifyArithmetic(present_);
        if (!present_.empty())
            statements_.push_back({std::exchange(present_, {})});
    }

    void add(const Piece& piece) {
        const bool isBlockBrace = language_ == CodeLanguage::R && piece.isAnyOf({"{", "}"});
        if (piece.is(";") && !inBrackets())
            return endStatement();
        if (piece.opens())
            open_.push_back(piece);
        if (piece.closes() && !open_.empty())
            open_.pop_back();
        if (isBlockBrace)
            endStatement();
        present_.push_back(piece);
        if (isBlockBrace)
            endStatement();
    }

    void addLine(const Statement& line) {
        const std::size_t before = statements_.size();
        for (Piece piece : line.pieces) {
            if (piece.is(language_ == CodeLanguage::Matlab ? "..." : "\\"))
                return;
            piece.gap = piece.at.column == piece.gap + 1 ? 1 : piece.gap;
            add(piece);
        }
        const bool goesOn = !present_.empty() && language_ != CodeLanguage::Python &&
                            (present_.back().isOperator() || present_.back().isAnyOf({"=", "<-"}));
        const bool endsARow = (language_ == CodeLanguage::Matlab || language_ == CodeLanguage::Julia) &&
                              inBrackets() && open_.back().is("[");
        if (endsARow && !present_.empty() && present_.back().endsOperand())
            present_.push_back(Piece::sign(";", present_.back().at));
        if (!inBrackets() && !goesOn)
            endStatement();
        if (statements_.size() > before)
            statements_.back().comment = line.comment;
    }

    CodeLanguage language_;
    Pieces open_;
    Pieces present_;
    Statements statements_;
};

/// Gives each statement to the innermost function that it stands in.
class Sorter {
public:
    explicit Sorter(CodeLanguage language) : code_{language} {}

    Code sort(const Statements& statements) && {
        for (std::size_t k = 0; k < statements.size(); ++k) {
            const Pieces& pieces = statements[k].pieces;
            leaveByIndentation(pieces.front().at.column);
            if (const Header header = headerIn(pieces); header.language != CodeLanguage::Equations)
                enter(header, pieces.front().at.column,
                      k + 1 < statements.size() && statements[k + 1].pieces.front().is("{"));
            else if (!followBlocks(pieces))
                (open_.empty() ? code_.outside : code_.functions[open_.back().index].body)
                    .push_back(statements[k]);
        }
        return std::move(code_);
    }

private:
    struct OpenFunction {
        std::size_t index;
        int column;
        int blocks;
    };

    void enter(const Header& header, int column, bool braceFollows) {
        const bool hasBrace = code_.language == CodeLanguage::R && braceFollows;
        const bool restIsBody = !header.rest.empty() && !hasBrace &&
                                (header.isOneFormula || header.language == CodeLanguage::R ||
                                 header.language == CodeLanguage::Python);
        code_.functions.push_back(header.function);
        if (restIsBody)
            code_.functions.back().body.push_back({header.rest});
        else
            open_.push_back({code_.functions.size() - 1, column, code_.language == CodeLanguage::R ? 0 : 1});
    }

    /// A paste may have lost its indentation. Then the function ends with its return.
    void leaveByIndentation(int column) {
        while (code_.language == CodeLanguage::Python && !open_.empty() && column <= open_.back().column) {
            const Statements& body = code_.functions[open_.back().index].body;
            if (body.empty() || (body.front().pieces.front().at.column <= open_.back().column &&
                                 !body.back().pieces.front().is("return")))
                return;
            open_.pop_back();
        }
    }

    /// Returns whether the statement does nothing but open or close a block.
    bool followBlocks(const Pieces& pieces) {
        if (code_.language == CodeLanguage::Python)
            return false;
        const bool usesBraces = code_.language == CodeLanguage::R;
        const bool groups = usesBraces ? pieces[0].is("{") : pieces.back().is("begin") || pieces[0].is("let");
        const bool branches = !usesBraces && pieces[0].isAnyOf({"if", "for", "while", "switch", "try"}) &&
                              !pieces.back().is("end");
        const bool closes =
            usesBraces ? pieces[0].is("}")
                       : pieces.size() == 1 &&
                             pieces[0].isAnyOf({"end", "endfunction", "endif", "endfor", "endwhile"});
        if (!open_.empty() && (groups || branches))
            ++open_.back().blocks;
        if (!open_.empty() && closes && --open_.back().blocks <= 0)
            open_.pop_back();
        return groups || closes;
    }

    Code code_;
    std::vector<OpenFunction> open_;
};

} // namespace

const CodeFunction* Code::functionNamed(const std::string& name) const {
    const auto found =
        std::ranges::find_if(functions, [&](const CodeFunction& each) { return each.name.is(name); });
    return found == functions.end() ? nullptr : &*found;
}

CodeLanguage languageOf(const Statements& lines) {
    for (const Statement& line : lines) {
        // The reader of equations does not know that R's names may hold dots.
        const std::size_t arrow = findOutside(line.pieces, {"<-", "="});
        if (matches(line.pieces, arrow + 1, {"function", "("}))
            return CodeLanguage::R;
        if (const CodeLanguage language = headerIn(line.pieces).language; language != CodeLanguage::Equations)
            return language;
    }
    return CodeLanguage::Equations;
}

Code readCode(std::string_view text, CodeLanguage language) {
    return Sorter(language).sort(StatementCutter(language).cut(readPieces(text, language)));
}

bool isControl(const Pieces& statement) {
    return statement.front().isAnyOf(
        {"if", "elif", "elseif", "else", "for", "while", "switch", "try", "repeat"});
}

} // namespace epiphase
