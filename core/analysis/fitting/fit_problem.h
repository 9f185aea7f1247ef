#pragma once

#include "core/analysis/fitting/error_model.h"
#include "core/analysis/fitting/predictor.h"
#include "core/analysis/numerics/least_squares.h"

namespace epiphase {

/// A point in the search coordinates, and its cost.
struct Trial {
    Vector point{};
    double cost = infinity;  ///< −2 times the log-likelihood.
    ErrorModel errorModel{}; ///< With the standard deviation or size estimated at this point.
};

/// A quadratic penalty that draws a function of the free parameters toward a target. Whatever the weight, the
/// penalised minimum lies on the function's profile likelihood, at the value that the function has there.
struct Penalty {
    std::function<double(const Vector&)> of{};
    double target = 0;
    double weight = 1;
};

/// One maximum-likelihood problem and its local optimiser. The sum of squared deviance residuals is minimised
/// by the Levenberg–Marquardt method (Levenberg 1944; Marquardt 1963). Constraints on several parameters are
/// enforced by the quadratic penalty method (Nocedal and Wright 2006).
class FitProblem {
public:
    enum class Accuracy { Coarse, Fine };

    /// Throws InputError if these data cannot be fitted with these settings.
    FitProblem(const FitInput& input, std::stop_token stop);

    [[nodiscard]] Trial trialAt(const Vector& point, Accuracy accuracy) const;
    [[nodiscard]] Trial descend(Trial from, Accuracy accuracy, const Penalty* penalty = nullptr) const;

    /// The sum of squared residuals on a logarithmic scale. Unlike the likelihood, it has a useful gradient
    /// when the epidemic is far too early or too late.
    [[nodiscard]] double logResidualSumAt(const Vector& point) const;
    [[nodiscard]] Vector descendOnLogs(const Vector& from) const;

    /// The Jacobian of the predictions in the search coordinates, with each row divided by the observation's
    /// standard deviation. None if the solution fails.
    [[nodiscard]] std::optional<Matrix> weightedJacobian(const Trial& trial) const;
    [[nodiscard]] bool isStopped() const { return stop_.stop_requested(); }

    static constexpr double fineTolerance = 1e-9;

    const Observations observed;
    const FreeParameters free;
    const Predictor predictor;
    const Likelihood likelihood;

private:
    /// Caches the last evaluation, since each stage of a search begins where the previous one ended.
    template <typename Result>
    struct CachedEvaluation {
        Vector point{};
        double tolerance = 0;
        std::optional<Result> result{};

        [[nodiscard]] bool isFor(const Vector& other, double wanted) const {
            return tolerance == wanted && point == other;
        }
    };

    [[nodiscard]] std::optional<Vector> expectedAt(const Vector& point, double tolerance) const;
    [[nodiscard]] std::optional<Predictor::Prediction> sensitivitiesAt(const Vector& point,
                                                                       double tolerance) const;
    using ResidualFunction = std::function<ErrorModel::Residual(double observed, double expected)>;

    [[nodiscard]] LeastSquaresProblem leastSquaresProblem(const ResidualFunction& residualOf,
                                                          Accuracy accuracy, const Penalty* penalty,
                                                          double constraintWeight) const;
    [[nodiscard]] Vector minimise(const Vector& from, const ResidualFunction& residualOf, Accuracy accuracy,
                                  const Penalty* penalty) const;
    [[nodiscard]] Vector minimiseFinely(LeastSquaresProblem problem, const Vector& from,
                                        const Penalty* penalty) const;
    [[nodiscard]] ErrorModel::Residual logResidual(double value, double expected) const;

    std::stop_token stop_;
    double asinhScale_; ///< The logarithmic scale, asinh, is linear below this value.
    mutable CachedEvaluation<Vector> lastValues_;
    mutable CachedEvaluation<Predictor::Prediction> lastSensitivities_;
};

} // namespace epiphase
