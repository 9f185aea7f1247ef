#pragma once

#include <toml++/toml.h>

namespace epiphase {

template <typename Item>
toml::array listOf(const std::vector<Item>& items) {
    toml::array list;
    list.insert(list.end(), items.begin(), items.end());
    return list;
}

/// toml++ 3.3's own writer leaves a key such as x' unquoted and drops a string's leading line break, so that
/// its output does not read back. This one also gives each number its shortest exact form.
std::string formatToml(const toml::table& document);

} // namespace epiphase
