#include "ui/data/data_dialog.h"

#include "core/scene/data_setup.h"
#include "ui/support/language.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>

namespace epiphase {

void DataDialog::read(Session& session, QWidget& window, const QString& source, std::string bytes,
                      const std::function<void()>& onImported) {
    auto* dialog = new DataDialog(session, window, source);
    if (onImported)
        connect(dialog, &QDialog::accepted, &window, onImported);
    dialog->bytes_ = std::make_shared<const std::string>(std::move(bytes));
    dialog->readAgain();
    dialog->open();
}

void DataDialog::change(Session& session, QWidget& window) {
    const DataPointer data = session.scene().data;
    auto* dialog = new DataDialog(session, window, QString::fromStdString(data->source));
    dialog->showTable(tableOf(*data));
    dialog->meaning_->choose(*data);
    dialog->open();
}

DataDialog::DataDialog(Session& session, QWidget& window, const QString& source)
    : QDialog(&window), session_(session), source_(source.toStdString()), preview_(new TablePreview),
      notes_(new QPlainTextEdit(this)), places_(new PlaceChooser), progress_(new QProgressBar(this)),
      reading_(new ReadingForm), meaning_(new MeaningForm(session.scene())), problem_(new QLabel) {
    session.endGesture();
    setWindowTitle(Tr::tr("Data: %1").arg(source));
    setAttribute(Qt::WA_DeleteOnClose);
    const int line = fontMetrics().height();
    notes_->setObjectName("notes");
    notes_->setAccessibleName(Tr::tr("Notes on the table"));
    notes_->setReadOnly(true);
    notes_->setTabChangesFocus(true);
    notes_->setFixedHeight(6 * line);
    notes_->hide();
    progress_->setAccessibleName(Tr::tr("Reading the table"));
    progress_->hide();
    QFont bold = font();
    bold.setBold(true);
    problem_->setObjectName("problem");
    problem_->setFont(bold);
    problem_->setTextFormat(Qt::PlainText);
    problem_->setWordWrap(true);
    auto* buttons = new QDialogButtonBox;
    use_ = buttons->addButton(Tr::tr("Show on the plot"), QDialogButtonBox::AcceptRole);
    use_->setObjectName("use");
    use_->setDefault(true);
    buttons->addButton(Tr::tr("Cancel"), QDialogButtonBox::RejectRole);
    auto* scroll = new QScrollArea;
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroll->setWidgetResizable(true);
    scroll->setWidget(meaning_);

    auto* left = new QVBoxLayout;
    left->addWidget(places_);
    left->addWidget(preview_, 1);
    left->addWidget(progress_);
    left->addWidget(notes_);
    left->addWidget(reading_);
    auto* right = new QVBoxLayout;
    right->addWidget(scroll, 1);
    right->addWidget(problem_);
    right->addWidget(buttons);
    auto* both = new QHBoxLayout(this);
    both->setSpacing(line);
    both->addLayout(left, 1);
    both->addLayout(right, 1);
    resize(QSize(56 * line, 38 * line).boundedTo(0.92 * window.size()));

    connect(reading_, &ReadingForm::corrected, this, &DataDialog::readAgain);
    connect(places_, &PlaceChooser::changed, this, &DataDialog::readAgain);
    connect(meaning_, &MeaningForm::dayZeroMoved, this, [this] { preview_->showTable(meaning_->dated()); });
    // A failure to read the table stays, but a complaint about the columns is outdated.
    connect(meaning_, &MeaningForm::columnChanged, this, [this] {
        if (use_->isEnabled())
            showProblem({});
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &DataDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void DataDialog::readAgain() {
    use_->setEnabled(false);
    TableChoices choices = reading_->choices();
    choices.where = places_->chosen();
    // Only a large file reports its progress. The task ends before the bar is destroyed.
    const auto onProgress = [this](double fraction) {
        QMetaObject::invokeMethod(&task_, [this, fraction] {
            progress_->setValue(qRound(100 * fraction));
            progress_->show();
        });
    };
    const auto read = [bytes = bytes_, choices, onProgress](const std::stop_token& stop) {
        try {
            return readTable(*bytes, choices, {stop, onProgress});
        } catch (const PlaceNeeded& needed) {
            return Table{.places = needed.places};
        }
    };
    task_.run(
        read, [this](const Table& table) { showReading(table); },
        [this](const Text& failure) { showFailure(failure); });
}

void DataDialog::showReading(const Table& table) {
    progress_->hide();
    if (places_->chosen().empty() || !table.columns.empty())
        places_->offer(table.places);
    if (table.columns.empty())
        return showFailure(
            places_->chosen().empty()
                ? Text::tr("The table has several places. Tick one or more of them.")
                : Text::tr("That is too much for one table. Tick fewer places, or a smaller one."));
    reading_->showReading(table);
    showTable(table);
}

void DataDialog::showFailure(const Text& failure) {
    progress_->hide();
    preview_->showTable({});
    notes_->hide();
    showProblem(failure);
}

void DataDialog::showTable(const Table& table) {
    preview_->showTable(table);
    notes_->setPlainText(plain(Text::join(table.notes, "\n")));
    notes_->setVisible(!table.notes.empty());
    meaning_->offer(table);
    showProblem({});
    use_->setEnabled(true);
}

void DataDialog::showProblem(const Text& problem) {
    problem_->setText(plain(problem));
}

void DataDialog::accept() {
    Scene result;
    const auto failure = failureOf([&] {
        CaseData chosen = meaning_->caseData();
        const DataPointer& before = session_.scene().data;
        chosen.source = source_;
        chosen.showsDates = chosen.calendar && (bytes_ || (before && before->showsDates));
        result = withData(session_.scene(), std::move(chosen));
    });
    if (failure)
        return showProblem(*failure);
    session_.change(Tr::tr("import data"), [&](Scene& scene) { scene = result; });
    QDialog::accept();
}

} // namespace epiphase
