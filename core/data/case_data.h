#pragma once

#include "core/base/dates.h"

#include <memory>

namespace epiphase {

enum class ColumnKind {
    Prevalence, ///< The number of current cases at the row's time.
    Incidence,  ///< The number of new cases in the reporting period that starts at the row's time.
};
constexpr Spellings<ColumnKind, 2> columnKinds{{"level", "count"}};

/// An observed time series, and the model expression that it is compared with.
struct Observed {
    std::string name{};
    ColumnKind kind = ColumnKind::Prevalence;
    std::string formula{};        ///< For incidence, the rate that is integrated over each period.
    std::vector<double> values{}; ///< NaN for a missing value.
};

/// The observations that a model is compared with. Only the chosen columns are kept, since the scene is
/// embedded in every exported PNG.
struct CaseData {
    std::string source{};
    std::vector<double> times{}; ///< Ascending, in the model's time unit.
    std::vector<Observed> columns{};
    std::optional<Calendar> calendar{};
    /// The reporting period. By default, the commonest spacing of the rows, or the calendar month.
    std::optional<double> period{};
    bool showsDates = false;
};

using DataPointer = std::shared_ptr<const CaseData>;

/// The reporting periods of incidence data: of a fixed length, or calendar months.
class Periods {
public:
    explicit Periods(const CaseData& data);

    /// The end of the period that begins at `start`. With calendar months, a start part way through a month
    /// gives the same fraction of the next month.
    [[nodiscard]] double endOf(double start) const;
    [[nodiscard]] double usual() const { return usual_; }
    [[nodiscard]] bool areCalendarMonths() const { return months_.has_value(); }

private:
    double usual_;
    std::optional<Calendar> months_;
};

/// The time to which the model must be integrated. For incidence, the end of the last reporting period.
double endOfData(const CaseData& data);

} // namespace epiphase
