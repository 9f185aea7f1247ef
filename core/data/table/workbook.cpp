#include "core/data/table/workbook.h"

#include "core/data/table/zip_archive.h"

namespace epiphase {

std::unique_ptr<Workbook> openWorkbook(std::string_view archive) {
    std::unique_ptr<Workbook> book = openXlsx(archive);
    if (!book)
        book = openOds(archive);
    if (!book)
        refuseDamagedWorkbook();
    return book;
}

} // namespace epiphase
