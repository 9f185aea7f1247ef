#include "core/analysis/fitting/fitting.h"

#include "core/analysis/fitting/best_fit.h"
#include "core/analysis/fitting/confidence_band.h"
#include "core/analysis/fitting/fisher_information.h"
#include "core/analysis/fitting/identifiability.h"
#include "core/analysis/fitting/profile_likelihood.h"
#include "core/analysis/numerics/quantiles.h"
#include "core/analysis/threshold/reproduction.h"

namespace epiphase {
namespace {

/// About ln 10⁴. If a value can change by that factor within the confidence region, the data do not bound it.
constexpr double maxLogDistance = 9.2;

[[noreturn]] void refuseUnsolvable() {
    throw InputError(Text::tr("The model could not be solved over the time span of the data, at any of the "
                              "values that were tried."));
}

FisherInformation informationAt(const FitProblem& problem, const Trial& best) {
    const std::optional<Matrix> jacobian =
        std::isfinite(best.cost) ? problem.weightedJacobian(best) : std::nullopt;
    if (!jacobian)
        refuseUnsolvable();
    return FisherInformation(*jacobian);
}

/// Quantifies the uncertainty at one minimum: profile likelihood intervals, identifiability, goodness of fit
/// and confidence bands.
class UncertaintyAnalysis {
public:
    UncertaintyAnalysis(const FitInput& input, const FitProblem& problem, const Trial& best)
        : input_(input), problem_(problem), best_(best), information_(informationAt(problem, best)),
          observationCount_(static_cast<int>(problem.observed.values.size())),
          degreesOfFreedom_(observationCount_ - information_.rank()),
          criticalValue_(problem.likelihood == Likelihood::Poisson ? normalQuantile()
                                                                   : studentQuantile(degreesOfFreedom_)) {}

    /// The result is invalid if a profile has found a better fit, which is then in `better`.
    Fit run(const TaskControl& control) {
        Fit fit;
        const int size = problem_.free.size();
        for (int k = 0; k < size && control.reached(k / (size + 1.0)); ++k)
            fit.estimates.push_back(estimateOf(k));
        if (!control.reached(size / (size + 1.0)))
            return fit;
        fit.r0 = estimateOfR0();
        findNonIdentifiable(information_, fit);
        addGoodnessOfFit(fit);
        for (int column = 0; column < std::ssize(input_.data->columns); ++column)
            fit.bands.push_back(bandAround(column));
        return fit;
    }

    std::optional<Trial> better;

private:
    /// The rise in cost at the ends of an interval. If a variance or dispersion is estimated too, the χ²
    /// quantile would make the intervals too narrow for few data, so Student's t is used. For least squares
    /// this is the F test.
    [[nodiscard]] double costThreshold() const {
        const double square = criticalValue_ * criticalValue_;
        return problem_.likelihood == Likelihood::Poisson
                   ? square
                   : observationCount_ * std::log1p(square / degreesOfFreedom_);
    }

    Estimate profile(std::string name, ProfiledFunction profiled,
                     const std::function<double(double)>& valueAt, Range limits) {
        constexpr double minFirstStep = 1e-7;
        const Vector gradient =
            finiteDifferenceJacobian([&](const Vector& at) { return Vector::Constant(1, profiled.of(at)); },
                                     best_.point)
                .row(0);
        const double waldHalfWidth = criticalValue_ * information_.standardError(gradient);
        // So short a step would be lost in the solver's error, and over it the profile is quadratic.
        if (information_.rank() == problem_.free.size() && waldHalfWidth > 0 &&
            waldHalfWidth < minFirstStep) {
            const double centre = profiled.of(best_.point);
            return {std::move(name),
                    valueAt(centre),
                    {valueAt(centre - waldHalfWidth)},
                    {valueAt(centre + waldHalfWidth)}};
        }
        profiled.firstStep = waldHalfWidth > 0 ? std::max(waldHalfWidth, minFirstStep) : 1;
        const auto endToward = [&](double direction) -> Estimate::End {
            if (better)
                return {};
            const ProfileEnd end = profileEnd(problem_, best_, profiled, direction, costThreshold());
            better = end.better;
            return {std::isfinite(end.at) ? valueAt(end.at) : (direction < 0 ? limits.low : limits.high),
                    end.isOpen};
        };
        return {std::move(name), valueAt(profiled.of(best_.point)), endToward(-1), endToward(1)};
    }

    Estimate estimateOf(int k) {
        const FreeParameter& free = problem_.free[k];
        const auto [low, high] =
            std::minmax({best_.point[k], problem_.free.first()[k], free.typicalCoordinate()});
        return profile(
            free.name,
            {.of = [k](const Vector& point) { return point[k]; },
             .searchRange = {low - maxLogDistance, high + maxLogDistance},
             .isConstrained = problem_.free.hasJointConstraints()},
            [&](double coordinate) { return free.valueAt(coordinate); }, free.bounds);
    }

    std::optional<Estimate> estimateOfR0() {
        const auto logR0 = [&](const Vector& point) {
            System system(problem_.free.guessAt(point));
            return std::log(ReproductionFinder(system).r0());
        };
        const double centre = input_.problem.model->hasR0() ? logR0(best_.point) : notANumber;
        if (!std::isfinite(centre))
            return std::nullopt;
        return profile(
            "R0",
            {.of = logR0,
             .searchRange = {std::min(centre, 0.0) - maxLogDistance, std::max(centre, 0.0) + maxLogDistance}},
            [](double logarithm) { return std::exp(logarithm); }, {0, infinity});
    }

    void addGoodnessOfFit(Fit& fit) const {
        constexpr double significanceLevel = 1e-3;
        const Vector& observed = problem_.observed.values;
        const Vector expected =
            problem_.predictor.values(best_.point, problem_.observed.samples, FitProblem::fineTolerance)
                .value_or(observed);
        fit.sumOfSquares = (expected - observed).squaredNorm();
        fit.logLikelihood = -best_.cost / 2;
        const int dispersionParameters = problem_.likelihood == Likelihood::Poisson ? 0 : 1;
        fit.aic = best_.cost + 2 * (problem_.free.size() + dispersionParameters);
        if (problem_.likelihood == Likelihood::NegativeBinomial)
            fit.size = best_.errorModel.size;
        const double pearson = pearsonStatistic(observed, expected);
        if (problem_.likelihood == Likelihood::Poisson &&
            pearson > chiSquaredQuantile(degreesOfFreedom_, significanceLevel))
            fit.overdispersion = pearson / degreesOfFreedom_;
    }

    [[nodiscard]] ConfidenceBand bandAround(int column) const {
        constexpr int points = 150;
        return bandOf({problem_, best_, information_, criticalValue_, costThreshold()},
                      samplesAlong(input_, column, points),
                      !input_.problem.model->dynamics.ode.populations.empty());
    }

    const FitInput& input_;
    const FitProblem& problem_;
    const Trial& best_;
    FisherInformation information_;
    int observationCount_;
    int degreesOfFreedom_;
    double criticalValue_; ///< The normal or Student quantile.
};

} // namespace

std::optional<FitResult> fitToData(const FitInput& input, const TaskControl& control) {
    constexpr double searchShare = 0.5;
    constexpr int maxRestarts = 20;
    const FitProblem problem(input, control.stop);
    Trial best = findBestFit(problem, control.part({0, searchShare}));
    for (int restart = 0; restart < maxRestarts && !problem.isStopped(); ++restart) {
        UncertaintyAnalysis uncertainty(input, problem, best);
        Fit fit = uncertainty.run(control.part({searchShare, 1}));
        if (uncertainty.better) {
            best = problem.descend(*uncertainty.better, FitProblem::Accuracy::Fine);
        } else if (!problem.isStopped()) {
            return FitResult{problem.free.guessAt(best.point), std::move(fit)};
        }
    }
    if (!problem.isStopped())
        throw InputError(Text::tr("The fit did not converge. Fit fewer parameters."));
    return std::nullopt;
}

} // namespace epiphase
