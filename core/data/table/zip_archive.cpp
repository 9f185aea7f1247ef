#include "core/data/table/zip_archive.h"

#include "core/base/capacity.h"
#include "core/base/input_error.h"

#include <minizip/unzip.h>

#include <array>
#include <memory>

namespace epiphase {
namespace {

/// The I/O callbacks that let minizip read from memory.
struct MemoryFile {
    std::string_view bytes;
    std::size_t position = 0;
    bool padsWithZeros = false; ///< For compressed data whose length is not known.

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

    uLong read(char* buffer, uLong size) {
        const auto count = static_cast<uLong>(bytes.copy(buffer, size, position));
        position += count;
        std::fill(buffer + count, buffer + size, '\0');
        return padsWithZeros && count > 0 ? size : count;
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
    // On 64-bit Linux, minizip 1.1 misses the true sizes in a ZIP64 entry. So the data are read to their end
    // and checked here.
    constexpr ZPOS64_T sizeIsElsewhere = 0xffffffff;
    file.padsWithZeros = info.compressed_size == sizeIsElsewhere;
    std::string bytes;
    std::array<char, 1 << 16> block{};
    const ZPOS64_T statedSize = info.uncompressed_size == sizeIsElsewhere ? 0 : info.uncompressed_size;
    int count = 0;
    do {
        if (std::max<ZPOS64_T>(statedSize, bytes.size()) > capacity::workbookPartBytes)
            throw InputError(Text::tr("The workbook unpacks to more than the limit of %1 MiB. Keep only the "
                                      "part that you need.")
                                 .arg(static_cast<int>(capacity::workbookPartBytes >> 20)));
        count = unzReadCurrentFile(zip.get(), block.data(), static_cast<unsigned>(block.size()));
        bytes.append(block.data(), static_cast<std::size_t>(std::max(count, 0)));
    } while (count > 0);
    if (count < 0 ||
        crc32(0, reinterpret_cast<const Bytef*>(bytes.data()), static_cast<uInt>(bytes.size())) != info.crc)
        refuseDamagedWorkbook();
    return bytes;
}

void refuseDamagedWorkbook() {
    throw InputError(Text::tr("The file is damaged, or is not an .xlsx or .ods workbook."));
}

} // namespace epiphase
