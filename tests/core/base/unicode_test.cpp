#include "core/base/unicode.h"

#include "tests/support/scenes.h"

namespace epiphase {
namespace {

using namespace std::string_literals;

TEST(Decoding, EveryEncodingGivesTheSameText) {
    const std::string expected = "é’\nx";
    EXPECT_EQ(decodeFile("\xef\xbb\xbf"
                         "é’\r\nx"),
              expected);
    EXPECT_EQ(decodeFile("\xe9\x92\rx"), expected);
    EXPECT_EQ(decodeFile("\xff\xfe\xe9\0\x19\x20\r\0\n\0x\0"s), expected);
    EXPECT_EQ(decodeFile("\0\xe9\x20\x19\0\n\0x"s), expected);
    EXPECT_EQ(decodeFile("\xff\xfe\x35\xd8\xfd\xde"s), "𝛽");
}

TEST(Decoding, BinaryDataIsRefused) {
    EXPECT_THAT(refusal([] { decodeFile("PK\3\4\24\0 zipped document"s); }),
                testing::HasSubstr("not a text file"));
}

} // namespace
} // namespace epiphase
