#pragma once

#include "core/solve/integrate.h"
#include "core/solve/sliding.h"

#include <functional>

namespace epiphase {

/// Near t = 0, this fraction of the longest step stands for |t| in the shortest step.
constexpr double timeResolution = 1e-15;

constexpr double blowUpSize = 1e150;
/// An orbit whose step underflows after growing by this factor has blown up.
constexpr double blowUpGrowth = 1e6;
constexpr int stepsPerSpanWhenForced = 500;

/// What all the orbits of one call share.
struct SharedInputs {
    const OdeSystem& ode;
    std::span<const double> parameters;
    const SolverOptions& solverOptions;
    std::vector<Range> switches;
    /// Called when an orbit ends with Termination::Sliding.
    std::function<void(const Trajectory&, SlidingStart)> onSliding;
};

/// The state of one orbit during integration, with the checks that both steppers apply.
class IntegrationState {
public:
    IntegrationState(const SharedInputs& inputs, const OrbitRequest& request, Trajectory& result);

    static constexpr int stepsBetweenReviews = 32;
    static constexpr int stepsBetweenStiffnessTests = 256;
    /// A variable that is not a population has an absolute error tolerance below this fraction of its own
    /// peak.
    static constexpr double floorShare = 1e-6;
    static constexpr double minMagnitude = 1e-300;

    /// Accepts a step that is too short to change the time any further. False if the orbit ends there
    /// instead.
    bool forceShortestStep(const double* errors, std::size_t stride);
    /// Steps over a discontinuity in time, if the orbit is at one, and makes the checks that are too slow for
    /// every step. Returns whether the state or the time changed, so that the field must be evaluated again.
    bool review();
    [[nodiscard]] bool looksStiff(Evaluator& jacobian) const;
    /// The step size times the Jacobian's spectral radius. The explicit method is stable while it is
    /// below 3.3.
    [[nodiscard]] double stepTimesFastestRate(Evaluator& jacobian) const;
    /// Fills the newest step of the result from values at its ends and middle, `stride` apart per variable.
    void record(const double* from, const double* middle, const double* to, const double* riseFrom,
                const double* riseTo, std::size_t stride, double endTime);
    void finish(Termination termination);

    [[nodiscard]] bool isPopulation(int variable) const { return populations_.contains(variable); }
    [[nodiscard]] double shortestStep(double at) const {
        return 4 * std::numeric_limits<double>::epsilon() *
               std::max(std::abs(at), timeResolution * longestStep);
    }

    std::vector<double> state;
    std::vector<double> floors;
    double time;
    double pause = 0; ///< The next discontinuity, or the end time.
    double direction;
    double step; ///< Its size, without sign.
    double longestStep;
    double zeroFloor = 0; ///< The size against which a variable that is exactly zero is judged.
    int attempts = 0;
    int lastStiffnessTest = 0; ///< This and the next count attempted steps.
    int waitForStiffnessTest = stepsBetweenStiffnessTests;
    bool finished = false;
    Trajectory& result;

private:
    void findPause();
    bool startsToSlide();
    bool emptyWhatRunsOut();
    bool losesEverFaster(Evaluator& field, int variable, double amount, double rate) const;
    bool keepAboveUnderflow();
    void raiseFloors();
    [[nodiscard]] double largest() const;

    const SharedInputs& inputs_;
    double end_;
    double startSize_;
    VariableSet populations_;
    int forcedSteps_ = 0;
    bool floorsRaised_ = false;
    VariableSet magnified_{};
    int magnification_ = 0; ///< The variables in magnified_ are stored multiplied by this power of two.
};

} // namespace epiphase
