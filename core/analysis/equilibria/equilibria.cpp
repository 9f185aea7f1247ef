#include "core/analysis/equilibria/equilibria.h"

#include "core/analysis/equilibria/continuum.h"
#include "core/analysis/equilibria/floquet_stability.h"
#include "core/analysis/equilibria/roots.h"
#include "core/base/numbers.h"
#include <numbers>

namespace epiphase {
namespace {

/// How near the twin of a root that is about to fold may be, in units of the scale.
constexpr double twinDistance = 1e-5;

constexpr std::size_t maxRoots = 300;

class Finder {
public:
    Finder(System& system, const EquilibriumSearch& search)
        : system_(system), search_(search), whole_(system, {}) {
        for (const Range& bounds : system.bounds()) {
            nonNegative_ = nonNegative_ && bounds.low >= 0;
            open_ = open_ || !bounds.isUsable();
        }
    }

    Equilibria find() && {
        for (const Vector& known : search_.known)
            consider(findRoot(system_, Face(system_, faceOf(system_.model(), known)), known));
        // Faces come first, so that a root on one is recorded with its zeros exact.
        for (const VariableSet zeros : system_.model().dynamics.ode.faces)
            searchFace(Face(system_, zeros), 0.4);
        for (const Vector& hint : search_.hints)
            consider(findRoot(system_, whole_, hint));
        consider(findRoot(system_, whole_, system_.start()));
        searchFace(whole_, 1);
        for (std::size_t k = 0; k < result_.isolated.size() && spare(); ++k)
            searchAround(k);
        searchAtTheirSize();
        dropFarRepeats();
        sort();
        for (int number = 0; Equilibrium & equilibrium : result_.isolated) {
            equilibrium.number = number++;
            system_.widenBox(equilibrium.state);
        }
        return std::move(result_);
    }

private:
    [[nodiscard]] double budget() const { return 4e6 * search_.effort; }

    /// Whether there is budget for another start. A start's cost grows as the cube of the size.
    bool spare() {
        work_ += std::pow(system_.size() + 3.0, 3);
        return work_ < budget() && roots_.size() < maxRoots && !search_.stop.stop_requested();
    }

    /// Every other point is spread over the orders of magnitude, for roots far smaller or larger than the
    /// box.
    [[nodiscard]] Vector startingPoint(int index) const {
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
        const int usualStarts = open_ ? 48 : 32;
        // With the roots at nearby values in hand, the search is only for new ones.
        const int minStarts = search_.known.empty() ? 3 : 1;
        const int base =
            unknowns == 0 ? 1 : static_cast<int>(share * search_.effort * usualStarts) + minStarts;
        const double workLimit =
            face.zeros.empty()
                ? infinity
                : work_ + budget() / 2 / static_cast<double>(system_.model().dynamics.ode.faces.size());
        for (int index = 0, last = base; index < last && work_ < workLimit && spare(); ++index) {
            const Vector guess = startingPoint(index);
            const bool perCapita = nonNegative_ && index % 4 >= 2;
            if (consider(perCapita ? findPositiveRoot(system_, face, guess)
                                   : findRoot(system_, face, guess)) &&
                unknowns > 0)
                last = std::max(last, index + base + 4 * static_cast<int>(result_.isolated.size()));
        }
    }

    /// A root about to meet another has it along its weakest direction, and two nodes have a saddle between.
    void searchAround(std::size_t index) {
        const Vector root = result_.isolated[index].state;
        const Matrix jacobian = system_.residualJacobian(root) * system_.scale().asDiagonal();
        if (jacobian.allFinite()) {
            const Vector direction = leastSingularVector(jacobian).cwiseProduct(system_.scale());
            for (const double distance : {-0.2, -0.01, -twinDistance, twinDistance, 0.01, 0.2})
                if (spare())
                    consider(findRoot(system_, whole_, root + distance * direction));
        }
        for (std::size_t other = index > 8 ? index - 8 : 0; other < index && spare(); ++other)
            consider(findRoot(system_, whole_, (root + result_.isolated[other].state) / 2));
    }

    /// Where no region is stated, the roots found so far tell the size of things better than the box does.
    void searchAtTheirSize() {
        std::vector<Range> box(system_.size(), Range{0, 0});
        for (const Equilibrium& equilibrium : result_.isolated)
            for (int i = 0; i < system_.size(); ++i)
                for (const double multiple : {-1.5, 1.5})
                    box[i].include(system_.bounds()[i].clamp(multiple * equilibrium.state[i]));
        const int starts =
            open_ && !nonNegative_ && !result_.isolated.empty() ? static_cast<int>(24 * search_.effort) : 0;
        for (int index = 0; index < starts && spare(); ++index)
            consider(findRoot(system_, whole_, pointInBox(box, haltonPoint(index, system_.size()))));
    }

    /// Returns whether the root is a new isolated one.
    bool consider(const std::optional<Vector>& root) {
        if (!root || !system_.admits(*root) || (system_.model().dynamics.periodicInState && !inBox(*root)))
            return false;
        if (std::ranges::any_of(roots_,
                                [&](const Vector& known) { return isSameRoot(system_, known, *root); }))
            return false;
        const Spectrum spectrum = spectrumAt(system_, *root);
        if (spectrum.isSingular() && liesOnContinuum(system_, *root)) {
            noteContinuum(*root);
            return false;
        }
        roots_.push_back(*root);
        result_.isolated.push_back({spectrum, *root});
        return true;
    }

    void noteContinuum(const Vector& root) {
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
            if (!system_.box()[i].padded(sliver).contains(state[i]))
                return false;
        return true;
    }

    void dropFarRepeats() {
        constexpr std::size_t many = 40;
        result_.limitedToBox =
            open_ && (system_.model().dynamics.periodicInState || result_.isolated.size() > many);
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
    Face whole_;
    bool nonNegative_ = true;
    bool open_ = false;
    double work_ = 0;
    std::vector<Vector> roots_;
    Equilibria result_;
};

} // namespace

Equilibria findFrozenEquilibria(System& system, const EquilibriumSearch& search) {
    return Finder(system, search).find();
}

Equilibria findEquilibria(System& system, const EquilibriumSearch& search) {
    if (system.model().dynamics.ode.autonomous)
        return findFrozenEquilibria(system, search);
    const auto season = forcingPeriodOf(system.model(), system.parameters());
    if (!season)
        return {};
    const double time = system.time();
    system.setTime(season->times.at(1 / std::numbers::e));
    Equilibria equilibria = findFrozenEquilibria(system, search);
    classifyByFloquetMultipliers(system, *season, equilibria);
    system.setTime(time);
    return equilibria;
}

double infectionIn(const Model& model, const Vector& state) {
    return state(model.epidemiology.declaredInfected()).sum();
}

} // namespace epiphase
