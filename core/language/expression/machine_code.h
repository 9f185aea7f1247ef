#pragma once

#include "core/language/expression/program.h"

#include <memory>

namespace epiphase {

/// A Program's body as instructions for this processor. Its results equal the interpreter's, bit for bit. An
/// interpreter passes every value through memory, and one orbit has no other work to fill that wait with.
class MachineCode {
public:
    using Function = void (*)(double*, const double*, double*, double);

    /// Empty except on x86-64 with Xbyak, and where the system refuses to run new code.
    static std::optional<MachineCode> of(const Program& program);

    /// `registers` are an Evaluator's, with the time in place, and get the results. `scaled` gets them times
    /// `factor`.
    void run(double* registers, const double* state, double* scaled, double factor) const {
        function_(registers, state, scaled, factor);
    }

private:
    explicit MachineCode(std::shared_ptr<const Function> function)
        : owner_(std::move(function)), function_(*owner_) {}

    std::shared_ptr<const Function> owner_;
    Function function_;
};

} // namespace epiphase
