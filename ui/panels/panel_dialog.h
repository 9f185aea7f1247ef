#pragma once

#include "ui/panels/panel_view.h"
#include <QDialog>

class QFormLayout;
class QLabel;

namespace epiphase {

/// Edits a panel's title, axis labels, limits and grid. Changes apply immediately.
class PanelDialog : public QDialog {
    Q_OBJECT

public:
    PanelDialog(Session& session, const PanelView& view, QWidget* parent);

private:
    using CustomText = std::optional<std::string>;

    void edit(const std::function<void(Panel&)>& change);
    void addTextRow(const QString& name, const Text& defaultText, const CustomText& custom,
                    const std::function<CustomText&(Panel&)>& field);
    void addAxis(const QString& name, const Axis& axis, AxisChoice Panel::*choice, const Theme& theme);
    void addOwnCurves();
    void addStepSize(const Theme& theme);
    void addCheck(const QString& name, bool Panel::*flag);

    Session& session_;
    int index_;
    Panel original_;
    QFormLayout* form_;
    QLabel* problem_;
};

} // namespace epiphase
