#include "core/base/capacity.h"
#include "core/scene/files/open.h"
#include "tests/support/archives.h"
#include "tests/support/tables.h"

namespace epiphase {
namespace {

using testing::HasSubstr;

std::string sample(const char* name) {
    return readBytes(std::filesystem::path(EPIPHASE_TEST_DATA) / name, capacity::tableBytes);
}

TEST(Workbook, ReadsWhatLibreOfficeSaves) {
    const std::string expected = quietly(sample("cases.csv"));
    EXPECT_EQ(expected, "t casos taxa | 0 3 0.5 | 7 1250 12.25 | 14 - 6.1 | 21 40 0.4");
    EXPECT_EQ(quietly(sample("cases.xlsx")), expected);
    EXPECT_EQ(quietly(sample("cases.ods")), expected);
}

TEST(Workbook, ReadsXlsxCellsOfEveryKind) {
    const std::string sheet = sample("sheet-xlsx.xml");
    const Table table = readTable(xlsxOf(sheet));
    EXPECT_EQ(brief(table), "t cases | 0 1.25 | 1 7 | 2 - | 3 -");
    EXPECT_EQ(table.dayZero, parseIsoDate("2024-01-01"));
    EXPECT_THAT(table.sheetNames, testing::ElementsAre("Cases"));
    EXPECT_THAT(notesOf(table), HasSubstr("row 6, column C: “#DIV/0!”"));
    EXPECT_THAT(notesOf(table), HasSubstr("row 7, column C: “=C4+C5”"));
    EXPECT_EQ(readTable(xlsxOf(sheet, "<workbookPr date1904='1'/>")).dayZero, parseIsoDate("2028-01-02"));
}

TEST(Workbook, ReadsRepeatedOdsCellsAndPassesOverASheetOfNotes) {
    const std::string book = zipped({{"content.xml", sample("sheet-ods.xml")}});
    const Table table = readTable(book);
    EXPECT_EQ(brief(table), "t in bed dead | 0 2 2 | 1 5 -");
    EXPECT_EQ(notesOf(table), "Of the 2 sheets, “Cases” is read.");
    EXPECT_THAT(refusal([&] { readTable(book, {.sheet = 0}); }), HasSubstr("No table"));
    EXPECT_THAT(refusal([&] { readTable(book, {.sheet = 2}); }), HasSubstr("no sheet 3"));
}

TEST(Workbook, RefusesDamageAndCellsRepeatedWithoutEnd) {
    const std::string whole = sample("cases.xlsx");
    EXPECT_THAT(refusal([&] { readTable(whole.substr(0, whole.size() / 2)); }), HasSubstr("damaged"));
    EXPECT_THAT(refusal([] { readTable(zipped({{"a.txt", "a"}})); }), HasSubstr("not an .xlsx or .ods"));
    EXPECT_THAT(refusal([] { readTable(xlsxOf("<worksheet><sheetData>")); }), HasSubstr("damaged"));
    const std::string endless =
        "<d><body><spreadsheet><table><table-row number-rows-repeated='2000000000'>"
        "<table-cell value='1' "
        "number-columns-repeated='2000000000'/></table-row></table></spreadsheet></body></d>";
    EXPECT_THAT(refusal([&] { readTable(zipped({{"content.xml", endless}})); }), HasSubstr("at most"));
}

TEST(Workbook, FindsItsPartsByTheirRelationships) {
    const std::string book =
        zipped({{"_rels/.rels", "<Relationships><Relationship Id='a' Type='x/officeDocument' "
                                "Target='data/book.xml'/></Relationships>"},
                {"data/book.xml", "<workbook><sheets><sheet name='A' r:id='a'/></sheets></workbook>"},
                {"data/_rels/book.xml.rels",
                 "<Relationships><Relationship Id='a' Type='x/worksheet' Target='./../pages/one.xml'/>"
                 "<Relationship Id='b' Type='x/styles' Target='/looks.xml'/></Relationships>"},
                {"looks.xml", "<styleSheet><cellXfs><xf/><xf numFmtId='31'/></cellXfs></styleSheet>"},
                {"pages/one.xml", "<worksheet><sheetData><row><c t='str'><v>a</v></c><c "
                                  "t='str'><v>in_x000D_\nbed_x005F_x0041_</v></c></row>"
                                  "<row><c s='1'><v>45292</v></c><c><v>3</v></c></row><row><c "
                                  "s='1'><v>45299</v></c><c><v>9</v></c></row></sheetData></worksheet>"}});
    EXPECT_EQ(quietly(book), "t in bed_x0041_ | 0 3 | 7 9");
}

TEST(Workbook, ReadsZip64AndTheSpaceBetweenSpans) {
    EXPECT_EQ(quietly(sample("cases-zip64.xlsx")), quietly(sample("cases.csv")));
    const std::string row = "<table-row><table-cell value='1'/><table-cell value='3'/></table-row>";
    const std::string content = "<document><body><spreadsheet><table "
                                "name='A'><table-row><table-cell><p>day</p></table-cell>\n<table-cell>\n"
                                "<p><span>new</span> <span>cases</span></p></table-cell></table-row>" +
                                row + "</table></spreadsheet></body></document>";
    EXPECT_EQ(quietly(zipped({{"content.xml", content}})), "t new cases | 1 3");
}

} // namespace
} // namespace epiphase
