#pragma once

#include "core/analysis/equilibria/system.h"

namespace epiphase {

/// The unknowns and the equations that are left when an invariant face's variables are held at zero.
struct Face {
    Face(const System& system, VariableSet held);

    VariableSet zeros;
    std::vector<int> unknowns;
    std::vector<int> equations;
};

VariableSet zerosOf(const Vector& state);
/// The largest invariant face that the state lies on.
VariableSet faceOf(const Model& model, const Vector& state);

/// Solves the equilibrium equations on the face by damped Newton iteration, until the residual is within its
/// own rounding error.
std::optional<Vector> findRoot(System& system, const Face& face, Vector guess);
/// Newton's method on the per-capita rates, in the logarithms of the variables. It cannot reach the boundary,
/// and so finds positive roots close to it.
std::optional<Vector> findPositiveRoot(System& system, const Face& face, Vector guess);
/// Whether they differ by at most a thousandth of the scale.
bool areNear(const System& system, const Vector& a, const Vector& b);
/// Whether two nearby roots coincide: the residual between them is within its rounding error of zero.
bool isSameRoot(System& system, const Vector& a, const Vector& b);

} // namespace epiphase
