#include "core/scene/files/toml_writer.h"

#include "core/base/capacity.h"
#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/base/unicode.h"
#include "core/scene/files/format.h"

namespace epiphase {
namespace {

/// Control characters, and those that editors take for a line's end or a byte-order mark.
bool needsEscape(char32_t c) {
    return c < 0x20 || (c >= 0x7f && c < 0xa0) || c == 0x2028 || c == 0x2029 || c == 0xfeff;
}

std::string inQuotes(std::string_view text, bool mayBreakLines) {
    const bool multiLine = mayBreakLines && text.find('\n') != std::string_view::npos;
    std::u32string result = multiLine ? U"\"\"\"\n" : U"\"";
    for (const char32_t c : toCodePoints(text)) {
        if (c == U'"' || c == U'\\') {
            result += {U'\\', c};
        } else if (needsEscape(c) && !(multiLine && c == U'\n')) {
            result += U"\\u";
            for (const int shift : {12, 8, 4, 0})
                result += U"0123456789abcdef"[c >> shift & 15];
        } else {
            result += c;
        }
    }
    return toUtf8(result) + (multiLine ? "\"\"\"" : "\"");
}

std::string keyText(std::string_view key) {
    constexpr std::string_view bare = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-";
    return !key.empty() && key.find_first_not_of(bare) == std::string_view::npos ? std::string(key)
                                                                                 : inQuotes(key, false);
}

std::string valueText(const toml::node& node, bool mayBreakLines) {
    std::string items;
    if (const toml::table* table = node.as_table()) {
        for (const auto& [key, value] : *table)
            items += (items.empty() ? " " : ", ") + keyText(key.str()) + " = " + valueText(value, false);
        return "{" + items + (items.empty() ? "}" : " }");
    }
    if (const toml::array* list = node.as_array()) {
        const bool oneALine = mayBreakLines && list->is_array_of_tables();
        for (const toml::node& item : *list) {
            if (oneALine)
                items += "\n  " + valueText(item, false) + ",";
            else
                items += (items.empty() ? "" : ", ") + valueText(item, false);
        }
        return "[" + items + (oneALine ? "\n]" : "]");
    }
    if (const auto* text = node.as_string())
        return inQuotes(text->get(), mayBreakLines);
    if (const auto* flag = node.as_boolean())
        return flag->get() ? "true" : "false";
    // TOML reads digits alone as an integer, which has a smaller range than a double.
    constexpr double maxInteger = 1e15;
    const double number = node.value_or(0.0);
    const std::string digits = exactNumber(number);
    return digits +
           (std::abs(number) > maxInteger && digits.find_first_of(".e") == std::string::npos ? ".0" : "");
}

std::string section(const std::string& heading, const toml::table& table) {
    std::string text = "\n" + heading + "\n";
    for (const auto& [key, value] : table)
        text += keyText(key.str()) + " = " + valueText(value, true) + "\n";
    return text;
}

} // namespace

std::string formatToml(const toml::table& document) {
    std::string values;
    std::string sections;
    for (const auto& [key, value] : document) {
        if (const toml::table* table = value.as_table())
            sections += section("[" + keyText(key.str()) + "]", *table);
        else if (value.is_array_of_tables())
            for (const toml::node& item : *value.as_array())
                sections += section("[[" + keyText(key.str()) + "]]", *item.as_table());
        else
            values += keyText(key.str()) + " = " + valueText(value, true) + "\n";
    }
    return values + sections;
}

void put(toml::table& table, const char* key, const std::string& words) {
    if (!words.empty())
        table.insert(key, words);
}

toml::table byLanguage(const Localised& words) {
    toml::table languages;
    for (const auto& [language, text] : words.byLanguage)
        languages.insert(language, text);
    return languages;
}

void put(toml::table& table, const char* key, const Localised& words) {
    putIfAny(table, key, byLanguage(words));
}

std::string formatDocument(const toml::table& document) {
    std::string text = "format = " + std::to_string(documentFormat) + "\n" + formatToml(document);
    if (text.size() > capacity::documentBytes)
        throw InputError(Text::tr("The file is larger than the limit of %1 MiB.")
                             .arg(static_cast<int>(capacity::documentBytes >> 20)));
    return text;
}

} // namespace epiphase
