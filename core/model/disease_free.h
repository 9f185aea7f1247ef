#pragma once

#include "core/base/linear_algebra.h"
#include "core/model/model.h"
#include "core/model/periodicity.h"

namespace epiphase {

/// The disease-free state, at which R0 is evaluated.
struct DiseaseFree {
    Vector state{};
    /// Closed populations whose susceptibles would be depleted without infection, as by vaccination. They are
    /// held fully susceptible.
    VariableSet held{};
    /// The exponential growth rate of a population that has no equilibrium size. Such a population is taken
    /// at its initial size.
    double growth = 0;
    /// All susceptibles grow at that rate, and transmission is frequency-dependent.
    bool inFractions = false;
    /// In some population the susceptibles are never replenished, so infection cannot persist.
    bool closed = false;
};

/// Moves the infected, the removed and the vaccinated back to the susceptibles. It is linear in `amounts`.
Vector fullySusceptible(const Model& model, Vector amounts);

/// Finds the attracting disease-free state, by applying findSteadyState() to each independent block of the
/// uninfected subsystem. Evaluation uses scratch space, so each thread needs its own finder.
class DiseaseFreeFinder {
public:
    explicit DiseaseFreeFinder(const Model& model);

    /// Makes later calls average the rates over these times, instead of evaluating them at the initial time.
    void averageOver(std::vector<QuadraturePoint> quadrature) { quadrature_ = std::move(quadrature); }
    /// Empty if the disease-free system reaches no steady state. The last result is reused if the
    /// disease-free system is unchanged.
    std::optional<DiseaseFree> find(const Values& parameters, const Vector& initial);

private:
    struct Problem {
        Vector initial{};
        Vector rates{};
        Vector field{};

        bool operator==(const Problem& other) const {
            return initial.size() == other.initial.size() && initial == other.initial &&
                   rates == other.rates && field == other.field;
        }
    };

    Vector evaluated(Evaluator& evaluator, const Vector& state, bool averaged) const;
    Vector field(const Vector& state);
    Matrix jacobian(const Vector& state);
    Vector flowRates(const Vector& state);
    [[nodiscard]] VariableSet drainingPopulations(const Problem& problem) const;
    [[nodiscard]] bool isClosed(const Vector& rates) const;
    std::optional<DiseaseFree> solve(const Problem& problem, const Vector& generic);
    bool isHomogeneous(const std::vector<int>& group, const Vector& generic);
    bool isFrequencyDependent(const DiseaseFree& diseaseFree, const Values& parameters);

    const Model& model_;
    std::vector<QuadraturePoint> quadrature_;
    bool diseaseFreeUsesTime_;
    Evaluator field_;
    Evaluator jacobian_;
    Evaluator flows_;
    Problem lastProblem_;
    std::optional<DiseaseFree> last_;
};

} // namespace epiphase
