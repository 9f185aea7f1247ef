#pragma once

#include "ui/controls/card.h"
#include "ui/state/player.h"

namespace epiphase {

/// The clock and the controls of the animation in time. It is hidden while that is off.
class PlaybackBar : public Card {
public:
    PlaybackBar(Session& session, Player& player, const Theme& theme, QWidget* parent);
};

} // namespace epiphase
