#include "core/analysis/threshold/periodic_r0.h"

#include "core/language/expression/calculus.h"

namespace epiphase {

bool PeriodicR0::linearize(const ForcingPeriod& season, const Values& parameters,
                           const DiseaseFree& diseaseFree, const std::vector<bool>& gains) {
    const Epidemiology& epidemiology = model_.epidemiology;
    const VariableSet moving =
        usesTime(epidemiology.diseaseFreeField)
            ? VariableSet::firstN(model_.size()) &
                  ~(epidemiology.infectedSet() | epidemiology.counters | diseaseFree.held)
            : VariableSet();
    season_ = season;
    parameters_ = parameters;
    state_ = diseaseFree.state;
    dilution_ = diseaseFree.inFractions ? diseaseFree.growth : 0;
    if (!flow_ || moving != moving_ || gains != gains_) {
        moving_ = moving;
        gains_ = gains;
        compile();
    }
    return moving_.empty() || (diseaseFree.growth == 0 && findPeriodicDiseaseFree());
}

/// The factor and the dilution are two more parameters.
void PeriodicR0::compile() {
    Graph graph = model_.graph;
    const InfectionTerms& terms = model_.epidemiology.infectionTerms;
    const auto count = static_cast<int>(model_.symbols.parameters.size());
    const NodeId extra = graph.subtract(graph.parameter(count), graph.constant(1));
    std::vector<NodeId> rates;
    for (const int variable : model_.epidemiology.declaredInfected()) {
        NodeId rate = graph.subtract(model_.dynamics.rates[variable],
                                     graph.multiply(graph.parameter(count + 1), graph.variable(variable)));
        for (std::size_t term = 0; term < gains_.size(); ++term)
            if (gains_[term] && terms.rows[term] == variable)
                rate = graph.add(rate, graph.multiply(extra, terms.terms[term]));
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
    flow_.emplace(graph, model_.size(), setup);
}

/// Newton's method on the map over one period, with its slopes by differences.
bool PeriodicR0::findPeriodicDiseaseFree() {
    constexpr int maxIterations = 30;
    constexpr double nudge = 1e-5;
    constexpr double settled = 1e-8;
    // Keeps the step finite along a total, whose multiplier is 1.
    constexpr double damping = 1e-5;
    const std::vector<int> moving = moving_.members();
    const Eigen::Index count = std::ssize(moving);
    const Vector scale = state_(moving).cwiseAbs().cwiseMax(sliver * state_.cwiseAbs().maxCoeff());
    for (int iteration = 0; iteration < maxIterations; ++iteration) {
        std::vector<OrbitRequest> requests(count + 1,
                                           {toValues(state_), season_.times.low, season_.times.high});
        for (int k = 0; k < count; ++k)
            requests[k].state[moving[k]] += nudge * scale[k];
        const std::vector<Trajectory> orbits =
            integrate(diseaseFree_, parameters_, requests, season_.solverOptions());
        if (std::ranges::any_of(orbits, &Trajectory::failed))
            return false;
        const auto endOf = [&](Eigen::Index k) -> Vector {
            return toVector(orbits[k].endState())(moving).cwiseQuotient(scale);
        };
        Matrix slopes(count, count);
        for (int k = 0; k < count; ++k)
            slopes.col(k) = (endOf(k) - endOf(count)) / nudge;
        const Vector gap = endOf(count) - state_(moving).cwiseQuotient(scale);
        if (gap.cwiseAbs().maxCoeff() < settled)
            return PeriodicLinearSystem::Monodromy{slopes}.growth() < 100 * damping;
        const Vector next =
            state_(moving) +
            solve((1 + damping) * Matrix::Identity(count, count) - slopes, gap).cwiseProduct(scale);
        // The flow itself leads to the state that attracts, and never below zero.
        state_(moving) = iteration > 0 && next.minCoeff() >= 0 ? next : endOf(count).cwiseProduct(scale);
    }
    return false;
}

double PeriodicR0::growthRate(double factor) const {
    Values parameters = parameters_;
    parameters.insert(parameters.end(), {factor, dilution_});
    const auto monodromy = flow_ ? flow_->over(season_, parameters, state_) : std::nullopt;
    return monodromy ? monodromy->growth() / season_.times.width() : notANumber;
}

/// The growth is convex in the logarithm of the factor, so the secant method is safe.
double PeriodicR0::radiusNear(double guess, double removalRate) const {
    constexpr int maxIterations = 40;
    constexpr double solverError = 1e-9;
    double place = -std::log(guess);
    double growth = growthRate(1 / guess);
    double slope = removalRate;
    for (int iteration = 0; iteration < maxIterations && std::isfinite(growth); ++iteration) {
        const double step = std::clamp(-growth / slope, -1.0, 1.0);
        if (std::abs(step) < 100 * solverError)
            return iteration == 0 && std::abs(step) < 10 * solverError ? guess : std::exp(-place - step);
        place += step;
        const double before = std::exchange(growth, growthRate(std::exp(place)));
        slope = (growth - before) / step > 0 ? (growth - before) / step : slope;
    }
    return notANumber;
}

} // namespace epiphase
