#pragma once

#include "core/model/model.h"

namespace epiphase {

/// The model's text with these parameter values substituted. Everything else stays as it was typed.
std::string sourceWithValues(const Model& model, const Values& values);

} // namespace epiphase
