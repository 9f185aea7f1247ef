#pragma once

#include "core/analysis/fitting/free_parameters.h"
#include "core/analysis/fitting/samples.h"
#include "core/solve/integrate.h"

namespace epiphase {

/// What the model says that the data should be, and how that changes with the free values.
class Predictor {
public:
    struct Prediction {
        Vector values{};
        Matrix slopes{}; ///< By the coordinates of the free values.
    };

    /// A tolerance for ranking guesses. With it, a solution that takes long counts as failed.
    static constexpr double screeningTolerance = 1e-3;

    Predictor(const FitInput& input, const FreeParameters& free, std::stop_token stop);

    /// Each gives nothing where the solution fails.
    [[nodiscard]] std::optional<Vector> values(const Vector& point, std::span<const Sample> samples,
                                               double tolerance) const;
    [[nodiscard]] std::optional<Prediction>
    withSensitivities(const Vector& point, std::span<const Sample> samples, double tolerance) const;
    /// Whether the slopes come from the sensitivity equations. Where a jump moves with the free values those
    /// miss it, and differences are taken instead.
    [[nodiscard]] bool isExact() const { return !batches_.empty(); }

private:
    /// The model with its sensitivities to as many free values as one system has room for.
    struct Batch {
        int first = 0;
        int count = 0;
        OdeSystem ode{};
        Program initialSensitivities{};
        Program readings{};
    };

    /// A wild guess must not hold up the search, so it gets only some times the steps that the scene's own
    /// values take.
    struct Budgets {
        int usual = 0;
        int screening = 0;
    };

    static Budgets budgetsFor(const FitInput& input, const std::stop_token& stop);
    [[nodiscard]] Batch compile(Graph& graph, const std::vector<NodeId>& formulas, int first,
                                int count) const;
    [[nodiscard]] bool hasMovingJumps(const Graph& graph, std::vector<NodeId> formulas) const;
    [[nodiscard]] std::optional<Matrix> solve(const Batch& batch, const Vector& point,
                                              std::span<const Sample> samples, double tolerance) const;
    [[nodiscard]] SolverOptions solverOptionsFor(double tolerance) const;

    const Model& model_;
    const FreeParameters& free_;
    std::stop_token stop_;
    double startTime_;
    Budgets budgets_;
    Program readings_;
    std::vector<Batch> batches_;
};

} // namespace epiphase
