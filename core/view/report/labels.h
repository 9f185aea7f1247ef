#pragma once

#include "core/model/model.h"
#include "core/view/picture/picture.h"

#include <complex>

// The words and marks that several panels share.
namespace epiphase {

struct Reproduction;
struct Spectrum;

/// Two reproduction numbers are the same if they differ by at most this fraction.
constexpr double sameR0Tolerance = 1e-9;

/// The symbol with its meaning, and its unit if it has one.
Text axisLabel(const Model& model, const std::string& name);
/// A time axis whose extent is still to be set. A long span of days is shown in years.
AxisNeeds timeAxis(const Model& model);
/// A duration with the model's unit of time.
Text duration(const Model& model, double time, int digits = 3);
Text assignment(const std::string& name, double value, int digits = 3);
Text symbolsOf(const Model& model, const std::vector<int>& quantities, const std::string& separator);
Text orbitName(int index);
Text titleOf(const About& about);

/// A conjugate pair is written once, with ±.
Text listOfComplex(const std::vector<std::complex<double>>& values, int digits = 3);
/// Only the leading ones, where there are many.
Text listOfEigenvalues(const Spectrum& spectrum, int digits = 3);
/// R0 with as many digits as it takes to distinguish it from 1.
Text r0Value(double r0);
/// "R0 = 1", or "effective R = 1" where the effective reproduction number is the threshold quantity.
Text thresholdLabel(const Reproduction& reproduction);

/// A quantity's colour follows its role, in every model: susceptible blue, infectious orange, recovered
/// green.
ColorRole colorOf(const Model& model, int quantity);
/// The colours of quantities that share a plot, changed where two would be the same.
std::vector<ColorRole> colorsOf(const Model& model, const std::vector<int>& quantities);

Shape shapeOf(const Spectrum& spectrum);

} // namespace epiphase
