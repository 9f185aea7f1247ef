#include "ui/panels/panel_dialog.h"

#include "ui/panels/number_edit.h"
#include "ui/panels/panel_edits.h"
#include "ui/support/language.h"
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace epiphase {

PanelDialog::PanelDialog(Session& session, const PanelView& view, QWidget* parent)
    : QDialog(parent), session_(session), index_(view.index()), opened_(session.scene().panels[index_]),
      form_(new QFormLayout(this)), problem_(new QLabel) {
    setWindowTitle(Tr::tr("Title and axes"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(view.theme().px(420));
    addWords(Tr::tr("Title"), view.picture().title, opened_.title,
             [](Panel& panel) -> Words& { return panel.title; });
    addCheck(Tr::tr("Remark beside the title"), &Panel::showsSubtitle);
    if (const Plot* plot = view.plot(); plot && !plot->bare) {
        addAxis(Tr::tr("Horizontal axis"), plot->x, &Panel::x, view.theme());
        addAxis(Tr::tr("Vertical axis"), plot->y, &Panel::y, view.theme());
        addCheck(Tr::tr("Grid"), &Panel::showsGrid);
    }
    problem_->setTextFormat(Qt::PlainText);
    problem_->setWordWrap(true);
    form_->addRow(problem_);
    auto* buttons = new QDialogButtonBox;
    // Enter takes a limit, and must not also close the dialog.
    buttons->addButton(Tr::tr("Close"), QDialogButtonBox::RejectRole)->setAutoDefault(false);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    form_->addRow(buttons);
}

void PanelDialog::edit(const std::function<void(Panel&)>& change) {
    problem_->clear();
    editPanel(session_, index_, Tr::tr("change a title or an axis"), change, Session::Step::Merged);
}

void PanelDialog::addWords(const QString& name, const Text& usual, const Words& own,
                           const std::function<Words&(Panel&)>& field) {
    auto* shown = new QCheckBox(name);
    auto* words = new QLineEdit(QString::fromStdString(own.value_or("")));
    shown->setChecked(own != "");
    shown->setObjectName(name);
    words->setEnabled(shown->isChecked());
    words->setPlaceholderText(plain(usual));
    words->setAccessibleName(name);
    words->setObjectName(name);
    form_->addRow(shown, words);
    const auto take = [=, this] {
        words->setEnabled(shown->isChecked());
        Words chosen = "";
        if (shown->isChecked())
            chosen = words->text().isEmpty() ? Words() : words->text().toStdString();
        edit([&](Panel& panel) { field(panel) = chosen; });
    };
    connect(shown, &QCheckBox::toggled, this, take);
    connect(words, &QLineEdit::textChanged, this, take);
}

void PanelDialog::addAxis(const QString& name, const Axis& axis, AxisChoice Panel::*choice,
                          const Theme& theme) {
    addWords(name, axis.unit ? axis.unit->label : axis.label, (opened_.*choice).label,
             [choice](Panel& panel) -> Words& { return (panel.*choice).label; });
    const double unit = axis.unit ? axis.unit->size : 1;
    const auto limits =
        std::make_shared<Range>(Range{axis.valueAt(axis.view.low), axis.valueAt(axis.view.high)});
    auto* row = new QHBoxLayout;
    for (double Range::*end : {&Range::low, &Range::high}) {
        const QString word = end == &Range::low ? Tr::tr("from") : Tr::tr("to");
        // One end may pass the other on the way, so each is kept, and the pair is taken once it is sound.
        auto* field = new NumberEdit(theme, name + ", " + word, [=, this](double value) {
            findChild<NumberEdit*>(name + ", " + word)->showValue(value);
            (*limits).*end = value * unit;
            if (isDrawable(axis, {axis.coordinateOf(limits->low), axis.coordinateOf(limits->high)}))
                edit([&](Panel& panel) { (panel.*choice).range = *limits; });
            else
                problem_->setText(Tr::tr(
                    "An axis goes from a smaller number to a larger one, both positive on a log axis."));
            return true;
        });
        field->setObjectName(field->accessibleName());
        field->setFixedWidth(theme.px(100));
        field->showValue((*limits).*end / unit);
        connect(field, &NumberEdit::unreadable, problem_, &QLabel::setText);
        row->addWidget(new QLabel(word));
        row->addWidget(field);
    }
    row->addStretch(1);
    form_->addRow(QString(), row);
}

void PanelDialog::addCheck(const QString& name, bool Panel::*flag) {
    auto* box = new QCheckBox(name);
    box->setChecked(opened_.*flag);
    box->setObjectName(name);
    connect(box, &QCheckBox::toggled, this,
            [this, flag](bool on) { edit([&](Panel& panel) { panel.*flag = on; }); });
    form_->addRow(box);
}

} // namespace epiphase
