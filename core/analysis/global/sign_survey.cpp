#include "core/analysis/global/sign_survey.h"

namespace epiphase {
namespace {

/// Lengths are fractions of the box.
struct SignSurveyOptions {
    int samples = 1500;
    /// A value has a sign only if it exceeds this multiple of its rounding-error bound.
    double errorMultiple = 8;
    /// A sample outside the region is scaled toward the box's low corner by this factor, up to `maxShrinks`
    /// times.
    double shrinkFactor = 0.7;
    int maxShrinks = 6;
    /// Times are sampled over this span if the model states none.
    double defaultSpan = 1000;
    /// A compass search starts from this many samples. It ends at `minStep` or after `maxEvaluations`.
    std::size_t searches = 3;
    double firstStep = 0.05;
    double minStep = 1e-6;
    int maxEvaluations = 400;
};
constexpr SignSurveyOptions signSurveyOptions;

/// Lengths are fractions of the box.
struct PoleSearchOptions {
    /// The search stays this far inside the boundary, where poles are allowed.
    double inset = 1e-3;
    int searches = 16;
    /// A search has converged when its step is below `minStep`, and is abandoned after `maxIterations`.
    double firstStep = 0.05;
    double minStep = 1e-9;
    int maxIterations = 300;
    /// The step is divided by this when no neighbour is higher.
    int stepDivisor = 3;
    /// A maximum is a pole if it exceeds this multiple of the value half an inset away.
    double minPeakRatio = 1e3;
};
constexpr PoleSearchOptions poleSearchOptions;

/// Maps a uniform fraction to one whose distance from 0 or 1 is log-uniform. The outermost map to 0 and 1
/// exactly.
double towardEnds(double fraction) {
    constexpr double fractionOnBoundary = 0.2;
    constexpr int decades = 8;
    const double inward = 1 - std::abs(2 * fraction - 1);
    const double gap = inward < fractionOnBoundary ? 0 : 0.5 * std::pow(10.0, -decades * (1 - inward));
    return fraction < 0.5 ? gap : 1 - gap;
}

class Survey {
public:
    Survey(System& system, const Program& program, const Values& parameters, const std::vector<Range>& box)
        : system_(system), box_(box), evaluator_(program, parameters), errors_(program.size()),
          signs(program.size()) {}

    /// False outside the region.
    bool sample(const Vector& fractions, double time) {
        const Vector state = pointInBox(box_, fractions);
        if (fractions.minCoeff() < 0 || fractions.maxCoeff() > 1 || !system_.region().contains(state.data()))
            return false;
        evaluator_.run(state.data(), time);
        evaluator_.roundingErrors(errors_.data());
        for (int k = 0; k < evaluator_.size(); ++k) {
            signs[k].defined = signs[k].defined || std::isfinite(evaluator_[k]);
            signs[k].positive = signs[k].positive || value(k) > 0;
            signs[k].negative = signs[k].negative || value(k) < 0;
        }
        return true;
    }

    [[nodiscard]] double value(int output) const {
        const double result = evaluator_[output];
        return std::isfinite(result) && std::abs(result) > signSurveyOptions.errorMultiple * errors_[output]
                   ? result
                   : notANumber;
    }

    /// A compass search, for a patch of the other sign that is smaller than the gaps between samples.
    void compassSearch(Vector fractions, int output, double sign, double best) {
        int budget = signSurveyOptions.maxEvaluations;
        for (double step = signSurveyOptions.firstStep;
             step > signSurveyOptions.minStep && budget > 0 && !signs[output].isMixed();) {
            const double before = best;
            for (int move = 0; move < 2 * fractions.size(); ++move, --budget) {
                const Vector next =
                    fractions + (move % 2 == 0 ? step : -step) * Vector::Unit(fractions.size(), move / 2);
                if (sample(next, system_.model().dynamics.startTime) && sign * value(output) > best) {
                    best = sign * value(output);
                    fractions = next;
                }
            }
            step /= best > before ? 1 : 2;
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

/// Looks for a pole of B·F inside the region, by maximising its magnitude with a compass search. This is a
/// heuristic of our own.
bool hasInnerPole(System& system) {
    Evaluator dulac(system.model().certificates.dulacDivergence, system.parameters());
    const auto magnitudeAt = [&](const Vector& fractions) {
        dulac.run(pointInBox(system.box(), fractions).data());
        return std::isnan(dulac[2]) ? infinity : dulac[2];
    };
    const auto neighbour = [](const Vector& fractions, int side, double distance) -> Vector {
        return fractions + (side % 2 == 0 ? distance : -distance) * Vector::Unit(2, side / 2);
    };
    const auto isWellInside = [&](const Vector& fractions) {
        return std::ranges::all_of(std::array{0, 1, 2, 3}, [&](int side) {
            const Vector near = neighbour(fractions, side, poleSearchOptions.inset);
            return near.minCoeff() > 0 && near.maxCoeff() < 1 &&
                   system.region().contains(pointInBox(system.box(), near).data());
        });
    };
    for (int index = 0; index < poleSearchOptions.searches; ++index) {
        Vector at = haltonPoint(index + 2, 2);
        int budget = isWellInside(at) ? poleSearchOptions.maxIterations : 0;
        for (double step = poleSearchOptions.firstStep; step > poleSearchOptions.minStep && budget > 0;
             --budget) {
            const Vector before = at;
            for (int side = 0; side < 4; ++side)
                if (const Vector next = neighbour(at, side, step);
                    magnitudeAt(next) > magnitudeAt(at) && isWellInside(next))
                    at = next;
            step /= at == before ? poleSearchOptions.stepDivisor : 1;
        }
        for (int side = 0; side < 4 && budget > 0; ++side)
            if (const double near = magnitudeAt(neighbour(at, side, poleSearchOptions.inset / 2));
                std::isinf(magnitudeAt(at)) ||
                (near > 0 && magnitudeAt(at) > poleSearchOptions.minPeakRatio * near))
                return true;
    }
    return false;
}

} // namespace

std::vector<Signs> surveySigns(System& system, const Program& program, const std::vector<Range>& box,
                               std::optional<int> searchedOutput) {
    return surveySigns(system, program, system.parameters(), box, searchedOutput);
}

std::vector<Signs> surveySigns(System& system, const Program& program, const Values& parameters,
                               const std::vector<Range>& box, std::optional<int> searchedOutput) {
    const Model& model = system.model();
    const Range times{
        model.dynamics.startTime,
        model.dynamics.endTime.value_or(model.dynamics.startTime + signSurveyOptions.defaultSpan)};
    Survey survey(system, program, parameters, box);
    std::vector<std::pair<double, Vector>> seen;
    for (int index = 0; index < signSurveyOptions.samples; ++index) {
        // Each point is used three times: as it is, then with all and with some of its coordinates moved
        // toward the boundary.
        Vector fractions = haltonPoint(index / 3, system.size());
        for (int i = 0; i < system.size(); ++i)
            if (index % 3 == 1 || (index % 3 == 2 && (index / 3 >> i % 8) % 2 == 1))
                fractions[i] = towardEnds(fractions[i]);
        // Shrinking toward the low corner brings most points of a box into a simplex.
        bool inside =
            survey.sample(fractions, times.at(static_cast<double>(index) / signSurveyOptions.samples));
        for (int shrink = 0; shrink < signSurveyOptions.maxShrinks && !inside; ++shrink)
            inside = survey.sample(fractions *= signSurveyOptions.shrinkFactor, times.low);
        if (inside && searchedOutput && !std::isnan(survey.value(*searchedOutput)))
            seen.emplace_back(survey.value(*searchedOutput), fractions);
    }
    std::ranges::sort(seen, {}, [](const auto& entry) { return std::abs(entry.first); });
    for (std::size_t k = 0;
         searchedOutput && k < std::min<std::size_t>(seen.size(), signSurveyOptions.searches); ++k)
        survey.compassSearch(seen[k].second, *searchedOutput, seen[k].first < 0 ? 1 : -1,
                             -std::abs(seen[k].first));
    return survey.signs;
}

Signs surveyDulac(System& system) {
    const std::vector<Signs> signs =
        surveySigns(system, system.model().certificates.dulacDivergence, system.box(), 0);
    // The theorem needs B·F smooth on a simply connected region. Affine constraints make the region convex.
    const bool applies =
        std::ranges::all_of(system.model().dynamics.region.list, &Conditions::Condition::affine) &&
        !signs[1].isMixed();
    return signs[0].sole() != 0 && applies && !hasInnerPole(system) ? signs[0] : Signs{true, true};
}

} // namespace epiphase
