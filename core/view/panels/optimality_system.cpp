#include "core/view/panels/draw_panel.h"

#include "core/analysis/control/optimality_system.h"
#include "core/view/report/control_report.h"

namespace epiphase {

void drawOptimalitySystem(PictureBuilder& builder) {
    const auto result =
        builder.background.ask(deriveOptimalitySystem, {Scene(builder.scene.model).problem()});
    if (const OptimalitySystem* system = builder.await(result))
        builder.picture.blocks = optimalityReport(*system);
}

} // namespace epiphase
