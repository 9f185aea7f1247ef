#include "core/analysis/equilibria/routh_hurwitz.h"
#include "core/view/panels/parts/eigenvectors.h"
#include "core/view/panels/parts/matrix_block.h"
#include "core/view/panels/picture_builder.h"
#include "core/view/report/labels.h"
#include "core/view/report/reports.h"

namespace epiphase {
namespace {

Text polynomialText(const Values& coefficients) {
    std::vector<Text> terms;
    for (auto k = 0, power = static_cast<int>(coefficients.size()) - 1; power >= 0; ++k, --power) {
        const std::string exponent = power > 1 ? "^{" + std::to_string(power) + "}" : "";
        const Text variable = power > 0 ? Text::pattern("$λ" + exponent + "$") : Text{};
        const char* term = coefficients[k] < 0 ? "−\u00a0%1\u200a%2" : "+\u00a0%1\u200a%2";
        terms.push_back(k == 0 ? variable : Text::pattern(term).arg(std::abs(coefficients[k])).arg(variable));
    }
    return Text::join(terms, " ");
}

/// The Routh–Hurwitz criterion (Hurwitz 1895): all roots have negative real parts if and only if the leading
/// principal minors of the Hurwitz matrix are positive.
void addRouthHurwitz(Picture& picture, const Values& polynomial) {
    Values values = hurwitzMinors(polynomial);
    // The last minor is the one before it times the constant term, so textbooks test that term.
    values.back() = polynomial.back();
    std::vector<Text> conditions;
    for (std::size_t k = 0; k < values.size(); ++k) {
        const std::string order = std::to_string(k + 1);
        std::string name = k == 1 ? "$a_1a_2$\u00a0−\u00a0$a_3$" : "$Δ_{" + order + "}$";
        if (k == 0 || k + 1 == values.size())
            name = "$a_{" + order + "}$";
        conditions.push_back(
            Text::pattern(name + "\u00a0=\u00a0%1\u00a0" + (values[k] > 0 ? "✓" : "✗")).arg(values[k]));
    }
    picture.say(Text::join(conditions, "     "), ColorRole::Strong);
    if (std::ranges::all_of(values, [](double value) { return value > 0; }))
        picture.conclude(Text::tr("All are positive, so every eigenvalue has a negative real part."),
                         ColorRole::Good);
    else
        picture.conclude(
            Text::tr("Not all are positive, so some eigenvalue has a real part of zero or more."),
            ColorRole::Bad);
}

} // namespace

void drawJacobian(PictureBuilder& builder) {
    const bool isMap = builder.model.dynamics.isMap();
    // The Routh–Hurwitz criterion is for flows.
    if (isMap)
        builder.picture.title = Text::tr("Jacobian");
    const Equilibrium* selected = equilibriumToLinearise(builder);
    if (!selected)
        return;
    const Equilibrium& equilibrium = *selected;
    System system = builder.analysis.system;
    const Matrix jacobian = linearisationOf(system, equilibrium.state);
    addMatrix(builder.picture, Text::pattern("$J$ ="), jacobian);
    if (jacobian.rows() <= 4 && !isMap)
        addMatrix(builder.picture, Text::pattern("$J^{[2]}$ ="), additiveCompound(jacobian));
    if (!builder.model.dynamics.conservationLaws.empty())
        builder.picture.say(Text::tr("Restricted to %1.").arg(describeConservationLaws(system)));
    const Values polynomial = characteristicPolynomial(equilibrium.eigenvalues);
    builder.picture.say(Text::pattern("det($λI$ − $J$) = %1").arg(polynomialText(polynomial)),
                        ColorRole::Strong);
    if (isMap)
        builder.picture.conclude(
            Text::tr("The largest modulus of an eigenvalue is %1. A map is stable where that is below 1.")
                .arg(r0Value(std::abs(equilibrium.eigenvalues.front()))),
            equilibrium.stability == Stability::Stable ? ColorRole::Good : ColorRole::Bad);
    else if (jacobian.rows() <= largestShownMatrix)
        addRouthHurwitz(builder.picture, polynomial);
    if (builder.model.size() <= largestShownMatrix)
        builder.picture.blocks.emplace_back(eigenvectorTable(system, equilibrium)).need = Block::Need::Extra;
}

} // namespace epiphase
