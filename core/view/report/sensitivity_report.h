#pragma once

#include "core/model/initial_value_problem.h"
#include "core/model/sensitivity_settings.h"
#include "core/view/picture/picture.h"

namespace epiphase {

struct Sensitivity;

Text nameOf(SensitivityMethod method);
/// A measure in words if it is a simple one, such as "peak of I", and otherwise as it was typed.
Text measureLabel(const Model& model, const std::string& measure);
/// The positions of the indices, with the most influential first.
std::vector<int> byInfluence(const Sensitivity& sensitivity);
/// Failed samples, relations that are not monotone, and why there are no indices.
std::vector<Text> sensitivityWarnings(const Model& model, const Sensitivity& sensitivity);
/// The number of samples, or how the derivatives were found.
Text sensitivityNote(const Sensitivity& sensitivity);
/// The measure's median and 95 % interval over the samples, and the share with R0 > 1.
std::vector<Text> uncertaintyLines(const Sensitivity& sensitivity);
/// A heading, the indices as a table, and the uncertainty.
std::vector<Block> sensitivityReport(const InitialValueProblem& problem, const Sensitivity& sensitivity);

} // namespace epiphase
