#pragma once

#include "core/data/table/table.h"
#include "core/scene/scene.h"

#include <stop_token>

namespace epiphase {

/// If the model states it.
std::optional<TimeUnit> timeUnitOf(const Model& model);
/// The table's times, without any column yet. They are converted if both units are known.
CaseData timesOf(const Table& table, std::optional<TimeUnit> modelUnit);

/// The other way, with the columns.
Table tableOf(const CaseData& data);

/// A population as it was typed, such as 102.225 or N_H, made safe to multiply by.
std::string asFactor(const std::string& population);
/// Throws InputError if a column of people still has the usual formula for fractions.
void refuseFractionsForPeople(const Model& model, const CaseData& data);
/// The column that most likely holds the cases.
int likeliestColumn(const Table& table);
/// Only if its name says so.
std::optional<ColumnKind> kindNamedBy(std::string_view column);
/// The infectious hosts, or the reported new cases; times the population, if one is given.
std::string defaultFormula(const Model& model, ColumnKind kind, const std::string& population);

/// The scene with those data and a panel for them. Its model gains the parameter for the reported share, if a
/// formula names it. Refuses a formula that the model cannot give.
Scene withData(Scene scene, CaseData data);
Scene withoutData(Scene scene);
/// For a scene that starts afresh.
void bringData(const Scene& from, Scene& to);

/// The scene at the values that fit its data best, with the fit in it, or unchanged if the work is stopped.
/// Throws InputError if the data cannot be fitted.
Scene fitted(Scene scene, const std::stop_token& stop = {},
             const std::function<void(double)>& onProgress = {});

} // namespace epiphase
