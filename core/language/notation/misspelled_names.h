#pragma once

#include "core/language/notation/declarations.h"

namespace epiphase {

/// Says that a name has no definition, and what may have been meant.
Diagnostic noticeOfUndefined(const Syntax& name, const Declarations& declarations,
                             const std::set<std::string>& used);
/// The notices' words, with one line for all of the names that merely lack a value.
std::vector<Text> summarizeNotices(const std::vector<Diagnostic>& notices);
std::set<std::string> undefinedNamesIn(const Declarations& declarations);
/// Parameters that nothing uses, and a pi that looks like a rate.
std::vector<Diagnostic> findSuspiciousNames(const Declarations& declarations);
/// Another name for a pi that is no 3.14159, unless the model has an angle that may need the number.
std::vector<FixIt> fixItsForPi(const Declarations& declarations);

} // namespace epiphase
