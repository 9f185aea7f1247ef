#pragma once

#include "ui/plot/theme.h"

#include <QLineEdit>

namespace epiphase {

/// A field for one number. It reads 0.5, 0,5 and 1/2 alike, and keeps rejected text for the user to correct.
class NumberEdit : public QLineEdit {
    Q_OBJECT

public:
    /// `commit` returns whether the value was accepted.
    NumberEdit(const Theme& theme, const QString& name, std::function<bool(double)> commit);

    /// Leaves alone what the user is typing, unless the value itself has changed. NaN leaves it empty.
    void showValue(double value);

    /// Shows the value again in place of what was typed.
    void revert();

signals:
    void unreadable(const QString& reason);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;

private:
    void finishEditing();
    void setRefused(bool refused);

    Theme theme_;
    std::function<bool(double)> commit_;
    double value_ = notANumber;
    bool refused_ = false;
};

/// Throws InputError unless the value is an integer in that range.
int wholeNumber(double value, int low, int high);

} // namespace epiphase
