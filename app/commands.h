#pragma once

#include "app/arguments.h"
#include "core/data/table/table.h"
#include "core/scene/scene.h"

// Each throws InputError for bad input.
namespace epiphase {

ExitStatus listModels(const Arguments& arguments);
ExitStatus analyze(const Arguments& arguments);
ExitStatus simulate(const Arguments& arguments);
ExitStatus sweep(const Arguments& arguments);
ExitStatus listCycles(const Arguments& arguments);
ExitStatus exportFigure(const Arguments& arguments);
ExitStatus printTable(const Arguments& arguments);
ExitStatus fit(const Arguments& arguments);
ExitStatus stochastic(const Arguments& arguments);
ExitStatus openWindow(const Arguments& arguments);

/// The model with every option that changes a scene applied. The reader's notices go to standard error.
Scene sceneFrom(const Arguments& arguments);
/// The same for the table.
Table tableFrom(const Arguments& arguments);
/// For the analyses of the equations alone.
void noteIgnoredEvents(const Scene& scene);
/// On standard error, after the program's name.
void complain(const Text& message);

} // namespace epiphase
