#include "core/analysis/equilibria/equilibria.h"
#include "core/view/report/reports.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

TEST(Reports, AVariableInFractionsIsNotRoundedAwayBesideOneInPeople) {
    System system(
        typed("S' = -b S V\nI' = b S V - g I\nR' = g I\nU' = d - b U I/1e6 - d U\nV' = b U I/1e6 - d V\n"
              "b = 0.4; g = 0.2; d = 0.1\nS(0) = 999990; I(0) = 10; R(0) = 0; U(0) = 1; V(0) = 0\ninfected: "
              "I, V")
            .problem());
    std::string said;
    for (const Block& block : equilibriumReport(system, findEquilibria(system), 3))
        said += block.text.render();
    EXPECT_THAT(said, testing::HasSubstr("(1000000; 0; 0; 1; 0)"));
}

} // namespace
} // namespace epiphase
