#pragma once

#include "core/model/resolver.h"

namespace epiphase {

/// Compiles an event, and adds it to the model.
void addEvent(Model& model, Resolver& resolver, const EventDeclaration& declared);

} // namespace epiphase
