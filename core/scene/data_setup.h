#pragma once

#include "core/data/table/table.h"
#include "core/scene/scene.h"

#include <stop_token>

namespace epiphase {

/// Empty unless the model states its unit of time.
std::optional<TimeUnit> timeUnitOf(const Model& model);
/// The table's times, without any column yet. They are converted if both units are known.
CaseData timesOf(const Table& table, std::optional<TimeUnit> modelUnit);

/// The inverse of timesOf(), with the columns included.
Table tableOf(const CaseData& data);

/// A population as it was typed, such as 102.225 or N_H, made safe to multiply by.
std::string asFactor(const std::string& population);
/// Throws InputError if a column holds counts of people but still has the default formula, which gives
/// fractions.
void refuseFractionsForPeople(const Model& model, const CaseData& data);
/// The column that most likely holds the cases.
int likeliestColumn(const Table& table);
/// Empty unless the column's name indicates prevalence or incidence.
std::optional<ColumnKind> kindNamedBy(std::string_view column);
/// The infectious hosts, or the reported new cases; times the population, if one is given.
std::string defaultFormula(const Model& model, ColumnKind kind, const std::string& population);

/// The scene with these data and a panel that shows them. Its model gains the parameter for the reporting
/// fraction, if a formula uses it. Throws InputError for a formula that the model cannot evaluate.
Scene withData(Scene scene, CaseData data);
Scene withoutData(Scene scene);
/// Copies the data and the fit's setup to a new scene, and adds a panel for them.
void copyDataTo(const Scene& from, Scene& to);

/// The scene at the values that fit its data best, with the fit in it, or unchanged if the work is stopped.
/// Throws InputError if the data cannot be fitted.
Scene fitted(Scene scene, const std::stop_token& stop = {},
             const std::function<void(double)>& onProgress = {});

} // namespace epiphase
