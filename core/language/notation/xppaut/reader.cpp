#include "core/language/notation/xppaut/reader.h"

#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/base/numbers.h"
#include "core/base/unicode.h"
#include "core/language/expression/parser.h"
#include "core/language/notation/xppaut/formula.h"

#include "core/language/notation/xppaut/global.h"
#include "core/language/notation/xppaut/unsupported.h"
#include <algorithm>

namespace epiphase {
namespace {

using Role = Definition::Role;

enum Sequence { Variables, Fixed, Parameters };

using Item = XppautItem;

/// Replaces "inf", as a slider needs a finite value.
constexpr double finiteInfinity = 1e300;

class Reader {
public:
    Declarations read(std::string_view text) && {
        const std::vector<XppautLine> statements = xppautLines(text);
        std::ranges::for_each(statements, refuseOtherKindsOfSystem);
        const std::vector<XppautLine> lines = withArraysExpanded(statements);
        hasDelays_ = std::ranges::any_of(lines, [](const XppautLine& line) {
            return lowerCase(withoutSpaces(line.text)).find("delay(") != std::string::npos;
        });
        for (const XppautLine& line : lines)
            readLine(line);
        int budget = capacity::graphNodes;
        for (const Pending& pending : pending_)
            complete(pending, budget);
        finish();
        return std::move(result_);
    }

private:
    /// A formula whose parsing is deferred until every name is known.
    struct Pending {
        enum class Kind { Equation, Definition, InitialCondition, History, Event };

        const XppautLine* line;
        Kind kind;
        std::size_t index = 0;
        std::string variable{};
    };

    void complete(const Pending& pending, int& budget) {
        const XppautLine& line = *pending.line;
        const auto parse = [&](const std::vector<std::string>& arguments) {
            return parseXppautFormula(line, line.text.find('=') + 1, names_, arguments, budget);
        };
        switch (pending.kind) {
        case Pending::Kind::Equation: result_.equations[pending.index].right = parse({}); break;
        case Pending::Kind::InitialCondition: initialValues_[pending.variable].value = parse({}); break;
        case Pending::Kind::History: histories_[pending.variable] = parse({}); break;
        case Pending::Kind::Event: result_.events.push_back(readGlobal(line, names_, budget)); break;
        case Pending::Kind::Definition:
            Definition& definition = result_.definitions[pending.index];
            definition.formula = parse(definition.arguments);
        }
    }

    void readLine(const XppautLine& line) {
        if (line.text.starts_with('@'))
            return readOptions(line);
        const auto command = commandOf(line.text);
        if (!command)
            return readAssignment(line);
        const std::string rest = line.text.substr(command->size());
        if (command->starts_with("au") && rest.find('=') != std::string::npos) {
            define(line, {.name = trimmed(rest.substr(0, rest.find('='))), .role = Role::Output});
        } else if (command->starts_with('i')) {
            for (const Item& item : itemsOf(rest))
                initialValues_[lowerCase(item.name)] = {item.name, 0, valueOf(line, item), line.whole()};
        } else if (command->starts_with('p') || command->starts_with('n')) {
            for (const Item& item : itemsOf(rest))
                addConstant(line, item, command->starts_with('p') ? Role::Parameter : Role::Helper);
        } else if (command->starts_with('g')) {
            pending_.push_back({&line, Pending::Kind::Event});
        } else if (!command->starts_with('b') && !command->starts_with("se") && !command->starts_with("on")) {
            // Boundary conditions, sets and "only" do not change the system.
            line.refuse(Text::literal("“" + *command + "”"));
        }
    }

    void readAssignment(const XppautLine& line) {
        const auto equals = line.text.find('=');
        const std::string left = withoutSpaces(line.text.substr(0, equals));
        const std::string lower = lowerCase(left);
        const auto open = left.find('(');
        if (equals == std::string::npos || left.empty())
            throw InputError(
                Text::tr("This line is neither an equation nor a command. Correct it, or put # before it."),
                line.whole());
        if (left.ends_with('\'')) {
            addEquation(line, left.substr(0, left.size() - 1));
        } else if (lower.starts_with('d') && lower.ends_with("/dt")) {
            addEquation(line, left.substr(1, left.size() - 4));
        } else if (lower.ends_with("(t+1)")) {
            addEquation(line, left.substr(0, open));
            result_.stepName = "t";
        } else if (left.ends_with("(0)")) {
            addInitialValue(line, {left.substr(0, open), withoutSpaces(line.text.substr(equals + 1))});
        } else if (open != std::string::npos && left.ends_with(')')) {
            Definition function{.name = declare(line, left.substr(0, open), std::nullopt),
                                .role = Role::Helper};
            for (const Item& argument : itemsOf(left.substr(open + 1, left.size() - open - 2)))
                function.arguments.push_back(lowerCase(argument.name) == "t" ? "t" : argument.name);
            names_.argumentCount[lowerCase(function.name)] = static_cast<int>(function.arguments.size());
            define(line, std::move(function));
        } else {
            const bool derived = left.starts_with('!');
            define(line, {.name = declare(line, left.substr(derived ? 1 : 0), derived ? Parameters : Fixed),
                          .role = Role::Helper});
        }
    }

    std::string declare(const XppautLine& line, const std::string& name, std::optional<Sequence> sequence) {
        if (name.empty() || !std::ranges::all_of(name, isXppautNameCharacter) || name[0] <= '9')
            throw InputError(Text::tr("“%1” cannot be a name. Use letters, digits and _.").arg(name),
                             line.whole());
        if (!names_.spelling.emplace(lowerCase(name), name).second)
            throw InputError(Text::tr("%1 is defined twice. Remove or rename one of the two.").arg(name),
                             line.whole());
        if (sequence)
            names_.sequences[*sequence].push_back(name);
        return name;
    }

    void addConstant(const XppautLine& line, const Item& item, Role role) {
        const std::string name = declare(line, item.name, Parameters);
        result_.definitions.push_back({name, role, {}, valueOf(line, item), line.whole()});
        if (item.range.empty() || role != Role::Parameter)
            return;
        const std::vector<Item> ends = itemsOf(item.range.substr(1, item.range.size() - 2));
        const auto end = [&](std::size_t k) {
            const auto value = ends.size() == 2 ? parseNumber(ends[k].name) : std::nullopt;
            return Syntax::number(value.value_or(0), line.whole());
        };
        if (end(0).value < end(1).value)
            result_.intervals.push_back({Syntax::named(name), end(0), end(1)});
    }

    void addInitialValue(const XppautLine& line, const Item& item) {
        const std::string variable = lowerCase(item.name);
        if (hasDelays_) {
            pending_.push_back({&line, Pending::Kind::History, 0, variable});
            if (!line.fromArray && !parseNumber(item.value))
                return;
        }
        const bool isFormula =
            (line.fromArray && !parseNumber(item.value)) || failureOf([&] { parseValue(item.value); });
        initialValues_[variable] = {item.name, 0, isFormula ? Syntax{} : valueOf(line, item), line.whole()};
        if (isFormula)
            pending_.push_back({&line, Pending::Kind::InitialCondition, 0, variable});
        if (isFormula && !line.fromArray)
            result_.notices.push_back(
                {Text::tr("%1(0) is computed from its formula. XPPAUT would read only a number.")
                     .arg(item.name),
                 line.whole()});
    }

    void addEquation(const XppautLine& line, const std::string& name) {
        pending_.push_back({&line, Pending::Kind::Equation, result_.equations.size()});
        result_.equations.push_back(
            {declare(line, name, Variables), 1, Syntax::named(name + "'"), {}, line.whole()});
    }

    void define(const XppautLine& line, Definition definition) {
        definition.at = line.whole();
        pending_.push_back({&line, Pending::Kind::Definition, result_.definitions.size()});
        result_.definitions.push_back(std::move(definition));
    }

    Syntax valueOf(const XppautLine& line, const Item& item) {
        if (const auto plain =
                parseNumber(item.value.empty() ? "0" : item.value.substr(item.value[0] == '+' ? 1 : 0)))
            return Syntax::number(*plain);
        if (const std::string word = lowerCase(item.value); word == "inf" || word == "-inf") {
            const double value = word == "inf" ? finiteInfinity : -finiteInfinity;
            result_.notices.push_back(
                {Text::tr("%1=%2 is taken as %3.").arg(item.name).arg(item.value).arg(value), line.whole()});
            return Syntax::number(value);
        }
        try {
            const double value = parseValue(item.value);
            result_.notices.push_back(
                {Text::tr("%1=%2 is taken as %3. XPPAUT would read only the first number.")
                     .arg(item.name)
                     .arg(item.value)
                     .arg(value, 6),
                 line.whole()});
            return Syntax::number(value);
        } catch (const InputError& error) {
            throw InputError(error.diagnostic().message, line.whole());
        }
    }

    void readOptions(const XppautLine& line) {
        for (const Item& item : itemsOf(line.text.substr(1))) {
            const std::string name = lowerCase(item.name);
            AxisHint& axis = name.starts_with('x') ? result_.xHint : result_.yHint;
            if (name == "total")
                duration_ = valueOf(line, item).value;
            else if (name == "dt")
                backward_ = item.value.starts_with('-');
            else if (name.starts_with("meth") &&
                     (lowerCase(item.value).starts_with('d') || item.value == "0"))
                result_.stepName = "t";
            else if (name == "nplot")
                curveCount_ = valueOf(line, item).value;
            else if (name.size() == 3 && name.starts_with("yp") && name[2] >= '2' && name[2] <= '8')
                moreCurves_[name[2] - '0'] = lowerCase(item.value);
            else if (name == "t0")
                startTime_ = valueOf(line, item).value;
            else if (name == "xp" || name == "xplot" || name == "yp" || name == "yplot")
                axis.quantity = lowerCase(item.value);
            else if (name == "xlo" || name == "ylo")
                axis.low = valueOf(line, item).value;
            else if (name == "xhi" || name == "yhi")
                axis.high = valueOf(line, item).value;
            else if (name == "fold")
                result_.notices.push_back(
                    {Text::tr("%1 is not treated as periodic here, so it may grow past one period.")
                         .arg(item.value),
                     line.whole()});
        }
    }

    void finish() {
        for (const Equation& equation : result_.equations) {
            const auto given = initialValues_.extract(lowerCase(equation.variable));
            const auto history = histories_.extract(lowerCase(equation.variable));
            // XPPAUT's history is zero unless a line x(0)=… gives one.
            if (hasDelays_)
                result_.history.push_back({.name = equation.variable,
                                           .formula = history ? history.mapped() : Syntax{},
                                           .at = equation.at});
            if (given || !history)
                result_.initialValues.push_back(
                    {equation.variable, startTime_, given ? given.mapped().value : Syntax{}, equation.at});
        }
        for (const auto& [lower, initialValue] : initialValues_)
            result_.initialValues.push_back(initialValue);
        const double from = backward_ ? startTime_ - duration_ : startTime_;
        if (duration_ > 0)
            result_.intervals.push_back({Syntax::named("t"), Syntax::number(from),
                                         Syntax::number(backward_ ? startTime_ : from + duration_)});
        for (AxisHint* axis : {&result_.xHint, &result_.yHint})
            axis->quantity = quantityNamed(axis->quantity);
        for (const auto& [number, name] : moreCurves_)
            if (number <= curveCount_)
                result_.yHint.more.push_back(quantityNamed(name));
    }

    [[nodiscard]] std::string quantityNamed(const std::string& lower) const {
        for (const Definition& definition : result_.definitions)
            if (definition.role == Role::Output && lowerCase(definition.name) == lower)
                return definition.name;
        const auto known = names_.spelling.find(lower);
        return known == names_.spelling.end() ? lower : known->second;
    }

    XppautNames names_;
    std::vector<Pending> pending_;
    std::map<std::string, InitialValue> initialValues_;
    std::map<std::string, Syntax> histories_;
    bool hasDelays_ = false;
    double duration_ = 20;
    double startTime_ = 0;
    bool backward_ = false;
    double curveCount_ = 1;
    std::map<int, std::string> moreCurves_;
    Declarations result_;
};

} // namespace

Declarations readXppaut(std::string_view text) {
    return Reader().read(text);
}

} // namespace epiphase
