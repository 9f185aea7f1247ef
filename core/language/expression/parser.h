#pragma once

#include "core/language/expression/lexer.h"
#include "core/language/expression/syntax.h"

#include <set>
#include <span>

namespace epiphase {

/// What the parser must know beforehand to tell the call f(x) from the product mu(x).
struct Vocabulary {
    std::map<std::string, int> functions{}; ///< The user-defined functions, with their numbers of arguments.
    std::set<std::string> variables{};
    std::set<std::string> values{}; ///< Defined names, which hide a built-in function of the same name.

    /// The names that may be taken at another time, as in I(t - tau).
    std::set<std::string> delayable{};
    /// Whether an if(…) whose condition has no names is replaced by its branch. The other may name an entry
    /// that does not exist.
    bool decidesConditions = false;

    [[nodiscard]] std::optional<int> argumentCount(const std::string& name) const;
    /// Reads if, and, or and not, in English or Portuguese. A name of the user's own hides them.
    [[nodiscard]] std::optional<Logic> logicWord(const std::string& name) const;
};

/// A recursive-descent parser for mathematical notation, with implicit multiplication. The tokens must finish
/// with an End token.
class Parser {
public:
    Parser(std::span<const Token> tokens, const Vocabulary& vocabulary)
        : tokens_(tokens), vocabulary_(vocabulary) {}

    Syntax sum();
    /// Reads a chain such as "<= x < 1" that follows the subjects.
    void comparisons(std::vector<Syntax> subjects, std::vector<Inequality>& inequalities);

    [[nodiscard]] const Token& peek(int ahead = 0) const;
    const Token& take();
    bool accept(Token::Kind kind);
    bool acceptWord(std::string_view word);
    bool acceptSeparator();
    const Token& expect(Token::Kind kind, const Text& wanted);
    void expectEnd();

private:
    Syntax product();
    Syntax signedFactor();
    Syntax power();
    Syntax atom();
    Syntax afterName(const Token& name);
    Syntax functionCall(const Token& name, int argumentCount);
    Syntax conditional(const Token& name);
    Syntax condition(Logic connective = Logic::Or);
    Syntax simpleCondition();
    std::optional<Logic> acceptComparison();
    [[nodiscard]] bool isWord(Logic word, int ahead = 0) const;
    [[nodiscard]] bool atBracketedCondition() const;
    [[nodiscard]] bool atOtherTime() const;
    void refuseLookup(const Token& variable) const;
    [[nodiscard]] bool atFactor() const;

    std::span<const Token> tokens_;
    const Vocabulary& vocabulary_;
    int next_ = 0;
    int depth_ = 0;
    int signDepth_ = 0;
    bool inCondition_ = false;
};

Syntax parseFormula(std::string_view text, const Vocabulary& vocabulary = {});
/// The value of a formula without names.
double constantValue(const Syntax& formula);
/// A number as people type it into a field or a flag: 0.7, 0,7, 1/7 or 2×10⁻³.
double parseValue(std::string_view text);
/// A list of such numbers, separated by semicolons or by commas followed by a space: "0.3, 0.5" or "0,3;
/// 0,5".
std::vector<double> parseValues(std::string_view text);

} // namespace epiphase
