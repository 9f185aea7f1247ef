#include "ui/window/help.h"

#include "ui/support/language.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFile>
#include <QRegularExpression>
#include <QScreen>
#include <QTextBrowser>
#include <QTextTable>

namespace epiphase {
namespace {

void showPage(QWidget& window, const QString& title, const QString& markdown, QSize size) {
    auto* dialog = new QDialog(&window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* page = new QTextBrowser;
    page->setAccessibleName(title);
    page->setOpenLinks(false);
    page->document()->setDocumentMargin(14);
    page->setMarkdown(markdown);
    for (QTextFrame* frame : page->document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderBrush(window.palette().mid());
            format.setCellPadding(5);
            format.setBottomMargin(16);
            table->setFormat(format);
        }
    }
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(Tr::tr("Close"), QDialogButtonBox::RejectRole);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(page);
    layout->addWidget(buttons);
    dialog->resize(size.boundedTo(window.screen()->availableSize() * 0.9));
    dialog->show();
}

/// A page of the manual without its pictures and links, whose targets are not in the program.
QString manualPage(const QString& resource) {
    static const QRegularExpression picture(R"(!\[[^\]]*\]\([^)]*\))");
    static const QRegularExpression link(R"(\[([^\]]*)\]\([^)]*\.md[^)]*\)|\[([^\]]*)\]\(#[^)]*\))");
    QFile page(resource);
    page.open(QIODevice::ReadOnly);
    return QString::fromUtf8(page.readAll()).remove(picture).replace(link, "\\1\\2") + "\n\n";
}

QString section(const QString& title, const std::vector<std::pair<QString, QString>>& rows) {
    QString text = "### " + title + "\n\n| " + Tr::tr("Key") + " | " + Tr::tr("Action") + " |\n|---|---|\n";
    for (const auto& [key, action] : rows)
        text += "| `" + key + "` | " + action + " |\n";
    return text + '\n';
}

} // namespace

void showGuide(QWidget& window) {
    const QString first =
        currentLanguage() == Language::Portuguese ? manualPage(":/primeiros-passos.pt.md") : QString();
    showPage(window, Tr::tr("User's guide"), first + manualPage(":/guide.md") + manualPage(":/teaching.md"),
             {820, 800});
}

void showEquationHelp(QWidget& window) {
    showPage(window, Tr::tr("The equation language"),
             manualPage(currentLanguage() == Language::Portuguese ? ":/equations.pt.md" : ":/equations.md"),
             {820, 800});
}

void showShortcuts(QWidget& window) {
    std::vector<std::pair<QString, QString>> menus;
    for (const QAction* action : window.actions())
        if (!action->shortcut().isEmpty() && !action->text().isEmpty())
            menus.emplace_back(action->shortcut().toString(QKeySequence::NativeText), action->iconText());
    menus.insert(menus.end(), {{"Alt+1 … Alt+9", Tr::tr("Go to a slider")},
                               {"Ctrl+1 … Ctrl+9", Tr::tr("Go to a panel")},
                               {"Tab", Tr::tr("Go to the next control")},
                               {"Esc", Tr::tr("Restore the panels, or leave the presentation")}});
    const QString sliders = section(Tr::tr("On a slider"),
                                    {{"← →", Tr::tr("Move it; in small steps with Shift, large with Ctrl")},
                                     {"Home, End", Tr::tr("Go to the minimum or maximum")},
                                     {"T", Tr::tr("Go exactly to the nearest threshold or bifurcation")},
                                     {"Delete", Tr::tr("Reset it")}});
    const QString panels =
        section(Tr::tr("On a panel"), {{"← → ↑ ↓", Tr::tr("Pan, or rotate the 3-D view")},
                                       {"+ −", Tr::tr("Zoom")},
                                       {"F", Tr::tr("Show all")},
                                       {"X, Y", Tr::tr("Switch that axis between linear and logarithmic")},
                                       {"E", Tr::tr("Select the next equilibrium")},
                                       {"Delete", Tr::tr("Remove the selected orbit")},
                                       {"Enter", Tr::tr("Enlarge or restore")},
                                       {"M", Tr::tr("Panel menu")}});
    showPage(window, Tr::tr("Keyboard shortcuts"), sliders + panels + section(Tr::tr("Anywhere"), menus),
             {620, 800});
}

void showAbout(QWidget& window) {
    showPage(window, Tr::tr("About Epiphase"),
             "## Epiphase " + QApplication::applicationVersion() + "\n\n" +
                 Tr::tr("A phase-portrait explorer for epidemic models.") + "\n\n" +
                 Tr::tr("Free software under the GNU General Public License, version 3 or later, with no "
                        "warranty. Built on Qt, QCustomPlot, Eigen, Boost.Odeint and GiNaC.") +
                 "\n\n" + Tr::tr("The Portuguese text was translated by a language model."),
             {480, 300});
}

} // namespace epiphase
