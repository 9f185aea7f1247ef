#include "ui/controls/message_bar.h"

#include "ui/support/language.h"

#include <QBoxLayout>
#include <QEvent>
#include <QPainter>
#include <QPushButton>

namespace epiphase {

MessageBar::MessageBar(const Theme& theme, QWidget* parent)
    : QWidget(parent), theme_(theme), text_(new TextView(theme, 1)), layout_(new QHBoxLayout(this)) {
    layout_->setContentsMargins(theme.px(12), theme.px(8), theme.px(8), theme.px(8));
    layout_->addWidget(text_, 1, Qt::AlignVCenter);
    hideTimer_.setSingleShot(true);
    connect(&hideTimer_, &QTimer::timeout, this, &MessageBar::clear);
    parent->installEventFilter(this);
    hide();
}

void MessageBar::say(const QString& message, Kind kind, const std::vector<Choice>& choices) {
    kind_ = kind;
    text_->setText(Text::literal((kind == Kind::Problem ? "⚠ " : "") + message.toStdString()));
    for (QWidget* button : std::exchange(buttons_, {})) {
        button->hide();
        button->deleteLater();
    }
    for (const Choice& choice : choices.empty() ? std::vector<Choice>{{Tr::tr("Close"), [] {}}} : choices) {
        auto* button = new QPushButton(choice.label);
        connect(button, &QPushButton::clicked, this, [this, act = choice.act] {
            hide();
            act();
            if (isHidden())
                emit cleared();
        });
        layout_->addWidget(buttons_.emplace_back(button));
        button->show();
    }
    hideTimer_.stop();
    constexpr int baseMilliseconds = 4000;
    constexpr int millisecondsPerCharacter = 50;
    if (kind == Kind::News && choices.empty())
        hideTimer_.start(baseMilliseconds + millisecondsPerCharacter * static_cast<int>(message.size()));
    place();
    show();
    raise();
    update();
}

void MessageBar::dismissProblem() {
    if (kind_ == Kind::Problem && !isHidden())
        clear();
}

void MessageBar::clear() {
    hide();
    emit cleared();
}

void MessageBar::place() {
    const int barWidth = std::min(parentWidget()->width() - theme_.px(40), theme_.px(760));
    const int barHeight = std::min(layout_->heightForWidth(barWidth), parentWidget()->height() / 2);
    setGeometry((parentWidget()->width() - barWidth) / 2,
                parentWidget()->height() - barHeight - theme_.px(18), barWidth, barHeight);
}

bool MessageBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize && !isHidden())
        place();
    return false;
}

void MessageBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const bool problem = kind_ == Kind::Problem;
    theme_.paintCard(painter, rect(), theme_.color(problem ? ColorRole::Warm1 : ColorRole::Cool1),
                     theme_.color(problem ? ColorRole::Bad : ColorRole::Series1));
}

} // namespace epiphase
