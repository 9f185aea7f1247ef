#pragma once

#include "core/language/expression/parser.h"
#include "core/language/notation/declarations.h"

namespace epiphase {

bool isFlow(const std::vector<Token>& statement);
/// The names of the flow's reactants and products.
std::vector<std::string> endsOfFlow(const std::vector<Token>& statement);
FlowDeclaration readFlow(Parser& parser);
/// Gives each compartment the equation that is the sum of its inflows minus its outflows.
void addEquationsOfFlows(Declarations& declarations);

} // namespace epiphase
