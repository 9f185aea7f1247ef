#include "ui/controls/presenter_strip.h"

#include "ui/controls/parameter_row.h"
#include "ui/controls/parameter_slider.h"
#include <QGridLayout>
#include <QToolButton>

namespace epiphase {
namespace {

constexpr double minSliderWidth = 290;

} // namespace

PresenterStrip::PresenterStrip(Session& session, const Theme& theme)
    : Card(theme), session_(session), sliders_(new QGridLayout), tools_(new QGridLayout) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(theme.px(10), theme.px(4), theme.px(5), theme.px(3));
    layout->setSpacing(theme.px(8));
    layout->addLayout(sliders_, 1);
    layout->addLayout(tools_);
    sliders_->setHorizontalSpacing(theme.px(12));
    sliders_->setVerticalSpacing(0);
    tools_->setSpacing(theme.px(2));
    connect(&session, &Session::sceneChanged, this, &PresenterStrip::showScene);
    showScene();
}

QToolButton* PresenterStrip::addTool(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setFont(theme().font(0.9));
    button->setFocusPolicy(Qt::NoFocus);
    button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    tools_->addWidget(button, tools_->count() % 2, tools_->count() / 2);
    return button;
}

void PresenterStrip::focusSlider(int parameter) {
    if (const auto row = rows_.find(parameter); row != rows_.end())
        row->second->findChild<ParameterSlider*>()->setFocus(Qt::ShortcutFocusReason);
}

void PresenterStrip::showScene() {
    const Scene& scene = session_.scene();
    const bool newModel = std::exchange(model_, scene.model) != scene.model;
    // A slider that has once been active is kept, or its neighbour would shift under the pointer.
    const bool rebuild = std::exchange(chosen_, scene.presented) != scene.presented || newModel;
    const std::size_t before = rows_.size();
    if (rebuild)
        for (const auto& [parameter, row] : std::exchange(rows_, {}))
            discard(row);
    for (int k = 0; k < std::ssize(scene.parameterRanges); ++k)
        if (scene.presents(k) && !rows_.contains(k))
            rows_[k] = new ParameterRow(session_, theme(), k);
    if (rebuild || rows_.size() != before)
        arrange();
    if (rebuild)
        focusSlider(scene.activeParameter);
}

void PresenterStrip::arrange() {
    const int available = width() - tools_->sizeHint().width() - theme().px(23);
    const int columns =
        std::clamp(available / theme().px(minSliderWidth), 1, std::max(1, static_cast<int>(rows_.size())));
    for (int column = 0; column < std::max(columns, sliders_->columnCount()); ++column)
        sliders_->setColumnStretch(column, column < columns ? 1 : 0);
    for (int index = 0; const auto& [parameter, row] : rows_) {
        sliders_->removeWidget(row);
        sliders_->addWidget(row, index / columns, index % columns);
        row->show();
        ++index;
    }
}

void PresenterStrip::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

} // namespace epiphase
