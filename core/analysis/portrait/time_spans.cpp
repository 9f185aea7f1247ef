#include "core/analysis/portrait/time_spans.h"

#include "core/analysis/portrait/epidemic_curve.h"
#include "core/analysis/portrait/last_discontinuity.h"
#include "core/base/numbers.h"
#include "core/model/history.h"
#include "core/model/periodicity.h"

#include <numbers>
#include <numeric>

namespace epiphase {
namespace {

/// The trial integrations, whose length is called the horizon.
struct TrialIntegrationOptions {
    /// Enough to locate the peaks.
    double tolerance = 1e-6;
    /// Bounds the delay before a typed model is first drawn.
    int maxSteps = 20'000;
    /// The curve is read only at the steps, so they must be dense enough to show its shape.
    int minSteps = 400;
    /// The horizon is this multiple of the time of interest, since settling shows only in a long flat tail.
    double horizonFactor = 3;
    /// An epidemic's first horizon, in time constants of the fastest infected mode. Growth from a few cases
    /// to the peak takes about ten, and the decline longer.
    double epidemicTimeConstants = 40;
    /// Near R0 = 1 an outbreak is far slower than that mode, so the horizon may grow by up to 4⁸.
    int epidemicAttempts = 9;
    double epidemicHorizonGrowth = 4;
    /// Without infection the eigenvalues give a good first estimate, so it is extended only twice.
    int generalAttempts = 3;
    double generalHorizonGrowth = 5;
    /// A cycle is sought over this many periods of the unstable focus, since it may be far slower than that.
    double recurrencePeriods = 40;
};
constexpr TrialIntegrationOptions trialIntegration;

/// How much of each behaviour the span shows. A time constant is 1/|Re λ|, and a margin is a factor on the
/// time of a feature, which keeps the feature off the plot's right edge.
struct TimeSpanOptions {
    /// Enough peaks or scheduled events to show that they repeat, and few enough to tell apart.
    int repetitions = 5;
    /// A damped oscillation shows this many times more peaks, so that its decay is visible.
    int dampedRepetitionFactor = 2;
    /// The orbits around a centre repeat exactly, so a few periods are enough.
    int centrePeriods = 4;
    /// More periods of a weakly damped focus would merge into a band.
    int maxFocusPeriods = 25;
    /// A perturbation decays to under 1 % in this many time constants.
    double decayTimeConstants = 5;
    /// An orbit needs time to leave an unstable equilibrium, and more to reach an attractor.
    double escapeTimeConstants = 12;
    /// Where only the fastest mode is known, this many of its time constants allow for slower ones.
    double fastModeTimeConstants = 25;
    /// An endemic equilibrium counts as reached when a perturbation has decayed to 2 %.
    double settlingTimeConstants = 4;
    /// Beside an outbreak, decay to 5 % already looks settled, which takes this fraction of that time.
    double visibleSettlingFraction = 0.75;

    /// A cycle of epidemics shows this many waves after the first outbreak.
    int recurrentWaves = 3;
    /// An infected variable below this fraction of its endemic level has yet to invade.
    double invadedFraction = 0.1;

    /// Shows a little of the tail after an outbreak.
    double outbreakMargin = 1.15;
    /// In multiples of the time of the peak: the first leaves space for the decline, and the second keeps a
    /// long tail from pressing the peak against the left edge.
    double minSpanOverPeak = 1.6;
    double maxSpanOverPeak = 12;
    /// Shows enough of a plateau for it to be recognised as one.
    double plateauMargin = 1.4;
    /// A plateau that follows an outbreak gets less, since the span is long already.
    double latePlateauMargin = 1.1;
    /// Shows that an infection which has faded stays near zero.
    double fadingMargin = 1.3;
    /// The last third of the span shows the response to the last switch or scheduled event.
    double switchMargin = 1.5;

    /// To show later behaviour, the span may be this multiple of the initial phase, which then stays legible.
    double maxStretch = 5;
    /// A smoothly forced model may stretch further, since it needs several periods of the forcing.
    double maxForcedStretch = 15;
    /// Nor may an autonomous model's span exceed this multiple of the time of the first peak.
    double maxStretchOverPeak = 20;
    /// Other initial conditions may settle later than the trial's, so this fraction of the estimate is kept.
    double minFractionOfEstimate = 0.5;

    /// If the stated span is all in the past, the future is this many times shorter, and only a margin.
    double pastOverFuture = 20;
    /// For a model that has no time scale, as when every rate is zero.
    double fallback = 20;
    /// A map shows at least this many steps, and a delay equation this many of its longest delay.
    double minMapSteps = 40;
    double minDelays = 8;

    /// Another span is offered if it differs by more than this factor, since one plot cannot show both.
    double otherSpanRatio = 6;
    /// A seasonal pattern cannot be seen in fewer periods than the first, so the second is then offered.
    int minForcingPeriods = 2;
    int longRunForcingPeriods = 10;
};
constexpr TimeSpanOptions spanOptions;

/// Keeps a nearly zero or a huge eigenvalue from giving an absurd span.
constexpr Range sensibleSpans{1e-9, 1e9};
/// A span must exceed this fraction of the initial time, or the times within it would lose their digits.
constexpr double minSpanOverStartTime = 1e-6;

/// Rounds up to 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6 or 8 times a power of ten.
double roundedSpan(double span) {
    // Removes the rounding error of the product.
    constexpr int digits = 3;
    const double decade = std::pow(10.0, std::floor(std::log10(span)));
    for (const double factor : {1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0})
        if (factor * decade >= span * (1 - roundingSlack))
            return roundToDigits(factor * decade, digits);
    return roundToDigits(10 * decade, digits);
}

std::vector<int> infectedHosts(const Model& model) {
    return (model.epidemiology.populations.front().members & model.epidemiology.infectedSet()).members();
}

/// That many time constants of the slowest mode, but at most a limited number of periods of any oscillating
/// mode. It is 0 if all eigenvalues are zero.
double spanForEigenvalues(const std::vector<Complex>& eigenvalues, double timeConstants) {
    double span = 0;
    double longest = infinity;
    for (const Complex value : eigenvalues) {
        const int periods = value.real() == 0 ? spanOptions.centrePeriods : spanOptions.maxFocusPeriods;
        if (value.imag() > 0)
            longest = std::min(longest, periods * 2 * std::numbers::pi / value.imag());
        if (value != Complex{})
            span = std::max(span, value.real() == 0 ? longest : timeConstants / std::abs(value.real()));
    }
    return std::min(span, longest);
}

double spanOfOutbreak(const EpidemicCurve::Outbreak& outbreak) {
    return std::clamp(spanOptions.outbreakMargin * outbreak.end, spanOptions.minSpanOverPeak * outbreak.peak,
                      spanOptions.maxSpanOverPeak * outbreak.peak);
}

/// The time that nearby orbits take to reach a stable endemic equilibrium; 0 if there is none.
double settlingTime(const Model& model, const Equilibria& equilibria) {
    double time = 0;
    for (const Equilibrium& equilibrium : equilibria.isolated)
        if (!isDiseaseFree(model, equilibrium.state) && equilibrium.stability == Stability::Stable &&
            !equilibrium.eigenvalues.empty())
            time =
                std::max(time, -spanOptions.settlingTimeConstants / equilibrium.exponents().front().real());
    return time;
}

class SpanFinder {
public:
    explicit SpanFinder(const InitialValueProblem& problem)
        : model_(*problem.model), system_(problem),
          lastSwitch_(timeToLastDiscontinuity(system_, spanOptions.repetitions)) {}

    double find() {
        const double span = !model_.epidemiology.infected.empty() ? forEpidemic() : forGeneralSystem();
        const double shortest = model_.dynamics.isMap()
                                    ? spanOptions.minMapSteps
                                    : spanOptions.minDelays * longestDelayOf(model_, system_.parameters());
        return std::max(
            {span > 0 ? span : spanOptions.fallback, spanOptions.switchMargin * lastSwitch_, shortest});
    }

private:
    [[nodiscard]] Trajectory solve(double span) const {
        return advanceWithEvents(model_, system_.parameters(),
                                 OrbitRequest{toValues(system_.start()), model_.dynamics.startTime,
                                              model_.dynamics.startTime + span},
                                 {.tolerance = trialIntegration.tolerance,
                                  .maxSteps = trialIntegration.maxSteps,
                                  .minSteps = trialIntegration.minSteps});
    }

    [[nodiscard]] double fastestRate(const std::vector<int>& variables) {
        const Matrix jacobian = system_.jacobian(system_.start())(variables, variables);
        double fastest = 0;
        for (const Complex value : eigenvaluesOf(jacobian))
            fastest = std::max(fastest, std::abs(value));
        return fastest;
    }

    [[nodiscard]] EpidemicCurve infectionAlong(const Trajectory& orbit) const {
        return {orbit, monitored_, denominator_};
    }

    /// Spillover from animals can be over before the plotted infectious compartment has begun its outbreak.
    /// The span then follows that compartment alone.
    void monitorLateOutbreak(const Trajectory& orbit) {
        const std::vector leading{model_.epidemiology.leading};
        if (!infectionAlong(orbit).isStillRising() &&
            EpidemicCurve(orbit, leading, denominator_).isStillRising())
            monitored_ = leading;
    }

    /// A plateau is only a pause while a reservoir is still far below its endemic level.
    [[nodiscard]] bool isStillInvading(const Trajectory& orbit) {
        const Values end = orbit.endState();
        bool isBelowAll = false;
        for (const Equilibrium& equilibrium : equilibria().isolated) {
            if (equilibrium.stability != Stability::Stable || isDiseaseFree(model_, equilibrium.state))
                continue;
            isBelowAll = std::ranges::any_of(model_.epidemiology.infected, [&](int i) {
                return end[i] > 0 && end[i] < spanOptions.invadedFraction * equilibrium.state[i];
            });
            if (!isBelowAll)
                return false;
        }
        return isBelowAll && model_.dynamics.events.empty();
    }

    /// The time of the third wave after the first outbreak, if no equilibrium attracts the orbit; otherwise
    /// 0.
    double spanOfRecurrence(double initialPhase) {
        const std::vector<Equilibrium>& all = equilibria().isolated;
        const auto focus = std::ranges::find_if(all, [](const Equilibrium& each) {
            return each.stability == Stability::Unstable && !each.eigenvalues.empty() &&
                   each.exponents().front().imag() > 0;
        });
        if (focus == all.end() || std::ranges::count(all, Stability::Stable, &Equilibrium::stability) > 0 ||
            !model_.dynamics.ode.autonomous || !model_.dynamics.events.empty())
            return 0;
        const double period = 2 * std::numbers::pi / focus->exponents().front().imag();
        const EpidemicCurve curve = infectionAlong(solve(trialIntegration.recurrencePeriods * period));
        double end = initialPhase;
        for (int wave = 0; wave < spanOptions.recurrentWaves; ++wave) {
            const auto next = curve.outbreak(end);
            if (!next)
                return wave == 0 ? 0 : spanOptions.outbreakMargin * end;
            end = next->end;
        }
        return spanOptions.outbreakMargin * end;
    }

    const Equilibria& equilibria() {
        if (!equilibria_)
            equilibria_ = findEquilibria(system_, {.traceContinua = false});
        return *equilibria_;
    }

    /// The span in which the infection rises and falls, reaches a plateau, or fades for good; 0 if it does
    /// none of these.
    double initialPhaseSpan() {
        const double rate = fastestRate(model_.epidemiology.infectedSet().members());
        const Reproduction reproduction = findReproduction(system_);
        const std::optional<double> deciding = reproduction.deciding();
        monitored_ = infectedHosts(model_);
        // In a growing population, only the fractions peak or reach a plateau.
        if (reproduction.diseaseFree && reproduction.diseaseFree->inFractions)
            denominator_ = model_.epidemiology.populations.front().members.members();
        std::optional<double> fading;
        double horizon =
            std::max(rate > 0 ? trialIntegration.epidemicTimeConstants / rate : spanOptions.fallback,
                     trialIntegration.horizonFactor * lastSwitch_);
        for (int attempt = 0; attempt < trialIntegration.epidemicAttempts;
             ++attempt, horizon *= trialIntegration.epidemicHorizonGrowth) {
            const Trajectory orbit = solve(horizon);
            monitorLateOutbreak(orbit);
            const EpidemicCurve curve = infectionAlong(orbit);
            if (const auto first = curve.outbreak()) {
                const auto second = lastSwitch_ > first->peak ? curve.outbreak(lastSwitch_) : first;
                return spanOfOutbreak(second.value_or(*first));
            }
            fading = curve.fading();
            if (const auto plateauTime = curve.settling(); plateauTime && !fading && !isStillInvading(orbit))
                return spanOptions.plateauMargin * *plateauTime;
            if (orbit.failed() || (fading && deciding < 1))
                return fading ? spanOptions.fadingMargin * *fading : orbit.endTime() - orbit.startTime();
        }
        return fading ? spanOptions.fadingMargin * *fading : 0;
    }

    /// Extends the initial phase to later waves or to the endemic state, if the first outbreak stays legible.
    double forEpidemic() {
        const double maxStretch = model_.dynamics.ode.autonomous || lastSwitch_ > 0
                                      ? spanOptions.maxStretch
                                      : spanOptions.maxForcedStretch;
        const double initialPhase = initialPhaseSpan();
        if (!(initialPhase > 0))
            return forGeneralSystem();
        const Trajectory orbit = solve(trialIntegration.horizonFactor * maxStretch * initialPhase);
        const EpidemicCurve curve = infectionAlong(orbit);
        const auto first = curve.outbreak();
        const double limitFromPeak =
            first && model_.dynamics.ode.autonomous ? spanOptions.maxStretchOverPeak * first->peak : infinity;
        const double longest = std::min(maxStretch * initialPhase, limitFromPeak);
        const std::vector<double> peaks = curve.peaks();
        for (std::size_t peakCount = spanOptions.repetitions - 1; peakCount > 1; --peakCount)
            if (peaks.size() > peakCount && peaks[peakCount] < longest)
                return std::max(initialPhase, std::midpoint(peaks[peakCount - 1], peaks[peakCount]));
        if (const double recurrence = spanOfRecurrence(initialPhase); recurrence > 0)
            return recurrence;
        if (const auto plateauTime = curve.settling(); plateauTime && *plateauTime < longest)
            return std::max(initialPhase, spanOptions.latePlateauMargin * *plateauTime);
        const double settling = spanOptions.visibleSettlingFraction * settlingTime(model_, equilibria());
        return settling < longest ? std::max(initialPhase, settling) : initialPhase;
    }

    double spanOfEquilibria() {
        double span = 0;
        for (const Equilibrium& equilibrium : equilibria().isolated) {
            const bool onlyDecays = equilibrium.stability == Stability::Stable || model_.dynamics.linear;
            const double timeConstants =
                onlyDecays ? spanOptions.decayTimeConstants : spanOptions.escapeTimeConstants;
            span = std::max(span, spanForEigenvalues(equilibrium.exponents(), timeConstants));
        }
        return span;
    }

    double forGeneralSystem() {
        const std::vector<int>& free = system_.freeVariables();
        double estimate = spanOfEquilibria();
        if (const double rate = fastestRate(model_.nonCounterVariables()); estimate == 0)
            estimate = rate > 0 ? spanOptions.fastModeTimeConstants / rate : spanOptions.fallback;
        if (model_.dynamics.events.empty() &&
            (free.empty() ||
             (model_.dynamics.linear && model_.dynamics.ode.autonomous && model_.dynamics.isFlow())))
            return estimate;
        double horizon =
            std::max(trialIntegration.horizonFactor * estimate, trialIntegration.horizonFactor * lastSwitch_);
        for (int attempt = 0; attempt < trialIntegration.generalAttempts;
             ++attempt, horizon *= trialIntegration.generalHorizonGrowth) {
            const Trajectory orbit = solve(horizon);
            double settled = 0;
            for (const int variable : free) {
                const EpidemicCurve curve(orbit, {variable});
                const std::optional<double> plateauTime = curve.settling();
                const std::size_t peakCount =
                    plateauTime ? spanOptions.dampedRepetitionFactor * spanOptions.repetitions
                                : spanOptions.repetitions;
                if (const std::vector<double> peaks = curve.peaks();
                    peaks.size() > peakCount || (orbit.failed() && peaks.size() > 1))
                    return peaks[std::min(peakCount, peaks.size() - 1)];
                settled = std::max(settled, curve.range().isUsable() ? plateauTime.value_or(infinity) : 0);
            }
            if (orbit.failed() || std::isfinite(settled))
                return std::isfinite(settled) ? std::max(spanOptions.plateauMargin * settled,
                                                         spanOptions.minFractionOfEstimate * estimate)
                                              : estimate;
        }
        return estimate;
    }

    const Model& model_;
    System system_;
    double lastSwitch_;
    std::optional<Equilibria> equilibria_;
    std::vector<int> monitored_;
    std::vector<int> denominator_;
};

} // namespace

double defaultTimeSpan(const InitialValueProblem& problem) {
    // The model's stated span lies before its initial time.
    if (const auto& past = problem.model->dynamics.past)
        return std::max(roundedSpan(past->width() / spanOptions.pastOverFuture),
                        minSpanOverStartTime * std::abs(problem.model->dynamics.startTime));
    return std::max(roundedSpan(sensibleSpans.clamp(SpanFinder(problem).find())),
                    minSpanOverStartTime * std::abs(problem.model->dynamics.startTime));
}

std::optional<OtherSpan> otherSpanOf(const PhasePortrait& analysis) {
    const Model& model = *analysis.setup.model;
    const Trajectory* orbit = analysis.selectedOrbit();
    if (!orbit || model.epidemiology.infected.empty())
        return std::nullopt;
    const double shown = analysis.setup.endTime - model.dynamics.startTime;
    if (const auto first = EpidemicCurve(*orbit, infectedHosts(model)).outbreak();
        first && shown > spanOptions.otherSpanRatio * spanOfOutbreak(*first))
        return OtherSpan{roundedSpan(spanOfOutbreak(*first)), false};
    const bool isClosed = analysis.reproduction.diseaseFree && analysis.reproduction.diseaseFree->closed;
    if (const auto period = periodOf(model.dynamics.ode, analysis.setup.runSettings.parameters);
        period && !isClosed && shown < spanOptions.minForcingPeriods * *period)
        return OtherSpan{spanOptions.longRunForcingPeriods * *period, true};
    const double settling = model.dynamics.events.empty() ? settlingTime(model, analysis.equilibria) : 0;
    return settling > spanOptions.otherSpanRatio * shown && sensibleSpans.contains(settling)
               ? std::optional(OtherSpan{roundedSpan(settling), true})
               : std::nullopt;
}

} // namespace epiphase
