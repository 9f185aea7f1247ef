#include "core/base/names.h"

#include "core/base/unicode.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace epiphase {
namespace {

struct GreekLetter {
    std::string_view name;
    std::u32string_view forms; ///< The first is the one that we print.
};

constexpr std::array<GreekLetter, 37> greek{{
    {"alpha", U"α"},
    {"beta", U"βϐß"},
    {"gamma", U"γ"},
    {"delta", U"δ"},
    {"epsilon", U"εϵɛ"},
    {"zeta", U"ζ"},
    {"eta", U"η"},
    {"theta", U"θϑ"},
    {"iota", U"ι"},
    {"kappa", U"κϰ"},
    {"lambda", U"λ"},
    {"mu", U"μµ"},
    {"nu", U"ν"},
    {"xi", U"ξ"},
    {"pi", U"π"},
    {"rho", U"ρϱ"},
    {"sigma", U"σς"},
    {"tau", U"τ"},
    {"upsilon", U"υ"},
    {"phi", U"φϕ"},
    {"chi", U"χ"},
    {"psi", U"ψ"},
    {"omega", U"ω"},
    {"Gamma", U"Γ"},
    {"Delta", U"Δ∆"},
    {"Theta", U"Θ"},
    {"Lambda", U"Λ"},
    {"Xi", U"Ξ"},
    {"Pi", U"Π"},
    {"Sigma", U"Σ"},
    {"Upsilon", U"Υ"},
    {"Phi", U"Φ"},
    {"Psi", U"Ψ"},
    {"Omega", U"Ω\u2126"},
    // For a text that has both forms of a letter. LaTeX and Unicode disagree on which φ and ε are the
    // variants, so those are spelt out.
    {"vartheta", U"ϑ"},
    {"varphi", U""},
    {"varepsilon", U""},
}};

std::string typesetWord(std::string_view word) {
    for (const GreekLetter& letter : greek)
        if (letter.name == word && !letter.forms.empty())
            return toUtf8(letter.forms.substr(0, 1));
    std::string result;
    for (const char c : word) {
        if (std::string_view("$\\{}^_").find(c) != std::string_view::npos)
            result += '\\';
        result += c;
    }
    return result;
}

} // namespace

std::string_view spelledGreek(char32_t letter) {
    for (const GreekLetter& entry : greek)
        if (entry.forms.find(letter) != std::u32string_view::npos)
            return entry.name;
    return {};
}

bool isGreekName(std::string_view name) {
    return std::ranges::any_of(greek, [&](const GreekLetter& letter) { return letter.name == name; });
}

std::string canonicalName(std::string_view typed) {
    std::string name;
    for (const char32_t c : toCodePoints(typed)) {
        if (c >= U'₀' && c <= U'₉') {
            if (name.find('_') == std::string::npos)
                name += '_';
            name += static_cast<char>('0' + (c - U'₀'));
        } else if (const std::string_view spelled = spelledGreek(c); !spelled.empty()) {
            name += spelled;
        } else {
            name += toUtf8({&c, 1});
        }
    }
    return name;
}

std::string entryName(std::string stem, const std::vector<int>& indices) {
    for (const int index : indices)
        stem += "_" + std::to_string(index);
    return stem;
}

std::string withEntryNames(std::string_view formula, const std::function<bool(const std::string&)>& isKnown) {
    std::string text(formula);
    for (std::size_t open = text.find('[', 1); open != std::string::npos; open = text.find('[', open + 1)) {
        const std::size_t close = text.find_first_not_of("0123456789, ", open + 1);
        if (close == std::string::npos || text[close] != ']')
            continue;
        std::string subscript = text.substr(open, close - open);
        std::erase(subscript, ' ');
        std::ranges::replace_if(
            subscript, [](char c) { return c == '[' || c == ','; }, '_');
        const std::size_t start = text.find_last_of(" +-*/^([,;", open - 1) + 1;
        if (isKnown(canonicalName(text.substr(start, open - start) + subscript)))
            text.replace(open, close + 1 - open, subscript);
    }
    return text;
}

std::string starredName(const std::string& name) {
    return name + (name.find('_') == std::string::npos ? "_star" : "star");
}

std::string typesetName(std::string_view name) {
    constexpr std::string_view star = "star";
    if (const std::size_t underscore = name.find('_');
        name.ends_with(star) && underscore > 0 && underscore < name.size()) {
        name.remove_suffix(star.size());
        return typesetName(name.substr(0, name.ends_with('_') ? name.size() - 1 : name.size())) + "^{*}";
    }
    std::string primes;
    for (; name.ends_with('\''); name.remove_suffix(1))
        primes += "′";
    std::size_t baseEnd = name.find('_');
    std::size_t subscriptStart = baseEnd + 1;
    if (baseEnd == std::string_view::npos)
        baseEnd = subscriptStart = name.find_last_not_of("0123456789") + 1;
    if (baseEnd == 0 || subscriptStart >= name.size())
        return typesetWord(name) + primes;
    // The indices of an entry, as in C_1_2, are set apart by commas.
    std::string subscript(name.substr(subscriptStart));
    for (std::size_t k = 1; k + 1 < subscript.size(); ++k)
        if (subscript[k] == '_' && subscript[k + 1] >= '0' && subscript[k + 1] <= '9')
            subscript[k] = ',';
    return typesetWord(name.substr(0, baseEnd)) + primes + "_{" + typesetWord(subscript) + "}";
}

std::optional<int> indexOf(const std::vector<std::string>& names, std::string_view name) {
    const auto found = std::find(names.begin(), names.end(), name);
    if (found == names.end())
        return std::nullopt;
    return static_cast<int>(found - names.begin());
}

int editDistance(const std::string& a, const std::string& b) {
    std::vector<int> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char c : a) {
        int diagonal = row[0]++;
        for (std::size_t j = 0; j < b.size(); ++j) {
            const int replaced = diagonal + (c == b[j] ? 0 : 1);
            diagonal = row[j + 1];
            row[j + 1] = std::min({replaced, row[j] + 1, row[j + 1] + 1});
        }
    }
    return row.back();
}

Text suggestion(std::string_view mistyped, const std::vector<std::string>& names) {
    constexpr std::size_t mostListed = 300;
    const std::string wanted = lowerCase(std::string(mistyped.substr(0, 100)));
    const std::string* nearest = nullptr;
    int least = 1 + static_cast<int>(wanted.size()) / 3;
    std::vector<Text> all;
    for (const std::string& name : names) {
        all.push_back(Text::literal(name));
        if (const int distance = editDistance(wanted, lowerCase(name)); distance < least) {
            least = distance;
            nearest = &name;
        }
    }
    if (nearest)
        return Text::tr("Did you mean %1?").arg(*nearest);
    return names.empty() ? Text::tr("There are none.")
                         : Text::tr("Choose from: %1.").arg(Text::joinFirst(all, mostListed, ", "));
}

} // namespace epiphase
