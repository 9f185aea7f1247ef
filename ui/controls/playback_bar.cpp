#include "ui/controls/playback_bar.h"

#include "core/view/report/labels.h"
#include "ui/controls/text_view.h"
#include "ui/support/language.h"

#include <QGridLayout>
#include <QToolButton>

namespace epiphase {
namespace {

constexpr std::array speeds{0.25, 0.5, 1.0, 2.0, 4.0};

/// The last digit shown stays the same, so that the clock does not flicker in width.
Text clockText(const Scene& scene, double time) {
    const double span = scene.endTime - scene.model->dynamics.startTime;
    const double resolution = std::pow(10.0, std::floor(std::log10(span)) - 2);
    return Text::pattern("$t$\u00a0=\u00a0%1")
        .arg(duration(*scene.model, resolution * std::round(time / resolution), 9));
}

} // namespace

PlaybackBar::PlaybackBar(Session& session, Player& player, const Theme& theme, QWidget* parent)
    : Card(theme) {
    setParent(parent);
    setFixedWidth(theme.px(200));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(theme.px(6), theme.px(2), theme.px(6), theme.px(2));
    grid->setSpacing(theme.px(1));
    auto* clock = new TextView(theme, 1.1, ColorRole::Strong, TextView::Fit::Shrink);
    clock->setObjectName("clock");
    grid->addWidget(clock, 0, 0, 1, -1);
    int column = 0;
    const auto addButton = [&](const char* name, const QString& sign, const QString& hint,
                               const std::function<void()>& onClick) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(sign);
        button->setToolTip(hint);
        button->setAccessibleName(hint);
        button->setFocusPolicy(Qt::NoFocus);
        button->setFont(theme.font(0.9));
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(button, &QToolButton::clicked, this, onClick);
        grid->setColumnStretch(column, column == 3 ? 3 : 2);
        grid->addWidget(button, 1, column++);
        return button;
    };
    addButton("step back", "◁", Tr::tr("Step back in time"), [&player] { player.step(-1); });
    QToolButton* pause = addButton("pause", {}, Tr::tr("Pause or resume"),
                                   [&player] { player.setPaused(!player.isPaused()); });
    addButton("step forward", "▷", Tr::tr("Step forward in time"), [&player] { player.step(1); });
    QToolButton* speed = addButton("speed", {}, Tr::tr("Speed"), [&player] {
        const auto* faster = std::ranges::upper_bound(speeds, player.speed());
        player.setSpeed(faster == speeds.end() ? speeds.front() : *faster);
    });
    addButton("stop", "✕", Tr::tr("Stop the animation"), [&player] { player.setPlayingTime(false); });

    const auto showState = [=, this, &player] {
        setVisible(player.isPlayingTime());
        pause->setText(player.isPaused() ? "▶" : "▮▮");
        speed->setText(plain(Text::pattern("%1×").arg(player.speed())));
    };
    const auto showClock = [clock, &session, &player] {
        const Scene& scene = session.scene();
        if (player.isPlayingTime())
            clock->setText(clockText(scene, session.instant() ? session.instant()->time
                                                              : scene.model->dynamics.startTime));
    };
    connect(&player, &Player::changed, this, showState);
    connect(&session, &Session::instantChanged, this, showClock);
    showState();
    showClock();
}

} // namespace epiphase
