#include "core/view/frames/frame_builder.h"

#include "core/analysis/control/optimal_control.h"
#include "core/base/authored_text.h"
#include "core/scene/default_view/default_view.h"
#include "core/scene/panel_kinds.h"
#include "core/scene/panel_requirements.h"
#include "core/scene/panel_rows.h"
#include "core/view/frames/banner.h"
#include "core/view/frames/hidden_answers.h"
#include "core/view/panels/draw_panel.h"
#include "core/view/panels/picture_builder.h"

namespace epiphase {
namespace {

void applyUserAnnotations(const Scene& scene, int index, Picture& picture) {
    const Panel& panel = scene.panels[index];
    picture.shownTitle = panel.title ? Text::literal(*panel.title) : picture.title;
    if (scene.lettered && scene.panels.size() > 1) {
        const char letter = static_cast<char>('a' + readingPlaceOf(scene.panels, index));
        picture.shownTitle = Text::join({Text::literal({'(', letter, ')'}), picture.shownTitle}, " ");
    }
    if (!panel.showsSubtitle)
        picture.note = {};
    if (!picture.plot)
        return;
    Plot& plot = *picture.plot;
    plot.x.ownLabel = panel.x.label;
    plot.y.ownLabel = panel.y.label;
    plot.showsGrid = panel.showsGrid && !plot.bare;
    plot.square = plot.square || (panel.equalScales && plot.x.scale == plot.y.scale && !picture.lowerPlot);
    if (!panel.shows(PlotPart::Legend))
        plot.legend.clear();
    if (picture.lowerPlot) {
        picture.lowerPlot->x = plot.x;
        picture.lowerPlot->showsGrid = plot.showsGrid;
    }
    const auto placeOf = [&](const Note::Place& place) {
        return Point{plot.x.coordinateOf(place[0]), plot.y.coordinateOf(place[1])};
    };
    for (const Note& note : panel.notes)
        plot.notes.push_back({authoredText(note.text), placeOf(note.at),
                              note.tip ? std::optional(placeOf(*note.tip)) : std::nullopt});
}

bool ignoresEvents(const PictureBuilder& builder) {
    return !builder.model.dynamics.events.empty() && !traitsOf(builder.panel.kind).followsEvents;
}

void drawOrExplain(PictureBuilder& builder) {
    Picture& picture = builder.picture;
    if (const Text reason = whyUnavailable(builder.panel.kind, builder.model); !reason.empty()) {
        picture.status = Picture::Status::Unavailable;
        return picture.say(reason);
    }
    if (builder.scene.hidesAnswers && traitsOf(builder.panel.kind).isAnswer)
        return picture.say(Text::tr("Hidden with the answers."));
    std::optional<Text> refusal;
    const auto failure = anyFailureOf([&] { refusal = failureOf([&] { drawPanel(builder); }); });
    if (refusal) {
        picture = {.status = Picture::Status::Refused};
        return picture.say(*refusal, ColorRole::Bad);
    }
    if (failure) {
        picture = {};
        builder.fail(*failure);
    }
    if (picture.status == Picture::Status::Failed)
        picture.say(builder.failure, ColorRole::Bad);
}

Picture pictureOf(PictureBuilder builder) {
    Picture& picture = builder.picture;
    drawOrExplain(builder);
    if (builder.scene.hidesAnswers)
        hideAnswers(builder.panel.kind, picture);
    if (ignoresEvents(builder))
        picture.note = Text::join({Text::tr("without the events"), picture.note}, "   ");
    if (picture.title.empty())
        picture.title = traitsOf(builder.panel.kind).title;
    applyUserAnnotations(builder.scene, builder.index, picture);
    return std::move(picture);
}

/// The scene without the layers that cannot be drawn, if it has any. A file or an edit of the equations can
/// leave them in a panel.
std::optional<Scene> withDrawableLayers(const Scene& scene) {
    if (scene.model->dynamics.isFlow() && !scene.hidesAnswers)
        return std::nullopt;
    Scene drawable = scene.hidesAnswers ? withoutAnswerLayers(scene) : scene;
    for (Panel& panel : drawable.panels)
        std::erase_if(panel.layers, [&](Layer layer) {
            return needsVectorField(layer) && !scene.model->dynamics.isFlow();
        });
    return drawable;
}

std::optional<int> activeCellOf(const Scene& scene) {
    const bool isCell =
        !scene.parameterRanges.empty() && scene.model->symbols.parameters[scene.activeParameter].inArray;
    return isCell ? std::optional(scene.activeParameter) : std::nullopt;
}

bool searchesForCycles(const Scene& scene) {
    return std::ranges::any_of(scene.panels, [](const Panel& panel) {
        return panel.kind == PanelKind::OrbitDiagram ||
               (panel.kind == PanelKind::BifurcationDiagram && panel.shows(Layer::Cycles));
    });
}

bool hasMovedASlider(const ModelSetup& before, const ModelSetup& now) {
    return before.model == now.model && before.runSettings.orbits == now.runSettings.orbits &&
           before.runSettings.parameters != now.runSettings.parameters;
}

/// Whether the active parameter moved by a step as small as an arrow key's. A repeating key is treated as a
/// drag.
bool movedBySmallStep(const Frame& last, const Scene& now) {
    constexpr double maxStep = 0.05;
    const int active = now.activeParameter;
    const ParameterRange& range = now.parameterRanges[active];
    const double step = std::abs(range.fractionOf(now.runSettings.parameters[active]) -
                                 range.fractionOf(last.scene.runSettings.parameters[active]));
    return step > 0 ? step < maxStep : last.holdsAxes && last.analysis->setup == now;
}

/// Initial guesses for the equilibria: those of the previous frame, and those on the diagram's branches,
/// which include any that a bifurcation has just created.
std::vector<Vector> expectedEquilibria(const PhasePortrait& earlier, const Scene& scene,
                                       const Diagram* diagram) {
    std::vector<Vector> states =
        diagram ? diagram->statesAt(scene.runSettings.parameters[diagram->parameter]) : std::vector<Vector>();
    for (const Equilibrium& equilibrium : earlier.equilibria.isolated)
        states.push_back(equilibrium.state);
    return states;
}

/// Until the solution for these values arrives, the previous frame's is improved to stand in for it.
AnalysisResult<OptimalControl> askOptimalControl(AnalysisSource& background, const Scene& scene,
                                                 const Frame* last) {
    const auto showsSolution = [](const Panel& panel) {
        return panel.kind == PanelKind::Controls || panel.kind == PanelKind::ControlledEpidemic;
    };
    if (std::ranges::none_of(scene.panels, showsSolution) || !whyNoOptimalControl(*scene.model).empty())
        return {};
    const ControlInput input{scene.problem(), scene.endTime};
    AnalysisResult<OptimalControl> result = background.ask(findOptimalControl, input);
    if (!result.stale || !last || last->scene.model != scene.model || !last->results.optimalControl)
        return result;
    result.value = last->results.optimalControl;
    // The background analysis reports whatever is refused here.
    failureOf([&] {
        if (auto preview = result.value->system->input == input ? std::nullopt
                                                                : previewOptimalControl(input, *result.value))
            result.value = std::make_shared<const OptimalControl>(std::move(*preview));
    });
    return result;
}

const Plot* axesToHold(const FrameRequest& request, const Frame* last, std::size_t panel) {
    if (!last || last->scene.model != request.scene.model || panel >= last->pictures.size())
        return nullptr;
    const Panel& before = last->scene.panels[panel];
    const Panel& now = request.scene.panels[panel];
    const auto& plot = last->pictures[panel].plot;
    return plot && before.kind == now.kind && before.x == now.x && before.y == now.y &&
                   before.layers == now.layers
               ? &*plot
               : nullptr;
}

/// Keeps the legend of compared runs only in the widest visible panel. A time series counts as twice as wide.
void keepOneLegendOfRuns(const FrameRequest& request, std::vector<Picture>& pictures) {
    Plot* keeper = nullptr;
    double best = 0;
    for (std::size_t k = 0; k < pictures.size(); ++k) {
        std::optional<Plot>& plot = pictures[k].plot;
        if (!plot || std::ranges::none_of(plot->legend, &LegendEntry::isRun))
            continue;
        const double width = k < request.panelSizes.size() ? request.panelSizes[k].x : 1;
        const bool hidden = request.hiddenPanels.contains(static_cast<int>(k));
        const double score = hidden ? 0 : width * (plot->series.empty() ? 1 : 2);
        if (score > best) {
            best = score;
            keeper = &*plot;
        }
    }
    for (Picture& picture : pictures)
        if (picture.plot && &*picture.plot != keeper)
            std::erase_if(picture.plot->legend, [](const LegendEntry& key) { return key.isRun; });
}

} // namespace

std::shared_ptr<const PhasePortrait> FrameBuilder::analyse(const FrameRequest& request,
                                                           const Diagram* diagram,
                                                           const std::stop_token& stop) const {
    const Scene& scene = request.scene;
    const PhasePortrait* earlier = last_ ? last_->analysis.get() : nullptr;
    // Outside a drag, the numbering of equilibria must depend on the scene alone, as it does in a figure or a
    // lesson's text.
    if (earlier && earlier->setup == scene && (request.allowPreview || !earlier->preview) &&
        (request.holdAxes || earlier->isNumberedInOrder()))
        return last_->analysis;
    WarmStart warmStart{.numbers = request.holdAxes ? earlier : nullptr,
                        .wereStiff =
                            earlier && std::ranges::any_of(earlier->orbits, &Trajectory::turnedStiff)};
    if (request.allowPreview && earlier && hasMovedASlider(earlier->setup, scene))
        warmStart.equilibria = expectedEquilibria(*earlier, scene, diagram);
    return std::make_shared<const PhasePortrait>(scene, stop, warmStart);
}

void FrameBuilder::analysePins(const Scene& scene, const std::stop_token& stop) {
    const auto before = std::exchange(pinned_, {});
    for (int pin = 0; pin < std::ssize(scene.pins); ++pin) {
        const Scene pinned = scene.pinned(pin);
        const auto known =
            std::ranges::find_if(before, [&](const auto& each) { return each->setup == pinned; });
        pinned_.push_back(known != before.end() ? *known
                                                : std::make_shared<const PhasePortrait>(pinned, stop));
    }
}

FramePointer FrameBuilder::frameFor(const FrameRequest& request, AnalysisSource& background,
                                    const std::stop_token& stop) {
    const Scene& scene = request.scene;
    const auto frame = std::make_shared<Frame>(Frame{scene, request.serial});
    const AnalysisResult<Diagram> diagram = askDiagram(background, scene, scene.activeParameter);
    frame->analysis = analyse(request, diagram.stale ? nullptr : diagram.value.get(), stop);
    frame->holdsAxes = request.holdAxes || (frame->analysis->preview && movedBySmallStep(*last_, scene));
    analysePins(scene, stop);
    const std::vector<Run> runs = runsOf(scene, *frame->analysis, pinned_);

    const AnalysisResult<std::vector<Thresholds>> thresholds =
        hasQuickThresholds(*scene.model)
            ? AnalysisResult<std::vector<Thresholds>>{{frame->analysis, &frame->analysis->thresholds}}
            : background.ask(findThresholdsOfParameters,
                             {scene.problem(), scene.parameterRanges, activeCellOf(scene)});
    const AnalysisResult<CycleDiagram> cycleDiagram =
        askCycleDiagram(background, scene, scene.activeParameter, diagram, searchesForCycles(scene));
    const AnalysisResult<OptimalControl> optimalControl = askOptimalControl(background, scene, last_.get());
    frame->results.optimalControl = optimalControl.value;
    frame->results.failure = diagram.failure;
    frame->results.pending = diagram.progress || cycleDiagram.progress || thresholds.progress;
    constexpr Point defaultPanelSize{600, 450};
    const std::vector<Thresholds> none(scene.parameterRanges.size());
    const std::optional<Scene> drawable = withDrawableLayers(scene);
    const FrameInputs inputs{drawable ? *drawable : scene,
                             *frame->analysis,
                             runs,
                             background,
                             diagram,
                             cycleDiagram,
                             optimalControl,
                             thresholds.value ? *thresholds.value : none,
                             frame->results,
                             stop};
    for (std::size_t k = 0; k < scene.panels.size(); ++k) {
        const Point size = k < request.panelSizes.size() ? request.panelSizes[k] : defaultPanelSize;
        frame->pictures.push_back(
            pictureOf({inputs, static_cast<int>(k), size, request.pixelRatio,
                       frame->holdsAxes ? axesToHold(request, last_.get(), k) : nullptr}));
    }
    keepOneLegendOfRuns(request, frame->pictures);

    frame->r0 = frame->analysis->reproduction.r0;
    frame->marks = sliderMarksOf(inputs);
    frame->sliders = scene.hidesAnswers ? std::vector<SliderMarks>(frame->marks.size()) : frame->marks;
    if (!scene.hidesAnswers)
        frame->banner = bannerOf(inputs, !frame->results.stablePeriods.empty());
    frame->settled = !frame->analysis->preview && !frame->results.pending;
    if (stop.stop_requested())
        pinned_.clear();
    else
        last_ = frame;
    return frame;
}

FigureFrameBuilder::FigureFrameBuilder(std::stop_token stop)
    : stop_(std::move(stop)), background_(std::make_unique<ImmediateAnalyses>(stop_)) {}

FigureFrameBuilder::~FigureFrameBuilder() = default;

FramePointer FigureFrameBuilder::operator()(const FrameRequest& request) {
    return frameBuilder_.frameFor(request, *background_, stop_);
}

FramePointer buildFrame(const FrameRequest& request) {
    return FigureFrameBuilder()(request);
}

} // namespace epiphase
