#include "core/analysis/fitting/best_fit.h"
#include "core/scene/data_setup.h"
#include "tests/bench/bench.h"

namespace epiphase {
namespace {

double errorOf(const Values& best) {
    return std::max(std::abs(best[0] / 1.669226132 - 1), std::abs(best[1] / 0.4434502077 - 1));
}

std::string weeklyTable(int rows) {
    std::string text = "Casos\ndata;a;b;c;d;e;f;g;h\n";
    for (int row = 0; row < rows; ++row)
        text.append(isoDate(7 * row)).append(";1.250;3;0,5;-;12;NA;7;40\n");
    return text;
}

} // namespace

Scene boardingSchool() {
    const CaseData data{.times = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14},
                        .columns = {{"in bed",
                                     ColumnKind::Prevalence,
                                     "I",
                                     {3, 8, 26, 76, 225, 298, 258, 233, 189, 128, 68, 29, 14, 4}}}};
    Scene scene =
        withData(Scene(buildModel(
                     "S' = -beta S I/763\nI' = beta S I/763 - gamma I\nR' = gamma I\nbeta = 1; gamma = 0.5\n"
                     "S(0) = 762; I(0) = 1; R(0) = 0\ninfected: I")),
                 data);
    scene.fitSetup.free = {"beta", "gamma"};
    return scene;
}

/// The boarding school from (1, 0.5), with the compiling of its sensitivities. fit_peer.py has SciPy's side.
Figures measureFit() {
    const Scene scene = boardingSchool();
    Values best;
    const auto search = [&] {
        const FitProblem problem(scene.fitInput(), {});
        best = problem.free.guessAt(findBestFit(problem).point).parameters;
    };
    const double searching = medianMilliseconds(51, search);
    const double error = errorOf(best);
    const double descending = medianMilliseconds(51, [&] {
        const FitProblem problem(scene.fitInput(), {});
        constexpr auto accuracy = FitProblem::Accuracy::Fine;
        best = problem.free
                   .guessAt(problem.descend(problem.trialAt(problem.free.first(), accuracy), accuracy).point)
                   .parameters;
    });
    return {{"fit_ms", descending},
            {"fit_with_other_starts_ms", searching},
            {"fit_with_intervals_ms", medianMilliseconds(21, [&] { fitted(scene); })},
            {"fit_error", std::max(error, errorOf(best))}};
}

Figures measureTables() {
    const std::string usual = weeklyTable(1000);
    const std::string large = weeklyTable(10'000);
    const std::string tooLarge = weeklyTable(200'000);
    const double first = medianMilliseconds(5, [&] { readTable(usual); });
    return {{"table_ms", first},
            {"table_tenfold_ratio", medianMilliseconds(5, [&] { readTable(large); }) / first},
            {"table_refusal_ms", medianMilliseconds(3, [&] { failureOf([&] { readTable(tooLarge); }); })}};
}

} // namespace epiphase
