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
/// The names of the flow's source and target.
std::vector<std::string> endsOfFlow(const std::vector<Token>& statement);
FlowDeclaration readFlow(Parser& parser);
/// Gives each compartment the equation that is the sum of its inflows minus its outflows.
void addFlows(const std::vector<FlowDeclaration>& flows, Declarations& declarations);

} // namespace epiphase
