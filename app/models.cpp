#include "app/commands.h"
#include "app/output.h"
#include "core/scene/files/catalogue.h"

namespace epiphase {

ExitStatus listModels(const Arguments& arguments) {
    Json models = Json::array();
    Block table{Block::Kind::Table};
    table.rows.push_back({{Text::literal("id")}, {Text::tr("Model")}, {Text::tr("Presets")}});
    for (const About& about : catalogue()) {
        Json presets = Json::array();
        std::vector<Text> ids;
        for (const Preset& preset : presetsOf(about)) {
            presets.push_back({{"id", preset.id}, {"title", preset.title.in("en")}});
            ids.push_back(Text::literal(preset.id));
        }
        models.push_back({{"id", about.id},
                          {"title", about.title.in("en")},
                          {"description", about.description.in("en")},
                          {"presets", presets}});
        table.rows.push_back(
            {{Text::literal(about.id)}, {Text::localised(about.title)}, {Text::join(ids, ", ")}});
    }
    if (arguments.json)
        print(Json{{"models", models}});
    else
        print(std::vector{table});
    return Done;
}

} // namespace epiphase
