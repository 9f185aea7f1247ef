#pragma once

#include "tests/support/scenes.h"

namespace epiphase {

/// Esteva and Vargas's closed forms, written out with no help from the engine.
struct DengueForms {
    explicit DengueForms(const Scene& scene)
        : muH(parameter(scene, "mu_H")), muV(parameter(scene, "mu_V")),
          loss(parameter(scene, "gamma_H") + muH) {
        const double bites = parameter(scene, "b") / (parameter(scene, "N_H") + parameter(scene, "m"));
        toHuman = bites * parameter(scene, "beta_H") * parameter(scene, "A") / muV;
        beta = bites * parameter(scene, "beta_V") * parameter(scene, "N_H") / muV;
        r0 = toHuman * beta / loss;
        m = loss / muH;
    }

    [[nodiscard]] Values endemic() const {
        return {(beta + m) / (beta + m * r0), (r0 - 1) / (beta + m * r0),
                beta * (r0 - 1) / (r0 * (beta + m))};
    }

    /// P, Q and R of the characteristic polynomial at the endemic state.
    [[nodiscard]] Values polynomial() const {
        const double ratio = (beta + m * r0) / (beta + m);
        return {muH * ratio + muH * m + muV * r0 / ratio,
                muH * muH * m * ratio + muH * muV * r0 + muV * muH * m * beta * (r0 - 1) / (beta + m * r0),
                muV * muH * muH * m * (r0 - 1)};
    }

    [[nodiscard]] double leadingEigenvalueAtDiseaseFree() const {
        const double c = loss + muV;
        return (-c + std::sqrt(c * c - 4 * muV * loss * (1 - r0))) / 2;
    }

    double muH;
    double muV;
    double loss;
    double toHuman = 0;
    double beta = 0;
    double r0 = 0;
    double m = 0;
};

inline Scene randomDengue(Dice& dice) {
    static const Scene classroom = builtIn("dengue");
    Scene scene = classroom;
    for (std::size_t k = 0; k < scene.parameterRanges.size(); ++k)
        scene.runSettings.parameters[k] = scene.parameterRanges[k].at(dice.between(0.01, 1));
    // Most such draws would die out, so the biting rate is set to put R0 on either side equally often.
    scene.runSettings.parameters[0] *= std::sqrt(dice.overDecades(0.03, 30) / DengueForms(scene).r0);
    return scene;
}

} // namespace epiphase
