#pragma once

#include "ui/controls/text_view.h"

#include <QTimer>

class QHBoxLayout;

namespace epiphase {

/// A notice over the foot of its parent. It interrupts nothing and moves nothing.
class MessageBar : public QWidget {
    Q_OBJECT

public:
    enum class Kind { News, Problem };

    struct Choice {
        QString label;
        std::function<void()> act;
    };

    MessageBar(const Theme& theme, QWidget* parent);

    /// News goes away by itself. A problem, or a message with choices, stays until it is answered.
    void say(const QString& message, Kind kind, const std::vector<Choice>& choices = {});
    void dismissProblem();
    [[nodiscard]] QString message() const { return isHidden() ? QString() : text_->accessibleName(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void place();

    Theme theme_;
    Kind kind_ = Kind::News;
    TextView* text_;
    QHBoxLayout* layout_;
    std::vector<QWidget*> buttons_;
    QTimer expiry_;
};

} // namespace epiphase
