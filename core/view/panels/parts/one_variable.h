#pragma once

#include "core/view/panels/picture_builder.h"

namespace epiphase {

/// For a system with one free variable: the rate of the shown variable, with any others given by the
/// conservation laws.
class ShownRate {
public:
    ShownRate(const PictureBuilder& builder, const AxisChoice& choice);

    double operator()(double value, double time);
    [[nodiscard]] AxisNeeds needs(const PictureBuilder& builder) const;

    const int variable;

private:
    const System& system_;
    Evaluator field_;
};

void shadeOutside(PictureBuilder& builder, bool alongX, int variable);

} // namespace epiphase
