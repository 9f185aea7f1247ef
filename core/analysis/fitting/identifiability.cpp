#include "core/analysis/fitting/identifiability.h"

#include <algorithm>
#include <set>

namespace epiphase {
namespace {

using Groups = std::vector<std::set<int>>;

/// Ratios of the two ends of a confidence interval.
struct IdentifiabilityOptions {
    /// A member of a collinear group is poorly determined if its ratio exceeds this.
    double wideRatio = 2;
    /// If any member's ratio exceeds this, `strictRatio` takes the place of `wideRatio` for the group.
    double veryWideRatio = 3;
    double strictRatio = 1.3;
};
constexpr IdentifiabilityOptions identifiabilityOptions;

bool isWiderThan(const Estimate& estimate, double ratio) {
    const auto [low, high] = std::minmax({std::abs(estimate.low.value), std::abs(estimate.high.value)});
    return estimate.low.value * estimate.high.value <= 0 || !(high <= ratio * low);
}

/// Adds a group, and merges into it every group that shares a member with it.
void mergeGroup(Groups& groups, std::set<int> members) {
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
        const auto isVeryWide = [&](int member) {
            return isWiderThan(fit.estimates[member], identifiabilityOptions.veryWideRatio);
        };
        const double maxRatio = std::ranges::any_of(collinearity.members, isVeryWide)
                                    ? identifiabilityOptions.strictRatio
                                    : identifiabilityOptions.wideRatio;
        std::set<int> poorlyDetermined;
        for (const int member : collinearity.members)
            if (collinearity.isExact || isWiderThan(fit.estimates[member], maxRatio))
                poorlyDetermined.insert(member);
        if (poorlyDetermined.size() > 1)
            mergeGroup(nonIdentifiable, poorlyDetermined);
        else
            mergeGroup(weaklyIdentifiable, {collinearity.members.begin(), collinearity.members.end()});
    }
    fit.nonIdentifiable = namesOf(nonIdentifiable, fit);
    fit.weaklyIdentifiable = nonIdentifiable.empty() ? namesOf(weaklyIdentifiable, fit) : NameGroups{};
}

} // namespace epiphase
