#pragma once

#include "core/analysis/cycles/collocation_equations.h"
#include "core/analysis/cycles/collocation_field.h"
#include "core/analysis/cycles/periodic_orbit.h"

namespace epiphase {

/// The unknowns of a periodic solution on a branch, or a direction among them.
struct CollocationPoint {
    PeriodicOrbit orbit{};
    double logPeriod = 0; ///< Without meaning where there are seasons.
    double fraction = 0;  ///< Of the parameter's track.

    /// The direction must be on the same mesh.
    [[nodiscard]] CollocationPoint plus(double distance, const CollocationPoint& direction) const;
    /// The direction in which only the parameter changes.
    [[nodiscard]] CollocationPoint alongParameter() const;
};

struct CollocationSolution {
    CollocationPoint at{};
    CollocationPoint tangent{};
    std::vector<Complex> multipliers{}; ///< The largest first, without the one along an autonomous orbit.
    std::vector<Matrix> transfers{};    ///< Of small changes, over each interval.
    int iterations = 0;
};

/// Periodic solutions by collocation at Gauss's points. Unlike shooting it does not mind how stiff, unstable
/// or long they are.
class Collocation {
public:
    struct Swept {
        int parameter = 0;
        ParameterRange parameterRange{};
    };

    /// Without a swept parameter, the system's values stay.
    Collocation(const CollocationField& field, std::optional<Swept> swept);

    /// The solution in the plane through the guess that is normal to the direction. Its tangent goes that
    /// way.
    std::optional<CollocationSolution> correct(CollocationPoint guess, const CollocationPoint& direction,
                                               int maxIterations = 8);
    /// From a rough guess, with the parameter held, and then on meshes that suit it.
    std::optional<CollocationSolution> refine(const CollocationPoint& guess);
    /// Moves it to a mesh that suits it, and measures distances by its size from now on.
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
    CollocationField nudged_; ///< A little further along the parameter.
    std::optional<Swept> swept_;
    Vector weights_;
    double divergence_ = 0; ///< Integrated round the loop.
};

} // namespace epiphase
