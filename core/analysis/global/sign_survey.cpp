#include "core/analysis/global/sign_survey.h"

namespace epiphase {
namespace {

/// A patch narrower than this share of the box is not looked for.
constexpr double finestClimb = 1e-6;

constexpr int samples = 1500;

/// Crowds an even spread toward 0 and 1, by the order of magnitude; the outermost land on them.
double towardEnds(double fraction) {
    const double inward = 1 - std::abs(2 * fraction - 1);
    const double gap = inward < 0.2 ? 0 : 0.5 * std::pow(10.0, -8 * (1 - inward));
    return fraction < 0.5 ? gap : 1 - gap;
}

class Survey {
public:
    Survey(System& system, const Program& program, const std::vector<Range>& box)
        : system_(system), box_(box), evaluator_(program, system.parameters()), errors_(program.size()),
          signs(program.size()) {}

    /// False outside the region.
    bool sample(const Vector& fractions, double time) {
        const Vector state = pointInBox(box_, fractions);
        if (fractions.minCoeff() < 0 || fractions.maxCoeff() > 1 || !system_.region().contains(state.data()))
            return false;
        evaluator_.run(state.data(), time);
        evaluator_.roundingErrors(errors_.data());
        for (int k = 0; k < evaluator_.size(); ++k) {
            signs[k].positive = signs[k].positive || value(k) > 0;
            signs[k].negative = signs[k].negative || value(k) < 0;
        }
        return true;
    }

    [[nodiscard]] double value(int output) const {
        const double result = evaluator_[output];
        return std::isfinite(result) && std::abs(result) > 8 * errors_[output] ? result : notANumber;
    }

    /// A compass search, for a patch of the other sign that is smaller than the gaps between samples.
    void climb(Vector fractions, int output, double sign, double height) {
        int budget = 400;
        for (double step = 0.05; step > finestClimb && budget > 0 && !signs[output].isMixed();) {
            const double before = height;
            for (int move = 0; move < 2 * fractions.size(); ++move, --budget) {
                const Vector next =
                    fractions + (move % 2 == 0 ? step : -step) * Vector::Unit(fractions.size(), move / 2);
                if (sample(next, system_.model().dynamics.startTime) && sign * value(output) > height) {
                    height = sign * value(output);
                    fractions = next;
                }
            }
            step /= height > before ? 1 : 2;
        }
    }

private:
    System& system_;
    const std::vector<Range>& box_;
    Evaluator evaluator_;
    Values errors_;

public:
    std::vector<Signs> signs;
};

/// Climbs the size of B·F, keeping off the border, where poles are allowed. A summit that towers over its
/// nearest surroundings is a pole.
bool hasInnerPole(System& system) {
    constexpr double inset = 1e-3;
    Evaluator dulac(system.model().certificates.dulacDivergence, system.parameters());
    const auto sizeAt = [&](const Vector& fractions) {
        dulac.run(pointInBox(system.box(), fractions).data());
        return std::isnan(dulac[2]) ? infinity : dulac[2];
    };
    const auto neighbour = [](const Vector& fractions, int side, double distance) -> Vector {
        return fractions + (side % 2 == 0 ? distance : -distance) * Vector::Unit(2, side / 2);
    };
    const auto isWellInside = [&](const Vector& fractions) {
        return std::ranges::all_of(std::array{0, 1, 2, 3}, [&](int side) {
            const Vector near = neighbour(fractions, side, inset);
            return near.minCoeff() > 0 && near.maxCoeff() < 1 &&
                   system.region().contains(pointInBox(system.box(), near).data());
        });
    };
    for (int index = 0; index < 16; ++index) {
        Vector at = haltonPoint(index + 2, 2);
        int budget = isWellInside(at) ? 300 : 0;
        for (double step = 0.05; step > sliver && budget > 0; --budget) {
            const Vector before = at;
            for (int side = 0; side < 4; ++side)
                if (const Vector next = neighbour(at, side, step);
                    sizeAt(next) > sizeAt(at) && isWellInside(next))
                    at = next;
            step /= at == before ? 3 : 1;
        }
        for (int side = 0; side < 4 && budget > 0; ++side)
            if (const double near = sizeAt(neighbour(at, side, inset / 2));
                std::isinf(sizeAt(at)) || (near > 0 && sizeAt(at) > 1e3 * near))
                return true;
    }
    return false;
}

} // namespace

std::vector<Signs> surveySigns(System& system, const Program& program, const std::vector<Range>& box,
                               std::optional<int> climbed) {
    const Model& model = system.model();
    const Range times{model.dynamics.startTime,
                      model.dynamics.endTime.value_or(model.dynamics.startTime + 1000)};
    Survey survey(system, program, box);
    std::vector<std::pair<double, Vector>> seen;
    for (int index = 0; index < samples; ++index) {
        Vector fractions = haltonPoint(index / 3, system.size());
        for (int i = 0; i < system.size(); ++i)
            if (index % 3 == 1 || (index % 3 == 2 && (index / 3 >> i % 8) % 2 == 1))
                fractions[i] = towardEnds(fractions[i]);
        // Shrinking toward the low corner brings most points of a box into a simplex.
        bool inside = survey.sample(fractions, times.at(static_cast<double>(index) / samples));
        for (int shrink = 0; shrink < 6 && !inside; ++shrink)
            inside = survey.sample(fractions *= 0.7, times.low);
        if (inside && climbed && !std::isnan(survey.value(*climbed)))
            seen.emplace_back(survey.value(*climbed), fractions);
    }
    std::ranges::sort(seen, {}, [](const auto& entry) { return std::abs(entry.first); });
    for (std::size_t k = 0; climbed && k < std::min<std::size_t>(seen.size(), 3); ++k)
        survey.climb(seen[k].second, *climbed, seen[k].first < 0 ? 1 : -1, -std::abs(seen[k].first));
    return survey.signs;
}

Signs surveyDulac(System& system) {
    const std::vector<Signs> signs =
        surveySigns(system, system.model().certificates.dulacDivergence, system.box(), 0);
    // The theorem needs B·F smooth on a region without holes, which flat sides ensure.
    const bool applies =
        std::ranges::all_of(system.model().dynamics.region.list, &Conditions::Condition::affine) &&
        !signs[1].isMixed();
    return signs[0].sole() != 0 && applies && !hasInnerPole(system) ? signs[0] : Signs{true, true};
}

} // namespace epiphase
