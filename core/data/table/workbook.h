#pragma once

#include "core/data/table/sheet.h"

#include <memory>

namespace epiphase {

/// A file of one or more sheets. The bytes must outlive it.
class Workbook {
public:
    virtual ~Workbook() = default;

    /// Hidden sheets are left out.
    [[nodiscard]] virtual std::vector<std::string> sheetNames() const = 0;
    [[nodiscard]] virtual Sheet sheet(int index) const = 0;
};

/// Throws InputError if the archive is of neither format.
std::unique_ptr<Workbook> openWorkbook(std::string_view archive);

// Each returns null for an archive of another format.
std::unique_ptr<Workbook> openXlsx(std::string_view archive);
std::unique_ptr<Workbook> openOds(std::string_view archive);

} // namespace epiphase
