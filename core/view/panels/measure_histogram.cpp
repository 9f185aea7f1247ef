#include "core/view/panels/draw_panel.h"

#include "core/view/panels/parts/sampled_sensitivity.h"
#include "core/view/report/sensitivity_report.h"

namespace epiphase {
namespace {

/// Round class limits, so that R0 = 1 is one of them.
struct Classes {
    explicit Classes(const Vector& values) {
        constexpr double maxClasses = 40;
        constexpr double minRelativeWidth = 1e-6;
        const Range range{values.minCoeff(), values.maxCoeff()};
        const double count = std::min(maxClasses, 1.5 * std::sqrt(values.size()));
        width = roundUpNicely(std::max(range.width() / count,
                                       range.magnitude() > 0 ? minRelativeWidth * range.magnitude() : 1));
        first = std::floor(range.low / width);
        for (const double value : values) {
            const auto position = static_cast<std::size_t>(std::floor(value / width) - first);
            percentages.resize(std::max(percentages.size(), position + 1));
            percentages[position] += 100.0 / static_cast<double>(values.size());
        }
    }

    [[nodiscard]] Range limitsOf(std::size_t position) const {
        const double index = first + static_cast<double>(position);
        return {index * width, (index + 1) * width};
    }

    double width = 1;
    double first = 0;
    Values percentages;
};

} // namespace

void drawMeasureHistogram(PictureBuilder& builder) {
    const std::shared_ptr<const Sensitivity> sensitivity = awaitSamples(builder);
    if (!sensitivity)
        return;
    if (sensitivity->sampledMeasure.size() == 0)
        return builder.picture.say(sensitivity->whyNone, ColorRole::Bad);
    const Classes classes(sensitivity->sampledMeasure);
    AxisNeeds values{measureLabel(builder.model, sensitivity->measure)};
    values.extent.include(
        Range{classes.limitsOf(0).low, classes.limitsOf(classes.percentages.size() - 1).high});
    AxisNeeds percentages{Text::tr("% of the samples")};
    percentages.extent.include(Range{0, std::ranges::max(classes.percentages)});
    const Plot& plot = builder.setAxes(values, percentages);

    const bool isR0 = sensitivity->measure == "R0";
    std::map<ColorRole, std::vector<Path>> bars;
    for (std::size_t k = 0; k < classes.percentages.size(); ++k) {
        const Range limits = classes.limitsOf(k);
        bars[isR0 && limits.at(0.5) < 1 ? ColorRole::Cool3 : ColorRole::Warm3].push_back(
            builder.rectangle(limits, {0, classes.percentages[k]}));
        builder.addMarker({.at = plot.place(limits.low, classes.percentages[k]),
                           .shape = Shape::None,
                           .name = Text::tr("bar from this size")});
    }
    for (const auto& [colorRole, polygons] : bars)
        builder.addArea(polygons, colorRole);
    const Pen present{ColorRole::Strong, Weight::Normal, Dash::Dashed};
    builder.addVerticalLine(sensitivity->value, present);
    builder.addLegendEntry(Text::tr("at the sliders' values"), present);
    builder.picture.say(Text::join(uncertaintyLines(*sensitivity), ";   "), ColorRole::Strong);
}

} // namespace epiphase
