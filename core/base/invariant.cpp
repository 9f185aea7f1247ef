#include "core/base/invariant.h"

#include <stdexcept>
#include <string>

namespace epiphase {

void throwBrokenInvariant(const char* statement) {
    throw std::logic_error(std::string("broken invariant: ") + statement);
}

} // namespace epiphase
