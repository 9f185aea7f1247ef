#pragma once

#include "core/base/spellings.h"

namespace epiphase {

enum class Likelihood { Squares, Poisson, NegativeBinomial };
constexpr Spellings<Likelihood, 3> likelihoods{{"squares", "poisson", "negative-binomial"}};

struct FitSetup {
    std::vector<std::string> free{}; ///< Parameters, and starts such as I(0).
    Likelihood likelihood = Likelihood::Squares;

    bool operator==(const FitSetup&) const = default;
};

/// A value with its 95 % profile interval.
struct Estimate {
    /// One end of the interval.
    struct End {
        double value = 0;    ///< Infinite if nothing bounds it.
        bool isOpen = false; ///< The data do not bound it, so it is the model's own limit.
    };

    std::string name{};
    double value = 0;
    End low{};
    End high{};
};

/// Where one column's curve lies, with 95 % confidence at each time.
struct ConfidenceBand {
    std::vector<double> times{};
    std::vector<double> low{};
    std::vector<double> high{};
};

using NameGroups = std::vector<std::vector<std::string>>;

/// What a fit found.
struct Fit {
    std::vector<Estimate> estimates{};
    std::optional<Estimate> r0{};
    NameGroups nonIdentifiable{};    ///< Values that the data cannot tell apart.
    NameGroups weaklyIdentifiable{}; ///< Those that they tell apart only barely.
    double sumOfSquares = 0;
    double logLikelihood = 0;
    double aic = 0;
    std::optional<double> size{}; ///< The negative binomial's: the variance is μ + μ²/size.
    std::optional<double>
        overdispersion{}; ///< How many times a Poisson's variance the data have, if clearly more.
    std::vector<ConfidenceBand> bands{}; ///< By column.
};

} // namespace epiphase
