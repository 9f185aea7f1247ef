#pragma once

#include <string_view>
#include <vector>

namespace epiphase {

/// Reads a matrix of that size, row after row, from delimited text or a workbook's first sheet. Headings
/// above it and to its left are skipped. A matrix of one row may also be given as a column. Throws InputError
/// for any other size.
std::vector<double> readMatrix(std::string_view bytes, int rows, int columns);

} // namespace epiphase
