#include "core/scene/default_view/preset_change.h"

#include "core/scene/data_setup.h"
#include "core/scene/default_view/default_view.h"

namespace epiphase {

namespace {

bool areAnnotatedAlike(const Panel& a, const Panel& b) {
    return a.kind == b.kind && a.row == b.row && a.title == b.title && a.notes == b.notes &&
           a.boxes == b.boxes && a.ownCurves == b.ownCurves && a.x.label == b.x.label &&
           a.y.label == b.y.label;
}

bool areAnnotatedAlike(const std::vector<Panel>& a, const std::vector<Panel>& b) {
    return std::ranges::equal(
        a, b, [](const Panel& first, const Panel& second) { return areAnnotatedAlike(first, second); });
}

/// A three-way merge of the user's panels with the new preset's, where `base` is what the user began from.
std::vector<Panel> mergedPanels(std::vector<Panel> own, const std::vector<Panel>& base,
                                const std::vector<Panel>& preset) {
    if (areAnnotatedAlike(own, base))
        return preset;
    for (std::size_t k = 0; k < std::min({own.size(), base.size(), preset.size()}); ++k)
        if (own[k] == base[k] && preset[k].kind == base[k].kind && preset[k].row == base[k].row)
            own[k] = preset[k];
    return own;
}

} // namespace

Scene withPreset(const Scene& scene, std::string_view preset) {
    const Scene base = withDefaultView(presetScene(scene.model, scene.preset));
    Scene result = withDefaultView(presetScene(scene.model, preset));
    result.panels = mergedPanels(scene.panels, base.panels, result.panels);
    result.pins = scene.pins;
    result.sensitivity = scene.sensitivity;
    result.draft = scene.draft;
    result.presented = scene.presented;
    result.figure = scene.figure;
    result.hidesAnswers = scene.hidesAnswers;
    if (scene.lettered != base.lettered)
        result.lettered = scene.lettered;
    copyDataTo(scene, result);
    return result;
}

bool differInAnnotations(const Scene& a, const Scene& b) {
    return a.pins != b.pins || !areAnnotatedAlike(a.panels, b.panels);
}

} // namespace epiphase
