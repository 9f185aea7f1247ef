#include "core/analysis/portrait/outbreak.h"
#include "core/view/panels/parts/along_orbit.h"

namespace epiphase {

void drawIncidence(PictureBuilder& builder) {
    AxisNeeds rates{Text::tr("new cases per unit time")};
    rates.extent.include(0.0);
    plotAlongOrbits(builder, rates, ColorRole::Series2, [](const PhasePortrait& portrait) -> Observable {
        return Incidence(portrait.system, *portrait.selectedOrbit());
    });
    if (builder.model.epidemiology.populations.size() > 1)
        builder.picture.note = Text::tr("among the hosts");
}

} // namespace epiphase
