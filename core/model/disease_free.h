#pragma once

#include "core/base/linear_algebra.h"
#include "core/model/model.h"
#include "core/model/periodicity.h"

namespace epiphase {

/// The state into which a first case arrives.
struct DiseaseFree {
    Vector state{};
    /// Closed populations that would drain away, and so are taken with everybody susceptible.
    VariableSet held{};
    /// The rate at which a population with no size of its own grows. It is taken at its starting size.
    double growth = 0;
    bool inFractions = false; ///< All of it grows alike, and infection depends on shares alone.
    bool closed = false;      ///< Somebody's susceptibles are never replaced, so no infection can stay.
};

/// Moves the infected, the removed and the vaccinated back to the susceptibles. It is linear in `amounts`.
Vector everybodySusceptible(const Model& model, Vector amounts);

/// Finds the disease-free state that attracts. Evaluation uses scratch space, so each thread needs its own.
class DiseaseFreeFinder {
public:
    explicit DiseaseFreeFinder(const Model& model);

    /// From now on the rates are averaged over these times, and not taken at the start.
    void averageOver(std::vector<QuadraturePoint> season) { season_ = std::move(season); }
    /// None if the population does not settle without infection. A call is quick if it changes nothing that
    /// acts without infection.
    std::optional<DiseaseFree> find(const Values& parameters, const Vector& start);

private:
    struct Problem {
        Vector start{};
        Vector rates{};
        Vector field{};

        bool operator==(const Problem& other) const {
            return start.size() == other.start.size() && start == other.start && rates == other.rates &&
                   field == other.field;
        }
    };

    Vector evaluated(Evaluator& evaluator, const Vector& state, bool averaged) const;
    Vector field(const Vector& state);
    Matrix jacobian(const Vector& state);
    Vector flowRates(const Vector& state);
    [[nodiscard]] VariableSet drainingPopulations(const Problem& problem) const;
    [[nodiscard]] bool isClosed(const Vector& rates) const;
    std::optional<DiseaseFree> solve(const Problem& problem, const Vector& generic);
    bool hasNoSizeOfItsOwn(const std::vector<int>& group, const Vector& generic);
    bool dependsOnSharesAlone(const DiseaseFree& diseaseFree, const Values& parameters);

    const Model& model_;
    std::vector<QuadraturePoint> season_;
    bool diseaseFreeUsesTime_;
    Evaluator field_;
    Evaluator jacobian_;
    Evaluator flows_;
    Problem lastProblem_;
    std::optional<DiseaseFree> last_;
};

} // namespace epiphase
