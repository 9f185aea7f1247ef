#include "core/analysis/fitting/fit_problem.h"

namespace epiphase {
namespace {

/// The change between two rounds at which they stop.
constexpr double finelySettled = 1e-3;
constexpr double roughlySettled = 0.1;

double solverToleranceFor(FitProblem::Accuracy accuracy) {
    constexpr double rough = 1e-5;
    return accuracy == FitProblem::Accuracy::Fine ? FitProblem::fineTolerance : rough;
}

const FitInput& checked(const FitInput& input) {
    if (!input.data)
        throw InputError(Text::tr("There are no data to fit."));
    if (input.setup.free.empty())
        throw InputError(Text::tr("Choose at least one parameter or initial value to fit."));
    return input;
}

/// Hard against a bound a coordinate has next to no effect, and no search would bring it back when it should.
/// So it is moved in until it has some. Its effect grows by about e with each step of 1.
Vector unstuck(const FreeParameters& free, Vector point, const Vector& effects) {
    constexpr double someEffect = 0.3;
    for (int k = 0; k < free.size(); ++k) {
        const double way = (effects[k] > 0 ? free[k].typicalCoordinate() : free.first()[k]) - point[k];
        if (effects[k] < someEffect / 10)
            point[k] += std::copysign(std::min(std::abs(way), std::log(someEffect / effects[k])), way);
    }
    return point;
}

double kneeOf(const Vector& values) {
    constexpr double shareOfPeak = 0.01;
    const double peak = values.size() > 0 ? values.cwiseAbs().maxCoeff() : 0;
    return peak > 0 ? shareOfPeak * peak : 1;
}

} // namespace

FitProblem::FitProblem(const FitInput& input, std::stop_token stop)
    : observed(checked(input)), free(input), predictor(input, free, stop), likelihood(input.setup.likelihood),
      stop_(std::move(stop)), knee_(kneeOf(observed.values)) {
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
    Trial trial{.point = point, .errorModel = {likelihood}};
    const std::optional<Vector> expected = expectedAt(point, solverToleranceFor(accuracy));
    if (!expected)
        return trial;
    if (likelihood == Likelihood::NegativeBinomial)
        trial.errorModel.size = estimateDispersion(observed.values, *expected);
    const double spread =
        (*expected - observed.values).norm() / std::sqrt(observed.values.size() - free.size());
    trial.errorModel.spread = std::max(spread, sliver * knee_);
    if (const double cost = -2 * logLikelihood(trial.errorModel, observed.values, *expected);
        !std::isnan(cost))
        trial.cost = cost;
    return trial;
}

/// The negative binomial's size and its mean hardly depend on each other, so they are fitted in turn.
Trial FitProblem::descend(Trial from, Accuracy accuracy, const Penalty* penalty) const {
    constexpr int maxRounds = 12;
    const double settled = accuracy == Accuracy::Fine ? finelySettled : roughlySettled;
    for (int round = 0; round < maxRounds && std::isfinite(from.cost); ++round) {
        const ErrorModel errorModel = from.errorModel;
        const auto rule = [&](double value, double expected) { return errorModel.residual(value, expected); };
        from = trialAt(minimise(from.point, rule, accuracy, penalty), accuracy);
        if (std::abs(std::log(from.errorModel.size / errorModel.size)) < settled)
            break;
    }
    return from;
}

ErrorModel::Residual FitProblem::logResidual(double value, double expected) const {
    return {std::asinh(expected / knee_) - std::asinh(value / knee_), 1 / std::hypot(expected, knee_)};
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

/// After the data's residuals come those of the joint limits and of the pull.
LeastSquaresProblem FitProblem::squaresFor(const ResidualRule& rule, Accuracy accuracy,
                                           const Penalty* penalty, double wallStiffness) const {
    const double tolerance = solverToleranceFor(accuracy);
    const Eigen::Index count = observed.values.size();
    // The walls that count are those breached at `centre`, so that a slope is not taken across a kink.
    const auto penaltiesAt = [=, this](const Vector& point, const Vector& centre) {
        Vector penalties = (free.jointMargins(centre).array() < 0)
                               .select(wallStiffness * std::sqrt(count) * free.jointMargins(point), 0);
        if (penalty) {
            penalties.conservativeResize(penalties.size() + 1);
            penalties.tail(1)[0] = penalty->weight * (penalty->of(point) - penalty->target);
        }
        return penalties;
    };
    const Eigen::Index extra = penaltiesAt(free.first(), free.first()).size();
    LeastSquaresProblem problem{.count = static_cast<int>(count + extra),
                                .tolerance = accuracy == Accuracy::Fine ? 1e-10 : 1e-3,
                                .maxEvaluations = (accuracy == Accuracy::Fine ? 60 : 15) * (free.size() + 1),
                                .stop = stop_};
    problem.residuals = [=, this](const Vector& point) -> std::optional<Vector> {
        const std::optional<Vector> expected = expectedAt(point, tolerance);
        if (!expected)
            return std::nullopt;
        Vector residuals(count + extra);
        for (Eigen::Index k = 0; k < count; ++k)
            residuals[k] = rule(observed.values[k], (*expected)[k]).value;
        residuals.tail(extra) = penaltiesAt(point, point);
        return residuals;
    };
    problem.jacobian = [=, this](const Vector& point) -> std::optional<Matrix> {
        const auto prediction = sensitivitiesAt(point, tolerance);
        if (!prediction)
            return std::nullopt;
        Matrix jacobian(count + extra, free.size());
        for (Eigen::Index k = 0; k < count; ++k)
            jacobian.row(k) =
                rule(observed.values[k], prediction->values[k]).slope * prediction->slopes.row(k);
        if (extra > 0)
            jacobian.bottomRows(extra) =
                finiteDifferenceJacobian([&](const Vector& near) { return penaltiesAt(near, point); }, point);
        return jacobian;
    };
    return problem;
}

/// A search cannot slide along a hard wall that it has only just met. So the walls of the joint limits start
/// soft, and harden for as long as the minimum lies beyond one.
Vector FitProblem::minimise(const Vector& from, const ResidualRule& rule, Accuracy accuracy,
                            const Penalty* penalty) const {
    Vector point = from;
    for (const double wallStiffness : {3.0, 30.0, 300.0, 3000.0}) {
        const LeastSquaresProblem problem = squaresFor(rule, accuracy, penalty, wallStiffness);
        point = accuracy == Accuracy::Coarse ? minimiseSquares(problem, point)
                                             : minimiseFinely(problem, point, penalty);
        if ((free.jointMargins(point).array() >= 0).all())
            break;
    }
    return free.withinLimits(point).value_or(from);
}

Vector FitProblem::minimiseFinely(LeastSquaresProblem problem, const Vector& from,
                                  const Penalty* penalty) const {
    // The end of an interval needs the cost only to a small share of its allowed rise.
    constexpr double profileAccuracy = 1e-5;
    if (const auto residuals = penalty ? problem.residuals(from) : std::nullopt)
        problem.tolerance = profileAccuracy / (1 + residuals->head(observed.values.size()).squaredNorm());
    const std::optional<Matrix> slopes = problem.jacobian(from);
    const Vector start = slopes ? unstuck(free, from, slopes->colwise().norm()) : from;
    const Vector end = minimiseSquares(problem, start);
    const auto sumAt = [&](const Vector& point) {
        const std::optional<Vector> residuals = problem.residuals(point);
        return residuals ? residuals->squaredNorm() : infinity;
    };
    return start == from || sumAt(end) <= sumAt(from) ? end : from;
}

} // namespace epiphase
