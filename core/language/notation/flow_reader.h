#pragma once

#include "core/language/expression/parser.h"
#include "core/language/notation/declarations.h"

namespace epiphase {

/// "S -> E: beta S I/N". An end that is left out lies outside the model.
struct FlowDeclaration {
    std::optional<Syntax> from{};
    std::optional<Syntax> to{};
    Syntax rate{};
};

bool isFlow(const std::vector<Token>& statement);
/// The names at its ends.
std::vector<std::string> endsOfFlow(const std::vector<Token>& statement);
FlowDeclaration readFlow(Parser& parser);
/// Gives each compartment the equation that its flows add up to.
void addFlows(const std::vector<FlowDeclaration>& flows, Declarations& declarations);

} // namespace epiphase
