#pragma once

#include "ui/plot/theme.h"
#include "ui/state/session.h"

#include <QWidget>

namespace epiphase {

/// A matrix or a long vector of parameters: its heat map, the slider of the selected cell, and buttons that
/// fill it from a table. It is replaced when the model changes.
class ArrayEditor : public QWidget {
public:
    ArrayEditor(Session& session, const Theme& theme, const ParameterArray& array);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLayout* makeHeading();
    void showActiveCell();
    void paste();
    void chooseAndOpen();
    void fill(const std::function<std::string()>& readTable);

    Session& session_;
    Theme theme_;
    ModelPointer model_; ///< It owns the array.
    const ParameterArray& array_;
    std::optional<int> cell_;
    QWidget* cellRow_ = nullptr;
};

} // namespace epiphase
