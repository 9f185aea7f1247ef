#pragma once

#include "core/language/notation/paste/pieces.h"

namespace epiphase {

/// A text in the equation language, made from one in any notation that we read. Text that needs no rewriting
/// stays exactly as it is.
class PlainNotation {
public:
    /// Throws InputError, with the place in the source.
    explicit PlainNotation(std::string_view source);

    [[nodiscard]] const std::string& text() const { return text_; }
    [[nodiscard]] bool isRewritten() const { return !origins_.empty(); }
    /// Code and LaTeX leave no doubt where a name ends.
    [[nodiscard]] bool hasWholeNames() const { return wholeNames_; }
    /// About the reading. They have their places in the source.
    [[nodiscard]] const std::vector<Diagnostic>& notices() const { return notices_; }

    /// Where a stretch of the plain text comes from.
    [[nodiscard]] Position inSource(Position at) const;
    [[nodiscard]] Diagnostic inSource(Diagnostic diagnostic) const;
    /// The same, if another number could take the place of that stretch in the source, and otherwise nowhere.
    [[nodiscard]] Position valueInSource(Position at) const;

private:
    struct Origin {
        Position plain;
        Position source;
    };

    void write(const Statements& statements);
    [[nodiscard]] std::vector<Position> originsOf(Position at) const;

    std::vector<std::string> sourceLines_;
    std::string text_;
    std::vector<Origin> origins_;
    std::vector<Diagnostic> notices_;
    bool wholeNames_ = false;
};

} // namespace epiphase
