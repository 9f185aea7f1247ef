#include "core/view/panels/picture_builder.h"
#include "core/view/report/labels.h"
#include "core/view/report/reports.h"

namespace epiphase {

void drawEquations(PictureBuilder& builder) {
    constexpr int digits = 4;
    const Model& model = builder.model;
    Picture& picture = builder.picture;
    picture.say(Text::localised(model.source.about.title));
    picture.say(Text::join(equationLines(model), "\n"), ColorRole::Strong);
    Block table{.kind = Block::Kind::Table, .need = Block::Need::Extra};
    table.rows.push_back({{Text::tr("Symbol"), ColorRole::Muted},
                          {Text::tr("Value"), ColorRole::Muted},
                          {Text::tr("Meaning"), ColorRole::Muted}});
    bool anyMeaning = false;
    for (int k = 0; k < std::ssize(model.symbols.parameters); ++k) {
        if (model.symbols.parameters[k].inArray)
            continue;
        const std::string& name = model.symbols.constants[k];
        const Meaning meaning = model.meaningOf(name);
        anyMeaning = anyMeaning || !meaning.words.empty() || !meaning.unit.empty();
        const Text value = Text::number(builder.scene.runSettings.parameters[k], digits);
        table.rows.push_back({{Text::symbol(name)},
                              {Text::join({value, Text::localised(meaning.unit)}, " ")},
                              {Text::localised(meaning.words), ColorRole::Muted}});
    }
    picture.say(parameterValuesOf(builder.scene, digits), ColorRole::Strong);
    if (anyMeaning) {
        picture.blocks.back().need = Block::Need::StandIn;
        picture.blocks.push_back(std::move(table));
    }
    std::erase_if(picture.blocks,
                  [](const Block& block) { return block.text.empty() && block.rows.empty(); });
}

} // namespace epiphase
