#include "ui/window/scenario_dialog.h"

#include "core/base/capacity.h"
#include "core/base/numbers.h"
#include "core/data/fit_input.h"
#include "ui/support/dialog_parts.h"
#include "ui/support/language.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace epiphase {
namespace {

struct ScenarioRow {
    QLineEdit* name = nullptr;
    QLineEdit* changes = nullptr;
    Pin pin{};
    QString changesAtFirst{};
};

ScenarioRow rowFor(const Pin& pin, const Scene& scene, int number) {
    const QString changes = QString::fromStdString(writeChanges(pin, scene, plainWording().decimalMark));
    ScenarioRow row{new QLineEdit(QString::fromStdString(pin.name)), new QLineEdit(changes), pin, changes};
    row.name->setObjectName("name " + QString::number(number));
    row.name->setAccessibleName(Tr::tr("Name"));
    row.changes->setObjectName("changes " + QString::number(number));
    row.changes->setAccessibleName(Tr::tr("Changes"));
    if (pin.frozen)
        row.changes->setPlaceholderText(Tr::tr("pinned"));
    return row;
}

QString exampleFor(const Scene& scene) {
    if (scene.parameterRanges.empty())
        return {};
    const double half = roundToDigits(scene.runSettings.parameters[scene.activeParameter] / 2, 2);
    const Pin example{.changes = {{scene.model->symbols.constants[scene.activeParameter], half}}};
    return Tr::tr("for example, %1")
        .arg(QString::fromStdString(writeChanges(example, scene, plainWording().decimalMark)));
}

/// The names as they are typed, since the dialog hides the sliders and they show Greek letters.
QString namesToChange(const Model& model) {
    constexpr std::size_t maxListed = 24;
    std::vector<Text> names;
    for (const std::string& name : fittableNames(model))
        names.push_back(Text::literal(name));
    return plain(Text::tr("Values that can be changed: %1.").arg(Text::joinFirst(names, maxListed, ", ")));
}

/// A pinned run whose values are edited becomes a scenario.
std::vector<Pin> pinsIn(const std::vector<ScenarioRow>& rows, const Scene& scene) {
    std::vector<Pin> pins;
    for (const ScenarioRow& row : rows) {
        Pin pin = row.pin;
        if (row.changes->text() != row.changesAtFirst) {
            row.changes->setFocus();
            pin = {.changes = readChanges(row.changes->text().toStdString(), scene)};
        }
        pin.name = row.name->text().trimmed().toStdString();
        if (pin != Pin{})
            pins.push_back(pin);
    }
    return pins;
}

} // namespace

ScenarioDialog::ScenarioDialog(Session& session, QWidget* parent) : QDialog(parent) {
    constexpr int emptyRows = 3;
    setWindowTitle(Tr::tr("Scenarios"));
    setAttribute(Qt::WA_DeleteOnClose);
    const Scene scene = session.scene();
    auto* grid = new QGridLayout(this);
    grid->addWidget(makePlainLabel(Tr::tr("A scenario changes a few values, separated by semicolons. The "
                                          "others follow the sliders. Empty a row to remove it.")),
                    0, 0, 1, 2);
    grid->addWidget(makePlainLabel(Tr::tr("Name")), 1, 0);
    grid->addWidget(makePlainLabel(Tr::tr("Changes")), 1, 1);
    grid->setColumnStretch(1, 1);
    grid->setColumnMinimumWidth(1, 20 * fontMetrics().height());
    std::vector<Pin> pins = scene.pins;
    pins.resize(std::min<std::size_t>(pins.size() + emptyRows, capacity::pins));
    std::vector<ScenarioRow> rows;
    for (const Pin& pin : pins) {
        const ScenarioRow& row = rows.emplace_back(rowFor(pin, scene, static_cast<int>(rows.size()) + 1));
        const int line = grid->rowCount();
        grid->addWidget(row.name, line, 0);
        grid->addWidget(row.changes, line, 1);
    }
    const ScenarioRow& firstEmpty = rows[std::min(scene.pins.size(), rows.size() - 1)];
    firstEmpty.changes->setPlaceholderText(exampleFor(scene));
    firstEmpty.name->setFocus();
    QLabel* problem = makePlainLabel();
    QDialogButtonBox* buttons = makeButtons(*this, Tr::tr("Compare"));
    grid->addWidget(makePlainLabel(namesToChange(*scene.model)), grid->rowCount(), 0, 1, 2);
    grid->addWidget(problem, grid->rowCount(), 0, 1, 2);
    grid->addWidget(buttons, grid->rowCount(), 0, 1, 2);

    connect(buttons, &QDialogButtonBox::accepted, this, [=, this, &session] {
        std::vector<Pin> chosen;
        if (const auto failure = failureOf([&] { chosen = pinsIn(rows, scene); }))
            return problem->setText(plain(*failure));
        session.change(Tr::tr("edit the scenarios"), [&](Scene& edited) { edited.pins = chosen; });
        accept();
    });
}

} // namespace epiphase
