#include "core/view/report/stochastic_report.h"

#include "core/base/numbers.h"
#include "core/view/report/csv.h"

namespace epiphase {
namespace {

/// In percent: the error of the theory, within which a chance is 100 %.
constexpr double certainWithin = 1e-4;

/// A whole number, but never 0 or 100 for what is neither.
Text percent(double share) {
    const double value = 100 * share;
    if (value > 0 && value < 0.5)
        return Text::pattern("<\u00a01\u00a0%");
    if (value >= 99.5 && value < 100 - certainWithin)
        return Text::pattern(">\u00a099\u00a0%");
    return Text::pattern("%1\u00a0%").arg(std::round(value));
}

/// Whether the equations have more infected at some late time than at an earlier one, or still have many.
bool equationsKeepInfection(const StochasticProblem& problem) {
    const Trajectory& orbit = problem.equations;
    const std::vector<int> infected = problem.system.model->epidemiology.infectedSet().members();
    double height = 0;
    double trough = infinity;
    double counts = 0;
    for (int knot = 0; knot <= orbit.steps(); ++knot) {
        counts = 0;
        for (const int variable : infected)
            counts += orbit.state(knot)[variable] * problem.individualsPerUnit[variable];
        if (counts > 2 * trough && counts >= 1)
            return true;
        height = std::max(height, counts);
        trough = counts < height / 2 ? std::min(trough, counts) : trough;
    }
    return counts >= std::max(height / 100, 1.0);
}

} // namespace

Text describeOutcomes(const StochasticProblem& problem, const RunSummary& summary) {
    if (!problem.hasInfected() || summary.count == 0)
        return Text::tr("runs: %1").arg(summary.count);
    const Text share = Text::tr("%1 of %2 runs die out early")
                           .arg(percent(static_cast<double>(summary.early) / summary.count))
                           .arg(summary.count);
    // The theory is of a few cases. Where only a large outbreak lasts, it says nothing of this start.
    if (!summary.theory || (*summary.theory == 1 && equationsKeepInfection(problem)))
        return share;
    return Text::tr("%1; theory %2").arg(share).arg(percent(*summary.theory));
}

Text fadeOuts(const StochasticProblem& problem, const RunSummary& summary) {
    if (summary.extinct == summary.early || !equationsKeepInfection(problem))
        return {};
    return Text::
        tr("%1 of the outbreaks fade out later, though the infection persists in the deterministic model.")
            .arg(percent(static_cast<double>(summary.extinct - summary.early) /
                         (summary.count - summary.early)));
}

Text nameOf(StochasticMethod method) {
    return method == StochasticMethod::Exact ? Text::tr("exact (Gillespie)") : Text::tr("tau-leaping");
}

void writeRuns(std::ostream& out, const Model& model, const SimulationOptions& request,
               std::span<const StochasticRun> runs) {
    constexpr int digits = 14;
    out << "run,t";
    for (const int quantity : request.quantities)
        out << ',' << csvText(model.symbols.quantities[quantity], {});
    out << '\n';
    for (std::size_t number = 0; number < runs.size() && out; ++number) {
        std::string text;
        auto value = runs[number].path.begin();
        for (const double time : request.times) {
            text.append(std::to_string(number + 1)).append(",");
            appendNumber(text, time, digits);
            for (std::size_t k = 0; k < request.quantities.size(); ++k)
                appendNumber(text += ',', *value++, digits);
            text += '\n';
        }
        out << text;
    }
}

} // namespace epiphase
