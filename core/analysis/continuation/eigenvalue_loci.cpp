#include "core/analysis/continuation/eigenvalue_loci.h"

namespace epiphase {
namespace {

/// Of a delay equation's roots only the leading one or pair is traced, since the others come and go.
std::vector<Complex> tracedValues(const Model& model, std::vector<Complex> values) {
    if (model.dynamics.time == TimeKind::Delay && !values.empty())
        values = {values.front(), std::conj(values.front())};
    return values;
}

/// Whether another of a delay equation's roots has taken the lead.
bool hasJumped(const Model& model, const std::vector<Complex>& before, const std::vector<Complex>& now) {
    if (model.dynamics.time != TimeKind::Delay || before.empty() || now.empty())
        return false;
    const Complex nearest =
        std::ranges::min(now, {}, [&](Complex value) { return std::norm(value - before.front()); });
    return nearest.real() != now.front().real() && std::abs(now.front().imag() - before.front().imag()) > 0;
}

} // namespace

std::vector<std::vector<Complex>> eigenvalueLoci(const Model& model, const Diagram& diagram) {
    std::vector<std::vector<Complex>> loci;
    for (const Branch& branch : diagram.branches) {
        std::size_t first = loci.size();
        for (std::size_t k = 0; k < branch.size(); ++k) {
            std::vector<Complex> values = tracedValues(model, branch[k].eigenvalues);
            const bool wanted = branch[k].inside || (k + 1 < branch.size() && branch[k + 1].inside);
            if (!branch[k].inside || loci.size() - first != values.size() ||
                (k > 0 && hasJumped(model, branch[k - 1].eigenvalues, branch[k].eigenvalues))) {
                first = loci.size();
                loci.resize(first + (wanted ? values.size() : 0));
            }
            for (std::size_t locus = first; locus < loci.size(); ++locus) {
                const auto gap = [&](Complex value) {
                    return loci[locus].empty() ? 0 : std::norm(value - loci[locus].back());
                };
                const auto nearest = std::ranges::min_element(values, {}, gap);
                // A conjugate pair meets the real axis at a right angle, and splits there into two real
                // eigenvalues.
                if (!loci[locus].empty() && (nearest->imag() == 0) != (loci[locus].back().imag() == 0))
                    loci[locus].emplace_back((nearest->imag() == 0 ? loci[locus].back() : *nearest).real());
                loci[locus].push_back(*nearest);
                values.erase(nearest);
            }
        }
    }
    return loci;
}

} // namespace epiphase
