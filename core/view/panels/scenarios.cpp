#include "core/view/panels/draw_panel.h"

#include "core/view/report/labels.h"
#include "core/view/report/scenario_report.h"

namespace epiphase {

void drawScenarios(PictureBuilder& builder) {
    constexpr int digits = 4;
    Picture& picture = builder.picture;
    picture.blocks = scenarioReport(builder.model, outcomesOf(builder.analysis, builder.runs), digits);
    picture.note = Text::tr("until $t$ = %1").arg(duration(builder.model, builder.scene.endTime, digits));
    if (builder.runs.size() < 2)
        picture.say(Text::tr("To add a scenario, choose Scenarios in the Analyse menu."));
}

} // namespace epiphase
