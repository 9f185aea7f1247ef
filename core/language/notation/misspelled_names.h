#pragma once

#include "core/language/notation/declarations.h"

namespace epiphase {

/// Says that a name has no definition, and what may have been meant.
Diagnostic noticeOfUndefined(const Syntax& name, const Declarations& declarations,
                             const std::set<std::string>& used);
/// The notices' messages, with the names that merely lack a value merged into one line.
std::vector<Text> summarizeNotices(const std::vector<Diagnostic>& notices);
std::set<std::string> undefinedNamesIn(const Declarations& declarations);
/// Warns of unused parameters, and of a pi that seems to be meant as a rate.
std::vector<Diagnostic> findSuspiciousNames(const Declarations& declarations);
/// Offers to rename a pi that is meant as a parameter, unless the model has functions that may need the
/// constant π.
std::vector<FixIt> fixItsForPi(const Declarations& declarations);

} // namespace epiphase
