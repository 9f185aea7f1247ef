#pragma once

#include "core/scene/files/catalogue.h"
#include "core/scene/scene.h"

#include <gmock/gmock.h>

#include <random>

namespace epiphase {

inline Scene typed(const std::string& text, Dialect dialect = Dialect::Epiphase) {
    return Scene(buildModel(text, dialect));
}

inline Scene builtIn(const std::string& id, const NamedValues& values = {}, const std::string& preset = {}) {
    Scene scene = presetScene(builtInScene(id).model, preset);
    apply({.values = values}, scene);
    return scene;
}

/// It opens, but its derivative by `a` is past the limit on a model's size.
inline std::string modelWithHugeDerivative() {
    std::string text = "x' = g16(a)/65536 - x\na = 0.5\ng0(u) = u + sin(u)/9\n";
    for (int k = 1; k <= 16; ++k) {
        const std::string before = "g" + std::to_string(k - 1);
        text += "g" + std::to_string(k) + "(u) = " + before;
        text += "(" + before + "(u))\n";
    }
    return text;
}

inline std::string noticesOf(const std::string& text) {
    std::string all;
    const ModelPointer model = buildModel(text);
    for (const Diagnostic& notice : model->source.notices)
        all += notice.message.render() + "\n";
    return all;
}

inline double parameter(const Scene& scene, const std::string& name) {
    return scene.runSettings.parameters[scene.model->parameterNamed(name)];
}

/// The message of the InputError that the action throws.
template <typename Action>
std::string refusal(const Action& action) {
    return failureOf(action).value_or(Text::literal("(accepted)")).render();
}

inline auto isCloseTo(double expected, double relative = 1e-9) {
    // An infinite tolerance would match any number.
    EXPECT_TRUE(std::isfinite(expected)) << expected;
    return testing::DoubleNear(expected, relative * std::abs(expected));
}

class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}

    double between(double low, double high) {
        return low + (high - low) * static_cast<double>(engine_()) / 0x1p32;
    }
    double overDecades(double low, double high) { return std::exp(between(std::log(low), std::log(high))); }
    int below(std::size_t count) { return static_cast<int>(engine_() % count); }

private:
    std::mt19937 engine_;
};

} // namespace epiphase
