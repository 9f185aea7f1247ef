#include "core/scene/default_view/analysis_layouts.h"
#include "ui/window/menu_actions.h"
#include "ui/window/scenario_dialog.h"

namespace epiphase {
namespace {

class AnalyseMenu : MenuActions {
public:
    using MenuActions::MenuActions;

    void build() {
        QMenu* menu = bar_->addMenu(Tr::tr("&Analyse"));
        menu->setToolTipsVisible(true);
        std::vector<std::pair<Job, QAction*>> actions;
        for (const std::string& id : jobs.all()) {
            const Job job = jobs.find(id).value();
            actions.emplace_back(job, add(menu, ("analyse " + id).c_str(), menuText(nameOf(job)), {},
                                          [&window = window_, job] { begin(job, window); }));
            if (job == Job::Overview)
                menu->addSeparator();
        }
        keepUpToDate(session_, &Session::sceneChanged,
                     [&session = session_, actions, hadData = std::optional<bool>()]() mutable {
                         const bool hasData = session.scene().data != nullptr;
                         if (std::exchange(hadData, hasData) == hasData)
                             return;
                         for (const auto& [job, action] : actions)
                             action->setText(menuText(nameOf(job)) +
                                             (opensDialog(job, session.scene()) ? "…" : ""));
                     });
        keepUpToDate(session_, &Session::sceneChanged,
                     [&session = session_, actions, model = ModelPointer()]() mutable {
                         if (std::exchange(model, session.scene().model) == session.scene().model)
                             return;
                         for (const auto& [job, action] : actions) {
                             const Text reason = whyUnavailable(job, *model);
                             action->setEnabled(reason.empty());
                             action->setToolTip(reason.empty() ? QString() : tooltip(plain(reason)));
                         }
                     });
    }

private:
    static bool lacksData(Job job, const Scene& scene) {
        return (job == Job::Fit || job == Job::Forecast) && !scene.data;
    }

    static bool opensDialog(Job job, const Scene& scene) {
        return job == Job::Scenarios || lacksData(job, scene);
    }

    static void begin(Job job, MainWindow& window) {
        Session& session = window.session();
        session.endGesture();
        // The layout depends on the data, and without them the panels would be empty.
        if (lacksData(job, session.scene()))
            return window.documents().chooseAndOpenData([job, &window] { begin(job, window); });
        session.change(Tr::tr("choose an analysis"), [job](Scene& scene) { layOutFor(job, scene); });
        window.workspace().grid->enlarge(std::nullopt);
        if (job == Job::Scenarios)
            (new ScenarioDialog(session, &window))->open();
    }
};

} // namespace

void addAnalyseMenu(MainWindow& window, QMenuBar& bar) {
    AnalyseMenu(window, bar).build();
}

} // namespace epiphase
