#include "core/analysis/portrait/outbreak.h"
#include "core/view/panels/parts/along_orbit.h"

namespace epiphase {

void drawNewCases(PictureBuilder& builder) {
    AxisNeeds rates{Text::tr("new cases per unit of time")};
    rates.extent.include(0.0);
    plotAlongOrbits(builder, rates, Ink::Series2,
                    [](const SceneAnalysis& analysis) -> Reading { return NewCases(analysis.system); });
    if (builder.model.structure.populations.size() > 1)
        builder.picture.note = Text::tr("among the hosts");
}

} // namespace epiphase
