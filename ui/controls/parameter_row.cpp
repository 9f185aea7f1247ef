#include "ui/controls/parameter_row.h"

#include "core/view/report/labels.h"
#include "ui/controls/parameter_slider.h"
#include "ui/controls/text_view.h"
#include "ui/panels/number_edit.h"
#include "ui/plot/math_label.h"
#include "ui/support/language.h"

#include <QBoxLayout>
#include <QToolButton>

namespace epiphase {

ParameterRow::ParameterRow(Session& session, const Theme& theme, int parameter) {
    const ModelPointer model = session.scene().model;
    const std::string& name = model->symbols.constants[parameter];
    const Meaning meaning = model->meaningOf(name);
    const QString fullName = plain(axisLabel(*model, name));
    const auto label = [&](const Text& text, double size, ColorRole colorRole) {
        auto* view = new TextView(theme, size, colorRole, TextView::Fit::Shrink);
        view->setText(text);
        return view;
    };
    const auto set = [&session, model, parameter](double value) {
        return session.scene().model == model && session.setParameter(parameter, value);
    };

    TextView* symbol = label(Text::symbol(name), 1.15, ColorRole::Strong);
    symbol->setFixedWidth(std::clamp(symbol->sizeHint().width(), theme.px(26), theme.px(110)));
    TextView* description = label(Text::localised(meaning.words), 0.9, ColorRole::Muted);
    description->setToolTip(tooltip(fullName));
    TextView* unit = label(Text::localised(meaning.unit), 0.86, ColorRole::Muted);
    // The units share one column, so that the fields line up.
    double widestUnit = 0;
    for (const Parameter& other : model->symbols.parameters)
        if (!other.inArray)
            widestUnit =
                std::max(widestUnit, MathLabel(markup(Text::localised(model->meaningOf(other.name).unit)),
                                               theme.font(0.86))
                                         .width());
    auto* field = new NumberEdit(theme, fullName, set);
    field->setObjectName(QString::fromStdString(name));
    auto* slider = new ParameterSlider(session, theme, parameter);
    slider->setObjectName(QString::fromStdString(name));
    slider->setAccessibleName(fullName);
    auto* reset = new QToolButton;
    reset->setText("↺");
    reset->setAutoRaise(true);
    reset->setFocusPolicy(Qt::NoFocus);
    reset->setFixedSize(theme.px(18), theme.px(18));
    reset->setAccessibleName(plain(Text::tr("Reset %1").arg(name)));
    reset->setToolTip(tooltip(reset->accessibleName()));

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setHorizontalSpacing(theme.px(2));
    layout->setVerticalSpacing(0);
    auto* top = new QHBoxLayout;
    top->addWidget(symbol);
    top->addWidget(description, 1);
    if (meaning.words.empty())
        top->addStretch(1);
    top->addWidget(field);
    layout->addLayout(top, 0, 0);
    layout->addWidget(unit, 0, 1);
    layout->addWidget(slider, 1, 0);
    layout->addWidget(reset, 1, 1, Qt::AlignTop | Qt::AlignHCenter);
    layout->setColumnStretch(0, 1);
    layout->setRowStretch(2, 1);
    unit->setFixedWidth(std::clamp(qRound(widestUnit) + 3, theme.px(18), theme.px(80)));
    layout->setColumnMinimumWidth(1, unit->minimumWidth());
    setMaximumHeight(theme.px(57));
    setTabOrder(slider, field);

    const auto restore = [&session, set, parameter] { set(presetValues(session.scene())[parameter]); };
    const auto show = [&session, model, parameter, field, reset] {
        if (session.scene().model != model)
            return;
        field->showValue(session.scene().runSettings.parameters[parameter]);
        reset->setEnabled(session.scene().runSettings.parameters[parameter] !=
                          presetValues(session.scene())[parameter]);
    };
    connect(reset, &QToolButton::clicked, this, [&session, model, restore] {
        if (session.scene().model == model)
            restore();
    });
    connect(slider, &ParameterSlider::resetRequested, reset, &QToolButton::click);
    connect(field, &NumberEdit::unreadable, &session, &Session::refused);
    connect(&session, &Session::sceneChanged, this, show);
    show();
}

} // namespace epiphase
