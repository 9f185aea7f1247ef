#include "ui/export/latex_document.h"

#include "core/scene/panel_kinds.h"
#include "core/scene/sampling_setup.h"
#include "core/view/report/labels.h"
#include "core/view/report/latex_blocks.h"
#include "ui/export/tikz_chart.h"
#include "ui/support/language.h"

namespace epiphase {
namespace {

/// As wide as the text of the page.
constexpr Point diagramPixels{610, 440};

constexpr const char* preamble = R"(\documentclass[11pt]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[a4paper, margin=22mm]{geometry}
\usepackage{amsmath, array, booktabs, graphicx, longtable, tikz}
\setlength{\parindent}{0pt}

\begin{document}
)";

std::string words(const Text& text) {
    return latexText(text, markupWording());
}

std::string heading(const Text& title) {
    return "\n\\subsection*{" + words(title) + "}\n";
}

std::string equationsOf(const Model& model) {
    constexpr std::ptrdiff_t maxLinesPerDisplay = 16;
    std::string latex = heading(Text::tr("Equations"));
    // A page can break only between displays.
    for (const std::vector<Text>* lines : {&model.source.shownEquations, &model.source.shownDefinitions})
        for (auto first = lines->begin(); first != lines->end();) {
            const auto end = first + std::min(maxLinesPerDisplay, lines->end() - first);
            latex += latexDisplay(latexEquations({std::exchange(first, end), end}, markupWording()));
        }
    for (const Text& event : model.source.shownEvents)
        latex += "\n" + words(event) + "\n";
    return latex;
}

/// The model's own sections, and then those of the analyses that the scene has.
std::vector<PanelKind> sectionsOf(const Scene& scene) {
    using enum PanelKind;
    const auto shows = [&](PanelKind kind) {
        return std::ranges::count(scene.panels, kind, &Panel::kind) > 0;
    };
    std::vector kinds{Compartments, Formulas, EquilibriumTable};
    const auto addIf = [&](bool isWanted, std::initializer_list<PanelKind> more) {
        if (isWanted && !scene.hidesAnswers)
            kinds.insert(kinds.end(), more);
    };
    addIf(scene.model->hasR0(), {BifurcationDiagram, R0Sensitivity});
    addIf(scene.fit() != nullptr, {Fit});
    addIf(scene.data && (shows(Forecast) || scene.fitSetup.until), {Forecast});
    addIf(showsSensitivity(scene) || scene.sensitivity != SensitivitySettings{}, {Tornado});
    addIf(!scene.pins.empty(), {Scenarios});
    addIf(scene.model->control.has_value(), {Optimality, Controls});
    return kinds;
}

std::string tableOfValues(const Scene& scene) {
    constexpr int digits = 6;
    const Model& model = *scene.model;
    std::string latex = heading(Text::tr("Parameters and initial values"));
    latex += "\\begin{longtable}{llp{0.2\\linewidth}p{0.42\\linewidth}}\n\\toprule\n";
    const auto addRow = [&](const Text& symbol, const Text& value, const Text& unit, const Text& meaning) {
        latex +=
            words(symbol) + " & " + words(value) + " & " + words(unit) + " & " + words(meaning) + " \\\\\n";
    };
    const auto addValue = [&](const Text& symbol, double value, const std::string& name) {
        const Meaning meaning = model.meaningOf(name);
        addRow(symbol, Text::number(value, digits), Text::localised(meaning.unit),
               Text::localised(meaning.words));
    };
    addRow(Text::tr("Symbol"), Text::tr("Value"), Text::tr("Unit"), Text::tr("Meaning"));
    latex += "\\midrule\n\\endhead\n";
    for (int k = 0; k < std::ssize(model.symbols.parameters); ++k)
        addValue(Text::symbol(model.symbols.constants[k]), scene.runSettings.parameters[k],
                 model.symbols.constants[k]);
    const InitialCondition initialCondition = scene.selectedInitialCondition();
    const Values state = scene.stateOf(initialCondition);
    for (int i = 0; i < model.size(); ++i)
        addValue(Text::pattern("%1(%2)")
                     .arg(Text::symbol(model.symbols.quantities[i]))
                     .arg(initialCondition.time.value_or(model.dynamics.startTime), digits),
                 state[i], model.symbols.quantities[i]);
    return latex + "\\bottomrule\n\\end{longtable}\n";
}

} // namespace

FrameRequest latexRequest(const Scene& scene) {
    FrameRequest request{.scene = scene};
    request.scene.panels.clear();
    for (const PanelKind kind : sectionsOf(scene)) {

        if (!whyUnavailable(kind, *scene.model).empty() || (scene.hidesAnswers && traitsOf(kind).isAnswer))
            continue;
        Panel panel = defaultPanel(kind, kind == PanelKind::EquilibriumTable ? 1 : 0);
        if (const auto shown = std::ranges::find(scene.panels, kind, &Panel::kind);
            shown != scene.panels.end())
            panel.boxes = shown->boxes;
        request.scene.panels.push_back(panel);
        request.panelSizes.push_back(diagramPixels);
    }
    return request;
}

std::string latexDocument(const Frame& frame) {
    const About& about = frame.scene.model->source.about;
    std::string latex = preamble + ("\\section*{" + words(titleOf(about)) + "}\n");
    if (!frame.scene.hidesAnswers)
        latex += words(Text::localised(about.description)) + "\n";
    if (!about.source.empty())
        latex += "\n" + words(Text::tr("Source: %1.").arg(Text::localised(about.source))) + "\n";
    latex += equationsOf(*frame.scene.model) + tableOfValues(frame.scene);
    for (const Picture& picture : frame.pictures) {
        const PanelKind kind = frame.scene.panels[&picture - frame.pictures.data()].kind;
        if (picture.plot && !picture.plot->chart && picture.report.empty())
            continue;
        const bool ignoresEvents =
            !traitsOf(kind).followsEvents && !frame.scene.model->dynamics.events.empty();
        latex +=
            heading(ignoresEvents ? Text::tr("%1 (without the events)").arg(picture.title) : picture.title);
        if (picture.plot && picture.plot->chart)
            latex += "\\begin{center}\n" + tikzOf(*picture.plot, *picture.plot->chart) + "\\end{center}\n";
        latex += latexBlocks(picture.report, markupWording()) + latexBlocks(picture.blocks, markupWording());
    }
    return latex + "\n\\end{document}\n";
}

} // namespace epiphase
