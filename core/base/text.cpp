#include "core/base/text.h"

#include "core/base/names.h"
#include "core/base/numbers.h"

namespace epiphase {
namespace {

std::string escaped(std::string words, const Wording& wording) {
    if (!wording.typeset)
        return words;
    std::string result;
    for (const char c : words) {
        if (c == '$' || c == '\\')
            result += '\\';
        result += c;
    }
    return result;
}

} // namespace

std::string Localised::in(const std::string& language) const {
    for (const std::string& code : {language, std::string("en")})
        if (const auto found = byLanguage.find(code); found != byLanguage.end())
            return found->second;
    return byLanguage.empty() ? std::string() : byLanguage.begin()->second;
}

Text::Text(Kind kind, std::string content) : kind_(kind), content_(std::move(content)) {}

Text Text::tr(const char* pattern) {
    return {Kind::Translatable, pattern};
}
Text Text::pattern(std::string pattern) {
    return {Kind::Pattern, std::move(pattern)};
}
Text Text::literal(std::string words) {
    return {Kind::Literal, std::move(words)};
}
Text Text::symbol(std::string name) {
    return {Kind::Symbol, std::move(name)};
}

Text Text::localised(Localised words) {
    Text text(Kind::Localised, {});
    text.words_ = std::move(words);
    return text;
}

Text Text::number(double value, int digits) {
    Text text(Kind::Number, {});
    text.value_ = value;
    text.digits_ = digits;
    return text;
}

Text Text::join(std::vector<Text> parts, std::string separator) {
    Text text(Kind::Joined, std::move(separator));
    std::erase_if(parts, [](const Text& part) { return part.empty(); });
    text.arguments_ = std::move(parts);
    return text;
}

Text Text::joinFirst(std::vector<Text> parts, std::size_t maxParts, std::string separator) {
    if (parts.size() > maxParts) {
        parts.resize(maxParts);
        parts.back() = literal("…");
    }
    return join(std::move(parts), std::move(separator));
}

Text Text::either(Text plain, Text typeset) {
    return Text(Kind::Either, {}).arg(std::move(plain)).arg(std::move(typeset));
}

Text Text::arg(Text value) && {
    arguments_.push_back(std::move(value));
    return std::move(*this);
}

Text Text::arg(std::string words) && {
    return std::move(*this).arg(literal(std::move(words)));
}
Text Text::arg(int count) && {
    return std::move(*this).arg(std::to_string(count));
}
Text Text::arg(double value, int digits) && {
    return std::move(*this).arg(number(value, digits));
}

Text Text::firstPart() const {
    return kind_ == Kind::Joined && !arguments_.empty() ? arguments_.front() : *this;
}

bool Text::empty() const {
    switch (kind_) {
    case Kind::Number:
    case Kind::Either: return false;
    case Kind::Localised: return words_.empty();
    case Kind::Joined: return arguments_.empty();
    default: return content_.empty();
    }
}

std::string Text::render(const Wording& wording) const {
    switch (kind_) {
    case Kind::Literal: return escaped(content_, wording);
    case Kind::Localised: return escaped(words_.in(wording.language), wording);
    case Kind::Pattern: return fill(content_, wording);
    case Kind::Translatable:
        return fill(wording.translate ? wording.translate(content_.c_str()) : content_, wording);
    case Kind::Symbol: return wording.typeset ? "$" + typesetName(content_) + "$" : content_;
    case Kind::Number:
        return wording.typeset ? typesetNumber(value_, digits_, wording.decimalMark)
                               : withDecimalMark(formatNumber(value_, std::max(digits_, wording.minDigits)),
                                                 wording.decimalMark);
    case Kind::Either: return arguments_[wording.typeset ? 1 : 0].render(wording);
    case Kind::Joined: break;
    }
    std::string result;
    for (const Text& part : arguments_)
        result += (&part == arguments_.data() ? "" : content_) + part.render(wording);
    return result;
}

std::string Text::fill(std::string_view pattern, const Wording& wording) const {
    std::string result;
    bool inMathematics = false;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        char c = pattern[i];
        const char next = i + 1 < pattern.size() ? pattern[i + 1] : '\0';
        if (c == '%' && next >= '1' && next - '1' < std::ssize(arguments_)) {
            result += arguments_[next - '1'].render(wording);
            ++i;
            continue;
        }
        // No-break and hair spaces are for the typesetter; a terminal gets plain ones.
        for (const std::string_view space : {"\u00a0", "\u200a"}) {
            if (!wording.typeset && pattern.substr(i).starts_with(space)) {
                i += space.size() - 1;
                c = ' ';
            }
        }
        inMathematics ^= c == '$';
        const bool isMarkup =
            c == '$' || (inMathematics && (c == '{' || c == '}' || (c == '_' && next == '0')));
        if (!wording.typeset && inMathematics && c == '\\')
            ++i;
        else if (wording.typeset || !isMarkup)
            result += c;
    }
    return result;
}

} // namespace epiphase
