#include "core/view/report/threshold_report.h"

#include "core/analysis/continuation/continuation.h"
#include "core/view/report/labels.h"

namespace epiphase {

Text describeCoefficients(const CentreManifoldCoefficients& coefficients) {
    constexpr int digits = 4;
    return Text::tr("Castillo-Chavez and Song's coefficients: $a$ = %1, $b$ = %2")
        .arg(coefficients.a, digits)
        .arg(coefficients.b, digits);
}

std::vector<Block> centreManifoldReport(const Model& model, const Diagram& diagram) {
    constexpr int digits = 6;
    std::vector<Block> blocks;
    for (const Bifurcation& event : diagram.events)
        if (event.coefficients)
            blocks.push_back(
                {Block::Kind::Paragraph,
                 Text::tr("At %1 (%2): %3. The infected entries of the right eigenvector $w$ sum to 1, and "
                          "$v·w$ = 1.")
                     .arg(assignment(model.symbols.constants[diagram.parameter], event.value, digits))
                     .arg(nameOf(event))
                     .arg(describeCoefficients(*event.coefficients))});
    return blocks;
}

} // namespace epiphase
