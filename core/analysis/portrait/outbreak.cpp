#include "core/analysis/portrait/outbreak.h"

#include "core/analysis/equilibria/characteristic_roots.h"
#include "core/analysis/equilibria/stability_boundary.h"
#include "core/analysis/numerics/bracketing.h"
#include "core/model/observed_formula.h"
#include "core/solve/past.h"
#include "core/solve/quadrature.h"
#include <numbers>

namespace epiphase {
namespace {

bool isHost(const Model& model, int variable) {
    return model.epidemiology.populations.front().members.contains(variable);
}

} // namespace

Incidence::Incidence(const System& system, const Trajectory& orbit)
    : orbit_(&orbit), terms_(system.model().epidemiology.infectionTerms.values, system.parameters()),
      hostTerms_(infectionTermsOfHosts(system.model())) {
    supplyPast(terms_, system.model(), system.parameters(), orbit);
}

double Incidence::operator()(const double* state, double time) {
    terms_.run(state, time);
    double sum = 0;
    for (const int term : hostTerms_)
        sum += terms_[term];
    return sum;
}

double Incidence::total() {
    const Trajectory& orbit = *orbit_;
    double total = 0;
    Values state(orbit.size());
    forQuadraturePoints(orbit, {orbit.startTime(), orbit.endTime()}, state.data(),
                        [&](double time, double weight) { total += weight * (*this)(state.data(), time); });
    return total;
}

GroupInfections infectionsByGroup(const System& system, const Trajectory& orbit) {
    const Model& model = system.model();
    const InfectionTerms& terms = model.epidemiology.infectionTerms;
    Evaluator rates(terms.values, system.parameters());
    supplyPast(rates, model, system.parameters(), orbit);
    Vector byVariable = Vector::Zero(model.size());
    Values state(orbit.size());
    forQuadraturePoints(orbit, {orbit.startTime(), orbit.endTime()}, state.data(),
                        [&](double time, double weight) {
                            rates.run(state.data(), time);
                            for (int term = 0; term < terms.incidenceTerms; ++term)
                                byVariable[terms.rows[term]] += weight * rates[term];
                        });
    const Eigen::Map<const Vector> start(orbit.state(0), orbit.size());
    GroupInfections result;
    for (const HostGroup& group : model.epidemiology.groups) {
        result.infections.push_back(byVariable(group.members.members()).sum());
        result.sizes.push_back(start(group.members.members()).sum());
    }
    return result;
}

std::optional<double> endOfExponentialGrowth(const System& system, const Trajectory& orbit, int variable,
                                             double doubling) {
    constexpr double rateTolerance = 0.1;
    const double rate = std::numbers::ln2 / doubling;
    Evaluator field(system.model().dynamics.ode.field, system.parameters());
    supplyPast(field, system.model(), system.parameters(), orbit);
    std::optional<double> last;
    for (int knot = 0; knot <= orbit.steps(); ++knot) {
        const Eigen::Map<const Vector> state(orbit.state(knot), system.size());

        field.run(state.data(), orbit.time(knot));
        const double relativeRate = field[variable] / state[variable];
        const double growth = orbit.isDiscrete ? std::log1p(relativeRate) : relativeRate;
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
    const std::vector<Complex> eigenvalues =
        characteristicRootsOf(linearDelaySystemAt(system, diseaseFree, infected));
    if (eigenvalues.empty() || eigenvalues.front().real() <= roundingSlack * std::abs(eigenvalues.back()))
        return std::nullopt;
    const TimeKind time = system.model().dynamics.time;
    return std::numbers::ln2 / exponentOf(time, eigenvalues.front() + stationaryEigenvalue(time)).real();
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
