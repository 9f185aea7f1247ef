#pragma once

#include "core/data/fit_input.h"
#include "core/model/model_setup.h"
#include "core/scene/figure_setup.h"
#include "core/scene/pin.h"
#include "core/scene/preset.h"

namespace epiphase {

/// A fit, with the values and the likelihood for which it is valid.
struct StoredFit {
    std::shared_ptr<const Fit> result{};
    Values parameters{};
    InitialCondition initialCondition{};
    Likelihood likelihood = Likelihood::Squares;
    std::optional<double> until{};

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
    bool lettered = false;     ///< The panels are (a), (b) and so on.
    bool hidesAnswers = false; ///< No verdict, stability or computed value is shown.
    std::optional<FigureSetup> figure;
    std::vector<std::string> presented; ///< Sliders shown in presentation mode, besides the active one.
    std::vector<Pin> pins;

    /// The editor's text while it has errors. `model` is then the last valid model.
    std::optional<std::string> draft;
    DataPointer data;
    FitSetup fitSetup;
    StoredFit lastFit;
    StochasticSettings stochastic;
    SensitivitySettings sensitivity;

    /// Refuses a value outside the model's limits, and widens the slider for one outside its range.
    void setParameter(int index, double value);
    /// Sets all values at once, since setting them one by one might pass through values that the limits
    /// forbid.
    void setParameters(const Values& values);
    /// Sets the cells of an array from a table of its size.
    void setArray(const ParameterArray& array, std::string_view table);
    /// Refuses an initial condition outside the stated region.
    void setSelectedInitialCondition(const InitialCondition& initial);
    void setEndTime(double time);
    /// Refuses settings beyond the limits in capacity.h.
    void setStochastic(const StochasticSettings& settings);
    void setSensitivity(const SensitivitySettings& settings);
    void removeOrbit(int index);
    [[nodiscard]] bool presents(int parameter) const;
    void togglePresented(int parameter);

    [[nodiscard]] FitInput fitInput() const { return {problem(), parameterRanges, data, fitSetup}; }
    [[nodiscard]] StochasticInput stochasticInput() const { return {problem(), stochastic, endTime}; }
    /// A copy in which that pinned run is the current one, without pins.
    [[nodiscard]] Scene pinned(int pin) const;
    [[nodiscard]] bool isPinned() const;
    /// Whether some compared run follows the sliders.
    [[nodiscard]] bool hasScenarios() const;
    /// Pins the current run, or unpins it if it is pinned.
    void togglePin();
    void addPin(Pin pin);
    /// Replaces the pins by one run for each (parameter, value) pair. The last becomes the current run.
    void compare(const std::vector<std::pair<int, double>>& parameterValues);

    /// Extends the time span to cover the data, and discards the previous fit.
    void setData(DataPointer newData);
    /// Holds out the rows after that time, which is rounded down to a row.
    void holdOutAfter(double time);
    /// Stores the result as the fit at the current values.
    void keepFit(Fit result);
    /// Null once the parameters, the initial condition, the likelihood or the rows held out have changed.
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
/// The panel's step size for the fixed-step methods, or else a round one that gives about twenty steps.
double stepSizeOf(const Scene& scene, const Panel& panel);
/// Moves the user's choices to a model edited from the text with the scene's values in it.
Scene carryOver(const Scene& scene, const ModelPointer& edited);

} // namespace epiphase
