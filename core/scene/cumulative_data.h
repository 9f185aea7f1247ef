#pragma once

#include "core/scene/scene.h"

namespace epiphase {

/// Whether the column seems to be a running total: it never decreases, and is not the prevalence of
/// infection, which also rises all through the beginning of an outbreak.
bool looksCumulative(const Model& model, const Observed& column);
bool hasCumulativeColumn(const Scene& scene);

/// Replaces each cumulative column by its differences, as incidence, and its formula by the formula's rate of
/// change. A period that lacks the total at one of its ends gets no value.
void useDifferences(Scene& scene);

} // namespace epiphase
