#include "app/commands.h"
#include "app/output.h"
#include "core/analysis/fitting/forecast.h"
#include "core/analysis/fitting/free_parameters.h"
#include "core/analysis/numerics/parallel_loop.h"
#include "core/language/expression/parser.h"
#include "core/scene/data_setup.h"
#include "core/scene/default_view/default_view.h"
#include "core/scene/files/document.h"
#include "core/scene/files/open.h"
#include "core/view/report/fit_report.h"
#include "core/view/report/forecast_report.h"
#include "ui/support/safe_write.h"

namespace epiphase {
namespace {

/// Splits COLUMN=FORMULA at the last equals sign, since a column's name may contain one and a formula cannot.
Observed observedFrom(const Table& table, const std::string& text, ColumnKind kind) {
    const std::size_t equals = text.rfind('=');
    if (equals == std::string::npos)
        throw InputError(Text::tr("“%1” needs the form COLUMN=FORMULA.").arg(text));
    const TableColumn& column = table.columnNamed(text.substr(0, equals));
    return {column.name, kind, text.substr(equals + 1), column.values};
}

CaseData dataFrom(const Arguments& arguments, const Model& model) {
    if (arguments.observed.empty() && arguments.counted.empty())
        throw InputError(Text::tr("Say what a column holds: --observe COLUMN=FORMULA for prevalence, or "
                                  "--count COLUMN=RATE for incidence (new cases in each period)."));
    const Table table = tableFrom(arguments);
    CaseData data = timesOf(table, timeUnitOf(model));
    if (data.times != table.times)
        printDiagnostic(Text::tr("note: %1")
                            .arg(Text::tr("The table's times are converted to the model's unit, %1.")
                                     .arg(Text::localised(model.source.about.timeUnit))));
    data.source = utf8(pathNamed(arguments.data).filename());
    for (const std::string& text : arguments.observed)
        data.columns.push_back(observedFrom(table, text, ColumnKind::Prevalence));
    for (const std::string& text : arguments.counted)
        data.columns.push_back(observedFrom(table, text, ColumnKind::Incidence));
    if (arguments.period)
        data.period = parseValue(*arguments.period);
    return data;
}

/// A date must not be read as a subtraction or a division.
double timeNamed(const std::string& text, const CaseData& data) {
    if (const std::optional<Date> date = parseIsoDate(text); date && data.calendar)
        return data.calendar->timeOf(*date);
    const bool mayBeDate = data.calendar && text.find_first_of("/-", 1) != std::string::npos;
    if (mayBeDate || std::ranges::count(text, '/') > 1 || std::ranges::count(text, '-') > 1)
        throw InputError(
            Text::tr("Give --until a time or, if the table has dates, a date such as 2024-01-31."));
    return parseValue(text);
}

/// An infinite confidence limit is written as null.
Json estimateJson(const Estimate& estimate) {
    return {{"value", estimate.value}, {"low", estimate.low.value}, {"high", estimate.high.value}};
}

Json forecastJson(const CaseData& data, const Forecast& forecast) {
    Json rows = Json::array();
    for (const ForecastRow& row : forecast.rows)
        rows.push_back({{"t", row.time},
                        {"column", data.columns[row.column].name},
                        {"mean", row.mean},
                        {"low", row.interval.low},
                        {"high", row.interval.high}});
    return rows;
}

Json fitJson(const Scene& scene, const Forecast& forecast) {
    const Fit& result = *scene.fit();
    Json estimates = Json::object();
    for (const Estimate& estimate : result.estimates)
        estimates[estimate.name] = estimateJson(estimate);
    return {{"estimates", estimates},
            {"r0", result.r0 ? estimateJson(*result.r0) : Json()},
            {"sum_of_squares", result.sumOfSquares},
            {"log_likelihood", result.logLikelihood},
            {"aic", result.aic},
            {"size", orNull(result.size)},
            {"inseparable", result.nonIdentifiable},
            {"forecast", forecastJson(*scene.data, forecast)}};
}

void printFit(const Scene& scene, const Forecast& forecast) {
    for (const Observed& column : scene.data->columns)
        print(Text::pattern("%1: %2").arg(column.name).arg(meaningOfColumn(scene, column)));
    print(Text::tr("Estimates by %1, with 95 % profile-likelihood intervals:")
              .arg(nameOf(scene.fitSetup.likelihood)));
    for (const Text& line : estimateLines(*scene.fit()))
        print(Text::pattern("  %1").arg(line));
    print(fitMeasures(*scene.fit()));
    if (!forecast.rows.empty())
        print(std::vector{forecastTable(*scene.data, forecast, capacity::forecastRows)});
    if (forecast.heldOut > 0)
        print(coverageOf(forecast));
}

} // namespace

ExitStatus fit(const Arguments& arguments) {
    if (!arguments.output.empty() && !arguments.output.ends_with(".epiphase"))
        throw InputError(Text::tr("A fit is saved as a .epiphase file. Export a figure from that."));
    Scene scene = sceneFrom(arguments);
    CaseData data = dataFrom(arguments, *scene.model);
    // Choosing the panels takes longer than many a fit, and only a saved scene needs them.
    scene = withData(arguments.output.empty() ? scene : withDefaultView(scene), std::move(data));
    scene.fitSetup = {.likelihood = likelihoods.find(arguments.likelihood).value_or(Likelihood::Squares)};
    for (const std::string& name : arguments.free)
        scene.fitSetup.free.push_back(fittableName(*scene.model, name));
    if (arguments.until)
        scene.holdOutAfter(timeNamed(*arguments.until, *scene.data));
    if (arguments.until && !scene.fitSetup.until)
        printDiagnostic(Text::tr("note: %1")
                            .arg(Text::tr("No row is held out, as the last is at $t$ = %1.")
                                     .arg(scene.data->times.back(), 6)));
    for (const Text& warning : dataWarnings(scene))
        printDiagnostic(Text::tr("note: %1").arg(warning));
    scene = fitted(scene);
    for (const Text& warning : fitWarnings(*scene.model, *scene.fit()))
        printDiagnostic(Text::tr("note: %1").arg(warning));
    if (!arguments.output.empty())
        writeSafely(QString::fromStdString(arguments.output), writeDocument(scene));
    const bool forecasts = arguments.until || arguments.endTime;
    const Forecast forecast =
        forecasts
            ? findForecast({scene.fitInput(), scene.endTime, capacity::forecastRows, availableThreads()})
            : Forecast{};
    if (const Text warning = forecastWarning(forecast); !warning.empty())
        printDiagnostic(Text::tr("note: %1").arg(warning));
    if (arguments.json)
        print(fitJson(scene, forecast));
    else
        printFit(scene, forecast);
    return Done;
}

} // namespace epiphase
