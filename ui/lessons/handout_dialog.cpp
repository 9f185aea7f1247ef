#include "ui/lessons/handout_dialog.h"

#include "ui/support/dialog_parts.h"
#include "ui/support/file_choice.h"
#include "ui/support/language.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QProgressBar>

namespace epiphase {

HandoutDialog::HandoutDialog(Lesson lesson, QWidget* parent)
    : QDialog(parent), lesson_(std::move(lesson)), format_(new QComboBox), answers_(new QComboBox),
      look_(new QComboBox), progress_(new QProgressBar), status_(makePlainLabel()) {
    setWindowTitle(Tr::tr("Hand out the lesson"));
    setAttribute(Qt::WA_DeleteOnClose);
    format_->addItems({Tr::tr("Web page, for phones too"), Tr::tr("PDF worksheet")});
    answers_->addItems(
        {Tr::tr("Included"), Tr::tr("Left out"), Tr::tr("Left out, and hidden in the figures")});
    answers_->setCurrentIndex(static_cast<int>(HandoutOptions::Answers::LeftOut));
    answers_->setObjectName("answers");
    look_->addItems({Tr::tr("Colour"), Tr::tr("Greyscale")});
    status_->setObjectName("status");
    QDialogButtonBox* buttons = makeButtons(*this, Tr::tr("&Save…"));
    auto* form = new QFormLayout(this);
    form->addRow(Tr::tr("Format"), format_);
    form->addRow(Tr::tr("Answers"), answers_);
    form->addRow(Tr::tr("Style"), look_);
    form->addRow(progress_);
    form->addRow(status_);
    form->addRow(buttons);
    progress_->hide();
    connect(buttons, &QDialogButtonBox::accepted, this, &HandoutDialog::chooseFile);
}

void HandoutDialog::chooseFile() {
    const FileToSave wanted{
        plain(titleOf(lesson_)), {format_->currentIndex() == 0 ? "html" : "pdf"}, format_->currentText()};
    if (const QString path = chooseFileToSave(this, windowTitle(), wanted); !path.isEmpty())
        saveTo(path);
}

void HandoutDialog::saveTo(const QString& path) {
    const HandoutOptions options{static_cast<HandoutOptions::Answers>(answers_->currentIndex()),
                                 look_->currentIndex() == 0 ? Look::Light : Look::Grey};
    if (const auto failure =
            failureOf([&] { export_ = std::make_unique<HandoutExport>(lesson_, options, path); }))
        return status_->setText(plain(*failure));
    status_->clear();
    progress_->setValue(0);
    progress_->show();
    connect(export_.get(), &HandoutExport::progressed, this,
            [this](double fraction) { progress_->setValue(qRound(progress_->maximum() * fraction)); });
    connect(export_.get(), &HandoutExport::finished, this, [this, path](const QString& failure) {
        progress_->hide();
        if (!failure.isEmpty())
            return status_->setText(failure);
        emit exported(Tr::tr("Saved %1.").arg(path) + ' ' + plain(export_->incomplete()));
        accept();
    });
    export_->start();
}

} // namespace epiphase
