#pragma once

#include "core/model/model.h"
#include "core/scene/figure_setup.h"
#include "core/scene/preset.h"

namespace epiphase {

struct InitialCondition {
    /// By variable. An empty entry follows the model's own starting value, which may depend on parameters.
    std::vector<std::optional<double>> values{};
    std::optional<double> time{};
    bool backward = false; ///< Also follow the orbit into the past.

    bool operator==(const InitialCondition&) const = default;
};

/// The choices that decide the solutions.
struct RunSettings {
    Values parameters{};
    std::vector<InitialCondition> orbits{};
    int selectedOrbit = 0;

    bool operator==(const RunSettings&) const = default;
};

/// A fit, with what it holds for.
struct StoredFit {
    std::shared_ptr<const Fit> result{};
    Values parameters{};
    InitialCondition start{};
    Likelihood likelihood = Likelihood::Squares;

    bool operator==(const StoredFit&) const = default;
};

/// All that the user chose, as a plain value.
struct Scene {
    Scene() = default;
    /// The model's own values, one orbit and no panels.
    explicit Scene(ModelPointer source);

    ModelPointer model;
    RunSettings runSettings;
    std::string preset;
    std::vector<ParameterRange> parameterRanges;
    double endTime = 0; ///< Not after the start until someone has chosen it.
    int activeParameter = 0;
    std::optional<int> selectedEquilibrium;
    std::vector<Panel> panels;
    bool lettered = false; ///< The panels are (a), (b) and so on.
    std::optional<FigureSetup> figure;
    std::vector<std::string> presented; ///< The sliders of presentation mode, beside the one in hand.
    std::vector<RunSettings> pins;      ///< Runs kept for comparison.
    std::optional<std::string>
        draft; ///< The editor's text, while it is no model. `model` is the last that was.
    DataPointer data;
    FitSetup fitSetup;
    StoredFit lastFit;
    StochasticSettings stochastic;

    /// Refuses a value outside the model's limits, and widens the slider for one outside its range.
    void setParameter(int index, double value);
    [[nodiscard]] bool allows(int index, double value) const;
    /// The same for several at once, which may pass through no valid state on the way.
    void setParameters(const Values& values);
    /// Refuses a start outside the stated region.
    void setSelectedInitialCondition(const InitialCondition& start);
    void setEndTime(double time);
    /// Refuses what is past the limits.
    void setStochastic(const StochasticSettings& setup);
    void removeOrbit(int index);
    [[nodiscard]] bool presents(int parameter) const;
    void togglePresented(int parameter);

    [[nodiscard]] Values stateOf(const InitialCondition& start) const;
    /// With no orbit left, the model's own start.
    [[nodiscard]] InitialCondition selectedInitialCondition() const;
    /// The scene with that pinned run as its own.
    [[nodiscard]] Scene pinned(int pin) const;
    [[nodiscard]] bool isPinned() const;
    /// Pins the present run, or else lets go of it.
    void togglePin();
    /// Pins one run for each, in place of any others, and goes to the last.
    void compare(const std::vector<std::pair<int, double>>& parameterValues);

    /// Lengthens the span to take them in, and forgets the fit to any others.
    void setData(DataPointer newData);
    /// As the fit of the present values.
    void keepFit(Fit result);
    /// Null once the values, the start or the likelihood have changed.
    [[nodiscard]] const Fit* fit() const;

    bool operator==(const Scene&) const = default;
};

Values initialState(const Model& model, std::span<const double> parameters, const InitialCondition& start);

/// "I(0)"
std::string initialValueName(const Model& model, int variable);
/// All that a fit can set free: the parameters, then the starts.
std::vector<std::string> fittableNames(const Model& model);

enum class UnknownNames { Refuse, Skip };

void apply(const SceneChange& change, Scene& scene, UnknownNames unknown = UnknownNames::Refuse);
SceneChange describe(const Scene& scene);
/// The model with one of its presets; the first, if none is named.
Scene presetScene(const ModelPointer& model, std::string_view preset = {});
/// The parameter values that the scene's preset gives.
Values presetValues(const Scene& scene);
/// Moves the user's choices to a model edited from the text with the scene's values in it.
Scene carryOver(const Scene& scene, const ModelPointer& edited);

} // namespace epiphase
