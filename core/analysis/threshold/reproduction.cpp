#include "core/analysis/threshold/reproduction.h"
#include <numbers>

namespace epiphase {
namespace {

/// Of an exponent that is found from two logarithms.
constexpr double wholePowerError = 1e-6;
/// R0 this near to 1 is 1 but for rounding.
constexpr double thresholdError = 1e-13;
/// R0 and the growth rate are compared only when both are clear of the threshold by this share.
constexpr double clearOfThreshold = 1e-8;
/// Of an R0 that comes from time stepping.
constexpr double seasonalError = 1e-8;

/// Completes K and its radius. The theory needs infections to end without new ones.
bool findRadius(NextGeneration& matrices) {
    const std::vector<Complex> exits = eigenvaluesOf(matrices.v);
    if (exits.empty() || exits.back().real() <= roundingSlack * std::abs(exits.front()))
        return false;
    matrices.k = matrices.f.lazyProduct(inverse(matrices.v));
    const std::vector<Complex> values = eigenvaluesOf(matrices.k);
    for (const Complex value : values)
        matrices.radius = std::max(matrices.radius, std::abs(value));
    return !values.empty();
}

Text whyNoDiseaseFreeState(const Model& model, bool hasSeason) {
    if (!model.dynamics.ode.autonomous && !hasSeason)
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
double paceOf(const NextGeneration& matrices) {
    return eigenvaluesOf(matrices.v).back().real();
}

bool isGain(const Model& model, const Matrix& termGradients, int term) {
    return model.epidemiology.infectionTerms.stated ||
           !(termGradients.row(term)(model.epidemiology.declaredInfected()).sum() <= 0);
}

std::optional<double> contradictionOf(double r0, const NextGeneration& matrices) {
    const Matrix block = matrices.f - matrices.v;
    const std::vector<Complex> values = eigenvaluesOf(block);
    if (values.empty())
        return std::nullopt;
    const double growth = values.front().real();
    const double size =
        matrices.f.diagonal().cwiseAbs().maxCoeff() + matrices.v.diagonal().cwiseAbs().maxCoeff();
    const bool clear = std::abs(r0 - 1) > clearOfThreshold && std::abs(growth) > clearOfThreshold * size;
    return clear && (r0 > 1) != (growth > 0) ? std::optional(growth) : std::nullopt;
}

} // namespace

Side sideOfThreshold(double r0) {
    if (std::abs(r0 - 1) <= thresholdError)
        return Side::At;
    return r0 < 1 ? Side::Below : Side::Above;
}

Matrix newInfections(const Model& model, const Matrix& termGradients, const Matrix& signsFrom) {
    const InfectionTerms& terms = model.epidemiology.infectionTerms;
    Matrix gains = Matrix::Zero(model.size(), model.size());
    for (int term = 0; term < std::ssize(terms.rows); ++term)
        if (isGain(model, signsFrom, term))
            gains.row(terms.rows[term]) += termGradients.row(term);
    return gains(model.epidemiology.declaredInfected(), model.epidemiology.declaredInfected());
}

ReproductionFinder::ReproductionFinder(System& system)
    : system_(system), model_(system.model()), finder_(model_),
      gradients_(model_.epidemiology.infectionTerms.gradients, system.parameters()),
      formula_(model_.epidemiology.r0, system.parameters()), invasion_(model_) {
    if (model_.dynamics.seasonal)
        generations_ = model_.epidemiology.r0Node ? generationsInFormula() : 1;
}

std::optional<DiseaseFree> ReproductionFinder::findDiseaseFree() {
    season_ = model_.dynamics.seasonal ? forcingPeriodOf(model_, system_.parameters()) : std::nullopt;
    if (!model_.epidemiology.declaresInfected || (!model_.dynamics.ode.autonomous && !season_))
        return std::nullopt;
    if (season_)
        finder_.averageOver(season_->points);
    return finder_.find(system_.parameters(), system_.start());
}

Matrix ReproductionFinder::averaged(Evaluator& evaluator, const Vector& state, Eigen::Index rows) const {
    evaluator.setParameters(system_.parameters());
    const Vector entries = toVector(averageOf(evaluator, state.data(), season_.value().points));
    return entries.head(rows * model_.size()).reshaped(rows, model_.size());
}

bool ReproductionFinder::linearizeOverPeriod(const DiseaseFree& diseaseFree) {
    const Matrix gradients =
        averaged(gradients_, diseaseFree.state, std::ssize(model_.epidemiology.infectionTerms.rows));
    std::vector<bool> gains;
    for (int term = 0; term < gradients.rows(); ++term)
        gains.push_back(isGain(model_, gradients, term));
    return invasion_.linearize(season_.value(), system_.parameters(), diseaseFree, gains);
}

/// A formula for the rates without their seasons, such as dengue's square of the radius, only sets the scale.
std::optional<int> ReproductionFinder::generationsInFormula() {
    constexpr int maxGenerations = 4;
    const Values present = system_.parameters();
    const auto moveTo = [&](const Values& values, double shrinking) {
        for (int k = 0; k < std::ssize(values); ++k)
            system_.setParameter(k, values[k] * (1 - shrinking / (k + std::numbers::pi)));
    };
    // Beside the model's own values, which may be just where every power is 1.
    moveTo(model_.defaultValues(), 0.01);
    const std::optional<DiseaseFree> diseaseFree = findDiseaseFree();
    if (season_ && model_.graph[model_.epidemiology.r0Node.value()].usesTime)
        season_->points = {{model_.dynamics.startTime}};
    NextGeneration matrices = diseaseFree ? matricesAt(*diseaseFree) : NextGeneration{};
    const double power =
        diseaseFree && findRadius(matrices)
            ? std::log(formulaAt(diseaseFree).value_or(notANumber)) / std::log(matrices.radius)
            : notANumber;
    moveTo(present, 0);
    const bool isWhole = std::abs(power - std::round(power)) < wholePowerError &&
                         Range{0.5, maxGenerations + 0.5}.contains(power);
    return isWhole ? std::optional(static_cast<int>(std::lround(power))) : std::nullopt;
}

void ReproductionFinder::addSeasons(Reproduction& result) {
    NextGeneration& matrices = result.nextGeneration.value();
    const double mean = matrices.radius;
    if (!linearizeOverPeriod(result.diseaseFree.value()))
        matrices.radius = notANumber;
    else if (mean > 0)
        matrices.radius = invasion_.radiusNear(mean, paceOf(matrices));
    if (std::abs(matrices.radius - 1) < seasonalError)
        matrices.radius = 1;
    const double radius = matrices.radius;
    if (std::isnan(radius)) {
        result.whyNone = Text::tr("The infection could not be integrated over one period, or the "
                                  "disease-free population does not become periodic.");
        result.nextGeneration.reset();
    }
    if (generations_) {
        result.r0 = std::isnan(radius) ? std::nullopt : std::optional(std::pow(radius, *generations_));
        result.averaged = std::pow(mean, *generations_);
    } else if (result.r0 && (*result.r0 - 1) * (radius - 1) < 0) {
        result.contradiction = invasion_.growthRate(1);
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
    if (season_) {
        Evaluator whole(model_.dynamics.ode.jacobian, system_.parameters());
        gradients =
            averaged(gradients_, diseaseFree.state, std::ssize(model_.epidemiology.infectionTerms.rows));
        jacobian = averaged(whole, diseaseFree.state, model_.size());
    } else {
        gradients = termGradientsAt(diseaseFree.state);
        jacobian = system_.jacobian(diseaseFree.state);
    }
    NextGeneration matrices{newInfections(model_, gradients, gradients)};
    matrices.v =
        matrices.f - jacobian(model_.epidemiology.declaredInfected(), model_.epidemiology.declaredInfected());
    // A share also falls because the whole grows.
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
                             : whyNoDiseaseFreeState(model_, season_.has_value());
        return result;
    }
    NextGeneration matrices = matricesAt(*result.diseaseFree);
    if (findRadius(matrices))
        result.nextGeneration = matrices;
    else
        result.whyNone = whyNoRadius(matrices);
    if (result.nextGeneration && !model_.epidemiology.r0Node)
        result.r0 = matrices.radius;
    if (season_ && result.nextGeneration)
        addSeasons(result);
    else if (result.r0 && !season_)
        result.contradiction = contradictionOf(*result.r0, matrices);
    if (const double effective =
            result.diseaseFree->closed && result.r0 ? effectiveAt(system_.start()) : notANumber;
        std::isfinite(effective))
        result.effectiveAtStart = effective;
    return result;
}

double ReproductionFinder::excess() {
    if (!generations_)
        return r0() - 1;
    const std::optional<DiseaseFree> diseaseFree = findDiseaseFree();
    NextGeneration matrices = diseaseFree ? matricesAt(*diseaseFree) : NextGeneration{};
    if (!diseaseFree || !findRadius(matrices) || !linearizeOverPeriod(*diseaseFree))
        return notANumber;
    const double share = invasion_.growthRate(1) / paceOf(matrices);
    return std::abs(share) < seasonalError / 100 ? 0 : share;
}

double ReproductionFinder::r0() {
    if (generations_)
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
    const Vector cases = state(infected);
    Vector diseaseFree = state;
    diseaseFree(infected).setZero();
    Evaluator actual(model_.epidemiology.infectionTerms.values, system_.parameters());
    actual.run(state.data(), system_.time());

    // Who infects whom is clearest without infection; how much is what the state itself gives.
    const Matrix pattern = termGradientsAt(diseaseFree);
    Matrix gradients = pattern;
    for (int term = 0; term < gradients.rows(); ++term) {
        if (!(pattern.row(term)(infected).dot(cases) > 0) && actual[term] > 0)
            gradients.row(term) = termGradientsAt(state).row(term).cwiseMax(0);
        if (const double linear = gradients.row(term)(infected).dot(cases); linear > 0)
            gradients.row(term) *= actual[term] / linear;
    }
    NextGeneration matrices{newInfections(model_, gradients, gradients)};
    matrices.v = newInfections(model_, pattern, pattern) - system_.jacobian(diseaseFree)(infected, infected);
    const Vector unexplained =
        matrices.f.lazyProduct(cases) - matrices.v.lazyProduct(cases) - system_.field(state)(infected);
    for (int k = 0; k < cases.size(); ++k)
        if (const double more = unexplained[k] / cases[k]; std::isfinite(more) && matrices.v(k, k) + more > 0)
            matrices.v(k, k) += more;
    return findRadius(matrices) ? matrices.radius : notANumber;
}

} // namespace epiphase
