#include "core/scene/files/model_toml.h"

#include "core/scene/files/scene_toml.h"
#include "core/scene/files/toml_writer.h"

namespace epiphase {
namespace {

void writeAbout(const About& about, toml::table& file) {
    toml::table table;
    put(table, "id", about.id);
    put(table, "title", about.title);
    put(table, "description", about.description);
    put(table, "source", about.source);
    put(table, "time_unit", about.timeUnit);
    put(table, "amount", about.amount);
    put(table, "population", about.population);
    put(table, "vectors_per_host", about.vectorsPerHost);
    if (about.group)
        table.insert("group", modelGroups.of(*about.group));
    if (about.group || about.order != 0)
        table.insert("order", about.order);
    toml::table names;
    for (const auto& [name, meaning] : about.meanings) {
        toml::table entry;
        put(entry, "meaning", meaning.words);
        put(entry, "unit", meaning.unit);
        names.insert(name, entry);
    }
    toml::array presets;
    for (const Preset& preset : presetsOf(about)) {
        toml::table entry = writeSceneChange(preset.change);
        entry.insert("id", preset.id);
        put(entry, "title", preset.title);
        put(entry, "note", preset.note);
        presets.push_back(entry);
    }
    toml::array landmarks;
    for (const Landmark& mark : about.landmarks) {
        toml::table entry{{"kind", landmarkKinds.of(mark.kind)}, {"of", mark.quantity}};
        put(entry, "at", mark.at);
        put(entry, "label", mark.label);
        landmarks.push_back(entry);
    }
    putIfAny(file, "about", table);
    putIfAny(file, "names", names);
    putIfAny(file, "presets", presets);
    putIfAny(file, "landmarks", landmarks);
}

} // namespace

std::vector<std::string> modelKeysAnd(std::vector<std::string> others) {
    others.insert(others.end(), {"equations", "dialect", "about", "names", "presets", "landmarks"});
    return others;
}

About aboutIn(const TomlValue& file) {
    const TomlValue table = file["about"];
    table.allowOnly({"id", "title", "description", "source", "group", "order", "time_unit", "amount",
                     "population", "vectors_per_host"});
    About about{table["id"].textOrEmpty(), table["title"].localised(), table["description"].localised(),
                table["source"].localised()};
    if (const TomlValue group = table["group"])
        about.group = group.choice(modelGroups);
    about.order = table["order"] ? table["order"].integer() : 0;
    about.timeUnit = table["time_unit"].localised();
    about.amount = table["amount"].localised();
    about.population = table["population"].textOrEmpty();
    about.vectorsPerHost = table["vectors_per_host"].textOrEmpty();
    for (const TomlValue& name : file["names"].entries()) {
        name.allowOnly({"meaning", "unit"});
        about.meanings[canonicalName(name.key())] = {name["meaning"].localised(), name["unit"].localised()};
    }
    std::vector<Preset> presets;
    for (const TomlValue& preset : file["presets"].items())
        presets.push_back({preset["id"].text(), preset["title"].localised(), preset["note"].localised(),
                           readSceneChange(preset, {"id", "title", "note"})});
    about.presets = std::make_shared<const std::vector<Preset>>(std::move(presets));
    for (const TomlValue& mark : file["landmarks"].items()) {
        mark.allowOnly({"kind", "of", "at", "label"});
        about.landmarks.push_back({mark["kind"].choice(landmarkKinds), mark["of"].text(),
                                   mark["at"].textOrEmpty(), mark["label"].localised()});
    }
    return about;
}

ModelPointer modelIn(const TomlValue& file, std::string_view text) {
    const TomlValue equations = file["equations"];
    const std::string source = equations.text();
    const Dialect dialect = file["dialect"] ? file["dialect"].choice(dialects) : Dialect::Epiphase;
    About about = aboutIn(file);
    try {
        return buildModel(source, dialect, std::move(about), Strictness::Lenient);
    } catch (const InputError& error) {
        // If the equations appear verbatim in the file, count lines from the top of the file.
        Position at = error.diagnostic().at;
        const auto offset = text.find(source);
        if (at.line == 0 || offset == std::string_view::npos)
            equations.refuse(error.diagnostic().located());
        at.line += static_cast<int>(std::ranges::count(text.substr(0, offset), '\n'));
        throw InputError(error.diagnostic().message, at);
    }
}

void writeModel(const Model& model, toml::table& file) {
    file.insert("equations", model.source.text);
    if (model.source.dialect != Dialect::Epiphase)
        file.insert("dialect", dialects.of(model.source.dialect));
    writeAbout(model.source.about, file);
}

} // namespace epiphase
