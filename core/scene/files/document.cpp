#include "core/scene/files/document.h"

#include "core/base/capacity.h"
#include "core/scene/files/data_toml.h"
#include "core/scene/files/scene_toml.h"
#include "core/scene/files/toml_writer.h"

namespace epiphase {
namespace {

About aboutIn(const TomlValue& file) {
    file.allowOnly({"format", "equations", "draft", "dialect", "about", "names", "presets", "landmarks",
                    "view", "pin", "pins", "figure", "fit"});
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
        return buildModel(source, dialect, std::move(about));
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

void put(toml::table& table, const char* key, const std::string& words) {
    if (!words.empty())
        table.insert(key, words);
}

void put(toml::table& table, const char* key, const Localised& words) {
    toml::table languages;
    for (const auto& [language, text] : words.byLanguage)
        languages.insert(language, text);
    if (!words.empty())
        table.insert(key, languages);
}

template <typename Container>
void putIfAny(toml::table& table, const char* key, Container container) {
    if (!container.empty())
        table.insert(key, std::move(container));
}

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

About readAbout(std::string_view text) {
    const toml::table document = parseDocument(text, documentFormat);
    return aboutIn(TomlValue(&document));
}

Scene readDocument(std::string_view text) {
    const toml::table document = parseDocument(text, documentFormat);
    const TomlValue file(&document);
    const ModelPointer model = modelIn(file, text);
    const TomlValue view = file["view"];
    // A view with values is a complete saved scene, so no preset is applied.
    Scene scene = view["values"] ? Scene(model) : presetScene(model);
    // Format 1 read some pasted notation as names, such as a product in italics. Those names no longer exist.
    const UnknownNames unknown = model->source.pasted ? UnknownNames::Skip : UnknownNames::Refuse;
    apply(readSceneChange(view, {"preset"}), scene, unknown);
    scene.preset = view["preset"] ? view["preset"].text() : scene.preset;
    if (const TomlValue draft = file["draft"])
        scene.draft = draft.text();
    if (const TomlValue figure = file["figure"]) {
        figure.allowOnly({"width", "height", "dpi", "caption", "style"});
        scene.figure = {figure["width"].integer(), figure["height"].integer(), figure["dpi"].integer(),
                        figure["caption"].flag(),
                        figure["style"] ? figure["style"].choice(looks) : Look::Light};
    }
    if (const TomlValue fit = file["fit"]; fit && scene.data)
        scene.keepFit(readFit(fit));
    std::vector<TomlValue> pins = file["pins"].items();
    if (const TomlValue onlyPinOfFormatOne = file["pin"])
        pins.push_back(onlyPinOfFormatOne);
    if (std::ssize(pins) > capacity::pins)
        file["pins"].refuse(Text::tr("At most %1 runs can be compared.").arg(capacity::pins));
    for (const TomlValue& pin : pins) {
        Scene pinned = scene;
        apply(readSceneChange(pin, {}), pinned, unknown);
        scene.pins.push_back(pinned.runSettings);
    }
    return scene;
}

std::string writeDocument(const Scene& scene) {
    const Model& model = *scene.model;
    toml::table file{{"equations", model.source.text}};
    if (scene.draft)
        file.insert("draft", *scene.draft);
    if (model.source.dialect != Dialect::Epiphase)
        file.insert("dialect", dialects.of(model.source.dialect));
    writeAbout(model.source.about, file);
    toml::table view = writeSceneChange(describe(scene));
    // Even without parameters, this key marks the view as a whole scene.
    view.insert("values", toml::table{});
    put(view, "preset", scene.preset);
    file.insert("view", view);
    if (const auto& figure = scene.figure)
        file.insert("figure", toml::table{{"width", figure->width},
                                          {"height", figure->height},
                                          {"dpi", figure->dpi},
                                          {"caption", figure->caption},
                                          {"style", looks.of(figure->look)}});
    if (const Fit* fit = scene.fit())
        file.insert("fit", writeFit(*fit));
    toml::array pins;
    for (int pin = 0; pin < std::ssize(scene.pins); ++pin) {
        const SceneChange pinned = describe(scene.pinned(pin));
        pins.push_back(writeSceneChange(
            {.values = pinned.values, .orbits = pinned.orbits, .selectedOrbit = pinned.selectedOrbit}));
    }
    putIfAny(file, "pins", pins);
    std::string text = "format = " + std::to_string(documentFormat) + "\n" + formatToml(file);
    if (text.size() > capacity::documentBytes)
        throw InputError(Text::tr("The file is larger than the limit of %1 MiB.")
                             .arg(static_cast<int>(capacity::documentBytes >> 20)));
    return text;
}

} // namespace epiphase
