#include "ui/controls/card.h"

#include <QBoxLayout>
#include <QScrollArea>

namespace epiphase {

void discard(QWidget* widget) {
    widget->hide();
    widget->setObjectName({});
    for (QObject* child : widget->findChildren<QObject*>())
        child->setObjectName({});
    widget->deleteLater();
}

QVBoxLayout* Card::addScrollingColumn(QVBoxLayout& outer) {
    auto* contents = new QWidget;
    auto* column = new QVBoxLayout(contents);
    column->setContentsMargins(theme_.px(7), theme_.px(5), theme_.px(7), theme_.px(2));
    column->setSpacing(theme_.px(4));
    auto* scroll = new QScrollArea;
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setWidgetResizable(true);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroll->setWidget(contents);
    // With an opaque background, a moving slider does not repaint the widgets behind it.
    contents->setBackgroundRole(QPalette::AlternateBase);
    outer.setContentsMargins(theme_.px(3), theme_.px(3), theme_.px(3), theme_.px(3));
    outer.addWidget(scroll, 1);
    return column;
}

} // namespace epiphase
