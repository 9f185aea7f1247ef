#include "tests/bench/bench.h"

#include "core/analysis/control/optimal_control.h"
#include "core/analysis/sensitivity/compiled_measure.h"
#include "core/analysis/sensitivity/global_sensitivity.h"

namespace epiphase {
namespace {

// interventions_peer.py has the same two models.
constexpr const char* eightCompartments = R"(
F = beta (I + eta A + eta P)
S' = omega R - F S
E' = F S - sigma E
P' = sigma E - delta P
I' = (1 - a) delta P - (gamma + h) I
A' = a delta P - gamma A
H' = h I - (rho + d) H
R' = gamma (I + A) + rho H - omega R
D' = d H
beta = 0.5; eta = 0.6; omega = 0.004; sigma = 0.3; delta = 0.5; a = 0.4; gamma = 0.15; h = 0.02; rho = 0.1; d = 0.01
S(0) = 0.9999; E(0) = 0.0001; P(0) = 0; I(0) = 0; A(0) = 0; H(0) = 0; R(0) = 0; D(0) = 0
t in [0, 300])";

constexpr const char* sirVaccination = R"(
S' = -b S I - u S
I' = b S I - g I
b = 0.5; g = 0.2; B = 20
S(0) = 0.99; I(0) = 0.01
t in [0, 60]
control: u in [0, 0.1]
minimize: I + B u^2/2)";

} // namespace

/// On one thread, from the model's text to the PRCC. The error is the largest of the first samples.
Figures measureSensitivity() {
    SensitivityInput input;
    Sensitivity result;
    const double milliseconds = medianMilliseconds(5, [&] {
        input = sensitivityInputOf(Scene(buildModel(eightCompartments)), {"peak(I)"});
        result = findGlobalSensitivity(input);
    });
    const CompiledMeasure peak(*input.problem.model, input.measure);
    double error = 0;
    for (int sample = 0; sample < 20; ++sample) {
        input.problem.parameters = toValues(result.sampledParameters.row(sample));
        const double exact = peak.valueFor(input.problem, input.endTime, {.tolerance = 1e-12});
        error = std::max(error, std::abs(result.sampledMeasure[sample] / exact - 1));
    }
    return {{"sensitivity_ms", milliseconds}, {"sensitivity_error", error}};
}

/// From the model's text, with both starts and the checks.
Figures measureOptimalControl() {
    double objective = 0;
    const double milliseconds = medianMilliseconds(11, [&] {
        const Scene scene(buildModel(sirVaccination));
        objective = findOptimalControl({scene.problem(), scene.endTime}).objective;
    });
    // A counter is printed with four digits, so the peer gets the difference from a round value.
    return {{"control_ms", milliseconds}, {"control_objective_less_1.48674", objective - 1.48674}};
}

} // namespace epiphase
