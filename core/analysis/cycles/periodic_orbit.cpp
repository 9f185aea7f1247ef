#include "core/analysis/cycles/periodic_orbit.h"

#include "core/analysis/numerics/bracketing.h"

namespace epiphase {
namespace {

/// What each node contributes to the polynomial's highest coefficient.
constexpr PeriodicOrbit::NodeWeights leadingWeights = [] {
    PeriodicOrbit::NodeWeights weights{1, 1, 1, 1, 1};
    for (int node = 0; node < PeriodicOrbit::nodesPerInterval; ++node)
        for (int other = 0; other < PeriodicOrbit::nodesPerInterval; ++other)
            weights[node] /= other == node ? 1 : PeriodicOrbit::places[node] - PeriodicOrbit::places[other];
    return weights;
}();

Vector combined(const Matrix& nodes, Eigen::Index interval, const PeriodicOrbit::NodeWeights& weights) {
    return nodes.middleCols<PeriodicOrbit::nodesPerInterval>(interval * PeriodicOrbit::nodesPerInterval)
        .lazyProduct(
            Eigen::Map<const Eigen::Vector<double, PeriodicOrbit::nodesPerInterval>>(weights.data()));
}

/// The fifth root of the fifth derivative, from how the fourth changes between neighbours.
std::vector<double> densitiesOf(const PeriodicOrbit& orbit, const Vector& units) {
    const int count = orbit.intervals();
    const auto widthOf = [&](int k) { return orbit.mesh[k + 1] - orbit.mesh[k]; };
    Matrix fourth(units.size(), count);
    for (int k = 0; k < count; ++k)
        fourth.col(k) =
            combined(orbit.nodes, k, leadingWeights).cwiseQuotient(units) * 24 / std::pow(widthOf(k), 4);
    std::vector<double> densities(count);
    for (int k = 0; k < count; ++k) {
        const int next = (k + 1) % count;
        const double half =
            std::pow(2 * (fourth.col(next) - fourth.col(k)).norm() / (widthOf(k) + widthOf(next)), 0.2) / 2;
        densities[k] += half;
        densities[next] += half;
    }
    return densities;
}

/// An edge that is near a break gives way to it.
std::vector<double> withBreaks(std::vector<double> edges, const std::vector<double>& breaks) {
    std::vector<double> result{0, 1};
    std::ranges::copy_if(breaks, std::back_inserter(result),
                         [](double phase) { return phase > sliver && phase < 1 - sliver; });
    for (std::size_t k = 1; k + 1 < edges.size(); ++k) {
        const Range near{std::lerp(edges[k], edges[k - 1], 0.4), std::lerp(edges[k], edges[k + 1], 0.4)};
        if (std::ranges::none_of(breaks, [&](double phase) { return near.contains(phase); }))
            result.push_back(edges[k]);
    }
    std::ranges::sort(result);
    result.erase(
        std::unique(result.begin(), result.end(), [](double a, double b) { return b - a < roundingSlack; }),
        result.end());
    return result;
}

} // namespace

PeriodicOrbit::NodeWeights PeriodicOrbit::valueWeights(double place) {
    NodeWeights weights = leadingWeights;
    for (int node = 0; node < nodesPerInterval; ++node)
        for (int other = 0; other < nodesPerInterval; ++other)
            weights[node] *= other == node ? 1 : place - places[other];
    return weights;
}

PeriodicOrbit::NodeWeights PeriodicOrbit::slopeWeights(int node) {
    NodeWeights weights{};
    for (int other = 0; other < nodesPerInterval; ++other) {
        if (other == node)
            continue;
        weights[other] = leadingWeights[other] / leadingWeights[node] / (places[node] - places[other]);
        weights[node] -= weights[other];
    }
    return weights;
}

std::vector<double> PeriodicOrbit::evenMesh(int intervals) {
    std::vector<double> mesh;
    for (int edge = 0; edge <= intervals; ++edge)
        mesh.push_back(static_cast<double>(edge) / intervals);
    return mesh;
}

PeriodicOrbit PeriodicOrbit::sampled(std::vector<double> mesh, const std::function<Vector(double)>& curve) {
    PeriodicOrbit orbit{std::move(mesh)};
    orbit.nodes.resize(curve(0).size(), Eigen::Index{nodesPerInterval} * orbit.intervals());
    for (Eigen::Index node = 0; node < orbit.nodes.cols(); ++node)
        orbit.nodes.col(node) = curve(orbit.phaseOf(node));
    return orbit;
}

Vector PeriodicOrbit::at(double phase) const {
    phase -= std::floor(phase);
    const Eigen::Index interval =
        std::upper_bound(mesh.begin() + 1, mesh.end() - 1, phase) - mesh.begin() - 1;
    const NodeWeights weights = valueWeights(Range{mesh[interval], mesh[interval + 1]}.fractionOf(phase));
    return combined(nodes, interval, weights);
}

PeriodicOrbit PeriodicOrbit::on(std::vector<double> otherMesh) const {
    return sampled(std::move(otherMesh), [this](double phase) { return at(phase); });
}

Range PeriodicOrbit::rangeOf(Eigen::Index coordinate) const {
    Range range = Range::nothing();
    for (const double sign : {-1.0, 1.0}) {
        Eigen::Index best = 0;
        (sign * nodes.row(coordinate)).maxCoeff(&best);
        const Eigen::Index count = nodes.cols();
        const double before = best > 0 ? phaseOf(best - 1) : phaseOf(count - 1) - 1;
        const double after = best + 1 < count ? phaseOf(best + 1) : 1;
        const auto height = [&](double share) {
            return sign * at(std::lerp(before, after, share))[coordinate];
        };
        range.include(nodes(coordinate, best));
        range.include(sign * height(argumentOfMaximum(height, 0, 1)));
    }
    return range;
}

std::vector<double> PeriodicOrbit::adaptedMesh(const Vector& units, const std::vector<double>& breaks) const {
    // This gives errors of about 1e-7 of the units, and far less at the edges, which decide the period.
    constexpr double intervalsPerUnit = 2.5;
    constexpr Range counts{20, 400};
    constexpr double evenShare = 0.15;
    const std::vector<double> densities = densitiesOf(*this, units);
    double total = sliver;
    for (int k = 0; k < intervals(); ++k)
        total += densities[k] * (mesh[k + 1] - mesh[k]);
    std::vector<double> sums{0};
    for (int k = 0; k < intervals(); ++k)
        sums.push_back(sums.back() + (densities[k] + evenShare * total) * (mesh[k + 1] - mesh[k]));
    std::vector<double> edges = evenMesh(static_cast<int>(counts.clamp(intervalsPerUnit * total)));
    for (std::size_t edge = 1, k = 0; edge + 1 < edges.size(); ++edge) {
        const double wanted = edges[edge] * sums.back();
        while (sums[k + 1] < wanted)
            ++k;
        edges[edge] = std::lerp(mesh[k], mesh[k + 1], Range{sums[k], sums[k + 1]}.fractionOf(wanted));
    }
    return withBreaks(std::move(edges), breaks);
}

} // namespace epiphase
