#pragma once

#include "core/view/frames/frame.h"

// Formulas over a frame's results, such as peak(I) or threshold(b). docs/teaching.md lists the words.
namespace epiphase {

Syntax parseMeasure(std::string_view text, const Model& model);
/// Comparisons of measures, separated by semicolons.
std::vector<Inequality> parseGoal(std::string_view text, const Model& model);
/// NaN if the frame lacks a result that the formula uses.
double measure(const Syntax& formula, const Frame& frame);

} // namespace epiphase
