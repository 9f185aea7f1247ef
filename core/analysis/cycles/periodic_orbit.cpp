#include "core/analysis/cycles/periodic_orbit.h"

#include "core/analysis/numerics/bracketing.h"

namespace epiphase {
namespace {

struct MeshOptions {
    /// Intervals per unit of the monitor function's integral. This gives errors of about 1e-7 of the units,
    /// and far less at the mesh points, which determine the period.
    double intervalsPerUnit = 2.5;
    Range intervalCounts = {20, 400};
    /// This fraction of the monitor function's mean is added to it everywhere.
    double uniformFraction = 0.15;
    /// Keeps the integral positive for a constant orbit.
    double minIntegral = 1e-9;
    /// A break this near to phase 0 or 1 is left out.
    double endTolerance = 1e-9;
    /// A mesh point is removed if a break is within this fraction of an adjacent interval.
    double breakClearance = 0.4;
};
constexpr MeshOptions meshOptions;

/// The barycentric weights: the leading coefficient of each Lagrange basis polynomial.
constexpr PeriodicOrbit::NodeWeights barycentricWeights = [] {
    PeriodicOrbit::NodeWeights weights{1, 1, 1, 1, 1};
    for (int node = 0; node < PeriodicOrbit::nodesPerInterval; ++node)
        for (int other = 0; other < PeriodicOrbit::nodesPerInterval; ++other)
            weights[node] /=
                other == node ? 1 : PeriodicOrbit::nodePositions[node] - PeriodicOrbit::nodePositions[other];
    return weights;
}();

Vector combined(const Matrix& nodes, Eigen::Index interval, const PeriodicOrbit::NodeWeights& weights) {
    return nodes.middleCols<PeriodicOrbit::nodesPerInterval>(interval * PeriodicOrbit::nodesPerInterval)
        .lazyProduct(
            Eigen::Map<const Eigen::Vector<double, PeriodicOrbit::nodesPerInterval>>(weights.data()));
}

/// The monitor function for mesh adaptation: the fifth root of the fifth derivative, which is estimated from
/// differences of the fourth between neighbouring intervals.
std::vector<double> monitorFunctionOf(const PeriodicOrbit& orbit, const Vector& units) {
    const int count = orbit.intervals();
    const auto widthOf = [&](int k) { return orbit.mesh[k + 1] - orbit.mesh[k]; };
    Matrix fourth(units.size(), count);
    for (int k = 0; k < count; ++k)
        fourth.col(k) =
            combined(orbit.nodes, k, barycentricWeights).cwiseQuotient(units) * 24 / std::pow(widthOf(k), 4);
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

/// Adds the breaks to the mesh, and removes the mesh points that are near one.
std::vector<double> withBreaks(std::vector<double> edges, const std::vector<double>& breaks) {
    std::vector<double> result{0, 1};
    std::ranges::copy_if(breaks, std::back_inserter(result), [](double phase) {
        return phase > meshOptions.endTolerance && phase < 1 - meshOptions.endTolerance;
    });
    for (std::size_t k = 1; k + 1 < edges.size(); ++k) {
        const Range near{std::lerp(edges[k], edges[k - 1], meshOptions.breakClearance),
                         std::lerp(edges[k], edges[k + 1], meshOptions.breakClearance)};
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

PeriodicOrbit::NodeWeights PeriodicOrbit::valueWeights(double position) {
    NodeWeights weights = barycentricWeights;
    for (int node = 0; node < nodesPerInterval; ++node)
        for (int other = 0; other < nodesPerInterval; ++other)
            weights[node] *= other == node ? 1 : position - nodePositions[other];
    return weights;
}

PeriodicOrbit::NodeWeights PeriodicOrbit::derivativeWeights(int node) {
    NodeWeights weights{};
    for (int other = 0; other < nodesPerInterval; ++other) {
        if (other == node)
            continue;
        weights[other] = barycentricWeights[other] / barycentricWeights[node] /
                         (nodePositions[node] - nodePositions[other]);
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
        const auto height = [&](double fraction) {
            return sign * at(std::lerp(before, after, fraction))[coordinate];
        };
        range.include(nodes(coordinate, best));
        range.include(sign * height(argumentOfMaximum(height, 0, 1)));
    }
    return range;
}

std::vector<double> PeriodicOrbit::adaptedMesh(const Vector& units, const std::vector<double>& breaks) const {
    const std::vector<double> densities = monitorFunctionOf(*this, units);
    double integral = meshOptions.minIntegral;
    for (int k = 0; k < intervals(); ++k)
        integral += densities[k] * (mesh[k + 1] - mesh[k]);
    std::vector<double> cumulative{0};
    for (int k = 0; k < intervals(); ++k)
        cumulative.push_back(cumulative.back() + (densities[k] + meshOptions.uniformFraction * integral) *
                                                     (mesh[k + 1] - mesh[k]));
    std::vector<double> edges =
        evenMesh(static_cast<int>(meshOptions.intervalCounts.clamp(meshOptions.intervalsPerUnit * integral)));
    for (std::size_t edge = 1, k = 0; edge + 1 < edges.size(); ++edge) {
        const double wanted = edges[edge] * cumulative.back();
        while (cumulative[k + 1] < wanted)
            ++k;
        edges[edge] =
            std::lerp(mesh[k], mesh[k + 1], Range{cumulative[k], cumulative[k + 1]}.fractionOf(wanted));
    }
    return withBreaks(std::move(edges), breaks);
}

} // namespace epiphase
