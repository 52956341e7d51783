#include "core/text/angle_text.h"
#include "core/text/missing_codes.h"
#include "core/text/number_list.h"
#include "core/text/number_text.h"
#include "core/text/record_splitter.h"
#include "tests/core/support.h"

namespace semis {
namespace {

TEST(NumberText, ReadsTheUsualSpellings) {
    const std::vector<std::pair<const char*, double>> cases{
        {"1,5", 1.5},         {" 1.5 ", 1.5},      {"1 234,5", 1234.5}, {"1\u00a0234,5", 1234.5},
        {"1\u202f234", 1234}, {"1,234.5", 1234.5}, {"1.234,5", 1234.5}, {"1,234,567", 1234567},
        {"1e3", 1000},        {"1,5E-2", 0.015},   {"+3", 3},           {"\u22124", -4},
        {".5", 0.5},          {"007", 7}};
    for (const auto& [text, value] : cases) {
        EXPECT_EQ(parseNumber(text).kind, NumberText::Kind::Number) << text;
        EXPECT_DOUBLE_EQ(parseNumber(text).value, value) << text;
    }
}

TEST(NumberText, TellsMissingFromInvalid) {
    for (const char* text : {"", "  ", "NA", "n/a", "NaN", "NULL"})
        EXPECT_EQ(parseNumber(text).kind, NumberText::Kind::Missing) << text;
    for (const char* text : {"12 cm", "1 2", "1,2,3", "1.2.3", "0x10", "inf", "1e", "--1", "1e999", "<5"})
        EXPECT_EQ(parseNumber(text).kind, NumberText::Kind::Invalid) << text;
}

TEST(NumberText, ThreeDecimalsFollowTheConvention) {
    EXPECT_TRUE(parseNumber("1,234").ambiguous);
    EXPECT_FALSE(parseNumber("0,234").ambiguous);
    EXPECT_DOUBLE_EQ(parseNumber("1,234", DecimalMark::Dot).value, 1234);
    EXPECT_DOUBLE_EQ(parseNumber("1,234", DecimalMark::Comma).value, 1.234);
}

TEST(NumberList, ReadsListsAndRanges) {
    expectClose(parseNumberList("5,10 20, 30:50:10", 99).values, {5, 10, 20, 30, 40, 50});
    expectClose(parseNumberList("0,5; 1,5", 99).values, {0.5, 1.5});
    expectClose(parseNumberList("0.1:0.3:0.1", 99).values, {0.1, 0.2, 0.3});
}

TEST(NumberList, NamesWhatIsWrong) {
    using Fault = NumberList::Fault;
    for (const auto& [text, fault] : std::vector<std::pair<const char*, Fault>>{{"5,x", Fault::NotANumber},
                                                                                {"-1", Fault::Negative},
                                                                                {"5:1:1", Fault::BadRange},
                                                                                {"1:5:0", Fault::BadRange},
                                                                                {"1:5", Fault::BadRange},
                                                                                {"0:100:1e-7", Fault::TooLong}})
        EXPECT_EQ(parseNumberList(text, 99).fault, fault) << text;
}

TEST(Text, ReadsAngles) {
    for (const char* text : {"2°30′36″W", "W 2 30 36", "-2:30.6", "2d30m36s W", "2,51 O"})
        EXPECT_NEAR(parseAngle(text).value_or(Angle()).degrees, -2.51, 1e-12) << text;
    for (const char* text : {"2.5", "2°61′", "2′30°", "2.5°30′", "-2°N", "12 m", "oak", ""})
        EXPECT_FALSE(parseAngle(text)) << text;
}

TEST(Text, KeepsStrayQuotationMarksAsText) {
    RecordSplitter splitter(RecordSplitter::once("1,\"\n2,3\" fork\r\n3,\"a,\"\"b\"\"\nc\"\n4,\""), ',', 2);
    std::vector<std::pair<std::int64_t, std::string>> notes;
    for (Record record; splitter.next(record);) notes.emplace_back(record.line, record.cells.at(1));
    EXPECT_EQ(notes, (decltype(notes){{1, "\""}, {2, "3\" fork"}, {3, "a,\"b\"\nc"}, {5, "\""}}));
}

TEST(Text, FindsCodesOnlyFarFromTheOtherValues) {
    const auto codesIn = [](std::initializer_list<double> values) {
        ExtremeValues extremes;
        for (const double value : values) extremes.add(value);
        return extremes.likelyCodes();
    };
    EXPECT_EQ(codesIn({3, 9999, 4, -99.9, 5}), (std::vector<double>{-99.9, 9999}));
    EXPECT_EQ(codesIn({1, 2, 3, 4, 5, 6, 7, 8, 9, -888, -888}), std::vector<double>{-888});
    EXPECT_TRUE(codesIn({1, 50, 99, 70}).empty());
    EXPECT_TRUE(codesIn({1, 2, 3, 4, 5, 6, 7, 8, 5000}).empty());
}

} // namespace
} // namespace semis
