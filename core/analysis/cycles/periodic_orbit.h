#pragma once

#include "core/base/linear_algebra.h"
#include "core/base/range.h"
#include <array>
#include <functional>

namespace epiphase {

/// A closed curve over a phase from 0 to 1, as one polynomial of the fourth degree on each interval of a
/// mesh. Its nodes are the start of each interval and Gauss's four points in it.
struct PeriodicOrbit {
    static constexpr int nodesPerInterval = 5;
    using NodeWeights = std::array<double, nodesPerInterval>;

    static constexpr NodeWeights places{0, 0.06943184420297371, 0.33000947820757187, 0.6699905217924281,
                                        0.9305681557970263};
    static constexpr NodeWeights shares{0, 0.17392742256872692, 0.32607257743127305, 0.32607257743127305,
                                        0.17392742256872692};
    /// What each node contributes to the value at a place in its interval, and to the slope at one of the
    /// nodes.
    static NodeWeights valueWeights(double place);
    static NodeWeights slopeWeights(int node);

    static std::vector<double> evenMesh(int intervals);
    static PeriodicOrbit sampled(std::vector<double> mesh, const std::function<Vector(double)>& curve);

    [[nodiscard]] int intervals() const { return static_cast<int>(mesh.size()) - 1; }
    [[nodiscard]] double widthAt(Eigen::Index node) const {
        return mesh[node / nodesPerInterval + 1] - mesh[node / nodesPerInterval];
    }
    [[nodiscard]] double phaseOf(Eigen::Index node) const {
        return mesh[node / nodesPerInterval] + widthAt(node) * places[node % nodesPerInterval];
    }
    /// The node's share in an integral over the phase.
    [[nodiscard]] double shareOf(Eigen::Index node) const {
        return widthAt(node) * shares[node % nodesPerInterval];
    }
    /// Any phase is taken round the loop.
    [[nodiscard]] Vector at(double phase) const;
    [[nodiscard]] PeriodicOrbit on(std::vector<double> otherMesh) const;
    [[nodiscard]] Range rangeOf(Eigen::Index coordinate) const;
    /// A mesh that spreads the error evenly, with as many intervals as it needs and an edge at each of the
    /// `breaks`. `units` are the sizes against which each coordinate's error counts.
    [[nodiscard]] std::vector<double> adaptedMesh(const Vector& units,
                                                  const std::vector<double>& breaks) const;

    std::vector<double> mesh{};
    Matrix nodes{}; ///< One column each.
};

} // namespace epiphase
