#include "core/base/authored_text.h"

#include "core/base/markup.h"
#include "core/base/names.h"

#include <set>

namespace epiphase {
namespace {

bool isAsciiLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/// Converts LaTeX's mathematics to the markup of markup.h.
class MathematicsConverter {
public:
    explicit MathematicsConverter(std::string_view latex) : rest_(latex) {}

    /// Up to the brace that closes a group, or to the end.
    std::string convert(int depth = 0) {
        std::string markup;
        while (!rest_.empty() && !(depth > 0 && rest_.front() == '}'))
            markup += item(depth);
        take();
        return markup;
    }

private:
    static constexpr int maxDepth = 20;

    char take() {
        const char first = rest_.empty() ? '\0' : rest_.front();
        rest_.remove_prefix(rest_.empty() ? 0 : 1);
        return first;
    }

    std::string takeWord() {
        std::string word;
        while (!rest_.empty() && isAsciiLetter(rest_.front()))
            word += take();
        return word;
    }

    /// One character, however many bytes it has.
    std::string character() {
        std::string bytes(1, take());
        while (!rest_.empty() && (static_cast<unsigned char>(rest_.front()) & 0xc0U) == 0x80U)
            bytes += take();
        return bytes;
    }

    std::string argument(int depth) {
        if (rest_.empty() || depth >= maxDepth)
            return {};
        return isAsciiLetter(rest_.front()) ? character() : item(depth + 1);
    }

    std::string item(int depth) {
        if (isAsciiLetter(rest_.front()))
            return word(takeWord());
        const std::string sign = character();
        if (sign == "{")
            return depth < maxDepth ? convert(depth + 1) : std::string();
        if (sign == "_" || sign == "^")
            return sign + "{" + argument(depth) + "}";
        if (sign == "\\")
            return command(depth);
        static const std::map<std::string, std::string> typeset{{"-", "−"}, {"'", "′"}, {"}", ""}};
        const auto found = typeset.find(sign);
        return found == typeset.end() ? sign : found->second;
    }

    static std::string word(const std::string& letters) {
        static const std::set<std::string> functions{"exp", "ln",  "log", "sin", "sen", "cos",
                                                     "tan", "max", "min", "lim", "det", "tr"};
        if (functions.contains(letters))
            return "$" + letters + "$";
        return isGreekName(letters) ? typesetName(letters) : letters;
    }

    std::string command(int depth) {
        static const std::map<std::string, std::string> signs{
            {"cdot", "·"},       {"times", "×"}, {"le", "≤"},    {"leq", "≤"},        {"ge", "≥"},
            {"geq", "≥"},        {"ne", "≠"},    {"neq", "≠"},   {"approx", "≈"},     {"to", "→"},
            {"rightarrow", "→"}, {"infty", "∞"}, {"pm", "±"},    {"partial", "∂"},    {"sum", "∑"},
            {"int", "∫"},        {"dots", "…"},  {"ldots", "…"}, {"in", "∈"},         {"ast", "*"},
            {"left", ""},        {"right", ""},  {"quad", "  "}, {"varepsilon", "ε"}, {"varphi", "φ"}};
        const std::string name = takeWord();
        if (name.empty()) {
            const std::string sign = rest_.empty() ? "\\" : character();
            return sign == "," || sign == ";" ? " " : "\\" + sign;
        }
        if (const auto found = signs.find(name); found != signs.end())
            return found->second;
        if (name == "frac" || name == "dfrac") {
            const std::string top = argument(depth);
            return markupSigns::fraction + top + markupSigns::bar + argument(depth) + markupSigns::end;
        }
        if (name == "sqrt")
            return markupSigns::root + argument(depth) + markupSigns::end;
        if (name == "dot")
            return argument(depth) + "\u0307";
        if (name == "mathcal" || name == "mathbf")
            return argument(depth);
        if ((name == "text" || name == "mathrm") && rest_.starts_with('{')) {
            const std::string words(rest_.substr(1, rest_.find('}') - 1));
            rest_.remove_prefix(std::min(words.size() + 2, rest_.size()));
            return "$" + Text::literal(words).render({.typeset = true}) + "$";
        }
        return word(name) == name ? "\\\\" + name : word(name);
    }

    std::string_view rest_;
};

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
    return text;
}

/// Writes fractions and roots with brackets, for a list or a table.
std::string onOneLine(std::string markup) {
    markup = replaced(markup, markupSigns::fraction, "(");
    markup = replaced(markup, markupSigns::bar, ")/(");
    markup = replaced(markup, markupSigns::root, "√(");
    return replaced(markup, markupSigns::end, ")");
}

std::size_t nextDollar(std::string_view words, std::size_t from) {
    std::size_t at = words.find('$', from);
    while (at != std::string_view::npos && at > 0 && words[at - 1] == '\\')
        at = words.find('$', at + 1);
    return at;
}

bool beginsAPrice(std::string_view words, std::size_t dollar) {
    const std::size_t first = words.find_first_not_of(' ', dollar + 1);
    return first != std::string_view::npos && words[first] >= '0' && words[first] <= '9';
}

std::string withoutDollarEscapes(std::string_view words) {
    return replaced(std::string(words), "\\$", "$");
}

} // namespace

Text authoredText(std::string_view words) {
    std::vector<Text> parts;
    std::size_t done = 0;
    for (std::size_t open = nextDollar(words, 0); open != std::string_view::npos;) {
        const std::size_t close = nextDollar(words, open + 1);
        if (close == std::string_view::npos)
            break;
        if (close == open + 1 || (beginsAPrice(words, open) && beginsAPrice(words, close))) {
            open = close;
            continue;
        }
        const std::string_view latex = words.substr(open + 1, close - open - 1);
        parts.push_back(Text::literal(withoutDollarEscapes(words.substr(done, open - done))));
        const std::string markup = "$" + MathematicsConverter(latex).convert() + "$";
        parts.push_back(Text::either(Text::pattern(onOneLine(markup)), Text::pattern(markup)));
        done = close + 1;
        open = nextDollar(words, done);
    }
    parts.push_back(Text::literal(withoutDollarEscapes(words.substr(done))));
    return Text::join(std::move(parts), "");
}

} // namespace epiphase
