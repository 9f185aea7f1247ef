#pragma once

#include "core/analysis/equilibria/system.h"

namespace epiphase {

/// A model's vector field in the coordinates of a PeriodicOrbit, with time rescaled so that the period is 1.
/// The coordinates are the free variables in units of a scale, or the logarithms of these for variables that
/// can come very near to zero.
class CollocationField {
public:
    struct Coordinates {
        Vector scale{};
        VariableSet logarithmic{};
        int mapPeriod = 0; ///< The orbit's period in forcing periods; zero if the model is autonomous.
    };

    CollocationField(System system, Coordinates coordinates);

    /// The populations that are positive in the state and could come near to extinction.
    static VariableSet logarithmicVariables(const Model& model, const Vector& state);

    void setParameter(int index, double value);
    /// Does nothing under periodic forcing, which fixes the period.
    void setPeriod(double period) { period_ = coordinates_.mapPeriod > 0 ? period_ : period; }

    [[nodiscard]] System& system() { return system_; }
    [[nodiscard]] const Coordinates& coordinates() const { return coordinates_; }
    [[nodiscard]] Eigen::Index size() const { return std::ssize(system_.freeVariables()); }
    [[nodiscard]] double period() const { return period_; }
    [[nodiscard]] bool isLogarithm(Eigen::Index coordinate) const {
        return coordinates_.logarithmic.contains(system_.freeVariables()[coordinate]);
    }
    [[nodiscard]] Vector coordinatesOf(const Vector& state) const;
    const Vector& stateAt(const double* point);
    /// The phases at which the forcing switches.
    [[nodiscard]] Values breaks() const;

    /// Each result is valid until the next call. jacobian() is evaluated at the point of the last ratesAt().
    const Vector& ratesAt(const double* point, double phase);
    const Matrix& jacobian();

private:
    void readPeriod();

    System system_;
    Coordinates coordinates_;
    Evaluator field_;
    Evaluator jacobian_;
    double period_ = 1;
    double time_ = 0;
    Vector state_;
    Vector coordinateDerivatives_; ///< The derivative of each free variable with respect to its coordinate.
    Vector rates_;
    Matrix scaledJacobian_;
};

} // namespace epiphase
