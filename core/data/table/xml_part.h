#pragma once

#include <pugixml.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace epiphase {

/// One XML file of a workbook. Namespace prefixes vary between programs, so the functions below ignore them.
class XmlPart {
public:
    /// Which runs of spaces are kept: only those that are all of an element, or also those between elements.
    enum class Spaces { Alone, BetweenElements };

    XmlPart(std::string_view archive, const std::string& name, Spaces spaces = Spaces::Alone);

    /// Null if the workbook has no such part.
    [[nodiscard]] pugi::xml_node root() const { return document_.document_element(); }

private:
    std::optional<std::string> text_; ///< The document is parsed in place.
    pugi::xml_document document_;
};

std::string_view localName(pugi::xml_node node);
std::vector<pugi::xml_node> childrenNamed(pugi::xml_node node, std::string_view name);
pugi::xml_node childNamed(pugi::xml_node node, std::string_view name);
pugi::xml_attribute attributeNamed(pugi::xml_node node, std::string_view name);

} // namespace epiphase
