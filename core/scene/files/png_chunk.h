#pragma once

#include <string>
#include <string_view>

// An exported PNG carries its scene in an uncompressed iTXt chunk named "epiphase". Reading it needs no image
// decoder, so nothing in an untrusted file is decompressed.
namespace epiphase {

std::string withScene(std::string png, std::string_view document);
std::string sceneInPng(std::string_view png);

} // namespace epiphase
