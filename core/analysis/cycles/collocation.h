#pragma once

#include "core/analysis/cycles/collocation_equations.h"
#include "core/analysis/cycles/collocation_field.h"
#include "core/analysis/cycles/periodic_orbit.h"

namespace epiphase {

/// The unknowns of a periodic solution on a branch, or a direction among them.
struct CollocationPoint {
    PeriodicOrbit orbit{};
    double logPeriod = 0; ///< Unused under periodic forcing, which fixes the period.
    double fraction = 0;  ///< The parameter, as a fraction of its range.

    /// The direction must be on the same mesh.
    [[nodiscard]] CollocationPoint plus(double distance, const CollocationPoint& direction) const;
    /// The direction in which only the parameter changes.
    [[nodiscard]] CollocationPoint alongParameter() const;
};

struct CollocationSolution {
    CollocationPoint at{};
    CollocationPoint tangent{};
    /// The Floquet multipliers by decreasing modulus, without the trivial one of an autonomous orbit.
    std::vector<Complex> multipliers{};
    std::vector<Matrix> transfers{}; ///< The state-transition matrix of each mesh interval.
    int iterations = 0;
};

/// Solves the periodic boundary-value problem by orthogonal collocation at Gauss points (de Boor and Swartz
/// 1973), with an integral phase condition (Doedel 1981). Unlike shooting, it copes with stiff, unstable and
/// long orbits.
class Collocation {
public:
    struct Swept {
        int parameter = 0;
        ParameterRange parameterRange{};
    };

    /// Without a swept parameter, the system's parameters are fixed.
    Collocation(const CollocationField& field, std::optional<Swept> swept);

    /// Newton's method in the hyperplane through the guess that is normal to `direction`. The solution's
    /// tangent is oriented along `direction`.
    std::optional<CollocationSolution> correct(CollocationPoint guess, const CollocationPoint& direction,
                                               int maxIterations = 8);
    /// Corrects a rough guess with the parameter fixed, then adapts the mesh and corrects again.
    std::optional<CollocationSolution> refine(const CollocationPoint& guess);
    /// Interpolates the solution onto an adapted mesh, and rescales the inner product to the solution's size.
    void remesh(CollocationSolution& solution);
    [[nodiscard]] double dot(const CollocationPoint& a, const CollocationPoint& b) const;
    [[nodiscard]] CollocationPoint normalised(const CollocationPoint& direction) const;
    /// The field at the point's parameter and period.
    CollocationField& fieldAt(const CollocationPoint& point);

private:
    void addInterval(CollocationEquations& equations, const CollocationPoint& point,
                     const CollocationPoint& direction, int interval);
    CollocationSolution finish(CollocationPoint point, const Vector& tangent,
                               const CollocationEquations& equations);

    CollocationField field_;
    CollocationField perturbedField_; ///< At a slightly larger parameter value, for the forward difference.
    std::optional<Swept> swept_;
    Vector weights_;
    Vector diagonalIntegrals_; ///< Of the Jacobian, over one period.
};

} // namespace epiphase
