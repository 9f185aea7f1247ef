#pragma once

#include "core/data/table/table.h"

#include <QWidget>

class QFormLayout;

namespace epiphase {

/// The choices made in reading a table, for the user to correct. Only those that apply to the file are shown.
class ReadingForm : public QWidget {
    Q_OBJECT

public:
    ReadingForm();

    /// Shows the choices for the last table that was read successfully.
    void showReading(const Table& table);
    [[nodiscard]] const TableChoices& choices() const { return choices_; }

signals:
    void corrected();

private:
    using Setter = std::function<void(int)>;

    void addChoice(const char* name, const QString& label, const QStringList& options, int current,
                   const Setter& set);
    void addNumber(const char* name, const QString& label, std::pair<int, int> range, int current,
                   const Setter& set);
    void addLayoutChoices(const Table& table);
    void addCellChoices(const Table& table);

    QFormLayout* form_;
    TableChoices choices_;
};

} // namespace epiphase
