#pragma once

#include "ui/data/column_chooser.h"

class QFormLayout;
class QPushButton;
class QVBoxLayout;

namespace epiphase {

/// Maps a table to the model: the observed columns, the population and the time scale.
class MeaningForm : public QWidget {
    Q_OBJECT

public:
    explicit MeaningForm(const Scene& scene);

    void offer(const Table& table);
    /// Fills the form from data already in the scene.
    void choose(const CaseData& chosen);
    /// The table with day zero moved to the date in the field, if that is valid.
    [[nodiscard]] Table dated() const;
    /// Throws InputError for what is missing or wrong.
    [[nodiscard]] CaseData caseData() const;

signals:
    void dayZeroMoved();
    void columnChanged();

private:
    ColumnChooser& addColumn();
    void showRows();

    ModelPointer model_;
    bool inFractions_;
    Table table_;
    QVBoxLayout* columns_;
    std::vector<ColumnChooser*> choosers_;
    QPushButton* more_;
    QFormLayout* form_;
    QLineEdit* population_;
    QComboBox* unit_;
    QLineEdit* dayZero_;
    QLineEdit* period_;
};

} // namespace epiphase
