#include "core/view/panels/parts/one_variable.h"

#include "core/view/panels/parts/orbit_layers.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

int chosenVariable(const PictureBuilder& builder, const AxisChoice& choice) {
    const System& system = builder.analysis.system;
    const int wanted = builder.quantity(choice.name, builder.model.leadingVariable());
    const bool moves = wanted < system.size() && system.lift()(wanted, 0) != 0;
    return moves ? wanted : system.freeVariables().front();
}

} // namespace

ShownRate::ShownRate(const PictureBuilder& builder, const AxisChoice& choice)
    : variable(chosenVariable(builder, choice)), system_(builder.analysis.system),
      field_(builder.model.dynamics.ode.field, builder.scene.runSettings.parameters) {}

double ShownRate::operator()(double value, double time) {
    const Vector& start = system_.start();
    const Vector state =
        start + system_.lift().col(0) * (value - start[variable]) / system_.lift()(variable, 0);
    field_.run(state.data(), time);
    return field_[variable];
}

AxisNeeds ShownRate::needs(const PictureBuilder& builder) const {
    return {axisLabel(builder.model, builder.model.symbols.quantities[variable]),
            extentInStateSpace(builder, variable)};
}

void shadeOutside(PictureBuilder& builder, bool alongX, int variable) {
    const Range bounds = builder.analysis.system.bounds()[variable];
    builder.addBand(alongX, {-infinity, bounds.low}, ColorRole::OutsideFill);
    builder.addBand(alongX, {bounds.high, infinity}, ColorRole::OutsideFill);
}

} // namespace epiphase
