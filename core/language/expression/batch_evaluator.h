#pragma once

#include "core/language/expression/program.h"

#include <algorithm>
#include <array>

namespace epiphase {

/// Runs a Program at Width points at once, so that each instruction is decoded once and the arithmetic
/// fills the processor's vector registers. It is inline so that callers can compile it per processor.
template <int Width>
class BatchEvaluator {
public:
    struct alignas(std::min(Width, 8) * sizeof(double)) Lanes : std::array<double, Width> {};

    BatchEvaluator(const Program& program, std::span<const double> parameters)
        : program_(&program), registers_(program.registers.size()) {
        const Evaluator prepared(program, parameters);
        for (std::size_t place = 0; place < registers_.size(); ++place)
            registers_[place].fill(prepared.registers()[place]);
    }

    Lanes& variable(int index) { return registers_[index]; }
    Lanes& time() { return registers_[program_->variableCount]; }
    [[nodiscard]] const Lanes& operator[](int output) const { return registers_[program_->outputs[output]]; }

    void run() {
        Lanes* registers = registers_.data();
        for (const Instruction& step : program_->body) {
            const auto each = [&](Op op) {
                combine(op, registers[step.a].data(), registers[step.b].data(),
                        registers[step.result].data());
            };
            // A constant operation in each case lets the compiler vectorise its loop.
            switch (step.op) {
            case Op::Add: each(Op::Add); break;
            case Op::Subtract: each(Op::Subtract); break;
            case Op::Multiply: each(Op::Multiply); break;
            case Op::Divide: each(Op::Divide); break;
            case Op::Negate: each(Op::Negate); break;
            case Op::Gate: each(Op::Gate); break;
            default: each(step.op);
            }
        }
    }

private:
    static void combine(Op op, const double* a, const double* b, double* __restrict result) {
#pragma omp simd
        for (int lane = 0; lane < Width; ++lane)
            result[lane] = apply(op, a[lane], b[lane]);
    }

    const Program* program_;
    std::vector<Lanes> registers_;
};

} // namespace epiphase
