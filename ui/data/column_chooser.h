#pragma once

#include "core/data/table/table.h"
#include "core/scene/scene.h"

#include <QGroupBox>

class QComboBox;
class QLabel;
class QLineEdit;
class QRadioButton;
class QToolButton;

namespace epiphase {

/// Chooses one column of the table, whether it is prevalence or incidence, and its formula in the model.
class ColumnChooser : public QGroupBox {
    Q_OBJECT

public:
    explicit ColumnChooser(ModelPointer model);

    /// Lists the table's columns. The current choice is kept if the table still has it.
    void offer(const Table& table, int likeliest);
    void choose(const Observed& column);
    /// Sets the population in the suggested formula. A formula that the user typed is left alone.
    void setPopulation(const std::string& population);
    void setRemovable(bool removable);

    [[nodiscard]] std::optional<ColumnKind> kind() const;
    /// Throws InputError if a choice is missing.
    [[nodiscard]] Observed observedIn(const Table& table) const;

signals:
    void changed();
    void removalWanted();

private:
    void guessKind();
    void suggestFormula();

    ModelPointer model_;
    std::string population_;
    QString suggested_;
    QComboBox* column_;
    QToolButton* remove_;
    QRadioButton* prevalence_;
    QRadioButton* incidence_;
    QLineEdit* formula_;
    QLabel* hint_;
};

} // namespace epiphase
