#include "ui/window/description_dialog.h"

#include "core/scene/model_description.h"
#include "ui/support/dialog_parts.h"
#include "ui/support/language.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableWidget>

namespace epiphase {

DescriptionDialog::DescriptionDialog(Session& session, QWidget* parent)
    : QDialog(parent), model_(session.scene().model),
      title_(new QLineEdit(forEditing(model_->source.about.title))),
      timeUnit_(new QLineEdit(forEditing(model_->source.about.timeUnit))),
      amount_(new QLineEdit(forEditing(model_->source.about.amount))), names_(new QTableWidget) {
    setWindowTitle(Tr::tr("Title, meanings and units"));
    setAttribute(Qt::WA_DeleteOnClose);
    title_->setObjectName("title");
    timeUnit_->setPlaceholderText(Tr::tr("days"));
    amount_->setPlaceholderText(Tr::tr("people"));
    fillTable();
    QDialogButtonBox* buttons = makeButtons(*this, Tr::tr("OK"));
    auto* form = new QFormLayout(this);
    form->addRow(Tr::tr("Title"), title_);
    form->addRow(Tr::tr("Model's time unit"), timeUnit_);
    form->addRow(Tr::tr("The variables measure"), amount_);
    form->addRow(names_);
    form->addRow(buttons);
    resizeInLines(*this, {36, 32});
    connect(buttons, &QDialogButtonBox::accepted, this, [this, &session] {
        const About about = edited();
        const About& before = model_->source.about;
        if (std::tie(about.title, about.timeUnit, about.amount, about.meanings) !=
            std::tie(before.title, before.timeUnit, before.amount, before.meanings))
            session.change(Tr::tr("describe the model"), [&](Scene& scene) { setDescription(scene, about); });
        accept();
    });
}

void DescriptionDialog::fillTable() {
    const std::vector<std::string> names = describableNames(*model_);
    std::map<std::string, Meaning> suggested = meaningsInComments(*model_);
    names_->setColumnCount(2);
    names_->setRowCount(static_cast<int>(names.size()));
    names_->setHorizontalHeaderLabels({Tr::tr("Meaning"), Tr::tr("Unit")});
    names_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    for (int row = 0; row < names_->rowCount(); ++row) {
        const Meaning own = model_->meaningOf(names[row]);
        const Meaning shown = own == Meaning{} ? suggested[names[row]] : own;
        names_->setVerticalHeaderItem(row, new QTableWidgetItem(QString::fromStdString(names[row])));
        names_->setItem(row, 0, new QTableWidgetItem(forEditing(shown.words)));
        names_->setItem(row, 1, new QTableWidgetItem(forEditing(shown.unit)));
    }
}

About DescriptionDialog::edited() const {
    About about = model_->source.about;
    about.title = asTyped(title_->text(), about.title);
    about.timeUnit = asTyped(timeUnit_->text(), about.timeUnit);
    about.amount = asTyped(amount_->text(), about.amount);
    const std::vector<std::string> names = describableNames(*model_);
    for (int row = 0; row < names_->rowCount(); ++row) {
        const Meaning own = model_->meaningOf(names[row]);
        const Meaning typed{asTyped(names_->item(row, 0)->text(), own.words),
                            asTyped(names_->item(row, 1)->text(), own.unit)};
        if (typed != own)
            about.meanings[names[row]] = typed;
    }
    return about;
}

} // namespace epiphase
