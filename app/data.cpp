#include "app/commands.h"
#include "core/base/capacity.h"
#include "core/base/numbers.h"
#include "core/scene/files/open.h"
#include "core/view/report/csv.h"

#include <iostream>

namespace epiphase {

Table tableFrom(const Arguments& arguments) {
    TableChoices choices{.sheet = arguments.sheet ? std::optional(*arguments.sheet - 1) : std::nullopt,
                         .decimalMark = decimalMarks.find(arguments.decimalMark),
                         .dateOrder = dateOrders.find(arguments.dateOrder),
                         .countBy = countPeriods.find(arguments.countBy)};
    for (const std::string& filter : arguments.where) {
        const std::size_t equals = filter.find('=');
        if (equals == std::string::npos)
            throw InputError(Text::tr("Write --where as COLUMN=VALUE, such as --where state=SP."));
        choices.where.push_back({filter.substr(0, equals), filter.substr(equals + 1)});
    }
    Table table;
    try {
        table = readTable(readBytes(pathNamed(arguments.data), capacity::tableBytes), choices);
    } catch (const PlaceNeeded& error) {
        const RowFilter example = error.places.empty() ? RowFilter{} : error.places.front();
        throw InputError(Text::tr("%1: %2. For example, add --where \"%3=%4\".")
                             .arg(arguments.data)
                             .arg(error.diagnostic().message)
                             .arg(example.column)
                             .arg(example.value));
    } catch (const InputError& error) {
        throw InputError(Text::pattern("%1: %2").arg(arguments.data).arg(error.diagnostic().located()));
    }
    if (arguments.dayZero)
        table.moveDayZero(parseDate(*arguments.dayZero));
    for (const Text& note : table.notes)
        printDiagnostic(Text::tr("note: %1").arg(note));
    return table;
}

ExitStatus printTable(const Arguments& arguments) {
    constexpr int digits = 15;
    const Table table = tableFrom(arguments);
    std::cout << 't';
    for (const TableColumn& column : table.columns)
        std::cout << ',' << csvText(column.name, {});
    for (std::size_t row = 0; row < table.times.size(); ++row) {
        std::cout << '\n' << formatNumber(table.times[row], digits);
        for (const TableColumn& column : table.columns)
            std::cout << ','
                      << (std::isnan(column.values[row]) ? "" : formatNumber(column.values[row], digits));
    }
    std::cout << '\n';
    return Done;
}

} // namespace epiphase
