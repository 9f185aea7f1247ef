#include "core/view/report/fit_report.h"

#include "core/analysis/fitting/samples.h"
#include "core/base/names.h"
#include "core/language/expression/parser.h"
#include "core/language/expression/printer.h"
#include "core/model/observed_formula.h"
#include "core/model/population.h"
#include "core/scene/cumulative_data.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

Vocabulary vocabularyOf(const Model& model) {
    Vocabulary vocabulary;
    for (const auto& [name, node] : model.symbols.named)
        vocabulary.values.insert(name);
    return vocabulary;
}

Text listOf(const std::vector<std::string>& names) {
    std::vector<Text> symbols;
    for (const std::string& name : std::span(names).first(names.size() - 1))
        symbols.push_back(fittableSymbol(name));
    return Text::tr("%1 and %2").arg(Text::join(symbols, ", ")).arg(fittableSymbol(names.back()));
}

/// Whether the confidence interval has no width, like that of R0 when it depends on no fitted value.
bool isFixed(const Estimate& estimate) {
    constexpr double maxRelativeWidth = 1e-9;
    return estimate.high.value - estimate.low.value <= maxRelativeWidth * std::abs(estimate.value);
}

bool isOpenAtBothEnds(const Estimate& estimate) {
    return estimate.low.isOpen && estimate.high.isOpen && !isFixed(estimate);
}

bool isNonIdentifiable(const Fit& fit, const Estimate& estimate) {
    return std::ranges::any_of(fit.nonIdentifiable,
                               [&](const auto& group) { return indexOf(group, estimate.name).has_value(); });
}

/// Enough significant digits to show the interval's width to about two.
int digitsFor(const Estimate& estimate) {
    const double ratio = std::abs(estimate.value) / (estimate.high.value - estimate.low.value);
    return ratio > 0 ? static_cast<int>(std::clamp(std::round(std::log10(ratio)) + 2, 2.0, 8.0)) : 2;
}

Text notIdentifiable(const Estimate& estimate) {
    return Text::tr("%1 = %2  (not identifiable)").arg(fittableSymbol(estimate.name)).arg(estimate.value);
}

/// Whether the estimate itself, and not only its interval, is at that end.
bool isOnLimit(const Estimate& estimate, const Estimate::End& end) {
    constexpr double maxFractionOfInterval = 1e-3;
    const double width = estimate.high.value - estimate.low.value;
    const double scale = std::isfinite(width) ? width : std::abs(end.value);
    return std::abs(estimate.value - end.value) <= maxFractionOfInterval * scale;
}

/// Whether the formula is a compartment, a sum of them or the new cases, with no factor that could make
/// people of them.
bool isUnscaled(const Model& model, const Observed& column) {
    bool unscaled = true;
    parseFormula(column.formula, vocabularyOf(model)).visit([&](const Syntax& part) {
        if (part.kind == Syntax::Kind::Name)
            unscaled = unscaled && (part.name == newCasesName || part.name == reportedName ||
                                    indexOf(model.variables(), part.name));
        else
            unscaled = unscaled && part.kind == Syntax::Kind::Operation && part.op != Op::Divide;
    });
    return unscaled;
}

Text lineOf(const Estimate& estimate) {
    const Text symbol = fittableSymbol(estimate.name);
    const auto [low, high] = std::pair(estimate.low.value, estimate.high.value);
    if (isFixed(estimate))
        return Text::pattern("%1 = %2").arg(symbol).arg(estimate.value);
    if (isOpenAtBothEnds(estimate))
        return notIdentifiable(estimate);
    if (std::isinf(high))
        return Text::tr("%1 = %2  (at least %3)").arg(symbol).arg(estimate.value).arg(low);
    if (std::isinf(low) || (estimate.low.isOpen && low == 0))
        return Text::tr("%1 = %2  (at most %3)").arg(symbol).arg(estimate.value).arg(high);
    const int digits = digitsFor(estimate);
    return Text::tr("%1 = %2  (%3 to %4)")
        .arg(symbol)
        .arg(estimate.value, digits)
        .arg(low, digits)
        .arg(high, digits);
}

Text cumulativeWarning(const Model& model, const Observed& column) {
    if (!looksCumulative(model, column))
        return {};
    if (column.kind == ColumnKind::Incidence)
        return Text::tr(
                   "“%1” never decreases. If it is cumulative, it is not incidence: use its differences.")
            .arg(column.name);
    return Text::tr("“%1” looks cumulative. Its errors are then not independent, and the intervals are too "
                    "narrow. Fit its differences, as incidence.")
        .arg(column.name);
}

Text fractionsWarning(const Scene& scene, const Observed& column) {
    constexpr double beyondAnyFraction = 2;
    const bool holdsPeople =
        std::ranges::any_of(column.values, [](double value) { return value > beyondAnyFraction; });
    if (!holdsPeople || !isInFractions(scene.problem()) || !isUnscaled(*scene.model, column))
        return {};
    return Text::tr("The model is in fractions, and “%1” is not. Multiply its formula by the population.")
        .arg(column.name);
}

} // namespace

Text nameOf(Likelihood likelihood) {
    switch (likelihood) {
    case Likelihood::Squares: return Text::tr("least squares");
    case Likelihood::Poisson: return Text::tr("Poisson");
    case Likelihood::NegativeBinomial: break;
    }
    return Text::tr("negative binomial");
}

Text fittableSymbol(const std::string& name) {
    const std::size_t bracket = std::min(name.find('('), name.size());
    if (name == "R0")
        return Text::pattern("$R_0$");
    return Text::join({Text::symbol(name.substr(0, bracket)), Text::literal(name.substr(bracket))}, "");
}

Text meaningOfColumn(const Scene& scene, const Observed& column) {
    Text formula = Text::literal(column.formula);
    if (!usesName(column.formula, newCasesName))
        failureOf([&] { formula = typeset(parseFormula(column.formula, vocabularyOf(*scene.model))); });
    if (column.kind == ColumnKind::Prevalence)
        return formula;
    const Periods periods(*scene.data);
    constexpr double periodTolerance = 1e-6;
    if (periods.areCalendarMonths())
        return Text::tr("%1, summed over each month").arg(formula);
    const double days = scene.data->calendar ? periods.usual() * scene.data->calendar->daysPerUnit : 0;
    if (std::abs(days - 1) < periodTolerance)
        return Text::tr("%1, summed over each day").arg(formula);
    if (std::abs(days - daysIn(TimeUnit::Week)) < periodTolerance)
        return Text::tr("%1, summed over each week").arg(formula);
    return Text::tr("%1, summed over each period of %2").arg(formula).arg(periods.usual());
}

std::vector<Text> estimateLines(const Fit& fit) {
    std::vector<Text> lines;
    for (const Estimate& estimate : fit.estimates)
        lines.push_back(isNonIdentifiable(fit, estimate) ? notIdentifiable(estimate) : lineOf(estimate));
    if (fit.r0)
        lines.push_back(lineOf(*fit.r0));
    return lines;
}

Text fitMeasures(const Fit& fit) {
    const Text measures = Text::tr("Sum of squares %1, log-likelihood %2, AIC %3.")
                              .arg(fit.sumOfSquares, 6)
                              .arg(fit.logLikelihood, 6)
                              .arg(fit.aic, 6);
    return fit.size
               ? Text::join(
                     {measures,
                      Text::tr("The negative binomial's dispersion parameter (size) is %1.").arg(*fit.size)},
                     " ")
               : measures;
}

std::vector<Text> fitWarnings(const Fit& fit) {
    std::vector<Text> warnings;
    for (const std::vector<std::string>& group : fit.nonIdentifiable)
        warnings.push_back(
            Text::tr("%1 are not identifiable: these data cannot tell their effects apart. Hold one fixed.")
                .arg(listOf(group)));
    for (const std::vector<std::string>& group : fit.weaklyIdentifiable)
        warnings.push_back(Text::tr("%1 are weakly identifiable: these data barely tell their effects apart.")
                               .arg(listOf(group)));
    for (const Estimate& estimate : fit.estimates) {
        const Text symbol = fittableSymbol(estimate.name);
        const Estimate::End& open = estimate.low.isOpen ? estimate.low : estimate.high;
        if (isNonIdentifiable(fit, estimate) || !open.isOpen)
            continue;
        if (isOpenAtBothEnds(estimate))
            warnings.push_back(Text::tr("%1 is not identifiable from these data.").arg(symbol));
        else if (std::isinf(open.value))
            warnings.push_back(Text::tr("The data bound %1 on one side only.").arg(symbol));
        else if (isOnLimit(estimate, open))
            warnings.push_back(
                Text::tr("The estimate of %1 is on its limit, %2. A better fit may lie beyond it.")
                    .arg(symbol)
                    .arg(open.value));
        else
            warnings.push_back(
                Text::tr("The interval of %1 ends at its limit, %2.").arg(symbol).arg(open.value));
    }
    if (fit.overdispersion)
        warnings.push_back(Text::tr("The data are overdispersed, with %1 times the Poisson variance, so the "
                                    "intervals are too narrow. Try the negative binomial.")
                               .arg(*fit.overdispersion, 2));
    return warnings;
}

std::vector<Text> fitWarnings(const Model& model, const Fit& fit) {
    std::vector<Text> warnings = fitWarnings(fit);
    for (const Estimate& estimate : fit.estimates) {
        const std::optional<int> parameter = indexOf(model.parameterNames(), estimate.name);
        if (!parameter || isNonIdentifiable(fit, estimate))
            continue;
        if (const Range range = model.symbols.parameters[*parameter].parameterRange.range;
            !range.contains(estimate.value))
            warnings.push_back(
                Text::tr("The estimate of %1 is outside the model's range for its slider, %2 to %3.")
                    .arg(fittableSymbol(estimate.name))
                    .arg(range.low)
                    .arg(range.high));
    }
    return warnings;
}

std::vector<Text> dataWarnings(const Scene& scene) {
    std::vector<Text> warnings;
    const Observations observed(scene.fitInput());
    if (observed.beforeStart > 0)
        warnings.push_back(Text::tr("Observations left out, as they precede the initial time $t$ = %1: %2.")
                               .arg(scene.problem().startTime(), 6)
                               .arg(observed.beforeStart));
    if (scene.fitSetup.likelihood != Likelihood::Squares &&
        (observed.values.array() != observed.values.array().round()).any())
        warnings.push_back(Text::tr("This likelihood is for integer counts, and the data hold fractions."));
    for (const Observed& column : scene.data->columns)
        for (const Text& warning : {cumulativeWarning(*scene.model, column), fractionsWarning(scene, column)})
            if (!warning.empty())
                warnings.push_back(warning);
    return warnings;
}

std::vector<Block> fitReport(const Scene& scene, const Fit& fit) {
    constexpr int digits = 4;
    Block table{.kind = Block::Kind::Table,
                .rows = {{{}, {Text::tr("estimate")}, {Text::tr("95 % interval")}}}};
    std::vector<Estimate> estimates = fit.estimates;
    if (fit.r0)
        estimates.push_back(*fit.r0);
    for (const Estimate& estimate : estimates) {
        const bool hasInterval = !isNonIdentifiable(fit, estimate) && !isOpenAtBothEnds(estimate);
        const Text interval =
            Text::tr("%1 to %2").arg(estimate.low.value, digits).arg(estimate.high.value, digits);
        table.rows.push_back({{fittableSymbol(estimate.name)},
                              {Text::number(estimate.value, digits)},
                              {hasInterval ? interval : Text::tr("not identifiable")}});
    }
    const Text heading = Text::tr("Estimates by %1, with 95 % profile-likelihood intervals:")
                             .arg(nameOf(scene.fitSetup.likelihood));
    return {{Block::Kind::Paragraph, heading}, table, {Block::Kind::Paragraph, fitMeasures(fit)}};
}

} // namespace epiphase
