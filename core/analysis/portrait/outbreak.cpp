#include "core/analysis/portrait/outbreak.h"

#include "core/analysis/numerics/bracketing.h"
#include "core/model/observed_formula.h"
#include "core/solve/quadrature.h"
#include <numbers>

namespace epiphase {
namespace {

bool isHost(const Model& model, int variable) {
    return model.epidemiology.populations.front().members.contains(variable);
}

} // namespace

Incidence::Incidence(const System& system)
    : terms_(system.model().epidemiology.infectionTerms.values, system.parameters()),
      hostTerms_(infectionTermsOfHosts(system.model())) {}

double Incidence::operator()(const double* state, double time) {
    terms_.run(state, time);
    double sum = 0;
    for (const int term : hostTerms_)
        sum += terms_[term];
    return sum;
}

double Incidence::totalAlong(const Trajectory& orbit) {
    double total = 0;
    Values state(orbit.size());
    forQuadraturePoints(orbit, {orbit.startTime(), orbit.endTime()}, state.data(),
                        [&](double time, double weight) { total += weight * (*this)(state.data(), time); });
    return total;
}

std::optional<double> endOfExponentialGrowth(System system, const Trajectory& orbit, int variable,
                                             double doubling) {
    constexpr double rateTolerance = 0.1;
    const double rate = std::numbers::ln2 / doubling;
    std::optional<double> last;
    for (int knot = 0; knot <= orbit.steps(); ++knot) {
        const Eigen::Map<const Vector> state(orbit.state(knot), system.size());
        system.setTime(orbit.time(knot));
        const double growth = system.field(state)[variable] / state[variable];
        if (std::abs(growth - rate) <= rateTolerance * rate)
            last = orbit.time(knot);
        else if (last && growth < 0)
            break;
    }
    return last;
}

std::optional<double> doublingTime(System system) {
    const std::vector<int> infected = system.model().epidemiology.infectedSet().members();
    Vector diseaseFree = system.start();
    diseaseFree(infected).setZero();
    const std::vector<Complex> eigenvalues = eigenvaluesOf(system.jacobian(diseaseFree)(infected, infected));
    if (eigenvalues.empty() || eigenvalues.front().real() <= roundingSlack * std::abs(eigenvalues.back()))
        return std::nullopt;
    return std::numbers::ln2 / eigenvalues.front().real();
}

std::optional<double> herdImmunityThreshold(const Model& model, const Reproduction& reproduction) {
    if (!reproduction.nextGeneration || reproduction.contradiction)
        return std::nullopt;
    const auto excess = [&](double immune) {
        Matrix nextGeneration = reproduction.nextGeneration->k;
        for (int row = 0; row < nextGeneration.rows(); ++row)
            nextGeneration.row(row) *=
                isHost(model, model.epidemiology.declaredInfected()[row]) ? 1 - immune : 1;
        double radius = 0;
        for (const Complex value : eigenvaluesOf(nextGeneration))
            radius = std::max(radius, std::abs(value));
        return radius - 1;
    };
    return excess(0) > 0 && excess(1) < 0 ? std::optional(bracketedRoot(excess, 0, 1)) : std::nullopt;
}

} // namespace epiphase
