#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace epiphase {

/// Words from a model or lesson file, by language code.
struct Localised {
    std::map<std::string, std::string> byLanguage{};

    [[nodiscard]] std::string in(const std::string& language) const;
    [[nodiscard]] bool empty() const { return byLanguage.empty(); }
    bool operator==(const Localised&) const = default;
};

/// How to turn a Text into a string. The default gives plain English.
struct Wording {
    std::function<std::string(const char*)> translate{};
    std::string language = "en";
    char decimalMark = '.';
    bool typeset = false; ///< Keep the markup that the label painter reads.
    int minDigits = 0;    ///< Significant digits of a plain number, if it asks for fewer.
};

/// Something to tell the user, kept apart from language and number format until it is shown.
/// Patterns are written in the markup of markup.h.
class Text {
public:
    Text() = default;

    /// A translatable pattern, whose %1 to %9 are filled by arg().
    static Text tr(const char* pattern);
    /// A pattern with no words in it.
    static Text pattern(std::string pattern);
    static Text literal(std::string words);
    static Text localised(Localised words);
    static Text symbol(std::string name);
    static Text number(double value, int digits = 3);
    static Text join(std::vector<Text> parts, std::string separator);
    /// Like join(), with an ellipsis for all but the first few of too many parts.
    static Text joinFirst(std::vector<Text> parts, std::size_t maxParts, std::string separator);
    /// `plain` is for a terminal, and `typeset` for the label painter.
    static Text either(Text plain, Text typeset);

    [[nodiscard]] Text arg(Text value) &&;
    [[nodiscard]] Text arg(std::string words) &&;
    [[nodiscard]] Text arg(int count) &&;
    [[nodiscard]] Text arg(double value, int digits = 3) &&;

    /// The first part of a joined text, or the whole of any other.
    [[nodiscard]] Text firstPart() const;
    [[nodiscard]] bool empty() const;
    [[nodiscard]] std::string render(const Wording& wording = {}) const;

private:
    enum class Kind { Literal, Pattern, Translatable, Localised, Symbol, Number, Either, Joined };

    Text(Kind kind, std::string content);
    [[nodiscard]] std::string fill(std::string_view pattern, const Wording& wording) const;

    Kind kind_ = Kind::Literal;
    std::string content_;
    Localised words_;
    double value_ = 0;
    int digits_ = 0;
    std::vector<Text> arguments_;
};

} // namespace epiphase
