#pragma once

namespace epiphase {

[[noreturn]] void throwBrokenInvariant(const char* statement);

/// An assertion that stays on in users' builds. It throws std::logic_error, so that a fault in the program
/// becomes a failed analysis with a message, and neither a wrong result nor a crash.
constexpr void invariant(bool holds, const char* statement) {
    if (!holds)
        throwBrokenInvariant(statement);
}

} // namespace epiphase
