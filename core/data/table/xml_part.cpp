#include "core/data/table/xml_part.h"

#include "core/data/table/zip_archive.h"

namespace epiphase {
namespace {

std::string_view withoutPrefix(std::string_view name) {
    const std::size_t colon = name.find(':');
    return colon == std::string_view::npos ? name : name.substr(colon + 1);
}

} // namespace

XmlPart::XmlPart(std::string_view archive, const std::string& name, Spaces spaces)
    : text_(unzipped(archive, name)) {
    const bool keepsSpaces = spaces == Spaces::BetweenElements;
    if (text_ &&
        !document_.load_buffer_inplace(
            text_->data(), text_->size(),
            pugi::parse_default | (keepsSpaces ? pugi::parse_ws_pcdata : pugi::parse_ws_pcdata_single)))
        refuseDamagedWorkbook();
}

std::string_view localName(pugi::xml_node node) {
    return withoutPrefix(node.name());
}

std::vector<pugi::xml_node> childrenNamed(pugi::xml_node node, std::string_view name) {
    std::vector<pugi::xml_node> found;
    for (const pugi::xml_node child : node.children())
        if (localName(child) == name)
            found.push_back(child);
    return found;
}

pugi::xml_node childNamed(pugi::xml_node node, std::string_view name) {
    return node.find_child([&](pugi::xml_node child) { return localName(child) == name; });
}

pugi::xml_attribute attributeNamed(pugi::xml_node node, std::string_view name) {
    return node.find_attribute(
        [&](pugi::xml_attribute attribute) { return withoutPrefix(attribute.name()) == name; });
}

} // namespace epiphase
