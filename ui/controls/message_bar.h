#pragma once

#include "ui/controls/text_view.h"

#include <QTimer>

class QHBoxLayout;

namespace epiphase {

/// A non-modal message overlaid on the bottom of its parent. It does not affect the layout.
class MessageBar : public QWidget {
    Q_OBJECT

public:
    enum class Kind { News, Problem };

    struct Choice {
        QString label;
        std::function<void()> act;
    };

    MessageBar(const Theme& theme, QWidget* parent);

    /// News is hidden after a timeout. A problem, or a message with choices, stays until it is answered.
    void say(const QString& message, Kind kind, const std::vector<Choice>& choices = {});
    void dismissProblem();
    [[nodiscard]] QString message() const { return isHidden() ? QString() : text_->accessibleName(); }

signals:
    /// The message has been answered, closed or timed out.
    void cleared();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void clear();
    void place();

    Theme theme_;
    Kind kind_ = Kind::News;
    TextView* text_;
    QHBoxLayout* layout_;
    std::vector<QWidget*> buttons_;
    QTimer hideTimer_;
};

} // namespace epiphase
