#pragma once

#include "core/analysis/equilibria/equilibria.h"
#include "core/analysis/threshold/periodic_r0.h"
#include "core/model/disease_free.h"

namespace epiphase {

/// New infections F and transitions V among the infected variables. With seasons the matrices are averages,
/// and the radius is the true one.
struct NextGeneration {
    Matrix f{};
    Matrix v{};
    Matrix k{}; ///< F·V⁻¹
    double radius = 0;
};

struct Reproduction {
    std::optional<double>
        r0{}; ///< The model's own formula if it has one, or else the next-generation number.
    std::optional<NextGeneration> nextGeneration{};
    std::optional<DiseaseFree> diseaseFree{};
    Text whyNone{}; ///< Why there is no next-generation number, and what to write.
    /// The growth rate of a small infection, if its sign is not that of R0 − 1. One of the two is then wrong.
    std::optional<double> contradiction{};
    std::optional<double> effectiveAtStart{}; ///< For a closed epidemic, where it is this that decides.
    std::optional<double> averaged{};         ///< With seasons, the R0 of the averaged rates.

    [[nodiscard]] std::optional<double> deciding() const { return effectiveAtStart ? effectiveAtStart : r0; }
};

enum class Side { Below, At, Above };

Side sideOfThreshold(double r0);

/// Which of the model's infection terms are gains, as F's entries from the terms' gradients.
Matrix newInfections(const Model& model, const Matrix& termGradients, const Matrix& signsFrom);

/// R0 and its kin, as the parameters of one system change.
class ReproductionFinder {
public:
    explicit ReproductionFinder(System& system);

    Reproduction find();
    /// R0 alone; NaN where there is none.
    double r0();
    /// Has the sign of R0 − 1, and is quicker to find where there are seasons.
    double excess();
    /// The spectral radius of F·V⁻¹ at any state, with both scaled to the rates that the state really has.
    /// With one infected variable it is above 1 exactly while that variable rises. NaN where there is none.
    double effectiveAt(const Vector& state);
    Matrix termGradientsAt(const Vector& state);

private:
    std::optional<DiseaseFree> findDiseaseFree();
    NextGeneration matricesAt(const DiseaseFree& diseaseFree);
    std::optional<double> formulaAt(const std::optional<DiseaseFree>& diseaseFree);
    Matrix averaged(Evaluator& evaluator, const Vector& state, Eigen::Index rows) const;
    bool linearizeOverPeriod(const DiseaseFree& diseaseFree);
    std::optional<int> generationsInFormula();
    void addSeasons(Reproduction& result);

    System& system_;
    const Model& model_;
    DiseaseFreeFinder finder_;
    Evaluator gradients_;
    Evaluator formula_;
    std::optional<ForcingPeriod> season_;
    PeriodicR0 invasion_;
    std::optional<int> generations_; ///< The power of the radius that is R0. None for an unrelated formula.
};

inline Reproduction findReproduction(System& system) {
    return ReproductionFinder(system).find();
}

} // namespace epiphase
