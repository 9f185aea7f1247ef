#pragma once

#include <string>
#include <string_view>

// An exported PNG carries its scene in an uncompressed iTXt chunk named "epiphase". Reading it needs no
// image decoder, so a hostile picture has nothing to inflate.
namespace epiphase {

std::string withScene(std::string png, std::string_view document);
std::string sceneInPng(std::string_view png);

} // namespace epiphase
