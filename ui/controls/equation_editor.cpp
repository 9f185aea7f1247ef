#include "ui/controls/equation_editor.h"

#include "core/language/notation/fix_its.h"
#include "core/language/notation/misspelled_names.h"
#include "core/model/source_with_values.h"
#include "core/view/report/reports.h"
#include "ui/support/language.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QPlainTextEdit>
#include <QSyntaxHighlighter>
#include <QTextBlock>

namespace epiphase {
namespace {

class CommentHighlighter : public QSyntaxHighlighter {
public:
    CommentHighlighter(QTextDocument* document, QColor color) : QSyntaxHighlighter(document), color_(color) {}

protected:
    void highlightBlock(const QString& line) override {
        if (const auto start = static_cast<int>(line.indexOf('#')); start >= 0)
            setFormat(start, static_cast<int>(line.size()) - start, color_);
    }

private:
    QColor color_;
};

/// Positions count characters, and Qt counts UTF-16 units.
QTextCursor selectionAt(const QTextDocument& document, Position at) {
    const QTextBlock line = document.findBlockByNumber(at.line - 1);
    const std::u32string characters = line.text().toStdU32String();
    const auto offset = [&](int column) {
        return static_cast<int>(
            QString::fromStdU32String(characters.substr(0, std::max(column - 1, 0))).size());
    };
    const int first = std::min(at.column, static_cast<int>(characters.size()));
    QTextCursor cursor(line);
    if (line.isValid()) {
        cursor.setPosition(line.position() + offset(first));
        cursor.setPosition(line.position() + offset(first + std::max(at.length, 1)), QTextCursor::KeepAnchor);
    }
    return cursor;
}

} // namespace

EquationEditor::EquationEditor(Session& session, const Theme& theme)
    : session_(session), theme_(theme), text_(new QPlainTextEdit), diagnostics_(new TextView(theme, 0.9)),
      offers_(new OfferButtons(theme)) {
    QFont font = theme.font(0.95);
    font.setFamily("DejaVu Sans Mono");
    font.setStyleHint(QFont::Monospace);
    text_->setFont(font);
    text_->setAccessibleName(Tr::tr("Equations"));
    text_->setPlaceholderText(
        "S' = -beta S I\nI' = beta S I - gamma I\nbeta = 0.5\ngamma = 0.1\ninfected: I");
    text_->setTabChangesFocus(true);
    text_->setFixedHeight(theme.px(270));
    text_->installEventFilter(this);
    new CommentHighlighter(text_->document(), theme.color(ColorRole::Good));
    diagnostics_->setObjectName("remarks");
    setFocusProxy(text_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(text_);
    layout->addWidget(offers_);
    layout->addWidget(diagnostics_);

    debounceTimer_.setSingleShot(true);
    debounceTimer_.setInterval(200);
    connect(&debounceTimer_, &QTimer::timeout, this, &EquationEditor::compile);
    draftTimer_.setSingleShot(true);
    draftTimer_.setInterval(1000);
    connect(&draftTimer_, &QTimer::timeout, this, [this] {
        if (debounceTimer_.isActive())
            keepDraft();
    });
    connect(text_->document(), &QTextDocument::contentsChange, this, [this] {
        task_.cancel();
        debounceTimer_.start();
        if (!draftTimer_.isActive())
            draftTimer_.start();
    });
    connect(&session, &Session::sceneChanged, this, &EquationEditor::showScene);
    showScene();
}

std::optional<QString> EquationEditor::draft() const {
    const QString text = text_->document()
                             ->toRawText()
                             .replace(QChar::ParagraphSeparator, '\n')
                             .replace(QChar::LineSeparator, '\n');
    return text == syncedText_ ? std::nullopt : std::optional(text);
}

void EquationEditor::setDraft(const QString& text) {
    text_->setPlainText(text);
}

void EquationEditor::selectAll() {
    text_->selectAll();
}

void EquationEditor::keepDraft() {
    const auto text = draft();
    session_.setDraft(text ? std::optional(text->toStdString()) : std::nullopt);
}

void EquationEditor::showScene() {
    const Scene& scene = session_.scene();
    const bool newModel = std::exchange(shownModel_, scene.model) != scene.model;
    const bool newDraft = std::exchange(shownDraft_, scene.draft) != scene.draft;
    if (!newModel && !newDraft)
        return showValues();
    const QString current = draft().value_or(syncedText_);
    syncedText_ = QString::fromStdString(sourceWithValues(*shownModel_, scene.runSettings.parameters));
    if (const QString wanted = scene.draft ? QString::fromStdString(*scene.draft) : syncedText_;
        wanted != current)
        text_->setPlainText(wanted);
    if (!scene.draft)
        showDiagnostics(shownModel_->source.notices, false);
}

/// Writes the sliders' values into the text, unless the user is in the middle of changing it.
void EquationEditor::showValues() {
    if (isHidden() || draft())
        return;
    const QString wanted =
        QString::fromStdString(sourceWithValues(*shownModel_, session_.scene().runSettings.parameters));
    const QString before = std::exchange(syncedText_, wanted);
    if (wanted == before)
        return;
    // Only the changed part is replaced, to preserve the cursor and the scroll position.
    const qsizetype prefixLength = std::ranges::mismatch(before, wanted).in1 - before.begin();
    const qsizetype suffixLength = std::mismatch(before.rbegin(), before.rend() - prefixLength,
                                                 wanted.rbegin(), wanted.rend() - prefixLength)
                                       .first -
                                   before.rbegin();
    QTextCursor cursor(text_->document());
    cursor.setPosition(static_cast<int>(prefixLength));
    cursor.setPosition(static_cast<int>(before.size() - suffixLength), QTextCursor::KeepAnchor);
    cursor.insertText(wanted.mid(prefixLength, wanted.size() - prefixLength - suffixLength));
    text_->document()->clearUndoRedoStacks();
    debounceTimer_.stop();
}

void EquationEditor::showEvent(QShowEvent* /*event*/) {
    showValues();
}

void EquationEditor::compile() {
    const auto text = draft();
    if (!text) {
        keepDraft();
        return showDiagnostics(shownModel_->source.notices, false);
    }
    task_.run(
        [source = text->toStdString(), before = shownModel_](const std::stop_token&) -> Outcome {
            try {
                return {Edit(before, buildModel(source, before->source.dialect, before->source.about)), {}};
            } catch (const InputError& error) {
                return {std::nullopt, error.diagnostic()};
            }
        },
        [this](const Outcome& outcome) { accept(outcome); },
        [this](const Text& failure) {
            accept({std::nullopt, {failure}});
        });
}

void EquationEditor::accept(const Outcome& outcome) {
    if (!outcome.edit) {
        keepDraft();
        return showDiagnostics({outcome.error}, true);
    }
    // Undo can restore a valid draft that was stored before it was compiled. Applying it would reverse the
    // undo.
    if (session_.scene().draft == outcome.edit->after.model->source.text && session_.history().canRedo())
        return;
    session_.change(
        Tr::tr("edit the equations"), [&](Scene& scene) { scene = afterEdit(scene, *outcome.edit); },
        Session::Step::Merged);
}

void EquationEditor::showDiagnostics(const std::vector<Diagnostic>& diagnostics, bool areErrors) {
    constexpr std::size_t maxDiagnostics = 5;
    QList<QTextEdit::ExtraSelection> underlines;
    for (const Diagnostic& diagnostic : diagnostics) {
        QTextCharFormat format;
        format.setUnderlineStyle(areErrors ? QTextCharFormat::WaveUnderline : QTextCharFormat::DotLine);
        format.setUnderlineColor(theme_.color(areErrors ? ColorRole::Bad : ColorRole::Series1));
        format.setBackground(theme_.color(areErrors ? ColorRole::Warm2 : ColorRole::Cool1));
        underlines.append({selectionAt(*text_->document(), diagnostic.at), format});
    }
    std::vector<Text> lines =
        areErrors ? std::vector{diagnostics.front().located()} : summarizeNotices(diagnostics);
    lines.resize(std::min(lines.size(), maxDiagnostics));
    lines.push_back(areErrors ? Text::tr("The plots show the last valid model.")
                              : describeRegion(*shownModel_));
    if (shownModel_->source.dialect == Dialect::Xppaut)
        lines.push_back(Text::tr("This text is read by XPPAUT's rules."));
    text_->setExtraSelections(underlines);
    const bool hasLocation =
        std::ranges::any_of(diagnostics, [](const Diagnostic& diagnostic) { return diagnostic.at.line > 0; });
    const ColorRole noticeColor = hasLocation ? ColorRole::Strong : ColorRole::Muted;
    diagnostics_->setColorRole(areErrors ? ColorRole::Bad : noticeColor);
    diagnostics_->setText(Text::join(lines, "\n"));
    showOffers(diagnostics, areErrors);
}

void EquationEditor::showOffers(const std::vector<Diagnostic>& diagnostics, bool areErrors) {
    constexpr std::size_t maxOffers = 3;
    std::vector<OfferButtons::Offer> offers;
    if (shownModel_->source.pasted && !areErrors)
        offers.push_back({Tr::tr("Rewrite in plain notation"), [this] { rewrite(inPlainNotation); }});
    for (const Diagnostic& diagnostic : diagnostics)
        for (const FixIt& fixIt : diagnostic.fixIts)
            if (offers.size() < maxOffers && shownModel_->source.dialect == Dialect::Epiphase)
                offers.push_back({plain(describe(fixIt)), [this, fixIt] {
                                      rewrite(
                                          [&](const std::string& text) { return withFixIt(text, fixIt); });
                                  }});
    offers_->setOffers(offers);
}

/// Rewrites the text as one undo step. Does nothing if the text no longer parses; its error is about to be
/// shown.
void EquationEditor::rewrite(const std::function<std::string(const std::string&)>& change) {
    std::string text = draft().value_or(syncedText_).toStdString();
    if (failureOf([&] { text = change(text); }))
        return;
    QTextCursor cursor(text_->document());
    cursor.select(QTextCursor::Document);
    cursor.insertText(QString::fromStdString(text));
    debounceTimer_.stop();
    compile();
}

/// With nothing of its own to undo, the editor leaves the shortcut to the window.
bool EquationEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    return (key->matches(QKeySequence::Undo) && !text_->document()->isUndoAvailable()) ||
           (key->matches(QKeySequence::Redo) && !text_->document()->isRedoAvailable());
}

} // namespace epiphase
