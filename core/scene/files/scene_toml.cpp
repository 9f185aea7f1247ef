#include "core/scene/files/scene_toml.h"

#include "core/base/capacity.h"
#include "core/scene/files/data_toml.h"
#include "core/scene/files/sampling_toml.h"
#include "core/scene/files/toml_writer.h"
#include "core/scene/panel_kinds.h"

namespace epiphase {
namespace {

void readAxis(const TomlValue& table, const std::string& key, AxisChoice& axis) {
    axis.name = table[key].textOrEmpty();
    if (const TomlValue scale = table[key + "_scale"])
        axis.scale = scale.choice(scales);
    if (const TomlValue range = table[key + "_range"])
        axis.range = range.range();
    if (const TomlValue label = table[key + "_label"])
        axis.label = label.text();
}

Note::Place readPlace(const TomlValue& entry) {
    const std::vector<TomlValue> items = entry.items();
    if (items.size() != 2)
        entry.refuse(Text::tr("Two numbers are needed."));
    return {items[0].number(), items[1].number()};
}

Note readNote(const TomlValue& table) {
    table.allowOnly({"text", "at", "arrow_to"});
    return {table["text"].textOrEmpty(), readPlace(table["at"]),
            table["arrow_to"] ? std::optional(readPlace(table["arrow_to"])) : std::nullopt};
}

void readAppearance(const TomlValue& table, Panel& panel) {
    panel.width = table["width"] ? panelStretches.clamp(table["width"].number()) : 1;
    panel.height = table["height"] ? panelStretches.clamp(table["height"].number()) : 1;
    if (const TomlValue title = table["title"])
        panel.title = title.text();
    panel.showsSubtitle = !table["remark"] || table["remark"].flag();
    panel.showsGrid = table["grid"].flag();
    for (const TomlValue& note : table["notes"].items())
        panel.notes.push_back(readNote(note));
    for (const TomlValue& box : table["boxes"].entries())
        panel.boxes[box.key()] = readPlace(box);
    if (std::ssize(panel.notes) > capacity::notes)
        table["notes"].refuse(Text::tr("A panel can have at most %1 notes.").arg(capacity::notes));
}

void readPlotOptions(const TomlValue& table, Panel& panel) {
    for (const TomlValue& part : table["hidden"].items())
        panel.hidden.insert(part.choice(plotParts));
    panel.equalScales = table["equal_scales"].flag();
    if (const TomlValue density = table["arrow_density"])
        panel.arrowDensity = arrowDensities.clamp(density.number());
    panel.ownCurves = table["own_curves"].texts();
    if (std::ssize(panel.ownCurves) > capacity::ownCurves)
        table["own_curves"].refuse(
            Text::tr("A panel can have at most %1 curves of your own.").arg(capacity::ownCurves));
    if (const TomlValue step = table["step_size"]; step && !(step.number() > 0))
        step.refuse(Text::tr("The step size must be positive."));
    else if (step)
        panel.stepSize = step.number();
}

void writePlotOptions(const Panel& panel, toml::table& table) {
    std::vector<std::string> hidden;
    for (const PlotPart part : panel.hidden)
        hidden.push_back(plotParts.of(part));
    if (!hidden.empty())
        table.insert("hidden", listOf(hidden));
    if (panel.equalScales)
        table.insert("equal_scales", true);
    if (panel.arrowDensity != 1)
        table.insert("arrow_density", panel.arrowDensity);
    if (!panel.ownCurves.empty())
        table.insert("own_curves", listOf(panel.ownCurves));
    if (panel.stepSize)
        table.insert("step_size", *panel.stepSize);
}

void writeAppearance(const Panel& panel, toml::table& table) {
    if (panel.width != 1)
        table.insert("width", panel.width);
    if (panel.height != 1)
        table.insert("height", panel.height);
    if (panel.title)
        table.insert("title", *panel.title);
    if (!panel.showsSubtitle)
        table.insert("remark", false);
    if (panel.showsGrid)
        table.insert("grid", true);
    toml::array notes;
    for (const Note& note : panel.notes) {
        toml::table entry{{"text", note.text}, {"at", toml::array{note.at[0], note.at[1]}}};
        if (note.tip)
            entry.insert("arrow_to", toml::array{(*note.tip)[0], (*note.tip)[1]});
        notes.push_back(entry);
    }
    if (!notes.empty())
        table.insert("notes", notes);
    toml::table boxes;
    for (const auto& [name, place] : panel.boxes)
        boxes.insert(name, toml::array{place[0], place[1]});
    if (!boxes.empty())
        table.insert("boxes", boxes);
}

Panel readPanel(const TomlValue& table) {
    table.allowOnly({"kind",         "row",           "x",          "x_scale",  "x_range",  "y",
                     "y_scale",      "y_range",       "z",          "curves",   "function", "layers",
                     "turn",         "tilt",          "x_label",    "y_label",  "width",    "height",
                     "title",        "remark",        "grid",       "notes",    "boxes",    "hidden",
                     "equal_scales", "arrow_density", "own_curves", "step_size"});
    Panel panel = defaultPanel(table["kind"].choice(panelIds), table["row"] ? table["row"].integer() : 0);
    readAxis(table, "x", panel.x);
    readAxis(table, "y", panel.y);
    panel.z = table["z"].textOrEmpty();
    panel.curves = table["curves"].texts();
    panel.function = table["function"].textOrEmpty();
    if (table["layers"])
        panel.layers.clear();
    for (const TomlValue& layer : table["layers"].items())
        panel.layers.insert(layer.choice(layers));
    panel.turn = table["turn"] ? table["turn"].number() : panel.turn;
    panel.tilt = table["tilt"] ? table["tilt"].number() : panel.tilt;
    readAppearance(table, panel);
    readPlotOptions(table, panel);
    return panel;
}

SliderChoice readSlider(const TomlValue& entry) {
    if (!entry.isTable())
        return {entry.range()};
    entry.allowOnly({"range", "log"});
    return {entry["range"].range(), entry["log"].flag()};
}

toml::table writeSlider(const SliderChoice& slider) {
    return toml::table{{"range", toml::array{slider.range.low, slider.range.high}},
                       {"log", slider.logarithmic.value_or(false)}};
}

NamedInitialCondition readInitialCondition(const TomlValue& table) {
    table.allowOnly({"start", "time", "backward"});
    return {table["start"].namedValues(),
            table["time"] ? std::optional(table["time"].number()) : std::nullopt, table["backward"].flag()};
}

toml::table tableOf(const NamedValues& values) {
    toml::table table;
    for (const auto& [name, value] : values)
        table.insert(name, value);
    return table;
}

void writeAxis(toml::table& table, const std::string& key, const AxisChoice& axis) {
    if (!axis.name.empty())
        table.insert(key, axis.name);
    if (axis.scale)
        table.insert(key + "_scale", scales.of(*axis.scale));
    if (axis.range)
        table.insert(key + "_range", toml::array{axis.range->low, axis.range->high});
    if (axis.label)
        table.insert(key + "_label", *axis.label);
}

toml::table writePanel(const Panel& panel) {
    const Panel defaults = defaultPanel(panel.kind);
    toml::table table{{"kind", panelIds.of(panel.kind)}, {"row", panel.row}};
    writeAxis(table, "x", panel.x);
    writeAxis(table, "y", panel.y);
    if (!panel.z.empty())
        table.insert("z", panel.z);
    if (!panel.curves.empty())
        table.insert("curves", listOf(panel.curves));
    if (!panel.function.empty())
        table.insert("function", panel.function);
    std::vector<std::string> shown;
    for (const Layer layer : panel.layers)
        shown.push_back(layers.of(layer));
    if (panel.layers != defaults.layers)
        table.insert("layers", listOf(shown));
    if (panel.turn != defaults.turn || panel.tilt != defaults.tilt) {
        table.insert("turn", panel.turn);
        table.insert("tilt", panel.tilt);
    }
    writeAppearance(panel, table);
    writePlotOptions(panel, table);
    return table;
}

toml::table writeInitialCondition(const NamedInitialCondition& initial) {
    toml::table table{{"start", tableOf(initial.values)}};
    if (initial.time)
        table.insert("time", *initial.time);
    if (initial.backward)
        table.insert("backward", true);
    return table;
}

template <typename Item>
std::optional<std::vector<Item>> readList(const TomlValue& list, Item (*read)(const TomlValue&)) {
    if (!list)
        return std::nullopt;
    std::vector<Item> items;
    for (const TomlValue& item : list.items())
        items.push_back(read(item));
    return items;
}

template <typename Item>
toml::array writeList(const std::vector<Item>& items, toml::table (*write)(const Item&)) {
    toml::array list;
    for (const Item& item : items)
        list.push_back(write(item));
    return list;
}

} // namespace

SceneChange readSceneChange(const TomlValue& table, std::vector<std::string> otherKeys) {
    otherKeys.insert(otherKeys.end(),
                     {"values", "sliders", "orbits", "selected_orbit", "selected_equilibrium", "end_time",
                      "parameter", "panels", "presented", "letters", "data", "free", "likelihood",
                      "fit_until", "chance", "sensitivity", "hide_answers"});
    table.allowOnly(otherKeys);
    SceneChange change{.values = table["values"].namedValues(),
                       .orbits = readList(table["orbits"], readInitialCondition),
                       .panels = readList(table["panels"], readPanel)};
    if (change.panels && std::ssize(*change.panels) > capacity::panels)
        table["panels"].refuse(Text::tr("There can be at most %1 panels.").arg(capacity::panels));
    for (const TomlValue& slider : table["sliders"].entries())
        change.sliders[slider.key()] = readSlider(slider);
    if (const TomlValue entry = table["selected_orbit"])
        change.selectedOrbit = entry.integer();
    if (const TomlValue entry = table["selected_equilibrium"])
        change.selectedEquilibrium = entry.integer();
    if (const TomlValue entry = table["end_time"])
        change.endTime = entry.number();
    if (const TomlValue entry = table["parameter"])
        change.activeParameter = entry.text();
    if (const TomlValue entry = table["presented"])
        change.presented = entry.texts();
    if (const TomlValue entry = table["letters"])
        change.lettered = entry.flag();
    if (const TomlValue entry = table["hide_answers"])
        change.hidesAnswers = entry.flag();
    if (const TomlValue entry = table["data"])
        change.data = std::make_shared<const CaseData>(readData(entry));
    if (const TomlValue entry = table["free"])
        change.free = entry.texts();
    if (const TomlValue entry = table["likelihood"])
        change.likelihood = entry.choice(likelihoods);
    if (const TomlValue entry = table["fit_until"])
        change.fitUntil = entry.number();
    if (const TomlValue entry = table["chance"])
        change.stochastic = readStochastic(entry);
    if (const TomlValue entry = table["sensitivity"])
        change.sensitivity = readSensitivity(entry);
    return change;
}

toml::table writeSceneChange(const SceneChange& change) {
    toml::table table;
    if (!change.values.empty())
        table.insert("values", tableOf(change.values));
    toml::table sliders;
    for (const auto& [name, slider] : change.sliders) {
        if (slider.logarithmic)
            sliders.insert(name, writeSlider(slider));
        else
            sliders.insert(name, toml::array{slider.range.low, slider.range.high});
    }
    if (!sliders.empty())
        table.insert("sliders", sliders);
    if (change.orbits)
        table.insert("orbits", writeList(*change.orbits, writeInitialCondition));
    if (change.panels)
        table.insert("panels", writeList(*change.panels, writePanel));
    if (change.selectedOrbit)
        table.insert("selected_orbit", *change.selectedOrbit);
    if (change.selectedEquilibrium)
        table.insert("selected_equilibrium", *change.selectedEquilibrium);
    if (change.endTime)
        table.insert("end_time", *change.endTime);
    if (change.activeParameter)
        table.insert("parameter", *change.activeParameter);
    if (change.presented)
        table.insert("presented", listOf(*change.presented));
    if (change.lettered)
        table.insert("letters", *change.lettered);
    if (change.hidesAnswers)
        table.insert("hide_answers", *change.hidesAnswers);
    if (change.data)
        table.insert("data", writeData(*change.data));
    if (change.free)
        table.insert("free", listOf(*change.free));
    if (change.likelihood)
        table.insert("likelihood", likelihoods.of(*change.likelihood));
    if (change.fitUntil)
        table.insert("fit_until", *change.fitUntil);
    if (change.stochastic)
        table.insert("chance", writeStochastic(*change.stochastic));
    if (change.sensitivity)
        table.insert("sensitivity", writeSensitivity(*change.sensitivity));
    return table;
}

void readPins(const std::vector<TomlValue>& pins, Scene& scene, UnknownNames unknown) {
    if (std::ssize(pins) > capacity::pins)
        pins.back().refuse(Text::tr("At most %1 runs can be compared.").arg(capacity::pins));
    for (const TomlValue& pin : pins) {
        Scene pinned = scene;
        apply(readSceneChange(pin, {"name", "changes"}), pinned, unknown);
        scene.addPin({pin["changes"] ? std::nullopt : std::optional(pinned.runSettings),
                      pin["name"].textOrEmpty(), pin["changes"].namedValues()});
    }
}

void writePins(const Scene& scene, toml::table& table) {
    toml::array pins;
    for (int k = 0; k < std::ssize(scene.pins); ++k) {
        const Pin& pin = scene.pins[k];
        const SceneChange run = describe(scene.pinned(k));
        toml::table entry =
            pin.frozen ? writeSceneChange(
                             {.values = run.values, .orbits = run.orbits, .selectedOrbit = run.selectedOrbit})
                       : toml::table{{"changes", tableOf(pin.changes)}};
        put(entry, "name", pin.name);
        pins.push_back(entry);
    }
    putIfAny(table, "pins", pins);
}

} // namespace epiphase
