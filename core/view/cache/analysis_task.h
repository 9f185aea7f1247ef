#pragma once

#include "core/analysis/numerics/task_control.h"
#include "core/model/model.h"

namespace epiphase {

template <typename Result>
struct AnalysisResult {
    std::shared_ptr<const Result> value{}; ///< If stale, the newest for the same requester, or null.
    bool stale = false;
    std::optional<double> progress{}; ///< Empty in a stale result if the user cancelled the analysis.
    Text failure{};                   ///< Why there is no value, although the analysis has ended.
};

/// Who asks for an analysis. Until a result arrives, the requester's previous one stands in for it.
struct Requester {
    std::optional<int> panel{}; ///< Empty for a result that the whole frame shares.
    int part = 0;               ///< Distinguishes one requester's results of the same type.
    bool operator==(const Requester&) const = default;
};

/// Lets one cache hold results of any type.
struct AnyResult {
    virtual ~AnyResult() = default;
};

template <typename Result>
struct TypedResult : AnyResult {
    explicit TypedResult(Result result) : value(std::move(result)) {}
    Result value;
};

/// One analysis with its input. The input is the cache key.
class AnalysisTask {
public:
    AnalysisTask(ModelPointer model, Requester requester) : model_(std::move(model)), requester_(requester) {}
    virtual ~AnalysisTask() = default;

    /// Gives the value, or else the failure.
    [[nodiscard]] AnalysisResult<AnyResult> run(const TaskControl& control) const;

    [[nodiscard]] bool hasSameModel(const AnalysisTask& other) const { return model_ == other.model_; }
    /// Whether both are the same analysis for the same requester, whatever their inputs.
    [[nodiscard]] bool hasSamePurpose(const AnalysisTask& other) const;
    [[nodiscard]] bool isSame(const AnalysisTask& other) const {
        return hasSamePurpose(other) && hasSameInput(other);
    }
    /// Only a sweep of one parameter keeps its input while that parameter is dragged.
    [[nodiscard]] virtual bool changesDuringDrag() const = 0;

private:
    /// Requires that the other task is of the same class.
    [[nodiscard]] virtual bool hasSameInput(const AnalysisTask& other) const = 0;
    [[nodiscard]] virtual std::shared_ptr<const AnyResult> compute(const TaskControl& control) const = 0;

    ModelPointer model_;
    Requester requester_;
};

using TaskPointer = std::shared_ptr<const AnalysisTask>;

/// The analysis is a plain function, so it can depend on nothing but its input.
template <typename Result, typename Input>
using Analysis = Result (*)(const Input&, const TaskControl&);

template <typename Result, typename Input>
class TypedTask final : public AnalysisTask {
public:
    TypedTask(Analysis<Result, Input> analysis, Input input, Requester requester)
        : AnalysisTask(input.problem.model, requester), analysis_(analysis), input_(std::move(input)) {}

    [[nodiscard]] bool changesDuringDrag() const override { return !sweepsOneParameter; }

private:
    static constexpr bool sweepsOneParameter = requires(Input input) { input.sweep; };

    [[nodiscard]] bool hasSameInput(const AnalysisTask& other) const override {
        const auto& same = static_cast<const TypedTask&>(other);
        return analysis_ == same.analysis_ && input_ == same.input_;
    }
    [[nodiscard]] std::shared_ptr<const AnyResult> compute(const TaskControl& control) const override {
        return std::make_shared<const TypedResult<Result>>(analysis_(input_, control));
    }

    Analysis<Result, Input> analysis_;
    Input input_;
};

} // namespace epiphase
