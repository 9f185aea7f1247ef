#pragma once

#include "core/analysis/cycles/collocation_equations.h"
#include "core/analysis/cycles/collocation_field.h"
#include "core/analysis/cycles/periodic_orbit.h"

namespace epiphase {

/// The unknowns of a periodic solution on a branch, or a direction among them.
struct LoopPoint {
    Loop loop{};
    double logPeriod = 0; ///< Without meaning where there are seasons.
    double fraction = 0;  ///< Of the parameter's track.

    /// The direction must be on the same mesh.
    [[nodiscard]] LoopPoint plus(double distance, const LoopPoint& direction) const;
    /// The direction in which only the parameter changes.
    [[nodiscard]] LoopPoint alongParameter() const;
};

struct Collocated {
    LoopPoint at{};
    LoopPoint tangent{};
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
        Track track{};
    };

    /// Without a swept parameter, the system's values stay.
    Collocation(const LoopField& field, std::optional<Swept> swept);

    /// The solution in the plane through the guess that is normal to the direction. Its tangent goes that
    /// way.
    std::optional<Collocated> correct(LoopPoint guess, const LoopPoint& direction, int mostIterations = 8);
    /// From a rough guess, with the parameter held, and then on meshes that suit it.
    std::optional<Collocated> settle(const LoopPoint& guess);
    /// Moves it to a mesh that suits it, and measures distances by its size from now on.
    void remesh(Collocated& solution);
    [[nodiscard]] double dot(const LoopPoint& a, const LoopPoint& b) const;
    [[nodiscard]] LoopPoint normalised(const LoopPoint& direction) const;
    /// The field at the point's parameter and period.
    LoopField& fieldAt(const LoopPoint& point);

private:
    void addInterval(LoopEquations& equations, const LoopPoint& point, const LoopPoint& direction,
                     int interval);
    Collocated finish(LoopPoint point, const Vector& tangent, const LoopEquations& equations);

    LoopField field_;
    LoopField nudged_; ///< A little further along the parameter.
    std::optional<Swept> swept_;
    Vector weights_;
    double divergence_ = 0; ///< Integrated round the loop.
};

} // namespace epiphase
