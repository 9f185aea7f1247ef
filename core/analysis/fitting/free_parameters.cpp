#include "core/analysis/fitting/free_parameters.h"

#include "core/analysis/numerics/bracketing.h"
#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/base/numbers.h"
#include "core/base/unicode.h"

namespace epiphase {
namespace {

constexpr double minGapAtZero = 1e-100;
/// In fractions of a value's typical size. A value nearer to a bound than the first is on it, and is moved to
/// the distance of the second.
constexpr double boundTolerance = 1e-9;
constexpr double boundOffset = 1e-2;

/// Nearer than this, rounding would put a value on a bound that it must not reach.
double minGap(double bound) {
    return std::max(roundingSlack * std::abs(bound), minGapAtZero);
}

FreeParameter freeParameterNamed(const FitInput& input, const std::string& name) {
    const Model& model = *input.problem.model;
    if (const auto parameter = indexOf(model.parameterNames(), name)) {
        const ParameterRange& slider = input.parameterRanges[*parameter];
        FreeParameter free{.name = name,
                           .index = *parameter,
                           .typicalSize = slider.logarithmic ? slider.at(0.5) : slider.range.magnitude() / 2};
        // A compartmental model seldom states that its rates are positive.
        if (!model.epidemiology.infected.empty() && slider.range.low >= 0)
            free.bounds.low = 0;
        return free;
    }
    const double largest = toVector(input.problem.initialState()).cwiseAbs().maxCoeff();
    const double fraction = !model.epidemiology.infected.empty() ? boundOffset : 1;
    return {.name = name,
            .index = model.variableNamed(name.substr(0, name.rfind('('))),
            .isInitialValue = true,
            .typicalSize = fraction * (largest > 0 ? largest : 1)};
}

double offBounds(const FreeParameter& free, double value) {
    const double scale = std::min(free.typicalSize, free.bounds.width());
    if (value - free.bounds.low < boundTolerance * scale)
        return free.bounds.low + boundOffset * scale;
    return free.bounds.high - value < boundTolerance * scale ? free.bounds.high - boundOffset * scale : value;
}

} // namespace

double FreeParameter::valueAt(double coordinate) const {
    const auto [low, high] = bounds;
    if (std::isinf(low) && std::isinf(high))
        return typicalSize * std::sinh(coordinate);
    if (std::isinf(high))
        return low + std::max(std::exp(coordinate), minGap(low));
    if (std::isinf(low))
        return high - std::max(std::exp(-coordinate), minGap(high));
    return Range{low + minGap(low), high - minGap(high)}.clamp(bounds.at(1 / (1 + std::exp(-coordinate))));
}

double FreeParameter::slopeAt(double coordinate) const {
    if (std::isinf(bounds.low) && std::isinf(bounds.high))
        return typicalSize * std::cosh(coordinate);
    if (std::isinf(bounds.width()))
        return std::exp(std::isinf(bounds.high) ? coordinate : -coordinate);
    return bounds.width() / (2 + 2 * std::cosh(coordinate));
}

double FreeParameter::coordinateOf(double value) const {
    const auto [low, high] = bounds;
    if (std::isinf(low) && std::isinf(high))
        return std::asinh(value / typicalSize);
    return (std::isinf(low) ? 0 : std::log(value - low)) - (std::isinf(high) ? 0 : std::log(high - value));
}

double FreeParameter::typicalCoordinate() const {
    if (std::isinf(bounds.low) == std::isinf(bounds.high))
        return 0;
    return std::isinf(bounds.high) ? std::log(typicalSize) : -std::log(typicalSize);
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
        throw InputError(Text::tr("%1 is a variable. For its initial value, write %2.")
                             .arg(name)
                             .arg(initialValueName(model, *variable)));
    return model.symbols.constants[model.parameterNamed(typed)];
}

FreeParameters::FreeParameters(const FitInput& input)
    : model_(input.problem.model), baseProblem_(input.problem) {
    if (std::ssize(input.setup.free) > capacity::freeParameters)
        throw InputError(Text::tr("At most %1 values can be fitted at once.").arg(capacity::freeParameters));
    const Values state = baseProblem_.initialState();
    Values values;
    for (const std::string& typed : input.setup.free) {
        const std::string name = fittableName(*model_, typed);
        if (std::ranges::count(list_, name, &FreeParameter::name) > 0)
            continue;
        const FreeParameter& free = list_.emplace_back(freeParameterNamed(input, name));
        values.push_back(free.isInitialValue ? state[free.index] : baseProblem_.parameters[free.index]);
    }
    findSusceptibles();
    findBounds(toVector(values));
    first_.resize(size());
    for (int k = 0; k < size(); ++k) {
        if (!(list_[k].bounds.width() > boundTolerance * list_[k].typicalSize))
            throw InputError(
                Text::tr("The model's constraints leave %1 no room to vary.").arg(list_[k].name));
        first_[k] = list_[k].coordinateOf(offBounds(list_[k], values[k]));
    }
    first_ = feasiblePointNear(first_).value_or(first_);
}

/// If a population's susceptibles are fitted too, the user is fitting its total.
void FreeParameters::findSusceptibles() {
    VariableSet fitted;
    for (const FreeParameter& free : list_)
        if (free.isInitialValue)
            fitted.insert(free.index);
    const Values state = baseProblem_.initialState();
    for (const Population& population : model_->epidemiology.populations) {
        if (population.susceptible.empty() || population.susceptible.intersects(fitted))
            continue;
        const std::vector<int> susceptible = population.susceptible.members();
        const int largest = std::ranges::max(susceptible, {}, [&](int variable) { return state[variable]; });
        for (FreeParameter& free : list_)
            if (free.isInitialValue && population.members.contains(free.index))
                free.takenFrom = model_->epidemiology.groups.empty()
                                     ? largest
                                     : model_->epidemiology.susceptibleOrigins[free.index].value_or(largest);
    }
}

bool FreeParameters::isSetByUser(int variable) const {
    return baseProblem_.initialCondition.values[variable].has_value();
}

InitialValueProblem FreeParameters::problemWith(const Vector& values) const {
    InitialValueProblem guess = baseProblem_;
    for (int k = 0; k < size(); ++k)
        if (!list_[k].isInitialValue)
            guess.parameters[list_[k].index] = values[k];
    Values state = guess.initialState();
    for (int k = 0; k < size(); ++k) {
        const FreeParameter& free = list_[k];
        if (free.isInitialValue)
            guess.initialCondition.values[free.index] = values[k];
        if (free.takenFrom) {
            state[*free.takenFrom] -= values[k] - state[free.index];
            guess.initialCondition.values[*free.takenFrom] = state[*free.takenFrom];
        }
    }
    return guess;
}

InitialValueProblem FreeParameters::guessAt(const Vector& point) const {
    Vector values(size());
    for (int k = 0; k < size(); ++k)
        values[k] = list_[k].valueAt(point[k]);
    return problemWith(values);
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

/// A constraint that involves one free parameter becomes a bound on it. A constraint that the initial guess
/// already violates is ignored.
void FreeParameters::findBounds(const Vector& values) {
    constexpr double relativeStep = 1e-3;
    const Vector margins = marginsOf(problemWith(values));
    Matrix changes(margins.size(), size());
    for (int k = 0; k < size(); ++k) {
        Vector perturbed = values;
        perturbed[k] += relativeStep * std::max(std::abs(values[k]), list_[k].typicalSize);
        changes.col(k) = (marginsOf(problemWith(perturbed)) - margins).cwiseAbs() / relativeStep;
    }
    for (int condition = 0; condition < margins.size(); ++condition) {
        const auto involved = (changes.row(condition).array() != 0).count();
        if (!(margins[condition] >= 0) || involved == 0)
            continue;
        int dominant = 0;
        const double scale = changes.row(condition).maxCoeff(&dominant);
        if (involved == 1)
            addBound(dominant, condition, values);
        else
            joint_.push_back({condition, scale});
    }
}

/// On each side, brackets the zero of the constraint's margin by doubling the distance, and then locates it.
void FreeParameters::addBound(int k, int condition, const Vector& values) {
    constexpr double maxRelativeDistance = 1e12;
    constexpr int digits = 14;
    FreeParameter& free = list_[k];
    const auto marginAt = [&](double value) {
        Vector changed = values;
        changed[k] = value;
        const double margin = marginsOf(problemWith(changed))[condition];
        return std::isnan(margin) ? -1 : margin;
    };
    for (const double direction : {-1.0, 1.0}) {
        double distance = boundOffset * free.typicalSize;
        while (distance < maxRelativeDistance * free.typicalSize &&
               marginAt(values[k] + direction * distance) >= 0)
            distance *= 2;
        if (distance >= maxRelativeDistance * free.typicalSize)
            continue;
        const auto [low, high] = std::minmax({values[k], values[k] + direction * distance});
        const double root = bracketedRoot(marginAt, low, high);
        const double edge = std::abs(root) < roundingSlack * distance ? 0 : roundToDigits(root, digits);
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

std::optional<Vector> FreeParameters::feasiblePointNear(Vector point) const {
    constexpr int maxSteps = 40;
    for (int step = 0; step < maxSteps && point.allFinite(); ++step) {
        const Vector margins = jointMargins(point);
        if ((margins.array() > 0).all())
            return point;
        int worst = 0;
        const double violation = boundTolerance - margins.minCoeff(&worst);
        const Vector slope =
            finiteDifferenceJacobian([this](const Vector& at) { return jointMargins(at); }, point).row(worst);
        point += slope.normalized() * std::min(violation / slope.norm(), 1.0);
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
