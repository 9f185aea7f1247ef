#include "core/data/table/places.h"

#include "core/base/capacity.h"
#include "core/base/numbers.h"
#include "core/data/table/cell_words.h"
#include "core/data/table/interpretation.h"

namespace epiphase {
namespace {

using Chosen = std::vector<std::size_t>;

std::vector<int> joinedColumns(std::vector<int> first, const std::vector<int>& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// The columns that tell the series of a file apart.
struct SeriesKey {
    std::vector<int> named{};     ///< A series has a name in each.
    std::vector<int> divisions{}; ///< Finer places within a series.
};

class PlaceReader {
public:
    PlaceReader(const RowSource& source, const Records& records, const TableChoices& choices)
        : source_(source), records_(records), choices_(choices), isWide_(records.timeColumns.empty()) {}

    std::optional<Table> read() {
        const Chosen all = records_.matching({});
        const std::optional<SeriesKey> keyOfAll = findKey(all, {});
        const bool isOrdinary =
            !keyOfAll || distinct(all, joinedColumns(keyOfAll->named, keyOfAll->divisions)) < 2;
        if (all.empty() ||
            (choices_.where.empty() &&
             (isOrdinary || (isWide_ && keyOfAll->divisions.empty() && keyOfAll->named.size() < 2))))
            return std::nullopt;
        const std::vector<RowFilter> places = isOrdinary ? std::vector<RowFilter>{} : placesIn(*keyOfAll);
        chosen_ = records_.matching(choices_.where);
        key_ = (choices_.where.empty() ? keyOfAll : findKey(chosen_, choices_.where)).value_or(SeriesKey{});
        series_ = groupsBy(records_, chosen_, key_.named);
        std::ranges::copy_if(records_.valueColumns, std::back_inserter(values_), [&](int column) {
            return isWide_ || countOf(series_) == 1 ||
                   !(namesPlaceDetail(records_.headings[column]) || namesTime(records_.headings[column]));
        });
        const std::size_t cells = values_.size() * countOf(series_) * distinct(chosen_, records_.timeColumns);
        if (countOf(series_) > 1 && (cells > capacity::tableCells * 9 / 10 ||
                                     (!isWide_ && values_.size() > 1 && choices_.where.empty())))
            throw PlaceNeeded(choices_.where.empty() ? places : placesIn(key_));
        if (cells > capacity::tableCells)
            refuseLargeTable();
        Table table = interpret();
        table.places = places;
        return table;
    }

private:
    [[nodiscard]] int distinct(const Chosen& chosen, const std::vector<int>& columns) const {
        return countOf(groupsBy(records_, chosen, columns));
    }

    /// Places are named at the finest level that a filter gives, or else at the coarsest that has several.
    /// Other columns are added until no series has two records of one time. Nothing if that fails, as it does
    /// for repeated measurements.
    [[nodiscard]] std::optional<SeriesKey> findKey(const Chosen& chosen,
                                                   const std::vector<RowFilter>& where) const {
        std::map<int, int> columnAtLevel;
        std::vector<int> others;
        for (const auto& [column, category] : records_.categories) {
            const std::optional<int> level = placeLevelOf(records_.headings[column]);
            if (std::ranges::count(records_.timeColumns, column) == 0 &&
                !(level && columnAtLevel.emplace(*level, column).second))
                others.push_back(column);
        }
        std::optional<int> namedLevel;
        for (const RowFilter& filter : where)
            namedLevel =
                std::max(namedLevel, placeLevelOf(records_.headings[records_.columnNamed(filter.column)]));
        SeriesKey key;
        for (const auto& [level, column] : columnAtLevel) {
            const bool isNamed = namedLevel ? level <= *namedLevel : distinct(chosen, key.named) < 2;
            (isNamed ? key.named : key.divisions).push_back(column);
        }
        const auto distinctWith = [&](const std::vector<int>& more) {
            return distinct(chosen, joinedColumns(joinedColumns(records_.timeColumns, key.named),
                                                  joinedColumns(key.divisions, more)));
        };
        const int timeCount = distinct(chosen, records_.timeColumns);
        if (!isWide_ && timeCount == std::ssize(chosen))
            return SeriesKey{};
        // One record in a hundred may be a repeat by mistake.
        const double enough = 0.99 * static_cast<double>(chosen.size());
        for (int count = distinctWith({}); count < enough;) {
            std::pair best(count, -1);
            for (const int column : others)
                if (isWide_ || 2 * distinct(chosen, {column}) <= std::ssize(chosen))
                    best = std::max(best, {distinctWith({column}), column},
                                    [](const auto& a, const auto& b) { return a.first < b.first; });
            if (best.second < 0)
                return std::nullopt;
            key.named.push_back(best.second);
            count = best.first;
        }
        return key;
    }

    [[nodiscard]] std::vector<RowFilter> placesIn(const SeriesKey& key) const {
        std::vector<RowFilter> places;
        for (const int column : joinedColumns(key.named, key.divisions))
            for (const std::string& value : records_.categories.at(column).values)
                if (!value.empty() && records_.categories.at(column).values.size() > 1)
                    places.push_back({records_.headings[column], value});
        return places;
    }

    [[nodiscard]] std::vector<std::string> seriesNames() const {
        std::vector<int> telling;
        std::ranges::copy_if(key_.named, std::back_inserter(telling),
                             [&](int column) { return distinct(chosen_, {column}) > 1; });
        if (telling.empty() && !key_.named.empty())
            telling = {key_.named.back()};
        std::vector<std::string> names;
        for (std::size_t k = 0; k < chosen_.size(); ++k) {
            if (series_[k] < std::ssize(names))
                continue;
            std::string& name = names.emplace_back();
            for (const int column : telling)
                if (const std::string& text = records_.categories.at(column).textOf(chosen_[k]);
                    !text.empty())
                    name += (name.empty() ? "" : ", ") + text;
        }
        return names;
    }

    /// For each record, how many levels of division down it lies. A place's own row is at 0.
    [[nodiscard]] int depthOf(std::size_t record) const {
        const auto deepest = std::find_if(key_.divisions.rbegin(), key_.divisions.rend(), [&](int column) {
            return !records_.categories.at(column).textOf(record).empty();
        });
        return static_cast<int>(key_.divisions.rend() - deepest);
    }

    /// Keeps of each place only its least divided records, and notes which places are sums.
    void dropDivisions(const std::vector<std::string>& names) {
        std::vector<int> least(names.size(), static_cast<int>(key_.divisions.size()));
        std::vector<int> most(names.size());
        for (std::size_t k = 0; k < chosen_.size(); ++k) {
            least[series_[k]] = std::min(least[series_[k]], depthOf(chosen_[k]));
            most[series_[k]] = std::max(most[series_[k]], depthOf(chosen_[k]));
        }
        std::array<std::vector<Text>, 2> listed;
        for (std::size_t k = 0; k < names.size(); ++k)
            if (most[k] > 0)
                listed[least[k] == 0 ? 0 : 1].push_back(Text::literal(names[k]));
        if (!listed[0].empty())
            notes_.push_back(
                Text::tr(
                    "These have a row of their own, which is used without the rows of their divisions: %1.")
                    .arg(Text::join(listed[0], "; ")));
        if (!listed[1].empty())
            notes_.push_back(
                Text::tr("These have no row of their own, so each is the sum of its divisions: %1.")
                    .arg(Text::join(listed[1], "; ")));
        for (std::size_t k = 0; k < chosen_.size(); ++k) {
            isSummed_.push_back(least[series_[k]] > 0);
            isKept_.push_back(depthOf(chosen_[k]) == least[series_[k]]);
        }
    }

    /// A cell that is no number is left for the table's reader to report.
    [[nodiscard]] SheetCell sumOf(const SheetCell& before, const SheetCell& cell) const {
        const DecimalMark usual =
            choices_.decimalMark.value_or(source_.separator == ';' ? DecimalMark::Comma : DecimalMark::Point);
        const auto read = [&](const SheetCell& each) {
            return numberIn(each, usual) ? numberIn(each, usual)
                                         : numberIn(each, usual == DecimalMark::Point ? DecimalMark::Comma
                                                                                      : DecimalMark::Point);
        };
        const auto isBlank = [](const SheetCell& each) {
            return meansMissing(each.text) || isDash(each.text);
        };
        if (isBlank(before) || isBlank(cell))
            return isBlank(before) ? cell : before;
        if (!read(before) || !read(cell))
            return read(before) ? cell : before;
        return SheetCell::ofNumber(exactNumber(read(before).value_or(0) + read(cell).value_or(0)));
    }

    /// Puts the series side by side. In the result, time runs as it does in the file.
    Sheet sideBySide(const std::vector<std::string>& names) {
        Sheet sheet;
        sheet.separator = source_.separator;
        sheet.sourceRows = {records_.headingRow};
        sheet.sourceColumns =
            isWide_ ? std::vector{key_.named.empty() ? 0 : key_.named.back()} : records_.timeColumns;
        const int first = static_cast<int>(sheet.sourceColumns.size());
        for (int column = 0; column < first; ++column)
            sheet.set(0, column, {records_.headings[sheet.sourceColumns[column]]});
        for (std::size_t k = 0; k < (isWide_ ? 1 : names.size()); ++k) {
            for (const int column : values_) {
                const std::string& heading = records_.headings[column];
                const std::string name = isWide_ || names.size() == 1 ? heading
                                         : values_.size() == 1        ? names[k]
                                                                      : names[k] + ": " + heading;
                sheet.set(0, static_cast<int>(sheet.sourceColumns.size()), {name});
                sheet.sourceColumns.push_back(column);
            }
        }
        const std::vector<int> times = groupsBy(records_, chosen_, records_.timeColumns);
        std::map<std::pair<int, int>, int> repeats;
        std::map<std::pair<int, int>, int> rowOfTime;
        for (std::size_t k = 0; k < chosen_.size(); ++k) {
            if (!isKept_[k])
                continue;
            // A repeated time gets a row of its own, as in an ordinary table.
            const int repeat = isSummed_[k] ? 0 : repeats[{series_[k], times[k]}]++;
            const auto [entry, isNew] = rowOfTime.try_emplace({isWide_ ? series_[k] : times[k], repeat},
                                                              static_cast<int>(sheet.sourceRows.size()));
            if (isNew)
                sheet.sourceRows.push_back(records_.rows[chosen_[k]]);
            for (int column = 0; column < first && isNew; ++column)
                sheet.set(entry->second, column,
                          {isWide_
                               ? names[series_[k]]
                               : records_.categories.at(records_.timeColumns[column]).textOf(chosen_[k])});
            int column = first + (isWide_ ? 0 : series_[k] * static_cast<int>(values_.size()));
            for (const SheetCell& cell : source_.cells(records_.rows[chosen_[k]], values_)) {
                sheet.set(entry->second, column, sumOf(sheet.at(entry->second, column), cell));
                ++column;
            }
        }
        return sheet;
    }

    Table interpret() {
        const std::vector<std::string> names = seriesNames();
        dropDivisions(names);
        TableChoices inSheet = choices_;
        inSheet.transposed = isWide_;
        inSheet.headingRow = inSheet.timeColumn = 0;
        Table table = interpretSheet(sideBySide(names), inSheet);
        table.notes.insert(table.notes.begin(), notes_.begin(), notes_.end());
        table.reading.headingRow = isWide_ ? std::nullopt : std::optional(records_.headingRow);
        table.reading.timeColumn = isWide_ ? records_.headingRow : records_.timeColumns[0];
        table.reading.where = choices_.where;
        table.headings = isWide_ ? std::vector<std::string>{} : records_.headings;
        return table;
    }

    const RowSource& source_;
    const Records& records_;
    const TableChoices& choices_;
    bool isWide_;
    Chosen chosen_;
    SeriesKey key_;
    std::vector<int> series_; ///< For each chosen record.
    std::vector<bool> isKept_;
    std::vector<bool> isSummed_;
    std::vector<int> values_;
    std::vector<Text> notes_;
};

Text listOfPlaces(const std::vector<RowFilter>& places) {
    constexpr std::size_t mostListed = 300;
    std::vector<Text> names;
    for (const RowFilter& place : places)
        if (place.column == places.front().column)
            names.push_back(Text::literal(place.value));
    return Text::tr("The table has several places. Choose one in the column “%1”: %2")
        .arg(places.empty() ? "" : places.front().column)
        .arg(Text::joinFirst(names, mostListed, "; "));
}

} // namespace

PlaceNeeded::PlaceNeeded(std::vector<RowFilter> choices)
    : InputError(listOfPlaces(choices)), places(std::move(choices)) {}

std::optional<Table> readPlaces(const RowSource& source, const Records& records,
                                const TableChoices& choices) {
    return PlaceReader(source, records, choices).read();
}

} // namespace epiphase
