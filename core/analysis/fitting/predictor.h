#pragma once

#include "core/analysis/fitting/free_parameters.h"
#include "core/analysis/fitting/samples.h"
#include "core/solve/integrate.h"

namespace epiphase {

/// The model's predictions of the observations, and their derivatives with respect to the free parameters.
/// The derivatives come from the forward sensitivity equations s′ = (∂f/∂x) s + ∂f/∂p, which are integrated
/// with the model (Hairer, Nørsett and Wanner 1993).
class Predictor {
public:
    struct Prediction {
        Vector values{};
        Matrix slopes{}; ///< With respect to the search coordinates.
    };

    /// The solver's tolerance for ranking starting points. With it, a solution that needs many steps counts
    /// as failed.
    static constexpr double screeningTolerance = 1e-3;

    Predictor(const FitInput& input, const FreeParameters& free, std::stop_token stop);

    /// Both return nothing if the solution fails.
    [[nodiscard]] std::optional<Vector> values(const Vector& point, std::span<const Sample> samples,
                                               double tolerance) const;
    [[nodiscard]] std::optional<Prediction>
    withSensitivities(const Vector& point, std::span<const Sample> samples, double tolerance) const;
    /// Whether the derivatives come from the sensitivity equations. Those are wrong at an event, or at a
    /// discontinuity that moves with the free parameters, so central differences are then used. Maps and
    /// delay equations also use differences.
    [[nodiscard]] bool isExact() const { return !batches_.empty(); }

private:
    /// The model, augmented by its sensitivities to as many free parameters as fit in one system.
    struct Batch {
        int first = 0;
        int count = 0;
        OdeSystem ode{};
        Program initialSensitivities{};
        Program observables{};
    };

    /// Step limits. An extreme trial point must not stall the search, so it gets only a multiple of the steps
    /// that the initial guess needs.
    struct StepBudgets {
        int regular = 0;
        int screening = 0;
    };

    static StepBudgets budgetsFor(const FitInput& input, const std::stop_token& stop);
    [[nodiscard]] Batch compile(Graph& graph, const std::vector<NodeId>& formulas, int first,
                                int count) const;

    [[nodiscard]] std::optional<Matrix> solve(const Batch& batch, const Vector& point,
                                              std::span<const Sample> samples, double tolerance) const;
    [[nodiscard]] SolverOptions solverOptionsFor(double tolerance) const;

    const Model& model_;
    const FreeParameters& free_;
    std::stop_token stop_;
    double startTime_;
    StepBudgets budgets_;
    Program observables_;
    std::vector<Batch> batches_;
};

} // namespace epiphase
