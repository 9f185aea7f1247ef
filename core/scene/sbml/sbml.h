#pragma once

#include "core/scene/scene.h"

// The Systems Biology Markup Language (Keating and others 2020), on libsbml.
namespace epiphase {

/// Whether the text begins like an SBML document.
bool isSbml(std::string_view text);
/// Translates the model into the equation language, with its names, units and citation. Throws InputError,
/// which names any part of SBML that has no translation.
ModelPointer readSbml(std::string_view text);
/// Level 3 version 2, with the scene's values and its selected initial condition.
std::string writeSbml(const Scene& scene);

/// The annotation in which we keep what SBML has no place for.
constexpr const char* sbmlAnnotationUri = "urn:epiphase";

} // namespace epiphase
