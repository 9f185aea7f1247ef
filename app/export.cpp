#include "app/application.h"
#include "app/commands.h"
#include "core/base/names.h"
#include "core/base/numbers.h"
#include "core/scene/default_view/default_view.h"
#include "core/scene/files/open.h"
#include "core/scene/panel_kinds.h"
#include "core/scene/sbml/sbml.h"
#include "ui/export/handout.h"
#include "ui/export/sweep_export.h"
#include "ui/support/file_choice.h"
#include "ui/support/safe_write.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace epiphase {
namespace {

/// Resolves --panel to an index, or to none for all panels. A kind that the scene lacks replaces its panels,
/// so that every kind can be exported.
std::optional<int> choosePanel(const std::string& name, Scene& scene) {
    if (name == "all")
        return std::nullopt;
    if (const auto number = parseNumber(name)) {
        if (!Range{1, static_cast<double>(scene.panels.size())}.contains(*number) ||
            *number != std::round(*number))
            throw InputError(
                Text::tr("The panels are numbered from 1 to %1.").arg(static_cast<int>(scene.panels.size())));
        return static_cast<int>(*number) - 1;
    }
    const std::optional<PanelKind> found = panelIds.find(name);
    if (!found)
        throw InputError(
            Text::tr("There is no panel “%1”. %2").arg(name).arg(suggestion(name, panelIds.all())));
    const PanelKind kind = *found;
    if (const Text reason = whyUnavailable(kind, *scene.model); !reason.empty())
        throw InputError(Text::pattern("%1: %2").arg(name).arg(reason));
    if (const auto shown = std::ranges::find(scene.panels, kind, &Panel::kind); shown != scene.panels.end())
        return static_cast<int>(shown - scene.panels.begin());
    scene.panels = {suitablePanel(kind, *scene.model)};
    return 0;
}

QSize parseSize(const std::string& text) {
    const QRegularExpressionMatch match =
        QRegularExpression("^\\s*(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})\\s*$").match(QString::fromStdString(text));
    if (!match.hasMatch())
        throw InputError(Text::tr("“%1” is not a size. Write it like 1920x1080.").arg(text));
    return {match.captured(1).toInt(), match.captured(2).toInt()};
}

FigureOptions optionsFrom(const Arguments& arguments, Scene& scene) {
    FigureOptions options = withSetupOf(scene, {.panel = choosePanel(arguments.panel, scene)});
    options.caption = options.caption || arguments.caption;
    options.embedsScene = !arguments.noScene;
    options.look = looks.find(arguments.style).value_or(options.look);
    options.csv = arguments.separator == "semicolon" ? CsvStyle{';', ','}
                                                     : CsvStyle{arguments.separator == "tab" ? '\t' : ','};
    options.size = arguments.size ? parseSize(*arguments.size) : options.size;
    if (arguments.size || !scene.figure)
        options.dpi = suitableDpi(options.size, options.panel || scene.panels.size() == 1);
    options.dpi = arguments.dpi.value_or(options.dpi);
    return options;
}

/// The exit status once the figure is written. A failed analysis is missing from it, and is reported here.
ExitStatus statusAfter(const Text& failure) {
    if (failure.empty())
        return Done;
    printDiagnostic(failure);
    return ComputationFailed;
}

/// Runs a SweepExport or a HandoutExport to its end.
template <typename Export>
ExitStatus runToTheEnd(Export&& job) {
    QObject::connect(&job, &Export::finished, [](const QString& failure) {
        if (!failure.isEmpty())
            printDiagnostic(Text::literal(failure.toStdString()));
        QCoreApplication::exit(failure.isEmpty() ? Done : BadInput);
    });
    job.start();
    return QCoreApplication::exec() == Done ? statusAfter(job.incomplete()) : BadInput;
}

ExitStatus exportLesson(const Arguments& arguments, const QString& path) {
    if (!arguments.sets.empty() || !arguments.inits.empty() || !arguments.compared.empty() ||
        !arguments.scenarios.empty() || !arguments.preset.empty() || arguments.parameter ||
        arguments.endTime || arguments.panel != "all")
        throw InputError(Text::tr(
            "A lesson is exported as it is. Only --hide-answers, --style, --frames and --lang apply."));
    Lesson lesson = openLesson(pathNamed(arguments.model));
    HandoutOptions options{arguments.hideAnswers ? HandoutOptions::Answers::Hidden
                                                 : HandoutOptions::Answers::Included,
                           looks.find(arguments.style).value_or(Look::Light)};
    options.frames = arguments.frames.value_or(options.frames);
    const Application application(Application::Screen::None);
    return runToTheEnd(HandoutExport(std::move(lesson), options, path));
}

} // namespace

ExitStatus exportFigure(const Arguments& arguments) {
    const QString path = QString::fromStdString(arguments.output);
    if (QFileInfo(QString::fromStdString(arguments.model)).suffix().toLower() == "lesson")
        return exportLesson(arguments, path);
    const FigureFormat format = formatOf(path);
    Scene scene = withDefaultView(sceneFrom(arguments),
                                  arguments.parameter ? ActiveParameter::Keep : ActiveParameter::Choose);
    if (format == FigureFormat::Sbml) {
        writeSafely(path, writeSbml(scene));
        return Done;
    }
    scene.hidesAnswers = scene.hidesAnswers || arguments.hideAnswers;
    FigureOptions options = optionsFrom(arguments, scene);
    options.isDocument = format == FigureFormat::Latex;
    if (options.isDocument && arguments.frames)
        throw InputError(Text::tr("A LaTeX document has no frames. Leave out --frames."));
    const FrameRequest request = figureRequest(scene, options);

    const Application application(Application::Screen::None);
    if (arguments.frames || isAnimated(format))
        return runToTheEnd(
            SweepExport(scene, options, path, arguments.frames.value_or(SweepExport::defaultFrames)));
    const FramePointer frame = buildFrame(request);
    writeSafely(path, encodeFigure(*frame, scene, options, format));
    return statusAfter(frame->results.failure);
}

} // namespace epiphase
