#include "core/language/expression/machine_code.h"

#include "tests/support/scenes.h"

#include <bit>

namespace epiphase {
namespace {

constexpr int variables = 3;

/// Some values are used long after they were made, and some results are plain inputs.
Program randomProgram(Dice& dice) {
    Graph graph;
    std::vector<NodeId> nodes{graph.variable(0), graph.variable(1),  graph.variable(2),
                              graph.time(),      graph.parameter(0), graph.constant(0.3)};
    const auto anyNode = [&] {
        return nodes[static_cast<std::size_t>(dice.between(0, static_cast<double>(nodes.size())))];
    };
    for (int count = 0; count < 60; ++count) {
        const bool arithmetic = dice.between(0, 1) < 0.8;
        const double first = static_cast<int>(arithmetic ? Op::Add : Op::Negate);
        const double last = static_cast<int>(arithmetic ? Op::Divide : Op::Gate);
        const NodeId a = anyNode();
        const NodeId b = anyNode();
        nodes.push_back(graph.make(static_cast<Op>(static_cast<int>(dice.between(first, last + 1))), a, b));
    }
    return {graph, nodes, variables};
}

std::uint64_t bitsOf(double value) {
    return std::isnan(value) ? 1 : std::bit_cast<std::uint64_t>(value);
}

TEST(MachineCode, EqualsTheInterpreterBitForBit) {
    Dice dice(11);
    for (int round = 0; round < 200; ++round) {
        const Program program = randomProgram(dice);
        const std::optional<MachineCode> code = MachineCode::of(program);
        if (!code)
            GTEST_SKIP() << "This machine has only the interpreter.";
        Evaluator interpreter(program, std::array{1.7});
        std::vector<double> registers = interpreter.registers();
        registers[variables] = 2.5;
        const std::array state{dice.between(-2, 2), dice.between(0, 1), 0.0};
        std::vector<double> scaled(program.size());
        code->run(registers.data(), state.data(), scaled.data(), 0.1);
        interpreter.run(state.data(), 2.5);
        for (int k = 0; k < program.size(); ++k) {
            ASSERT_EQ(bitsOf(registers[program.outputs[k]]), bitsOf(interpreter[k])) << round;
            ASSERT_EQ(bitsOf(scaled[k]), bitsOf(0.1 * interpreter[k])) << round;
        }
    }
}

} // namespace
} // namespace epiphase
