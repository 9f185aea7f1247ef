#pragma once

#include "core/model/resolver.h"

namespace epiphase {

/// Compiles the model's Lyapunov functions, its Dulac function and its norm for the compound system.
StabilityCertificates compileCertificates(const Declarations& declarations, Model& model, Resolver& resolver);

} // namespace epiphase
