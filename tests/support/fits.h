#pragma once

#include "core/analysis/fitting/data_comparison.h"
#include "core/scene/data_setup.h"
#include "tests/support/scenes.h"

namespace epiphase {

/// Boys in bed on days 1 to 14, of 763. British Medical Journal, 4 March 1978.
inline CaseData schoolData(const std::string& formula = "I") {
    return {.source = "school",
            .times = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14},
            .columns = {{"in bed",
                         ColumnKind::Prevalence,
                         formula,
                         {3, 8, 26, 76, 225, 298, 258, 233, 189, 128, 68, 29, 14, 4}}},
            .calendar = Calendar{*parseIsoDate("1978-01-21")}};
}

inline Scene schoolModel(const std::string& values = "beta = 1; gamma = 0.5") {
    return typed("S' = -beta S I/N\nI' = beta S I/N - gamma I\nR' = gamma I\nN = 763\nS(0) = 762; I(0) = 1; "
                 "R(0) = 0\ninfected: I\n" +
                 values);
}

inline Scene freeing(Scene scene, const CaseData& data, std::vector<std::string> free,
                     Likelihood likelihood = Likelihood::Squares) {
    scene = withData(scene, data);
    scene.fitSetup = {std::move(free), likelihood};
    return scene;
}

inline Fit fitOf(const Scene& scene) {
    return *fitted(scene).fit();
}

/// What the scene itself gives at so many times, a step apart.
inline CaseData exactData(const Scene& scene, ColumnKind kind, const std::string& formula, int rows,
                          double step = 1) {
    CaseData data{.columns = {{"y", kind, formula, Values(rows)}}};
    for (int row = 1; row <= rows; ++row)
        data.times.push_back(row * step);
    const Scene holding = withData(scene, data);
    data.columns[0].values =
        toValues(DataComparison(holding.fitInput(), PhasePortrait(holding, {}), {}).expected);
    return data;
}

} // namespace epiphase
