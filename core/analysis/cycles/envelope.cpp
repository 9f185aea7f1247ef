#include "core/analysis/cycles/envelope.h"

#include "core/analysis/cycles/shooting.h"
#include "core/model/history.h"
#include "core/solve/advance.h"

namespace epiphase {
namespace {

/// Amplitudes are in units of the diagram's scale.
struct EnvelopeOptions {
    /// The step, as a fraction of the parameter's range.
    double step = 0.01;
    /// A stretch of the solution lasts this many periods of the Hopf point, or delays if those are longer.
    double periodsPerStretch = 10;
    int maxStretches = 40;
    /// The oscillation has settled when a stretch changes its amplitude by less than this fraction.
    double settledChange = 1e-3;
    /// One that never settles is sustained if it keeps this fraction of its amplitude over the second half of
    /// the stretches.
    double keptShare = 0.9;
    double minAmplitude = 1e-5;
    double tolerance = 1e-6;
    int maxSteps = 20'000;
};
constexpr EnvelopeOptions envelopeOptions;

class EnvelopeTracer {
public:
    EnvelopeTracer(const CycleDiagramInput& input, const Bifurcation& hopf, std::stop_token stop)
        : input_(input), diagram_(*input.equilibria), period_(hopf.period.value()), stop_(std::move(stop)) {}

    CycleBranch through(double fraction) {
        CycleBranch branch = follow(fraction, -envelopeOptions.step);
        if (branch.empty())
            return branch;
        std::ranges::reverse(branch);
        branch.pop_back();
        std::ranges::move(follow(fraction, envelopeOptions.step), std::back_inserter(branch));
        return branch;
    }

private:
    CycleBranch follow(double fraction, double step) {
        CycleBranch branch;
        latest_.reset();
        while (const std::optional<CyclePoint> point = oscillationAt(diagram_.parameterRange.at(fraction))) {
            branch.push_back(*point);
            if (fraction == (step < 0 ? 0 : 1))
                return branch;
            fraction = Range{}.clamp(fraction + step);
        }
        endAtHopfPoint(branch, fraction);
        return branch;
    }

    /// A small oscillation that vanishes next to a Hopf point has shrunk into it.
    void endAtHopfPoint(CycleBranch& branch, double vanishedAt) const {
        for (const Bifurcation& event : diagram_.events) {
            const bool isNear = std::abs(diagram_.parameterRange.fractionOf(event.value) - vanishedAt) <=
                                envelopeOptions.step;
            if (!event.period || !isNear || branch.empty() ||
                (branch.size() > 1 &&
                 amplitudeOf(branch.back().range) > amplitudeOf(branch[branch.size() - 2].range)))
                continue;
            CyclePoint& end = branch.emplace_back(CyclePoint{event.value, *event.period, Stability::Stable});
            for (const double value : event.state)
                end.range.push_back({value, value});
            return;
        }
    }

    [[nodiscard]] double amplitudeOf(const std::vector<Range>& ranges) const {
        double amplitude = 0;
        for (const int i : input_.problem.model->nonCounterVariables())
            amplitude = std::max(amplitude, ranges[i].width() / diagram_.scale[i]);
        return amplitude;
    }

    /// Whether some variable goes through its whole range at least three times, as no drift does.
    [[nodiscard]] bool oscillates(const Trajectory& orbit, const std::vector<Range>& ranges) const {
        return std::ranges::any_of(input_.problem.model->nonCounterVariables(), [&](int i) {
            double variation = 0;
            for (int step = 0; step < orbit.steps(); ++step)
                variation += std::abs(orbit.state(step + 1)[i] - orbit.state(step)[i]);
            return variation > 3 * ranges[i].width() &&
                   ranges[i].width() > envelopeOptions.minAmplitude * diagram_.scale[i];
        });
    }

    std::optional<CyclePoint> oscillationAt(double value) {
        const EnvelopeOptions& options = envelopeOptions;
        const InitialValueProblem problem = input_.problem.withParameter(diagram_.parameter, value);
        // A conserved quantity may depend on the parameter, and only the initial condition gives its value.
        if (!problem.model->dynamics.conservationLaws.empty())
            latest_.reset();
        const double duration =
            options.periodsPerStretch * std::max(period_, longestDelayOf(*problem.model, problem.parameters));
        Values amplitudes;
        for (int stretch = 0; stretch < options.maxStretches; ++stretch) {
            const double from = latest_ ? latest_->endTime() : problem.startTime();
            const OrbitRequest request{latest_ ? latest_->endState() : problem.initialState(), from,
                                       from + duration, latest_ ? &*latest_ : nullptr};
            latest_ = advance(*problem.model, problem.parameters, request,
                              {.tolerance = options.tolerance, .maxSteps = options.maxSteps, .stop = stop_});
            const std::vector<Range> ranges = rangeOf(*latest_);
            const double amplitude = amplitudes.emplace_back(amplitudeOf(ranges));
            if (latest_->failed() || amplitude < options.minAmplitude)
                return std::nullopt;
            const bool hasSettled =
                stretch > 0 && std::abs(amplitude / amplitudes[stretch - 1] - 1) < options.settledChange;
            const bool lasts = stretch + 1 == options.maxStretches &&
                               amplitude > options.keptShare * amplitudes[stretch / 2];
            if ((hasSettled || lasts) && oscillates(*latest_, ranges))
                return CyclePoint{value, notANumber, Stability::Stable, ranges};
        }
        return std::nullopt;
    }

    const CycleDiagramInput& input_;
    const Diagram& diagram_;
    double period_;
    std::stop_token stop_;
    std::optional<Trajectory> latest_;
};

} // namespace

CycleDiagram simulateEnvelope(const CycleDiagramInput& input, const TaskControl& control) {
    const ParameterRange& range = input.sweep.parameterRange;
    CycleDiagram envelope{.parameter = input.sweep.parameter, .isSimulated = true};
    for (const Bifurcation& event : input.equilibria->events) {
        for (const double side : {1.5, -1.5}) {
            const double fraction = range.fractionOf(event.value) + side * envelopeOptions.step;
            const auto covers = [value = range.at(fraction)](const CycleBranch& branch) {
                return Range{branch.front().value, branch.back().value}.contains(value);
            };
            if (!event.period || !Range{}.contains(fraction) || !control.reached(fraction) ||
                std::ranges::any_of(envelope.branches, covers))
                continue;
            if (CycleBranch branch = EnvelopeTracer(input, event, control.stop).through(fraction);
                branch.size() > 1)
                envelope.branches.push_back(std::move(branch));
        }
    }
    return envelope;
}

} // namespace epiphase
