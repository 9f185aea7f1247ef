#include "core/base/markup.h"

#include "core/base/unicode.h"

namespace epiphase {
namespace {

using Kind = MarkupPart::Kind;

/// Deeper than this, the signs are taken as plain characters.
constexpr int deepest = 40;

class MarkupReader {
public:
    explicit MarkupReader(std::string_view markup) : text_(toCodePoints(markup)) {}

    /// Up to the sign that closes a part of that kind.
    Markup readInside(Kind kind, int depth) {
        const bool inScript = kind == Kind::Subscript || kind == Kind::Superscript;
        Markup parts;
        while (next_ < text_.size()) {
            const char32_t c = text_[next_++];
            const bool more = next_ < text_.size();
            if (c == U'\\' && more) {
                const char32_t escaped = text_[next_++];
                if (depth > 0 && !inScript && (escaped == U'⟧' || escaped == U'∕'))
                    break;
                addEscaped(parts, escaped, depth);
            } else if (c == U'$') {
                mathematics_ = !mathematics_;
            } else if (mathematics_ && more && (c == U'_' || c == U'^') && depth < deepest) {
                parts.push_back(readScript(c == U'_' ? Kind::Subscript : Kind::Superscript, depth + 1));
            } else if (mathematics_ && c == U'}' && inScript) {
                break;
            } else {
                add(parts, c);
            }
        }
        return parts;
    }

private:
    void add(Markup& parts, char32_t c) const {
        const Kind kind = mathematics_ ? Kind::Mathematics : Kind::Words;
        if (parts.empty() || parts.back().kind != kind)
            parts.push_back({kind});
        parts.back().text += c;
    }

    void addEscaped(Markup& parts, char32_t c, int depth) {
        if (depth >= deepest || (c != U'⟦' && c != U'⎷' && c != U'⦅'))
            return add(parts, c);
        MarkupPart part{Kind::Fraction};
        if (c != U'⟦')
            part.kind = c == U'⎷' ? Kind::Root : Kind::Brackets;
        part.inner = readInside(part.kind, depth + 1);
        if (part.kind == Kind::Fraction)
            part.below = readInside(part.kind, depth + 1);
        parts.push_back(std::move(part));
    }

    MarkupPart readScript(Kind kind, int depth) {
        MarkupPart script{kind};
        if (const char32_t first = text_[next_++]; first == U'{')
            script.inner = readInside(kind, depth);
        else
            add(script.inner, first);
        return script;
    }

    std::u32string text_;
    std::size_t next_ = 0;
    bool mathematics_ = false;
};

} // namespace

Markup readMarkup(std::string_view markup) {
    return MarkupReader(markup).readInside(Kind::Words, 0);
}

} // namespace epiphase
