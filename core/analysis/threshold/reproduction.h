#pragma once

#include "core/analysis/equilibria/equilibria.h"
#include "core/analysis/threshold/periodic_r0.h"
#include "core/model/disease_free.h"

namespace epiphase {

/// The next-generation matrix of new infections F and transitions V among the infected variables. Under
/// periodic forcing the matrices are time averages, but `radius` is that of the periodic next-generation
/// operator.
struct NextGeneration {
    Matrix f{};
    Matrix v{};
    Matrix k{}; ///< F·V⁻¹
    double radius = 0;
};

struct Reproduction {
    /// The model's own formula if it has one, or else the spectral radius of the next-generation matrix.
    std::optional<double> r0{};
    std::optional<NextGeneration> nextGeneration{};
    std::optional<DiseaseFree> diseaseFree{};
    Text whyNone{}; ///< Why there is no next-generation matrix, and how to supply R0.
    /// The growth rate of a small infection, if its sign is not that of R0 − 1. One of the two is then wrong.
    std::optional<double> contradiction{};
    /// The effective reproduction number at the initial state. Set only for a closed epidemic, where it
    /// decides whether there is an outbreak.
    std::optional<double> effectiveAtStart{};
    std::optional<double> averaged{}; ///< Under periodic forcing, the R0 of the time-averaged system.

    [[nodiscard]] std::optional<double> deciding() const { return effectiveAtStart ? effectiveAtStart : r0; }
};

enum class Side { Below, At, Above };

Side sideOfThreshold(double r0);

/// Assembles F from the gradients of those infection terms that are new infections. Unless the model states
/// them, these are the terms whose gradient in `signsFrom` has a positive sum over the infected variables.
Matrix newInfections(const Model& model, const Matrix& termGradients, const Matrix& signsFrom);

/// Computes the basic and effective reproduction numbers by the next-generation method (Diekmann, Heesterbeek
/// and Metz 1990; van den Driessche and Watmough 2002). For a map V is I − T (Allen and van den Driessche
/// 2008). It reads the system's current parameters at each call.
class ReproductionFinder {
public:
    explicit ReproductionFinder(System& system);

    Reproduction find();
    /// R0 alone; NaN where there is none.
    double r0();
    /// Has the sign of R0 − 1, and is cheaper than R0 under periodic forcing.
    double excess();
    /// The effective reproduction number: the spectral radius of F·V⁻¹, with F and V rescaled to reproduce
    /// the actual rates at the state (a definition of our own). With one infected variable it is above 1
    /// exactly while that variable rises. NaN where it is undefined.
    double effectiveAt(const Vector& state);
    Matrix termGradientsAt(const Vector& state);

private:
    std::optional<DiseaseFree> findDiseaseFree();
    bool overshoots(const DiseaseFree& diseaseFree);
    void applyFixedDurations(NextGeneration& matrices, const Vector& state) const;
    NextGeneration matricesAt(const DiseaseFree& diseaseFree);
    std::optional<double> formulaAt(const std::optional<DiseaseFree>& diseaseFree);
    Matrix averaged(Evaluator& evaluator, const Vector& state, Eigen::Index rows) const;
    bool linearizeOverPeriod(const DiseaseFree& diseaseFree);
    std::optional<int> exponentOfFormula();
    void applyPeriodicForcing(Reproduction& result);

    System& system_;
    const Model& model_;
    DiseaseFreeFinder diseaseFreeFinder_;
    Evaluator gradients_;
    Evaluator formula_;
    std::optional<ForcingPeriod> forcing_;
    PeriodicR0 periodicR0_;
    /// The exponent k for which R0 is the k-th power of the spectral radius. Empty without periodic forcing,
    /// or if the model's formula is no such power.
    std::optional<int> exponent_;
};

inline Reproduction findReproduction(System& system) {
    return ReproductionFinder(system).find();
}

} // namespace epiphase
