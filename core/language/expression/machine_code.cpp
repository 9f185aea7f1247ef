#include "core/language/expression/machine_code.h"

#if defined(__x86_64__) && !defined(_WIN32) && __has_include(<xbyak/xbyak.h>)

#include <xbyak/xbyak.h>

#include <algorithm>
#include <array>

namespace epiphase {
namespace {

/// Every result is stored, and the newest also stay in the processor's registers.
class Assembler : private Xbyak::CodeGenerator {
public:
    explicit Assembler(const Program& program)
        : CodeGenerator(bytesFor(program), Xbyak::DontSetProtectRWE), variables_(program.variableCount) {
        enter();
        for (const Instruction& step : program.body)
            write(step);
        for (int output = 0; output < program.size(); ++output) {
            load(xmm0, program.outputs[output]);
            if (program.outputs[output] < variables_)
                movsd(at(registers_, program.outputs[output]), xmm0);
            mulsd(xmm0, at(rsp, 0));
            movsd(at(scaled_, output), xmm0);
        }
        leave();
        setProtectModeRE();
        function = getCode<MachineCode::Function>();
    }

    MachineCode::Function function = nullptr;

private:
    static constexpr int none = -1;
    /// The first two pass a call's operands.
    static constexpr int firstKeeper = 2;
    static constexpr int keepers = 14;
    /// Room for the factor, which leaves the stack aligned for a call.
    static constexpr int stackBytes = 16;

    static std::size_t bytesFor(const Program& program) {
        constexpr std::size_t maxPerStep = 80;
        return maxPerStep * (program.body.size() + program.outputs.size() + 2);
    }

    /// The arguments move to registers that a call leaves alone.
    void enter() {
        for (const Xbyak::Reg64& saved : {registers_, state_, scaled_})
            push(saved);
        sub(rsp, stackBytes);
        mov(registers_, rdi);
        mov(state_, rsi);
        mov(scaled_, rdx);
        movsd(at(rsp, 0), xmm0);
        kept_.fill(none);
    }

    void leave() {
        add(rsp, stackBytes);
        for (const Xbyak::Reg64& saved : {scaled_, state_, registers_})
            pop(saved);
        ret();
    }

    [[nodiscard]] Xbyak::Address at(const Xbyak::Reg64& array, int index) const {
        return qword[array + index * sizeof(double)];
    }

    void load(const Xbyak::Xmm& target, int place) {
        if (const auto keeper = std::ranges::find(kept_, place) - kept_.begin(); keeper < keepers)
            movaps(target, Xbyak::Xmm(firstKeeper + static_cast<int>(keeper)));
        else
            movsd(target, at(place < variables_ ? state_ : registers_, place));
    }

    void callFor(Op op) {
        mov(edi, static_cast<int>(op));
        mov(rax, reinterpret_cast<std::uintptr_t>(&apply));
        call(rax);
        kept_.fill(none);
    }

    void write(const Instruction& step) {
        constexpr std::uint64_t signBit = std::uint64_t{1} << 63;
        load(xmm0, step.a);
        load(xmm1, step.b);
        switch (step.op) {
        case Op::Add: addsd(xmm0, xmm1); break;
        case Op::Subtract: subsd(xmm0, xmm1); break;
        case Op::Multiply: mulsd(xmm0, xmm1); break;
        case Op::Divide: divsd(xmm0, xmm1); break;
        case Op::Negate:
            mov(rax, signBit);
            movq(xmm1, rax);
            xorpd(xmm0, xmm1);
            break;
        default: callFor(step.op);
        }
        movsd(at(registers_, step.result), xmm0);
        oldest_ = (oldest_ + 1) % keepers;
        kept_[oldest_] = step.result;
        movaps(Xbyak::Xmm(firstKeeper + oldest_), xmm0);
    }

    const Xbyak::Reg64 registers_ = rbx;
    const Xbyak::Reg64 state_ = r14;
    const Xbyak::Reg64 scaled_ = r15;
    int variables_;
    std::array<int, keepers> kept_{}; ///< By keeper, the place of the value that it holds.
    int oldest_ = 0;
};

} // namespace

std::optional<MachineCode> MachineCode::of(const Program& program) {
    try {
        const auto assembler = std::make_shared<const Assembler>(program);
        return MachineCode({assembler, &assembler->function});
    } catch (const Xbyak::Error&) {
        return std::nullopt;
    }
}

} // namespace epiphase

#else

std::optional<epiphase::MachineCode> epiphase::MachineCode::of(const Program& /*program*/) {
    return std::nullopt;
}

#endif
