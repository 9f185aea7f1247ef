#pragma once

#include "core/scene/scene.h"
#include "core/view/picture/picture.h"

namespace epiphase {

class System;
struct Cycle;
struct Cycles;
struct Equilibria;
struct Monotone;
struct Reproduction;
struct Signs;

/// The equilibria as a table, with sentences about any that are not isolated. For the panel and the terminal.
std::vector<Block> equilibriumReport(const System& system, const Equilibria& equilibria, int digits);
/// Empty if there is an isolated equilibrium.
Text whyNoEquilibria(const Model& model, const Equilibria& equilibria);
/// For a non-autonomous model: its forcing period, or what is not computed because it has none.
Text noteOnTime(const Model& model, const Values& parameters);
/// Why there is no R0, or what one must know before trusting it; empty if there is nothing to say.
Text r0Warning(const Reproduction& reproduction);
Text describeMonotone(const Monotone& monotone);
Text describeLyapunov(const LyapunovFunction& function, const Signs& rate);
Text describeDulac(const Signs& divergence);
Text describeCycle(const Model& model, const Cycle& cycle, int index, int digits);
/// What to say beside the list of cycles, or in place of an empty one.
Text noteOnCycles(const Cycles& cycles);
/// The conservation laws with their values; empty if there are none.
Text describeConservationLaws(const System& system);
/// The region in words, saying whether any of its conditions were assumed.
Text describeRegion(const Model& model);
/// The equations, the definitions that they use, and the events.
std::vector<Text> equationLines(const Model& model);
Text parameterValuesOf(const Scene& scene, int digits);
/// The parameter values and R0, to stand under a figure. R0 is left out with the other answers.
Text captionOf(const Scene& scene, std::optional<double> r0);

} // namespace epiphase
