#include "core/view/report/formula_report.h"

#include "core/analysis/formulas/formula_check.h"
#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/language/expression/printer.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

constexpr int digits = 4;

bool isTooLong(const Syntax& formula) {
    return lengthOf(formula) > capacity::closedFormLength;
}

bool anyTooLong(const std::vector<Formula>& formulas) {
    return std::ranges::any_of(formulas, isTooLong, &Formula::shown);
}

class Report {
public:
    Report(const PhasePortrait& portrait, NamedNumbers names)
        : model_(*portrait.setup.model), names_(std::move(names)) {}

    void say(Text words) { blocks.push_back({Block::Kind::Paragraph, std::move(words), ColorRole::Muted}); }

    /// Adds a heading, with the parameters that the formulas under it assume to be zero.
    void begin(const Text& title, const FormulaTerms& terms) {
        std::vector<Text> zeros;
        for (const int parameter : terms.zeroParameters)
            zeros.push_back(assignment(model_.symbols.constants[parameter], 0));
        say(zeros.empty() ? title : Text::tr("%1, for %2").arg(title).arg(Text::join(zeros, ", ")));
    }

    void addEquation(std::vector<Text> sides) {
        blocks.push_back({Block::Kind::Formula, Text::join(std::move(sides), " = ")});
    }

    void add(const Text& name, const Syntax& formula, const Text& value) {
        const bool isRedundant =
            formula.kind == Syntax::Kind::Number || display(formula).render() == name.render();
        addEquation({name, isRedundant && !value.empty() ? Text{} : display(formula), value});
    }

    void add(const Formula& formula) {
        add(Text::symbol(formula.name), formula.shown, Text::number(valueOf(formula.shown, names_), digits));
    }

    /// Variables that are zero share one line.
    void addState(const std::vector<Formula>& state, const Vector* values) {
        std::vector<Text> zeros;
        for (const Formula& formula : state) {
            const int variable = indexOf(model_.symbols.quantities, formula.name).value_or(0);
            if (formula.shown.kind == Syntax::Kind::Number && formula.shown.value == 0)
                zeros.push_back(Text::symbol(formula.name));
            else
                add(Text::symbol(formula.name), formula.shown,
                    values ? Text::number((*values)[variable], digits) : Text{});
        }
        if (!zeros.empty())
            addEquation({Text::join(zeros, " = "), Text::number(0)});
    }

    void addSizes(const FormulaTerms& terms) {
        for (const FormulaTerms::Size& size : terms.sizes) {
            std::vector<Text> parts;
            for (int i = 0; i < model_.size(); ++i)
                if (size.weights[i] != 0)
                    parts.push_back(Text::join({size.weights[i] == 1 ? Text{} : Text::number(size.weights[i]),
                                                Text::symbol(model_.symbols.quantities[i])},
                                               "\u200a"));
            if (size.formula)
                add({size.name, *size.formula});
            else
                addEquation({Text::symbol(size.name), Text::join(parts, " + "),
                             Text::number(names_.at(size.name), 2 * digits)});
        }
    }

    void addMatrix(const char* name, const FormulaMatrix& formulas) {
        if (formulas.size() == 1)
            return add({name, formulas[0][0]});
        bool hasNames = false;
        Block exact{Block::Kind::Matrix, Text::pattern("%1 =").arg(Text::symbol(name))};
        Block values{.kind = Block::Kind::Matrix, .text = Text::literal("="), .continuesEquation = true};
        for (const std::vector<Syntax>& row : formulas) {
            exact.rows.emplace_back();
            values.rows.emplace_back();
            for (const Syntax& entry : row) {
                hasNames |= entry.hasNames();
                exact.rows.back().push_back({display(entry)});
                values.rows.back().push_back({Text::number(valueOf(entry, names_) + 0.0)});
            }
        }
        blocks.push_back(exact);
        if (hasNames)
            blocks.push_back(values);
    }

    std::vector<Block> blocks;

private:
    const Model& model_;
    NamedNumbers names_;
};

bool canShow(const FormulaMatrix& matrix) {
    constexpr int longestRow = 60;
    return !matrix.empty() && std::ranges::all_of(matrix, [](const std::vector<Syntax>& row) {
        int length = 0;
        for (const Syntax& entry : row)
            length += lengthOf(entry);
        return length <= longestRow;
    });
}

Text leftSideOf(const EndemicFormulas::Polynomial& polynomial, const Model& model) {
    const Text variable = Text::symbol(model.symbols.quantities[polynomial.variable]);
    std::vector<Text> terms;
    auto power = static_cast<int>(polynomial.coefficients.size());
    for (const Formula& coefficient : polynomial.coefficients) {
        --power;
        const Text factor = power > 1 ? Text::pattern("%1$^{%2}$").arg(variable).arg(power) : variable;
        terms.push_back(Text::join({Text::symbol(coefficient.name), power > 0 ? factor : Text{}}, "\u200a"));
    }
    return Text::join(terms, " + ");
}

} // namespace

std::vector<Block> thresholdReport(const ThresholdFormulas& formulas, const PhasePortrait& portrait) {
    const Reproduction& found = portrait.reproduction;
    Report report(portrait, namesFor(formulas, portrait.system, found));
    report.begin(Text::tr("Basic reproduction number"), formulas.terms);
    if (formulas.ownR0 && found.r0 && !isTooLong(formulas.ownR0->shown))
        report.add(Text::symbol("R0"), formulas.ownR0->shown, r0Value(*found.r0));
    if (!formulas.nextGeneration || !found.nextGeneration) {
        report.say(formulas.whyNone);
    } else if (isTooLong(formulas.nextGeneration->shown) || anyTooLong(formulas.parts)) {
        report.say(tooLongToShow());
    } else {
        const Text name =
            portrait.setup.model->epidemiology.r0Node ? Text::pattern("$ρ(FV^{−1})$") : Text::symbol("R0");
        report.add(name, formulas.nextGeneration->shown, r0Value(found.nextGeneration->radius));
        for (const Formula& part : formulas.parts)
            report.add(part);
    }
    if (formulas.diseaseFree.empty() || !found.diseaseFree)
        return report.blocks;
    report.addSizes(formulas.terms);
    report.say(found.diseaseFree->growth == 0
                   ? Text::tr("Disease-free equilibrium")
                   : Text::tr("Disease-free state, at the initial population size"));
    if (anyTooLong(formulas.diseaseFree))
        report.say(tooLongToShow());
    else
        report.addState(formulas.diseaseFree, &found.diseaseFree->state);
    return report.blocks;
}

std::vector<Block> endemicReport(const EndemicFormulas& formulas, const std::vector<Equilibrium>& described,
                                 const PhasePortrait& portrait) {
    const Model& model = *portrait.setup.model;
    Report report(portrait, namesFor(formulas.terms, portrait.system, portrait.reproduction));
    const auto& polynomial = formulas.polynomial;
    if (formulas.empty() || anyTooLong(polynomial ? polynomial->coefficients : formulas.state)) {
        report.say(Text::tr("Endemic equilibrium"));
        report.say(formulas.empty() ? formulas.whyNone : tooLongToShow());
        return report.blocks;
    }
    std::vector<Text> labels;
    for (const Equilibrium& each : described)
        labels.push_back(equilibriumLabel(each.number));
    report.begin(described.empty() ? Text::tr("Endemic equilibrium, outside the region at these values")
                                   : Text::tr("Endemic equilibrium %1").arg(Text::join(labels, ", ")),
                 formulas.terms);
    if (polynomial) {
        report.addEquation({leftSideOf(*polynomial, model), Text::number(0)});
        for (const Formula& coefficient : polynomial->coefficients)
            report.add(coefficient);
        const Text root = Text::symbol(model.symbols.quantities[polynomial->variable]);
        for (const Equilibrium& each : described)
            report.addEquation({Text::pattern("%1(%2)").arg(root).arg(equilibriumLabel(each.number)),
                                Text::number(each.state[polynomial->variable], digits)});
    }
    if (!anyTooLong(formulas.state))
        report.addState(formulas.state, described.size() == 1 ? &described.front().state : nullptr);
    return report.blocks;
}

std::vector<Block> matrixReport(const ThresholdFormulas& formulas, const PhasePortrait& portrait) {
    const Model& model = *portrait.setup.model;
    Report report(portrait, namesFor(formulas, portrait.system, portrait.reproduction));
    if (formulas.diseaseFree.empty())
        return {};
    if (portrait.reproduction.nextGeneration) {
        report.say(Text::tr("New infections and transitions of %1")
                       .arg(symbolsOf(model, model.epidemiology.declaredInfected(), ", ")));
        if (canShow(formulas.f) && canShow(formulas.v)) {
            report.addMatrix("F", formulas.f);
            report.addMatrix("V", formulas.v);
        } else {
            report.say(tooLongToShow());
        }
    }
    // The formulas are those of the rates, whose Jacobian decides stability only in a flow.
    if (!model.dynamics.isFlow())
        return report.blocks;
    report.say(Text::tr("Jacobian of %1 at the disease-free equilibrium")
                   .arg(symbolsOf(model, model.nonCounterVariables(), ", ")));
    if (canShow(formulas.jacobian))
        report.addMatrix("J", formulas.jacobian);
    else
        report.say(tooLongToShow());
    return report.blocks;
}

} // namespace epiphase
