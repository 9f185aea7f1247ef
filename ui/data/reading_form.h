#pragma once

#include "core/data/table/table.h"

#include <QWidget>

class QFormLayout;

namespace epiphase {

/// The choices that were made in reading a table, for the user to correct. Only those that mattered are
/// shown.
class ReadingForm : public QWidget {
    Q_OBJECT

public:
    ReadingForm();

    /// The last table that could be read.
    void showReading(const Table& table);
    [[nodiscard]] const TableChoices& choices() const { return choices_; }

signals:
    void corrected();

private:
    using Take = std::function<void(int)>;

    void addChoice(const char* name, const QString& label, const QStringList& options, int current,
                   const Take& take);
    void addNumber(const char* name, const QString& label, std::pair<int, int> range, int current,
                   const Take& take);
    void addLayoutChoices(const Table& table);
    void addCellChoices(const Table& table);

    QFormLayout* form_;
    TableChoices choices_;
};

} // namespace epiphase
