#include "core/model/population.h"
#include "core/scene/default_view/default_view.h"
#include "core/scene/files/document.h"
#include "core/view/report/fit_report.h"
#include "tests/support/fits.h"

namespace epiphase {
namespace {

using testing::HasSubstr;

TEST(DataSetup, TheReportedShareBecomesASliderInAnyNotation) {
    const std::vector<Scene> scenes{builtIn("dengue", {{"b", 0.4}}),
                                    typed("par b=0.4\ni'=b*i*(1-i)\ninit i=0.1\ndone\n", Dialect::Xppaut),
                                    typed("\\frac{dI}{dt} = b I (1 - I)\nb = 0.4")};
    for (const Scene& scene : scenes) {
        CaseData data = schoolData(defaultFormula(*scene.model, ColumnKind::Incidence, "1000"));
        data.columns[0].kind = ColumnKind::Incidence;
        const Scene holding = withData(scene, data);
        EXPECT_EQ(parameter(holding, "reported"), 1);
        EXPECT_EQ(parameter(holding, "b"), 0.4);
        EXPECT_EQ(withData(holding, data).model, holding.model);
    }
}

TEST(DataSetup, AModelInFractionsNeedsItsPopulation) {
    const Scene dengue = builtIn("dengue");
    EXPECT_TRUE(isInFractions(dengue.problem()));
    EXPECT_FALSE(isInFractions(schoolModel().problem()));
    EXPECT_FALSE(isInFractions(builtIn("si-generalised").problem()));
    EXPECT_TRUE(isInFractions(builtIn("ross-macdonald").problem()));
    EXPECT_EQ(defaultFormula(*dengue.model, ColumnKind::Incidence, dengue.model->source.about.population),
              "reported * N_H * new_cases");
    EXPECT_THAT(refusal([&] { refuseFractionsForPeople(*dengue.model, schoolData("I_H")); }),
                HasSubstr("Give the population"));
    EXPECT_EQ(asFactor("102.225"), "102225");
    EXPECT_EQ(asFactor("2,5e6"), "2500000");
    EXPECT_EQ(asFactor("N + m"), "(N + m)");
}

TEST(DataSetup, MonthlyIncidenceRunsToTheFirstOfTheNextMonth) {
    const Table table = readTable("month,n\n2024-01,1\n2024-02,1\n2024-04,1\n");
    const Scene scene = typed("x' = 0\nx(0) = 1");
    for (const TimeUnit unit : {TimeUnit::Day, TimeUnit::Year}) {
        CaseData data = timesOf(table, unit);
        data.columns = {{"n", ColumnKind::Incidence, "x", table.columns[0].values}};
        const Scene holding = withData(scene, data);
        const Vector days =
            DataComparison(holding.fitInput(), PhasePortrait(holding, {}), {}).expected * daysIn(unit);
        EXPECT_THAT(toValues(days), testing::ElementsAre(isCloseTo(31), isCloseTo(29), isCloseTo(30)));
        EXPECT_EQ(tableOf(data).times, table.times);
    }
}

TEST(DataSetup, RefusesAFormulaByItsFaultAndWarnsOfCumulativeData) {
    EXPECT_THAT(refusal([] { withData(schoolModel(), schoolData("gama I")); }),
                HasSubstr("Did you mean gamma"));
    EXPECT_THAT(refusal([] { withData(typed("x' = -x"), schoolData("new_cases")); }),
                HasSubstr("infected: I"));
    CaseData cumulative = schoolData();
    cumulative.columns[0].kind = ColumnKind::Incidence;
    std::ranges::sort(cumulative.columns[0].values);
    EXPECT_THAT(Text::join(dataWarnings(withData(schoolModel(), cumulative)), "").render(),
                HasSubstr("If it is cumulative"));
}

TEST(DataSetup, DataAndFitAreSavedAndTheDataOutliveAnEdit) {
    CaseData data = schoolData();
    data.columns[0].name = "\"in\"\nbed";
    data.columns[0].values[2] = notANumber;
    const Scene scene =
        fitted(freeing(withDefaultView(schoolModel("beta = c q; c = 4; q = 0.3; gamma = 0.5")), data,
                       {"c", "q", "I(0)"}, Likelihood::NegativeBinomial));
    const std::string saved = writeDocument(scene);
    Scene opened = readDocument(saved);
    EXPECT_EQ(writeDocument(opened), saved);
    EXPECT_TRUE(std::isnan(opened.data->columns[0].values[2]));
    EXPECT_EQ(opened.fitSetup, scene.fitSetup);
    EXPECT_FALSE(scene.fit()->nonIdentifiable.empty());
    EXPECT_EQ(opened.fit()->nonIdentifiable, scene.fit()->nonIdentifiable);
    EXPECT_EQ(opened.fit()->estimates[0].high.value, infinity);
    opened.setParameter(0, 700);
    EXPECT_FALSE(opened.fit());

    for (const ModelPointer& edited : {schoolModel().model, buildModel("x' = -x")}) {
        const Scene after = afterEdit(scene, Edit(scene.model, edited));
        EXPECT_EQ(after.data, scene.data);
        EXPECT_FALSE(after.fit());
        EXPECT_EQ(after.fitSetup.free.size(), edited->size() == 3 ? 1U : 0U);
    }
}

} // namespace
} // namespace epiphase
