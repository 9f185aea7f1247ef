#pragma once

#include "core/base/linear_algebra.h"
#include "core/base/range.h"
#include <array>
#include <functional>

namespace epiphase {

/// A closed curve over a phase from 0 to 1, as a piecewise quartic polynomial in Lagrange form. The nodes of
/// each mesh interval are its left end and its four Gauss–Legendre points.
struct PeriodicOrbit {
    static constexpr int nodesPerInterval = 5;
    using NodeWeights = std::array<double, nodesPerInterval>;

    /// The nodes' positions in the unit interval, and their quadrature weights.
    static constexpr NodeWeights nodePositions{0, 0.06943184420297371, 0.33000947820757187,
                                               0.6699905217924281, 0.9305681557970263};
    static constexpr NodeWeights quadratureWeights{0, 0.17392742256872692, 0.32607257743127305,
                                                   0.32607257743127305, 0.17392742256872692};
    /// The Lagrange basis polynomials at a position in the unit interval, and their derivatives at a node.
    static NodeWeights valueWeights(double position);
    static NodeWeights derivativeWeights(int node);

    static std::vector<double> evenMesh(int intervals);
    static PeriodicOrbit sampled(std::vector<double> mesh, const std::function<Vector(double)>& curve);

    [[nodiscard]] int intervals() const { return static_cast<int>(mesh.size()) - 1; }
    [[nodiscard]] double widthAt(Eigen::Index node) const {
        return mesh[node / nodesPerInterval + 1] - mesh[node / nodesPerInterval];
    }
    [[nodiscard]] double phaseOf(Eigen::Index node) const {
        return mesh[node / nodesPerInterval] + widthAt(node) * nodePositions[node % nodesPerInterval];
    }
    /// The node's weight in a quadrature over the phase.
    [[nodiscard]] double quadratureWeightOf(Eigen::Index node) const {
        return widthAt(node) * quadratureWeights[node % nodesPerInterval];
    }
    /// The phase is taken modulo 1.
    [[nodiscard]] Vector at(double phase) const;
    [[nodiscard]] PeriodicOrbit on(std::vector<double> otherMesh) const;
    [[nodiscard]] Range rangeOf(Eigen::Index coordinate) const;
    /// A mesh that equidistributes the estimated error (de Boor 1973), with as many intervals as needed and a
    /// mesh point at each of the `breaks`. `units` are the scales of the coordinates' errors.
    [[nodiscard]] std::vector<double> adaptedMesh(const Vector& units,
                                                  const std::vector<double>& breaks) const;

    std::vector<double> mesh{};
    Matrix nodes{}; ///< One column for each node.
};

} // namespace epiphase
