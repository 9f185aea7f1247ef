#include "ui/window/presenter_tools.h"

#include "core/scene/files/catalogue.h"
#include "ui/window/main_window.h"
#include <QMenu>
#include <QMenuBar>
#include <QToolButton>

namespace epiphase {
namespace {

void addPickers(MainWindow& window, QMenu& menu) {
    QMenu* models = menu.addMenu(Tr::tr("Model"));
    for (const About& about : catalogue())
        models->addAction(menuText(Text::localised(about.title)), &window,
                          [&window, id = about.id] { window.documents().openBuiltIn(id); });
    QMenu* presets = menu.addMenu(Tr::tr("Preset"));
    QObject::connect(&menu, &QMenu::aboutToShow, presets, [&session = window.session(), presets] {
        presets->clear();
        for (const Preset& preset : presetsOf(session.scene().model->source.about))
            presets->addAction(
                menuText(preset.title.empty() ? Text::literal(preset.id) : Text::localised(preset.title)),
                &session, [&session, id = preset.id] { session.choosePreset(id); });
        presets->setEnabled(!presets->isEmpty());
    });
}

} // namespace

void addPresenterTools(MainWindow& window, const QMenuBar& menus, const PresenterActions& actions) {
    PresenterStrip& strip = *window.workspace().strip;
    PanelGrid* grid = window.workspace().grid;
    actions.play->setIconText(Tr::tr("Play"));
    actions.pin->setIconText(Tr::tr("Pin"));
    actions.leave->setIconText(Tr::tr("Leave"));
    actions.leave->setToolTip(Tr::tr("Leave"));

    auto* page = new QAction(&strip);
    page->setObjectName("page");
    page->setToolTip(Tr::tr("Show the panels that do not fit"));
    const auto showPage = [page, grid] {
        page->setText(plain(Text::tr("Panels %1/%2").arg(grid->pageNumber() + 1).arg(grid->pageCount())));
        page->setEnabled(grid->pageCount() > 1);
    };
    QObject::connect(page, &QAction::triggered, grid, &PanelGrid::turnPage);
    QObject::connect(grid, &PanelGrid::pagesChanged, page, showPage);
    showPage();

    auto* all = new QMenu(&strip);
    addPickers(window, *all);
    all->addSeparator();
    all->addActions(menus.actions());
    auto* more = new QAction(Tr::tr("Menu"), &strip);
    for (QAction* action : {actions.sweep, actions.play, actions.pin, page})
        strip.addTool(action);
    QToolButton* button = strip.addTool(more);
    QObject::connect(more, &QAction::triggered, all,
                     [all, button] { all->popup(button->mapToGlobal(QPoint())); });
    strip.addTool(actions.leave);
}

} // namespace epiphase
