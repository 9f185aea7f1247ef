#include "core/language/notation/paste/code_lines.h"

#include "core/base/names.h"
#include "core/language/notation/paste/statements.h"
#include <algorithm>

namespace epiphase {
namespace {

/// The S of dSdt and its like, which can hardly be anything but a derivative.
std::string variableOfLongForm(const std::string& name) {
    for (const std::string_view ending : {"_dt", "dt"})
        if (name.size() > ending.size() + 1 && name.starts_with('d') && name.ends_with(ending))
            return name.substr(1, name.size() - ending.size() - 1);
    for (const std::string_view ending : {"_dot", "dot"})
        if (name.size() > ending.size() && name.ends_with(ending))
            return name.substr(0, name.size() - ending.size());
    return {};
}

bool assignsAt(const Pieces& pieces, std::size_t i) {
    return i < pieces.size() && pieces[i].isAnyOf({"=", "<-", ":="});
}

/// Rewrites 1_000, np.exp and .* in plain notation.
void simplifyArithmetic(Pieces& pieces) {
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        if (pieces[i].isAnyOf({"np", "numpy", "jnp", "math"}) && matches(pieces, i + 1, {".", anyWord}))
            replace(pieces, i, i + 2, {});
        if (pieces[i].isNumber())
            std::erase(pieces[i].text, '_');
        if (pieces[i].isAnyOf({".*", "./", ".^"}))
            pieces[i].text.erase(0, 1);
    }
}

/// The left sides of Berkeley Madonna and of odin. Returns whether it is an equation.
bool readLeftSide(Pieces& pieces, const NamesInText& names) {
    const auto take = [&](std::initializer_list<std::string_view> pattern, std::size_t name,
                          bool isInitialValue) {
        if (!matches(pieces, 0, pattern) || !assignsAt(pieces, pattern.size()))
            return false;
        pieces[pattern.size()].text = "=";
        replace(pieces, 0, pattern.size(),
                isInitialValue ? startOf(pieces[name]) : derivativeOf(pieces[name]));
        return true;
    };
    if (take({"INIT", anyWord}, 1, true) || take({"init", anyWord}, 1, true))
        return false;
    // A function of the user's own may have either name.
    const bool isOdin = matches(pieces, 4, {"<-"}) || !names.used.contains("initial");
    if (isOdin && take({"initial", "(", anyWord, ")"}, 2, true))
        return false;
    return take({"d", "/", "dt", "(", anyWord, ")"}, 4, false) || take({"d", "/", "dt", anyWord}, 3, false) ||
           (names.variables.empty() && take({"deriv", "(", anyWord, ")"}, 2, false));
}

/// In odin, user(0.3) is a value that the user may change, and user() one that has yet to be given.
void readUserValue(Pieces& pieces, const NamesInText& names) {
    if (!assignsAt(pieces, 1) || !matches(pieces, 2, {anyWord}) ||
        !pieces[2].isAnyOf({"user", "parameter"}) || names.declares(pieces[2].text) ||
        !isBracketed(pieces, 3))
        return;
    const std::vector<Pieces> arguments = splitOutside(insideOf(pieces, 3), {","});
    if (arguments.empty() || hasRelation(arguments.front()))
        pieces.clear();
    else
        replace(pieces, 2, pieces.size(), arguments.front());
}

/// "x<-1" stays the inequality that it has always been, if x is known from elsewhere.
void readArrow(Pieces& pieces, const NamesInText& names) {
    const std::size_t arrow = findOutside(pieces, {"<-"});
    if (arrow + 1 >= pieces.size() || !pieces[0].isWord() || hasRelation(slice(pieces, 0, arrow)))
        return;
    const bool isInitialValue = matches(pieces, 1, {"(", anyNumber, ")", "<-"});
    const bool isDerivative = matches(pieces, 1, {"'", "<-"}) || matches(pieces, 1, {"/", "dt", "<-"});
    if (isInitialValue || isDerivative ||
        (arrow == 1 && (pieces[2].gap > 0 || !names.declares(pieces[0].text))))
        pieces[arrow].text = "=";
}

/// Whether it only takes the state apart or hands the rates back, as "S, I = y", "S = y[0]" and "return dS,
/// dI" do.
bool isPlumbing(const Pieces& pieces, const std::set<std::string>& differentiated) {
    if (!pieces.empty() && pieces[0].isAnyOf({"return", "list"}) && !assignsAt(pieces, 1))
        return true;
    const std::size_t equals = findOutside(pieces, {"="});
    const bool fromState = (equals + 2 == pieces.size() && equals > 1 && pieces.back().isWord()) ||
                           (matches(pieces, equals + 1, {anyWord}) && equals + 5 == pieces.size() &&
                            isBracketed(pieces, equals + 2));
    return fromState && std::all_of(pieces.begin(), pieces.begin() + static_cast<std::ptrdiff_t>(equals),
                                    [&](const Piece& piece) {
                                        return piece.is(",") || differentiated.contains(piece.text);
                                    });
}

Statements withTuplesApart(const Statement& statement) {
    const Pieces& pieces = statement.pieces;
    const std::size_t equals = findOutside(pieces, {"="});
    const auto itemsOf = [](const Pieces& side) {
        return splitOutside(isBracketed(side) ? insideOf(side, 0) : side, {","});
    };
    const std::vector<Pieces> targets = itemsOf(slice(pieces, 0, equals));
    const auto isName = [](const Pieces& target) { return target.size() == 1 && target[0].isWord(); };
    const bool declaresIndices = findOutside(pieces, {"..", "...", "…"}) < pieces.size();
    if (equals == pieces.size() || declaresIndices || targets.size() < 2 ||
        !std::ranges::all_of(targets, isName))
        return {statement};
    const std::vector<Pieces> values = itemsOf(slice(pieces, equals + 1));
    if (values.size() != targets.size())
        throw InputError(Text::tr("There are %1 names before “=” and %2 values after it. Give each name one.")
                             .arg(static_cast<int>(targets.size()))
                             .arg(static_cast<int>(values.size())),
                         pieces[equals].at);
    Statements parts;
    for (std::size_t k = 0; k < targets.size(); ++k)
        parts.emplace_back(assignment(targets[k], values[k])).sharesLine = k > 0 || statement.sharesLine;
    parts.back().comment = statement.comment;
    return parts;
}

/// The names that are given as rates, with their variables. Beside an equation in our own notation dS may
/// well be a death rate, so there only the long forms count.
std::map<std::string, std::string> findRates(const Statements& statements) {
    const NamesInText names(statements);
    std::map<std::string, std::string> longForms;
    std::map<std::string, std::string> shortForms;
    for (const Statement& statement : statements) {
        const Pieces& pieces = statement.pieces;
        if (!matches(pieces, 0, {anyWord, "="}))
            continue;
        const std::string& name = pieces[0].text;
        const std::string variable = variableOfRate(name);
        const bool isUsed = names.used.contains(canonicalName(variable));
        if (variable.empty() || variable == "t" || names.variables.contains(canonicalName(variable)))
            continue;
        if (!variableOfLongForm(name).empty() &&
            (names.variables.empty() || (isUsed && !names.declares(variable))))
            longForms[name] = variable;
        const bool looksLikeOne = variable.size() == 1 || (variable[0] >= 'A' && variable[0] <= 'Z');
        const bool isFormula = std::ranges::count_if(pieces, &Piece::isWord) > 1;
        if (names.variables.empty() && isFormula &&
            (isUsed || (looksLikeOne && !names.used.contains(canonicalName(name)))))
            shortForms[name] = variable;
    }
    return longForms.empty() ? shortForms : longForms;
}

void primeRates(Pieces& pieces, const std::map<std::string, std::string>& rates) {
    for (std::size_t i = pieces.size(); i-- > 0;)
        if (const auto rate = rates.find(pieces[i].text); pieces[i].isWord() && rate != rates.end())
            replace(pieces, i, i + 1, derivativeOf(Piece::word(rate->second, pieces[i].at)));
}

/// In a program, a variable that is given a number starts from it.
void readStarts(Statements& statements) {
    const NamesInText names(statements);
    for (Statement& statement : statements) {
        Pieces& pieces = statement.pieces;
        if (matches(pieces, 0, {anyWord, "="}) && names.variables.contains(canonicalName(pieces[0].text)))
            replace(pieces, 0, 1, startOf(pieces[0]));
    }
}

} // namespace

std::string variableOfRate(const std::string& name) {
    if (std::string variable = variableOfLongForm(name); !variable.empty())
        return variable;
    const std::size_t start = name.starts_with("d_") ? 2 : 1;
    const bool isName =
        name.size() > start && name.starts_with('d') && (name[start] < '0' || name[start] > '9');
    return isName ? name.substr(start) : "";
}

bool readCodeLines(Statements& statements) {
    const NamesInText names(statements);
    bool hasEquations = false;
    std::set<std::string> differentiated;
    for (Statement& statement : statements) {
        Pieces& pieces = statement.pieces;
        simplifyArithmetic(pieces);
        if (const std::size_t equals = findOutside(pieces, {"=="});
            equals < findOutside(pieces, {"="}) && !isEventLine(pieces))
            pieces[equals].text = "=";
        hasEquations = readLeftSide(pieces, names) || hasEquations;
        readUserValue(pieces, names);
        readArrow(pieces, names);
        if (pieces.size() == 2 && pieces[0].is("METHOD"))
            pieces.clear();
        if (matches(pieces, 0, {anyWord, "="}) && names.variables.empty())
            differentiated.insert(variableOfRate(pieces[0].text));
    }
    Statements single;
    for (const Statement& statement : statements)
        if (!names.variables.empty() || !isPlumbing(statement.pieces, differentiated))
            std::ranges::move(withTuplesApart(statement), std::back_inserter(single));
    statements = std::move(single);

    const std::map<std::string, std::string> rates = findRates(statements);
    for (Statement& statement : statements)
        primeRates(statement.pieces, rates);
    hasEquations = hasEquations || !rates.empty();
    if (hasEquations)
        readStarts(statements);
    return hasEquations;
}

} // namespace epiphase
