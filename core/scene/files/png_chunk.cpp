#include "core/scene/files/png_chunk.h"

#include "core/base/capacity.h"
#include "core/base/input_error.h"

#include <boost/crc.hpp>

namespace epiphase {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view signature = "\x89PNG\r\n\x1a\n";
constexpr std::string_view type = "iTXt";
constexpr std::string_view header = "epiphase\0\0\0\0\0"sv; // No compression, language or translated keyword.
constexpr std::size_t framing = 12;                         // A chunk's length, type and checksum.

std::string bigEndian(std::size_t value) {
    return {static_cast<char>(value >> 24), static_cast<char>(value >> 16), static_cast<char>(value >> 8),
            static_cast<char>(value)};
}

std::string checksum(std::string_view bytes) {
    boost::crc_32_type crc;
    crc.process_bytes(bytes.data(), bytes.size());
    return bigEndian(crc.checksum());
}

} // namespace

std::string withScene(std::string png, std::string_view document) {
    const std::string body = std::string(type).append(header).append(document);
    return png.insert(png.size() - framing, bigEndian(body.size() - type.size()) + body + checksum(body));
}

std::string sceneInPng(std::string_view png) {
    if (!png.starts_with(signature))
        throw InputError(Text::tr("This is not a PNG picture."));
    for (png.remove_prefix(signature.size()); !png.empty();) {
        std::size_t length = 0;
        for (const char byte : png.substr(0, 4))
            length = length << 8 | static_cast<unsigned char>(byte);
        if (png.size() < framing || length > png.size() - framing)
            throw InputError(Text::tr("The picture is damaged."));
        const std::string_view body = png.substr(4, type.size() + length);
        if (body.starts_with(type) && body.substr(type.size()).starts_with(header)) {
            if (length > capacity::documentBytes + header.size() ||
                checksum(body) != png.substr(4 + body.size(), 4))
                throw InputError(Text::tr("The picture is damaged."));
            return std::string(body.substr(type.size() + header.size()));
        }
        png.remove_prefix(framing + length);
    }
    throw InputError(
        Text::tr("This picture contains no scene. Only an unedited PNG exported by Epiphase does."));
}

} // namespace epiphase
