#include "ui/panels/panel_edits.h"

#include "core/base/capacity.h"
#include "core/scene/default_view/default_view.h"
#include "core/scene/panel_kinds.h"
#include "ui/support/language.h"

namespace epiphase {

void editPanel(Session& session, int index, const QString& name, const std::function<void(Panel&)>& edit,
               Session::Step step) {
    if (index < std::ssize(session.scene().panels))
        session.change(
            name, [&](Scene& scene) { edit(scene.panels[index]); }, step);
}

void fitPanel(Session& session, int index) {
    editPanel(session, index, Tr::tr("show all"),
              [](Panel& panel) { panel.x.range = panel.y.range = std::nullopt; });
}

void rotatePanel(Session& session, int index, Point angles) {
    editPanel(
        session, index, Tr::tr("rotate"),
        [&](Panel& panel) {
            panel.turn = std::remainder(angles.x, 360.0);
            panel.tilt = std::clamp(angles.y, -90.0, 90.0);
        },
        Session::Step::Merged);
}

void moveBox(Session& session, int index, const std::string& name, Point place) {
    editPanel(session, index, Tr::tr("move a box"), [&](Panel& panel) {
        panel.boxes[name] = {std::round(10 * place.x) / 10, std::round(10 * place.y) / 10};
    });
}

void toggleLogAxis(Session& session, int index, const Plot& plot, bool horizontal) {
    editPanel(session, index, Tr::tr("change an axis"), [&](Panel& panel) {
        const bool signedValues =
            horizontal ? traitsOf(panel.kind).choices.signedX : traitsOf(panel.kind).choices.signedY;
        const Scale logarithmic = signedValues ? Scale::SymmetricLog : Scale::Log;
        const Axis& drawn = horizontal ? plot.x : plot.y;
        AxisChoice& axis = horizontal ? panel.x : panel.y;
        axis.scale = drawn.scale == Scale::Linear ? logarithmic : Scale::Linear;
        axis.range.reset();
    });
}

void addPanel(Session& session, PanelKind kind) {
    session.change(Tr::tr("add a panel"),
                   [&](Scene& scene) { addPanelTo(scene.panels, kind, *scene.model); });
}

void removePanel(Session& session, int index) {
    session.change(Tr::tr("remove a panel"), [&](Scene& scene) {
        if (scene.panels.size() > 1 && index < std::ssize(scene.panels))
            scene.panels.erase(scene.panels.begin() + index);
    });
}

void addOrbit(Session& session, const InitialCondition& initialCondition) {
    session.change(Tr::tr("add an orbit"), [&](Scene& scene) {
        if (std::ssize(scene.runSettings.orbits) >= capacity::orbits)
            throw InputError(Text::tr("There can be at most %1 orbits.").arg(capacity::orbits));
        scene.runSettings.selectedOrbit = static_cast<int>(scene.runSettings.orbits.size());
        scene.runSettings.orbits.push_back(initialCondition);
    });
}

void removeOrbit(Session& session, int orbit) {
    if (orbit < std::ssize(session.scene().runSettings.orbits))
        session.change(Tr::tr("remove an orbit"), [&](Scene& scene) { scene.removeOrbit(orbit); });
}

} // namespace epiphase
