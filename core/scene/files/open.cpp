#include "core/scene/files/open.h"

#include "core/base/capacity.h"
#include "core/base/unicode.h"
#include "core/data/table/table.h"
#include "core/platform/platform.h"
#include "core/scene/files/document.h"
#include "core/scene/files/png_chunk.h"
#include "core/scene/sbml/sbml.h"

#include <fstream>

namespace epiphase {
namespace {

/// Format 1 holds characters such as U+2028 unescaped, and decoding would take them for line ends. So a
/// document is first read as it stands, which succeeds for every one that we wrote.
Scene readSavedDocument(std::string_view bytes) {
    Scene scene;
    const bool mayBeOurs = bytes.starts_with("format = ") && bytes.find('\r') == std::string_view::npos;
    if (!mayBeOurs || failureOf([&] { scene = readDocument(bytes); }))
        scene = readDocument(decodeFile(bytes));
    return scene;
}

std::size_t maxBytes(const std::string& extension) {
    if (extension == ".png")
        return capacity::imageBytes;
    if (extension == ".xml" || extension == ".sbml")
        return capacity::sbmlBytes;
    return extension == ".epiphase" ? capacity::documentBytes : capacity::fileBytes;
}

std::string extensionOf(const std::filesystem::path& path) {
    return lowerCase(utf8(path.extension()));
}

} // namespace

std::string readBytes(const std::filesystem::path& path, std::size_t limit) {
    std::error_code error;
    if (!std::filesystem::exists(path, error))
        throw InputError(Text::tr("There is no such file."));
    if (!std::filesystem::is_regular_file(path, error))
        throw InputError(Text::tr("This is a folder or a device, not a file."));
    const std::uintmax_t size = std::filesystem::file_size(path, error);
    if (!error && size > limit)
        throw InputError(
            Text::tr("The file is larger than the limit of %1 MiB.").arg(static_cast<int>(limit >> 20)));
    std::string bytes(error ? 0 : size, '\0');
    if (!error && std::ifstream(path, std::ios::binary).read(bytes.data(), std::ssize(bytes)))
        return bytes;
    if (platform::isHeldByAnotherProgram(path))
        throw InputError(Text::tr("The file is open in another program. Close it there and try again."));
    throw InputError(Text::tr("The file cannot be read. Check its permissions."));
}

Scene readScene(std::string_view bytes, const std::filesystem::path& name) {
    const std::string extension = extensionOf(name);

    if (extension == ".png")
        return readDocument(sceneInPng(bytes));
    if (extension == ".epiphase")
        return readSavedDocument(bytes);
    std::string text = decodeFile(bytes);
    if (isSbml(text))
        return Scene(readSbml(text));
    if (extension == ".xml" || extension == ".sbml")
        throw InputError(Text::tr("This is not an SBML file: it has no <sbml> element."));
    return Scene(buildModel(std::move(text), extension == ".ode" ? Dialect::Xppaut : Dialect::Epiphase,
                            {.title = {{{"en", utf8(name.stem())}}}}));
}

Scene openScene(const std::filesystem::path& path) {
    try {
        return readScene(readBytes(path, maxBytes(extensionOf(path))), path);
    } catch (const InputError& error) {
        std::error_code ignored;
        const Text reason = hasTableEnding(path) && std::filesystem::is_regular_file(path, ignored)
                                ? Text::tr("This is a table of data, not a model. Open a model first, or see "
                                           "“epiphase fit --help”.")
                                : error.diagnostic().located();
        throw InputError(Text::pattern("%1: %2").arg(utf8(path)).arg(reason));
    }
}

std::string utf8(const std::filesystem::path& path) {
    const std::u8string text = path.u8string();
    return toUtf8(toCodePoints(std::string(text.begin(), text.end())));
}

std::filesystem::path pathNamed(std::string_view name) {
    return std::u8string(name.begin(), name.end());
}

} // namespace epiphase
