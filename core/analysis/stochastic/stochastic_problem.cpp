#include "core/analysis/stochastic/stochastic_problem.h"

#include "core/base/capacity.h"
#include "core/solve/events.h"
#include "core/solve/quadrature.h"

#include <numeric>

namespace epiphase {
namespace {

/// Up to here an exact run takes about as long as one that leaps.
constexpr double mostExactJumps = 1e5;

double sumOver(VariableSet variables, std::span<const double> heads) {
    double sum = 0;
    for (const int variable : membersOf(variables))
        sum += heads[variable];
    return sum;
}

VariableSet infectedHosts(const Structure& structure) {
    return structure.populations.empty() ? 0 : structure.populations.front().members & structure.infected;
}

int largestOf(VariableSet variables, const Values& heads) {
    return std::ranges::max(membersOf(variables), {}, [&](int variable) { return heads[variable]; });
}

/// A trace of infection becomes one case, and each population keeps its total.
Values rounded(const JumpSystem& system, const Values& heads) {
    const Structure& structure = system.model->structure;
    Values whole = heads;
    for (const int variable : membersOf(system.moving & ~only(system.tally())))
        whole[variable] = std::round(heads[variable]);
    if (sumOver(structure.infected, heads) > 0 && sumOver(structure.infected, whole) == 0)
        whole[largestOf(structure.infected, heads)] = 1;
    for (const Population& population : structure.populations) {
        const VariableSet healthy = population.members & ~structure.infected;
        const double excess =
            sumOver(population.members, whole) - std::round(sumOver(population.members, heads));
        if (healthy != 0 && whole[largestOf(healthy, whole)] >= excess)
            whole[largestOf(healthy, whole)] -= excess;
    }
    return whole;
}

Values headsAtStart(const Scene& scene, const Values& headsPerUnit, VariableSet moving) {
    const Model& model = *scene.model;
    Values heads = scene.stateOf(scene.selectedStart());
    for (int i = 0; i < model.size(); ++i) {
        heads[i] *= headsPerUnit[i];
        if (contains(moving, i) && !Range{-sliver, capacity::individuals}.contains(heads[i]))
            throw InputError(Text::tr("%1 starts at %2, which is no number of individuals.")
                                 .arg(Text::symbol(model.quantities[i]))
                                 .arg(heads[i]));
    }
    return heads;
}

/// What the equations have done by the end of each step.
struct Expectation {
    double jumps = 0;
    double cases = 0;
    double infectedHosts = 0;
};

class Expecter {
public:
    explicit Expecter(const ChanceProblem& problem)
        : problem_(problem), system_(problem.system), rates_(system_.rates, problem.parameters),
          heads_(system_.size()) {}

    std::vector<Expectation> follow() {
        const Trajectory& orbit = problem_.equations;
        std::vector<Expectation> course{{0, problem_.start.back(), problem_.start.back()}};
        for (int step = 0; step < orbit.steps(); ++step) {
            Expectation next = course.back();
            forQuadraturePoints(orbit, {orbit.time(step), orbit.time(step + 1)}, heads_.data(),
                                [&](double time, double weight) { add(time, weight, next); });
            course.push_back(next);
        }
        return course;
    }

private:
    void add(double time, double weight, Expectation& sums) {
        for (int i = 0; i < system_.tally(); ++i)
            heads_[i] *= problem_.headsPerUnit[i];
        rates_.run(heads_.data(), time);
        double total = 0;
        for (int k = 0; k < system_.jumpCount(); ++k) {
            total += std::abs(rates_[k]);
            sums.cases += contains(system_.jumps[k].counted, system_.tally()) ? weight * rates_[k] : 0;
        }
        for (int k = 0; k < system_.jumpCount(); ++k)
            if (rates_[k] < -solverNoise * total && rates_[k] * problem_.times.width() < -solverNoise)
                throw InputError(Text::tr("The flow %1 is negative at $t$ = %2, and a chance cannot be. "
                                          "Write it as a flow the other way.")
                                     .arg(nameOf(*system_.model, system_.jumps[k]))
                                     .arg(time));
        sums.jumps += weight * total;
        sums.infectedHosts = sumOver(infectedHosts(system_.model->structure), heads_);
    }

    static constexpr double solverNoise = 1e-3;

    const ChanceProblem& problem_;
    const JumpSystem& system_;
    Evaluator rates_;
    Values heads_;
};

double casesAtFirstWave(const std::vector<Expectation>& course) {
    constexpr double nearly = 0.9;
    // A later wave may be higher, so the search ends where the infected have fallen to half of a height above
    // the start.
    double height = 0;
    for (const Expectation& now : course) {
        if (height > course.front().infectedHosts && now.infectedHosts < height / 2)
            break;
        height = std::max(height, now.infectedHosts);
    }
    const double level = std::lerp(course.front().infectedHosts, height, nearly);
    return std::ranges::find_if(course, [&](const Expectation& now) { return now.infectedHosts >= level; })
        ->cases;
}

} // namespace

ChanceProblem::ChanceProblem(const Scene& scene, const std::stop_token& stop)
    : system(scene), parameters(scene.setting.parameters), headsPerUnit(system.headsPerUnitAt(parameters)),
      times{std::min(scene.selectedStart().time.value_or(scene.model->startTime), scene.endTime),
            scene.endTime} {
    constexpr double noticeable = 0.01;
    const Values asked = headsAtStart(scene, headsPerUnit, system.moving);
    start = rounded(system, asked);
    for (const int variable : membersOf(scene.model->structure.infected))
        startIsRounded =
            startIsRounded || std::abs(start[variable] - asked[variable]) > noticeable * asked[variable];
    start.push_back(sumOver(infectedHosts(scene.model->structure), start));

    equations =
        integrateWithEvents(*scene.model, parameters, OrbitRequest{inUnits(start), times.low, times.high},
                            {.tolerance = 1e-7, .stop = stop});
    const std::vector<Expectation> course = Expecter(*this).follow();
    if (equations.failed() && !stop.stop_requested())
        throw InputError(equations.failure());
    expectedJumps = course.back().jumps;
    method = expectedJumps <= mostExactJumps ? ChanceMethod::Exact : ChanceMethod::Leaping;
    casesOfAnOutbreak = std::max(std::midpoint(start.back(), casesAtFirstWave(course)), start.back() + 1);
}

Values ChanceProblem::inUnits(std::span<const double> heads) const {
    Values state(headsPerUnit.size());
    for (std::size_t i = 0; i < state.size(); ++i)
        state[i] = heads[i] / headsPerUnit[i];
    return state;
}

bool ChanceProblem::isFreeOfInfection(std::span<const double> heads) const {
    return hasInfected() && sumOver(system.model->structure.infected, heads) == 0;
}

Text nameOf(const Model& model, const Jump& jump) {
    const auto symbol = [&](std::optional<int> end) { return Text::symbol(model.quantities[end.value()]); };
    if (jump.from && jump.to)
        return Text::tr("from %1 to %2").arg(symbol(jump.from)).arg(symbol(jump.to));
    return jump.from ? Text::tr("out of %1").arg(symbol(jump.from))
                     : Text::tr("into %1").arg(symbol(jump.to));
}

} // namespace epiphase
