#include "core/model/source_with_values.h"

#include "core/base/numbers.h"
#include "core/base/unicode.h"
#include <algorithm>

namespace epiphase {
namespace {

struct Replacement {
    Position at;
    double value;
};

/// In XPPAUT's "par a=1, b=2" a value runs to the next comma or space.
Position xppautValueOf(const std::vector<std::string>& lines, const std::string& name) {
    constexpr const char* separators = ",;[% \t\r#\\";
    bool continued = false;
    for (int row = 0; row < std::ssize(lines); ++row) {
        const std::string line = lowerCase(lines[row]);
        const std::string words = trimmed(line);
        const bool declares =
            continued || (words.starts_with('p') && words.find_first_of(" \t") < words.find('='));
        continued = declares && words.ends_with('\\');
        for (auto equals = line.find('='); declares && equals < line.find('#');
             equals = line.find('=', equals + 1)) {
            const std::string before = trimmed(line.substr(0, equals));
            const auto start = line.find_first_not_of(" \t", equals + 1);
            if (before.substr(before.find_last_of(separators) + 1) != lowerCase(name) ||
                start == std::string::npos)
                continue;
            const auto end = std::min(line.find_first_of(separators, start), line.size());
            return {row + 1, static_cast<int>(start) + 1, static_cast<int>(end - start)};
        }
    }
    return {};
}

} // namespace

std::string sourceWithValues(const Model& model, const Values& values) {
    std::vector<std::string> lines = splitLines(model.source.text);
    std::vector<Replacement> replacements;
    std::string added;
    for (std::size_t k = 0; k < values.size(); ++k) {
        const Parameter& parameter = model.symbols.parameters[k];
        if (values[k] == parameter.value)
            continue;
        const Position at = model.source.dialect == Dialect::Xppaut ? xppautValueOf(lines, parameter.name)
                                                                    : parameter.valueAt;
        if (at.line > 0)
            replacements.push_back({at, values[k]});
        else if (!parameter.stated || parameter.sharesValue)
            added += parameter.name + " = " + exactNumber(values[k]) + "\n";
    }
    // Replace from right to left, so that the remaining positions stay valid.
    std::ranges::sort(replacements, {}, [](const Replacement& each) { return -each.at.column; });
    for (const auto& [at, value] : replacements) {
        std::u32string line = toCodePoints(lines[at.line - 1]);
        const bool hadComma = line.substr(at.column - 1, at.length).find(U',') != std::u32string::npos;
        line.replace(at.column - 1, at.length,
                     toCodePoints(withDecimalMark(exactNumber(value), hadComma ? ',' : '.')));
        lines[at.line - 1] = toUtf8(line);
    }
    std::string text;
    for (const std::string& line : lines)
        text += line + '\n';
    text.pop_back();
    return added.empty() || text.ends_with('\n') ? text + added : text + '\n' + added;
}

} // namespace epiphase
