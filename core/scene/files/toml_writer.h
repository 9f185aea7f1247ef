#pragma once

#include "core/base/text.h"

#include <toml++/toml.h>

namespace epiphase {

template <typename Item>
toml::array listOf(const std::vector<Item>& items) {
    toml::array list;
    list.insert(list.end(), items.begin(), items.end());
    return list;
}

toml::table byLanguage(const Localised& words);

// These leave out what is empty.
void put(toml::table& table, const char* key, const std::string& words);
void put(toml::table& table, const char* key, const Localised& words);
template <typename Container>
void putIfAny(toml::table& table, const char* key, Container container) {
    if (!container.empty())
        table.insert(key, std::move(container));
}

/// toml++ 3.3's own writer leaves a key such as x' unquoted and drops a string's leading line break, so that
/// its output does not read back. This one also gives each number its shortest exact form.
std::string formatToml(const toml::table& document);
/// The same after a first line with the format. Throws InputError if it would be too large to open.
std::string formatDocument(const toml::table& document);

} // namespace epiphase
