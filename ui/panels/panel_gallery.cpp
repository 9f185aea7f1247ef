#include "ui/panels/panel_gallery.h"

#include "core/data/table/cell_words.h"
#include "core/scene/panel_kinds.h"
#include "core/view/frames/frame_builder.h"
#include "ui/export/figure.h"
#include "ui/panels/panel_edits.h"
#include "ui/support/language.h"
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLineEdit>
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
    addEntries();
    auto* search = new QLineEdit;
    search->setObjectName("search");
    search->setPlaceholderText(Tr::tr("Search"));
    search->setAccessibleName(Tr::tr("Search"));
    search->setClearButtonEnabled(true);
    connect(search, &QLineEdit::textChanged, this, &PanelGallery::filter);
    auto* buttons = new QDialogButtonBox;
    QPushButton* add = buttons->addButton(Tr::tr("Add"), QDialogButtonBox::AcceptRole);
    add->setDefault(true);
    add->setEnabled(false);
    buttons->addButton(Tr::tr("Cancel"), QDialogButtonBox::RejectRole);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(search);
    layout->addWidget(list_);
    layout->addWidget(buttons);
    connect(list_, &QListWidget::itemSelectionChanged, this,
            [this, add] { add->setEnabled(!list_->selectedItems().empty()); });
    connect(list_, &QListWidget::itemDoubleClicked, add, &QPushButton::click);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this, &session] {
        addPanel(session, kinds_[list_->row(list_->selectedItems().front())].value());
        accept();
    });
    filter({});
    renderThumbnailsFrom(0);
}

void PanelGallery::addEntries() {
    QPixmap blank(list_->iconSize());
    blank.fill(Qt::transparent);
    std::optional<PanelTraits::Group> group;
    for (const PanelTraits& traits : panelKinds()) {
        if (std::exchange(group, traits.group) != traits.group) {
            auto* heading = new QListWidgetItem(plain(nameOf(traits.group)), list_);
            heading->setFlags(Qt::NoItemFlags);
            heading->setFont(theme_.font(1.1, true));
            heading->setForeground(theme_.color(ColorRole::Strong));
            kinds_.emplace_back();
        }
        const Text reason = whyUnavailable(traits.kind, *scene_.model);
        auto* item = new QListWidgetItem(
            blank, plain(Text::join({traits.title, traits.summary, reason}, "\n")), list_);
        if (!reason.empty())
            item->setFlags(Qt::NoItemFlags);
        kinds_.emplace_back(traits.kind);
    }
}

void PanelGallery::filter(const QString& words) {
    const auto withoutAccents = [](const QString& text) {
        return QString::fromStdString(folded(text.toStdString()));
    };
    const QStringList wanted = withoutAccents(words).split(' ', Qt::SkipEmptyParts);
    list_->setCurrentRow(-1);
    list_->clearSelection();
    QListWidgetItem* heading = list_->item(0);
    for (int row = 0; row < list_->count(); ++row) {
        QListWidgetItem* item = list_->item(row);
        const QString text = withoutAccents(item->text());
        const bool matches = kinds_[row] && std::ranges::all_of(wanted, [&](const QString& word) {
                                 return text.contains(word);
                             });
        heading = kinds_[row] ? heading : item;
        item->setHidden(!matches);
        if (matches)
            heading->setHidden(false);
        if (matches && list_->currentRow() < 0 && item->flags() != Qt::NoItemFlags)
            list_->setCurrentRow(row);
    }
    list_->scrollToTop();
}

/// Renders the thumbnails from `row` on, one at a time, since some are slow.
void PanelGallery::renderThumbnailsFrom(int row) {
    while (row < list_->count() && list_->item(row)->flags() == Qt::NoItemFlags)
        ++row;
    if (row == list_->count())
        return;
    scene_.panels = {suitablePanel(kinds_[row].value(), *scene_.model)};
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
