#pragma once

#include "core/base/spellings.h"

namespace epiphase {

enum class Likelihood { Squares, Poisson, NegativeBinomial };
constexpr Spellings<Likelihood, 3> likelihoods{{"squares", "poisson", "negative-binomial"}};

struct FitSetup {
    std::vector<std::string> free{}; ///< Parameters, and initial values such as I(0).
    Likelihood likelihood = Likelihood::Squares;
    std::optional<double> until{}; ///< Later rows are held out.

    [[nodiscard]] bool holdsOut(double time) const { return until && time > *until; }
    bool operator==(const FitSetup&) const = default;
};

/// A point estimate with its 95 % profile-likelihood confidence interval.
struct Estimate {
    /// A confidence limit.
    struct End {
        double value = 0;    ///< Infinite if nothing bounds it.
        bool isOpen = false; ///< The data do not bound the estimate, so this is the model's own limit.
    };

    std::string name{};
    double value = 0;
    End low{};
    End high{};
};

/// The pointwise 95 % confidence band of one column's fitted curve.
struct ConfidenceBand {
    std::vector<double> times{};
    std::vector<double> low{};
    std::vector<double> high{};
};

using NameGroups = std::vector<std::vector<std::string>>;

/// The estimates of a fit, with their identifiability and the goodness of fit.
struct Fit {
    std::vector<Estimate> estimates{};
    std::optional<Estimate> r0{};
    NameGroups nonIdentifiable{};    ///< Groups of values that cannot be estimated separately.
    NameGroups weaklyIdentifiable{}; ///< Groups that can be estimated separately, but only poorly.
    double sumOfSquares = 0;
    double logLikelihood = 0;
    double aic = 0;
    std::optional<double> size{}; ///< The negative binomial's size parameter: the variance is μ + μ²/size.
    /// The ratio of the data's variance to the Poisson variance, if it is clearly above 1.
    std::optional<double> overdispersion{};
    std::vector<ConfidenceBand> bands{}; ///< One for each column.
};

} // namespace epiphase
