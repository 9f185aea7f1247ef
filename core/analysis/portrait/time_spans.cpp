#include "core/analysis/portrait/time_spans.h"

#include "core/analysis/portrait/epidemic_curve.h"
#include "core/base/numbers.h"
#include "core/model/periodicity.h"
#include "core/solve/events.h"
#include "core/solve/time_switches.h"

#include <numbers>
#include <numeric>

namespace epiphase {
namespace {

constexpr int turns = 5;
/// Enough to see where the peaks are.
constexpr double roughTolerance = 1e-6;
constexpr double spanOfLastResort = 20;
constexpr Range sensibleSpans{1e-9, 1e9};
/// A span must be more than this share of its start, or its times would lose their digits.
constexpr double minShareOfStart = 1e-6;

/// Up to 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6 or 8 times a power of ten.
double rounded(double span) {
    const double decade = std::pow(10.0, std::floor(std::log10(span)));
    for (const double factor : {1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0})
        if (factor * decade >= span * (1 - roundingSlack))
            return roundToDigits(factor * decade, 3);
    return roundToDigits(10 * decade, 3);
}

std::vector<int> infectedHosts(const Model& model) {
    return (model.epidemiology.populations.front().members & model.epidemiology.infectedSet()).members();
}

/// Long enough for the slowest of the rates to show, but not for more than a few dozen turns. 0 if all are
/// zero.
double spanForRates(const std::vector<Complex>& eigenvalues, double lifetimes) {
    double span = 0;
    double longest = infinity;
    for (const Complex value : eigenvalues) {
        if (value.imag() > 0)
            longest = std::min(longest, (value.real() == 0 ? 4 : 25) * 2 * std::numbers::pi / value.imag());
        if (value != Complex{})
            span = std::max(span, value.real() == 0 ? longest : lifetimes / std::abs(value.real()));
    }
    return std::min(span, longest);
}

double spanOfOutbreak(const EpidemicCurve::Outbreak& outbreak) {
    return std::clamp(1.15 * outbreak.end, 1.6 * outbreak.peak, 12 * outbreak.peak);
}

/// Until a stable endemic state has drawn in its neighbours; 0 if there is none.
double settlingTime(const Model& model, const Equilibria& equilibria) {
    constexpr double lifetimes = 4;
    double time = 0;
    for (const Equilibrium& equilibrium : equilibria.isolated)
        if (!isDiseaseFree(model, equilibrium.state) && equilibrium.stability == Stability::Stable &&
            !equilibrium.eigenvalues.empty())
            time = std::max(time, -lifetimes / equilibrium.eigenvalues.front().real());
    return time;
}

class SpanFinder {
public:
    explicit SpanFinder(const InitialValueProblem& problem)
        : model_(*problem.model), system_(problem),
          lastSwitch_(std::max(lastSwitch(), lastScheduledEvent())) {}

    double find() {
        const double span = !model_.epidemiology.infected.empty() ? forEpidemic() : forAnythingElse();
        return std::max(span > 0 ? span : spanOfLastResort, 1.5 * lastSwitch_);
    }

private:
    /// Of switches that go on for ever, a few are enough.
    [[nodiscard]] double lastSwitch() const {
        constexpr std::size_t maxSwitches = 12;
        double last = 0;
        for (double reach = 10; reach <= 1e5 && !model_.dynamics.ode.switches.empty(); reach *= 100) {
            const auto switches =
                findTimeSwitches(model_.dynamics.ode, system_.parameters(),
                                 {model_.dynamics.startTime, model_.dynamics.startTime + reach});
            if (switches && !switches->empty())
                last =
                    (*switches)[std::min(switches->size(), maxSwitches) - 1].high - model_.dynamics.startTime;
            if (!switches || switches->size() >= maxSwitches)
                break;
        }
        return last;
    }

    [[nodiscard]] double lastScheduledEvent() const {
        double last = 0;
        for (const Event& event : model_.dynamics.events) {
            if (event.kind == Event::Kind::Conditional)
                continue;
            const Schedule schedule(event, system_.parameters());
            double time = schedule.firstFrom(model_.dynamics.startTime);
            for (int count = 1; count < turns && std::isfinite(time);
                 ++count, time = schedule.firstAfter(time))
                last = std::max(last, time - model_.dynamics.startTime);
        }
        return last;
    }

    [[nodiscard]] Trajectory solve(double span) const {
        return integrateWithEvents(model_, system_.parameters(),
                                   OrbitRequest{toValues(system_.start()), model_.dynamics.startTime,
                                                model_.dynamics.startTime + span},
                                   {.tolerance = roughTolerance, .maxSteps = 20'000, .minSteps = 400});
    }

    [[nodiscard]] double fastestRate(const std::vector<int>& variables) {
        const Matrix jacobian = system_.jacobian(system_.start())(variables, variables);
        double fastest = 0;
        for (const Complex value : eigenvaluesOf(jacobian))
            fastest = std::max(fastest, std::abs(value));
        return fastest;
    }

    [[nodiscard]] EpidemicCurve infectionAlong(const Trajectory& orbit) const {
        return {orbit, watched_, whole_};
    }

    /// Spillover from animals can be over before the infectious, who are plotted, have begun their outbreak.
    void watchWhoIsLate(const Trajectory& orbit) {
        const std::vector leading{model_.epidemiology.leading};
        if (!infectionAlong(orbit).isStillRising() && EpidemicCurve(orbit, leading, whole_).isStillRising())
            watched_ = leading;
    }

    /// Until the infection has risen and fallen, or levelled off, or faded for good.
    double firstAct() {
        constexpr int tries = 9;
        const double rate = fastestRate(model_.epidemiology.infectedSet().members());
        const Reproduction reproduction = findReproduction(system_);
        const std::optional<double> deciding = reproduction.deciding();
        watched_ = infectedHosts(model_);
        // In a population that keeps growing, only the shares ever peak or level off.
        if (reproduction.diseaseFree && reproduction.diseaseFree->inFractions)
            whole_ = model_.epidemiology.populations.front().members.members();
        std::optional<double> fading;
        double horizon = std::max(rate > 0 ? 40 / rate : spanOfLastResort, 3 * lastSwitch_);
        for (int attempt = 0; attempt < tries; ++attempt, horizon *= 4) {
            const Trajectory orbit = solve(horizon);
            watchWhoIsLate(orbit);
            const EpidemicCurve curve = infectionAlong(orbit);
            if (const auto first = curve.outbreak()) {
                const auto second = lastSwitch_ > first->peak ? curve.outbreak(lastSwitch_) : first;
                return spanOfOutbreak(second.value_or(*first));
            }
            fading = curve.fading();
            if (const auto level = curve.settling(); level && !fading)
                return 1.4 * *level;
            if (orbit.failed() || (fading && deciding < 1))
                return fading ? 1.3 * *fading : orbit.endTime() - orbit.startTime();
        }
        return fading ? 1.3 * *fading : 0;
    }

    /// The rest of the story is shown too, if the first outbreak can still be seen beside it.
    double forEpidemic() {
        // Seasons need several of their turns.
        const double maxStretch = model_.dynamics.ode.autonomous || lastSwitch_ > 0 ? 5 : 15;
        const double act = firstAct();
        if (!(act > 0))
            return forAnythingElse();
        const Trajectory orbit = solve(3 * maxStretch * act);
        const EpidemicCurve curve = infectionAlong(orbit);
        const auto first = curve.outbreak();
        const double longest =
            std::min(maxStretch * act, first && model_.dynamics.ode.autonomous ? 20 * first->peak : infinity);
        const std::vector<double> peaks = curve.peaks();
        for (std::size_t wanted = turns - 1; wanted > 1; --wanted)
            if (peaks.size() > wanted && peaks[wanted] < longest)
                return std::max(act, std::midpoint(peaks[wanted - 1], peaks[wanted]));
        if (const auto level = curve.settling(); level && *level < longest)
            return std::max(act, 1.1 * *level);
        const double settling =
            0.75 * settlingTime(model_, findEquilibria(system_, {.traceContinua = false}));
        return settling < longest ? std::max(act, settling) : act;
    }

    double spanOfEquilibria() {
        double span = 0;
        for (const Equilibrium& equilibrium : findEquilibria(system_, {.traceContinua = false}).isolated) {
            const bool onlyDecays = equilibrium.stability == Stability::Stable || model_.dynamics.linear;
            span = std::max(span, spanForRates(equilibrium.eigenvalues, onlyDecays ? 5 : 12));
        }
        return span;
    }

    double forAnythingElse() {
        constexpr int tries = 3;
        const std::vector<int>& free = system_.freeVariables();
        double estimate = spanOfEquilibria();
        if (const double rate = fastestRate(model_.nonCounterVariables()); estimate == 0)
            estimate = rate > 0 ? 25 / rate : spanOfLastResort;
        if (model_.dynamics.events.empty() &&
            (free.empty() || (model_.dynamics.linear && model_.dynamics.ode.autonomous)))
            return estimate;
        double horizon = std::max(3 * estimate, 3 * lastSwitch_);
        for (int attempt = 0; attempt < tries; ++attempt, horizon *= 5) {
            const Trajectory orbit = solve(horizon);
            double settled = 0;
            for (const int variable : free) {
                const EpidemicCurve curve(orbit, {variable});
                const std::optional<double> level = curve.settling();
                // A cycle makes a few turns, and a spiral a few more.
                const std::size_t wanted = level ? 2 * turns : turns;
                if (const std::vector<double> peaks = curve.peaks();
                    peaks.size() > wanted || (orbit.failed() && peaks.size() > 1))
                    return peaks[std::min(wanted, peaks.size() - 1)];
                settled = std::max(settled, curve.range().isUsable() ? level.value_or(infinity) : 0);
            }
            // Other starts may take longer than this one.
            if (orbit.failed() || std::isfinite(settled))
                return std::isfinite(settled) ? std::max(1.4 * settled, estimate / 2) : estimate;
        }
        return estimate;
    }

    const Model& model_;
    System system_;
    double lastSwitch_;
    std::vector<int> watched_;
    std::vector<int> whole_;
};

} // namespace

double defaultTimeSpan(const InitialValueProblem& problem) {
    // All that the model asks to see is before its start.
    if (const auto& past = problem.model->dynamics.past)
        return std::max(rounded(past->width() / 20),
                        minShareOfStart * std::abs(problem.model->dynamics.startTime));
    return std::max(rounded(sensibleSpans.clamp(SpanFinder(problem).find())),
                    minShareOfStart * std::abs(problem.model->dynamics.startTime));
}

std::optional<OtherSpan> otherSpanOf(const PhasePortrait& analysis) {
    constexpr double farLonger = 6;
    const Model& model = *analysis.setup.model;
    const Trajectory* orbit = analysis.selectedOrbit();
    if (!orbit || model.epidemiology.infected.empty())
        return std::nullopt;
    const double shown = analysis.setup.endTime - model.dynamics.startTime;
    if (const auto first = EpidemicCurve(*orbit, infectedHosts(model)).outbreak();
        first && shown > farLonger * spanOfOutbreak(*first))
        return OtherSpan{rounded(spanOfOutbreak(*first)), false};
    constexpr int seasonsInALongRun = 10;
    const bool isClosed = analysis.reproduction.diseaseFree && analysis.reproduction.diseaseFree->closed;
    if (const auto period = periodOf(model.dynamics.ode, analysis.setup.runSettings.parameters);
        period && !isClosed && shown < 2 * *period)
        return OtherSpan{seasonsInALongRun * *period, true};
    const double settling = model.dynamics.events.empty() ? settlingTime(model, analysis.equilibria) : 0;
    return settling > farLonger * shown && sensibleSpans.contains(settling)
               ? std::optional(OtherSpan{rounded(settling), true})
               : std::nullopt;
}

} // namespace epiphase
