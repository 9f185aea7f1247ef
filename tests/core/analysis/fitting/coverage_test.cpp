#include "tests/support/fits.h"

#include <boost/random/gamma_distribution.hpp>
#include <boost/random/mersenne_twister.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>

namespace epiphase {
namespace {

constexpr int outbreaks = 200;

double withObservationError(double mean, Likelihood likelihood, boost::mt19937& engine) {
    constexpr double size = 8;
    if (likelihood == Likelihood::Squares)
        return boost::normal_distribution<>(mean, 10)(engine);
    if (likelihood == Likelihood::NegativeBinomial)
        mean = boost::gamma_distribution<>(size, mean / size)(engine);
    return boost::random::poisson_distribution<>(mean)(engine);
}

void expectTruthHeld95TimesIn100(Likelihood likelihood) {
    Dice dice(15);
    boost::mt19937 engine(15);
    const Scene guess = schoolModel();
    std::map<std::string, int> covered;
    for (int outbreak = 0; outbreak < outbreaks; ++outbreak) {
        const double gamma = dice.between(0.3, 0.6);
        const double r0 = dice.between(2, 4);
        Scene truth = guess;
        apply({.values = {{"beta", r0 * gamma}, {"gamma", gamma}}}, truth);
        CaseData data = likelihood == Likelihood::Squares
                            ? exactData(truth, ColumnKind::Prevalence, "I", 25)
                            : exactData(truth, ColumnKind::Incidence, "new_cases", 25);
        const double onDayTen = data.columns[0].values[9];
        for (double& value : data.columns[0].values)
            value = withObservationError(value, likelihood, engine);
        const Fit fit = fitOf(freeing(guess, data, {"beta", "gamma"}, likelihood));
        for (const auto& [estimate, value] :
             {std::pair(fit.estimates[0], r0 * gamma), {fit.estimates[1], gamma}, {*fit.r0, r0}})
            covered[estimate.name] += Range{estimate.low.value, estimate.high.value}.contains(value) ? 1 : 0;
        const ConfidenceBand& band = fit.bands[0];
        const auto dayTen = std::ranges::find(band.times, 10) - band.times.begin();
        covered["band"] += Range{band.low[dayTen], band.high[dayTen]}.contains(onDayTen) ? 1 : 0;
    }
    // 190 of 200, give or take three standard deviations of the binomial.
    for (const auto& [name, count] : covered) {
        testing::Test::RecordProperty(name, count);
        EXPECT_NEAR(count, 190, 9) << name;
    }
}

TEST(Coverage, OfLeastSquares) {
    expectTruthHeld95TimesIn100(Likelihood::Squares);
}

TEST(Coverage, OfPoisson) {
    expectTruthHeld95TimesIn100(Likelihood::Poisson);
}

TEST(Coverage, OfNegativeBinomial) {
    expectTruthHeld95TimesIn100(Likelihood::NegativeBinomial);
}

} // namespace
} // namespace epiphase
