#include "core/scene/model_description.h"

#include "core/base/names.h"
#include "core/base/unicode.h"

namespace epiphase {
namespace {

/// The name that a statement defines: S in "S' = …", "dS/dt = …" and "S(0) = …".
std::string subjectOf(const std::string& statement) {
    std::string left = trimmed(statement.substr(0, statement.find_first_of("=<")));
    if (left.starts_with('d') && left.ends_with("/dt"))
        left = left.substr(1, left.size() - 4);
    return canonicalName(trimmed(left.substr(0, left.find_first_of("'("))));
}

Meaning meaningIn(const std::string& comment) {
    const auto wordsOf = [](const std::string& text) {
        return trimmed(text).empty() ? Localised{} : Localised{{{"en", trimmed(text)}}};
    };
    const char opening = comment.ends_with(']') ? '[' : '(';
    const std::size_t bracket = comment.rfind(opening);
    if ((!comment.ends_with(']') && !comment.ends_with(')')) || bracket == std::string::npos)
        return {wordsOf(comment)};
    return {wordsOf(comment.substr(0, bracket)),
            wordsOf(comment.substr(bracket + 1, comment.size() - bracket - 2))};
}

} // namespace

std::vector<std::string> describableNames(const Model& model) {
    std::vector<std::string> names = model.symbols.quantities;
    std::ranges::copy(model.parameterNames(), std::back_inserter(names));
    return names;
}

std::map<std::string, Meaning> meaningsInComments(const Model& model) {
    const std::vector<std::string> names = describableNames(model);
    std::map<std::string, Meaning> meanings;
    for (const std::string& line : splitLines(model.source.text)) {
        const std::size_t mark = line.find_first_of(model.source.pasted ? "#%" : "#");
        const std::string statement = line.substr(0, mark);
        if (mark == std::string::npos || std::ranges::count(statement, '=') > 1)
            continue;
        const std::string comment = trimmed(line.substr(mark + 1));
        if (const std::string name = subjectOf(statement); indexOf(names, name) && !comment.empty())
            meanings.emplace(name, meaningIn(comment));
    }
    return meanings;
}

void setDescription(Scene& scene, About about) {
    about.id.clear();
    about.group.reset();
    about.order = 0;
    Model described = *scene.model;
    described.source.about = std::move(about);
    scene.model = std::make_shared<const Model>(std::move(described));
}

} // namespace epiphase
