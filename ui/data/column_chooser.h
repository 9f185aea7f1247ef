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

/// One column of the table: which, whether it is a level or a count, and what it is in the model.
class ColumnChooser : public QGroupBox {
    Q_OBJECT

public:
    explicit ColumnChooser(ModelPointer model);

    /// Keeps its column if the table still has it.
    void offer(const Table& table, int likeliest);
    void choose(const Observed& column);
    /// For the formula that it suggests, until the user types another.
    void setPopulation(const std::string& population);
    void setRemovable(bool removable);

    [[nodiscard]] std::optional<ColumnKind> kind() const;
    /// Throws InputError until all is chosen.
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
