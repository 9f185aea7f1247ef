#include "core/data/table/zip_archive.h"

#include "core/base/capacity.h"
#include "core/base/input_error.h"

#include <minizip/unzip.h>

#include <memory>

namespace epiphase {
namespace {

/// The I/O callbacks that let minizip read from memory.
struct MemoryFile {
    std::string_view bytes;
    std::size_t position = 0;

    zlib_filefunc64_def functions() {
        zlib_filefunc64_def table{};
        table.opaque = this;
        table.zopen64_file = [](voidpf self, const void* /*name*/, int /*mode*/) { return self; };
        table.zread_file = [](voidpf self, voidpf /*stream*/, voidpf buffer, uLong size) -> uLong {
            return static_cast<MemoryFile*>(self)->read(static_cast<char*>(buffer), size);
        };
        table.ztell64_file = [](voidpf self, voidpf /*stream*/) -> ZPOS64_T {
            return static_cast<MemoryFile*>(self)->position;
        };
        table.zseek64_file = [](voidpf self, voidpf /*stream*/, ZPOS64_T offset, int origin) -> long {
            return static_cast<MemoryFile*>(self)->seek(offset, origin) ? 0 : -1;
        };
        table.zclose_file = [](voidpf /*self*/, voidpf /*stream*/) { return 0; };
        table.zerror_file = table.zclose_file;
        return table;
    }

    std::size_t read(char* buffer, std::size_t size) {
        const std::size_t count = bytes.copy(buffer, size, position);
        position += count;
        return count;
    }

    bool seek(ZPOS64_T offset, int origin) {
        std::size_t from = origin == ZLIB_FILEFUNC_SEEK_CUR ? position : 0;
        if (origin == ZLIB_FILEFUNC_SEEK_END)
            from = bytes.size();
        if (offset > bytes.size() - from)
            return false;
        position = from + offset;
        return true;
    }
};

} // namespace

std::optional<std::string> unzipped(std::string_view archive, const std::string& name) {
    constexpr int ignoringCase = 2;
    MemoryFile file{archive};
    zlib_filefunc64_def functions = file.functions();
    const std::unique_ptr<std::remove_pointer_t<unzFile>, decltype(&unzClose)> zip(
        unzOpen2_64("", &functions), unzClose);
    if (!zip)
        refuseDamagedWorkbook();
    if (unzLocateFile(zip.get(), name.c_str(), ignoringCase) != UNZ_OK)
        return std::nullopt;
    unz_file_info64 info{};
    if (unzGetCurrentFileInfo64(zip.get(), &info, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK ||
        unzOpenCurrentFile(zip.get()) != UNZ_OK)
        refuseDamagedWorkbook();
    if (info.uncompressed_size > capacity::workbookPartBytes)
        throw InputError(
            Text::tr(
                "The workbook unpacks to more than the limit of %1 MiB. Keep only the part that you need.")
                .arg(static_cast<int>(capacity::workbookPartBytes >> 20)));
    std::string bytes(info.uncompressed_size, '\0');
    const int count = unzReadCurrentFile(zip.get(), bytes.data(), static_cast<unsigned>(bytes.size()));
    if (count != std::ssize(bytes) || unzCloseCurrentFile(zip.get()) != UNZ_OK)
        refuseDamagedWorkbook();
    return bytes;
}

void refuseDamagedWorkbook() {
    throw InputError(Text::tr("The file is damaged, or is not an .xlsx or .ods workbook."));
}

} // namespace epiphase
