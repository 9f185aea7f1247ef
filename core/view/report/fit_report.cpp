#include "core/view/report/fit_report.h"

#include "core/analysis/fitting/samples.h"
#include "core/base/names.h"
#include "core/language/expression/parser.h"
#include "core/language/expression/printer.h"
#include "core/model/observed_formula.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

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

Text lineOf(const Estimate& estimate) {
    const Text symbol = fittableSymbol(estimate.name);
    const auto [low, high] = std::pair(estimate.low.value, estimate.high.value);
    if (isFixed(estimate))
        return Text::pattern("%1 = %2").arg(symbol).arg(estimate.value);
    if (isOpenAtBothEnds(estimate))
        return Text::tr("%1 is not identifiable").arg(symbol);
    if (std::isinf(high))
        return Text::pattern("%1 ≥ %2").arg(symbol).arg(low);
    if (std::isinf(low) || (estimate.low.isOpen && low == 0))
        return Text::pattern("%1 ≤ %2").arg(symbol).arg(high);
    const int digits = digitsFor(estimate);
    return Text::tr("%1 = %2  (%3 to %4)")
        .arg(symbol)
        .arg(estimate.value, digits)
        .arg(low, digits)
        .arg(high, digits);
}

bool looksCumulative(const std::vector<double>& values) {
    constexpr std::size_t minValues = 8;
    std::vector<double> known = values;
    std::erase_if(known, [](double value) { return std::isnan(value); });
    return known.size() >= minValues && std::ranges::is_sorted(known) && known.front() < known.back();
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
    Vocabulary vocabulary;
    for (const auto& [name, node] : scene.model->symbols.named)
        vocabulary.values.insert(name);
    if (!usesName(column.formula, newCasesName))
        failureOf([&] { formula = typeset(parseFormula(column.formula, vocabulary)); });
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
        if (!isNonIdentifiable(fit, estimate))
            lines.push_back(lineOf(estimate));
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
        if (column.kind == ColumnKind::Incidence && looksCumulative(column.values))
            warnings.push_back(
                Text::tr(
                    "“%1” never decreases. If it is cumulative, treat it as prevalence and not as incidence.")
                    .arg(column.name));
    return warnings;
}

} // namespace epiphase
