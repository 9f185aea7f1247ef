#include "core/data/table/table.h"
#include "core/scene/files/document.h"
#include "core/scene/files/open.h"
#include "tests/support/archives.h"

#include <cstdlib>

namespace epiphase {
namespace {

/// Whatever opens must also save and reopen.
void tryScene(std::string_view bytes, const std::filesystem::path& name) {
    std::string saved;
    if (failureOf([&] { saved = writeDocument(readScene(bytes, name)); }))
        return;
    if (writeDocument(readScene(saved, "saved.epiphase")) != saved)
        std::abort();
}

/// Whatever is read must be a rectangle with its times in order. So must the first of its places.
void tryTable(std::string_view bytes, const TableChoices& choices = {}) {
    Table table;
    try {
        table = readTable(bytes, choices);
    } catch (const PlaceNeeded& needed) {
        if (choices.where.empty() && !needed.places.empty())
            tryTable(bytes, {.where = {needed.places.front()}});
        return;
    } catch (const InputError&) {
        return;
    }
    const auto isWhole = [&](const TableColumn& column) {
        return column.values.size() == table.times.size();
    };
    if (table.times.empty() || !std::ranges::is_sorted(table.times) ||
        !std::ranges::all_of(table.columns, isWhole))
        std::abort();
}

} // namespace
} // namespace epiphase

// EPIPHASE_FUZZ_NAME is a file name whose ending chooses the reader.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace epiphase;
    static const std::filesystem::path name =
        std::getenv("EPIPHASE_FUZZ_NAME") ? std::getenv("EPIPHASE_FUZZ_NAME") : "model.txt";
    if (name.extension() == ".xml") {
        // An archive's checksums would stop nearly every change from reaching its sheets.
        tryTable(xlsxOf({data, size}));
        tryTable(zipped({{"content.xml", {data, size}}}));
    } else if (hasTableEnding(name)) {
        tryTable({data, size});
    } else {
        tryScene({data, size}, name);
    }
    return 0;
}
