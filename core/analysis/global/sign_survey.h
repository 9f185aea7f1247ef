#pragma once

#include "core/analysis/equilibria/system.h"

namespace epiphase {

/// The signs that were observed beyond rounding error. They are numerical evidence, and not a proof.
struct Signs {
    bool negative = false;
    bool positive = false;
    bool defined = false; ///< Some sample had a finite value, be it zero.

    [[nodiscard]] bool isMixed() const { return negative && positive; }
    /// -1, 1, or 0 for both or neither.
    [[nodiscard]] int sole() const { return static_cast<int>(positive) - static_cast<int>(negative); }
};

/// Finds the signs of each output of the program, by quasi-random sampling (Halton 1960) of the part of the
/// region within the box: inside, near the boundary and on it. For `searchedOutput`, a compass search (Kolda,
/// Lewis and Torczon 2003) from the samples nearest to zero also looks for the opposite sign.
std::vector<Signs> surveySigns(System& system, const Program& program, const std::vector<Range>& box,
                               std::optional<int> searchedOutput = {});
/// For a program that reads more parameters than the system has.
std::vector<Signs> surveySigns(System& system, const Program& program, const Values& parameters,
                               const std::vector<Range>& box, std::optional<int> searchedOutput = {});

/// The Bendixson–Dulac criterion: the sign of div(B·F) for the model's Dulac function, or for B = 1. It is
/// mixed if the test is inconclusive.
Signs surveyDulac(System& system);

} // namespace epiphase
