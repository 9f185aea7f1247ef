#include "core/language/notation/equation_reader.h"

#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/expression/decimal_commas.h"

#include "core/language/notation/event_reader.h"
#include "core/language/notation/flow_reader.h"
#include "core/language/notation/indices/expansion.h"
#include "core/language/notation/indices/indexed_copy.h"
#include "core/language/notation/indices/indexed_names.h"
#include "core/language/notation/keywords.h"
#include "core/language/notation/map_notation.h"
#include "core/language/notation/named_initial_values.h"
#include "core/language/notation/statement_splitter.h"
#include <algorithm>

namespace epiphase {
namespace {

using Kind = Token::Kind;

int orderOf(const std::string& name) {
    return static_cast<int>(std::ranges::count(name, '\''));
}
std::string withoutPrimes(const std::string& name) {
    return name.substr(0, name.find('\''));
}

enum class Form { Event, Flow, Keyword, Equation, InitialCondition, Definition, Condition };

/// The kind of a statement, as determined by the tokens before its equals sign.
struct Head {
    Form form = Form::Condition;
    const Token* name = nullptr;
    std::vector<std::string> arguments{};
};

Head headOf(const Tokens& tokens) {
    if (isEvent(tokens))
        return {Form::Event};
    if (isFlow(tokens))
        return {Form::Flow};
    const auto equals = std::ranges::find(tokens, Kind::Equals, &Token::kind);
    if (std::ranges::find(tokens.begin(), equals, Kind::Colon, &Token::kind) != equals)
        return {Form::Keyword};
    if (equals == tokens.end())
        return {Form::Condition};
    const std::span<const Token> left(tokens.begin(), equals);
    const auto firstClose = std::ranges::find(left, Kind::Close, &Token::kind);
    const bool named = !left.empty() && left[0].kind == Kind::Name;
    const bool called =
        named && left.size() > 3 && left[1].kind == Kind::Open && firstClose == left.end() - 1;
    std::vector<std::string> arguments;
    const Token* highest = nullptr;
    for (const Token& token : left) {
        if (token.kind == Kind::Name && &token != left.data() && token.text != "pi")
            arguments.push_back(token.text);
        if (token.kind == Kind::Name && orderOf(token.text) > (highest ? orderOf(highest->text) : 0))
            highest = &token;
    }
    if (called && arguments.empty())
        return {Form::InitialCondition, left.data()};
    if (highest)
        return {Form::Equation, highest};
    if (named && (left.size() == 1 || (called && left.size() == 2 * arguments.size() + 2)))
        return {Form::Definition, left.data(), arguments};
    throw InputError(
        Text::tr("Before “=” write a derivative such as S', a name, or an initial value such as S(0)."),
        tokens[0].at);
}

class Reader {
public:
    explicit Reader(Vocabulary vocabulary = {}) : vocabulary_(std::move(vocabulary)) {}

    Declarations read(std::vector<Tokens> statements) && {
        const std::optional<MapNotation> map = rewriteMap(statements);
        for (const Tokens& statement : statements)
            learnNames(statement);
        if (!map)
            learnDelayableNames(statements);
        for (const Tokens& statement : statements)
            readStatement(joinDecimalCommas(statement, vocabulary_, result_.notices));
        addEquationsOfFlows(result_);
        readNamedInitialValues(result_);
        if (map)
            completeMap(*map, result_);
        return std::move(result_);
    }

private:
    void learnNames(const Tokens& statement) {
        const Head head = headOf(statement);
        if (head.form == Form::Flow)
            std::ranges::move(endsOfFlow(statement),
                              std::inserter(vocabulary_.variables, vocabulary_.variables.end()));
        if (head.form == Form::Equation)
            vocabulary_.variables.insert(withoutPrimes(head.name->text));
        if (head.form != Form::Definition)
            return;
        if (!head.arguments.empty())
            vocabulary_.functions[head.name->text] = static_cast<int>(head.arguments.size());
        if (head.arguments.empty() || head.arguments == std::vector<std::string>{"t"})
            vocabulary_.values.insert(head.name->text);
    }

    /// The variables, and the values that are defined from them.
    void learnDelayableNames(const std::vector<Tokens>& statements) {
        std::multimap<std::string, std::string> users;
        std::vector<std::string> pending;
        for (const Tokens& statement : statements) {
            const Head head = headOf(statement);
            const bool definesValue =
                head.form == Form::Definition && vocabulary_.values.contains(head.name->text);
            for (const Token& token : statement) {
                if (token.kind == Kind::Name && vocabulary_.variables.contains(withoutPrimes(token.text)))
                    pending.push_back(token.text);
                if (token.kind == Kind::Name && definesValue)
                    users.emplace(token.text, head.name->text);
            }
        }
        while (!pending.empty()) {
            const std::string name = pending.back();
            pending.pop_back();
            if (!vocabulary_.delayable.insert(name).second)
                continue;
            for (auto [user, end] = users.equal_range(name); user != end; ++user)
                pending.push_back(user->second);
        }
    }

    void readStatement(const Tokens& tokens) {
        const Head head = headOf(tokens);
        Parser parser(tokens, vocabulary_);
        switch (head.form) {
        case Form::Event: return result_.events.push_back(readEvent(tokens, vocabulary_));
        case Form::Flow: result_.flows.push_back(readFlow(parser)); break;
        case Form::Keyword: readKeyword(parser); break;
        case Form::Equation: readEquation(parser, *head.name); break;
        case Form::InitialCondition: readInitialCondition(parser); break;
        case Form::Definition: readDefinition(parser, head); break;
        case Form::Condition: readCondition(parser); break;
        }
        parser.expectEnd();
    }

    static Syntax afterEquals(Parser& parser) {
        parser.expect(Kind::Equals, Text::literal("="));
        return parser.sum();
    }

    static Syntax name(Parser& parser) {
        const Token& token = parser.expect(Kind::Name, Text::tr("a name"));
        return Syntax::named(token.text, token.at);
    }

    static Definition namedFormula(Parser& parser) {
        const Syntax target = name(parser);
        return {.name = target.name, .formula = afterEquals(parser), .at = target.at};
    }

    void readEquation(Parser& parser, const Token& derivative) {
        result_.equations.push_back({withoutPrimes(derivative.text), orderOf(derivative.text), parser.sum(),
                                     afterEquals(parser), derivative.at});
    }

    void readInitialCondition(Parser& parser) {
        const Token& variable = parser.take();
        parser.take();
        const double time = constantValue(parser.sum());
        parser.expect(Kind::Close, Text::tr("a closing bracket"));
        result_.initialValues.push_back({variable.text, time, afterEquals(parser), variable.at});
    }

    void readDefinition(Parser& parser, const Head& head) {
        while (parser.peek().kind != Kind::Equals)
            parser.take();
        const Position first = parser.peek(1).at;
        Syntax formula = afterEquals(parser);

        const Position last = parser.peek(-1).at;
        const bool isParameter = head.arguments.empty() && !formula.hasNames();
        result_.definitions.push_back({head.name->text,
                                       isParameter ? Definition::Role::Parameter : Definition::Role::Formula,
                                       head.arguments,
                                       std::move(formula),
                                       head.name->at,
                                       {first.line, first.column, last.column + last.length - first.column}});
        if (parser.acceptWord("in"))
            readInterval(parser, {Syntax::named(head.name->text, head.name->at)});
    }

    void readInterval(Parser& parser, const std::vector<Syntax>& subjects) {
        const Text wanted = Text::tr("a range such as [0, 1]");
        parser.expect(Kind::Open, wanted);
        const Syntax low = parser.sum();
        if (!parser.acceptSeparator())
            parser.expect(Kind::Comma, wanted);
        const Syntax high = parser.sum();
        parser.expect(Kind::Close, wanted);
        const bool logarithmic = parser.acceptWord("log");
        // Each parameter may have a range besides.
        constexpr int maxIntervals = capacity::conditions + capacity::parameters;
        if (std::ssize(result_.intervals) + std::ssize(subjects) > maxIntervals)
            throw InputError(Text::tr("A model can have at most %1 conditions.").arg(maxIntervals), low.at);
        for (const Syntax& subject : subjects)
            result_.intervals.push_back({subject, low, high, logarithmic});
    }

    void readCondition(Parser& parser) {
        std::vector<Syntax> left{parser.sum()};
        while (parser.accept(Kind::Comma))
            left.push_back(parser.sum());
        if (parser.acceptWord("in"))
            return readInterval(parser, left);
        parser.comparisons(left, result_.inequalities);
    }

    void readHistory(Parser& parser) {
        do {
            const Syntax variable = name(parser);
            if (parser.peek().kind == Kind::Open && parser.peek(1).text == "t") {
                parser.take();
                parser.take();
                parser.expect(Kind::Close, Text::tr("a closing bracket"));
            }
            result_.history.push_back(
                {.name = variable.name, .formula = afterEquals(parser), .at = variable.at});
        } while (parser.acceptSeparator() && parser.peek().kind != Kind::End);
    }

    /// The bounds are also the range of the control's slider.
    void readControls(Parser& parser) {
        std::vector<Syntax> names{name(parser)};
        while (parser.accept(Kind::Comma))
            names.push_back(name(parser));
        if (!parser.acceptWord("in"))
            throw InputError(Text::tr("A control needs bounds, as in “control: u in [0, 1]”."),
                             parser.peek().at);
        readInterval(parser, names);
        result_.controls.insert(result_.controls.end(), result_.intervals.end() - std::ssize(names),
                                result_.intervals.end());
    }

    void readKeyword(Parser& parser) {
        const Position at = parser.peek().at;
        std::string words;
        while (!parser.accept(Kind::Colon))
            words += (words.empty() ? "" : " ") + lowerCase(parser.take().text);
        const std::optional<Keyword> keyword = keywordNamed(words);
        if (!keyword && words.starts_with("maximi"))
            throw InputError(
                Text::tr("To maximise a formula, minimise it with a minus sign, as in “minimize: -N”."), at);
        if (!keyword)
            throw InputError(
                Text::tr("“%1:” is not a keyword. %2").arg(words).arg(suggestion(words, keywordSpellings())),
                at);
        switch (*keyword) {
        case Keyword::Infected:
            do
                result_.infected.push_back(name(parser));
            while (parser.accept(Kind::Comma) || parser.peek().kind == Kind::Name);
            break;
        case Keyword::NewInfections: result_.newInfections.push_back(namedFormula(parser)); break;
        case Keyword::Lyapunov:
            result_.lyapunov.push_back(parser.peek(1).kind == Kind::Equals
                                           ? namedFormula(parser)
                                           : Definition{.formula = parser.sum(), .at = at});
            break;
        case Keyword::History: readHistory(parser); break;
        case Keyword::Control: readControls(parser); break;
        case Keyword::RunningCost: result_.runningCosts.push_back(parser.sum()); break;
        case Keyword::TerminalCost: result_.terminalCosts.push_back(parser.sum()); break;
        case Keyword::Dulac: result_.dulac = parser.sum(); break;
        case Keyword::Compound: {
            Syntax norm = parser.sum();
            parser.expect(Kind::LessEqual, Text::literal("<="));
            result_.compound = {std::move(norm), parser.sum()};
        }
        }
    }

    Vocabulary vocabulary_;
    Declarations result_;
};

/// Null if the statements cannot be read with letters for their indices.
std::shared_ptr<const Declarations> readIndexedCopy(const IndexedCopy& copy) {
    Vocabulary vocabulary;
    for (const std::string& sum : copy.sums)
        vocabulary.functions[sum] = 1;
    std::shared_ptr<const Declarations> declarations;
    failureOf([&] {
        declarations = std::make_shared<const Declarations>(Reader(vocabulary).read(copy.statements));
    });
    return declarations;
}

Declarations readWithIndices(const std::vector<Tokens>& statements, const Indices& indices,
                             const std::set<std::string>& indexedNames) {
    const IndexExpansion expansion = expandIndices(statements, indices, indexedNames);
    Declarations declarations = Reader({.decidesConditions = true}).read(expansion.statements);
    expansion.checkEntries(declarations);
    for (Definition& definition : declarations.definitions) {
        definition.sharesValue = expansion.sharedValues.contains(definition.name);
        definition.valueAt = definition.sharesValue ? Position{} : definition.valueAt;
    }
    // Each copy of a statement has repeated its notices.
    std::set<std::pair<int, int>> noted;
    std::erase_if(declarations.notices, [&](const Diagnostic& notice) {
        return !noted.emplace(notice.at.line, notice.at.column).second;
    });
    declarations.indexedNames = indexedNames;
    declarations.indexedCopy = readIndexedCopy(indexedCopyOf(statements, indices, indexedNames));
    declarations.shownRanges = indices.shownRanges;
    return declarations;
}

} // namespace

Declarations readEquations(std::string_view text) {
    std::vector<Tokens> statements = statementsIn(text);
    const Indices indices = takeIndices(statements);
    std::vector<Diagnostic> notices;
    const std::set<std::string> indexedNames = markIndexedNames(statements, indices, notices);
    if (indices.names.empty() && indexedNames.empty())
        return Reader().read(std::move(statements));
    Declarations declarations = readWithIndices(statements, indices, indexedNames);
    std::ranges::move(notices, std::back_inserter(declarations.notices));
    return declarations;
}

} // namespace epiphase
