#include "core/scene/files/open.h"
#include "tests/support/tables.h"

namespace epiphase {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TEST(Places, OneColumnOfValuesBecomesAColumnForEachPlace) {
    EXPECT_EQ(quietly("date,county,fips,cases\n2021-06-02,Ash,7,6\n2021-06-01,Elm,9,90\n2021-06-02,Elm,9,"
                      "120\n2021-06-03,Ash,7,9\n2021-06-03,Elm,9,170"),
              "t Ash Elm | 0 - 90 | 1 6 120 | 2 9 170");
    EXPECT_EQ(quietly("year;week;hospital;casos\n2023;52;A;1\n2023;52;B;2\n2024;1;A;3\n2024;1;B;4"),
              "t A B | 0 1 2 | 7 3 4");
    // Repeated measurements name no place.
    EXPECT_EQ(brief(readTable("day,cases\n1,4\n1,5\n2,6\n2,7")), "t cases | 1 4 | 1 5 | 2 6 | 2 7");
}

const std::string ofBrazil =
    "date,state,city,place_type,cases,deaths\n"
    "2020-04-01,SP,,state,100,9\n2020-04-01,SP,São Paulo,city,60,5\n2020-04-01,SP,Bom "
    "Jesus,city,1,0\n2020-04-01,PI,Bom Jesus,city,2,0\n2020-04-01,PI,Teresina,city,20,1\n"
    "2020-04-02,SP,,state,150,12\n2020-04-02,SP,São Paulo,city,80,7\n2020-04-02,SP,Bom "
    "Jesus,city,3,0\n2020-04-02,PI,Bom Jesus,city,4,1\n2020-04-02,PI,Teresina,city,30,2\n";

TEST(Places, WithSeveralColumnsOfValuesAPlaceMustBeChosen) {
    EXPECT_THAT(refusal([] { readTable(ofBrazil); }), HasSubstr("“state”: SP; PI"));
    EXPECT_EQ(quietly(ofBrazil, {.where = {{"City", "sao paulo"}}}), "t cases deaths | 0 60 5 | 1 80 7");
    EXPECT_EQ(quietly(ofBrazil, {.where = {{"city", "Bom Jesus"}}}),
              "t SP: cases SP: deaths PI: cases PI: deaths | 0 1 0 2 0 | 1 3 0 4 1");
    EXPECT_EQ(readTable(ofBrazil, {.where = {{"city", "Teresina"}}}).places.size(), 5U);
    EXPECT_THAT(refusal([] {
                    readTable(ofBrazil, {.where = {{"city", "Terezina"}}});
                }),
                HasSubstr("Did you mean Teresina?"));
    EXPECT_THAT(refusal([] {
                    readTable(ofBrazil, {.where = {{"town", "Teresina"}}});
                }),
                HasSubstr("no column named “town”"));
}

TEST(Places, APlaceIsItsOwnRowOrElseTheSumOfItsDivisions) {
    EXPECT_THAT(quietly(ofBrazil, {.where = {{"state", "SP"}}}),
                AllOf(HasSubstr("| 0 100 9 | 1 150 12"), HasSubstr("a row of their own")));
    EXPECT_THAT(quietly(ofBrazil, {.where = {{"state", "PI"}}}),
                AllOf(HasSubstr("| 0 22 1 | 1 34 3"), HasSubstr("the sum")));
    const std::string wide = "Province/State,Country/Region,Lat,Long,3/13/21,3/14/"
                             "21\nIsle,Syldavia,1.5,2.5,1,2\n,Syldavia,1.5,2.5,500,640\n"
                             "North,Borduria,1.5,2.5,7,9\nSouth,Borduria,1.5,2.5,10,20\n";
    EXPECT_THAT(quietly(wide), AllOf(HasSubstr("t Syldavia Borduria | 0 500 17 | 1 640 29"),
                                     HasSubstr("divisions: Syldavia."), HasSubstr("divisions: Borduria.")));
    EXPECT_EQ(quietly(wide, {.where = {{"Province/State", "Isle"}}}), "t Isle | 0 1 | 1 2");
}

TEST(Places, AFileMayHaveMoreRowsThanATableAndCanBeCancelled) {
    std::string text = "location,day,cases,deaths\n";
    for (int row = 0; row < 101'000; ++row)
        text += "p" + std::to_string(row / 1000) + "," + std::to_string(row % 1000) + "," +
                std::to_string(row) + ",0\n";
    std::vector<double> fractions;
    const Table table = readTable(text, {.where = {{"location", "p100"}}},
                                  {.onProgress = [&](double fraction) { fractions.push_back(fraction); }});
    EXPECT_EQ(table.columns.at(0).values.back(), 100'999);
    EXPECT_EQ(table.rowNames.back(), "101001");
    EXPECT_TRUE(fractions.size() > 10 && std::ranges::is_sorted(fractions));
    std::stop_source stop;
    stop.request_stop();
    EXPECT_THAT(refusal([&] { readTable(text, {}, {stop.get_token()}); }), HasSubstr("cancelled"));
}

TEST(LineList, PatientsAreCountedByTheirOnset) {
    const std::string list =
        "id,nascimento,data_notificacao,inicio_sintomas,idade,municipio\n1,01/01/1990,05/03/2024,26/03/2024 "
        "10:30,34,A\n2,02/01/1980,12/03/2024,03/03/2024,44,B\n"
        "3,03/01/1970,13/03/2024,09/03/2024,54,A\n4,04/01/1960,14/03/2024,,64,A\n5,05/01/1950,15/04/2024,02/"
        "04/2024,74,A\n";
    EXPECT_THAT(quietly(list, {.countBy = TimeUnit::Week}),
                AllOf(HasSubstr("t count | 0 2 | 7 0 | 14 0 | 21 1 | 28 1"), HasSubstr("“inicio_sintomas”"),
                      HasSubstr("left out: 1")));
    EXPECT_EQ(brief(readTable(list, {.where = {{"municipio", "A"}}, .countBy = TimeUnit::Month})),
              "t count | 0 2 | 31 1");
    EXPECT_EQ(brief(readTable("date,sex\n2022-08-03,f\n2022-08-01,m\n2022-08-03,m")),
              "t count | 0 1 | 1 0 | 2 2");
    EXPECT_EQ(brief(readTable("date,age,cases\n2022-08-01,30,4\n2022-08-02,31,5")),
              "t age cases | 0 30 4 | 1 31 5");
    EXPECT_THAT(
        refusal([] { readTable("date,cases\n2022-08-01,4\n2022-08-02,5", {.countBy = TimeUnit::Week}); }),
        HasSubstr("Only a list of patients"));
}

TEST(Table, ReadsIsoWeeksThousandsAmongCountsAndTimesAlongARow) {
    const Table weeks = readTable("iso_year,iso_week,cases\n2026,53,3\n2027,1,9");
    EXPECT_EQ(brief(weeks), "t cases | 0 3 | 7 9");
    EXPECT_EQ(weeks.dayZero, dateOf({2026, 12, 28}));
    EXPECT_EQ(brief(readTable("day,cases\n1,812\n2,1.198\n3,2650")), "t cases | 1 812 | 2 1198 | 3 2650");
    EXPECT_EQ(brief(readTable("day,rate\n1,2\n2,1.198\n3,3")), "t rate | 1 2 | 2 1.198 | 3 3");
    EXPECT_EQ(brief(readTable("1,2,3,4,5\n30,42,65,98,87")), "t 2 | 1 30 | 2 42 | 3 65 | 4 98 | 5 87");
}

TEST(Places, TheSamplesAreRead) {
    const auto bytesOf = [](const char* name) {
        return readBytes(std::filesystem::path(EPIPHASE_TEST_DATA) / name, 1000);
    };
    EXPECT_EQ(brief(readTable(bytesOf("places.csv"), {.where = {{"city", "Santos"}}})),
              "t cases deaths | 0 60 5 | 1 80 7");
    EXPECT_EQ(brief(readTable(bytesOf("patients.csv"), {.countBy = TimeUnit::Week})), "t count | 0 3 | 7 1");
}

TEST(Places, SpellingsOfOnePlaceAreJoined) {
    const std::string text =
        "date,city,cases\n2020-04-01,IPIRÁ.,1\n2020-04-01,Ipira,5\n2020-04-02,Ipirá,2\n2020-04-02,ipira,6";
    EXPECT_EQ(brief(readTable(text, {.where = {{"city", "Ipirá"}}})), "t cases | 0 1 | 1 2");
    EXPECT_EQ(brief(readTable(text)), "t IPIRÁ. Ipira | 0 1 5 | 1 2 6");
}

TEST(Places, PatientsMayHaveSerialDates) {
    EXPECT_EQ(brief(readTable("id,onset,age\n1,44774,34\n2,44776,51\n3,44774,8")),
              "t count | 0 2 | 1 0 | 2 1");
}

} // namespace
} // namespace epiphase
