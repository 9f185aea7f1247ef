#include "ui/panels/panel_gallery.h"

#include "core/scene/panel_kinds.h"
#include "core/view/frames/frame_builder.h"
#include "ui/export/figure.h"
#include "ui/panels/panel_edits.h"
#include "ui/support/language.h"
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>

namespace epiphase {

PanelGallery::PanelGallery(Session& session, const Theme& theme, QWidget* parent)
    : QDialog(parent), scene_(session.scene()), theme_(theme), list_(new QListWidget) {
    setWindowTitle(Tr::tr("Add panel"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSize(theme.px(640), theme.px(600)).boundedTo(0.9 * screen()->availableSize()));
    list_->setAccessibleName(windowTitle());
    list_->setIconSize({theme.px(128), theme.px(84)});
    list_->setWordWrap(true);
    list_->setSpacing(theme.px(2));
    list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    QPixmap blank(list_->iconSize());
    blank.fill(Qt::transparent);
    for (const PanelTraits& traits : panelKinds()) {
        const Text reason = whyUnavailable(traits.kind, *scene_.model);
        auto* item = new QListWidgetItem(
            blank, plain(Text::join({traits.title, traits.summary, reason}, "\n")), list_);
        if (!reason.empty())
            item->setFlags(Qt::NoItemFlags);
    }
    auto* buttons = new QDialogButtonBox;
    QPushButton* add = buttons->addButton(Tr::tr("Add"), QDialogButtonBox::AcceptRole);
    add->setDefault(true);
    add->setEnabled(false);
    buttons->addButton(Tr::tr("Cancel"), QDialogButtonBox::RejectRole);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(list_);
    layout->addWidget(buttons);
    connect(list_, &QListWidget::itemSelectionChanged, this,
            [this, add] { add->setEnabled(!list_->selectedItems().empty()); });
    connect(list_, &QListWidget::itemDoubleClicked, add, &QPushButton::click);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this, &session] {
        addPanel(session, panelKinds()[list_->row(list_->selectedItems().front())].kind);
        accept();
    });
    list_->setCurrentRow(list_->item(0)->flags() == Qt::NoItemFlags ? 1 : 0);
    renderThumbnailsFrom(0);
}

/// Renders the thumbnails from `row` on, one at a time, since some are slow.
void PanelGallery::renderThumbnailsFrom(int row) {
    while (row < list_->count() && list_->item(row)->flags() == Qt::NoItemFlags)
        ++row;
    if (row == list_->count())
        return;
    scene_.panels = {suitablePanel(panelKinds()[row].kind, *scene_.model)};
    const FigureOptions options{.size = {384, 252}, .dpi = 96, .look = theme_.look};
    task_.run([request = figureRequest(scene_, options)](
                  const std::stop_token& stop) { return FigureFrameBuilder(stop)(request); },
              [this, row, options](const FramePointer& frame) {
                  const QImage thumbnail = renderFigure(*frame, options)
                                               .scaled(list_->iconSize() * devicePixelRatioF(),
                                                       Qt::KeepAspectRatio, Qt::SmoothTransformation);
                  list_->item(row)->setIcon(QPixmap::fromImage(thumbnail));
                  renderThumbnailsFrom(row + 1);
              },
              [this, row](const Text& /*failure*/) { renderThumbnailsFrom(row + 1); });
}

} // namespace epiphase
