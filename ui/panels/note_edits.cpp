#include "ui/panels/note_edits.h"

#include "core/base/capacity.h"
#include "ui/panels/panel_edits.h"
#include "ui/plot/note_painter.h"
#include "ui/support/language.h"
#include <QInputDialog>
#include <QMenu>

namespace epiphase {
namespace {

Note::Place placeAt(PanelView& view, QPointF position) {
    const Point point = view.fromScreen(position);
    return {view.plot()->x.valueAt(view.view().x.clamp(point.x)),
            view.plot()->y.valueAt(view.view().y.clamp(point.y))};
}

/// Replaces the note at `index`, or appends it if `index` is past the end. Empty notes are removed.
void putNote(Session& session, int panel, std::size_t index, const Note& note) {
    editPanel(session, panel, Tr::tr("change a note"), [&](Panel& edited) {
        if (index >= capacity::notes)
            throw InputError(Text::tr("A panel can have at most %1 notes.").arg(capacity::notes));
        if (index < edited.notes.size())
            edited.notes[index] = note;
        else
            edited.notes.push_back(note);
        std::erase_if(edited.notes, [](const Note& each) { return each.text.empty() && !each.tip; });
    });
}

void askForNoteText(Session& session, PanelView& view, std::size_t index, const Note& note) {
    auto* dialog = new QInputDialog(view.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Note"));
    dialog->setLabelText(note.tip ? Tr::tr("Text at the arrow's tail (optional):")
                                  : Tr::tr("Text, with mathematics between dollar signs:"));
    dialog->setCancelButtonText(Tr::tr("Cancel"));
    dialog->setTextValue(QString::fromStdString(note.text));
    QObject::connect(dialog, &QInputDialog::textValueSelected, &session,
                     [&session, panel = view.index(), index, note](const QString& words) {
                         putNote(session, panel, index, {words.toStdString(), note.at, note.tip});
                     });
    dialog->open();
}

} // namespace

std::optional<NoteGrip> noteAt(PanelView& view, QPointF position) {
    const double hitRadius = 8 * view.theme().scale;
    for (int k = view.plot() ? static_cast<int>(view.plot()->notes.size()) - 1 : -1; k >= 0; --k) {
        const PlacedNote& note = view.plot()->notes[k];
        const QRectF box = boxOf(note, view.toScreen(), view.plotArea(), view.theme());
        if (box.isNull())
            continue;
        if (note.tip && QLineF(position, view.toScreen(*note.tip)).length() <= hitRadius)
            return NoteGrip{k, true};
        if (box.contains(position) || QLineF(position, box.center()).length() <= hitRadius)
            return NoteGrip{k, false};
    }
    return std::nullopt;
}

void moveNote(Session& session, PanelView& view, NoteGrip grip, QPointF position) {
    editPanel(session, view.index(), Tr::tr("move a note"), [&](Panel& panel) {
        if (grip.note >= std::ssize(panel.notes))
            return;
        if (grip.byTip)
            panel.notes[grip.note].tip = placeAt(view, position);
        else
            panel.notes[grip.note].at = placeAt(view, position);
    });
}

void addNoteEntries(QMenu& menu, Session& session, PanelView& view, QPointF position) {
    if (!view.plot())
        return;
    const int panel = view.index();
    const std::vector<Note>& notes = session.scene().panels[panel].notes;
    const QRectF area = view.plotArea();
    const QPointF tip = area.contains(position) ? position : area.center();
    const auto addAsking = [&](const QString& text, std::size_t index, const Note& note) {
        menu.addAction(text, &view,
                       [&session, &view, index, note] { askForNoteText(session, view, index, note); });
    };
    if (const auto grip = noteAt(view, position); grip && grip->note < std::ssize(notes)) {
        addAsking(Tr::tr("Change this note…"), grip->note, notes[grip->note]);
        menu.addAction(Tr::tr("Remove this note"),
                       [&session, panel, index = grip->note] { putNote(session, panel, index, {}); });
        return;
    }
    const QPointF toTail(tip.x() < area.center().x() ? 70 : -70,
                         tip.y() < area.top() + area.height() / 4 ? 40 : -40);
    addAsking(Tr::tr("Add a note…"), notes.size(), {{}, placeAt(view, tip)});
    addAsking(Tr::tr("Add an arrow…"), notes.size(),
              {{}, placeAt(view, tip + toTail * view.theme().scale), placeAt(view, tip)});
    if (!notes.empty())
        menu.addAction(Tr::tr("Remove all notes"), [&session, panel] {
            editPanel(session, panel, Tr::tr("change a note"), [](Panel& edited) { edited.notes.clear(); });
        });
}

} // namespace epiphase
