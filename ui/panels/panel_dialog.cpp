#include "ui/panels/panel_dialog.h"

#include "core/base/capacity.h"
#include "core/scene/panel_kinds.h"
#include "ui/panels/number_edit.h"
#include "ui/panels/panel_edits.h"
#include "ui/support/language.h"
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace epiphase {

PanelDialog::PanelDialog(Session& session, const PanelView& view, QWidget* parent)
    : QDialog(parent), session_(session), index_(view.index()), original_(session.scene().panels[index_]),
      form_(new QFormLayout(this)), problem_(new QLabel) {
    setWindowTitle(Tr::tr("Title and axes"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(view.theme().px(420));
    addTextRow(Tr::tr("Title"), view.picture().title, original_.title,
               [](Panel& panel) -> CustomText& { return panel.title; });
    addCheck(Tr::tr("Subtitle"), &Panel::showsSubtitle);
    if (const Plot* plot = view.plot(); plot && !plot->bare) {
        addAxis(Tr::tr("Horizontal axis"), plot->x, &Panel::x, view.theme());
        addAxis(Tr::tr("Vertical axis"), plot->y, &Panel::y, view.theme());
        addCheck(Tr::tr("Grid"), &Panel::showsGrid);
    }
    if (traitsOf(original_.kind).takesOwnCurves)
        addOwnCurves();
    if (original_.shows(Layer::EulerSteps) || original_.shows(Layer::RungeKuttaSteps))
        addStepSize(view.theme());
    problem_->setTextFormat(Qt::PlainText);
    problem_->setWordWrap(true);
    form_->addRow(problem_);
    auto* buttons = new QDialogButtonBox;
    // Enter commits an axis limit, and must not also close the dialog.
    buttons->addButton(Tr::tr("Close"), QDialogButtonBox::RejectRole)->setAutoDefault(false);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    form_->addRow(buttons);
}

void PanelDialog::edit(const std::function<void(Panel&)>& change) {
    problem_->clear();
    editPanel(session_, index_, Tr::tr("change a title or an axis"), change, Session::Step::Merged);
}

void PanelDialog::addTextRow(const QString& name, const Text& defaultText, const CustomText& custom,
                             const std::function<CustomText&(Panel&)>& field) {
    auto* shown = new QCheckBox(name);
    auto* lineEdit = new QLineEdit(QString::fromStdString(custom.value_or("")));
    shown->setChecked(custom != "");
    shown->setObjectName(name);
    lineEdit->setEnabled(shown->isChecked());
    lineEdit->setPlaceholderText(plain(defaultText));
    lineEdit->setAccessibleName(name);
    lineEdit->setObjectName(name);
    form_->addRow(shown, lineEdit);
    const auto apply = [=, this] {
        lineEdit->setEnabled(shown->isChecked());
        CustomText chosen = "";
        if (shown->isChecked())
            chosen = lineEdit->text().isEmpty() ? CustomText() : lineEdit->text().toStdString();
        edit([&](Panel& panel) { field(panel) = chosen; });
    };
    connect(shown, &QCheckBox::toggled, this, apply);
    connect(lineEdit, &QLineEdit::textChanged, this, apply);
}

void PanelDialog::addAxis(const QString& name, const Axis& axis, AxisChoice Panel::*choice,
                          const Theme& theme) {
    addTextRow(name, axis.unit ? axis.unit->label : axis.label, (original_.*choice).label,
               [choice](Panel& panel) -> CustomText& { return (panel.*choice).label; });
    const double unit = axis.unit ? axis.unit->size : 1;
    const auto limits =
        std::make_shared<Range>(Range{axis.valueAt(axis.view.low), axis.valueAt(axis.view.high)});
    auto* row = new QHBoxLayout;
    for (double Range::*end : {&Range::low, &Range::high}) {
        const QString word = end == &Range::low ? Tr::tr("from") : Tr::tr("to");
        // The limits may be reversed while they are being edited, so each is stored, and the pair is applied
        // once it is valid.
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
    box->setChecked(original_.*flag);
    box->setObjectName(name);
    connect(box, &QCheckBox::toggled, this,
            [this, flag](bool on) { edit([&](Panel& panel) { panel.*flag = on; }); });
    form_->addRow(box);
}

void PanelDialog::addOwnCurves() {
    QStringList lines;
    for (const std::string& curve : original_.ownCurves)
        lines << QString::fromStdString(curve);
    auto* field = new QPlainTextEdit(lines.join('\n'));
    field->setObjectName("own curves");
    field->setPlaceholderText(Tr::tr("One equation on each line, such as y = x^2"));
    field->setTabChangesFocus(true);
    field->setFixedHeight(4 * field->fontMetrics().lineSpacing());
    form_->addRow(Tr::tr("Curves of your own"), field);
    connect(field, &QPlainTextEdit::textChanged, this, [this, field] {
        std::vector<std::string> curves;
        for (const QString& line : field->toPlainText().split('\n'))
            if (!line.trimmed().isEmpty())
                curves.push_back(line.trimmed().toStdString());
        if (std::ssize(curves) > capacity::ownCurves)
            return problem_->setText(
                plain(Text::tr("A panel can have at most %1 curves of your own.").arg(capacity::ownCurves)));
        edit([&](Panel& panel) { panel.ownCurves = curves; });
    });
}

void PanelDialog::addStepSize(const Theme& theme) {
    auto* field = new NumberEdit(theme, Tr::tr("Step size"), [this](double value) {
        if (!(value > 0)) {
            problem_->setText(Tr::tr("The step size must be positive."));
            return false;
        }
        findChild<NumberEdit*>("step size")->showValue(value);
        edit([&](Panel& panel) { panel.stepSize = value; });
        return true;
    });
    field->setObjectName("step size");
    field->showValue(stepSizeOf(session_.scene(), original_));
    connect(field, &NumberEdit::unreadable, problem_, &QLabel::setText);
    form_->addRow(Tr::tr("Step size"), field);
}

} // namespace epiphase
