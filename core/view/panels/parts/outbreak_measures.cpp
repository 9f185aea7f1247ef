#include "core/view/panels/parts/outbreak_measures.h"

#include "core/analysis/portrait/landmarks.h"
#include "core/analysis/portrait/outbreak.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

class OutbreakMeasures {
public:
    explicit OutbreakMeasures(PictureBuilder& builder)
        : builder_(builder), portrait_(builder.analysis), model_(builder.model),
          orbit_(*portrait_.selectedOrbit()), leading_(model_.leadingQuantity()),
          susceptible_(model_.epidemiology.populations.front().susceptible) {}

    void add() {
        const double peakTime = timeOfPeak(portrait_, orbit_, leading_);
        if (peakTime > orbit_.startTime() && peakTime < orbit_.endTime())
            mark(leading_, peakTime,
                 Text::tr("peak: %1 at $t$ = %2")
                     .arg(assignment(model_.symbols.quantities[leading_], valueAt(leading_, peakTime)))
                     .arg(duration(model_, peakTime)));
        addDoublingTime();
        addFinalSize();
        addHerdImmunity();
        if (!unmarked_.empty())
            builder_.picture.say(Text::join(unmarked_, ";   "), ColorRole::Strong);
    }

private:
    [[nodiscard]] double valueAt(int quantity, double time) const {
        return portrait_.quantitiesAt(orbit_.stateAt(time).data(), time)[quantity];
    }

    [[nodiscard]] bool isDrawn(int quantity) const {
        return std::ranges::count(builder_.plot().series, quantity) > 0;
    }

    /// It is marked on the curve only where the growth is exponential.
    void addDoublingTime() {
        const std::optional<double> doubling = doublingTime(portrait_.system);
        if (!doubling)
            return;
        const Text words = Text::tr("doubling time: %1").arg(duration(model_, *doubling));
        if (const auto time =
                endOfExponentialGrowth(portrait_.system, orbit_, model_.leadingVariable(), *doubling))
            mark(leading_, *time, words);
        else
            unmarked_.push_back(Text::tr("%1, for a small outbreak").arg(words));
    }

    void mark(int variable, double time, const Text& words) {
        const Plot& plot = builder_.plot();
        const double gain = plot.gainOf(variable);
        const Point at = plot.place(time, gain * valueAt(variable, time));
        if (isDrawn(variable) && plot.shows(at))
            builder_.addMarker({.at = at,
                                .shape = Shape::Diamond,
                                .colorRole = ColorRole::Accent,
                                .label = words,
                                .name = words,
                                .gain = gain});
        else
            unmarked_.push_back(words);
    }

    /// The cumulative incidence is a final size only if the epidemic is closed and has ended.
    void addFinalSize() {
        const int variable = !susceptible_.empty() ? susceptible_.first() : model_.leadingVariable();
        const std::optional<DiseaseFree>& diseaseFree = portrait_.reproduction.diseaseFree;
        const bool isOver = diseaseFree && diseaseFree->closed && hasSettled(portrait_, orbit_, variable);
        const Text words = isOver ? Text::tr("final size: %1 infections") : Text::tr("%1 infections so far");
        mark(model_.symbols.totalOf(variable), orbit_.endTime(),
             Text(words).arg(Incidence(portrait_.system, orbit_).total()));
    }

    void addHerdImmunity() {
        const auto immuneFraction = herdImmunityThreshold(model_, portrait_.reproduction);
        const std::optional<DiseaseFree>& diseaseFree = portrait_.reproduction.diseaseFree;
        if (!immuneFraction || !diseaseFree)
            return;
        const Text words = Text::tr("herd immunity: %1 % immune").arg(100 * *immuneFraction);
        if (!susceptible_.isSingleton() || !isDrawn(susceptible_.first()))
            return unmarked_.push_back(words);
        const int variable = susceptible_.first();
        const Plot& plot = builder_.plot();
        const double level = (1 - *immuneFraction) * diseaseFree->state[variable];
        builder_.addHorizontalLine(level, {ColorRole::Accent, Weight::Thin, Dash::Dashed});
        builder_.addMarker({{plot.x.view.at(0.7), plot.y.coordinateOf(level)},
                            Shape::None,
                            ColorRole::Accent,
                            words,
                            words});
    }

    PictureBuilder& builder_;
    const PhasePortrait& portrait_;
    const Model& model_;
    const Trajectory& orbit_;
    int leading_;
    VariableSet susceptible_;
    std::vector<Text> unmarked_;
};

} // namespace

void addOutbreakMeasures(PictureBuilder& builder) {
    if (!builder.model.epidemiology.infected.empty() && builder.analysis.selectedOrbit())
        OutbreakMeasures(builder).add();
}

} // namespace epiphase
