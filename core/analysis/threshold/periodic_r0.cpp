#include "core/analysis/threshold/periodic_r0.h"

#include "core/language/expression/calculus.h"

namespace epiphase {
namespace {

struct PeriodicR0Options {
    int maxShootingIterations = 30;
    /// The relative step for the Jacobian of the period map.
    double differenceStep = 1e-5;
    /// The disease-free solution is periodic when one period changes it by less than this, relatively.
    double periodicityTolerance = 1e-8;
    /// Keeps the Newton step finite along a conservation law, whose multiplier is 1. The solution counts as
    /// stable if the logarithm of its dominant multiplier is below 100 times this.
    double damping = 1e-5;
    /// A variable's scale is at least this fraction of the largest variable.
    double minRelativeScale = 1e-9;
    int maxSecantIterations = 40;
    /// The integration error in ln R0. The secant method stops at a step below 100 times this, and returns
    /// the guess unchanged if the first step is below 10 times this.
    double logR0Error = 1e-9;
};
constexpr PeriodicR0Options periodicR0Options;

} // namespace

bool PeriodicR0::linearize(const ForcingPeriod& forcing, const Values& parameters,
                           const DiseaseFree& diseaseFree, const std::vector<bool>& isNewInfection) {
    const Epidemiology& epidemiology = model_.epidemiology;
    const VariableSet moving =
        usesTime(epidemiology.diseaseFreeField)
            ? VariableSet::firstN(model_.size()) &
                  ~(epidemiology.infectedSet() | epidemiology.counters | diseaseFree.held)
            : VariableSet();
    forcing_ = forcing;
    parameters_ = parameters;
    state_ = diseaseFree.state;
    dilution_ = diseaseFree.inFractions ? diseaseFree.growth : 0;
    if (!linearization_ || moving != moving_ || isNewInfection != isNewInfection_) {
        moving_ = moving;
        isNewInfection_ = isNewInfection;
        compile();
    }
    return moving_.empty() || (diseaseFree.growth == 0 && findPeriodicDiseaseFree());
}

/// The factor on F and the dilution by population growth are two further parameters.
void PeriodicR0::compile() {
    Graph graph = model_.graph;
    const InfectionTerms& terms = model_.epidemiology.infectionTerms;
    const auto count = static_cast<int>(model_.symbols.parameters.size());
    const NodeId factorMinusOne = graph.subtract(graph.parameter(count), graph.constant(1));
    std::vector<NodeId> rates;
    for (const int variable : model_.epidemiology.declaredInfected()) {
        NodeId rate = graph.subtract(model_.dynamics.rates[variable],
                                     graph.multiply(graph.parameter(count + 1), graph.variable(variable)));
        for (std::size_t term = 0; term < isNewInfection_.size(); ++term)
            if (isNewInfection_[term] && terms.rows[term] == variable)
                rate = graph.add(rate, graph.multiply(factorMinusOne, terms.terms[term]));
        rates.push_back(rate);
    }
    PeriodicLinearSystem::Setup setup{.parameters = count + 2, .isPositive = true};
    for (const int variable : model_.epidemiology.declaredInfected())
        std::ranges::copy(differentiate(graph, rates, graph.variable(variable)),
                          std::back_inserter(setup.entries));
    std::vector<NodeId> diseaseFree =
        withZeros(graph, model_.dynamics.rates, model_.epidemiology.infectedSet());
    for (int i = 0; i < model_.size(); ++i) {
        if (moving_.contains(i))
            setup.moving[i] = diseaseFree[i];
        else
            diseaseFree[i] = graph.constant(0);
    }
    diseaseFree_ = OdeSystem(graph, diseaseFree, true);
    linearization_.emplace(graph, model_.size(), setup);
}

/// Shooting: Newton's method for a fixed point of the period map, with a forward-difference Jacobian.
bool PeriodicR0::findPeriodicDiseaseFree() {
    const std::vector<int> moving = moving_.members();
    const Eigen::Index count = std::ssize(moving);
    const Vector scale =
        state_(moving).cwiseAbs().cwiseMax(periodicR0Options.minRelativeScale * state_.cwiseAbs().maxCoeff());
    for (int iteration = 0; iteration < periodicR0Options.maxShootingIterations; ++iteration) {
        std::vector<OrbitRequest> requests(count + 1,
                                           {toValues(state_), forcing_.times.low, forcing_.times.high});
        for (int k = 0; k < count; ++k)
            requests[k].state[moving[k]] += periodicR0Options.differenceStep * scale[k];
        const std::vector<Trajectory> orbits =
            integrate(diseaseFree_, parameters_, requests, forcing_.solverOptions());
        if (std::ranges::any_of(orbits, &Trajectory::failed))
            return false;
        const auto endOf = [&](Eigen::Index k) -> Vector {
            return toVector(orbits[k].endState())(moving).cwiseQuotient(scale);
        };
        Matrix jacobian(count, count);
        for (int k = 0; k < count; ++k)
            jacobian.col(k) = (endOf(k) - endOf(count)) / periodicR0Options.differenceStep;
        const Vector residual = endOf(count) - state_(moving).cwiseQuotient(scale);
        if (residual.cwiseAbs().maxCoeff() < periodicR0Options.periodicityTolerance)
            return PeriodicLinearSystem::Monodromy{jacobian}.growth() < 100 * periodicR0Options.damping;
        const Vector next =
            state_(moving) +
            solve((1 + periodicR0Options.damping) * Matrix::Identity(count, count) - jacobian, residual)
                .cwiseProduct(scale);
        // The first step, and any that would go negative, applies the period map instead, which leads toward
        // the attractor.
        state_(moving) = iteration > 0 && next.minCoeff() >= 0 ? next : endOf(count).cwiseProduct(scale);
    }
    return false;
}

double PeriodicR0::growthRate(double factor) const {
    Values parameters = parameters_;
    parameters.insert(parameters.end(), {factor, dilution_});
    const auto monodromy = linearization_ ? linearization_->over(forcing_, parameters, state_) : std::nullopt;
    return monodromy ? monodromy->growth() / forcing_.times.width() : notANumber;
}

/// The secant method in the logarithm of the factor, in which the Floquet exponent is convex.
double PeriodicR0::radiusNear(double guess, double removalRate) const {
    double logFactor = -std::log(guess);
    double growth = growthRate(1 / guess);
    double slope = removalRate;
    for (int iteration = 0; iteration < periodicR0Options.maxSecantIterations && std::isfinite(growth);
         ++iteration) {
        const double step = std::clamp(-growth / slope, -1.0, 1.0);
        if (std::abs(step) < 100 * periodicR0Options.logR0Error)
            return iteration == 0 && std::abs(step) < 10 * periodicR0Options.logR0Error
                       ? guess
                       : std::exp(-logFactor - step);
        logFactor += step;
        const double before = std::exchange(growth, growthRate(std::exp(logFactor)));
        const double secantSlope = (growth - before) / step;
        slope = secantSlope > 0 ? secantSlope : slope;
    }
    return notANumber;
}

} // namespace epiphase
