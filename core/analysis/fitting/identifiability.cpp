#include "core/analysis/fitting/identifiability.h"

#include <algorithm>
#include <set>

namespace epiphase {
namespace {

using Groups = std::vector<std::set<int>>;

/// Between the ends of an interval. A vague estimate takes with it those that it trades with, unless they are
/// tight.
constexpr double vagueRatio = 3;
constexpr double looseRatio = 2;
constexpr double tightRatio = 1.3;

bool isWiderThan(const Estimate& estimate, double ratio) {
    const auto [low, high] = std::minmax({std::abs(estimate.low.value), std::abs(estimate.high.value)});
    return estimate.low.value * estimate.high.value <= 0 || !(high <= ratio * low);
}

/// Groups that share a member become one.
void add(Groups& groups, std::set<int> members) {
    const auto overlaps = [&](const std::set<int>& group) {
        const bool shares = std::ranges::find_first_of(group, members) != group.end();
        if (shares)
            members.insert(group.begin(), group.end());
        return shares;
    };
    std::erase_if(groups, overlaps);
    groups.push_back(members);
}

NameGroups namesOf(const Groups& groups, const Fit& fit) {
    NameGroups names;
    for (const std::set<int>& group : groups) {
        names.emplace_back();
        for (const int member : group)
            names.back().push_back(fit.estimates[member].name);
    }
    return names;
}

} // namespace

void findNonIdentifiable(const FisherInformation& information, Fit& fit) {
    Groups nonIdentifiable;
    Groups weaklyIdentifiable;
    for (const FisherInformation::Collinearity& collinearity : information.collinearities()) {
        const auto isVague = [&](int member) { return isWiderThan(fit.estimates[member], vagueRatio); };
        const double allowed = std::ranges::any_of(collinearity.members, isVague) ? tightRatio : looseRatio;
        std::set<int> vague;
        for (const int member : collinearity.members)
            if (collinearity.isExact || isWiderThan(fit.estimates[member], allowed))
                vague.insert(member);
        if (vague.size() > 1)
            add(nonIdentifiable, vague);
        else
            add(weaklyIdentifiable, {collinearity.members.begin(), collinearity.members.end()});
    }
    fit.nonIdentifiable = namesOf(nonIdentifiable, fit);
    fit.weaklyIdentifiable = nonIdentifiable.empty() ? namesOf(weaklyIdentifiable, fit) : NameGroups{};
}

} // namespace epiphase
