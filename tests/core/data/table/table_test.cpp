#include "core/base/capacity.h"
#include "tests/support/tables.h"

namespace epiphase {
namespace {

using testing::HasSubstr;

TEST(Table, ReadsEverySeparatorAndMark) {
    for (const char* text :
         {"day,cases\n0,3.5\n1,1250\n", "day;cases\r\n0;3,5\r\n1;1.250\r\n;\r\n",
          "day\tcases\n0\t3.5\n1\t1,250", "sep=;\nday;cases\n0;3,5\n1;1 250\n",
          "\"day\",\"cases\"\n0,\"3,5\"\n1,\"1.250\"\n", "day   cases\n 0   3.5\n 1 1.25e3\n",
          "| day | cases |\n|---|---|\n| 0 | 3.5 |\n| 1 | 1250 |\n",
          "\"\",day,cases\n\"1\",0,3.5\n\"2\",1,1250\n", "day,cases\n０,３．５\n1,=\"1250\"\n"})
        EXPECT_EQ(quietly(text), "t cases | 0 3.5 | 1 1250") << text;
}

TEST(Table, ReadsDatesAsPeopleWriteThem) {
    for (const char* dates :
         {"2024-01-28\t1\n2024-02-04", "28/01/2024\t1\n04/02/2024", "1/28/24\t1\n2/4/24",
          "28.01.2024\t1\n4.2.2024", "28 Jan 2024\t1\n4 Feb 2024",
          "January 28th, 2024\t1\nSunday, Feb 4, 2024", "28 de janeiro de 2024\t1\n4 de fevereiro de 2024",
          "28-jan-24\t1\n04-fev-24", "20240128\t1\n20240204",
          "2024-01-28T09:00:00-03:00\t1\n2024-02-04T17:30:00-03:00", "45319\t1\n45326",
          "SE 05/2024\t1\nSE 06/2024"}) {
        const Table table = readTable(std::string("date\tn\n").append(dates).append("\t2\n"));
        EXPECT_EQ(brief(table), "t n | 0 1 | 7 2") << dates;
        EXPECT_EQ(notesOf(table), "") << dates;
        EXPECT_EQ(table.dayZero, parseIsoDate("2024-01-28")) << dates;
    }
    EXPECT_EQ(quietly("when,n\n2024-01-28 06:00,1\n2024-01-28 6:00 PM,2\n"), "t n | 0.25 1 | 0.75 2");
    EXPECT_EQ(quietly("quando;n\nDia 1;1\nDia 2;2\n"), "t n | 1 1 | 2 2");
}

TEST(Table, ReadsWeeksAndMonthsAcrossNewYear) {
    EXPECT_EQ(quietly("SE,n\n202101,3\n202053,2\n202052,1\n"), "t n | 0 1 | 7 2 | 14 3");
    EXPECT_EQ(quietly("ano;semana;n\n2023;52;1\n2024;1;2\n;2;3\n"), "t n | 0 1 | 7 2 | 14 3");
    EXPECT_EQ(quietly("year,month,day,n\n2023,12,31,1\n2024,1,1,2\n"), "t n | 0 1 | 1 2");
    EXPECT_EQ(quietly("x,n\n2023-12,1\n2024-01,2\n2024-02,3\n2024-03,4\n"), "t n | 0 1 | 31 2 | 62 3 | 91 4");
    EXPECT_EQ(quietly("x;n\ndez/23;1\njan/24;2\n"), "t n | 0 1 | 31 2");
    EXPECT_EQ(readTable("week,n\n2024-W01,1\n2024-W02,2\n").dayZero, parseIsoDate("2024-01-01"));
    const Table yearless = readTable("x,n\nWeek 52,1\nWeek 53,2\nWeek 1,3\n");
    EXPECT_EQ(brief(yearless), "t n | 0 1 | 7 2 | 14 3");
    EXPECT_THAT(notesOf(yearless), HasSubstr("names no year"));
    EXPECT_FALSE(yearless.dayZero);
    EXPECT_THAT(notesOf(readTable("SE,n\n202352,1\n202353,2\n202401,3\n")),
                HasSubstr("row 3, column A: “202353” is not a time"));
}

TEST(Table, FindsItselfAmongTitlesTotalsAndFootnotes) {
    const Table table =
        readTable("Casos por m\xeas\nPer\xedodo:2024\n\"M\xeas\";\"Homens\";\"Total\"\n\"Ign\";1;1\n"
                  "\"Janeiro\";-;2\n\"Fevereiro\";4;9\n\"Marco\";5;7\n\"Maio\";1;1\n\"Total\";11;20\n"
                  " Fonte: inventada\n Dados de 2016 atualizados em 08/05/2018.\n");
    EXPECT_EQ(brief(table), "t Homens Total | 0 0 2 | 31 4 9 | 60 5 7 | 121 1 1");
    EXPECT_EQ(table.dayZero, parseIsoDate("2024-01-01"));
    ASSERT_EQ(table.notes.size(), 2U);
    EXPECT_THAT(notesOf(table), HasSubstr("row 4, column A: “Ign” is not a time"));
    EXPECT_THAT(notesOf(table), HasSubstr("row 8, column A: The rows are unevenly spaced"));
    EXPECT_EQ(quietly("Source:,us\nday,n\n(days),(people)\n0,1\n\nday,n\n1,2\nTotal,3\n"), "t n | 0 1 | 1 2");
    EXPECT_EQ(quietly("0,1\n2,5\n"), "t B | 0 1 | 2 5");
    EXPECT_EQ(quietly("month,2023,2024\n202301,1,2\n202302,3,4\n"), "t 2023 2024 | 0 1 2 | 31 3 4");
}

TEST(Table, TurnsWeeksThatRunAcross) {
    const Table table = readTable("Dengue\nPeríodo:2025\nMunicípio;Semana 01;Semana 02;Semana 03;Total\n"
                                  "Aqui;1;x;3;4\nAli;4;5;-;9\nFonte: inventada\n");
    EXPECT_EQ(brief(table), "t Aqui Ali | 0 1 4 | 7 - 5 | 14 3 0");
    EXPECT_EQ(notesOf(table), "row 4, column C: “x” is not a number, and is left out.");
    EXPECT_EQ(quietly("day,0,1,2\ncases,3,8,26\n"), "t cases | 0 3 | 1 8 | 2 26");
    EXPECT_EQ(quietly("town,2019,2020,2021\nHere,5,7,9\n"), "t Here | 2019 5 | 2020 7 | 2021 9");
}

TEST(Table, NeverGuessesInSilence) {
    const std::vector<std::pair<const char*, const char*>> cases{
        {"date,n\n01/02/2024,3\n03/04/2024,5\n", "row 2, column A: “01/02/2024” is read with the"},
        {"date,n\n24-01-05,3\n24-01-06,5\n", "year, month, day"},
        {"day;n\n0;3\n1;1.250\n", "row 3, column B: The mark in “1.250” is read as a thousands mark"},
        {"day,n\n0,3\n1,1,250\n2,4\n", "row 3, column C: The row has more cells"},
        {"day,n\n0,3\n1,1o\n2,4\n", "row 3, column B: “1o” is not a number"},
        {"day,n\n0,3\n1,4\nz,5\n", "row 4, column A: “z” is not a time"},
        {"day,n\n0,3\n,4\n2,5\n", "row 3, column A: The row has no time"},
        {"day,n\n0,3\n1,-\n", "read as 0"},
        {"day,n\n0,0\n1,-\n", "read as a missing value"},
        {"day,n\n0,3\n1,4\n1,5\n", "row 4, column A: “1” appears more than once"},
        {"week,n\n51,3\n52,4\n1,5\n", "row 4, column A: “1” is out of order"},
        {"x,n\n202401,3\n202402,4\n", "is read as a week"},
        {"cases\n3\n8\n26\n", "the rows are counted"},
        {"day,n\n0,1.5\n1,2.5\n2,\"3,5\"\n", "“3,5” is not a number"}};
    for (const auto& [text, note] : cases)
        EXPECT_THAT(notesOf(readTable(text)), HasSubstr(note)) << text;
}

TEST(Table, TakesCorrections) {
    EXPECT_EQ(quietly("date,n\n01/02/2024,3\n01/03/2024,5\n", {.dateOrder = DateOrder::DayFirst}),
              "t n | 0 3 | 29 5");
    EXPECT_EQ(quietly("day;n\n0;3\n1;1.250\n", {.decimalMark = DecimalMark::Point}), "t n | 0 3 | 1 1.25");
    EXPECT_EQ(quietly("day,n\n0,3\n1,-\n", {.dash = DashMeaning::Missing}), "t n | 0 3 | 1 -");
    EXPECT_EQ(quietly("a,b\n0,3\n1,5\n", {.timeColumn = 1}), "t a | 3 0 | 5 1");
    EXPECT_EQ(readTable("x,n\nSemana 1,3\nSemana 2,4\n", {.year = 2024}).dayZero, parseIsoDate("2023-12-31"));
}

TEST(Table, MovesDayZeroAndFindsColumns) {
    Table table = readTable("data;Óbitos;t\n22/01/1978;3;NA\n23/01/1978;8;1\n");
    table.moveDayZero(parseDate("21/01/1978"));
    EXPECT_EQ(brief(table), "t Óbitos t_C | 1 3 - | 2 8 1");
    EXPECT_EQ(table.columnNamed("obitos").name, "Óbitos");
    EXPECT_THAT(refusal([&] { (void)table.columnNamed("casos"); }),
                HasSubstr("no column of numbers named “casos”"));
    EXPECT_THAT(refusal([] { parseDate("01/02/2024"); }), HasSubstr("not an unambiguous date"));
    EXPECT_THAT(refusal([] { readTable("day,n\n0,1\n").moveDayZero(0); }),
                HasSubstr("needs a table with dates"));
}

TEST(Table, RefusesWhatIsNoneOrTooLarge) {
    EXPECT_THAT(refusal([] { readTable(""); }), HasSubstr("No table"));
    EXPECT_THAT(refusal([] { readTable("Dengue;a\nFonte\nTotal;1.293;b;0,4\nTotal;1.293;\n"); }),
                HasSubstr("No table"));
    EXPECT_THAT(refusal([] { readTable("S' = -beta S I\n"); }), HasSubstr("No table"));
    EXPECT_THAT(refusal([] { readTable("\xd0\xcf\x11\xe0..."); }), HasSubstr("old .xls"));
    std::string rows;
    for (int k = 0; k <= capacity::tableRows; ++k)
        rows += "1,2\n";
    EXPECT_THAT(refusal([&] { readTable(rows); }), HasSubstr("at most 100000 rows"));
}

} // namespace
} // namespace epiphase
