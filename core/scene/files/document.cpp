#include "core/scene/files/document.h"

#include "core/scene/files/data_toml.h"
#include "core/scene/files/model_toml.h"
#include "core/scene/files/scene_toml.h"
#include "core/scene/files/toml_writer.h"

namespace epiphase {
About readAbout(std::string_view text) {
    const toml::table document = parseDocument(text);
    return aboutIn(TomlValue(&document));
}

Scene readDocument(std::string_view text) {
    const toml::table document = parseDocument(text);
    const TomlValue file(&document);
    file.allowOnly(modelKeysAnd({"format", "draft", "view", "pin", "pins", "figure", "fit"}));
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
    readPins(pins, scene, unknown);
    return scene;
}

std::string writeDocument(const Scene& scene) {
    toml::table file;
    writeModel(*scene.model, file);
    if (scene.draft)
        file.insert("draft", *scene.draft);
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
    writePins(scene, file);
    return formatDocument(file);
}

} // namespace epiphase
