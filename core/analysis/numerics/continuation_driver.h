#pragma once

#include <optional>
#include <stop_token>

namespace epiphase {

struct ContinuationOptions {
    double initialStep = 0;
    double minStep = 0;      ///< The curve ends when the step length falls to this.
    double stepGrowth = 1.6; ///< The factor on the step length after an easy step.
    int maxSteps = 0;        ///< In each direction.
    std::stop_token stop{};
};

/// Follows a curve of solutions of F(u) = 0 by predictor–corrector continuation with step-length control
/// (Allgower and Georg 1990, chapters 2 and 6). A derived class supplies the corrector, and records the
/// points and the events between them. A Point is a solution with its tangent.
template <typename Point>
class ContinuationDriver {
public:
    explicit ContinuationDriver(ContinuationOptions options) : options_(std::move(options)) {}
    virtual ~ContinuationDriver() = default;

protected:
    enum class StepQuality { Rejected, Acceptable, Easy };
    enum class Verdict {
        Continue,
        Retry,  ///< From the same point, with a quarter of the step.
        Closed, ///< The curve has come back to its seed.
        Ended,
    };
    struct Step {
        const Point& seed; ///< Where this direction began.
        const Point& from;
        Point to;
        double length;
        double firstTried; ///< The length before any halving.
        int number;
    };

    /// Follows the seed's tangent. Returns whether the curve came back to the seed.
    bool followOneWay(const Point& seed) {
        beginDirection(seed);
        Point point = seed;
        double length = options_.initialStep;
        for (int number = 0; number < options_.maxSteps && !isStopped(); ++number) {
            const std::optional<double> allowed = prepareStep(point, length);
            if (!allowed)
                break;
            length = *allowed;
            std::optional<Step> step = takeStep(seed, point, length, number);
            const Verdict verdict = step ? record(*step) : Verdict::Ended;
            if (verdict == Verdict::Closed)
                return true;
            if (!step || verdict == Verdict::Ended)
                break;
            if (verdict == Verdict::Retry)
                length = step->firstTried / 4;
            else
                point = std::move(step->to);
        }
        endDirection(point);
        return false;
    }

    /// Goes against the seed's tangent first, so that the recorded points end up in the order of the tangent.
    void followBothWays(const Point& seed) {
        const bool closed = followOneWay(reversed(seed));
        reverseRecord();
        if (!closed)
            followOneWay(seed);
    }

    [[nodiscard]] const ContinuationOptions& options() const { return options_; }

private:
    virtual void beginDirection(const Point& /*seed*/) {}
    /// The step length to try, at most the proposed one. Returning nullopt ends the curve at this point.
    virtual std::optional<double> prepareStep(Point& point, double proposed) = 0;
    /// One predictor–corrector step along the tangent. Empty if the corrector fails.
    virtual std::optional<Point> predictAndCorrect(const Point& from, double length) = 0;
    virtual StepQuality judge(const Point& from, const Point& to, double length) = 0;
    /// Records an accepted step and its events. May move the step's end along the curve.
    virtual Verdict record(Step& step) = 0;
    /// Called with the last point of a direction that did not close.
    virtual void endDirection(const Point& /*last*/) {}
    [[nodiscard]] virtual Point reversed(const Point& point) const = 0;
    virtual void reverseRecord() = 0;

    [[nodiscard]] bool isStopped() const { return options_.stop.stop_requested(); }

    /// Halves `length` until a step is accepted, and leaves in it the length to propose next.
    std::optional<Step> takeStep(const Point& seed, const Point& from, double& length, int number) {
        for (const double firstTried = length; length > options_.minStep && !isStopped(); length /= 2) {
            std::optional<Point> to = predictAndCorrect(from, length);
            if (!to)
                continue;
            const StepQuality quality = judge(from, *to, length);
            if (quality == StepQuality::Rejected)
                continue;
            Step step{seed, from, std::move(*to), length, firstTried, number};
            if (quality == StepQuality::Easy)
                length *= options_.stepGrowth;
            return step;
        }
        return std::nullopt;
    }

    ContinuationOptions options_;
};

} // namespace epiphase
