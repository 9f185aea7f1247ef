#pragma once

#include "core/analysis/equilibria/system.h"

namespace epiphase {

/// Near a threshold the infection y obeys y′ = a y²/2 + b φ y on the centre manifold, where φ is the
/// parameter's distance from its critical value. The bifurcation is backward if a > 0.
struct CentreManifoldCoefficients {
    double a = 0;
    double b = 0;
};

struct Bifurcation {
    enum class Type { Transcritical, Fold, Pitchfork, Hopf, PeriodDoubling, NeimarkSacker };
    enum class Direction { Forward, Backward };
    enum class Criticality { Supercritical, Subcritical };

    Type type = Type::Fold;
    double value = 0;
    Vector state{};
    std::optional<Direction> direction{};
    std::optional<Criticality> criticality{}; ///< Empty where the leading coefficient vanishes.
    std::optional<double> period{};
    ComplexVector mode{}; ///< The critical eigenvector, where a normal form was computed.
    /// The first Lyapunov coefficient at a Hopf point, relative to the size of its terms. It is computed only
    /// for a flow.
    double lyapunov = notANumber;
    std::optional<CentreManifoldCoefficients> coefficients{}; ///< At the epidemic threshold of a flow.

    [[nodiscard]] bool startsOscillation() const { return type >= Type::Hopf; }
    /// Whether a parameter value computed in another way, such as from R0 = 1, matches this one.
    [[nodiscard]] bool isAt(double other) const {
        constexpr double locationTolerance = 1e-6;
        return std::abs(other - value) <= locationTolerance * std::abs(value);
    }
};

constexpr Spellings<Bifurcation::Type, 6> bifurcationTypes{
    {"transcritical", "fold", "pitchfork", "hopf", "period-doubling", "neimark-sacker"}};
constexpr Spellings<Bifurcation::Direction, 2> directions{{"forward", "backward"}};
constexpr Spellings<Bifurcation::Criticality, 2> criticalities{{"supercritical", "subcritical"}};

/// Classifies a branch point as transcritical or pitchfork from the quadratic and cubic coefficients on the
/// centre manifold (Kuznetsov 2004). `scale` is each variable's typical size.
Bifurcation describeBranchPoint(System& system, const Vector& state, const Vector& scale);
/// Classifies a Hopf point by its first Lyapunov coefficient (Kuznetsov 2004). Empty for a neutral saddle,
/// whose real eigenvalues ±λ also sum to zero. A delay equation's Hopf point and a map's Neimark–Sacker point
/// get only their period.
std::optional<Bifurcation> describeHopfPoint(System& system, const Vector& state, const Vector& scale);

Text nameOf(const Bifurcation& bifurcation);
Text nameOf(Bifurcation::Type type);

} // namespace epiphase
