#include "core/scene/default_view/default_view.h"
#include "core/scene/files/catalogue.h"
#include "core/scene/files/open.h"
#include "tests/bench/bench.h"
#include "tests/bench/timed_window.h"

#include <regex>

namespace epiphase {
namespace {

/// A malaria model with latent stages and logistic mosquitoes.
constexpr auto hostsAndVectors = R"(H = S + E + I + R
M = U + L + V
S' = births - a p V S/H - mu S + w R
E' = a p V S/H - (sigma + mu) E
I' = sigma E - (gamma + delta + mu) I
R' = gamma I - (w + mu) R
U' = r M (1 - M/K) - a q (I + c R) U/H - m U
L' = a q (I + c R) U/H - (nu + m) L
V' = nu L - m V
a = 0.4; p = 0.03; q = 0.4; c = 0.1; births = 0.05; mu = 5e-5; w = 6e-4; sigma = 0.1; gamma = 0.005; delta = 1e-4
r = 0.15; K = 8000; m = 0.07; nu = 0.09
S(0) = 900; E(0) = 10; I(0) = 30; U(0) = 4000; L(0) = 100; V(0) = 50
infected: E, I, R, L, V)";

/// Two strains of dengue with temporary cross-immunity, in years. A second infection transmits phi times as
/// much.
constexpr auto twoStrains = R"(force1 = beta (I1 + phi I21)/N
force2 = beta (I2 + phi I12)/N
S' = mu (N - S) - (force1 + force2) S
I1' = force1 S - (gamma + mu) I1
I2' = force2 S - (gamma + mu) I2
R1' = gamma I1 - (alpha + mu) R1
R2' = gamma I2 - (alpha + mu) R2
S1' = alpha R1 - (force2 + mu) S1
S2' = alpha R2 - (force1 + mu) S2
I12' = force2 S1 - (gamma + mu) I12
I21' = force1 S2 - (gamma + mu) I21
R' = gamma (I12 + I21) - mu R
beta = 104; phi = 0.9; gamma = 52; alpha = 2; mu = 1/65; N = 100
S(0) = 70; I1(0) = 0.02; I2(0) = 0.01; R(0) = 29.97
infected: I1, I2, I12, I21)";

constexpr auto neuron =
    R"(v' = (current - 2 (v + 60) - 8 w (v + 84) - 2.2 (1 + tanh((v + 1.2)/18)) (v - 120))/20
w' = 0.04 cosh((v - 2)/60) ((1 + tanh((v - 2)/30))/2 - w)
current = 100 in [0, 300]
v(0) = -20; w(0) = 0.1)";

/// Sixteen age groups, with births and deaths at the rate mu.
constexpr auto sixteenGroups = R"(i, j in 1..16
S[i]' = mu (N[i] - S[i]) - lambda[i] S[i]
E[i]' = lambda[i] S[i] - (sigma + mu) E[i]
I[i]' = sigma E[i] - (gamma + mu) I[i]
R[i]' = gamma I[i] - mu R[i]
lambda[i] = q sum(j, C[i,j] I[j]/N[j])
C[i,j] = exp(-abs(i - j)/3)
N[i] = 1000 + 100 i
q = 0.08; sigma = 0.25; gamma = 0.2
S[i](0) = N[i] - 1; E[i](0) = 0; I[i](0) = 1; R[i](0) = 0
infected: E, I
)";

SceneToTime typed(std::string name, std::string text) {
    return {std::move(name), [text = std::move(text)] { return Scene(buildModel(text)); }};
}

} // namespace

std::string ageGroups(int groups) {
    const std::string group = R"(N# = S# + E# + I# + A# + R#
S#' = age S@ - force# S# - (mu + age) S# + w R#
E#' = age E@ + force# S# - (sigma + mu + age) E#
I#' = age I@ + p sigma E# - (gamma + mu + age) I#
A#' = age A@ + (1 - p) sigma E# - (gamma + mu + age) A#
R#' = age R@ + gamma (I# + A#) - (w + mu + age) R#
S#(0) = 10000; I#(0) = 1
force# = q (0)";
    std::string text =
        "q = 0.04; p = 0.6; sigma = 0.3; gamma = 0.2; w = 0.003; mu = 4e-5; age = 2e-4; births = 3\n";
    std::string infected = "infected: ";
    for (int k = 1; k <= groups; ++k) {
        std::string lines = group;
        for (int other = 1; other <= groups; ++other)
            lines += std::regex_replace(" + 6 (I% + A%/2)/N%/", std::regex("%"), std::to_string(other)) +
                     std::to_string(1 + std::abs(k - other));
        if (k == 1)
            lines = std::regex_replace(std::regex_replace(lines, std::regex("age S@"), "births"),
                                       std::regex(R"(age .@ \+ )"), "");
        lines = std::regex_replace(lines, std::regex("@"), std::to_string(k - 1));
        text += std::regex_replace(lines + ")\n", std::regex("#"), std::to_string(k));
        infected += std::regex_replace(k < groups ? "E#, I#, A#, " : "E#, I#, A#\n", std::regex("#"),
                                       std::to_string(k));
    }
    return text + infected;
}

std::vector<SceneToTime> usualScenes() {
    std::vector<SceneToTime> scenes;
    for (const About& about : catalogue())
        for (const Preset& preset : presetsOf(about))
            scenes.push_back({about.id + "/" + preset.id, [id = about.id, preset = preset.id] {
                                  return presetScene(builtInScene(id).model, preset);
                              }});
    scenes.push_back(typed("typed/hosts-and-vectors", hostsAndVectors));
    scenes.push_back(typed("typed/two-strains", twoStrains));
    scenes.push_back(typed("typed/neuron", neuron));
    scenes.push_back(typed("typed/30-variables", ageGroups(6)));
    scenes.push_back(
        typed("typed/64-variables-closed", std::regex_replace(sixteenGroups, std::regex(R"(\bmu\b)"), "0")));
    scenes.push_back(typed("typed/64-variables-endemic", std::string(sixteenGroups) + "mu = 0.001"));
    return scenes;
}

SceneToTime sceneInFile(const std::filesystem::path& path) {
    return {path.stem().string(), [path] { return openScene(path); }};
}

/// The scene takes the place of a small one in a window that is already open.
Figures measureScene(const SceneToTime& which) {
    WindowDriver driver(withDefaultView(Scene(buildModel("x' = -x"))), fullHd);
    waitUntilSettled(driver);
    const double appearing = millisecondsFor([&] {
        driver.session.open(withDefaultView(which.read()));
        waitUntilPainted(driver);
    });
    Figures figures{
        {which.name + "/appear_ms", appearing},
        {which.name + "/settle_ms", appearing + millisecondsFor([&] { waitUntilSettled(driver); })}};
    const Scene scene = driver.session.scene();
    if (scene.parameterRanges.empty())
        return figures;
    Values times = stepByKeys(driver, 20);
    figures[which.name + "/key_p95_ms"] = percentile(times, 0.95);
    Values values;
    for (const double fraction : backAndForth({0.02, 0.98}, 40, 2))
        values.push_back(scene.parameterRanges[scene.activeParameter].at(fraction));
    times = dragThrough(driver, values);
    figures[which.name + "/drag_median_ms"] = percentile(times, 0.5);
    figures[which.name + "/drag_p95_ms"] = percentile(times, 0.95);
    return figures;
}

} // namespace epiphase
