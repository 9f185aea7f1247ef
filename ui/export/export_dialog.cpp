#include "ui/export/export_dialog.h"

#include "core/base/capacity.h"
#include "core/scene/panel_kinds.h"
#include "core/view/report/labels.h"
#include "ui/support/awaited.h"
#include "ui/support/file_choice.h"
#include "ui/support/language.h"
#include "ui/support/safe_write.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QSpinBox>

namespace epiphase {
namespace {

constexpr int framesEntry = figureFormats.words.size(); // After the FigureFormats.
constexpr std::array<CsvStyle, 3> csvStyles{{{',', '.'}, {';', ','}, {'\t', '.'}}};

/// As large as the screen allows beside the form.
QSize previewSizeOn(const QScreen& screen) {
    constexpr int formWidth = 480;
    const int width = std::clamp(screen.availableSize().width() - formWidth, 280, 600);
    return {width, 7 * width / 10};
}

QSpinBox* spinBox(int low, int high, int value, const QString& name) {
    auto* box = new QSpinBox;
    box->setRange(low, high);
    box->setValue(value);
    box->setKeyboardTracking(false);
    box->setAccessibleName(name);
    return box;
}

QComboBox* comboBox(const QStringList& entries, int current, const char* objectName) {
    auto* box = new QComboBox;
    box->addItems(entries);
    box->setCurrentIndex(std::clamp(current, 0, box->count() - 1));
    box->setObjectName(objectName);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(20);
    return box;
}

} // namespace

ExportDialog::ExportDialog(Scene scene, std::optional<int> panel, QWidget* parent)
    : QDialog(parent), scene_(std::move(scene)), preview_(new QLabel), status_(new QLabel),
      progress_(new QProgressBar), form_(new QFormLayout) {
    setWindowTitle(Tr::tr("Export figure"));
    FigureOptions options = withSetupOf(scene_, remembered());
    options.panel = panel;
    addContentRows(*form_, options);
    size_ = new SizeChooser(*form_, options, panel.has_value(), this);
    preview_->setObjectName("preview");
    preview_->setAccessibleName(Tr::tr("Preview"));
    preview_->setFixedSize(previewSizeOn(*screen()));
    preview_->setAlignment(Qt::AlignCenter);
    status_->setObjectName("status");
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);
    progress_->hide();
    form_->addRow(progress_);
    form_->addRow(status_);

    auto* buttons = new QDialogButtonBox;
    outputButtons_ = {buttons->addButton(Tr::tr("&Save…"), QDialogButtonBox::AcceptRole),
                      buttons->addButton(Tr::tr("&Copy"), QDialogButtonBox::ActionRole)};
    buttons->addButton(Tr::tr("Cancel"), QDialogButtonBox::RejectRole);
    outputButtons_[0]->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::chooseFile);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(outputButtons_[1], &QPushButton::clicked, this, [this] {
        if (const auto failure = failureOf([this] { copy(); }))
            return status_->setText(plain(*failure));
        emit exported(Tr::tr("The figure is on the clipboard."));
        accept();
    });
    auto* layout = new QGridLayout(this);
    layout->addWidget(preview_, 0, 0, 2, 1);
    layout->addLayout(form_, 0, 1);
    layout->addWidget(buttons, 1, 1);

    for (QComboBox* box : {panel_, format_, look_})
        connect(box, &QComboBox::currentIndexChanged, this, &ExportDialog::refresh);
    connect(size_, &SizeChooser::changed, this, &ExportDialog::refresh);
    for (QCheckBox* box : {caption_, hideAnswers_})
        connect(box, &QCheckBox::toggled, this, &ExportDialog::refresh);
    refresh();
}

FigureOptions ExportDialog::remembered() {
    const QSettings settings;
    FigureOptions options;
    options.size = settings.value("figure/size", options.size).toSize();
    options.dpi = std::max(1, settings.value("figure/dpi", suitableDpi(options.size, false)).toInt());
    options.caption = settings.value("figure/caption").toBool();
    options.look = looks.find(settings.value("figure/style").toString().toStdString()).value_or(Look::Light);
    return options;
}

void ExportDialog::done(int result) {
    QSettings settings;
    settings.beginGroup("figure");
    settings.setValue("size", options().size);
    settings.setValue("dpi", options().dpi);
    settings.setValue("caption", options().caption);
    settings.setValue("style", QString::fromStdString(looks.of(options().look)));
    settings.setValue("frames", frames_->value());
    for (const QComboBox* box : {format_, along_, separators_})
        settings.setValue(box->objectName(), box->currentIndex());
    QDialog::done(result);
}

ExportDialog::~ExportDialog() {
    if (sweep_)
        sweep_->cancel();
}

void ExportDialog::addContentRows(QFormLayout& form, const FigureOptions& options) {
    QStringList panels{Tr::tr("All panels")};
    for (const Panel& panel : scene_.panels)
        panels << plain(
            Text::pattern("%1. %2").arg(static_cast<int>(panels.size())).arg(traitsOf(panel.kind).title));
    panel_ = comboBox(panels, options.panel.value_or(-1) + 1, "panel");
    const QSettings settings;
    format_ = comboBox({Tr::tr("PNG picture"), Tr::tr("SVG drawing"), Tr::tr("PDF drawing"),
                        Tr::tr("CSV data"), Tr::tr("GIF animation"), Tr::tr("Web page with a slider"),
                        Tr::tr("LaTeX: equations, diagram and formulas"), Tr::tr("SBML model"),
                        Tr::tr("Sweep, as PNG frames")},
                       settings.value("figure/format").toInt(), "format");
    const Text parameterLabel =
        scene_.parameterRanges.empty()
            ? Text::tr("Parameter")
            : axisLabel(*scene_.model, scene_.model->symbols.constants[scene_.activeParameter]);
    along_ = comboBox({plain(parameterLabel), Tr::tr("Time")},
                      scene_.parameterRanges.empty() ? 1 : settings.value("figure/along").toInt(), "along");
    look_ = comboBox({Tr::tr("Light"), Tr::tr("Dark"), Tr::tr("Greyscale")}, static_cast<int>(options.look),
                     "look");
    separators_ = comboBox(
        {Tr::tr("Commas, with 0.5"), Tr::tr("Semicolons, with 0,5"), Tr::tr("Tabs, with 0.5")},
        settings.value("figure/separators", plainWording().decimalMark == ',' ? 1 : 0).toInt(), "separators");
    frames_ = spinBox(2, capacity::sweepFrames,
                      settings.value("figure/frames", SweepExport::defaultFrames).toInt(), Tr::tr("Frames"));
    caption_ = new QCheckBox(Tr::tr("Caption with the values and R₀"));
    caption_->setChecked(options.caption);
    hideAnswers_ = new QCheckBox(Tr::tr("Hide the answers"));
    hideAnswers_->setObjectName("hide answers");
    hideAnswers_->setChecked(scene_.hidesAnswers);
    embedScene_ = new QCheckBox(Tr::tr("Keep the scene in the file"));
    embedScene_->setObjectName("embed scene");
    embedScene_->setToolTip(
        tooltip(Tr::tr("Epiphase can then open the picture, with its model and values.")));
    embedScene_->setChecked(true);
    form.addRow(Tr::tr("Panel"), panel_);
    form.addRow(Tr::tr("Format"), format_);
    form.addRow(Tr::tr("Separators"), separators_);
    form.addRow(Tr::tr("Animate over"), along_);
    form.addRow(Tr::tr("Frames"), frames_);
    form.addRow(Tr::tr("Style"), look_);
    form.addRow(caption_);
    form.addRow(hideAnswers_);
    form.addRow(embedScene_);
}

bool ExportDialog::isSweep() const {
    return format_->currentIndex() == framesEntry || isAnimated(format());
}

FigureFormat ExportDialog::format() const {
    return format_->currentIndex() == framesEntry ? FigureFormat::Png
                                                  : static_cast<FigureFormat>(format_->currentIndex());
}

std::optional<FigureSetup> ExportDialog::setup() const {
    const FigureOptions chosen = options();
    if (size_->isSlide() && !chosen.caption && chosen.look == Look::Light)
        return std::nullopt;
    return FigureSetup{chosen.size.width(), chosen.size.height(), chosen.dpi, chosen.caption, chosen.look};
}

FigureOptions ExportDialog::options() const {
    return {panel_->currentIndex() > 0 ? std::optional(panel_->currentIndex() - 1) : std::nullopt,
            size_->size(),
            size_->dpi(),
            caption_->isChecked(),
            static_cast<Look>(look_->currentIndex()),
            csvStyles.at(separators_->currentIndex()),
            isDocument(format()),
            embedScene_->isChecked()};
}

void ExportDialog::refresh() {
    form_->setRowVisible(separators_, format() == FigureFormat::Csv);
    for (QWidget* row : std::initializer_list<QWidget*>{panel_, look_, caption_})
        form_->setRowVisible(row, !options().isDocument);

    scene_.hidesAnswers = hideAnswers_->isChecked();
    form_->setRowVisible(embedScene_, format() == FigureFormat::Png && !scene_.hidesAnswers);
    form_->setRowVisible(hideAnswers_, format() != FigureFormat::Sbml);
    form_->setRowVisible(along_, isSweep());
    form_->setRowVisible(frames_, isSweep());
    size_->suit(panel_->currentIndex() > 0 || scene_.panels.size() == 1, format());
    scene_.figure = setup();
    frame_.reset();
    task_.cancel();
    for (QPushButton* button : outputButtons_)
        button->setEnabled(false);
    const auto failure = failureOf([&] {
        task_.run([request = figureRequest(scene_, options())](
                      const std::stop_token& stop) { return FigureFrameBuilder(stop)(request); },
                  [this](const FramePointer& frame) { showPreview(frame); },
                  [this](const Text& reason) { status_->setText(plain(reason)); });
    });
    status_->setText(failure ? plain(*failure) : Tr::tr("Computing…"));
}

void ExportDialog::showPreview(const FramePointer& frame) {
    frame_ = frame;
    QPixmap pixmap =
        QPixmap::fromImage(renderPreview(*frame, options(), preview_->size() * devicePixelRatioF()));
    pixmap.setDevicePixelRatio(devicePixelRatioF());
    preview_->setPixmap(pixmap);
    const QSizeF millimetres = QSizeF(options().size) * 25.4 / options().dpi;
    if (format() == FigureFormat::Sbml)
        status_->setText(
            Tr::tr("The equations, with the present values and initial condition, for other programs."));
    else
        status_->setText(plain(
            options().isDocument
                ? Text::tr("A document for pdflatex, with the equations, a table of the parameters, and "
                           "what is shown here.")
                : Text::tr("%1 × %2 mm in print").arg(millimetres.width()).arg(millimetres.height())));
    for (QPushButton* button : outputButtons_)
        button->setEnabled(true);
}

void ExportDialog::copy() {
    if (options().isDocument)
        QApplication::clipboard()->setText(
            QString::fromStdString(encodeFigure(*frame_, scene_, options(), format())));
    else
        QApplication::clipboard()->setImage(renderFigure(*frame_, options()));
}

void ExportDialog::chooseFile() {
    const QString extension = QString::fromStdString(figureFormats.of(format()));
    const QString stem = scene_.model->source.about.id.empty()
                             ? Tr::tr("figure")
                             : QString::fromStdString(scene_.model->source.about.id);
    FileToSave wanted{stem, {extension}, format_->currentText()};
    if (format_->currentIndex() == framesEntry)
        wanted.written = [this](const QString& path) { return SweepExport::pathsOf(path, frames_->value()); };
    else if (!options().isDocument)
        for (const std::string& other : figureFormats.all())
            if (const FigureFormat each = figureFormats.find(other).value_or(format());
                isAnimated(each) == isSweep() && !isDocument(each))
                wanted.endings << QString::fromStdString(other);
    if (const QString path = chooseFileToSave(this, windowTitle(), wanted); !path.isEmpty())
        saveTo(path);
}

void ExportDialog::saveTo(const QString& path) {
    if (!frame_)
        return;
    const auto failure = failureOf([&] {
        if (isSweep())
            saveSweep(path);
        else
            saveStill(path);
    });
    if (failure)
        return status_->setText(plain(*failure));
    if (!isSweep()) {
        emit exported(Tr::tr("Saved %1.").arg(path));
        accept();
    }
}

/// Painting must run on the GUI thread. Compression and writing run on another.
void ExportDialog::saveStill(const QString& path) {
    if (formatOf(path) == FigureFormat::Png) {
        const QImage image = renderFigure(*frame_, options());
        letWindowPaint();
        doWhilePainting(
            [&, scene = scene_, chosen = options()] { writeSafely(path, encodePng(image, scene, chosen)); });
    } else {
        const std::string bytes = encodeFigure(*frame_, scene_, options(), formatOf(path));
        letWindowPaint();
        doWhilePainting([&] { writeSafely(path, bytes); });
    }
}

void ExportDialog::saveSweep(const QString& path) {
    if (sweep_)
        sweep_->cancel();
    sweep_ = std::make_unique<SweepExport>(scene_, options(), path, frames_->value(),
                                           static_cast<SweepExport::Along>(along_->currentIndex()));
    progress_->setRange(0, frames_->value());
    progress_->setValue(0);
    progress_->show();
    outputButtons_[0]->setEnabled(false);
    connect(sweep_.get(), &SweepExport::progressed, progress_, &QProgressBar::setValue);
    connect(this, &QDialog::rejected, sweep_.get(), &SweepExport::cancel);
    connect(sweep_.get(), &SweepExport::finished, this, [this, path](const QString& failure) {
        outputButtons_[0]->setEnabled(true);
        if (!failure.isEmpty())
            return status_->setText(failure);
        emit exported(isAnimated(formatOf(path)) ? Tr::tr("Saved %1.").arg(path)
                                                 : Tr::tr("Saved %1 frames.").arg(progress_->maximum()));
        accept();
    });
    sweep_->start();
}

} // namespace epiphase
