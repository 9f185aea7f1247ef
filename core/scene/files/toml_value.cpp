#include "core/scene/files/toml_value.h"

#include "core/base/capacity.h"
#include "core/scene/files/format.h"

namespace epiphase {
namespace {

/// The length of the string or comment at the start of the text; 0 if there is none.
std::size_t lengthOfStringOrComment(std::string_view text) {
    const char opening = text.front();
    if (opening == '#')
        return std::min(text.find('\n'), text.size());
    if (opening != '"' && opening != '\'')
        return 0;
    const std::string triple(3, opening);
    const std::string_view quotes = text.substr(0, text.starts_with(triple) ? 3 : 1);
    std::size_t end = quotes.size();
    while (end < text.size() && !text.substr(end).starts_with(quotes))
        end += opening == '"' && text[end] == '\\' ? 2 : 1;
    end += quotes.size();
    // A long string may end in up to two quotes of its own.
    for (int extra = 0; extra < 2 && quotes.size() == 3 && end < text.size() && text[end] == opening; ++extra)
        ++end;
    return std::min(end, text.size());
}

/// toml++ recurses once per part of a dotted key, and has no limit of its own for that.
void refuseDeepKeys(std::string_view text) {
    int dots = 0;
    for (std::size_t at = 0; at < text.size();
         at += std::max<std::size_t>(lengthOfStringOrComment(text.substr(at)), 1)) {
        if (std::string_view("\n,=").find(text[at]) != std::string_view::npos)
            dots = 0;
        if (text[at] == '.' && ++dots > capacity::keyParts) {
            const auto line = static_cast<int>(std::ranges::count(text.substr(0, at), '\n')) + 1;
            throw InputError(Text::tr("This key is too long."), {line, 1, 1});
        }
    }
}

Position positionOf(const toml::source_region& source) {
    return {static_cast<int>(source.begin.line), static_cast<int>(source.begin.column), 1};
}

/// Up to format 2, a time series that lists no layers has the second scale.
void keepSecondScales(toml::node& node) {
    if (toml::array* items = node.as_array())
        for (toml::node& item : *items)
            keepSecondScales(item);
    toml::table* table = node.as_table();
    if (!table)
        return;
    for (auto&& [key, value] : *table)
        keepSecondScales(value);
    if (toml::array* panels = table->get_as<toml::array>("panels"))
        for (toml::node& entry : *panels)
            if (toml::table* panel = entry.as_table(); panel && (*panel)["kind"] == "time")
                panel->insert("layers", toml::array{"second-scale"});
}

} // namespace

toml::table parseDocument(std::string_view text) {
    refuseDeepKeys(text);
    toml::table document;
    try {
        document = toml::parse(text);
    } catch (const toml::parse_error& error) {
        throw InputError(
            Text::tr("The file is damaged, or is not TOML (%1).").arg(std::string(error.description())),
            positionOf(error.source()));
    }
    const TomlValue format = TomlValue(&document)["format"];
    if (format.integer() > documentFormat)
        throw InputError(Text::tr("The file has format %1, from a newer Epiphase. This one reads format %2; "
                                  "update it to open the file.")
                             .arg(format.integer())
                             .arg(documentFormat));
    if (format.integer() < 1)
        format.refuse(Text::tr("A positive integer is needed."));
    if (format.integer() < 3)
        keepSecondScales(document);
    return document;
}

TomlValue::TomlValue(const toml::node* node, std::string key, Position at)
    : node_(node), key_(std::move(key)), at_(node ? positionOf(node->source()) : at) {}

void TomlValue::refuse(const Text& reason) const {
    throw InputError(node_ ? Text::pattern("%1: %2").arg(key_).arg(reason)
                           : Text::tr("The key “%1” is missing.").arg(key_),
                     at_);
}

void TomlValue::refuseAsUnknown(const std::vector<std::string>& known) const {
    refuse(Text::tr("“%1” is not known. %2").arg(text()).arg(suggestion(text(), known)));
}

TomlValue TomlValue::operator[](const std::string& key) const {
    if (node_ && !node_->is_table())
        refuse(Text::tr("A table is needed."));
    return TomlValue(node_ ? node_->as_table()->get(key) : nullptr, key, at_);
}

std::vector<TomlValue> TomlValue::items() const {
    if (!node_)
        return {};
    if (!node_->is_array())
        refuse(Text::tr("A list is needed."));
    std::vector<TomlValue> values;
    for (const toml::node& item : *node_->as_array())
        values.emplace_back(&item, key_);
    return values;
}

std::vector<TomlValue> TomlValue::entries() const {
    if (!node_)
        return {};
    if (!node_->is_table())
        refuse(Text::tr("A table is needed."));
    std::vector<TomlValue> values;
    for (const auto& [key, value] : *node_->as_table())
        values.emplace_back(&value, std::string(key.str()));
    return values;
}

void TomlValue::allowOnly(const std::vector<std::string>& keys) const {
    for (const TomlValue& entry : entries())
        if (!indexOf(keys, entry.key()))
            throw InputError(
                Text::tr("“%1” is not known. %2").arg(entry.key()).arg(suggestion(entry.key(), keys)),
                entry.at_);
}

double TomlValue::number() const {
    const auto value = node_ && node_->is_number() ? node_->value<double>() : std::nullopt;
    if (!value || !std::isfinite(*value))
        refuse(Text::tr("A finite number is needed."));
    return *value;
}

double TomlValue::numberOrMissing() const {
    return node_ && std::isnan(node_->value_or(0.0)) ? notANumber : number();
}

int TomlValue::integer(int maxMagnitude) const {
    const double value = number();
    if (value != std::round(value) || std::abs(value) > maxMagnitude)
        refuse(Text::tr("An integer is needed."));
    return static_cast<int>(value);
}

bool TomlValue::flag() const {
    if (node_ && !node_->is_boolean())
        refuse(Text::tr("Either true or false is needed."));
    return node_ && node_->as_boolean()->get();
}

std::string TomlValue::text() const {
    if (!node_ || !node_->is_string())
        refuse(Text::tr("Text in quotes is needed."));
    return node_->as_string()->get();
}

std::vector<std::string> TomlValue::texts() const {
    std::vector<std::string> result;
    for (const TomlValue& item : items())
        result.push_back(item.text());
    return result;
}

Localised TomlValue::localised() const {
    if (node_ && node_->is_string())
        return {{{"en", text()}}};
    Localised words;
    for (const TomlValue& entry : entries())
        words.byLanguage[entry.key()] = entry.text();
    return words;
}

Range TomlValue::range() const {
    const std::vector<TomlValue> ends = items();
    const Range result = ends.size() == 2 ? Range{ends[0].number(), ends[1].number()} : Range::nothing();
    if (!result.isUsable())
        refuse(Text::tr("Two numbers are needed, the smaller first."));
    return result;
}

NamedValues TomlValue::namedValues() const {
    NamedValues values;
    for (const TomlValue& entry : entries())
        values[entry.key()] = entry.number();
    return values;
}

} // namespace epiphase
