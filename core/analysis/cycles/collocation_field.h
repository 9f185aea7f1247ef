#pragma once

#include "core/analysis/equilibria/system.h"

namespace epiphase {

/// A model's field in the coordinates of a Loop, for each unit of its phase. The coordinates are the free
/// variables in units of a scale. Those that can fall into a deep trough are logarithms.
class CollocationField {
public:
    struct Coordinates {
        Vector scale{};
        VariableSet logarithmic{};
        int seasons = 0; ///< How many one loop takes; zero if the model has none.
    };

    CollocationField(System system, Coordinates coordinates);

    /// Those of the variables that are positive in the state and could come near to dying out.
    static VariableSet logarithmicVariables(const Model& model, const Vector& state);

    void setParameter(int index, double value);
    /// With seasons the period is theirs, and this does nothing.
    void setPeriod(double period) { period_ = coordinates_.seasons > 0 ? period_ : period; }

    [[nodiscard]] System& system() { return system_; }
    [[nodiscard]] const Coordinates& coordinates() const { return coordinates_; }
    [[nodiscard]] Eigen::Index size() const { return std::ssize(system_.freeVariables()); }
    [[nodiscard]] double period() const { return period_; }
    [[nodiscard]] bool isLogarithm(Eigen::Index coordinate) const {
        return coordinates_.logarithmic.contains(system_.freeVariables()[coordinate]);
    }
    [[nodiscard]] Vector coordinatesOf(const Vector& state) const;
    const Vector& stateAt(const double* point);
    /// The phases at which the seasons switch.
    [[nodiscard]] Values breaks() const;

    /// Each result lasts until the next call. The slopes are at the point of the last rates.
    const Vector& ratesAt(const double* point, double phase);
    const Matrix& slopes();

private:
    void readPeriod();

    System system_;
    Coordinates coordinates_;
    Evaluator field_;
    Evaluator jacobian_;
    double period_ = 1;
    double time_ = 0;
    Vector state_;
    Vector stretches_; ///< Of each free variable by its coordinate.
    Vector rates_;
    Matrix slopes_;
};

} // namespace epiphase
