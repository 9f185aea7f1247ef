#include "core/view/report/stochastic_report.h"

#include "core/base/numbers.h"
#include "core/view/report/csv.h"

namespace epiphase {
namespace {

/// The error of the branching process's probability, in percent. A value this near 100 % is shown as 100 %.
constexpr double certaintyTolerance = 1e-4;

/// A percentage rounded to an integer, but never to 0 or 100 unless it is exactly that.
Text percent(double fraction) {
    const double value = 100 * fraction;
    if (value > 0 && value < 0.5)
        return Text::pattern("<\u00a01\u00a0%");
    if (value >= 99.5 && value < 100 - certaintyTolerance)
        return Text::pattern(">\u00a099\u00a0%");
    return Text::pattern("%1\u00a0%").arg(std::round(value));
}

/// Whether the infection persists in the deterministic solution, by a heuristic of our own: the number
/// infected rebounds from a minimum, or ends at a sizeable fraction of its peak.
bool persistsDeterministically(const StochasticProblem& problem) {
    constexpr double reboundFactor =
        2; // A minimum is this far below the peak, and a rebound this far above it.
    constexpr double maxDecline = 100; // The peak over the final number.
    const Trajectory& orbit = problem.equations;
    const std::vector<int> infected = problem.system.model->epidemiology.infectedSet().members();
    double peak = 0;
    double minimum = infinity;
    double count = 0;
    for (int knot = 0; knot <= orbit.steps(); ++knot) {
        count = 0;
        for (const int variable : infected)
            count += orbit.state(knot)[variable] * problem.individualsPerUnit[variable];
        if (count > reboundFactor * minimum && count >= 1)
            return true;
        peak = std::max(peak, count);
        minimum = count < peak / reboundFactor ? std::min(minimum, count) : minimum;
    }
    return count >= std::max(peak / maxDecline, 1.0);
}

} // namespace

Text describeOutcomes(const StochasticProblem& problem, const RunSummary& summary) {
    if (!problem.hasInfected() || summary.count == 0)
        return Text::tr("runs: %1").arg(summary.count);
    const Text earlyExtinctions = Text::tr("%1 of %2 runs die out early")
                                      .arg(percent(static_cast<double>(summary.early) / summary.count))
                                      .arg(summary.count);
    // The branching process describes a few initial cases. If only a large outbreak persists, it does not
    // apply to this initial condition.
    if (!summary.theory || (*summary.theory == 1 && persistsDeterministically(problem)))
        return earlyExtinctions;
    return Text::tr("%1; theory %2").arg(earlyExtinctions).arg(percent(*summary.theory));
}

Text fadeOuts(const StochasticProblem& problem, const RunSummary& summary) {
    if (summary.extinct == summary.early || !persistsDeterministically(problem))
        return {};
    return Text::
        tr("%1 of the outbreaks fade out later, though the infection persists in the deterministic model.")
            .arg(percent(static_cast<double>(summary.extinct - summary.early) /
                         (summary.count - summary.early)));
}

Text nameOf(StochasticMethod method) {
    return method == StochasticMethod::Exact ? Text::tr("exact (Gillespie)") : Text::tr("tau-leaping");
}

void writeRuns(std::ostream& out, const Model& model, const SimulationOptions& options,
               std::span<const StochasticRun> runs) {
    constexpr int digits = 14;
    out << "run,t";
    for (const int quantity : options.quantities)
        out << ',' << csvText(model.symbols.quantities[quantity], {});
    out << '\n';
    for (std::size_t number = 0; number < runs.size() && out; ++number) {
        std::string text;
        auto value = runs[number].path.begin();
        for (const double time : options.times) {
            text.append(std::to_string(number + 1)).append(",");
            appendNumber(text, time, digits);
            for (std::size_t k = 0; k < options.quantities.size(); ++k)
                appendNumber(text += ',', *value++, digits);
            text += '\n';
        }
        out << text;
    }
}

} // namespace epiphase
