#pragma once

#include "ui/plot/theme.h"
#include "ui/state/session.h"

#include <QWidget>

class QGridLayout;

namespace epiphase {

class NumberEdit;

/// Edits the measure, the method, and the parameters to vary with their ranges. It is replaced when the model
/// changes.
class SensitivityControls : public QWidget {
public:
    SensitivityControls(Session& session, const Theme& theme);

private:
    void addMeasure();
    void addMethod();
    void addRange(int parameter);
    void addCount(const Text& name, const char* objectName, int SensitivitySettings::*count);
    void addRow(const Text& name, QWidget* control);
    NumberEdit* makeField(const QString& name,
                          const std::function<void(SensitivitySettings&, double)>& write);
    bool change(const std::function<void(SensitivitySettings&)>& edit);
    void bindToScene(const std::function<void(const Scene&)>& show);

    Session& session_;
    Theme theme_;
    ModelPointer model_;
    QGridLayout* grid_;
};

} // namespace epiphase
