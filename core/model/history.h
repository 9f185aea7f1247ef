#pragma once

#include "core/model/model.h"

namespace epiphase {

/// The state before the initial time: the model's history, or the initial state where it has none.
class History {
public:
    History(const Model& model, std::span<const double> parameters, Values initialState);

    double operator()(int variable, double time);
    /// A conservation law's integrals over the history that ends at `startTime`, by Gauss–Legendre
    /// quadrature.
    double integralOf(const PastIntegrals& integrals, double startTime);

private:
    VariableSet withHistory_;
    Values parameters_;
    Evaluator formulas_;
    Values initialState_;
};

/// Zero for a model without delays.
double longestDelayOf(const Model& model, std::span<const double> parameters);

} // namespace epiphase
