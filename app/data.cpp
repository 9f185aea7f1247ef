#include "app/commands.h"
#include "core/base/capacity.h"
#include "core/base/numbers.h"
#include "core/scene/files/open.h"
#include "core/view/report/csv.h"

#include <iostream>

namespace epiphase {

Table tableFrom(const Arguments& arguments) {
    const TableChoices choices{.sheet = arguments.sheet ? std::optional(*arguments.sheet - 1) : std::nullopt,
                               .decimalMark = decimalMarks.find(arguments.decimalMark),
                               .dateOrder = dateOrders.find(arguments.dateOrder)};
    Table table;
    if (const auto failure = failureOf(
            [&] { table = readTable(readBytes(pathNamed(arguments.data), capacity::tableBytes), choices); }))
        throw InputError(Text::pattern("%1: %2").arg(arguments.data).arg(*failure));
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
