#pragma once

#include "core/view/panels/picture_builder.h"

// What every view of the state space shows, whatever its projection.
namespace epiphase {

using ProjectionOf = std::function<Projection(const PhasePortrait&)>;

/// The values that a quantity takes on the orbits and at the equilibria. A diverging orbit is counted only in
/// part.
Extent extentInStateSpace(const PictureBuilder& builder, int quantity);
/// Whether the values would be squeezed flat by an axis that reached down to the border.
bool staysFarFrom(double border, const Extent& extent);
/// Extends the extent by the values of a quantity on one orbit.
void extendAlong(Extent& extent, const PhasePortrait& analysis, int quantity, const Trajectory& orbit);

/// Draws the pinned runs and the orbits with their initial conditions, and says why any ended early.
void addOrbits(PictureBuilder& builder, const ProjectionOf& projectionOf, int arrowheads = 2);
void addEquilibria(PictureBuilder& builder, const Projection& project);
void addContinua(PictureBuilder& builder, const std::vector<Continuum>& continua, const Projection& project);
void addCycles(PictureBuilder& builder, const Projection& project);
void explainFailure(PictureBuilder& builder);

} // namespace epiphase
