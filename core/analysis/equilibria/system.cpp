#include "core/analysis/equilibria/system.h"

#include "core/language/expression/calculus.h"
#include "core/model/history.h"

namespace epiphase {
namespace {

Eigen::Map<const Vector> weightsOf(const ConservationLaw& law) {
    return {law.weights.data(), std::ssize(law.weights)};
}

Vector evaluate(const Program& program, const Values& parameters, const double* state) {
    Vector results(program.size());
    Evaluator(program, parameters).run(state, 0, results.data());
    return results;
}

std::vector<int> firstPrimes(std::size_t count) {
    std::vector<int> primes;
    for (int number = 2; primes.size() < count; ++number)
        if (std::ranges::none_of(primes, [&](int prime) { return number % prime == 0; }))
            primes.push_back(number);
    return primes;
}

/// A forward difference, since a delay cannot be negative. It serves where the residual holds a quadrature.
Vector differenceOfResidual(System system, const Vector& state, int parameter) {
    constexpr double relativeStep = 1e-7;
    const double value = system.parameters()[parameter];
    const double step = relativeStep * (value != 0 ? std::abs(value) : 1);
    const Vector before = system.residual(state);
    system.setParameter(parameter, value + step);
    return (system.residual(state) - before) / step;
}

} // namespace

System::System(const InitialValueProblem& problem, ConservedQuantities treatment)
    : model_(problem.model), parameters_(problem.parameters), time_(model_->dynamics.startTime),
      initialCondition_(problem.initialCondition),
      conservationLaws_(treatment == ConservedQuantities::Fixed ? model_->dynamics.conservationLaws
                                                                : std::vector<ConservationLaw>()),
      field_(model_->dynamics.ode.field, parameters_), jacobian_(model_->dynamics.ode.jacobian, parameters_),
      region_(model_->dynamics.region, parameters_) {
    for (const int counter : model_->epidemiology.counters.members())
        conservationLaws_.push_back({toValues(Vector::Unit(size(), counter)), counter});
    for (int i = 0; i < size(); ++i)
        if (!lawPivotedAt(i))
            free_.push_back(i);
    lift_ = Matrix::Identity(size(), size()).eval()(Eigen::all, free_);
    for (const ConservationLaw& law : conservationLaws_)
        lift_.row(law.pivot) = -weightsOf(law)(free_).transpose();
    updateInitialStateAndBox();
}

const ConservationLaw* System::lawPivotedAt(int variable) const {
    const auto found = std::ranges::find(conservationLaws_, variable, &ConservationLaw::pivot);
    return found == conservationLaws_.end() ? nullptr : &*found;
}

void System::setParameter(int index, double value) {
    parameters_[index] = value;
    field_.setParameters(parameters_);
    jacobian_.setParameters(parameters_);
    region_.setParameters(parameters_);
    updateInitialStateAndBox();
}

void System::updateInitialStateAndBox() {
    initialState_ = toVector(initialState(*model_, parameters_, initialCondition_));
    initialIntegrals_ = Vector::Zero(size());
    for (const ConservationLaw& law : conservationLaws_)
        if (law.integrals)
            initialIntegrals_[law.pivot] = History(*model_, parameters_, toValues(initialState_))
                                               .integralOf(*law.integrals, model_->dynamics.startTime);
    // Most regions do not depend on the parameters, and a threshold search tries hundreds of values.
    if (bounds_.empty() || !model_->dynamics.region.margins.parameterRegisters.empty())
        bounds_ = region_.bounds();
    box_ = bounds_;
    scale_.resize(size());
    const double largestInitialValue = initialState_.allFinite() ? initialState_.cwiseAbs().maxCoeff() : 0;
    for (int i = 0; i < size(); ++i) {
        const bool halfOpen = std::isfinite(bounds_[i].low) || std::isfinite(bounds_[i].high);
        constexpr double minUnboundedExtent = 10;
        const double populationExtent = 2 * (largestInitialValue > 0 ? largestInitialValue : 1);
        const double extent =
            halfOpen ? populationExtent : std::max(minUnboundedExtent, 2 * largestInitialValue);
        if (std::isinf(box_[i].low))
            box_[i].low = std::min(0.0, box_[i].high) - extent;
        if (std::isinf(box_[i].high))
            box_[i].high = std::max(0.0, box_[i].low) + extent;
        if (!box_[i].isUsable())
            box_[i] = {};
        scale_[i] = box_[i].magnitude();
    }
}

void System::widenBox(const Vector& state) {
    constexpr double minMargin = 1.2;
    constexpr double newMargin = 2;
    for (int i = 0; i < size(); ++i) {
        if (!box_[i].contains(minMargin * state[i]))
            box_[i].include(bounds_[i].clamp(newMargin * state[i]));
        scale_[i] = box_[i].magnitude();
    }
}

std::vector<Range> System::escapeBounds(double padding) const {
    std::vector<Range> ranges;
    for (int i = 0; i < size(); ++i)
        ranges.push_back(model_->isCounter(i) ? Range{-infinity, infinity} : box_[i].padded(padding));
    return ranges;
}

double System::distance(const Vector& a, const Vector& b) const {
    Vector gap = (a - b).cwiseQuotient(scale_);
    gap(model_->epidemiology.counters.members()).setZero();
    return gap.norm();
}

Vector System::field(const Vector& state) {
    Vector result(size());
    field_.run(state.data(), time_, result.data());
    return result;
}

Matrix System::jacobian(const Vector& state) {
    Matrix result(size(), size() + 1);
    jacobian_.run(state.data(), time_, result.data());
    return result.leftCols(size());
}

Matrix System::jacobianErrors() {
    Matrix result(size(), size() + 1);
    jacobian_.roundingErrors(result.data());
    return result.leftCols(size());
}

Vector System::residual(const Vector& state) {
    Vector result = field(state);
    for (const ConservationLaw& law : conservationLaws_) {
        result[law.pivot] = weightsOf(law).dot(state - initialState_);
        if (law.integrals)
            result[law.pivot] -=
                evaluate(law.integrals->steady, parameters_, state.data())[0] - initialIntegrals_[law.pivot];
    }
    return result;
}

Matrix System::residualJacobian(const Vector& state) {
    Matrix result = jacobian(state);
    for (const ConservationLaw& law : conservationLaws_) {
        result.row(law.pivot) = weightsOf(law).transpose();
        if (law.integrals)
            result.row(law.pivot) -=
                evaluate(law.integrals->steady, parameters_, state.data()).tail(size()).transpose();
    }
    return result;
}

Vector System::residualErrors(const Vector& state) {
    Vector errors(size());
    field_.roundingErrors(errors.data());
    for (const ConservationLaw& law : conservationLaws_) {
        double magnitude = weightsOf(law).cwiseAbs().dot(state.cwiseAbs() + initialState_.cwiseAbs());
        if (law.integrals)
            magnitude += std::abs(initialIntegrals_[law.pivot]) +
                         evaluate(law.integrals->steady, parameters_, state.data())
                             .tail(size())
                             .cwiseAbs()
                             .dot(state.cwiseAbs());
        errors[law.pivot] = std::numeric_limits<double>::epsilon() * magnitude;
    }
    return errors;
}

bool System::isRoot(const Vector& state) {
    constexpr double safetyFactor = 4;
    const Vector values = residual(state);
    return values.allFinite() &&
           (values.cwiseAbs().array() <= safetyFactor * residualErrors(state).array()).all();
}

Matrix System::reduced(const Matrix& full) const {
    if (conservationLaws_.empty())
        return full;
    return Matrix(full(free_, Eigen::all)).lazyProduct(lift_);
}

Vector System::ontoLevelSet(Vector state) const {
    for (const ConservationLaw& law : conservationLaws_)
        state[law.pivot] -= weightsOf(law).dot(state - initialState_);
    return state;
}

ParameterDerivatives::ParameterDerivatives(const Model& model, int parameter) : parameter_(parameter) {
    Graph graph = model.graph;
    const NodeId by = graph.parameter(parameter);
    rates_ = Program(graph, differentiate(graph, model.dynamics.rates, by), model.size());
    initialValues_ = Program(graph, differentiate(graph, model.dynamics.initialFormulas, by), 0);
}

Vector ParameterDerivatives::ofInitialState(const System& system) const {
    Vector derivative = evaluate(initialValues_, system.parameters(), nullptr);
    for (int i = 0; i < system.size(); ++i)
        if (system.initialCondition().values[i])
            derivative[i] = 0;
    return derivative;
}

Vector ParameterDerivatives::ofResidual(const System& system, const Vector& state) const {
    Vector derivative = evaluate(rates_, system.parameters(), state.data());
    for (const ConservationLaw& law : system.conservationLaws())
        derivative[law.pivot] = law.integrals ? differenceOfResidual(system, state, parameter_)[law.pivot]
                                              : -weightsOf(law).dot(ofInitialState(system));
    return derivative;
}

Vector haltonPoint(int index, int dimension) {
    static const std::vector<int> primes = firstPrimes(capacity::variables);
    Vector point = Vector::Zero(dimension);
    for (int i = 0; i < dimension; ++i) {
        const int base = primes.at(i);
        // Multiplying the digits keeps the first points of large bases from crowding into one corner.
        const int multiplier = 1 + base * 3 / 8;
        double place = 1;
        for (int quotient = index + 1; quotient > 0; quotient /= base)
            point[i] += (quotient * multiplier % base) * (place /= base);
    }
    return point;
}

Vector pointInBox(const std::vector<Range>& box, const Vector& fractions) {
    Vector point(fractions.size());
    for (Eigen::Index i = 0; i < point.size(); ++i)
        point[i] = box[i].at(fractions[i]);
    return point;
}

} // namespace epiphase
