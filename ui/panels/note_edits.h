#pragma once

#include "ui/panels/panel_view.h"

class QMenu;

namespace epiphase {

/// A note under the pointer, and which part of it.
struct NoteGrip {
    int note = 0;
    bool byTip = false;
};

std::optional<NoteGrip> noteAt(PanelView& view, QPointF position);
/// Moves the arrow's tip or the text, each independently of the other.
void moveNote(Session& session, PanelView& view, NoteGrip grip, QPointF position);
/// Adds the menu entries that create a note or an arrow at this position, or edit the one that is there.
void addNoteEntries(QMenu& menu, Session& session, PanelView& view, QPointF position);

} // namespace epiphase
