#include "core/view/panels/parts/eigenvectors.h"

#include "core/view/report/labels.h"

namespace epiphase {
namespace {

/// Beside an entry of 1, a smaller part is the error of the inverse iteration.
constexpr double negligibleEntry = 1e-7;

Text complexText(Complex value) {
    if (value.imag() == 0)
        return Text::number(value.real());
    if (value.real() == 0)
        return Text::pattern("%1$i$").arg(value.imag());
    return Text::pattern(value.imag() > 0 ? "%1\u00a0+\u00a0%2$i$" : "%1\u00a0−\u00a0%2$i$")
        .arg(value.real())
        .arg(std::abs(value.imag()));
}

Text vectorText(ComplexVector vector) {
    Eigen::Index largest = 0;
    vector.cwiseAbs().maxCoeff(&largest);
    vector /= Complex(vector[largest]);
    const auto cleaned = [](double part) { return std::abs(part) < negligibleEntry ? 0 : part; };
    std::vector<Text> entries;
    for (const Complex entry : vector)
        entries.push_back(complexText({cleaned(entry.real()), cleaned(entry.imag())}));
    return Text::pattern("(%1)").arg(Text::join(entries, "; "));
}

} // namespace

const Equilibrium* equilibriumToLinearise(PictureBuilder& builder) {
    const auto selected = builder.analysis.selectedEquilibrium(builder.scene.selectedEquilibrium);
    if (builder.explainNoEquilibria() || !selected)
        return nullptr;
    const Equilibrium& equilibrium = builder.analysis.equilibria.isolated[*selected];
    builder.picture.note =
        Text::tr("at %1; click another to select it").arg(equilibriumLabel(equilibrium.number));
    if (equilibrium.eigenvalues.empty())
        builder.picture.say(Text::tr("none: the field is not differentiable here"));
    return equilibrium.eigenvalues.empty() ? nullptr : &equilibrium;
}

Block eigenvectorTable(System& system, const Equilibrium& equilibrium) {
    const Matrix jacobian = linearisationOf(system, equilibrium.state);
    const std::vector<int> variables = system.model().nonCounterVariables();
    Block table{.kind = Block::Kind::Table};
    table.rows.push_back(
        {{Text::tr("eigenvalue"), ColorRole::Muted},
         {Text::tr("eigenvector (%1)").arg(symbolsOf(system.model(), variables, "; ")), ColorRole::Muted}});
    std::optional<Complex> before;
    for (const Complex value : equilibrium.eigenvalues) {
        if (value.imag() < 0 || std::exchange(before, value) == value)
            continue;
        const ComplexVector full = system.lift().cast<Complex>().lazyProduct(eigenvectorOf(jacobian, value));
        table.rows.push_back({{complexText(value)},
                              {equilibrium.kind == EquilibriumKind::Star ? Text::tr("every vector")
                                                                         : vectorText(full(variables))}});
    }
    return table;
}

} // namespace epiphase
