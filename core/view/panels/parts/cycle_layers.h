#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// The heights at which a cycle is drawn, such as its least and greatest value.
using CycleHeights = std::function<Values(const CyclePoint&)>;

/// The axis of a diagram along a parameter.
AxisNeeds parameterAxis(const PictureBuilder& builder, int parameter);
/// The branches of cycles along the active parameter. Null until they are known for the current values.
const CycleDiagram* cyclesAlongParameter(PictureBuilder& builder);
void addCycleBranches(PictureBuilder& builder, const CycleDiagram& cycles, const CycleHeights& heightsOf,
                      Stability stability);
enum class EventNames { BesideMarks, InLegend };
void addCycleEvents(PictureBuilder& builder, const CycleDiagram& cycles, const CycleHeights& heightsOf,
                    EventNames names);

} // namespace epiphase
