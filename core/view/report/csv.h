#pragma once

#include "core/scene/scene.h"
#include "core/view/picture/picture.h"

#include <ostream>

namespace epiphase {

class Trajectory;

/// The first outputs of a program, with their names. They begin with the variables.
struct SolutionColumns {
    std::vector<std::string> names;
    const Program& values;
};

struct CsvStyle {
    char separator = ',';
    char decimalMark = '.';
};

/// Quotes where needed, and puts an apostrophe before text that a spreadsheet would run as a formula.
std::string csvText(std::string text, const CsvStyle& style);

/// The number of rows for a spacing; refuses more than the limit.
int rowsFor(Range times, double spacing);
/// Writes the time and the columns, every `spacing` and at the end. The rows of a failed orbit end early.
void writeSolution(std::ostream& out, const Scene& scene, const SolutionColumns& columns,
                   const Trajectory& orbit, Range times, double spacing);
/// One row for each plotted point, or for each cell of a table.
void writePlottedData(std::ostream& out, std::span<const Picture> pictures, const Wording& wording,
                      const CsvStyle& style);

} // namespace epiphase
