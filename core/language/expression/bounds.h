#pragma once

#include "core/base/range.h"
#include "core/language/expression/program.h"

namespace epiphase {

/// Encloses a Program's outputs over a time interval, by the natural interval extension (Moore 1966), without
/// outward rounding. The enclosures may be too wide, and tighten as the interval shrinks. They are infinite
/// where an output may be undefined.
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
