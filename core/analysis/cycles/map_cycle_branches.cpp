#include "core/analysis/cycles/map_cycle_branches.h"

#include "core/analysis/continuation/branch_tracer.h"
#include "core/analysis/cycles/map_cycles.h"
#include "core/analysis/equilibria/spectrum.h"
#include "core/language/expression/calculus.h"

#include <deque>

namespace epiphase {
namespace {

struct MapBranchOptions {
    int maxPeriod = 8;
    int seeds = 120;
    std::size_t maxBranches = 16;
    /// The doubled cycle is sought at this fraction of the range from a period doubling.
    double besideDoubling = 1e-3;
    /// A cycle whose points are this near, in units of the scale, has met one of a shorter period.
    double collapseDistance = 1e-4;
    /// As a fraction of the range, and as a distance from the unit circle.
    double sameEventTolerance = 1e-6;
};
constexpr MapBranchOptions mapBranchOptions;

/// The model whose fixed points are the points of the map's cycles of that period.
ModelPointer iteratedModel(const Model& map, int period) {
    Model iterated = map;
    Graph& graph = iterated.graph;
    std::vector<NodeId>& total = iterated.dynamics.rates;
    for (int step = 1; step < period; ++step) {
        std::map<int, NodeId> reached;
        for (int i = 0; i < map.size(); ++i)
            reached[i] = graph.add(graph.variable(i), total[i]);
        const std::vector<NodeId> increments = withVariablesReplaced(graph, map.dynamics.rates, reached);
        for (int i = 0; i < map.size(); ++i)
            total[i] = graph.add(total[i], increments[i]);
    }
    iterated.dynamics.ode = OdeSystem(graph, total, true);
    iterated.dynamics.ode.faces = map.dynamics.ode.faces;
    return std::make_shared<const Model>(std::move(iterated));
}

class MapBranchCollector {
public:
    MapBranchCollector(const CycleDiagramInput& input, const TaskControl& control)
        : input_(input), range_(input.sweep.parameterRange), control_(control),
          system_(input.problem), result_{input.sweep.parameter} {
        for (int k = 0; k < mapBranchOptions.seeds; ++k)
            seeds_.push_back((k + 0.5) / mapBranchOptions.seeds);
        for (const Bifurcation& event : input.equilibria->events)
            seedBeside(event);
    }

    CycleDiagram collect() && {
        while (!seeds_.empty() && result_.branches.size() < mapBranchOptions.maxBranches &&
               control_.reached(seeds_.front())) {
            const double fraction = seeds_.front();
            seeds_.pop_front();
            system_.setParameter(result_.parameter, range_.at(fraction));
            const std::optional<Cycle> cycle =
                attractingCycleFrom(system_, system_.start(), mapBranchOptions.maxPeriod);
            if (cycle && !cycle->inFamily &&
                !isKnown(pointAt(range_.at(fraction), cycle->state, cycle->mapPeriod)))
                traceThrough(*cycle, fraction);
        }
        std::ranges::sort(result_.events, {}, [](const CycleEvent& event) { return event.at.value; });
        return std::move(result_);
    }

private:
    void seedBeside(const Bifurcation& event) {
        for (const double offset : {-mapBranchOptions.besideDoubling, mapBranchOptions.besideDoubling})
            if (const double fraction = range_.fractionOf(event.value) + offset;
                event.type == Bifurcation::Type::PeriodDoubling && Range{}.contains(fraction))
                seeds_.push_front(fraction);
    }

    CyclePoint pointAt(double value, const Vector& state, int period) {
        system_.setParameter(result_.parameter, value);
        CyclePoint point{value, 1.0 * period, Stability::Undetermined,
                         std::vector(system_.size(), Range::nothing()),
                         pointsOfCycle(system_, state, period)};
        for (int i = 0; i < system_.size(); ++i)
            for (const Vector& visited : point.stroboscopicStates)
                point.range[i].include(system_.model().isCounter(i) ? 0 : visited[i]);
        return point;
    }

    [[nodiscard]] bool hasCollapsed(const CyclePoint& point) const {
        return leastPeriodOf(system_, point.stroboscopicStates, mapBranchOptions.collapseDistance) <
               point.period;
    }

    [[nodiscard]] bool isKnown(const CyclePoint& point) const {
        for (const CycleBranch& branch : result_.branches)
            for (std::size_t k = 1; k < branch.size(); ++k)
                if (liesBetween(point, branch[k - 1], branch[k]))
                    return true;
        return false;
    }

    void traceThrough(const Cycle& cycle, double fraction) {
        Diagram diagram{
            .parameter = result_.parameter, .parameterRange = range_, .scale = input_.equilibria->scale};
        for (const int i : system_.model().nonCounterVariables())
            diagram.scale[i] = std::max(diagram.scale[i], cycle.range[i].magnitude());
        InitialValueProblem problem = input_.problem;
        problem.model = iteratedModel(*problem.model, cycle.mapPeriod);
        BranchTracer(System(problem), diagram, control_).traceThrough(cycle.state, fraction);
        for (const Branch& branch : diagram.branches) {
            CycleBranch& points = result_.branches.emplace_back();
            for (const PointOnBranch& each : branch) {
                const bool wasCollapsed = points.empty() || hasCollapsed(points.back());
                CyclePoint& point = points.emplace_back(pointAt(each.value, each.state, cycle.mapPeriod));
                point.stability = each.inside && !(wasCollapsed && hasCollapsed(point))
                                      ? each.stability
                                      : Stability::Undetermined;
            }
        }
        for (const Bifurcation& event : diagram.events)
            addEvent(event, System(problem.withParameter(result_.parameter, event.value)), cycle.mapPeriod);
    }

    void addEvent(const Bifurcation& event, System iterated, int period) {
        static const std::map<Bifurcation::Type, CycleEvent::Type> types{
            {Bifurcation::Type::Fold, CycleEvent::Type::Fold},
            {Bifurcation::Type::PeriodDoubling, CycleEvent::Type::PeriodDoubling},
            {Bifurcation::Type::NeimarkSacker, CycleEvent::Type::Torus}};
        const CyclePoint point = pointAt(event.value, event.state, period);
        const auto isSame = [&](const CycleEvent& known) {
            return known.at.period == point.period &&
                   std::abs(range_.fractionOf(known.at.value) - range_.fractionOf(point.value)) <
                       mapBranchOptions.sameEventTolerance;
        };
        if (!types.contains(event.type) || hasCollapsed(point) || std::ranges::any_of(result_.events, isSame))
            return;
        const std::vector<Complex> multipliers = eigenvaluesAt(iterated, event.state);
        const bool bordersStable =
            !multipliers.empty() && std::abs(multipliers.front()) < 1 + mapBranchOptions.sameEventTolerance;
        result_.events.push_back({types.at(event.type), point, bordersStable});
        seedBeside(event);
    }

    const CycleDiagramInput& input_;
    ParameterRange range_;
    const TaskControl& control_;
    System system_;
    std::deque<double> seeds_;
    CycleDiagram result_;
};

} // namespace

CycleDiagram continueMapCycles(const CycleDiagramInput& input, const TaskControl& control) {
    return MapBranchCollector(input, control).collect();
}

} // namespace epiphase
