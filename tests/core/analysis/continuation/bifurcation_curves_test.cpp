#include "core/analysis/global/attractors.h"
#include "tests/support/diagrams.h"

namespace epiphase {
namespace {

using Type = Bifurcation::Type;
using Special = BifurcationCurves::SpecialPoint::Type;

struct Chart {
    Chart(Scene source, const char* x, Range xs, const char* y, Range ys)
        : scene(std::move(source)), plane{{scene.model->parameterNamed(x), scene.model->parameterNamed(y)},
                                          {ParameterRange{xs}, ParameterRange{ys}}},
          found(findBifurcationCurves(scene.problem(), plane)) {}

    void expectOnly(Special type, Point values) const {
        ASSERT_EQ(found.points.size(), 1U);
        EXPECT_EQ(found.points[0].type, type);
        EXPECT_NEAR(plane.valuesAt(found.points[0].at).x, values.x, 1e-7);
        EXPECT_NEAR(plane.valuesAt(found.points[0].at).y, values.y, 1e-7);
    }

    /// There is one curve of the type, and the function is zero along it.
    void expectCurve(Type type, const std::function<double(double, double)>& function) const {
        ASSERT_EQ(std::ranges::count(found.curves, type, &BifurcationCurves::Curve::type), 1);
        const Path& path = std::ranges::find(found.curves, type, &BifurcationCurves::Curve::type)->path;
        EXPECT_GT(path.size(), 15U);
        for (const Point point : std::span(path).subspan(1, path.size() - 2))
            EXPECT_NEAR(function(plane.valuesAt(point).x, plane.valuesAt(point).y), 0, 1e-7);
    }

    [[nodiscard]] std::set<Attractor> attractors() const {
        std::set<Attractor> all;
        for (const NamedRegion& region : nameRegions({scene.problem(), plane, scene.endTime}, found))
            all.insert(region.attractor);
        return all;
    }

    Scene scene;
    ParameterPlane plane;
    BifurcationCurves found;
};

TEST(BifurcationCurves, TwoFoldsMeetAtACusp) {
    const Chart chart(typed("x' = a + (b - 0.2) x - x^3\na = 0; b = 1"), "a", {-1, 1.3}, "b", {-1, 2});
    chart.expectCurve(Type::Fold, [](double a, double b) { return 4 * std::pow(b - 0.2, 3) - 27 * a * a; });
    chart.expectOnly(Special::Cusp, {0, 0.2});
    EXPECT_EQ(chart.attractors(), (std::set{Attractor::Equilibrium, Attractor::Multistable}));
}

TEST(BifurcationCurves, AHopfCurveEndsOnAFoldCurve) {
    const Chart chart(typed("x' = y\ny' = a + b x + x^2 - x y\na = 0; b = 0\nx, y in [-4, 4]"), "a",
                      {-1, 1.2}, "b", {-1.5, 1});
    chart.expectCurve(Type::Fold, [](double a, double b) { return b * b - 4 * a; });
    chart.expectCurve(Type::Hopf, [](double a, double b) { return std::abs(a) + std::max(b, 0.0); });
    chart.expectOnly(Special::BogdanovTakens, {0, 0});
}

TEST(BifurcationCurves, AHopfPointChangesCriticalityAtABautinPoint) {
    const Chart chart(typed(radial("r - c/4 + (c - 0.3) q - q^2").append("\nr = 0; c = 0")), "r", {-1, 1},
                      "c", {-1, 1});
    chart.expectCurve(Type::Hopf, [](double r, double c) { return r - c / 4; });
    chart.expectOnly(Special::Bautin, {0.075, 0.3});
    EXPECT_THAT(chart.attractors(), testing::Contains(Attractor::Oscillation));
}

TEST(BifurcationCurves, DenguesThresholdSeparatesTwoAttractors) {
    const Chart chart(builtIn("dengue"), "b", {0, 1}, "mu_V", {0.02, 1});
    chart.expectCurve(Type::Transcritical,
                      [](double b, double mu) { return b * b * 0.075 / (mu * mu * 0.1528) - 1; });
    EXPECT_TRUE(chart.found.curves.at(0).isThreshold);
    EXPECT_EQ(chart.attractors(), (std::set{Attractor::DiesOut, Attractor::Endemic}));
}

TEST(BifurcationCurves, ALeakyVaccineHasABistableRegion) {
    const Chart chart(builtIn("sis-vaccination"), "beta", {1, 9}, "phi", {0, 1});
    // Kribs-Zaleta and Velasco-Hernández's quadratic for I has a double root.
    chart.expectCurve(Type::Fold, [](double beta, double phi) {
        const double linear = 0.1 * (beta - 1.01) - (0.06 + 0.1 * phi);
        return linear * linear + 4 * 0.1 * beta * (0.06 + 0.1 * phi - 1.01 * (0.06 + phi) / beta);
    });
    EXPECT_EQ(chart.attractors(), (std::set{Attractor::DiesOut, Attractor::Endemic, Attractor::Multistable}));
}

TEST(BifurcationCurves, AThresholdIsFollowedUnderAConservationLaw) {
    const Chart chart(typed("S' = -b S I + R\nI' = b S I - g I\nR' = g I - R\nb = 2; g = 1\nS(0) = 0.9; I(0) "
                            "= 0.1; R(0) = 0\ninfected: I"),
                      "b", {0, 4}, "g", {0.1, 3});
    chart.expectCurve(Type::Transcritical, [](double b, double g) { return b - g; });
}

} // namespace
} // namespace epiphase
