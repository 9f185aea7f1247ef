#include "core/analysis/threshold/reproduction.h"

#include "core/analysis/equilibria/characteristic_roots.h"
#include "core/analysis/equilibria/stability_boundary.h"
#include <numbers>

namespace epiphase {
namespace {

struct ReproductionOptions {
    /// A ratio of logarithms this near to an integer is that integer.
    double integerPowerTolerance = 1e-6;
    /// An R0 this near to 1 is at the threshold.
    double thresholdTolerance = 1e-13;
    /// The signs of R0 − 1 and the growth rate are compared only if both exceed this, relatively.
    double contradictionMargin = 1e-8;
    /// A periodic R0, which comes from numerical integration, is set to 1 if it is this near.
    double periodicTolerance = 1e-8;
};
constexpr ReproductionOptions reproductionOptions;

/// Computes K and its spectral radius. False unless all eigenvalues of V have positive real parts, as the
/// theory requires.
bool findRadius(NextGeneration& matrices) {
    const std::vector<Complex> removalRates = eigenvaluesOf(matrices.v);
    if (removalRates.empty() || removalRates.back().real() <= roundingSlack * std::abs(removalRates.front()))
        return false;
    matrices.k = matrices.f.lazyProduct(inverse(matrices.v));
    const std::vector<Complex> values = eigenvaluesOf(matrices.k);
    for (const Complex value : values)
        matrices.radius = std::max(matrices.radius, std::abs(value));
    return !values.empty();
}

Text whyNoDiseaseFreeState(const Model& model, bool isPeriodic) {
    if (!model.dynamics.ode.autonomous && !model.dynamics.isFlow())
        return Text::tr("The equations depend on $t$. Write your own formula in a line “R0 = …”.");
    if (!model.dynamics.ode.autonomous && !isPeriodic)
        return Text::tr(
            "The equations depend on $t$, and are not periodic. Write your own formula in a line “R0 = …”.");
    if (!model.epidemiology.hasInvariantDiseaseFreeSet)
        return Text::tr("Infection is also imported from outside, so there is no disease-free equilibrium. "
                        "Remove that term, or write your own formula in a line “R0 = …”.");
    return Text::tr("Without infection the population reaches no equilibrium. Check its births and deaths, "
                    "or write your own formula in a line “R0 = …”.");
}

Text whyNoRadius(const NextGeneration& matrices) {
    if (!matrices.f.allFinite() || !matrices.v.allFinite())
        return Text::tr("The rates are not differentiable at the disease-free equilibrium. Look for a root "
                        "or a fractional power of an infected variable, or for an empty population.");
    return Text::tr("Even without new infections, some infected compartments would never empty. Add recovery "
                    "or death, or name the new infections in a line “new infections: …”.");
}

/// The slowest rate at which the infected leave.
double slowestRemovalRate(const NextGeneration& matrices) {
    return eigenvaluesOf(matrices.v).back().real();
}

bool isNewInfectionTerm(const Model& model, const Matrix& termGradients, int term) {
    return model.epidemiology.infectionTerms.countsWhateverItsSign(term) ||
           !(termGradients.row(term)(model.epidemiology.declaredInfected()).sum() <= 0);
}

/// The growth rate of the least stable mode of a linear flow, or of a map with these increments. NaN if the
/// matrix is not finite.
double growthRateOf(TimeKind time, const Matrix& jacobian) {
    double growth = jacobian.size() == 0 ? -infinity : notANumber;
    for (const Complex value : eigenvaluesOf(jacobian))
        growth = std::fmax(growth, exponentOf(time, value + stationaryEigenvalue(time)).real());
    return growth;
}

/// A delay changes the size of a small infection's growth rate, but not its sign (Smith 1995).
std::optional<double> contradictionOf(TimeKind time, double r0, const NextGeneration& matrices) {
    const double growth = growthRateOf(time, matrices.f - matrices.v);
    const double size =
        matrices.f.diagonal().cwiseAbs().maxCoeff() + matrices.v.diagonal().cwiseAbs().maxCoeff();
    const bool clear = std::abs(r0 - 1) > reproductionOptions.contradictionMargin &&
                       std::abs(growth) > reproductionOptions.contradictionMargin * size;
    return clear && (r0 > 1) != (growth > 0) ? std::optional(growth) : std::nullopt;
}

} // namespace

Side sideOfThreshold(double r0) {
    if (std::abs(r0 - 1) <= reproductionOptions.thresholdTolerance)
        return Side::At;
    return r0 < 1 ? Side::Below : Side::Above;
}

Matrix newInfections(const Model& model, const Matrix& termGradients, const Matrix& signsFrom) {
    const InfectionTerms& terms = model.epidemiology.infectionTerms;
    Matrix f = Matrix::Zero(model.size(), model.size());
    for (int term = 0; term < std::ssize(terms.rows); ++term)
        if (isNewInfectionTerm(model, signsFrom, term))
            f.row(terms.rows[term]) += termGradients.row(term);
    return f(model.epidemiology.declaredInfected(), model.epidemiology.declaredInfected());
}

ReproductionFinder::ReproductionFinder(System& system)
    : system_(system), model_(system.model()), diseaseFreeFinder_(model_),
      gradients_(model_.epidemiology.infectionTerms.gradients, system.parameters()),
      formula_(model_.epidemiology.r0, system.parameters()), periodicR0_(model_) {
    if (model_.dynamics.seasonal)
        exponent_ = model_.epidemiology.r0Node ? exponentOfFormula() : 1;
}

std::optional<DiseaseFree> ReproductionFinder::findDiseaseFree() {
    forcing_ = model_.dynamics.seasonal ? forcingPeriodOf(model_, system_.parameters()) : std::nullopt;
    if (!model_.epidemiology.declaresInfected || (!model_.dynamics.ode.autonomous && !forcing_))
        return std::nullopt;
    if (forcing_)
        diseaseFreeFinder_.averageOver(forcing_->points);
    const std::optional<DiseaseFree> found = diseaseFreeFinder_.find(system_.parameters(), system_.start());
    return found && overshoots(*found) ? std::nullopt : found;
}

/// The finder follows the flow with the same rates. A map's steps or a delay can make its steady state
/// unstable, and the uninfected then oscillate.
bool ReproductionFinder::overshoots(const DiseaseFree& diseaseFree) {
    if (model_.dynamics.isFlow() || diseaseFree.growth != 0)
        return false;
    const VariableSet fixed =
        model_.epidemiology.infectedSet() | model_.epidemiology.counters | diseaseFree.held;
    const std::vector<int> uninfected = (VariableSet::firstN(model_.size()) & ~fixed).members();
    if (model_.dynamics.isMap())
        return growthRateOf(TimeKind::Discrete, system_.jacobian(diseaseFree.state)(uninfected, uninfected)) >
               reproductionOptions.contradictionMargin;
    const std::vector<Complex> roots =
        uninfected.empty()
            ? std::vector<Complex>()
            : characteristicRootsOf(linearDelaySystemAt(system_, diseaseFree.state, uninfected));
    return !roots.empty() &&
           roots.front().real() > reproductionOptions.contradictionMargin * std::abs(roots.front());
}

/// A compartment that is left only after a fixed time τ holds its inflow of the last τ. That balance replaces
/// its equation, which is 0 = 0 at a steady state.
void ReproductionFinder::applyFixedDurations(NextGeneration& matrices, const Vector& state) const {
    const std::vector<int>& infected = model_.epidemiology.declaredInfected();
    for (const ConservationLaw& law : model_.dynamics.conservationLaws) {
        const auto row = std::ranges::find(infected, law.pivot) - infected.begin();
        if (!law.integrals || row == std::ssize(infected) || toVector(law.weights).count() > 1)
            continue;
        Evaluator held(law.integrals->steady, system_.parameters());
        held.run(state.data());
        const Vector inflow = toVector(held.results()).tail(model_.size())(infected);
        matrices.v.row(row) = Vector::Unit(inflow.size(), row);
        if (std::ranges::count(model_.epidemiology.infectionTerms.rows, law.pivot) > 0)
            matrices.f.row(row) = inflow;
        else
            matrices.v.row(row) -= inflow;
    }
    // If no infection depends on such a compartment, any rate of leaving it gives the same R0.
    for (int k = 0; k < matrices.v.cols() && model_.dynamics.time == TimeKind::Delay; ++k)
        if (matrices.v.col(k).isZero(0) && matrices.f.col(k).isZero(0))
            matrices.v(k, k) = 1;
}

Matrix ReproductionFinder::averaged(Evaluator& evaluator, const Vector& state, Eigen::Index rows) const {
    evaluator.setParameters(system_.parameters());
    const Vector entries = toVector(averageOf(evaluator, state.data(), forcing_.value().points));
    return entries.head(rows * model_.size()).reshaped(rows, model_.size());
}

bool ReproductionFinder::linearizeOverPeriod(const DiseaseFree& diseaseFree) {
    const Matrix gradients =
        averaged(gradients_, diseaseFree.state, std::ssize(model_.epidemiology.infectionTerms.rows));
    std::vector<bool> isNewInfection;
    for (int term = 0; term < gradients.rows(); ++term)
        isNewInfection.push_back(isNewInfectionTerm(model_, gradients, term));
    return periodicR0_.linearize(forcing_.value(), system_.parameters(), diseaseFree, isNewInfection);
}

/// Finds which power of the spectral radius the model's formula is. A formula for the unforced rates, such as
/// the squared radius of a host–vector model, only selects that convention for the periodic R0.
std::optional<int> ReproductionFinder::exponentOfFormula() {
    constexpr int maxExponent = 4;
    const Values original = system_.parameters();
    const auto moveTo = [&](const Values& values, double relativeChange) {
        for (int k = 0; k < std::ssize(values); ++k)
            system_.setParameter(k, values[k] * (1 - relativeChange / (k + std::numbers::pi)));
    };
    // Perturb the default values, at which the radius may be exactly 1 and the exponent undetermined.
    constexpr double perturbation = 0.01;
    moveTo(model_.defaultValues(), perturbation);
    const std::optional<DiseaseFree> diseaseFree = findDiseaseFree();
    if (forcing_ && model_.graph[model_.epidemiology.r0Node.value()].usesTime)
        forcing_->points = {{model_.dynamics.startTime}};
    NextGeneration matrices = diseaseFree ? matricesAt(*diseaseFree) : NextGeneration{};
    const double power =
        diseaseFree && findRadius(matrices)
            ? std::log(formulaAt(diseaseFree).value_or(notANumber)) / std::log(matrices.radius)
            : notANumber;
    moveTo(original, 0);
    const bool isInteger = std::abs(power - std::round(power)) < reproductionOptions.integerPowerTolerance &&
                           Range{0.5, maxExponent + 0.5}.contains(power);
    return isInteger ? std::optional(static_cast<int>(std::lround(power))) : std::nullopt;
}

void ReproductionFinder::applyPeriodicForcing(Reproduction& result) {
    NextGeneration& matrices = result.nextGeneration.value();
    const double mean = matrices.radius;
    if (!linearizeOverPeriod(result.diseaseFree.value()))
        matrices.radius = notANumber;
    else if (mean > 0)
        matrices.radius = periodicR0_.radiusNear(mean, slowestRemovalRate(matrices));
    if (std::abs(matrices.radius - 1) < reproductionOptions.periodicTolerance)
        matrices.radius = 1;
    const double radius = matrices.radius;
    if (std::isnan(radius)) {
        result.whyNone = Text::tr("The infection could not be integrated over one period, or the "
                                  "disease-free population does not become periodic.");
        result.nextGeneration.reset();
    }
    if (exponent_) {
        result.r0 = std::isnan(radius) ? std::nullopt : std::optional(std::pow(radius, *exponent_));
        result.averaged = std::pow(mean, *exponent_);
    } else if (result.r0 && (*result.r0 - 1) * (radius - 1) < 0) {
        result.contradiction = periodicR0_.growthRate(1);
    }
}

Matrix ReproductionFinder::termGradientsAt(const Vector& state) {
    Matrix result(model_.epidemiology.infectionTerms.rows.size(), model_.size());
    gradients_.setParameters(system_.parameters());
    gradients_.run(state.data(), system_.time(), result.data());
    return result;
}

NextGeneration ReproductionFinder::matricesAt(const DiseaseFree& diseaseFree) {
    Matrix gradients;
    Matrix jacobian;
    if (forcing_) {
        Evaluator fullJacobian(model_.dynamics.ode.jacobian, system_.parameters());
        gradients =
            averaged(gradients_, diseaseFree.state, std::ssize(model_.epidemiology.infectionTerms.rows));
        jacobian = averaged(fullJacobian, diseaseFree.state, model_.size());
    } else {
        gradients = termGradientsAt(diseaseFree.state);
        jacobian = system_.jacobian(diseaseFree.state);
    }
    NextGeneration matrices{newInfections(model_, gradients, gradients)};
    matrices.v =
        matrices.f - jacobian(model_.epidemiology.declaredInfected(), model_.epidemiology.declaredInfected());
    applyFixedDurations(matrices, diseaseFree.state);
    // Population growth dilutes a variable that is a fraction of the population.
    if (diseaseFree.inFractions)
        matrices.v.diagonal().array() += diseaseFree.growth;
    return matrices;
}

std::optional<double> ReproductionFinder::formulaAt(const std::optional<DiseaseFree>& diseaseFree) {
    formula_.setParameters(system_.parameters());
    formula_.run(diseaseFree ? diseaseFree->state.data() : system_.start().data(), model_.dynamics.startTime);
    return std::isnan(formula_[0]) ? std::nullopt : std::optional(formula_[0]);
}

Reproduction ReproductionFinder::find() {
    Reproduction result{.diseaseFree = findDiseaseFree()};
    if (model_.epidemiology.r0Node)
        result.r0 = formulaAt(result.diseaseFree);
    if (!result.diseaseFree) {
        result.whyNone = !model_.epidemiology.declaresInfected
                             ? Text{}
                             : whyNoDiseaseFreeState(model_, forcing_.has_value());
        return result;
    }
    NextGeneration matrices = matricesAt(*result.diseaseFree);
    if (findRadius(matrices))
        result.nextGeneration = matrices;
    else
        result.whyNone = whyNoRadius(matrices);
    if (result.nextGeneration && !model_.epidemiology.r0Node)
        result.r0 = matrices.radius;
    if (forcing_ && result.nextGeneration)
        applyPeriodicForcing(result);
    else if (result.r0 && !forcing_)
        result.contradiction = contradictionOf(model_.dynamics.time, *result.r0, matrices);
    if (const double effective =
            result.diseaseFree->closed && result.r0 ? effectiveAt(system_.start()) : notANumber;
        std::isfinite(effective))
        result.effectiveAtStart = effective;
    return result;
}

double ReproductionFinder::excess() {
    if (!exponent_)
        return r0() - 1;
    const std::optional<DiseaseFree> diseaseFree = findDiseaseFree();
    NextGeneration matrices = diseaseFree ? matricesAt(*diseaseFree) : NextGeneration{};
    if (!diseaseFree || !findRadius(matrices) || !linearizeOverPeriod(*diseaseFree))
        return notANumber;
    const double relativeGrowth = periodicR0_.growthRate(1) / slowestRemovalRate(matrices);
    return std::abs(relativeGrowth) < reproductionOptions.periodicTolerance / 100 ? 0 : relativeGrowth;
}

double ReproductionFinder::r0() {
    if (exponent_)
        return find().r0.value_or(notANumber);
    if (model_.epidemiology.r0Node && model_.graph[*model_.epidemiology.r0Node].variables.empty())
        return formulaAt(std::nullopt).value_or(notANumber);
    const std::optional<DiseaseFree> diseaseFree = findDiseaseFree();
    if (model_.epidemiology.r0Node)
        return formulaAt(diseaseFree).value_or(notANumber);
    if (!diseaseFree)
        return notANumber;
    NextGeneration matrices = matricesAt(*diseaseFree);
    return findRadius(matrices) ? matrices.radius : notANumber;
}

double ReproductionFinder::effectiveAt(const Vector& state) {
    const std::vector<int>& infected = model_.epidemiology.declaredInfected();
    const Vector prevalence = state(infected);
    Vector diseaseFree = state;
    diseaseFree(infected).setZero();
    // The actual rates of a delay equation depend on more than this state.
    if (model_.dynamics.time == TimeKind::Delay) {
        NextGeneration matrices = matricesAt({diseaseFree});
        return findRadius(matrices) ? matrices.radius : notANumber;
    }
    Evaluator actual(model_.epidemiology.infectionTerms.values, system_.parameters());
    actual.run(state.data(), system_.time());

    // The pattern of transmission comes from the state with the infected set to zero. Each term is then
    // rescaled to its actual value.
    const Matrix pattern = termGradientsAt(diseaseFree);
    Matrix gradients = pattern;
    for (int term = 0; term < gradients.rows(); ++term) {
        if (!(pattern.row(term)(infected).dot(prevalence) > 0) && actual[term] > 0)
            gradients.row(term) = termGradientsAt(state).row(term).cwiseMax(0);
        if (const double linear = gradients.row(term)(infected).dot(prevalence); linear > 0)
            gradients.row(term) *= actual[term] / linear;
    }
    NextGeneration matrices{newInfections(model_, gradients, gradients)};
    matrices.v = newInfections(model_, pattern, pattern) - system_.jacobian(diseaseFree)(infected, infected);
    const Vector defect = matrices.f.lazyProduct(prevalence) - matrices.v.lazyProduct(prevalence) -
                          system_.field(state)(infected);
    for (int k = 0; k < prevalence.size(); ++k)
        if (const double extraRemoval = defect[k] / prevalence[k];
            std::isfinite(extraRemoval) && matrices.v(k, k) + extraRemoval > 0)
            matrices.v(k, k) += extraRemoval;
    return findRadius(matrices) ? matrices.radius : notANumber;
}

} // namespace epiphase
