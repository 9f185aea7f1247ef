#include "core/analysis/formulas/elimination.h"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

namespace epiphase {
namespace {

/// A factor this small relative to its terms is zero, to the accuracy of a computed root.
constexpr double vanishingFactorTolerance = 1e-7;

class Eliminator {
public:
    Eliminator(const std::vector<Fraction>& unknowns, std::size_t last)
        : unknowns_(unknowns),
          last_(last), result_{unknowns, unknowns, std::vector<std::size_t>(unknowns.size())} {
        std::iota(result_.left.begin(), result_.left.end(), 0);
    }

    /// The equation may contain unknowns that have already been eliminated.
    void add(Fraction equation) {
        for (const std::size_t k : order_)
            equation = equation.with(unknowns_[k], result_.relations[k]);
        keepVanishingFactor(equation);
    }

    void eliminateAll() {
        while (const auto pivot = choosePivot()) {
            const Fraction unknown = unknowns_[pivot->unknown];
            const std::vector<Fraction> coefficients =
                result_.equations[pivot->equation].coefficientsIn(unknown);
            const Fraction value = -coefficients[0] / coefficients[1];
            result_.relations[pivot->unknown] = value;
            order_.push_back(pivot->unknown);
            std::erase(result_.left, pivot->unknown);
            for (const Fraction equation : std::exchange(result_.equations, {}))
                keepVanishingFactor(equation.with(unknown, value));
        }
    }

    [[nodiscard]] bool hasFreeUnknowns() const { return result_.left.size() > result_.equations.size(); }

    Elimination finish() && {
        for (auto k = order_.rbegin(); k != order_.rend(); ++k) {
            result_.values[*k] = result_.relations[*k];
            for (auto later = order_.rbegin(); later != k; ++later)
                result_.values[*k] = result_.values[*k].with(unknowns_[*later], result_.values[*later]);
        }
        return std::move(result_);
    }

private:
    struct Pivot {
        bool isLast;
        bool dividesByUnknown;
        int terms;
        std::size_t unknown;
        std::size_t equation;

        [[nodiscard]] auto rank() const {
            return std::tuple(isLast, dividesByUnknown, terms, unknown, equation);
        }
    };

    [[nodiscard]] bool hasUnknown(Fraction formula) const {
        return std::ranges::any_of(result_.left, [&](std::size_t k) { return formula.has(unknowns_[k]); });
    }

    /// Keeps the simplest factor that vanishes and contains an unknown. An equation without one is dropped;
    /// if that was wrong, the numerical check of the result fails.
    void keepVanishingFactor(Fraction equation) {
        std::vector<Fraction> factors = equation.factors();
        std::erase_if(factors, [&](Fraction factor) {
            return !hasUnknown(factor) || factor.relativeSize() > vanishingFactorTolerance;
        });
        if (factors.empty())
            return;
        const Fraction factor = std::ranges::min(factors, {}, &Fraction::termCount);
        if (std::ranges::none_of(result_.equations,
                                 [&](Fraction known) { return (known / factor).isNumber(); }))
            result_.equations.push_back(factor);
    }

    [[nodiscard]] std::optional<Pivot> choosePivot() const {
        std::optional<Pivot> best;
        for (std::size_t row = 0; row < result_.equations.size(); ++row) {
            const Fraction equation = result_.equations[row];
            const auto count = std::ranges::count_if(
                result_.left, [&](std::size_t k) { return equation.has(unknowns_[k]); });
            for (const std::size_t k : result_.left) {
                if (equation.degreeIn(unknowns_[k]) != 1)
                    continue;
                const Fraction coefficient = equation.coefficientsIn(unknowns_[k])[1];
                const Pivot pivot{k == last_ && count > 1, hasUnknown(coefficient),
                                  static_cast<int>(count) * equation.termCount(), k, row};
                if (coefficient.relativeSize() > vanishingFactorTolerance &&
                    (!best || pivot.rank() < best->rank()))
                    best = pivot;
            }
        }
        return best;
    }

    const std::vector<Fraction>& unknowns_;
    std::size_t last_;
    Elimination result_;
    std::vector<std::size_t> order_;
};

} // namespace

Elimination eliminate(const std::vector<Fraction>& unknowns, const std::vector<Fraction>& equations,
                      const std::vector<std::function<Fraction()>>& spare, std::size_t last) {
    Eliminator eliminator(unknowns, last);
    for (const Fraction equation : equations)
        eliminator.add(equation);
    eliminator.eliminateAll();
    for (auto next = spare.begin(); next != spare.end() && eliminator.hasFreeUnknowns(); ++next) {
        eliminator.add((*next)());
        eliminator.eliminateAll();
    }
    return std::move(eliminator).finish();
}

} // namespace epiphase
