#pragma once

#include "core/analysis/fitting/error_model.h"
#include "core/analysis/fitting/predictor.h"
#include "core/analysis/numerics/least_squares.h"

namespace epiphase {

/// A point of the search, and how badly it fits.
struct Trial {
    Vector point{};
    double cost = infinity;  ///< −2 times the log-likelihood.
    ErrorModel errorModel{}; ///< With the likeliest spread or size.
};

/// Draws some function of the free values toward a target. However weak it is, the minimum under it is the
/// best fit for the value that the function has there.
struct Penalty {
    std::function<double(const Vector&)> of{};
    double target = 0;
    double weight = 1;
};

/// The data, the free values and the likelihood of one fit, and the way downhill.
class FitProblem {
public:
    enum class Accuracy { Coarse, Fine };

    /// Throws InputError if these data cannot be fitted so.
    FitProblem(const FitInput& input, std::stop_token stop);

    [[nodiscard]] Trial trialAt(const Vector& point, Accuracy accuracy) const;
    [[nodiscard]] Trial descend(Trial from, Accuracy accuracy, const Penalty* penalty = nullptr) const;

    /// Compares logarithms. An epidemic that comes too early or too late then still points the way.
    [[nodiscard]] double logResidualSumAt(const Vector& point) const;
    [[nodiscard]] Vector descendOnLogs(const Vector& from) const;

    /// The derivatives of the scaled residuals by the coordinates. Nothing where the solution fails.
    [[nodiscard]] std::optional<Matrix> weightedJacobian(const Trial& trial) const;
    [[nodiscard]] bool isStopped() const { return stop_.stop_requested(); }

    static constexpr double fineTolerance = 1e-9;

    const Observations observed;
    const FreeParameters free;
    const Predictor predictor;
    const Likelihood likelihood;

private:
    /// One stage of a search begins where the last one ended.
    template <typename Result>
    struct Remembered {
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
    using ResidualRule = std::function<ErrorModel::Residual(double observed, double expected)>;

    [[nodiscard]] LeastSquaresProblem squaresFor(const ResidualRule& rule, Accuracy accuracy,
                                                 const Penalty* penalty, double wallStiffness) const;
    [[nodiscard]] Vector minimise(const Vector& from, const ResidualRule& rule, Accuracy accuracy,
                                  const Penalty* penalty) const;
    [[nodiscard]] Vector minimiseFinely(LeastSquaresProblem problem, const Vector& from,
                                        const Penalty* penalty) const;
    [[nodiscard]] ErrorModel::Residual logResidual(double value, double expected) const;

    std::stop_token stop_;
    double knee_; ///< Below which a value counts as next to none.
    mutable Remembered<Vector> lastValues_;
    mutable Remembered<Predictor::Prediction> lastSensitivities_;
};

} // namespace epiphase
