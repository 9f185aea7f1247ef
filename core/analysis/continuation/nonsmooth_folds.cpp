#include "core/analysis/continuation/nonsmooth_folds.h"

#include "core/analysis/continuation/test_functions.h"

namespace epiphase {
namespace {

/// In units of the variables' scales and of the parameter's range.
constexpr double meetingTolerance = 1e-6;

struct BranchEnd {
    PointOnBranch point{};
    bool liesAbove = false; ///< The branch leaves toward larger values of the parameter.
};

bool hasCorners(const Model& model) {
    return std::ranges::any_of(model.graph.partsOf(model.dynamics.rates), [&](NodeId id) {
        const Node node = model.graph[id];
        const bool isPiecewise =
            node.op == Op::Abs || node.op == Op::Min || node.op == Op::Max || isStep(node.op);
        return isPiecewise && !node.variables.empty();
    });
}

/// The ends that lie in the region, and inside the parameter's range.
std::vector<BranchEnd> interiorEndsOf(const Diagram& diagram) {
    constexpr Range interior{meetingTolerance, 1 - meetingTolerance};
    std::vector<BranchEnd> ends;
    const auto add = [&](const PointOnBranch& end, const PointOnBranch& neighbour) {
        if (end.inside && !end.eigenvalues.empty() &&
            interior.contains(diagram.parameterRange.fractionOf(end.value)))
            ends.push_back({end, neighbour.value > end.value});
    };
    for (const Branch& branch : diagram.branches) {
        add(branch.front(), branch[1]);
        add(branch.back(), branch[branch.size() - 2]);
    }
    return ends;
}

} // namespace

std::vector<Bifurcation> findNonsmoothFolds(const Model& model, const Diagram& diagram) {
    std::vector<Bifurcation> folds;
    if (!hasCorners(model))
        return folds;
    const auto meet = [&](const auto& a, const auto& b) {
        const double gap =
            diagram.parameterRange.fractionOf(a.value) - diagram.parameterRange.fractionOf(b.value);
        return std::hypot(gap, (a.state - b.state).cwiseQuotient(diagram.scale).norm()) < meetingTolerance;
    };
    const std::vector<BranchEnd> ends = interiorEndsOf(diagram);
    for (std::size_t i = 0; i < ends.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const PointOnBranch& a = ends[i].point;
            const PointOnBranch& b = ends[j].point;
            const auto isHere = [&](const Bifurcation& known) { return meet(known, a); };
            // The two equilibria of a fold have determinants of opposite sign.
            const bool annihilate =
                ends[i].liesAbove == ends[j].liesAbove &&
                foldTest(model.dynamics.time, a.eigenvalues) * foldTest(model.dynamics.time, b.eigenvalues) <
                    0;
            if (annihilate && meet(a, b) && std::ranges::none_of(diagram.events, isHere) &&
                std::ranges::none_of(folds, isHere))
                folds.push_back({.value = (a.value + b.value) / 2, .state = (a.state + b.state) / 2});
        }
    }
    return folds;
}

} // namespace epiphase
