#include "core/view/panels/picture_builder.h"
#include "core/view/report/reports.h"

namespace epiphase {

void drawEquilibriumTable(PictureBuilder& builder) {
    const Equilibria& equilibria = builder.analysis.equilibria;
    if (equilibria.continua.empty() && !equilibria.fillsSurface)
        builder.explainNoEquilibria();
    for (Block& block : equilibriumReport(builder.analysis.system, equilibria, 3))
        builder.picture.blocks.push_back(std::move(block));
}

} // namespace epiphase
