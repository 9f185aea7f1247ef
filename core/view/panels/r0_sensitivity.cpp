#include "core/analysis/threshold/elasticity.h"
#include "core/view/panels/picture_builder.h"

namespace epiphase {

void drawR0Sensitivity(PictureBuilder& builder) {
    System system = builder.analysis.system;
    const std::vector<Elasticity> elasticities =
        findElasticities(system, builder.analysis.reproduction, builder.scene.parameterRanges);
    if (!(builder.analysis.reproduction.r0 > 0))
        return builder.picture.say(Text::tr("Elasticities need an $R_0$ above zero."));
    constexpr double negligiblePercent = 1e-9;
    double largest = 1;
    for (const Elasticity& each : elasticities)
        largest = std::fmax(largest, std::abs(each.elasticity));
    Block table{Block::Kind::Table};
    table.rows.push_back({{},
                          {Text::tr("elasticity"), ColorRole::Muted},
                          {},
                          {Text::tr("$R_0$ = 1 at"), ColorRole::Muted},
                          {Text::tr("change"), ColorRole::Muted}});
    for (int k = 0; k < std::ssize(elasticities); ++k) {
        if (builder.model.symbols.parameters[k].inArray)
            continue;
        const double elasticity =
            std::abs(elasticities[k].elasticity) < roundingSlack ? 0 : elasticities[k].elasticity;
        const double value = builder.scene.runSettings.parameters[k];
        const auto target = elasticities[k].thresholdValue;
        const double change = target ? 100 * (*target - value) / std::abs(value) : notANumber;
        table.rows.push_back(
            {{Text::symbol(builder.model.symbols.constants[k])},
             {{}, elasticity > 0 ? ColorRole::Bad : ColorRole::Good, Shape::None, elasticity / largest},
             {Text::number(elasticity)},
             target ? Cell{Text::number(*target)} : Cell{Text::tr("out of reach"), ColorRole::Muted},
             {std::isfinite(change) ? Text::pattern(change > 0 ? "+%1 %" : "%1 %")
                                          .arg(std::abs(change) < negligiblePercent ? 0 : change)
                                    : Text{}}});
    }
    table.spareColumns = {4, 2};
    builder.picture.blocks.push_back(std::move(table));
    builder.picture.note = Text::tr("% change in $R_0$ per 1 % in the parameter");
}

} // namespace epiphase
