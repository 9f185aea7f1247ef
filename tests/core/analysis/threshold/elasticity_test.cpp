#include "core/analysis/threshold/elasticity.h"

#include "tests/support/equilibria.h"

namespace epiphase {
namespace {

TEST(Reproduction, ElasticitiesAreExact) {
    const Scene dengue = builtIn("dengue");
    System system(dengue.problem());
    const std::vector<Elasticity> elasticities =
        findElasticities(system, reproductionOf(system), dengue.parameterRanges);
    EXPECT_THAT(elasticities[0].elasticity, isCloseTo(2, 1e-13));
    EXPECT_THAT(elasticities[4].elasticity, isCloseTo(-2, 1e-13));
    EXPECT_THAT(elasticities[0].thresholdValue.value(), isCloseTo(0.3568379650953));

    // Here R0 = β (μ + θ + σ φ)/((μ + c)(μ + θ + φ)) comes from F and V, and the disease-free state moves
    // with φ.
    const Scene vaccine = builtIn("sis-vaccination");
    System vaccinated(vaccine.problem());
    const Elasticity ofVaccination =
        findElasticities(vaccinated, reproductionOf(vaccinated),
                         vaccine.parameterRanges)[vaccine.model->parameterNamed("phi")];
    EXPECT_THAT(ofVaccination.elasticity, isCloseTo(0.05 / 0.11 - 0.5 / 0.56, 1e-11));
}

} // namespace
} // namespace epiphase
