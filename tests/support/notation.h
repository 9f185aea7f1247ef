#pragma once

#include "core/language/notation/paste/plain_notation.h"
#include "tests/support/scenes.h"

namespace epiphase {

/// Every rate at a few states, by the variable's name. Two texts of one model give the same.
inline std::map<std::string, Values> ratesOf(const std::string& text) {
    const ModelPointer model = buildModel(text);
    const Program program(model->graph, model->dynamics.rates, model->size());
    Evaluator evaluator(program, model->defaultValues());
    std::map<std::string, Values> rates;
    for (const double scale : {0.3, 1.7}) {
        Values state;
        for (const std::string& name : model->variables())
            state.push_back(scale * (name.front() + name.back() % 7) / 50.0);
        evaluator.run(state.data(), scale);
        for (int i = 0; i < model->size(); ++i)
            rates[model->symbols.quantities[i]].push_back(evaluator.results()[i]);
    }
    return rates;
}

inline void expectSameModel(const std::string& pasted, const std::string& plain) {
    SCOPED_TRACE(pasted);
    ASSERT_EQ(refusal([&] { buildModel(pasted); }), "(accepted)");
    std::map<std::string, Values> found = ratesOf(pasted);
    const std::map<std::string, Values> expected = ratesOf(plain);
    ASSERT_EQ(found.size(), expected.size()) << PlainNotation(pasted).text();
    for (const auto& [name, rates] : expected)
        EXPECT_THAT(found[name], testing::Pointwise(testing::DoubleNear(1e-12), rates))
            << name << " in\n"
            << PlainNotation(pasted).text();
}

inline Values initialValuesOf(const std::string& text) {
    const ModelPointer model = buildModel(text);
    Evaluator evaluator(model->dynamics.initialValues, model->defaultValues());
    evaluator.run(nullptr);
    return evaluator.results();
}

inline std::string refusalOf(const std::string& text) {
    return refusal([&] { buildModel(text); });
}

} // namespace epiphase
