#include "core/view/report/csv.h"

#include "tests/support/scenes.h"

#include <sstream>

namespace epiphase {
namespace {

using testing::HasSubstr;

TEST(Csv, NothingBecomesAFormula) {
    EXPECT_EQ(csvText("=1+1", {}), "'=1+1");
    EXPECT_EQ(csvText("@cmd \"x\";", {}), "\"'@cmd \"\"x\"\";\"");
    Picture picture{.title = Text::literal("-2+3"), .plot = Plot{}};
    picture.plot->markers.push_back({.at = {-0.5, 2}, .name = Text::literal("+A1")});
    std::ostringstream out;
    writePlottedData(out, {&picture, 1}, {}, {';', ','});
    EXPECT_THAT(out.str(), HasSubstr("'-2+3;'+A1;;-0,5;;2\r\n"));
}

} // namespace
} // namespace epiphase
