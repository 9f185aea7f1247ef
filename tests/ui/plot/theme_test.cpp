#include "ui/plot/theme.h"
#include <gmock/gmock.h>
#include <numeric>

namespace epiphase {
namespace {

using Triple = std::array<double, 3>;
using Mixing = std::array<Triple, 3>;

// Complete dichromacy in linear RGB (Machado, Oliveira and Fernandes 2009).
constexpr Mixing deuteranopia{
    {{0.367322, 0.860646, -0.227968}, {0.280085, 0.672501, 0.047413}, {-0.011820, 0.042940, 0.968881}}};
constexpr Mixing protanopia{
    {{0.152286, 1.052583, -0.204868}, {0.114503, 0.786281, 0.099216}, {-0.003882, -0.048116, 1.051998}}};

Triple mixed(const Mixing& rows, const Triple& parts) {
    Triple result{};
    for (std::size_t k = 0; k < 3; ++k)
        result.at(k) =
            std::clamp(std::inner_product(parts.begin(), parts.end(), rows.at(k).begin(), 0.0), 0.0, 1.0);
    return result;
}

/// The CIELAB coordinates of a colour as it is seen.
Triple seenAs(const QColor& color, const Mixing& vision) {
    constexpr Mixing toRelativeXyz{
        {{0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0177, 0.1095, 0.8728}}};
    const auto linear = [](double v) {
        return v <= 0.04045 ? v / 12.92 : std::pow((v + 0.055) / 1.055, 2.4);
    };
    const auto f = [](double t) { return t > 0.008856 ? std::cbrt(t) : 7.787 * t + 16.0 / 116; };
    const auto [x, y, z] = mixed(
        toRelativeXyz, mixed(vision, {linear(color.redF()), linear(color.greenF()), linear(color.blueF())}));
    return {116 * f(y) - 16, 500 * (f(x) - f(y)), 200 * (f(y) - f(z))};
}

double leastDistance(const Theme& theme, const std::vector<ColorRole>& roles, const Mixing& vision) {
    double least = infinity;
    for (std::size_t i = 0; i < roles.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const Triple a = seenAs(theme.color(roles[i]), vision);
            const Triple b = seenAs(theme.color(roles[j]), vision);
            least = std::min(least, std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]));
        }
    }
    return least;
}

TEST(Theme, ColoursStayDistinctWithoutRedGreenVision) {
    std::vector<ColorRole> curves{ColorRole::Strong};
    for (int k = 0; k < seriesColorCount; ++k)
        curves.push_back(seriesColor(k));
    for (const Look look : {Look::Light, Look::Dark}) {
        EXPECT_GT(leastDistance({look}, curves, deuteranopia), 20);
        EXPECT_GT(leastDistance({look}, curves, protanopia), 14);
        EXPECT_GT(leastDistance({look}, {ColorRole::Good, ColorRole::Bad}, deuteranopia), 50);
    }
}

TEST(Theme, InGreyNoCurveLooksLikeThePresentRun) {
    const Theme grey{Look::Grey};
    for (int k = 0; k < seriesColorCount; ++k)
        EXPECT_NE(grey.pen({seriesColor(k), Weight::Bold}), grey.pen({ColorRole::Strong, Weight::Bold})) << k;
}

TEST(Theme, InGreyEachCurveHasDashesOfItsOwnAndNoneHasDots) {
    std::vector<QList<qreal>> seen;
    for (int k = 0; k < seriesColorCount; ++k) {
        const QList<qreal> dashes = Theme{Look::Grey}.pen({seriesColor(k), Weight::Bold}).dashPattern();
        EXPECT_GE(dashes.value(0, 3), 3);
        EXPECT_EQ(std::ranges::count(seen, dashes), 0);
        seen.push_back(dashes);
    }
}

} // namespace
} // namespace epiphase
