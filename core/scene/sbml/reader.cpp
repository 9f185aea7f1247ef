#include "core/base/capacity.h"
#include "core/base/unicode.h"
#include "core/scene/sbml/sbml.h"
#include "core/scene/sbml/translation.h"

#include <sbml/SBMLDocument.h>
#include <sbml/SBMLReader.h>

namespace epiphase {
namespace {

Localised inEnglish(const std::string& words) {
    std::string line;
    for (const char c : words)
        if (const bool isSpace = static_cast<unsigned char>(c) <= ' ';
            !isSpace || (!line.empty() && line.back() != ' '))
            line += isSpace ? ' ' : c;
    return line.empty() ? Localised{} : Localised{{{"en", trimmed(line)}}};
}

/// libsbml recurses through the elements, and through a long sum. An entity could expand without end, or read
/// a file.
void refuseUnsafeXml(std::string_view text) {
    if (text.find("<!ENTITY") != std::string_view::npos || text.find("<!DOCTYPE") < text.find("<sbml"))
        refuseSbmlFeature(Text::tr("a document type or entity declaration"));
    int depth = 0;
    int sinceFormula = 0;
    int elements = 0;
    for (std::size_t at = text.find('<'); at < text.size(); at = text.find('<', at + 1)) {
        const std::string_view tag = text.substr(at, text.find_first_of("<>", at + 1) - at);
        const bool opens = !tag.starts_with("</") && !tag.starts_with("<!") && !tag.starts_with("<?");
        depth += tag.starts_with("</") ? -1 : opens && !tag.ends_with('/') ? 1 : 0;
        const bool isMathTag = tag.substr(0, tag.find(' ')).ends_with("math");
        sinceFormula = isMathTag ? (opens ? 1 : 0) : sinceFormula > 0 ? sinceFormula + 1 : 0;
        if (depth < 0 || depth > 2 * capacity::bracketDepth || sinceFormula > 4 * capacity::formulaDepth ||
            ++elements > capacity::sbmlTags)
            throw InputError(Text::tr(
                "This SBML file has too many elements, or a formula that is too long or too deeply nested."));
    }
}

void refuseFaults(SBMLDocument& document) {
    const XMLNamespaces* spaces = document.getNamespaces();
    for (int k = 0; spaces && k < spaces->getNumNamespaces(); ++k)
        for (const std::string package :
             {"comp", "fbc", "qual", "multi", "spatial", "distrib", "arrays", "dyn"})
            if (spaces->getURI(k).find("/" + package + "/version") != std::string::npos)
                refuseSbmlFeature(Text::tr("the package “%1”").arg(package));
    for (unsigned k = 0; k < document.getNumErrors(); ++k) {
        const SBMLError& error = *document.getError(k);
        // Published files often break rules on notes and annotations, which change no result.
        const bool matters = error.isXML() || error.isFatal() ||
                             error.getCategory() == LIBSBML_CAT_MATHML_CONSISTENCY || !document.getModel();
        if (matters && (error.isError() || error.isFatal()))
            throw InputError(
                Text::tr("This is not valid SBML: %1.").arg(inEnglish(error.getShortMessage()).in("en")),
                {static_cast<int>(error.getLine()), 1, 1});
    }
    if (!document.getModel())
        throw InputError(Text::tr("This SBML file holds no model."));
}

std::string wordsIn(const XMLNode& node) {
    std::string words = node.getCharacters();
    for (unsigned k = 0; k < node.getNumChildren(); ++k)
        words += wordsIn(node.getChild(k)) + (node.getChild(k).isText() ? "" : " ");
    return words;
}

/// The paper and the database entry, from the MIRIAM annotation: "pubmed 32243599; biomodels.db
/// BIOMD0000000970".
std::string citationOf(::Model& model) {
    std::string citation;
    for (unsigned k = 0; k < model.getNumCVTerms(); ++k) {
        const CVTerm& term = *model.getCVTerm(k);
        const bool cites = term.getQualifierType() == MODEL_QUALIFIER
                               ? term.getModelQualifierType() == BQM_IS_DESCRIBED_BY ||
                                     term.getModelQualifierType() == BQM_IS
                               : term.getBiologicalQualifierType() == BQB_IS_DESCRIBED_BY;
        for (unsigned j = 0; cites && j < term.getNumResources(); ++j) {
            std::string entry = term.getResourceURI(j);
            for (const std::string_view prefix : {"identifiers.org/", "urn:miriam:"}) {
                if (const std::size_t at = entry.find(prefix); at != std::string::npos) {
                    entry.erase(0, at + prefix.size());
                    entry.replace(std::min(entry.find_first_of("/:"), entry.size()), 1, " ");
                }
            }
            citation += (citation.empty() ? "" : "; ") + entry;
        }
    }
    return citation;
}

/// Tools give a unit of time the name "time" whatever it is, so that one is known by its length.
std::string unitNamed(const ::Model& model, const std::string& id) {
    static const std::map<double, std::string> lengths{{60, "minutes"},     {3600, "hours"},
                                                       {86400, "days"},     {604800, "weeks"},
                                                       {31536000, "years"}, {31557600, "years"}};
    const UnitDefinition* definition = model.getUnitDefinition(id);
    if (!definition)
        return id == "dimensionless" || id == "time" ? "" : id;
    if (const Unit* unit = definition->getUnit(0);
        definition->getNumUnits() == 1 && unit->isSecond() && std::abs(unit->getExponentAsDouble()) == 1) {
        const auto length = lengths.find(unit->getMultiplier() * std::pow(10, unit->getScale()));
        if (length != lengths.end())
            return unit->getExponentAsDouble() > 0
                       ? length->second
                       : "/" + length->second.substr(0, length->second.size() - 1);
    }
    const std::string name = definition->isSetName() ? definition->getName() : id;
    return name == "time" || name == "1" ? "" : name;
}

About aboutSbml(::Model& model, const SbmlTranslation& translation) {
    constexpr std::size_t longestDescription = 2000;
    About about{.title = inEnglish(model.isSetName() ? model.getName() : model.getId()),
                .source = inEnglish(citationOf(model))};
    if (const XMLNode* notes = model.getNotes())
        about.description = inEnglish(shortened(inEnglish(wordsIn(*notes)).in("en"), longestDescription));
    about.timeUnit = inEnglish(unitNamed(model, model.getLevel() > 2 ? model.getTimeUnits() : "time"));
    for (const auto& [name, element] : translation.elements()) {
        const auto* parameter = dynamic_cast<const ::Parameter*>(element);
        std::string words = element->getName();
        std::ranges::replace(words, '_', ' ');
        const Meaning meaning{inEnglish(element->getName() == name ? "" : words),
                              inEnglish(parameter ? unitNamed(model, parameter->getUnits()) : "")};
        if (meaning != Meaning{})
            about.meanings[name] = meaning;
    }
    return about;
}

std::string ownLinesIn(::Model& model) {
    const XMLNode* annotation = model.getAnnotation();
    for (unsigned k = 0; annotation && k < annotation->getNumChildren(); ++k)
        if (annotation->getChild(k).getURI() == sbmlAnnotationUri)
            return '\n' + wordsIn(annotation->getChild(k));
    return {};
}

} // namespace

bool isSbml(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t\n");
    return first != std::string_view::npos && text[first] == '<' &&
           text.find("<sbml") != std::string_view::npos;
}

ModelPointer readSbml(std::string_view text) {
    refuseUnsafeXml(text);
    // The text is UTF-8 by now, whatever its declaration says.
    text.remove_prefix(text.find('<'));
    const std::string_view rest =
        text.starts_with("<?xml") ? text.substr(std::min(text.find('>'), text.size() - 1) + 1) : text;
    const std::unique_ptr<SBMLDocument> document(
        SBMLReader().readSBMLFromString(R"(<?xml version="1.0" encoding="UTF-8"?>)" + std::string(rest)));
    refuseFaults(*document);
    ::Model& model = *document->getModel();
    SbmlTranslation translation(model);
    try {
        return buildModel(translation.text() + ownLinesIn(model), Dialect::Epiphase,
                          aboutSbml(model, translation));
    } catch (const InputError& error) {
        // A position in the translation would mean nothing in the file.
        throw InputError(error.diagnostic().message);
    }
}

} // namespace epiphase
