#pragma once

#include "core/solve/integrate.h"

namespace epiphase {

/// Near t = 0, the share of the longest step that stands for the size of the time.
constexpr double timeResolution = 1e-15;

/// What all the orbits of one call share.
struct SharedInputs {
    const OdeSystem& ode;
    std::span<const double> parameters;
    const SolverOptions& solverOptions;
    std::vector<Range> switches;
};

/// One orbit under way: its place, its step size, and the rules that either stepper must keep.
class IntegrationState {
public:
    IntegrationState(const SharedInputs& inputs, const OrbitRequest& request, Trajectory& result);

    static constexpr int stepsBetweenReviews = 32;
    static constexpr int stepsBetweenStiffnessTests = 256;
    /// The share of its own peak below which a variable that is no population counts as small.
    static constexpr double floorShare = 1e-6;
    static constexpr double minMagnitude = 1e-300;

    /// What to do once the step is too short to change the time: false if the orbit ends there.
    bool forceShortestStep(const double* errors, std::size_t stride);
    /// Passes a switch in time, if it stands at one, and makes the checks that are too slow for every step.
    /// Returns whether the state or the time changed, so that the slope must be evaluated again.
    bool review();
    [[nodiscard]] bool looksStiff(Evaluator& jacobian) const;
    /// The explicit method is stable while this is below 3.3.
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
    double pause = 0; ///< The next switch, or the end.
    double direction;
    double step; ///< Its size, without sign.
    double longestStep;
    double zeroFloor = 0; ///< The size against which a variable that is exactly zero is judged.
    int attempts = 0;
    int lastStiffnessTest = 0; ///< In attempts, as is the wait.
    int waitForStiffnessTest = stepsBetweenStiffnessTests;
    bool finished = false;
    Trajectory& result;

private:
    void findPause();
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
    int magnification_ = 0; ///< The power of two by which those variables are too large.
};

} // namespace epiphase
