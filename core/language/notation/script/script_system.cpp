#include "core/language/notation/script/script_system.h"

#include "core/base/capacity.h"
#include "core/base/unicode.h"

#include <set>

namespace epiphase {
namespace {

using Items = std::vector<Record::Item>;

/// A solver's parameters in order, from its documentation. Empty for any other function.
std::vector<std::string> parametersOfSolver(const std::string& name, CodeLanguage language) {
    if (language == CodeLanguage::Python && name == "odeint")
        return {"func", "y0", "t", "args"};
    if (language == CodeLanguage::Python && name == "solve_ivp")
        return {"fun", "t_span", "y0", "method", "t_eval", "dense_output", "events", "vectorized", "args"};
    if (language == CodeLanguage::R && isOneOfWords(name, {"ode", "lsoda", "lsode", "lsodes", "lsodar",
                                                           "vode", "radau", "rk", "rk4", "euler"}))
        return {"y", "times", "func", "parms", "method"};
    if (language == CodeLanguage::Matlab && isOneOfWords(name, {"ode45", "ode23", "ode78", "ode89", "ode113",
                                                                "ode15s", "ode23s", "ode23t", "ode23tb"}))
        return {"fun", "tspan", "y0", "options"};
    if (language == CodeLanguage::Matlab && name == "lsode")
        return {"fun", "y0", "t"};
    if (language == CodeLanguage::Julia && name == "ODEProblem")
        return {"fun", "u0", "tspan", "p"};
    return {};
}

/// Whether the option decides only how the solution is computed or reported.
bool isNumerical(const std::string& option) {
    const std::string name = lowerCase(option);
    const auto holds = [&](std::string_view part) { return name.find(part) != std::string::npos; };
    return std::ranges::any_of(std::array{"tol", "step", "save", "jac", "output", "stats", "iter"}, holds) ||
           isOneOfWords(name,
                        {"method",  "alg",        "t_eval", "vectorized", "tfirst", "dt",       "dtmax",
                         "hmax",    "hmin",       "hini",   "h0",         "dfun",   "refine",   "nonnegative",
                         "verbose", "printmessg", "tstops", "tcrit",      "dense",  "adaptive", "progress"});
}

std::vector<std::string> parameterNames(const Closure& function) {
    std::vector<std::string> names;
    for (const Code& parameter : std::span(function.code->parts).subspan(1))
        if (parameter.text != "self" && !(function.self && &parameter == &function.code->parts[1]))
            names.push_back(parameter.text);
    return names;
}

bool namesTime(const std::string& name) {
    return isOneOfWords(name, {"t", "tt", "_", "_t", "t_", "", "tempo"}) ||
           lowerCase(name).find("time") != std::string::npos;
}

bool namesInitialCondition(const std::string& name) {
    const std::string lower = lowerCase(name);
    const bool isNumbered = lower.ends_with('0') && !lower.starts_with('p') && !lower.starts_with('t');
    return isNumbered || lower == "ic" || lower == "state" || lower.find("ini") != std::string::npos ||
           lower.find("start") != std::string::npos;
}

bool isComplete(const ScriptSystem& system) {
    return !system.rates.empty() && system.rates.size() == system.variables.size();
}

/// Whether some rate depends on code that was not understood, and that may vary.
bool hasGaps(const ScriptSystem& system) {
    std::vector<const SymbolicTerm*> pending(system.rates.begin(), system.rates.end());
    for (std::set<const SymbolicTerm*> seen; !pending.empty();) {
        const SymbolicTerm* term = pending.back();
        pending.pop_back();
        if (term->kind == SymbolicTerm::Kind::Unknown && term->varies)
            return true;
        if (!term->isKnown && seen.insert(term).second)
            pending.insert(pending.end(), term->operands.begin(), term->operands.end());
    }
    return false;
}

} // namespace

SystemFinder::SystemFinder(const Script& script, std::vector<Diagnostic>& notices)
    : script_(script), notices_(notices),
      interpreter_(script, [this](const std::string& name, const Record& arguments, Position at) {
          return onCall(name, arguments, at);
      }) {}

ScriptSystem SystemFinder::find() {
    interpreter_.runScript();
    // The solver may be in a main function that nothing here calls.
    for (std::size_t k = 0; k < interpreter_.functions().size() && !hasMetSolver_; ++k)
        if (const Closure function = interpreter_.functions()[k];
            !interpreter_.firstCallOf(function) && callsSolver(*function.code))
            interpreter_.call(function, {});
    return system_ ? *system_ : withoutSolver();
}

/// A line may be evaluated many times, and is reported once.
void SystemFinder::addNotice(Diagnostic notice) {
    const auto isSame = [words = notice.message.render()](const Diagnostic& known) {
        return known.message.render() == words;
    };
    if (std::ranges::none_of(notices_, isSame))
        notices_.push_back(std::move(notice));
}

bool SystemFinder::callsSolver(const Code& code) const {
    return (code.kind == Code::Kind::Call &&
            !parametersOfSolver(code.parts[0].text, script_.language).empty()) ||
           std::ranges::any_of(code.parts, [&](const Code& part) { return callsSolver(part); });
}

bool SystemFinder::onCall(const std::string& name, const Record& arguments, Position at) {
    const std::vector<std::string> roles = parametersOfSolver(name, script_.language);
    const auto note = [&](const Text& message) {
        addNotice({message, at});
        return true;
    };
    if (isOneOfWords(name, {"load", "source", "include", "eval", "exec", "run", "assign", "attach",
                            "list2env", "new_env", "setattr", "globals"}))
        return note(Text::tr("“%1” on line %2 is not run, so any value that it sets is missing.")
                        .arg(name)
                        .arg(at.line));
    if (isOneOfWords(name, {"SDEProblem", "DDEProblem", "DiscreteProblem", "JumpProblem", "dede", "dde23",
                            "ddeint", "itoint"}))
        return note(Text::tr("“%1” on line %2 is not read. Only ordinary differential equations are.")
                        .arg(name)
                        .arg(at.line));
    if (name == "solve" && script_.language == CodeLanguage::Julia)
        solveJuliaProblem(arguments, at);
    if (name == "dcm" && arguments.items.size() == 3 && recordIn(arguments.items[2].value)) {
        // EpiModel gives deSolve's arguments in three lists, and starts at t = 1.
        const Record& control = *recordIn(arguments.items[2].value);
        const auto field = [&](const char* key) { return control.find(key) ? *control.find(key) : Value{}; };
        Record* times = interpreter_.heap().add(
            Record{.items = {{{}, interpreter_.heap().number(1, at)}, {{}, field("nsteps")}}});
        return onCall("ode",
                      {.items = {{"y", arguments.items[1].value},
                                 {"times", times},
                                 {"func", field("new_mod")},
                                 {"parms", arguments.items[0].value}}},
                      at);
    }
    if ((roles.empty() && name != "remake") || interpreter_.heap().isInRates)
        return false;
    hasMetSolver_ = true;
    if (system_ && !std::exchange(solvesAgain_, true))
        note(Text::tr("The script solves again on line %1. Only its first run is read.").arg(at.line));
    if (system_ || roles.empty())
        return true;
    readSolverCall(name, roles, arguments, at);
    if (script_.language == CodeLanguage::Julia)
        unsolved_ = {name, arguments, at};
    return true;
}

/// A problem shares its arrays and the global names with the script, which may have changed them since.
void SystemFinder::solveJuliaProblem(const Record& arguments, Position at) {
    if (const std::optional<SolverCall> problem = std::exchange(unsolved_, std::nullopt))
        readSolverCall(problem->name, parametersOfSolver(problem->name, script_.language), problem->arguments,
                       problem->at);
    for (const Record::Item& argument : arguments.items)
        if (!argument.name.empty())
            noteUnused("solve", argument, at);
}

void SystemFinder::noteUnused(const std::string& solver, const Record::Item& argument, Position at) {
    if (argument.name == "options" && recordIn(argument.value))
        for (const Record::Item& option : recordIn(argument.value)->items)
            noteUnused(solver, option, at);
    else if (!isNumerical(argument.name) && argument.value != Value{})
        addNotice({Text::tr("The argument “%1” of %2 on line %3 is not used, so the solution here "
                            "may differ. A change at a set time can be "
                            "added as an event, such as “at t = 30: beta = 0.1”.")
                       .arg(argument.name)
                       .arg(solver)
                       .arg(at.line),
                   at});
}

void SystemFinder::readSolverCall(const std::string& name, const std::vector<std::string>& roles,
                                  const Record& arguments, Position at) {
    Record given = arguments;
    auto role = roles.begin();
    for (Record::Item& item : given.items) {
        role =
            std::find_if(role, roles.end(), [&](const std::string& each) { return !arguments.find(each); });
        if (item.name.empty() && role != roles.end())
            item.name = *role++;
    }
    const auto take = [&](std::initializer_list<std::string_view> names) {
        const auto found = std::ranges::find_first_of(given.items, names, {}, &Record::Item::name);
        return found == given.items.end() ? Value{} : std::exchange(found->value, {});
    };
    Value function = take({"func", "fun"});
    // MATLAB and deSolve also take a function by its name.
    for (const Closure& each : interpreter_.functions())
        if (function == Value(each.code->text))
            function = each;
    if (!std::holds_alternative<Closure>(function))
        return addNotice(
            {Text::tr("The function that %1 is given on line %2 cannot be read, so that call is passed over.")
                 .arg(name)
                 .arg(at.line),
             at});
    const Closure closure = std::get<Closure>(function);
    const std::vector<std::string> parameters = parameterNames(closure);
    const Value start = take({"y0", "y", "u0"});
    const Record* times = recordIn(take({"t", "times", "t_span", "tspan"}));
    const bool takesStateFirst = isOneOfWords(name, {"odeint", "lsode"}) &&
                                 script_.language != CodeLanguage::R && integerIn(take({"tfirst"})) != 1;
    const std::size_t juliaState = parameters.size() > 3 ? 1 : 0;
    const Signature signature = script_.language == CodeLanguage::Julia
                                    ? Signature{juliaState + 2, juliaState}
                                : takesStateFirst ? Signature{1, 0}
                                                  : Signature{};

    Record extras{.items = Items(script_.language == CodeLanguage::Julia ? juliaState + 1 : 2)};
    const Value listed = take({"args"});
    if (script_.language == CodeLanguage::R || script_.language == CodeLanguage::Julia)
        extras.items.push_back({{}, take({"parms", "p"})});
    else if (const Record* list = recordIn(listed); list && list->kind == Record::Kind::List &&
                                                    (list->items.size() + 2 == parameters.size() ||
                                                     list->items.empty() || list->items[0].name.empty()))
        for (const Record::Item& item : list->items)
            extras.items.push_back({{}, item.value});
    else if (listed != Value{} && parameters.size() == 3)
        extras.items.push_back({{}, listed});
    else if (listed != Value{})
        noteUnused(name, {"args", listed}, at);
    for (const Record::Item& item : given.items) {
        // MATLAB passes on the arguments after its options, and deSolve those that the function names.
        const bool isOwnArgument = std::ranges::count(parameters, item.name) > 0 && item.value != Value{};
        if (item.name.empty() ? script_.language == CodeLanguage::Matlab
                              : script_.language == CodeLanguage::R && isOwnArgument)
            extras.items.push_back(item);
        else if (!item.name.empty())
            noteUnused(name, item, at);
    }
    const bool isListed = recordIn(start) || (termIn(start) && termIn(start)->isKnown);
    system_ = isListed ? evaluateRates(closure, signature, extras, flattened(start))
                       : ofAnySize(closure, signature, extras, {});
    if (!isListed || !isComplete(*system_))
        system_->starts.assign(system_->variables.size(), {{}, isListed ? Value{} : start});
    system_->solverLine = at.line;
    if (times && times->items.size() > 1 && termIn(times->items[0].value) &&
        termIn(times->items.back().value))
        system_->span = {termIn(times->items[0].value)->value, termIn(times->items.back().value)->value};
    if (!system_->span || !system_->span->isUsable()) {
        system_->span.reset();
        addNotice({Text::tr("The times given to %1 on line %2 cannot be read, so a default span is used.")
                       .arg(name)
                       .arg(at.line),
                   at});
    }
}

ScriptSystem SystemFinder::withoutSolver() {
    std::vector<Items> candidates;
    for (const auto& [name, value] : interpreter_.globals().items)
        if (namesInitialCondition(name) && recordIn(value))
            candidates.push_back(flattened(value));
    std::optional<ScriptSystem> best;
    const auto rank = [](const ScriptSystem& system) {
        return std::pair(isComplete(system), system.rates.size());
    };
    for (const Closure& function : std::vector(interpreter_.functions())) {
        const std::vector<std::string> names = parameterNames(function);
        const bool isJulia = script_.language == CodeLanguage::Julia && names.size() > 2;
        if (names.size() < 2 || callsSolver(*function.code) ||
            !(isJulia ? namesTime(names.back()) : namesTime(names[0]) || namesTime(names[1])))
            continue;
        const Signature signature = isJulia               ? Signature{names.size() - 1, names.size() - 3}
                                    : namesTime(names[0]) ? Signature{}
                                                          : Signature{1, 0};
        // A solver that the script writes out itself shows its values in its first call.
        const Record* firstCall = interpreter_.firstCallOf(function);
        const Record arguments = firstCall ? *firstCall : Record{};
        std::vector<Items> starts = candidates;
        if (signature.state < arguments.items.size() && recordIn(arguments.items[signature.state].value))
            starts.insert(starts.begin(), flattened(arguments.items[signature.state].value));
        const ScriptSystem system = ofAnySize(function, signature, arguments, starts);
        if (!best || rank(system) > rank(*best))
            best = system;
    }
    if (!best)
        throw InputError(Text::tr("No function here takes a time and a state. Keep the lines that give the "
                                  "rates, such as dSdt = …, and the values."),
                         interpreter_.functions().empty() ? Position{1, 1, 1}
                                                          : interpreter_.functions().front().code->at);
    return *best;
}

/// Tries the given initial conditions, and then states of each size, until the function returns as many
/// rates.
ScriptSystem SystemFinder::ofAnySize(const Closure& function, Signature signature, const Record& arguments,
                                     std::vector<Items> starts) {
    const std::size_t given = starts.size();
    for (int size = 1; size <= capacity::scriptStateSize; ++size)
        starts.emplace_back(size);
    std::optional<ScriptSystem> best;
    for (std::size_t k = 0; k < starts.size(); ++k) {
        const std::size_t noticeCount = notices_.size();
        ScriptSystem system = evaluateRates(function, signature, arguments, starts[k]);
        system.starts.resize(k < given ? system.starts.size() : 0);
        if (isComplete(system) && !hasGaps(system))
            return system;
        notices_.resize(noticeCount);
        if (!best || (isComplete(system) && (!isComplete(*best) || system.rates.size() > best->rates.size())))
            best = system;
    }
    return best.value();
}

ScriptSystem SystemFinder::evaluateRates(const Closure& function, Signature signature, Record arguments,
                                         const Items& starts) {
    Heap& heap = interpreter_.heap();
    const std::vector<std::string> names = parameterNames(function);
    ScriptSystem system{.function = function.code,
                        .starts = starts,
                        .stateName = signature.state < names.size() ? names[signature.state] : ""};
    Record* state = heap.add(Record{.orientation = Record::Orientation::Column});
    for (const Record::Item& start : starts) {
        system.variables.push_back(heap.add(
            SymbolicTerm{.kind = SymbolicTerm::Kind::Variable, .at = function.code->at, .varies = true}));
        state->items.push_back({start.name, system.variables.back()});
    }
    const bool isInPlace =
        script_.language == CodeLanguage::Julia && signature.state == 1 && signature.time == 3;
    // Any argument that is left out before these is looked up by its name.
    for (std::size_t k = arguments.items.size(); k <= std::max(signature.time, signature.state); ++k) {
        const Value* named = k < names.size() ? findInScope(*function.scope, names[k]) : nullptr;
        arguments.items.push_back({{},
                                   named ? *named
                                         : heap.add(SymbolicTerm{.kind = SymbolicTerm::Kind::Unknown,
                                                                 .isKnown = false,
                                                                 .name = k < names.size() ? names[k] : ""})});
    }
    arguments.items[signature.time] = {
        {}, heap.add(SymbolicTerm{.kind = SymbolicTerm::Kind::Time, .varies = true})};
    Value result;
    heap.isInRates = true;
    const Heap::Changes changes = heap.tryOut([&] {
        arguments.items[signature.state] = {{}, heap.add(*state)};
        Record* rates = heap.add(*state);
        for (Record::Item& rate : rates->items)
            rate.value = heap.number(0, function.code->at);
        arguments.items[0].value = isInPlace ? rates : arguments.items[0].value;
        result = interpreter_.call(function, arguments);
        // deSolve takes the rates from the first item of a list, and MATLAB from the first output.
        const Record* list = recordIn(result);
        const bool isWrapped =
            list && !list->items.empty() &&
            list->kind == (script_.language == CodeLanguage::R ? Record::Kind::List : Record::Kind::Outputs);
        for (const Record::Item& rate : flattened(isInPlace   ? rates
                                                  : isWrapped ? list->items[0].value
                                                              : result))
            system.rates.push_back(
                termIn(rate.value)
                    ? termIn(rate.value)
                    : heap.unknown(function.code->text.empty() ? "return" : function.code->text,
                                   function.code->at));
    });
    heap.isInRates = false;
    if (!changes.empty())
        addNotice({Text::tr("The function of line %1 changes values outside itself. If it remembers "
                            "them from one call to the next, the solution here will differ.")
                       .arg(function.code->at.line),
                   function.code->at});
    return system;
}

} // namespace epiphase
