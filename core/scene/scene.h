#pragma once

#include "core/data/fit_input.h"
#include "core/model/model_setup.h"
#include "core/scene/figure_setup.h"
#include "core/scene/preset.h"

namespace epiphase {

/// A fit, with what it holds for.
struct StoredFit {
    std::shared_ptr<const Fit> result{};
    Values parameters{};
    InitialCondition start{};
    Likelihood likelihood = Likelihood::Squares;

    bool operator==(const StoredFit&) const = default;
};

/// All that the user chose, as a plain value.
struct Scene : ModelSetup {
    Scene() = default;
    /// The model's own values, one orbit and no panels.
    explicit Scene(ModelPointer source);

    std::string preset;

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

    [[nodiscard]] FitInput fitInput() const { return {problem(), parameterRanges, data, fitSetup}; }
    [[nodiscard]] StochasticInput stochasticInput() const { return {problem(), stochastic, endTime}; }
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
