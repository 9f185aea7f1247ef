#pragma once

#include "ui/controls/card.h"
#include "ui/controls/equation_editor.h"
#include "ui/state/fitter.h"

class QComboBox;
class QToolButton;

namespace epiphase {

/// The model and preset pickers, the equations, and the sliders. When presenting it is hidden, has no
/// sliders, and only keeps the draft.
class Sidebar : public Card {
    Q_OBJECT

public:
    Sidebar(Session& session, Fitter& fitter, const Theme& theme, bool presenting);

    [[nodiscard]] bool isEditing() const { return !editor_->isHidden(); }
    void setEditing(bool editing);
    EquationEditor& editor() { return *editor_; }
    void focusSlider(int parameter);
    /// Beside a lesson there is no room to widen for the editor.
    void keepNarrow(bool narrow);

signals:
    void modelChosen(const std::string& id);
    void changeOfDataWanted();

private:
    /// A collapsible section that is shown only when it applies to the scene.
    struct OptionalSection {
        QToolButton* button = nullptr;
        QVBoxLayout* slot = nullptr;
        QWidget* controls = nullptr;
    };

    void addPickers(QVBoxLayout& column);
    QToolButton* addSection(QVBoxLayout& column, const QString& title);
    void showScene();
    void showModel();
    /// Returns the last control in the tab order.
    QWidget* addParameterControls(QWidget* previous);
    void showPickers();
    void showNote();
    void showSections();
    void addOptionalSection(OptionalSection& section, QVBoxLayout& column, const QString& title);
    void showOptionalSection(OptionalSection& section, bool wanted, bool newModel,
                             const std::function<QWidget*()>& make);
    void showOptionalSections(bool newModel);

    Session& session_;
    Fitter& fitter_;
    bool presenting_;
    ModelPointer model_;
    std::optional<std::string> preset_;
    std::vector<std::string> modelIds_; ///< By row of the picker; empty for a heading.
    QComboBox* models_;
    QComboBox* presets_;
    TextView* note_;
    TextView* equations_;
    TextView* definitions_;
    TextView* about_;
    EquationEditor* editor_;
    QVBoxLayout* sliders_;
    QVBoxLayout* initialConditionSlot_;
    std::vector<QWidget*> rows_;
    QWidget* initialConditionEditor_ = nullptr;
    OptionalSection fit_;
    OptionalSection stochastic_;
    OptionalSection sensitivity_;
    QToolButton* initialConditionSection_;
    QToolButton* aboutSection_;
    QToolButton* editSection_;
    bool staysNarrow_ = false;
};

} // namespace epiphase
