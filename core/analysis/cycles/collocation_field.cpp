#include "core/analysis/cycles/collocation_field.h"

#include "core/solve/forcing_period.h"

namespace epiphase {

CollocationField::CollocationField(System system, Coordinates coordinates)
    : system_(std::move(system)), coordinates_(std::move(coordinates)),
      field_(system_.model().dynamics.ode.field, system_.parameters()),
      jacobian_(system_.model().dynamics.ode.jacobian, system_.parameters()), state_(system_.size()),
      coordinateDerivatives_(size()), rates_(size()), scaledJacobian_(size(), size()) {
    readPeriod();
}

VariableSet CollocationField::logarithmicVariables(const Model& model, const Vector& state) {
    VariableSet vanishing = model.epidemiology.infectedSet();
    for (const VariableSet& face : model.dynamics.ode.faces)
        vanishing |= face;
    VariableSet chosen;
    for (const int i : (vanishing & model.dynamics.ode.populations).members())
        if (state[i] > 0)
            chosen.insert(i);
    return chosen;
}

void CollocationField::readPeriod() {
    if (coordinates_.mapPeriod > 0)
        period_ = coordinates_.mapPeriod *
                  periodOf(system_.model().dynamics.ode, system_.parameters()).value_or(notANumber);
}

void CollocationField::setParameter(int index, double value) {
    if (value == system_.parameters()[index])
        return;
    system_.setParameter(index, value);
    field_.setParameters(system_.parameters());
    jacobian_.setParameters(system_.parameters());
    readPeriod();
}

Vector CollocationField::coordinatesOf(const Vector& state) const {
    Vector point = state.cwiseQuotient(coordinates_.scale)(system_.freeVariables());
    for (Eigen::Index k = 0; k < size(); ++k)
        point[k] = isLogarithm(k) ? std::log(point[k]) : point[k];
    return point;
}

const Vector& CollocationField::stateAt(const double* point) {
    const std::vector<int>& free = system_.freeVariables();
    state_ = system_.start();
    for (Eigen::Index k = 0; k < size(); ++k) {
        const double scale = coordinates_.scale[free[k]];
        state_[free[k]] = scale * (isLogarithm(k) ? std::exp(point[k]) : point[k]);
        coordinateDerivatives_[k] = isLogarithm(k) ? state_[free[k]] : scale;
    }
    if (!system_.conservationLaws().empty())
        state_ = system_.ontoLevelSet(std::move(state_));
    return state_;
}

Values CollocationField::breaks() const {
    Values phases;
    const auto forcing =
        coordinates_.mapPeriod > 0 ? forcingPeriodOf(system_.model(), system_.parameters()) : std::nullopt;
    for (int periodIndex = 0; forcing && periodIndex < coordinates_.mapPeriod; ++periodIndex)
        for (const double time : forcing->switches)
            phases.push_back((periodIndex + forcing->times.fractionOf(time)) / coordinates_.mapPeriod);
    return phases;
}

const Vector& CollocationField::ratesAt(const double* point, double phase) {
    time_ = system_.model().dynamics.startTime + phase * period_;
    field_.run(stateAt(point).data(), time_);
    for (Eigen::Index k = 0; k < size(); ++k)
        rates_[k] = period_ * field_[system_.freeVariables()[k]] / coordinateDerivatives_[k];
    return rates_;
}

const Matrix& CollocationField::jacobian() {
    const std::vector<int>& free = system_.freeVariables();
    const int variables = system_.size();
    jacobian_.run(state_.data(), time_);
    for (Eigen::Index column = 0; column < size(); ++column) {
        for (Eigen::Index row = 0; row < size(); ++row) {
            double derivative = jacobian_[free[row] + free[column] * variables];
            for (const ConservationLaw& law : system_.conservationLaws())
                derivative -= jacobian_[free[row] + law.pivot * variables] * law.weights[free[column]];
            scaledJacobian_(row, column) =
                period_ * derivative * coordinateDerivatives_[column] / coordinateDerivatives_[row];
        }
        scaledJacobian_(column, column) -= isLogarithm(column) ? rates_[column] : 0;
    }
    return scaledJacobian_;
}

} // namespace epiphase
