#include "ui/controls/initial_condition_editor.h"

#include "core/view/report/labels.h"
#include "ui/controls/text_view.h"
#include "ui/panels/number_edit.h"
#include "ui/panels/panel_edits.h"
#include "ui/support/language.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QToolButton>

namespace epiphase {
namespace {

QWidget* makeOrbitChooser(Session& session) {
    auto* row = new QWidget;
    auto* orbits = new QComboBox;
    orbits->setAccessibleName(Tr::tr("Selected orbit"));
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(orbits, 1);
    const auto button = [&](const QString& text, const std::function<void()>& onClick) {
        auto* tool = new QToolButton;
        tool->setText(text);
        layout->addWidget(tool);
        QObject::connect(tool, &QToolButton::clicked, row, onClick);
        return tool;
    };
    button(Tr::tr("Add"), [&session] { addOrbit(session, session.scene().selectedInitialCondition()); });
    QToolButton* remove = button(
        Tr::tr("Remove"), [&session] { removeOrbit(session, session.scene().runSettings.selectedOrbit); });
    const auto show = [&session, orbits, remove] {
        const auto count = static_cast<int>(session.scene().runSettings.orbits.size());
        while (orbits->count() > count)
            orbits->removeItem(count);
        while (orbits->count() < count)
            orbits->addItem(plain(orbitName(orbits->count())));
        orbits->setCurrentIndex(session.scene().runSettings.selectedOrbit);
        remove->setEnabled(count > 0);
    };
    QObject::connect(orbits, &QComboBox::activated, row, [&session](int orbit) {
        session.change(Tr::tr("select an orbit"),
                       [&](Scene& scene) { scene.runSettings.selectedOrbit = orbit; });
    });
    QObject::connect(&session, &Session::sceneChanged, row, show);
    show();
    return row;
}

} // namespace

InitialConditionEditor::InitialConditionEditor(Session& session, const Theme& theme) {
    const ModelPointer model = session.scene().model;
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(theme.px(3));
    layout->setColumnStretch(0, 1);
    layout->addWidget(makeOrbitChooser(session), 0, 0, 1, 2);

    const auto addField = [&](const Text& name, const QString& objectName,
                              std::function<bool(double)> commit) {
        auto* label = new TextView(theme, 0.95, ColorRole::Strong, TextView::Fit::Shrink);
        label->setText(name);
        auto* field = new NumberEdit(theme, plain(name), std::move(commit));
        field->setObjectName(objectName);
        connect(field, &NumberEdit::unreadable, &session, &Session::refused);
        layout->addWidget(label, layout->rowCount(), 0);
        layout->addWidget(field, layout->rowCount() - 1, 1);
        return field;
    };
    // Two values may have to change together to stay feasible, so typed values are held until the whole state
    // is accepted.
    const auto pending = std::make_shared<std::map<int, double>>();
    std::vector<NumberEdit*> fields;
    // Parameters that events change come last in the state. Their sliders give their initial values, so they
    // get no field.
    for (int i = 0; i < model->size() - std::ssize(model->dynamics.changedParameters); ++i) {
        const auto commit = [&session, model, pending, i](double value) {
            (*pending)[i] = value;
            return session.scene().model == model &&
                   session.change(Tr::tr("move an initial condition"), [&](Scene& scene) {
                       InitialCondition initialCondition = scene.selectedInitialCondition();
                       for (const auto& [variable, wanted] : *pending)
                           initialCondition.values[variable] = wanted;
                       scene.setSelectedInitialCondition(initialCondition);
                   });
        };
        fields.push_back(addField(axisLabel(*model, model->symbols.quantities[i]),
                                  QString::fromStdString("start " + model->symbols.quantities[i]), commit));
    }
    NumberEdit* end =
        addField(Text::tr("Until %1").arg(timeAxis(*model).label), "end time", [&session](double time) {
            return session.change(Tr::tr("change the time span"),
                                  [&](Scene& scene) { scene.setEndTime(time); });
        });
    const auto show = [&session, model, pending, fields, end] {
        const Scene& scene = session.scene();
        if (scene.model != model)
            return;
        const Values state = scene.stateOf(scene.selectedInitialCondition());
        for (std::size_t i = 0; i < fields.size(); ++i)
            fields[i]->showValue(state[i]);
        for (const auto& [variable, wanted] : std::exchange(*pending, {}))
            fields[variable]->revert();
        end->showValue(scene.endTime);
    };
    connect(&session, &Session::sceneChanged, this, show);
    show();
}

} // namespace epiphase
