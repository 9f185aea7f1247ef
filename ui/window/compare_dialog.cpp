#include "ui/window/compare_dialog.h"

#include "core/language/expression/parser.h"
#include "core/view/report/labels.h"
#include "ui/support/dialog_parts.h"
#include "ui/support/language.h"
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace epiphase {
namespace {

/// Three default values, spread over the slider's range.
QString suggestedValues(const ParameterRange& range) {
    std::vector<Text> values;
    for (const double fraction : {0.3, 0.5, 0.7})
        values.push_back(Text::number(roundedValueAt(range, fraction)));
    return plain(Text::join(values, plainWording().decimalMark == ',' ? "; " : ", "));
}

} // namespace

CompareDialog::CompareDialog(Session& session, QWidget* parent) : QDialog(parent) {
    setWindowTitle(Tr::tr("Compare values"));
    setAttribute(Qt::WA_DeleteOnClose);
    const Scene scene = session.scene();
    auto* parameter = new QComboBox;
    for (const std::string& name : scene.model->parameterNames())
        parameter->addItem(plain(axisLabel(*scene.model, name)));
    parameter->setCurrentIndex(scene.activeParameter);
    auto* values = new QLineEdit(suggestedValues(scene.parameterRanges[scene.activeParameter]));
    values->setObjectName("values");
    QLabel* problem = makePlainLabel();
    QDialogButtonBox* buttons = makeButtons(*this, Tr::tr("Compare"));
    auto* form = new QFormLayout(this);
    form->addRow(Tr::tr("Parameter"), parameter);
    form->addRow(Tr::tr("Values"), values);
    form->addRow(problem);
    form->addRow(buttons);
    values->setFocus();
    values->selectAll();

    connect(parameter, &QComboBox::currentIndexChanged, this,
            [=](int k) { values->setText(suggestedValues(scene.parameterRanges[k])); });
    connect(buttons, &QDialogButtonBox::accepted, this, [=, this, &session] {
        Scene compared = scene;
        const auto failure = failureOf([&] {
            std::vector<std::pair<int, double>> runs;
            for (const double value : parseValues(values->text().toStdString()))
                runs.emplace_back(parameter->currentIndex(), value);
            compared.compare(runs);
            compared.activeParameter = parameter->currentIndex();
        });
        if (failure)
            return problem->setText(plain(*failure));
        session.change(Tr::tr("compare values"), [&](Scene& edited) { edited = compared; });
        accept();
    });
}

} // namespace epiphase
