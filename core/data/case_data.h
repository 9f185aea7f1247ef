#pragma once

#include "core/base/dates.h"

#include <memory>

namespace epiphase {

enum class ColumnKind {
    Prevalence, ///< How many there are at the row's time.
    Incidence,  ///< How many came in the period that starts then.
};
constexpr Spellings<ColumnKind, 2> columnKinds{{"level", "count"}};

/// A column of a table, and what it stands for in the model.
struct Observed {
    std::string name{};
    ColumnKind kind = ColumnKind::Prevalence;
    std::string formula{};        ///< For a count, the rate.
    std::vector<double> values{}; ///< NaN where there is none.
};

/// Real numbers to hold the model against. Only the chosen columns are kept, since a scene travels in every
/// exported PNG.
struct CaseData {
    std::string source{};
    std::vector<double> times{}; ///< In order, and in the model's unit.
    std::vector<Observed> columns{};
    std::optional<Calendar> calendar{};
    std::optional<double>
        period{}; ///< Without one, the commonest spacing of the rows, or each calendar month.
    bool showsDates = false;
};

using DataPointer = std::shared_ptr<const CaseData>;

/// When the period of a count ends.
class Periods {
public:
    explicit Periods(const CaseData& data);

    /// Between two firsts of months, as far into the next month as the start is into its own.
    [[nodiscard]] double endOf(double start) const;
    [[nodiscard]] double usual() const { return usual_; }
    [[nodiscard]] bool areCalendarMonths() const { return months_.has_value(); }

private:
    double usual_;
    std::optional<Calendar> months_;
};

/// The last time that the model must reach.
double endOfData(const CaseData& data);

} // namespace epiphase
