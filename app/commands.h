#pragma once

#include "app/arguments.h"
#include "core/data/table/table.h"
#include "core/scene/scene.h"

// The subcommands. Each throws InputError for bad input.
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
ExitStatus compare(const Arguments& arguments);
ExitStatus sensitivity(const Arguments& arguments);
ExitStatus optimize(const Arguments& arguments);
ExitStatus openWindow(const Arguments& arguments);

/// Loads the model and applies every option that changes a scene. The parser's notices go to standard error.
Scene sceneFrom(const Arguments& arguments);
/// Reads the table with the options that apply to it. Its notes go to standard error.
Table tableFrom(const Arguments& arguments);
/// Warns that thresholds, equilibria and cycles are computed without the model's events, if it has any.
void noteIgnoredEvents(const Scene& scene);
/// Prints the message on standard error, after the program's name.
void printDiagnostic(const Text& message);

} // namespace epiphase
