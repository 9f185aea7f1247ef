#include "core/scene/data_setup.h"

#include "core/analysis/fitting/fitting.h"
#include "core/analysis/fitting/samples.h"
#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/base/numbers.h"
#include "core/data/table/cell_words.h"
#include "core/language/notation/paste/plain_notation.h"
#include "core/model/observed_formula.h"
#include "core/model/source_with_values.h"
#include "core/scene/panel_kinds.h"

namespace epiphase {
namespace {

Scene withReportingFraction(const Scene& scene) {
    const Model& model = *scene.model;
    const std::string name = reportedName;
    std::string source = sourceWithValues(model, scene.runSettings.parameters);
    if (model.source.pasted)
        source = std::string(PlainNotation(source).text());
    if (model.source.dialect == Dialect::Xppaut)
        source = "par " + name + "=1\n" + source;
    else
        source += (source.ends_with('\n') ? "\n" : "\n\n") + name + " = 1 in [0.001, 1] log\n0 < " + name +
                  " <= 1\n";
    Scene result =
        carryOver(scene, buildModel(source, model.source.dialect, model.source.about, Strictness::Lenient));
    result.draft = scene.draft;
    return result;
}

bool showsData(const Panel& panel) {
    return panel.kind == PanelKind::Fit || panel.kind == PanelKind::Residuals ||
           panel.kind == PanelKind::Forecast;
}

void addFitPanel(Scene& scene) {
    std::vector<Panel>& panels = scene.panels;
    if (std::ranges::none_of(panels, showsData) && std::ssize(panels) < capacity::panels)
        addPanelTo(panels, PanelKind::Fit, *scene.model);
}

} // namespace

std::optional<TimeUnit> timeUnitOf(const Model& model) {
    return unitNamedIn(model.source.about.timeUnit.in("en"));
}

CaseData timesOf(const Table& table, std::optional<TimeUnit> modelUnit) {
    CaseData data{.times = table.times};
    if (table.unit && modelUnit && table.unit != modelUnit)
        for (double& time : data.times)
            time = time * daysIn(*table.unit) / daysIn(*modelUnit);
    if (table.dayZero)
        data.calendar = {*table.dayZero, daysIn(modelUnit.value_or(TimeUnit::Day))};
    return data;
}

Table tableOf(const CaseData& data) {
    // Converting the unit there and back must leave a date on its day.
    constexpr int digits = 12;
    Table table{.times = data.times};
    for (const Observed& column : data.columns)
        if (std::ranges::count(table.columns, column.name, &TableColumn::name) == 0)
            table.columns.push_back({column.name, column.values});
    if (data.calendar) {
        table.unit = TimeUnit::Day;
        table.dayZero = data.calendar->dayZero;
        for (double& time : table.times)
            time = roundToDigits(time * data.calendar->daysPerUnit, digits);
    }
    return table;
}

std::string asFactor(const std::string& population) {
    // A population is an integer, so a point or comma before three digits is a thousands separator.
    const SheetCell cell{population};
    const double people = std::max(numberIn(cell, DecimalMark::Point).value_or(0),
                                   numberIn(cell, DecimalMark::Comma).value_or(0));
    if (people > 0)
        return formatNumber(people, 12);
    return population.find_first_of("+-") == std::string::npos ? population : "(" + population + ")";
}

void refuseFractionsForPeople(const Model& model, const CaseData& data) {
    for (const Observed& column : data.columns)
        if (column.formula == defaultFormula(model, column.kind, {}) &&
            std::ranges::any_of(column.values, [](double value) { return value > 1; }))
            throw InputError(Text::tr("The model is in fractions, and “%1” is not. Give the population.")
                                 .arg(column.name));
}

int likeliestColumn(const Table& table) {
    const auto score = [](const TableColumn& column) {
        const std::string name = folded(column.name);
        return std::tuple(name == "cases" || name == "casos", namesCases(name),
                          name == "total" || name == "value", !namesTime(name));
    };
    return static_cast<int>(std::ranges::max_element(table.columns, {}, score) - table.columns.begin());
}

std::optional<ColumnKind> kindNamedBy(std::string_view column) {
    if (namesPrevalence(column))
        return ColumnKind::Prevalence;
    return namesNewCases(column) ? std::optional(ColumnKind::Incidence) : std::nullopt;
}

std::string defaultFormula(const Model& model, ColumnKind kind, const std::string& population) {
    const std::string factor = population.empty() ? "" : population + " * ";
    const std::string& leading = model.symbols.quantities[model.leadingQuantity()];
    if (kind == ColumnKind::Prevalence)
        return factor + leading;
    return reportedName + (" * " + factor) +
           (infectionTermsOfHosts(model).empty() ? leading + "'" : newCasesName);
}

Scene withData(Scene scene, CaseData data) {
    if (data.columns.empty() || std::ssize(data.columns) > capacity::observedColumns)
        throw InputError(
            Text::tr("From 1 to %1 columns can be compared with the model.").arg(capacity::observedColumns));
    if (data.period && !(*data.period > 0))
        throw InputError(Text::tr("The reporting period must be positive."));
    const auto needsReportingFraction = [](const Observed& column) {
        return usesName(column.formula, reportedName);
    };
    if (std::ranges::any_of(data.columns, needsReportingFraction) &&
        !scene.model->symbols.named.contains(reportedName))
        scene = withReportingFraction(scene);
    scene.setData(std::make_shared<const CaseData>(std::move(data)));
    Graph graph = scene.model->graph;
    observedFormulas(scene.fitInput(), graph);
    addFitPanel(scene);
    return scene;
}

Scene withoutData(Scene scene) {
    scene.setData(nullptr);
    scene.fitSetup = {};
    if (!std::ranges::all_of(scene.panels, showsData))
        std::erase_if(scene.panels, showsData);
    return scene;
}

void copyDataTo(const Scene& from, Scene& to) {
    if (!from.data)
        return;
    apply({.data = from.data,
           .free = from.fitSetup.free,
           .likelihood = from.fitSetup.likelihood,
           .fitUntil = from.fitSetup.until},
          to);
    addFitPanel(to);
}

Scene fitted(Scene scene, const std::stop_token& stop, const std::function<void(double)>& onProgress) {
    if (std::optional<FitResult> result = fitToData(scene.fitInput(), {stop, onProgress})) {
        scene.setParameters(result->best.parameters);
        scene.setSelectedInitialCondition(result->best.initialCondition);
        scene.keepFit(std::move(result->fit));
    }
    return scene;
}

} // namespace epiphase
