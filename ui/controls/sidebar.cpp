#include "ui/controls/sidebar.h"

#include "core/base/unicode.h"
#include "core/scene/default_view/default_view.h"
#include "core/scene/files/catalogue.h"
#include "core/scene/sampling_setup.h"
#include "core/view/report/labels.h"
#include "core/view/report/latex_blocks.h"
#include "core/view/report/reports.h"
#include "ui/controls/array_editor.h"
#include "ui/controls/fit_controls.h"
#include "ui/controls/initial_condition_editor.h"
#include "ui/controls/panel_switches.h"
#include "ui/controls/parameter_row.h"
#include "ui/controls/parameter_slider.h"
#include "ui/controls/sensitivity_controls.h"
#include "ui/controls/stochastic_controls.h"
#include "ui/support/language.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QScrollArea>
#include <QStandardItemModel>
#include <QToolButton>
#include <QWheelEvent>

namespace epiphase {
namespace {

QString nameOf(ModelGroup group) {
    switch (group) {
    case ModelGroup::First: return Tr::tr("Basic models");
    case ModelGroup::Population: return Tr::tr("Populations of varying size");
    case ModelGroup::Vector: return Tr::tr("Vector-borne diseases");
    case ModelGroup::Dynamics: break;
    }
    return Tr::tr("Equilibria, bifurcations and cycles");
}

/// The wheel scrolls the sidebar, and must not change the model when the picker passes under it.
class Picker : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

/// A long description would push the sliders out of view. "About this model" has all of it.
Localised openingOf(Localised description) {
    constexpr std::size_t maxLetters = 220;
    for (auto& [language, words] : description.byLanguage)
        words = shortened(words, maxLetters);
    return description;
}

QComboBox* makePicker(const QString& name, const char* objectName) {
    auto* picker = new Picker;
    picker->setAccessibleName(name);
    picker->setObjectName(objectName);
    picker->setMaxVisibleItems(30);
    // A long title must not widen the column beyond the sidebar.
    picker->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return picker;
}

} // namespace

Sidebar::Sidebar(Session& session, Fitter& fitter, const Theme& theme, bool presenting)
    : Card(theme), session_(session), fitter_(fitter), presenting_(presenting),
      models_(makePicker(Tr::tr("Model"), "models")), presets_(makePicker(Tr::tr("Preset"), "presets")),
      note_(new TextView(theme, 0.84, ColorRole::Muted)), equations_(new TextView(theme, 1)),
      definitions_(new TextView(theme, 0.86, ColorRole::Muted)), about_(new TextView(theme, 0.9)),
      editor_(new EquationEditor(session, theme)), sliders_(new QVBoxLayout),
      initialConditionSlot_(new QVBoxLayout) {
    QVBoxLayout& column = *addScrollingColumn(*new QVBoxLayout(this));
    // The default model just fits a screen 768 pixels high.
    column.setSpacing(theme.px(3));
    addPickers(column);
    note_->setObjectName("note");
    column.addWidget(note_);
    equations_->setContextMenuPolicy(Qt::ActionsContextMenu);
    equations_->addAction(Tr::tr("Copy as LaTeX"), this, [this] {
        std::vector<Text> lines = model_->source.shownEquations;
        lines.insert(lines.end(), model_->source.usedDefinitions.begin(),
                     model_->source.usedDefinitions.end());
        QApplication::clipboard()->setText(QString::fromStdString(latexEquations(lines, markupWording())));
    });
    column.addWidget(equations_);
    column.addWidget(definitions_);
    column.addWidget(new PanelSwitches(session, theme));
    column.addWidget(editor_);
    sliders_->setSpacing(0);
    column.addLayout(sliders_, 100);
    column.addStretch(1);
    auto* sections = new QVBoxLayout;
    sections->setSpacing(0);
    column.addLayout(sections);
    addOptionalSection(stochastic_, *sections, Tr::tr("Stochastic simulation"));
    addOptionalSection(sensitivity_, *sections, Tr::tr("Sensitivity analysis"));
    addOptionalSection(fit_, *sections, Tr::tr("Fit to data"));
    initialConditionSection_ = addSection(*sections, Tr::tr("Initial conditions and time span"));
    sections->addLayout(initialConditionSlot_);
    aboutSection_ = addSection(*sections, Tr::tr("About this model"));
    sections->addWidget(about_);
    editSection_ = addSection(*sections, Tr::tr("Edit equations"));
    connect(&session, &Session::sceneChanged, this, &Sidebar::showScene);
    showScene();
}

void Sidebar::addPickers(QVBoxLayout& column) {
    auto* entries = qobject_cast<QStandardItemModel*>(models_->model());
    std::optional<ModelGroup> group;
    for (const About& about : catalogue()) {
        if (about.group && std::exchange(group, about.group) != about.group) {
            auto* heading = new QStandardItem(nameOf(*about.group));
            heading->setFlags(Qt::NoItemFlags);
            heading->setFont(theme().font(0.86, true));
            entries->appendRow(heading);
            modelIds_.emplace_back();
        }
        auto* entry = new QStandardItem(plain(Text::localised(about.title)));
        entry->setToolTip(tooltip(plain(Text::localised(about.description))));
        entries->appendRow(entry);
        modelIds_.push_back(about.id);
    }
    column.addWidget(models_);
    column.addWidget(presets_);
    connect(models_, &QComboBox::activated, this, [this](int row) {
        const std::string id = modelIds_.at(row);
        // The choice may be cancelled, so the combo box is reset until the scene changes.
        showPickers();
        emit modelChosen(id);
    });
    connect(presets_, &QComboBox::activated, this, [this](int row) {
        session_.choosePreset(presetsOf(session_.scene().model->source.about)[row].id);
    });
}

QToolButton* Sidebar::addSection(QVBoxLayout& column, const QString& title) {
    auto* section = new QToolButton;
    section->setText(title);
    section->setCheckable(true);
    section->setAutoRaise(true);
    section->setFont(theme().font(0.92));
    section->setFixedHeight(theme().px(18));
    section->setIconSize(QSize(theme().px(9), theme().px(9)));
    section->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    section->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    column.addWidget(section);

    connect(section, &QToolButton::toggled, this, [this, section](bool open) {
        showSections();
        QWidget* opened = section == aboutSection_ ? about_ : initialConditionEditor_;
        if (section == editSection_)
            opened = editor_;
        for (const OptionalSection& optional : {fit_, stochastic_, sensitivity_})
            opened = section == optional.button ? optional.controls : opened;
        if (open && section == editSection_)
            editor_->setFocus();
        if (open && opened)
            QTimer::singleShot(30, opened,
                               [this, opened] { findChild<QScrollArea*>()->ensureWidgetVisible(opened); });
    });
    return section;
}

void Sidebar::addOptionalSection(OptionalSection& section, QVBoxLayout& column, const QString& title) {
    section = {addSection(column, title), new QVBoxLayout};
    column.addLayout(section.slot);
}

void Sidebar::setEditing(bool editing) {
    editSection_->setChecked(editing && !presenting_);
}

void Sidebar::keepNarrow(bool narrow) {
    staysNarrow_ = narrow;
    showSections();
}

void Sidebar::focusSlider(int parameter) {
    if (parameter >= std::ssize(model_->symbols.parameters))
        return;
    if (auto* slider =
            findChild<ParameterSlider*>(QString::fromStdString(model_->symbols.constants[parameter])))
        slider->setFocus(Qt::ShortcutFocusReason);
}

void Sidebar::showSections() {
    for (QToolButton* section : {stochastic_.button, sensitivity_.button, fit_.button,
                                 initialConditionSection_, aboutSection_, editSection_})
        section->setArrowType(section->isChecked() ? Qt::DownArrow : Qt::RightArrow);
    for (const OptionalSection& section : {fit_, stochastic_, sensitivity_})
        if (section.controls)
            section.controls->setVisible(section.button->isChecked());
    initialConditionEditor_->setVisible(initialConditionSection_->isChecked());
    about_->setVisible(aboutSection_->isChecked());
    editor_->setVisible(editSection_->isChecked());

    setFixedWidth(theme().px(editSection_->isChecked() && !staysNarrow_ ? 420 : 300));
}

void Sidebar::showScene() {
    const Scene& scene = session_.scene();
    const bool newModel = std::exchange(model_, scene.model) != scene.model;
    if (newModel)
        showModel();
    if (newModel && scene.draft)
        setEditing(true);
    if (std::exchange(preset_, scene.preset) != scene.preset || newModel)
        showPickers();
    showNote();
    showOptionalSections(newModel);
}

/// A section expands when it first appears. After an edit of the equations it keeps its state, so as not to
/// displace the editor.
void Sidebar::showOptionalSection(OptionalSection& section, bool wanted, bool newModel,
                                  const std::function<QWidget*()>& make) {
    const bool isNew = section.button->isHidden();
    section.button->setVisible(wanted);
    if (section.controls && (newModel || !wanted))
        discard(std::exchange(section.controls, nullptr));
    if (wanted && !section.controls) {
        section.controls = make();
        section.slot->addWidget(section.controls);
        section.button->setChecked(section.button->isChecked() || isNew || !isEditing());
        showSections();
    }
    if (!wanted)
        section.button->setChecked(false);
}

void Sidebar::showOptionalSections(bool newModel) {
    showOptionalSection(fit_, session_.scene().data && !presenting_, newModel, [this] {
        auto* controls = new FitControls(session_, fitter_, theme());
        connect(controls, &FitControls::changeOfDataWanted, this, &Sidebar::changeOfDataWanted);
        return controls;
    });
    showOptionalSection(stochastic_, showsStochasticRuns(session_.scene()) && !presenting_, newModel,
                        [this] { return new StochasticControls(session_, theme()); });
    showOptionalSection(sensitivity_, showsSensitivity(session_.scene()) && !presenting_, newModel,
                        [this] { return new SensitivityControls(session_, theme()); });
}

QWidget* Sidebar::addParameterControls(QWidget* previous) {
    const Symbols& symbols = model_->symbols;
    for (int k = 0; k < std::ssize(symbols.parameters); ++k) {
        if (symbols.parameters[k].inArray)
            continue;
        QWidget* row = rows_.emplace_back(new ParameterRow(session_, theme(), k));
        sliders_->addWidget(row);
        for (QWidget* control : std::initializer_list<QWidget*>{row->findChild<ParameterSlider*>(),
                                                                row->findChild<QLineEdit*>()})
            setTabOrder(std::exchange(previous, control), control);
    }
    for (const ParameterArray& array : symbols.arrays) {
        QWidget* editor = rows_.emplace_back(new ArrayEditor(session_, theme(), array));
        sliders_->addWidget(editor);
        setTabOrder(std::exchange(previous, editor), editor);
    }
    return previous;
}

void Sidebar::showModel() {
    const Model& model = *model_;
    const bool hadFocus = std::ranges::any_of(
        rows_, [this](const QWidget* row) { return row->isAncestorOf(window()->focusWidget()); });
    std::ranges::for_each(std::exchange(rows_, {}), discard);
    QWidget* previous = presenting_ ? editor_ : addParameterControls(editor_);
    if (initialConditionEditor_)
        discard(initialConditionEditor_);
    initialConditionEditor_ = new InitialConditionEditor(session_, theme());
    initialConditionSlot_->addWidget(initialConditionEditor_);
    setTabOrder(std::exchange(previous, initialConditionSection_), initialConditionSection_);
    for (QWidget* control : initialConditionEditor_->findChildren<QWidget*>())
        if ((control->focusPolicy() & Qt::TabFocus) != 0 &&
            control->window() == initialConditionEditor_->window())
            setTabOrder(std::exchange(previous, control), control);
    equations_->setText(Text::join({Text::joinFirst(model.source.shownEquations, 8, "\n"),
                                    Text::joinFirst(model.source.shownEvents, 3, "\n")},
                                   "\n"));
    definitions_->setText(Text::joinFirst(model.source.usedDefinitions, 4, ";   "));
    about_->setText(
        Text::join({Text::localised(model.source.about.description),
                    Text::joinFirst(model.source.shownDefinitions, 12, "\n"), describeRegion(model),
                    model.source.about.source.empty()
                        ? Text{}
                        : Text::tr("Source: %1.").arg(Text::localised(model.source.about.source))},
                   "\n"));
    showSections();
    if (hadFocus)
        focusSlider(session_.scene().activeParameter);
}

void Sidebar::showPickers() {
    const About& about = model_->source.about;
    const auto row = std::ranges::find(modelIds_, about.id);
    const bool builtIn = !about.id.empty() && row != modelIds_.end() && isUnedited(*model_);
    const QString title = plain(titleOf(about));
    models_->setPlaceholderText(about.id.empty() || row == modelIds_.end() ? title
                                                                           : Tr::tr("%1, edited").arg(title));
    models_->setCurrentIndex(builtIn ? static_cast<int>(row - modelIds_.begin()) : -1);
    models_->update();
    presets_->clear();
    for (const Preset& preset : presetsOf(about))
        presets_->addItem(preset.title.empty() ? QString::fromStdString(preset.id)
                                               : plain(Text::localised(preset.title)));
    const auto current = std::ranges::find(presetsOf(about), session_.scene().preset, &Preset::id);
    const bool known = current != presetsOf(about).end();
    presets_->setCurrentIndex(known ? static_cast<int>(current - presetsOf(about).begin()) : -1);
    presets_->setVisible(!presetsOf(about).empty());
}

/// A preset's note holds only for the preset's values. Its space stays reserved, or the sliders would shift
/// during a drag.
void Sidebar::showNote() {
    const Scene& scene = session_.scene();
    const std::span<const Preset> presets = presetsOf(model_->source.about);
    const auto current = std::ranges::find(presets, scene.preset, &Preset::id);
    const bool hasNote = current != presets.end() && !current->note.empty();
    const Text note = Text::localised(hasNote ? current->note : openingOf(model_->source.about.description));
    const bool holds = !hasNote || scene.runSettings.parameters == presetValues(scene);
    note_->reserveSpaceFor(note);
    if (scene.hidesAnswers && hasNote)
        return note_->setText(Text::tr("Hidden with the answers."));
    note_->setText(holds ? note : Text::tr("Changed. Ctrl+R restores the preset."));
}

} // namespace epiphase
