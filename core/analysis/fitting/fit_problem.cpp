#include "core/analysis/fitting/fit_problem.h"

namespace epiphase {
namespace {

struct LocalFitOptions {
    /// For time stepping.
    double solverTolerance;
    /// The convergence tolerance of Levenberg–Marquardt.
    double optimiserTolerance;
    /// It may evaluate the residuals this many times n + 1, for n free parameters.
    int evaluationFactor;
    /// Fitting the mean and the dispersion in turn ends when the logarithm of the size changes by less than
    /// this, or after `maxRounds`.
    double dispersionTolerance;
    int maxRounds = 12;
};

constexpr LocalFitOptions localFitOptionsFor(FitProblem::Accuracy accuracy) {
    constexpr LocalFitOptions fine{.solverTolerance = FitProblem::fineTolerance,
                                   .optimiserTolerance = 1e-10,
                                   .evaluationFactor = 60,
                                   .dispersionTolerance = 1e-3};
    constexpr LocalFitOptions coarse{.solverTolerance = 1e-5,
                                     .optimiserTolerance = 1e-3,
                                     .evaluationFactor = 15,
                                     .dispersionTolerance = 0.1};
    return accuracy == FitProblem::Accuracy::Fine ? fine : coarse;
}

const FitInput& checked(const FitInput& input) {
    if (!input.data)
        throw InputError(Text::tr("There are no data to fit."));
    if (input.setup.free.empty())
        throw InputError(Text::tr("Choose at least one parameter or initial value to fit."));
    return input;
}

/// Close to a bound the change of variable saturates, so the gradient vanishes and the optimiser cannot
/// leave. Such a coordinate is moved inward until its column of the Jacobian has a useful norm. The norm
/// grows by about a factor of e with each unit step.
Vector movedOffBounds(const FreeParameters& free, Vector point, const Vector& columnNorms) {
    constexpr double targetNorm = 0.3;
    constexpr double saturatedNorm = targetNorm / 10;
    for (int k = 0; k < free.size(); ++k) {
        const double towardInterior =
            (columnNorms[k] > 0 ? free[k].typicalCoordinate() : free.first()[k]) - point[k];
        if (columnNorms[k] < saturatedNorm)
            point[k] += std::copysign(
                std::min(std::abs(towardInterior), std::log(targetNorm / columnNorms[k])), towardInterior);
    }
    return point;
}

double asinhScaleOf(const Vector& values) {
    constexpr double fractionOfPeak = 0.01;
    const double peak = values.size() > 0 ? values.cwiseAbs().maxCoeff() : 0;
    return peak > 0 ? fractionOfPeak * peak : 1;
}

} // namespace

FitProblem::FitProblem(const FitInput& input, std::stop_token stop)
    : observed(checked(input)), free(input), predictor(input, free, stop), likelihood(input.setup.likelihood),
      stop_(std::move(stop)), asinhScale_(asinhScaleOf(observed.values)) {
    const auto count = static_cast<int>(observed.values.size());
    if (count <= free.size())
        throw InputError(Text::tr("A fit needs more observations than free parameters, but has %1 for %2. "
                                  "Rows before the model's initial time do not count.")
                             .arg(count)
                             .arg(free.size()));
    if (likelihood != Likelihood::Squares && observed.values.minCoeff() < 0)
        throw InputError(Text::tr("A count cannot be negative, but the data hold %1. Use least squares.")
                             .arg(observed.values.minCoeff(), 6));
}

std::optional<Vector> FitProblem::expectedAt(const Vector& point, double tolerance) const {
    if (!lastValues_.isFor(point, tolerance))
        lastValues_ = {point, tolerance, predictor.values(point, observed.samples, tolerance)};
    return lastValues_.result;
}

std::optional<Predictor::Prediction> FitProblem::sensitivitiesAt(const Vector& point,
                                                                 double tolerance) const {
    if (!lastSensitivities_.isFor(point, tolerance))
        lastSensitivities_ = {point, tolerance,
                              predictor.withSensitivities(point, observed.samples, tolerance)};
    return lastSensitivities_.result;
}

Trial FitProblem::trialAt(const Vector& point, Accuracy accuracy) const {
    // Keeps the standard deviation positive when the fit is exact.
    constexpr double minRelativeDeviation = 1e-9;
    Trial trial{.point = point, .errorModel = {likelihood}};
    const std::optional<Vector> expected = expectedAt(point, localFitOptionsFor(accuracy).solverTolerance);
    if (!expected)
        return trial;
    if (likelihood == Likelihood::NegativeBinomial)
        trial.errorModel.size = estimateDispersion(observed.values, *expected);
    const double spread =
        (*expected - observed.values).norm() / std::sqrt(observed.values.size() - free.size());
    trial.errorModel.spread = std::max(spread, minRelativeDeviation * asinhScale_);
    if (const double cost = -2 * logLikelihood(trial.errorModel, observed.values, *expected);
        !std::isnan(cost))
        trial.cost = cost;
    return trial;
}

/// The negative binomial's size and mean are orthogonal parameters, so they are fitted in turn.
Trial FitProblem::descend(Trial from, Accuracy accuracy, const Penalty* penalty) const {
    const LocalFitOptions options = localFitOptionsFor(accuracy);
    for (int round = 0; round < options.maxRounds && std::isfinite(from.cost); ++round) {
        const ErrorModel errorModel = from.errorModel;
        const auto residualOf = [&](double value, double expected) {
            return errorModel.residual(value, expected);
        };
        from = trialAt(minimise(from.point, residualOf, accuracy, penalty), accuracy);
        if (std::abs(std::log(from.errorModel.size / errorModel.size)) < options.dispersionTolerance)
            break;
    }
    return from;
}

ErrorModel::Residual FitProblem::logResidual(double value, double expected) const {
    return {std::asinh(expected / asinhScale_) - std::asinh(value / asinhScale_),
            1 / std::hypot(expected, asinhScale_)};
}

double FitProblem::logResidualSumAt(const Vector& point) const {
    const std::optional<Vector> expected = expectedAt(point, Predictor::screeningTolerance);
    if (!expected)
        return infinity;
    double sum = 0;
    for (Eigen::Index k = 0; k < expected->size(); ++k)
        sum += std::pow(logResidual(observed.values[k], (*expected)[k]).value, 2);
    return sum;
}

Vector FitProblem::descendOnLogs(const Vector& from) const {
    return minimise(
        from, [this](double value, double expected) { return logResidual(value, expected); },
        Accuracy::Coarse, nullptr);
}

std::optional<Matrix> FitProblem::weightedJacobian(const Trial& trial) const {
    std::optional<Predictor::Prediction> prediction = sensitivitiesAt(trial.point, fineTolerance);
    if (!prediction)
        return std::nullopt;
    for (Eigen::Index k = 0; k < prediction->values.size(); ++k) {
        const double mean = prediction->values[k];
        prediction->slopes.row(k) *=
            likelihood == Likelihood::Squares || mean > 0 ? trial.errorModel.residual(mean, mean).slope : 0;
    }
    return prediction->slopes;
}

/// The residuals of the data are followed by those of the joint constraints, and then by that of the penalty.
LeastSquaresProblem FitProblem::leastSquaresProblem(const ResidualFunction& residualOf, Accuracy accuracy,
                                                    const Penalty* penalty, double constraintWeight) const {
    const LocalFitOptions options = localFitOptionsFor(accuracy);
    const double tolerance = options.solverTolerance;
    const Eigen::Index count = observed.values.size();
    // The active constraints are those violated at `centre`, so that no difference is taken across a kink.
    const auto penaltiesAt = [=, this](const Vector& point, const Vector& centre) {
        Vector penalties = (free.jointMargins(centre).array() < 0)
                               .select(constraintWeight * std::sqrt(count) * free.jointMargins(point), 0);
        if (penalty) {
            penalties.conservativeResize(penalties.size() + 1);
            penalties.tail(1)[0] = penalty->weight * (penalty->of(point) - penalty->target);
        }
        return penalties;
    };
    const Eigen::Index penaltyCount = penaltiesAt(free.first(), free.first()).size();
    LeastSquaresProblem problem{.count = static_cast<int>(count + penaltyCount),
                                .tolerance = options.optimiserTolerance,
                                .maxEvaluations = options.evaluationFactor * (free.size() + 1),
                                .stop = stop_};
    problem.residuals = [=, this](const Vector& point) -> std::optional<Vector> {
        const std::optional<Vector> expected = expectedAt(point, tolerance);
        if (!expected)
            return std::nullopt;
        Vector residuals(count + penaltyCount);
        for (Eigen::Index k = 0; k < count; ++k)
            residuals[k] = residualOf(observed.values[k], (*expected)[k]).value;
        residuals.tail(penaltyCount) = penaltiesAt(point, point);
        return residuals;
    };
    problem.jacobian = [=, this](const Vector& point) -> std::optional<Matrix> {
        const auto prediction = sensitivitiesAt(point, tolerance);
        if (!prediction)
            return std::nullopt;
        Matrix jacobian(count + penaltyCount, free.size());
        for (Eigen::Index k = 0; k < count; ++k)
            jacobian.row(k) =
                residualOf(observed.values[k], prediction->values[k]).slope * prediction->slopes.row(k);
        if (penaltyCount > 0)
            jacobian.bottomRows(penaltyCount) = finiteDifferenceJacobian(
                [&](const Vector& shifted) { return penaltiesAt(shifted, point); }, point);
        return jacobian;
    };
    return problem;
}

/// The optimiser cannot move along a constraint whose penalty is steep. So the weight starts small, and is
/// raised for as long as the minimum violates a constraint.
Vector FitProblem::minimise(const Vector& from, const ResidualFunction& residualOf, Accuracy accuracy,
                            const Penalty* penalty) const {
    Vector point = from;
    for (const double constraintWeight : {3.0, 30.0, 300.0, 3000.0}) {
        const LeastSquaresProblem problem =
            leastSquaresProblem(residualOf, accuracy, penalty, constraintWeight);
        point = accuracy == Accuracy::Coarse ? minimiseSquares(problem, point)
                                             : minimiseFinely(problem, point, penalty);
        if ((free.jointMargins(point).array() >= 0).all())
            break;
    }
    return free.feasiblePointNear(point).value_or(from);
}

Vector FitProblem::minimiseFinely(LeastSquaresProblem problem, const Vector& from,
                                  const Penalty* penalty) const {
    // A profile likelihood needs the cost only to a small fraction of its threshold.
    constexpr double profileAccuracy = 1e-5;
    if (const auto residuals = penalty ? problem.residuals(from) : std::nullopt)
        problem.tolerance = profileAccuracy / (1 + residuals->head(observed.values.size()).squaredNorm());
    const std::optional<Matrix> jacobian = problem.jacobian(from);
    const Vector start = jacobian ? movedOffBounds(free, from, jacobian->colwise().norm()) : from;
    const Vector end = minimiseSquares(problem, start);
    const auto sumAt = [&](const Vector& point) {
        const std::optional<Vector> residuals = problem.residuals(point);
        return residuals ? residuals->squaredNorm() : infinity;
    };
    return start == from || sumAt(end) <= sumAt(from) ? end : from;
}

} // namespace epiphase
