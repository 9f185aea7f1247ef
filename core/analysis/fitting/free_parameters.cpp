#include "core/analysis/fitting/free_parameters.h"

#include "core/analysis/numerics/bracketing.h"
#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/base/numbers.h"
#include "core/base/unicode.h"

namespace epiphase {
namespace {

constexpr double minGapAtZero = 1e-100;
/// Of a value's usual size: nearer to a bound than the first is on it, and is moved off by the second.
constexpr double onTheBound = 1e-9;
constexpr double offTheBound = 1e-2;

/// Nearer than this, rounding would put a value on a bound that it must not reach.
double minGap(double bound) {
    return std::max(roundingSlack * std::abs(bound), minGapAtZero);
}

FreeParameter freeParameterNamed(const FitInput& input, const std::string& name) {
    const Model& model = *input.problem.model;
    if (const auto parameter = indexOf(model.parameterNames(), name)) {
        const ParameterRange& parameterRange = input.parameterRanges[*parameter];
        FreeParameter free{.name = name,
                           .index = *parameter,
                           .usual = parameterRange.logarithmic ? parameterRange.at(0.5)
                                                               : parameterRange.range.magnitude() / 2};
        // A model of compartments seldom says that its rates are positive.
        if (!model.epidemiology.infected.empty() && parameterRange.range.low >= 0)
            free.bounds.low = 0;
        return free;
    }
    const double largest = toVector(input.problem.initialState()).cwiseAbs().maxCoeff();
    const double share = !model.epidemiology.infected.empty() ? offTheBound : 1;
    return {.name = name,
            .index = model.variableNamed(name.substr(0, name.rfind('('))),
            .isInitialValue = true,
            .usual = share * (largest > 0 ? largest : 1)};
}

double offBounds(const FreeParameter& free, double value) {
    const double room = std::min(free.usual, free.bounds.width());
    if (value - free.bounds.low < onTheBound * room)
        return free.bounds.low + offTheBound * room;
    return free.bounds.high - value < onTheBound * room ? free.bounds.high - offTheBound * room : value;
}

} // namespace

double FreeParameter::valueAt(double coordinate) const {
    const auto [low, high] = bounds;
    if (std::isinf(low) && std::isinf(high))
        return usual * std::sinh(coordinate);
    if (std::isinf(high))
        return low + std::max(std::exp(coordinate), minGap(low));
    if (std::isinf(low))
        return high - std::max(std::exp(-coordinate), minGap(high));
    return Range{low + minGap(low), high - minGap(high)}.clamp(bounds.at(1 / (1 + std::exp(-coordinate))));
}

double FreeParameter::slopeAt(double coordinate) const {
    if (std::isinf(bounds.low) && std::isinf(bounds.high))
        return usual * std::cosh(coordinate);
    if (std::isinf(bounds.width()))
        return std::exp(std::isinf(bounds.high) ? coordinate : -coordinate);
    return bounds.width() / (2 + 2 * std::cosh(coordinate));
}

double FreeParameter::coordinateOf(double value) const {
    const auto [low, high] = bounds;
    if (std::isinf(low) && std::isinf(high))
        return std::asinh(value / usual);
    return (std::isinf(low) ? 0 : std::log(value - low)) - (std::isinf(high) ? 0 : std::log(high - value));
}

double FreeParameter::typicalCoordinate() const {
    if (std::isinf(bounds.low) == std::isinf(bounds.high))
        return 0;
    return std::isinf(bounds.high) ? std::log(usual) : -std::log(usual);
}

std::string fittableName(const Model& model, std::string_view typed) {
    if (const std::size_t bracket = typed.find('('); bracket != std::string_view::npos) {
        const int variable = model.variableNamed(typed.substr(0, bracket));
        const bool isAtStart =
            trimmed(typed.substr(bracket)) == "(0)" || trimmed(typed) == initialValueName(model, variable);
        if (!isAtStart || model.dynamics.changedParameters.contains(variable))
            throw InputError(
                Text::tr("%1 is neither a parameter nor an initial value.").arg(std::string(typed)));
        return initialValueName(model, variable);
    }
    const std::string name = canonicalName(trimmed(typed));
    if (const auto variable = indexOf(model.variables(), name))
        throw InputError(Text::tr("%1 is a variable. To fit its initial value, write %2.")
                             .arg(name)
                             .arg(initialValueName(model, *variable)));
    return model.symbols.constants[model.parameterNamed(typed)];
}

FreeParameters::FreeParameters(const FitInput& input) : model_(input.problem.model), own_(input.problem) {
    if (std::ssize(input.setup.free) > capacity::freeParameters)
        throw InputError(Text::tr("At most %1 values can be fitted at once.").arg(capacity::freeParameters));
    const Values state = own_.initialState();
    Values values;
    for (const std::string& typed : input.setup.free) {
        const std::string name = fittableName(*model_, typed);
        if (std::ranges::count(list_, name, &FreeParameter::name) > 0)
            continue;
        const FreeParameter& free = list_.emplace_back(freeParameterNamed(input, name));
        values.push_back(free.isInitialValue ? state[free.index] : own_.parameters[free.index]);
    }
    findBounds(toVector(values));
    first_.resize(size());
    for (int k = 0; k < size(); ++k) {
        if (!(list_[k].bounds.width() > onTheBound * list_[k].usual))
            throw InputError(
                Text::tr("The model's constraints leave %1 no room to vary.").arg(list_[k].name));
        first_[k] = list_[k].coordinateOf(offBounds(list_[k], values[k]));
    }
    first_ = withinLimits(first_).value_or(first_);
}

InitialValueProblem FreeParameters::guessOf(const Vector& values) const {
    InitialValueProblem guess = own_;
    for (int k = 0; k < size(); ++k) {
        if (list_[k].isInitialValue)
            guess.initialCondition.values[list_[k].index] = values[k];
        else
            guess.parameters[list_[k].index] = values[k];
    }
    return guess;
}

InitialValueProblem FreeParameters::guessAt(const Vector& point) const {
    Vector values(size());
    for (int k = 0; k < size(); ++k)
        values[k] = list_[k].valueAt(point[k]);
    return guessOf(values);
}

Vector FreeParameters::marginsOf(const InitialValueProblem& guess) const {
    Evaluator limits(model_->dynamics.limits.margins, guess.parameters);
    Evaluator region(model_->dynamics.region.margins, guess.parameters);
    limits.run(nullptr);
    region.run(guess.initialState().data());
    Vector margins(limits.size() + region.size());
    for (int k = 0; k < margins.size(); ++k)
        margins[k] = k < limits.size() ? limits.beyondRounding(k) : region.beyondRounding(k - limits.size());
    return margins;
}

/// A limit on one free value alone becomes its bound. One that is broken already is none of the fit's
/// business.
void FreeParameters::findBounds(const Vector& values) {
    constexpr double nudge = 1e-3;
    const Vector margins = marginsOf(guessOf(values));
    Matrix changes(margins.size(), size());
    for (int k = 0; k < size(); ++k) {
        Vector nudged = values;
        nudged[k] += nudge * std::max(std::abs(values[k]), list_[k].usual);
        changes.col(k) = (marginsOf(guessOf(nudged)) - margins).cwiseAbs() / nudge;
    }
    for (int condition = 0; condition < margins.size(); ++condition) {
        const auto involved = (changes.row(condition).array() != 0).count();
        if (!(margins[condition] >= 0) || involved == 0)
            continue;
        int most = 0;
        const double scale = changes.row(condition).maxCoeff(&most);
        if (involved == 1)
            bound(most, condition, values);
        else
            joint_.push_back({condition, scale});
    }
}

void FreeParameters::bound(int k, int condition, const Vector& values) {
    constexpr double farthest = 1e12;
    constexpr int digits = 14;
    FreeParameter& free = list_[k];
    const auto marginAt = [&](double value) {
        Vector changed = values;
        changed[k] = value;
        const double margin = marginsOf(guessOf(changed))[condition];
        return std::isnan(margin) ? -1 : margin;
    };
    for (const double direction : {-1.0, 1.0}) {
        double reach = offTheBound * free.usual;
        while (reach < farthest * free.usual && marginAt(values[k] + direction * reach) >= 0)
            reach *= 2;
        if (reach >= farthest * free.usual)
            continue;
        const auto [low, high] = std::minmax({values[k], values[k] + direction * reach});
        const double root = bracketedRoot(marginAt, low, high);
        const double edge = std::abs(root) < roundingSlack * reach ? 0 : roundToDigits(root, digits);
        if (direction < 0)
            free.bounds.low = std::max(free.bounds.low, edge);
        else
            free.bounds.high = std::min(free.bounds.high, edge);
    }
}

Vector FreeParameters::jointMargins(const Vector& point) const {
    Vector scaled(joint_.size());
    const Vector margins = joint_.empty() ? scaled : marginsOf(guessAt(point));
    for (int k = 0; k < scaled.size(); ++k)
        scaled[k] = margins[joint_[k].condition] / joint_[k].scale;
    return scaled;
}

std::optional<Vector> FreeParameters::withinLimits(Vector point) const {
    constexpr int maxSteps = 40;
    for (int step = 0; step < maxSteps && point.allFinite(); ++step) {
        const Vector margins = jointMargins(point);
        if ((margins.array() > 0).all())
            return point;
        int worst = 0;
        const double lack = onTheBound - margins.minCoeff(&worst);
        const Vector slope =
            finiteDifferenceJacobian([this](const Vector& at) { return jointMargins(at); }, point).row(worst);
        point += slope.normalized() * std::min(lack / slope.norm(), 1.0);
    }
    return std::nullopt;
}

Matrix finiteDifferenceJacobian(const std::function<Vector(const Vector&)>& function, const Vector& point) {
    constexpr double step = 1e-5;
    Matrix slopes;
    for (Eigen::Index k = 0; k < point.size(); ++k) {
        const Vector offset = step * Vector::Unit(point.size(), k);
        const Vector slope = (function(point + offset) - function(point - offset)) / (2 * step);
        slopes.conservativeResize(slope.size(), point.size());
        slopes.col(k) = slope;
    }
    return slopes;
}

} // namespace epiphase
