#include "core/analysis/stochastic/branching_process.h"

namespace epiphase {
namespace {

/// A smaller rate is owed to the traces alone.
constexpr double rateOfTraces = 1e-40;
/// Next to nobody.
constexpr double trace = 1e-100;

} // namespace

Lineages::Lineages(const JumpSystem& system, const Values& parameters)
    : system_(system), variables_(membersOf(system.model->structure.infected)),
      perCase_(system.perCase, parameters) {}

int Lineages::kindOf(int variable) const {
    return std::popcount(system_.model->structure.infected & (only(variable) - 1));
}

bool Lineages::meet(const Values& heads, double time) {
    const VariableSet infected = system_.model->structure.infected;
    // A trace of each, for a loss is barred from an empty compartment.
    Values traces = heads;
    for (const int variable : variables_)
        traces[variable] = trace;
    perCase_.run(traces.data(), time);
    fates_.clear();
    for (int kind = 0; kind < kinds(); ++kind) {
        for (int k = 0; k < system_.jumpCount(); ++k) {
            const Jump& jump = system_.jumps[k];
            const double rate = perCase_[kind * system_.jumpCount() + k];
            const bool stays = jump.from != variables_[kind];
            const auto child =
                jump.to && contains(infected, *jump.to) ? std::optional(kindOf(*jump.to)) : std::nullopt;
            if (std::abs(rate) < rateOfTraces || (stays && !child))
                continue;
            if (!(rate > 0 && std::isfinite(rate)))
                return false;
            fates_.push_back({kind, stays, child, rate});
        }
    }
    return true;
}

Range Lineages::paces() const {
    Vector sums = Vector::Zero(kinds());
    for (const Fate& fate : fates_)
        sums[fate.kind] += fate.rate;
    Range paces = Range::nothing();
    for (const double sum : sums)
        if (sum > 0)
            paces.include(sum);
    return paces;
}

Vector Lineages::growthOf(const Vector& cases) const {
    Vector growth = Vector::Zero(kinds());
    for (const Fate& fate : fates_) {
        growth[fate.kind] -= fate.stays ? 0 : fate.rate * cases[fate.kind];
        if (fate.child)
            growth[*fate.child] += fate.rate * cases[fate.kind];
    }
    return growth;
}

Vector Lineages::driftOf(const Vector& chances) const {
    Vector drift = Vector::Zero(kinds());
    for (const Fate& fate : fates_) {
        const double own = chances[fate.kind];
        drift[fate.kind] +=
            fate.rate * ((fate.stays ? own : 1) * (fate.child ? chances[*fate.child] : 1) - own);
    }
    return drift;
}

/// From zero, Newton's method rises to the least solution, which is the one that is the chance.
Vector Lineages::extinction() const {
    constexpr int mostSteps = 100;
    Vector chances = Vector::Zero(kinds());
    for (int step = 0; step < mostSteps; ++step) {
        Matrix slopes = Matrix::Zero(kinds(), kinds());
        for (const Fate& fate : fates_) {
            const double ofChild = fate.child ? chances[*fate.child] : 1;
            slopes(fate.kind, fate.kind) += fate.rate * ((fate.stays ? ofChild : 0) - 1);
            if (fate.child)
                slopes(fate.kind, *fate.child) += fate.rate * (fate.stays ? chances[fate.kind] : 1);
        }
        const Vector rise = -solve(slopes, driftOf(chances));
        if (!(rise.maxCoeff() > roundingSlack))
            break;
        chances = (chances + rise).cwiseMin(1);
    }
    // At the threshold the root is double, and only half of its digits can be had.
    constexpr double nearlyCertain = 1 - 1e-7;
    return (chances.array() > nearlyCertain).select(1, chances);
}

} // namespace epiphase
