#include "core/language/notation/paste/solver_call.h"

#include <algorithm>

namespace epiphase {
namespace {

enum class Role { Function, InitialCondition, Times, Parameters, Tuple, Other };

/// Of the arguments that are not named.
std::vector<Role> rolesOf(const Piece& solver, CodeLanguage language) {
    using enum Role;
    if (solver.is("odeint"))
        return {Function, InitialCondition, Times, Tuple};
    if (solver.is("lsode") && language != CodeLanguage::R)
        return {Function, InitialCondition, Times};
    if (solver.is("ODEProblem"))
        return {Function, InitialCondition, Times, Parameters};
    if (solver.is("solve_ivp"))
        return {Function, Times, InitialCondition};
    if (solver.isAnyOf(
            {"ode45", "ode23", "ode113", "ode15s", "ode23s", "ode23t", "ode23tb", "ode78", "ode89"}))
        return {Function, Times, InitialCondition, Other};
    if (language == CodeLanguage::R &&
        solver.isAnyOf({"ode", "lsoda", "lsode", "vode", "rk", "rk4", "euler"}))
        return {InitialCondition, Times, Function, Parameters};
    return {};
}

Role roleNamed(const Piece& name) {
    using enum Role;
    if (name.isAnyOf({"func", "fun"}))
        return Function;
    if (name.isAnyOf({"y", "y0"}))
        return InitialCondition;
    if (name.isAnyOf({"t", "time", "times", "t_span"}))
        return Times;
    if (name.isAnyOf({"p", "par", "parm", "parms"}))
        return Parameters;
    return name.is("args") ? Tuple : Other;
}

void assign(Role role, const Pieces& value, SolverCall& call) {
    switch (role) {
    case Role::Function: call.function = value; break;
    case Role::InitialCondition: call.start = value; break;
    case Role::Times: call.times = value; break;
    case Role::Parameters: call.extras.push_back(value); break;
    case Role::Tuple:
        for (const ListItem& item : listIn(value).value_or(List{}))
            call.extras.push_back(item.value);
        break;
    case Role::Other: break;
    }
}

SolverCall readCall(const Piece& solver, const List& arguments, std::vector<Role> roles) {
    SolverCall call{.stateFirst = roles[1] == Role::InitialCondition};
    for (const ListItem& argument : arguments) {
        if (!argument.name)
            continue;
        const Role role = roleNamed(*argument.name);
        assign(role, argument.value, call);
        std::erase(roles, role);
        call.stateFirst = call.stateFirst && !argument.name->is("tfirst");
    }
    // MATLAB hands on whatever follows the options.
    const Role further = solver.text.starts_with("ode") && !roles.empty() && roles.back() == Role::Other
                             ? Role::Parameters
                             : Role::Other;
    std::size_t next = 0;
    for (const ListItem& argument : arguments)
        if (!argument.name)
            assign(next < roles.size() ? roles[next++] : further, argument.value, call);
    return call;
}

std::optional<SolverCall> callIn(const Statements& statements, const Code& code) {
    for (const Statement& statement : statements) {
        const Pieces& pieces = statement.pieces;
        for (std::size_t i = 0; i < pieces.size(); ++i)
            if (const std::vector<Role> roles = rolesOf(pieces[i], code.language);
                !roles.empty() && matches(pieces, i + 1, {"("}) && !code.functionNamed(pieces[i].text))
                return readCall(pieces[i], itemsIn(insideOf(pieces, i + 1)), roles);
    }
    return std::nullopt;
}

/// With the numbers that its names stand for.
std::optional<Pieces> inNumbers(const Pieces& formula, const CodeValues& values) {
    const auto isArithmetic = [](const Piece& piece) {
        return piece.isNumber() || piece.isOperator() || piece.isAnyOf({"(", ")"});
    };
    Pieces result;
    for (const Piece& piece : formula) {
        Pieces part = values.followed({piece});
        if (!std::ranges::all_of(part, isArithmetic))
            return std::nullopt;
        append(result, part.size() > 1 && formula.size() > 1 ? bracketed(part, piece.at) : part, piece.gap);
    }
    return result.empty() ? std::nullopt : std::optional(result);
}

std::vector<Pieces> writtenEnds(const Pieces& times) {
    if (matches(times, 0, {anyWord, "("}) && times[0].isAnyOf({"linspace", "arange", "seq", "range"})) {
        std::vector<Pieces> ends;
        for (const ListItem& argument : itemsIn(insideOf(times, 1)))
            if (ends.size() < 2 && (!argument.name || argument.name->isAnyOf({"from", "start"}) ||
                                    (!ends.empty() && argument.name->isAnyOf({"to", "stop"}))))
                ends.push_back(argument.value);
        return ends;
    }
    if (const std::vector<Pieces> steps =
            splitOutside(isBracketed(times) ? insideOf(times, 0) : times, {":"});
        steps.size() > 1)
        return steps;
    std::vector<Pieces> ends;
    for (const ListItem& item : listIn(times).value_or(List{}))
        ends.push_back(item.value);
    return ends;
}

} // namespace

std::optional<SolverCall> findSolverCall(const Code& code) {
    if (auto call = callIn(code.outside, code))
        return call;
    for (const CodeFunction& function : code.functions) {
        if (auto call = callIn(function.body, code)) {
            call->caller = &function;
            return call;
        }
    }
    return std::nullopt;
}

std::optional<std::pair<Pieces, Pieces>> endsOf(const Pieces& times, const CodeValues& values) {
    const std::vector<Pieces> ends = writtenEnds(values.followed(times));
    if (ends.size() < 2)
        return std::nullopt;
    const std::optional<Pieces> first = inNumbers(ends.front(), values);
    const std::optional<Pieces> last = inNumbers(ends.back(), values);
    return first && last ? std::optional(std::pair(*first, *last)) : std::nullopt;
}

} // namespace epiphase
