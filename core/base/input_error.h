#pragma once

#include "core/base/text.h"

#include <optional>
#include <stdexcept>

namespace epiphase {

/// A stretch of source text, in characters, counted from 1. Line 0 means nowhere in particular.
struct Position {
    int line = 0;
    int column = 0;
    int length = 0;
};

/// An edit of the model's text that resolves a diagnostic.
struct FixIt {
    enum class Kind { Rename, AddLine };

    Kind kind = Kind::AddLine;
    std::string text{};
    std::string name{}; ///< For a renaming, the name that `text` replaces.

    static FixIt renaming(std::string name, std::string text) {
        return {Kind::Rename, std::move(text), std::move(name)};
    }
    static FixIt adding(std::string line) { return {Kind::AddLine, std::move(line)}; }
    bool operator==(const FixIt&) const = default;
};

struct Diagnostic {
    enum class Kind {
        General,
        UndefinedName, ///< A name has become a parameter, and there is no hint at what else was meant.
    };

    Text message{};
    Position at{};
    std::vector<FixIt> fixIts{}; ///< Alternatives, any one of which resolves it.
    Kind kind = Kind::General;
    std::string subject{}; ///< The name that an UndefinedName is about.

    [[nodiscard]] Text located() const {
        if (at.line == 0)
            return message;
        return Text::tr("line %1, column %2: %3").arg(at.line).arg(at.column).arg(message);
    }
};

/// What a saved file holds must open, even if it would be refused when typed. Then the refusal is a warning.
enum class Strictness { Strict, Lenient };

/// The user's input is wrong, and the message says how to correct it.
class InputError : public std::runtime_error {
public:
    explicit InputError(Diagnostic diagnostic)
        : std::runtime_error(diagnostic.located().render()), diagnostic_(std::move(diagnostic)) {}
    explicit InputError(const Text& message, Position at = {}) : InputError(Diagnostic{message, at}) {}

    [[nodiscard]] const Diagnostic& diagnostic() const { return diagnostic_; }

private:
    Diagnostic diagnostic_;
};

/// Runs the action, and gives the message if it is refused.
template <typename Action>
std::optional<Text> failureOf(const Action& action) {
    try {
        action();
        return std::nullopt;
    } catch (const InputError& error) {
        return error.diagnostic().located();
    }
}

/// Like failureOf(), for every kind of exception. No exception may leave a thread, so each runs its work in
/// this.
template <typename Action>
std::optional<Text> anyFailureOf(const Action& action) {
    try {
        return failureOf(action);
    } catch (const std::bad_alloc&) {
        return Text::tr("There is not enough memory.");
    } catch (const std::exception& error) {
        return Text::tr("The computation failed: %1").arg(std::string(error.what()));
    }
}

} // namespace epiphase
