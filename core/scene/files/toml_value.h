#pragma once

#include "core/base/input_error.h"
#include "core/base/names.h"
#include "core/model/about.h"
#include "core/scene/scene_change.h"

#include <toml++/toml.h>

namespace epiphase {

/// Parses a document, checks its `format` key, and migrates an older format to the present one.
toml::table parseDocument(std::string_view text);

/// A value in a TOML document, which may be absent. If it has the wrong type, each accessor throws an
/// InputError with the key and the line.
class TomlValue {
public:
    explicit TomlValue(const toml::node* node, std::string key = {}, Position at = {});

    explicit operator bool() const { return node_ != nullptr; }
    [[nodiscard]] TomlValue operator[](const std::string& key) const;
    [[nodiscard]] const std::string& key() const { return key_; }
    [[nodiscard]] bool isTable() const { return node_ && node_->is_table(); }
    [[nodiscard]] Position position() const { return at_; }

    /// Absent lists and tables are empty.
    [[nodiscard]] std::vector<TomlValue> items() const;
    [[nodiscard]] std::vector<TomlValue> entries() const;
    /// Refuses any other key, so that a misspelt one is not silently dropped.
    void allowOnly(const std::vector<std::string>& keys) const;

    [[nodiscard]] double number() const;
    /// Also accepts nan, which marks a missing value.
    [[nodiscard]] double numberOrMissing() const;
    [[nodiscard]] int integer(int maxMagnitude = 1'000'000) const;
    [[nodiscard]] bool flag() const;
    [[nodiscard]] std::string text() const;
    [[nodiscard]] std::string textOrEmpty() const { return node_ ? text() : std::string(); }
    [[nodiscard]] std::vector<std::string> texts() const;
    [[nodiscard]] Localised localised() const;
    [[nodiscard]] Range range() const;
    [[nodiscard]] NamedValues namedValues() const;

    template <typename Enum, std::size_t Count>
    [[nodiscard]] Enum choice(const Spellings<Enum, Count>& spellings) const {
        if (const auto value = spellings.find(text()))
            return *value;
        refuseAsUnknown(spellings.all());
    }

    [[noreturn]] void refuseAsUnknown(const std::vector<std::string>& known) const;
    [[noreturn]] void refuse(const Text& reason) const;

private:
    const toml::node* node_;
    std::string key_;
    Position at_;
};

} // namespace epiphase
