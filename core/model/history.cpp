#include "core/model/history.h"

#include <boost/math/quadrature/gauss.hpp>

namespace epiphase {

History::History(const Model& model, std::span<const double> parameters, Values initialState)
    : withHistory_(model.dynamics.delays.withHistory), parameters_(parameters.begin(), parameters.end()),
      formulas_(model.dynamics.delays.history, parameters), initialState_(std::move(initialState)) {}

double History::operator()(int variable, double time) {
    if (!withHistory_.contains(variable))
        return initialState_[variable];
    formulas_.run(nullptr, time);
    return formulas_[variable];
}

double History::integralOf(const PastIntegrals& integrals, double startTime) {
    Evaluator integrands(integrals.integrands, parameters_);
    Values state(initialState_.size());
    double sum = 0;
    for (int k = 0; k < integrands.size(); k += 2) {
        const auto integrand = [&](double time) {
            for (int i = 0; i < std::ssize(state); ++i)
                state[i] = (*this)(i, time);
            integrands.run(state.data(), time);
            return integrands[k + 1];
        };
        if (const double delay = integrands[k]; delay > 0)
            sum += boost::math::quadrature::gauss<double, 30>::integrate(integrand, startTime - delay,
                                                                         startTime);
    }
    return sum;
}

double longestDelayOf(const Model& model, std::span<const double> parameters) {
    const Values lengths = Evaluator(model.dynamics.delays.lengths, parameters).results();
    return lengths.empty() ? 0 : std::ranges::max(lengths);
}

} // namespace epiphase
