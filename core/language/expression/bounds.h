#pragma once

#include "core/base/range.h"
#include "core/language/expression/program.h"

namespace epiphase {

/// Bounds the results of a Program over a stretch of time, by interval arithmetic. The bounds may be too
/// wide, and close in as the stretch shrinks. They are infinite where a result may have no value.
class BoundsEvaluator {
public:
    BoundsEvaluator(const Program& program, std::span<const double> parameters);

    void run(const double* state, Range times);
    [[nodiscard]] Range operator[](int output) const { return registers_[program_->outputs[output]]; }

private:
    const Program* program_;
    std::vector<Range> registers_;
};

} // namespace epiphase
