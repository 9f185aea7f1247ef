#include "core/view/panels/parts/matrix_block.h"

namespace epiphase {
namespace {

/// An entry this much smaller than its row is rounding noise.
constexpr double roundoff = 1e-15;

} // namespace

void addMatrix(Picture& picture, Text name, const Matrix& matrix) {
    if (matrix.rows() > largestShownMatrix || matrix.size() == 0)
        return;
    Block& block = picture.blocks.emplace_back(Block{Block::Kind::Matrix, std::move(name)});
    for (const auto row : matrix.rowwise()) {
        block.rows.emplace_back();
        for (const double entry : row)
            block.rows.back().push_back({Text::number(std::abs(entry) < roundoff * row.norm() ? 0 : entry)});
    }
}

} // namespace epiphase
