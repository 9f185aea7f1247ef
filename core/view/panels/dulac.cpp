#include "core/analysis/global/sign_survey.h"
#include "core/view/panels/parts/sign_shading.h"
#include "core/view/report/reports.h"

namespace epiphase {

void drawDulac(PictureBuilder& builder) {
    Plane plane(builder, true);
    Evaluator evaluator(builder.model.certificates.dulacDivergence, builder.scene.runSettings.parameters);
    if (plane.hasField())
        shadeSigns(builder, sampleInside(builder, plane, evaluator, 0), Text::pattern("div($BF$)"));
    plane.shadeOutside();
    addSelectedOrbit(builder, plane);
    builder.picture.note = Text::pattern("$B$ = %1").arg(builder.model.certificates.dulacFormula);
    System system = builder.analysis.system;
    const Signs divergence = surveyDulac(system);
    builder.picture.conclude(describeDulac(divergence),
                             divergence.isMixed() ? ColorRole::Bad : ColorRole::Good);
}

} // namespace epiphase
