#include "core/analysis/equilibria/equilibria.h"

#include "core/analysis/equilibria/continuum.h"
#include "core/analysis/equilibria/floquet_stability.h"
#include "core/analysis/equilibria/roots.h"
#include "core/base/numbers.h"
#include <numbers>

namespace epiphase {
namespace {

struct RootSearchOptions {
    /// The nearest probe for the second root of a pair close to a fold, in units of the scale.
    double twinDistance = 1e-5;
    /// The search ends when it has this many.
    std::size_t maxRoots = 300;
    /// At effort 1. A Newton solve in n variables counts as (n + 3)³.
    double workBudget = 4e6;
    /// Above this size the budget allows few guesses, so the likeliest ones are tried whatever they cost.
    int maxSmallSize = 32;
    /// The number of initial guesses in the whole space, at effort 1.
    int guessesIfBounded = 32;
    int guessesIfUnbounded = 48;
    /// The fraction of that number that each invariant face gets.
    double faceShare = 0.4;
    /// A new root extends the search by this many guesses for each root found so far.
    int guessesPerRoot = 4;
    /// The number of guesses in the box that the roots span, at effort 1.
    int guessesNearRoots = 24;
    /// In an unbounded region, the box is also magnified by each power of ten up to this one.
    int farDecades = 4;
    /// The number of guesses in each of those boxes, at effort 1.
    int guessesPerDecade = 8;
    /// Midpoints are tried between a root and this many earlier ones.
    std::size_t midpointPartners = 8;
    /// A root may lie outside the box by this fraction of its width.
    double boxTolerance = 1e-9;
};
constexpr RootSearchOptions rootSearchOptions;

class EquilibriumFinder {
public:
    EquilibriumFinder(System& system, const EquilibriumSearch& search)
        : system_(system), search_(search), wholeSpace_(system, {}) {
        for (const Range& bounds : system.bounds()) {
            nonNegative_ = nonNegative_ && bounds.low >= 0;
            unbounded_ = unbounded_ || !bounds.isUsable();
        }
    }

    Equilibria find() && {
        for (const Vector& known : search_.known)
            addIfNew(findRoot(system_, Face(system_, faceOf(system_.model(), known)), known));
        if (system_.size() > rootSearchOptions.maxSmallSize)
            tryLikeliestGuesses();
        // Faces come first, so that a root on one is recorded with its zeros exact.
        for (const VariableSet& zeros : system_.model().dynamics.ode.faces)
            searchFace(Face(system_, zeros), rootSearchOptions.faceShare);
        for (const Vector& hint : search_.hints)
            addIfNew(findRoot(system_, wholeSpace_, hint));
        addIfNew(findRoot(system_, wholeSpace_, system_.start()));
        searchFace(wholeSpace_, 1);
        searchFartherOut();
        for (std::size_t k = 0; k < result_.isolated.size() && spendBudget(); ++k)
            searchAround(k);
        searchAtScaleOfRoots();
        limitToBoxIfTooMany();
        sort();
        for (int number = 0; Equilibrium & equilibrium : result_.isolated) {
            equilibrium.number = number++;
            system_.widenBox(equilibrium.state);
        }
        return std::move(result_);
    }

private:
    [[nodiscard]] double budget() const { return rootSearchOptions.workBudget * search_.effort; }

    /// Charges one Newton solve, whose cost is cubic in the size. Returns whether the search may go on.
    bool spendBudget() {
        work_ += std::pow(system_.size() + 3.0, 3);
        return work_ < budget() && roots_.size() < rootSearchOptions.maxRoots &&
               !search_.stop.stop_requested();
    }

    /// Tries for the disease-free equilibrium, and for one at which all variables are positive.
    void tryLikeliestGuesses() {
        const Epidemiology& epidemiology = system_.model().epidemiology;
        if (epidemiology.hasInvariantDiseaseFreeSet)
            addIfNew(findRoot(system_, Face(system_, epidemiology.infectedSet()), system_.start()));
        if (!nonNegative_ || result_.fillsSurface || result_.isolated.size() > 1)
            return;
        constexpr double leastShare = 1e-3;
        for (const Vector& hint : search_.hints)
            addIfNew(findPositiveRoot(system_, wholeSpace_, hint));
        if (result_.isolated.size() < 2)
            addIfNew(findPositiveRoot(system_, wholeSpace_,
                                      system_.start().cwiseMax(leastShare * system_.start().maxCoeff())));
    }

    /// Odd-numbered guesses are log-uniform, to find roots far smaller or larger than the box.
    [[nodiscard]] Vector initialGuess(int index) const {
        const Vector fractions = haltonPoint(index / 2, system_.size());
        Vector point = pointInBox(system_.box(), fractions);
        for (int i = 0; index % 2 == 1 && i < system_.size(); ++i) {
            const Range bounds = system_.bounds()[i];
            const bool bothSigns = bounds.low < 0 && bounds.high > 0;
            const double fraction = bothSigns ? std::abs(2 * fractions[i] - 1) : fractions[i];
            const double sign = bounds.high <= 0 || (bothSigns && fractions[i] < 0.5) ? -1 : 1;
            const Range decades{bounds.isUsable() ? -9.0 : -7.0,
                                bounds.isUsable() || system_.model().dynamics.periodicInState ? 0.0 : 9.0};
            const double candidate = sign * system_.scale()[i] * std::pow(10.0, decades.at(fraction));
            point[i] = bounds.contains(candidate) ? candidate : point[i];
        }
        return point;
    }

    void searchFace(const Face& face, double share) {
        const int unknowns = static_cast<int>(face.unknowns.size());
        const int usualGuesses =
            unbounded_ ? rootSearchOptions.guessesIfUnbounded : rootSearchOptions.guessesIfBounded;
        // If the roots at nearby parameter values are known, fewer guesses are needed.
        const int minGuesses = search_.known.empty() ? 3 : 1;
        const int baseGuesses =
            unknowns == 0 ? 1 : static_cast<int>(share * search_.effort * usualGuesses) + minGuesses;
        const double workLimit =
            face.zeros.empty()
                ? infinity
                : work_ + budget() / 2 / static_cast<double>(system_.model().dynamics.ode.faces.size());
        for (int index = 0, last = baseGuesses; index < last && work_ < workLimit && spendBudget(); ++index) {
            const Vector guess = initialGuess(index);
            const bool perCapita = nonNegative_ && index % 4 >= 2;
            const std::optional<Vector> root =
                perCapita ? findPositiveRoot(system_, face, guess) : findRoot(system_, face, guess);
            if (addIfNew(root) && unknowns > 0)
                last = std::max(last, index + baseGuesses +
                                          rootSearchOptions.guessesPerRoot *
                                              static_cast<int>(result_.isolated.size()));
        }
    }

    /// The log-uniform guesses scale each variable by itself, so they seldom come near a root whose variables
    /// are all large.
    void searchFartherOut() {
        if (!unbounded_ || system_.model().dynamics.periodicInState)
            return;
        const int guesses = static_cast<int>(rootSearchOptions.guessesPerDecade * search_.effort);
        for (int index = 0; index < guesses * rootSearchOptions.farDecades && spendBudget(); ++index) {
            const double factor = std::pow(10.0, 1 + index % rootSearchOptions.farDecades);
            Vector guess =
                pointInBox(system_.box(), haltonPoint(index / rootSearchOptions.farDecades, system_.size()));
            for (int i = 0; i < system_.size(); ++i)
                guess[i] =
                    system_.bounds()[i].isUsable() ? guess[i] : system_.bounds()[i].clamp(factor * guess[i]);
            // Far out, most fields are nearly homogeneous, and plain Newton steps go back to the origin.
            const bool perCapita = index / rootSearchOptions.farDecades % 2 == 0;
            addIfNew(perCapita ? findPositiveRoot(system_, wholeSpace_, guess)
                               : findRoot(system_, wholeSpace_, guess));
        }
    }

    /// Tries along the least singular vector, where a root near a fold has its partner, and at midpoints,
    /// since two nodes usually have a saddle between them.
    void searchAround(std::size_t index) {
        const Vector root = result_.isolated[index].state;
        const Matrix jacobian = system_.residualJacobian(root) * system_.scale().asDiagonal();
        if (jacobian.allFinite()) {
            const Vector direction = leastSingularVector(jacobian).cwiseProduct(system_.scale());
            for (const double distance :
                 {-0.2, -0.01, -rootSearchOptions.twinDistance, rootSearchOptions.twinDistance, 0.01, 0.2})
                if (spendBudget())
                    addIfNew(findRoot(system_, wholeSpace_, root + distance * direction));
        }
        const std::size_t firstPartner =
            index > rootSearchOptions.midpointPartners ? index - rootSearchOptions.midpointPartners : 0;
        for (std::size_t other = firstPartner; other < index && spendBudget(); ++other)
            addIfNew(findRoot(system_, wholeSpace_, (root + result_.isolated[other].state) / 2));
    }

    /// If the region is unbounded, the roots found so far give a better scale than the default box.
    void searchAtScaleOfRoots() {
        std::vector<Range> box(system_.size(), Range{0, 0});
        for (const Equilibrium& equilibrium : result_.isolated)
            for (int i = 0; i < system_.size(); ++i)
                for (const double multiple : {-1.5, 1.5})
                    box[i].include(system_.bounds()[i].clamp(multiple * equilibrium.state[i]));
        const int guesses = unbounded_ && !nonNegative_ && !result_.isolated.empty()
                                ? static_cast<int>(rootSearchOptions.guessesNearRoots * search_.effort)
                                : 0;
        for (int index = 0; index < guesses && spendBudget(); ++index)
            addIfNew(findRoot(system_, wholeSpace_, pointInBox(box, haltonPoint(index, system_.size()))));
    }

    /// Returns whether the root is a new isolated one.
    bool addIfNew(const std::optional<Vector>& root) {
        if (!root || !system_.admits(*root) || (system_.model().dynamics.periodicInState && !inBox(*root)))
            return false;
        if (std::ranges::any_of(roots_,
                                [&](const Vector& known) { return isSameRoot(system_, known, *root); }))
            return false;
        // In a large model with a surface of equilibria, each further root is one more of its points, and
        // costly to test.
        if (result_.fillsSurface && system_.size() > rootSearchOptions.maxSmallSize)
            return false;
        const Spectrum spectrum = spectrumAt(system_, *root);
        if (spectrum.isSingular() && liesOnContinuum(system_, *root)) {
            addContinuum(*root);
            return false;
        }
        // Around a root of high multiplicity the residual is lost in rounding along a curve.
        const auto isSameMultipleRoot = [&](const Equilibrium& known) {
            return known.isSingular() && areNear(system_, known.state, *root);
        };
        if (spectrum.isSingular() && std::ranges::any_of(result_.isolated, isSameMultipleRoot))
            return false;
        roots_.push_back(*root);
        result_.isolated.push_back({spectrum, *root});
        return true;
    }

    void addContinuum(const Vector& root) {
        constexpr std::size_t maxContinua = 8;
        const auto holdsRoot = [&](const Continuum& known) {
            return passesNear(known, root, system_.scale());
        };
        if (!search_.traceContinua || result_.fillsSurface || !inBox(root) ||
            std::ranges::any_of(result_.continua, holdsRoot))
            return;
        if (liesOnSurface(system_, root))
            result_.fillsSurface = true;
        else if (auto curve =
                     result_.continua.size() < maxContinua ? traceContinuum(system_, root) : std::nullopt)
            result_.continua.push_back(std::move(*curve));
    }

    [[nodiscard]] bool inBox(const Vector& state) const {
        for (int i = 0; i < system_.size(); ++i)
            if (!system_.box()[i].padded(rootSearchOptions.boxTolerance).contains(state[i]))
                return false;
        return true;
    }

    void limitToBoxIfTooMany() {
        constexpr std::size_t maxListed = 40;
        result_.limitedToBox =
            unbounded_ && (system_.model().dynamics.periodicInState || result_.isolated.size() > maxListed);
        if (result_.limitedToBox)
            std::erase_if(result_.isolated,
                          [&](const Equilibrium& equilibrium) { return !inBox(equilibrium.state); });
    }

    void sort() {
        std::ranges::sort(result_.isolated, {}, [&](const Equilibrium& equilibrium) {
            Values key{infectionIn(system_.model(), equilibrium.state)};
            for (const double value : equilibrium.state)
                key.push_back(roundToDigits(value, 10));
            return key;
        });
    }

    System& system_;
    const EquilibriumSearch& search_;
    Face wholeSpace_;
    bool nonNegative_ = true;
    bool unbounded_ = false;
    double work_ = 0;
    std::vector<Vector> roots_;
    Equilibria result_;
};

} // namespace

Equilibria findFrozenEquilibria(System& system, const EquilibriumSearch& search) {
    return EquilibriumFinder(system, search).find();
}

Equilibria findEquilibria(System& system, const EquilibriumSearch& search) {
    if (system.model().dynamics.ode.autonomous)
        return findFrozenEquilibria(system, search);
    const auto forcing = forcingPeriodOf(system.model(), system.parameters());
    if (!forcing)
        return {};
    const double time = system.time();
    // An irrational phase, at which the forcing is unlikely to take a special value.
    system.setTime(forcing->times.at(1 / std::numbers::e));
    Equilibria equilibria = findFrozenEquilibria(system, search);
    classifyByFloquetMultipliers(system, *forcing, equilibria);
    system.setTime(time);
    return equilibria;
}

double infectionIn(const Model& model, const Vector& state) {
    return state(model.epidemiology.declaredInfected()).sum();
}

} // namespace epiphase
