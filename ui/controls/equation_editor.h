#pragma once

#include "core/scene/default_view/default_view.h"
#include "ui/controls/text_view.h"
#include "ui/state/session.h"
#include "ui/support/background_task.h"

#include "ui/controls/offer_buttons.h"
#include <QTimer>

class QPlainTextEdit;

namespace epiphase {

/// Edits the model's text, and compiles it at each pause in typing. While the text has an error, the last
/// valid model stays in use.
class EquationEditor : public QWidget {
    Q_OBJECT

public:
    EquationEditor(Session& session, const Theme& theme);

    /// The edited text, if it has not yet been compiled into a model.
    [[nodiscard]] std::optional<QString> draft() const;
    void setDraft(const QString& text);
    /// Stores the draft in the scene, so that it is saved too.
    void keepDraft();
    void selectAll();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    struct Outcome {
        std::optional<Edit> edit;
        Diagnostic error;
    };

    void showScene();
    void showValues();
    void compile();
    void accept(const Outcome& outcome);
    void showDiagnostics(const std::vector<Diagnostic>& diagnostics, bool areErrors);
    void showOffers(const std::vector<Diagnostic>& diagnostics, bool areErrors);
    void rewrite(const std::function<std::string(const std::string&)>& change);

    Session& session_;
    Theme theme_;
    QPlainTextEdit* text_;
    TextView* diagnostics_;
    OfferButtons* offers_;
    ModelPointer shownModel_;
    QString syncedText_; ///< The model's text with the sliders' values, as it was last shown.
    std::optional<std::string> shownDraft_;
    QTimer debounceTimer_;
    QTimer draftTimer_; ///< Typing does not restart it, so text that never pauses is kept for recovery too.
    BackgroundTask task_;
};

} // namespace epiphase
