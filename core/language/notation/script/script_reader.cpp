#include "core/language/notation/script/script_reader.h"

#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/language/expression/printer.h"
#include "core/language/notation/paste/code_lines.h"
#include "core/language/notation/script/script_system.h"

#include <set>

namespace epiphase {
namespace {

/// The unknown part that keeps a formula from being written, other than through a name.
const SymbolicTerm* gapIn(const SymbolicTerm& term) {
    if (term.kind == SymbolicTerm::Kind::Unknown)
        return &term;
    for (const SymbolicTerm* operand : term.operands)
        if (const SymbolicTerm* gap = !operand->isKnown && operand->name.empty() ? gapIn(*operand) : nullptr)
            return gap;
    return nullptr;
}

/// Writes the equations, and then the definitions that they turn out to need.
class SystemWriter {
public:
    SystemWriter(const Script& script, Interpreter& interpreter, Strictness strictness,
                 std::vector<Diagnostic>& notices)
        : script_(script), interpreter_(interpreter), strictness_(strictness), notices_(notices) {}

    Statements write(const ScriptSystem& system) && {
        const Position at = system.function->at;
        hasSolverCall_ = system.solverLine.has_value();
        for (const Statement& line : script_.ownLines)
            if (matches(line.pieces, 1, {"="}) || matches(line.pieces, 1, {"(", anyNumber}) ||
                line.pieces[0].is("t"))
                (matches(line.pieces, 1, {"="}) ? ownNames_ : ownSettings_).insert(line.pieces[0].text);
        if (system.rates.size() != system.variables.size()) {
            // Code that was not understood is the likelier cause, and is named first.
            for (const SymbolicTerm* variable : system.variables)
                names_[variable] = system.stateName;
            std::ranges::for_each(system.rates, [&](const SymbolicTerm* rate) { syntaxOf(*rate); });
            throw InputError(Text::tr("The function returns %1 rates, but its state has %2 variables.")
                                 .arg(static_cast<int>(system.rates.size()))
                                 .arg(static_cast<int>(system.variables.size())),
                             at);
        }
        nameVariables(system);
        Statements equations;
        for (std::size_t k = 0; k < system.rates.size(); ++k) {
            const SymbolicTerm& rate = *system.rates[k];
            const bool isOwn = names_.contains(&rate) && names_[&rate] == names_[system.variables[k]] + "'";
            equations.push_back(statement(names_[system.variables[k]] + "'",
                                          isOwn ? formulaOf(rate) : syntaxOf(rate),
                                          isOwn && rate.nameAt.line > 0 ? rate.nameAt : rate.at));
        }
        const Statements settings = startsAndSpan(system);
        for (const Statement& line : script_.ownLines)
            for (const Piece& piece : line.pieces)
                if (const SymbolicTerm* term = piece.isWord() && !takenBy_.contains(canonicalName(piece.text))
                                                   ? interpreter_.lastValueOf(piece.text)
                                                   : nullptr)
                    syntaxOf(*term);
        if (!usesState_)
            throw InputError(
                Text::tr("The rates that this function returns depend neither on its state nor on the time."),
                at);
        std::ranges::stable_sort(definitions_, {}, [](const Statement& each) {
            return std::pair(each.pieces[0].at.line, each.pieces[0].at.column);
        });
        for (const Statements* more : {&std::as_const(definitions_), &settings, &script_.ownLines})
            equations.insert(equations.end(), more->begin(), more->end());
        return equations;
    }

private:
    /// A variable is named by the function, or else by its initial value, its rate, or its place in the
    /// state.
    void nameVariables(const ScriptSystem& system) {
        for (std::size_t k = 0; k < system.variables.size(); ++k) {
            const SymbolicTerm& variable = *system.variables[k];
            const std::string byRate = variableOfRate(system.rates[k]->name);
            const std::string byPlace =
                (system.stateName.empty() ? "y" : system.stateName) +
                (system.variables.size() > 1
                     ? "_" + std::to_string(static_cast<int>(k) + grammarOf(script_.language).firstIndex)
                     : "");
            const auto isItsStart = [&](const SymbolicTerm* other) {
                return other->name == byRate && !other->hasMadeUpName;
            };
            const bool mayBeByRate =
                !byRate.empty() && byRate != "t" && std::ranges::none_of(system.variables, isItsStart);
            const std::string byStart = system.starts.empty() ? "" : system.starts[k].name;
            const std::string name = !variable.name.empty() && !variable.hasMadeUpName ? variable.name
                                     : !byStart.empty()                                ? byStart
                                     : mayBeByRate                                     ? byRate
                                                                                       : byPlace;
            names_[&variable] = freeName(name, variable);
            if (!byRate.empty() && byRate != name && !mayBeByRate && byRate != "t")
                notices_.push_back({Text::tr("%1 is returned in the place of %2. The solver goes by the "
                                             "order, and so does this model.")
                                        .arg(system.rates[k]->name)
                                        .arg(name),
                                    system.rates[k]->nameAt});
        }
        for (std::size_t k = 0; k < system.rates.size(); ++k)
            if (!system.rates[k]->operands.empty() && system.rates[k]->varies)
                names_.try_emplace(system.rates[k], names_[system.variables[k]] + "'");
    }

    std::string freeName(std::string name, const SymbolicTerm& term) {
        std::erase_if(name, [](char c) {
            return static_cast<unsigned char>(c) < 0x80 && std::isalnum(c) == 0 && c != '_';
        });
        name.insert(0, name.empty() || std::isdigit(static_cast<unsigned char>(name[0])) != 0 ? "p_" : "");
        while (name == "t" || canonicalName(name) == "pi" || name == "in" ||
               !takenBy_.try_emplace(canonicalName(name), &term).second)
            name += name.find('_') == std::string::npos ? std::string_view("_0") : "0";
        return name;
    }

    /// The formula is one piece, at the place where a slider may write its value.
    Statement statement(const std::string& left, const Syntax& right, Position at,
                        std::optional<Position> valueAt = {}) const {
        Statement result =
            assignment({Piece::word(left, at)}, {Piece::word(print(right), valueAt.value_or(at))});
        result.comment = at.line > 0 ? script_.lines[at.line - 1].comment : "";
        return result;
    }

    /// The term by its name, if it can have one, and otherwise written out.
    Syntax syntaxOf(const SymbolicTerm& term) {
        usesState_ =
            usesState_ || term.kind == SymbolicTerm::Kind::Variable || term.kind == SymbolicTerm::Kind::Time;
        if (names_.contains(&term))
            return Syntax::named(names_[&term]);
        if (term.name.empty() || term.isCondition() || (term.hasMadeUpName && isInStart_ && term.isKnown))
            return formulaOf(term);
        const auto holder = takenBy_.find(canonicalName(term.name));
        const SymbolicTerm* other = holder == takenBy_.end() ? nullptr : holder->second;
        const bool isUnset = term.kind == SymbolicTerm::Kind::Unknown && term.cause.empty();
        // A function that is called twice sets its constants twice.
        const bool isRepeat = other && other->nameAt.line == term.nameAt.line &&
                              other->nameAt.column == term.nameAt.column && other->value == term.value &&
                              other->depth == term.depth;
        usesState_ = usesState_ || (other && isUnset && other->varies);
        const bool isSame =
            isUnset && other &&
            (other->kind == SymbolicTerm::Kind::Variable || other->kind == SymbolicTerm::Kind::Unknown);
        if (other && (isRepeat || isSame) && names_.contains(other))
            return Syntax::named(names_[&term] = names_[other]);
        // An earlier value of a name that was set again is written out, as is the 990 of R's c(S = 990).
        const bool isEarlier = other && (term.varies || (other->nameAt.line > 0 && !other->varies &&
                                                         other->scope == term.scope && term.scope));
        const bool isItemOfR = other && script_.language == CodeLanguage::R && !term.scope;
        if (term.isKnown && (isEarlier || isItemOfR))
            return formulaOf(term);
        const std::string name = names_[&term] = freeName(term.name, term);
        if (!ownNames_.contains(name))
            define(name, term);
        return Syntax::named(name);
    }

    void define(const std::string& name, const SymbolicTerm& term) {
        const SymbolicTerm* gap = gapIn(term);
        const SymbolicTerm* value = gap && !term.varies ? interpreter_.lastValueOf(term.name) : &term;
        if (gap && term.varies && strictness_ == Strictness::Strict)
            refuse(*gap);
        if (gap && !gap->cause.empty())
            notices_.push_back(
                {Text::tr("%1 comes from “%2” on line %3, which cannot be read, as code is never run.")
                     .arg(term.name)
                     .arg(gap->cause)
                     .arg(gap->at.line),
                 gap->at});
        if (gap && (!value || term.varies))
            return;
        if (gap && (hasSolverCall_ || !gap->cause.empty()))
            notices_.push_back(
                {Text::tr("%1 has no known value where the solver is called. That of line %2 is used.")
                     .arg(term.name)
                     .arg(value->nameAt.line),
                 value->nameAt});
        if (value != &term && (value->name != term.name || !names_.try_emplace(value, name).second))
            return definitions_.push_back(statement(name, syntaxOf(*value), value->nameAt));
        const Syntax formula = formulaOf(*value);
        definitions_.push_back(
            statement(name, formula, value->nameAt, formula.hasNames() ? value->nameAt : value->valueAt));
    }

    [[noreturn]] static void refuse(const SymbolicTerm& gap) {
        throw InputError(Text::tr("The rates depend on “%1”, which cannot be read here, as code is never "
                                  "run. Write this part as a formula.")
                             .arg(gap.cause.empty() ? gap.name : gap.cause),
                         gap.at);
    }

    Syntax formulaOf(const SymbolicTerm& term, bool wantsCondition = false) {
        if (++work_ > capacity::pastedPieces * 10)
            throw InputError(Text::tr("The script computes too much to be read. Keep the function, the "
                                      "values and the solver's call."),
                             term.at);
        std::vector<Syntax> operands;
        for (const SymbolicTerm* operand : term.operands) {
            const bool isTest = term.kind == SymbolicTerm::Kind::Logic && term.logic >= Logic::And &&
                                (term.logic != Logic::If || operands.empty());
            if (isTest && !operand->isCondition())
                operands.push_back(
                    Syntax::logical(Logic::NotEqual, {syntaxOf(*operand), Syntax::number(0)}, {}));
            else
                operands.push_back(isTest ? formulaOf(*operand, true) : syntaxOf(*operand));
        }
        switch (term.kind) {
        case SymbolicTerm::Kind::Number:
            if (!std::isfinite(term.value))
                refuse({.at = term.at, .cause = "…"});
            return Syntax::number(term.value);
        case SymbolicTerm::Kind::Pi: return Syntax::named("pi");
        case SymbolicTerm::Kind::Time: return Syntax::named("t");
        case SymbolicTerm::Kind::Operation: return Syntax::operation(term.op, std::move(operands), term.at);
        case SymbolicTerm::Kind::Logic: {
            Syntax result = Syntax::logical(term.logic, std::move(operands), term.at);
            return wantsCondition || !term.isCondition()
                       ? result
                       : Syntax::logical(Logic::If, {result, Syntax::number(1), Syntax::number(0)}, term.at);
        }
        default: break;
        }
        if (strictness_ == Strictness::Strict)
            refuse(term);
        const std::string name = names_[&term] = freeName("unknown", term);
        notices_.push_back(
            {Text::tr("%1 comes from “%2” on line %3, which cannot be read, as code is never run.")
                 .arg(name)
                 .arg(term.cause)
                 .arg(term.at.line),
             term.at});
        return Syntax::named(name);
    }

    /// Without a solver's call, S = 990 or S0 = 990 outside the function is the initial value of S.
    [[nodiscard]] const SymbolicTerm* startFor(const ScriptSystem& system, std::size_t k) const {
        if (!system.starts.empty())
            return termIn(system.starts[k].value);
        for (const char* ending : {"", "0", "_0"})
            if (const Value* value = interpreter_.globals().find(names_.at(system.variables[k]) + ending);
                value && termIn(*value))
                return termIn(*value);
        return nullptr;
    }

    Statements startsAndSpan(const ScriptSystem& system) {
        const bool hasSpan = system.span && !ownSettings_.contains("t");
        const std::string time =
            print(Syntax::number(hasSpan && ownSettings_.empty() ? system.span->low : 0));
        Statements statements;
        isInStart_ = true;
        for (std::size_t k = 0; k < system.variables.size(); ++k) {
            const std::string name = names_[system.variables[k]];
            const SymbolicTerm* start = ownSettings_.contains(name) ? nullptr : startFor(system, k);
            if (const SymbolicTerm* gap = start ? gapIn(*start) : nullptr;
                gap &&
                (start->name.empty() || start->hasMadeUpName || !interpreter_.lastValueOf(start->name)))
                notices_.push_back({Text::tr("The initial value of %1 comes from “%2” on line %3, which "
                                             "cannot be read. A default is used.")
                                        .arg(name)
                                        .arg(gap->cause.empty() ? gap->name : gap->cause)
                                        .arg(gap->at.line),
                                    gap->at});
            else if (start && !start->varies)
                statements.push_back(assignment(
                    {Piece::word(std::string(name).append("(").append(time).append(")"), start->at)},
                    {Piece::word(print(system.starts.empty() && start->name == name && !names_.contains(start)
                                           ? formulaOf(*start)
                                           : syntaxOf(*start)),
                                 start->at)}));
        }
        if (hasSpan)
            statements.push_back({{Piece::word("t in [" + print(Syntax::number(system.span->low)) + ", " +
                                                   print(Syntax::number(system.span->high)) + "]",
                                               system.function->at)}});
        return statements;
    }

    const Script& script_;
    Interpreter& interpreter_;
    Strictness strictness_;
    std::vector<Diagnostic>& notices_;
    std::map<const SymbolicTerm*, std::string> names_;
    std::map<std::string, const SymbolicTerm*> takenBy_;
    std::set<std::string> ownNames_;    ///< The values that a line in our notation sets.
    std::set<std::string> ownSettings_; ///< Likewise the variables' initial values, and t.
    Statements definitions_;
    std::size_t work_ = 0;
    bool hasSolverCall_ = false;
    bool isInStart_ = false;
    bool usesState_ = false;
};

} // namespace

Statements readScript(std::string_view text, CodeLanguage language, Strictness strictness,
                      std::vector<Diagnostic>& notices) {
    const Script script = ScriptParser(text, language).parse();
    SystemFinder finder(script, notices);
    const ScriptSystem system = finder.find();
    const Text how =
        system.solverLine
            ? Text::tr("This is read as %1, from the function of line %2 and the solver's call on line %3.")
            : Text::tr("This is read as %1, from the function of line %2. No solver's call was "
                       "found, so values are taken by their names.");
    notices.insert(notices.begin(), {Text(how)
                                         .arg(std::string(grammarOf(language).name))
                                         .arg(system.function->at.line)
                                         .arg(system.solverLine.value_or(0)),
                                     system.function->at});
    return SystemWriter(script, finder.interpreter(), strictness, notices).write(system);
}

} // namespace epiphase
