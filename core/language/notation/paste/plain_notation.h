#pragma once

#include "core/language/notation/paste/pieces.h"

namespace epiphase {

/// A text translated into the equation language from any supported notation, with a map back to the source.
/// Text that needs no rewriting stays exactly as it is.
class PlainNotation {
public:
    /// Throws InputError, with the place in the source.
    explicit PlainNotation(std::string_view source, Strictness strictness = Strictness::Lenient);

    [[nodiscard]] const std::string& text() const { return text_; }
    [[nodiscard]] bool isRewritten() const { return !origins_.empty(); }
    /// It looks like a script or LaTeX, but was left as it is because of its length.
    [[nodiscard]] bool isTooLongToConvert() const { return isTooLongToConvert_; }
    /// Code and LaTeX leave no doubt where a name ends.
    [[nodiscard]] bool hasWholeNames() const { return wholeNames_; }
    /// Notices about the translation, with positions in the source.
    [[nodiscard]] const std::vector<Diagnostic>& notices() const { return notices_; }

    /// Maps a span of the plain text to its position in the source.
    [[nodiscard]] Position inSource(Position at) const;
    [[nodiscard]] Diagnostic inSource(Diagnostic diagnostic) const;
    /// Like inSource(), but gives an empty position unless that span of the source can be replaced by a
    /// number.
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
    bool isTooLongToConvert_ = false;
};

} // namespace epiphase
