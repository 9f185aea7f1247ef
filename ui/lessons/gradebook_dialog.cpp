#include "ui/lessons/gradebook_dialog.h"

#include "ui/support/dialog_parts.h"
#include "ui/support/file_choice.h"
#include "ui/support/language.h"
#include "ui/support/safe_write.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>

namespace epiphase {
namespace {

QTableWidgetItem* cellWith(const QString& sign, const QString& text) {
    constexpr int maxShown = 160;
    constexpr int maxInTooltip = 2000;
    auto* cell = new QTableWidgetItem(
        sign + (text.size() > maxShown ? text.left(maxShown) + u'…' : text).simplified());
    cell->setToolTip(tooltip(text.left(maxInTooltip)));
    return cell;
}

QString signOf(Mark mark) {
    if (mark == Mark::Right || mark == Mark::Wrong)
        return mark == Mark::Right ? "✓ " : "✗ ";
    return mark == Mark::Unanswered ? "–" : "";
}

} // namespace

GradebookDialog::GradebookDialog(Gradebook book, const Text& lessonTitle, QWidget* parent)
    : QDialog(parent), book_(std::move(book)), status_(makePlainLabel()) {
    setWindowTitle(plain(Text::tr("Answers to “%1”").arg(lessonTitle)));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeTable(), 4);
    if (!book_.skipped.empty()) {
        auto* skipped = new QPlainTextEdit(plain(Text::join(book_.skipped, "\n")));
        skipped->setObjectName("skipped");
        skipped->setReadOnly(true);
        layout->addWidget(makePlainLabel(Tr::tr("These files were skipped:")));
        layout->addWidget(skipped, 1);
    }
    status_->setText(plain(Text::tr("Files of answers: %1.").arg(static_cast<int>(book_.rows.size()))));
    layout->addWidget(status_);
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(Tr::tr("&Export as CSV…"), QDialogButtonBox::AcceptRole)->setDefault(true);
    buttons->addButton(Tr::tr("Close"), QDialogButtonBox::RejectRole);
    layout->addWidget(buttons);
    resizeInLines(*this, {62, 30});
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this, stem = plain(lessonTitle)] {
        if (const QString path = chooseFileToSave(this, windowTitle(), {stem, {"csv"}, Tr::tr("CSV data")});
            !path.isEmpty())
            saveTo(path);
    });
}

QWidget* GradebookDialog::makeTable() const {
    QStringList headings{Tr::tr("Student"), Tr::tr("Score")};
    for (const int step : book_.steps)
        headings << plain(Text::tr("Step %1").arg(step));
    headings << Tr::tr("File");
    auto* table = new QTableWidget(static_cast<int>(book_.rows.size()), static_cast<int>(headings.size()));
    table->setHorizontalHeaderLabels(headings);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->verticalHeader()->hide();
    for (int k = 0; k < table->rowCount(); ++k) {
        const Gradebook::Row& row = book_.rows[k];
        int column = 0;
        table->setItem(k, column++, cellWith({}, QString::fromStdString(row.student)));
        table->setItem(k, column++, cellWith({}, QString::number(row.score())));
        for (const auto& [answer, mark] : row.entries)
            table->setItem(k, column++, cellWith(signOf(mark), plain(answer)));
        table->setItem(k, column, cellWith({}, QString::fromStdString(row.file)));
    }
    table->horizontalHeader()->setMaximumSectionSize(18 * fontMetrics().lineSpacing());
    table->resizeColumnsToContents();
    table->resizeRowsToContents();
    return table;
}

void GradebookDialog::saveTo(const QString& path) {
    const Wording wording = plainWording();
    const auto failure = failureOf([&] {
        writeSafely(path, [&](std::ostream& out) {
            // Spreadsheets need the byte order mark to read the file as UTF-8.
            out << "\xef\xbb\xbf";
            writeGradebook(out, book_, wording, wording.decimalMark == ',' ? CsvStyle{';', ','} : CsvStyle{});
        });
    });
    status_->setText(failure ? plain(*failure) : Tr::tr("Saved %1.").arg(path));
}

} // namespace epiphase
