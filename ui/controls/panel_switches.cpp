#include "ui/controls/panel_switches.h"

#include "core/scene/panel_kinds.h"
#include "ui/panels/panel_edits.h"
#include "ui/support/language.h"
#include <QBoxLayout>
#include <QToolButton>

namespace epiphase {

PanelSwitches::PanelSwitches(Session& session, const Theme& theme) : session_(session) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(theme.px(4));
    for (PanelKind kind : {PanelKind::Compartments, PanelKind::Formulas}) {
        auto* button = new QToolButton;
        button->setObjectName("show " + QString::fromStdString(panelIds.of(kind)));
        button->setText(plain(traitsOf(kind).title));
        button->setToolTip(tooltip(plain(traitsOf(kind).summary)));
        button->setCheckable(true);
        button->setFont(theme.font(0.86));
        button->setFixedHeight(theme.px(20));
        row->addWidget(button);
        connect(button, &QToolButton::clicked, this, [this, kind] { toggle(kind); });
        switches_.emplace_back(kind, button);
    }
    row->addStretch();
    connect(&session, &Session::sceneChanged, this, &PanelSwitches::showScene);
    showScene();
}

void PanelSwitches::toggle(PanelKind kind) {
    const std::vector<Panel>& panels = session_.scene().panels;
    if (const auto shown = std::ranges::find(panels, kind, &Panel::kind); shown != panels.end())
        removePanel(session_, static_cast<int>(shown - panels.begin()));
    else
        addPanel(session_, kind);
    // The change may have been refused.
    showScene();
}

void PanelSwitches::showScene() {
    const Scene& scene = session_.scene();
    for (const auto& [kind, button] : switches_) {
        button->setVisible(whyUnavailable(kind, *scene.model).empty());
        button->setChecked(std::ranges::count(scene.panels, kind, &Panel::kind) > 0);
    }
}

} // namespace epiphase
