#include "ui/panels/panel_menu.h"

#include "core/scene/default_view/default_view.h"
#include "core/scene/panel_kinds.h"
#include "core/view/report/labels.h"
#include "core/view/report/latex_blocks.h"
#include "ui/panels/note_edits.h"
#include "ui/panels/panel_dialog.h"
#include "ui/panels/panel_edits.h"
#include "ui/panels/panel_gallery.h"
#include "ui/support/language.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>

namespace epiphase {
namespace {

QString nameOf(Layer layer) {
    switch (layer) {
    case Layer::DirectionField: return Tr::tr("Direction field");
    case Layer::Nullclines: return Tr::tr("Nullclines");
    case Layer::Separatrices: return Tr::tr("Eigenvectors and separatrices");
    case Layer::Cycles: return Tr::tr("Search for cycles");
    case Layer::Cloud: return Tr::tr("Ensemble of 1000 initial conditions");
    case Layer::Basins: return Tr::tr("Basins of attraction");
    case Layer::PairSums: return Tr::tr("Eigenvalues of the second compound matrix");
    case Layer::OutbreakMeasures: return Tr::tr("Peak, final size, doubling time and herd immunity");
    case Layer::SecondScale: return Tr::tr("Secondary axis for small curves");
    case Layer::Matrices: return Tr::tr("F, V and the Jacobian");
    case Layer::StochasticRuns: return Tr::tr("Stochastic runs");
    case Layer::OutbreakProbability: return Tr::tr("Probability of a major outbreak from one case");
    case Layer::Spread: return Tr::tr("Median and 90 % band");
    case Layer::FinalSizes: return Tr::tr("Final sizes");
    case Layer::StroboscopicPoints: return Tr::tr("Stroboscopic map (once per period)");
    case Layer::Curves: return Tr::tr("Bifurcation curves and regions");
    case Layer::LogStrip: return Tr::tr("The infected on a log strip");
    case Layer::EulerSteps: return Tr::tr("Steps of Euler's method");
    case Layer::RungeKuttaSteps: return Tr::tr("Steps of the Runge–Kutta method (RK4)");
    case Layer::UncertaintyBand: return Tr::tr("Band over the varied parameters");
    case Layer::R0Axis: return Tr::tr("R₀ on the horizontal axis");
    case Layer::CentreManifold: return Tr::tr("Castillo-Chavez and Song's a and b");
    case Layer::EndemicLevel: break;
    }
    return Tr::tr("Colour by endemic level");
}

std::vector<std::string> namesOf(const Model& model, PanelChoices::Names names) {
    switch (names) {
    case PanelChoices::Names::Parameters: return model.parameterNames();
    case PanelChoices::Names::Quantities: return model.symbols.quantities;
    case PanelChoices::Names::Variables: return model.variables();
    case PanelChoices::Names::IndexedQuantities: break;
    }
    std::vector<std::string> stems;
    for (const IndexedQuantity& indexed : model.symbols.indexedQuantities)
        stems.push_back(indexed.name);
    return stems;
}

/// A kind that does not apply to the model is disabled, with the reason as its tooltip.
void addPanelKinds(QMenu& menu, const Model& model, const std::function<void(PanelKind)>& chosen) {
    menu.setToolTipsVisible(true);
    PanelTraits::Group group = panelKinds().front().group;
    for (const PanelTraits& traits : panelKinds()) {
        const PanelKind kind = traits.kind;
        if (std::exchange(group, traits.group) != traits.group)
            menu.addSeparator();
        QAction* action = menu.addAction(menuText(traits.title), [chosen, kind] { chosen(kind); });
        action->setToolTip(tooltip(plain(traits.summary)));
        if (const Text reason = whyUnavailable(kind, model); !reason.empty()) {
            action->setEnabled(false);
            action->setToolTip(tooltip(plain(reason)));
        }
    }
}

class MenuBuilder {
public:
    MenuBuilder(Session& session, PanelView& view, QMenu& menu)
        : session_(session), view_(view), menu_(menu), model_(*session.scene().model),
          panel_(session.scene().panels[view.index()]) {}

    void addOrbitEntries(std::optional<int> clicked) {
        const Scene& scene = session_.scene();
        const int orbit = clicked.value_or(scene.runSettings.selectedOrbit);
        if (!view_.plot() || view_.plot()->gesture != Plot::Gesture::StartsOrbits ||
            orbit >= std::ssize(scene.runSettings.orbits))
            return;
        menu_.addAction(Tr::tr("Remove orbit %1").arg(orbit + 1),
                        [&session = session_, orbit] { removeOrbit(session, orbit); });
        addCheck(menu_, Tr::tr("Extend orbit %1 backward in time").arg(orbit + 1),
                 scene.runSettings.orbits[orbit].backward, [&session = session_, orbit] {
                     session.change(Tr::tr("change an orbit"), [&](Scene& edited) {
                         if (orbit < std::ssize(edited.runSettings.orbits))
                             edited.runSettings.orbits[orbit].backward =
                                 !edited.runSettings.orbits[orbit].backward;
                     });
                 });
        menu_.addSeparator();
    }

    void addAxisMenus() {
        using Axes = PanelChoices::Axes;
        const Plot* plot = view_.plot();
        if (!plot)
            return;
        const PanelChoices& choices = traitsOf(panel_.kind).choices;
        const std::vector<std::string> names = namesOf(model_, choices.names);
        const bool both = choices.axes == Axes::XY || choices.axes == Axes::XYZ;
        if (both || choices.axes == Axes::X)
            addAxisMenu(Tr::tr("Horizontal axis"), names, plot->subjects, 0);
        if (choices.axes == Axes::Y)
            addAxisMenu(choices.names == PanelChoices::Names::IndexedQuantities ? Tr::tr("Colour by")
                                                                                : Tr::tr("Vertical axis"),
                        names, {-1, plot->subjects[1], -1}, 1);
        if (choices.axes == Axes::XYZ)
            addAxisMenu(Tr::tr("Depth axis"), names, plot->subjects, 1);
        if (both)
            addAxisMenu(Tr::tr("Vertical axis"), names, plot->subjects, choices.axes == Axes::XYZ ? 2 : 1);
        if (!plot->series.empty())
            addCurves(plot->series);
        if (!choices.lyapunovFunction)
            return;
        const std::string& chosen =
            panel_.function.empty() ? model_.certificates.lyapunov[0].name : panel_.function;
        for (const LyapunovFunction& function : model_.certificates.lyapunov)
            addEdit(menu_, menuText(Text::tr("Function %1").arg(function.name)), function.name == chosen,
                    [name = function.name](Panel& panel) { panel.function = name; });
    }

    void addLayers() {
        for (const Layer layer : layersOf(panel_.kind, model_)) {
            QAction* action = addEdit(menu_, nameOf(layer), panel_.shows(layer), [layer](Panel& panel) {
                if (panel.layers.erase(layer) == 0)
                    panel.layers.insert(layer);
            });
            if (layer == Layer::Cloud && !panel_.shows(layer))
                QObject::connect(action, &QAction::triggered, &view_, &PanelView::cloudShown);
        }
        menu_.addSeparator();
    }

    void addAppearanceEntries() {
        const Plot* plot = view_.plot();
        if (!plot)
            return;
        QMenu& shown = *menu_.addMenu(Tr::tr("Show"));
        const auto addPart = [&](const QString& name, PlotPart part) {
            addEdit(shown, name, panel_.shows(part), [part](Panel& panel) {
                if (panel.hidden.erase(part) == 0)
                    panel.hidden.insert(part);
            });
        };
        if (plot->showsStates || panel_.kind == PanelKind::TimeSeries)
            addPart(Tr::tr("Orbits"), PlotPart::Orbits);
        addPart(Tr::tr("Legend"), PlotPart::Legend);
        if (plot->gesture == Plot::Gesture::MovesParameter)
            addPart(Tr::tr("Line at the parameter's value"), PlotPart::Cursor);
        if (plot->arrows.empty())
            return;
        QMenu& arrows = *menu_.addMenu(Tr::tr("Density of arrows"));
        for (const auto& [name, density] : {std::pair(Tr::tr("Low"), 0.6), std::pair(Tr::tr("Medium"), 1.0),
                                            std::pair(Tr::tr("High"), 1.5)})
            addEdit(arrows, name, panel_.arrowDensity == density,
                    [chosen = density](Panel& panel) { panel.arrowDensity = chosen; });
    }

    void addCopyEntries() {
        constexpr int widestEntry = 420;
        const std::vector<LatexFormula> formulas = latexFormulas(view_.picture().blocks, markupWording());
        if (formulas.empty())
            return;
        QMenu& choices = *menu_.addMenu(Tr::tr("Copy as LaTeX"));
        const auto addCopy = [&](const QString& name, const std::string& latex) {
            choices.addAction(name,
                              [latex] { QApplication::clipboard()->setText(QString::fromStdString(latex)); });
        };
        std::string all;
        for (const LatexFormula& formula : formulas) {
            addCopy(choices.fontMetrics().elidedText(menuText(formula.name), Qt::ElideRight, widestEntry),
                    formula.latex);
            all += "\\[\n" + formula.latex + "\n\\]\n";
        }
        choices.addSeparator();
        addCopy(Tr::tr("All of them"), all);
    }

    void addViewEntries() {
        if (const Plot* plot = view_.plot()) {
            menu_.addAction(Tr::tr("Show all") + "\tF",
                            [&session = session_, index = view_.index()] { fitPanel(session, index); });
            for (const bool horizontal : plot->bare ? std::vector<bool>{} : std::vector{true, false})
                addCheck(menu_,
                         horizontal ? Tr::tr("Logarithmic horizontal axis") + "\tX"
                                    : Tr::tr("Logarithmic vertical axis") + "\tY",
                         (horizontal ? plot->x : plot->y).scale != Scale::Linear,
                         [&session = session_, index = view_.index(), axes = Plot{plot->x, plot->y},
                          horizontal] { toggleLogAxis(session, index, axes, horizontal); });
            if (!plot->bare && plot->gesture != Plot::Gesture::ReadsTime && plot->x.scale == plot->y.scale &&
                plot->gesture != Plot::Gesture::MovesParameter)
                addEdit(menu_, Tr::tr("Equal scales"), panel_.equalScales,
                        [](Panel& panel) { panel.equalScales = !panel.equalScales; });
            if (plot->otherSpan)
                menu_.addAction(menuText(plot->otherSpan->name), &view_, &PanelView::takeOtherSpan);
            if (!panel_.boxes.empty())
                menu_.addAction(Tr::tr("Reset the layout"), [&session = session_, index = view_.index()] {
                    editPanel(session, index, Tr::tr("move a box"),
                              [](Panel& panel) { panel.boxes.clear(); });
                });
            if (const auto angles = plot->orderView)
                menu_.addAction(Tr::tr("Along the order cone"),
                                [&session = session_, index = view_.index(), angles] {
                                    rotatePanel(session, index, *angles);
                                });
        }
        if (view_.picture().stale)
            menu_.addAction(Tr::tr("Cancel or resume the background analyses"), &view_,
                            &PanelView::toggleBackgroundAnalyses);
        menu_.addAction(Tr::tr("Enlarge or restore") + "\tEnter", &view_, &PanelView::enlargeRequested);
        menu_.addAction(Tr::tr("Export this panel…"), &view_, &PanelView::exportRequested);
        menu_.addSeparator();
    }

    void addLayoutEntries() {
        addPanelKinds(*menu_.addMenu(Tr::tr("Replace with")), model_,
                      [&session = session_, index = view_.index()](PanelKind kind) {
                          editPanel(session, index, Tr::tr("change a panel"), [&](Panel& panel) {
                              Panel other = suitablePanel(kind, *session.scene().model, panel.row);
                              other.width = panel.width;
                              other.height = panel.height;
                              panel = panel.kind == kind ? panel : other;
                          });
                      });
        menu_.addAction(Tr::tr("Add panel…"), &view_, [&session = session_, &view = view_] {
            (new PanelGallery(session, view.theme(), view.window()))->open();
        });
        menu_
            .addAction(Tr::tr("Remove panel"),
                       [&session = session_, index = view_.index()] { removePanel(session, index); })
            ->setEnabled(session_.scene().panels.size() > 1);
    }

private:
    static QAction* addCheck(QMenu& menu, const QString& text, bool checked,
                             std::function<void()> onTriggered) {
        QAction* action = menu.addAction(text, std::move(onTriggered));
        action->setCheckable(true);
        action->setChecked(checked);
        return action;
    }

    QAction* addEdit(QMenu& menu, const QString& text, bool checked,
                     const std::function<void(Panel&)>& edit) {
        return addCheck(menu, text, checked, [&session = session_, index = view_.index(), edit] {
            editPanel(session, index, Tr::tr("change a panel"), edit);
        });
    }

    /// Adds the submenu that chooses an axis's quantity. Choosing one that another axis shows swaps the two.
    void addAxisMenu(const QString& title, const std::vector<std::string>& names, std::array<int, 3> subjects,
                     int axis) {
        QMenu& choices = *menu_.addMenu(title);
        for (int k = 0; k < std::ssize(names); ++k) {
            std::array<int, 3> chosen = subjects;
            std::ranges::replace(chosen, k, subjects[axis]);
            chosen[axis] = k;
            addEdit(choices, menuText(axisLabel(model_, names[k])), subjects[axis] == k,
                    [names, subjects, chosen](Panel& panel) {
                        for (const auto& [choice, slot] : {std::pair(&panel.x, 0), std::pair(&panel.y, 1)})
                            if (chosen[slot] >= 0)
                                *choice = {names[chosen[slot]], choice->scale,
                                           chosen[slot] == subjects[slot] ? choice->range : std::nullopt,
                                           chosen[slot] == subjects[slot] ? choice->label : std::nullopt};
                        panel.z = chosen[2] >= 0 ? names[chosen[2]] : panel.z;
                    });
        }
    }

    void addCurves(const std::vector<int>& series) {
        QMenu& curves = *menu_.addMenu(Tr::tr("Curves"));
        std::map<const IndexedQuantity*, QMenu*> submenus{{nullptr, &curves}};
        for (int k = 0; k < std::ssize(model_.symbols.quantities); ++k) {
            const IndexedQuantity* indexed = model_.symbols.indexedQuantityOf(k);
            QMenu*& submenu = submenus[indexed && indexed->total != k ? indexed : nullptr];
            if (!submenu)
                submenu = curves.addMenu(menuText(Text::tr("%1 by group").arg(Text::symbol(indexed->name))));
            QMenu& choices = *submenu;
            std::vector<std::string> toggled;
            for (int other = 0; other < std::ssize(model_.symbols.quantities); ++other)
                if ((std::ranges::count(series, other) > 0) != (other == k))
                    toggled.push_back(model_.symbols.quantities[other]);
            addEdit(choices, menuText(axisLabel(model_, model_.symbols.quantities[k])),
                    std::ranges::count(series, k) > 0, [toggled](Panel& panel) { panel.curves = toggled; })
                ->setEnabled(!toggled.empty());
        }
    }

    Session& session_;
    PanelView& view_;
    QMenu& menu_;
    const Model& model_;
    const Panel& panel_;
};

} // namespace

QMenu* makePanelMenu(Session& session, PanelView& view, QPointF position, std::optional<int> orbit) {
    auto* menu = new QMenu(&view);
    MenuBuilder builder(session, view, *menu);
    builder.addOrbitEntries(orbit);
    builder.addCopyEntries();
    builder.addAxisMenus();
    builder.addLayers();
    builder.addAppearanceEntries();
    const auto openDialog = [&session, &view](const char* focused) {
        if (!session.frameFitsScene())
            return;
        auto* dialog = new PanelDialog(session, view, view.window());
        if (auto* field = dialog->findChild<QWidget*>(focused); field && *focused != '\0')
            field->setFocus();
        dialog->open();
    };
    const Panel& panel = session.scene().panels[view.index()];
    menu->addAction(Tr::tr("Title and axes…"), &view, [openDialog] { openDialog(""); });
    if (traitsOf(panel.kind).takesOwnCurves)
        menu->addAction(Tr::tr("Curves of your own…"), &view, [openDialog] { openDialog("own curves"); });
    if (panel.shows(Layer::EulerSteps) || panel.shows(Layer::RungeKuttaSteps))
        menu->addAction(Tr::tr("Step size…"), &view, [openDialog] { openDialog("step size"); });
    addNoteEntries(*menu, session, view, position);
    menu->addSeparator();
    builder.addViewEntries();
    builder.addLayoutEntries();
    return menu;
}

} // namespace epiphase
