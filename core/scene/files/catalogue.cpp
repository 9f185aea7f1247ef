#include "core/scene/files/catalogue.h"

#include "core/base/names.h"
#include "core/scene/files/document.h"

namespace epiphase {

const std::vector<About>& catalogue() {
    static const std::vector<About> entries = [] {
        std::vector<About> all;
        for (const EmbeddedFile& file : embeddedModels())
            all.push_back(readAbout(file.text));
        std::ranges::sort(all, {}, [](const About& about) { return std::pair(about.group, about.order); });
        return all;
    }();
    return entries;
}

bool isBuiltIn(std::string_view id) {
    return std::ranges::count(embeddedModels(), id, &EmbeddedFile::name) > 0;
}

bool isUnedited(const Model& model) {
    const auto file = std::ranges::find(embeddedModels(), model.source.about.id, &EmbeddedFile::name);
    return file != embeddedModels().end() &&
           file->text.find("'''\n" + model.source.text + "'''") != std::string_view::npos;
}

Scene builtInScene(std::string_view id) {
    std::vector<std::string> ids;
    for (const EmbeddedFile& file : embeddedModels()) {
        if (file.name == id)
            return readDocument(file.text);
        ids.emplace_back(file.name);
    }
    throw InputError(Text::tr("“%1” is neither a built-in model nor a file. %2")
                         .arg(std::string(id))
                         .arg(suggestion(id, ids)));
}

std::string_view defaultModelId() {
    return EPIPHASE_OPENING_MODEL;
}

} // namespace epiphase
