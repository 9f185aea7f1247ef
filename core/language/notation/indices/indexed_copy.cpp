#include "core/language/notation/indices/indexed_copy.h"

#include "core/language/notation/indices/indexed_names.h"

namespace epiphase {
namespace {

using Kind = Token::Kind;

std::string subscriptOf(TokenSpan tokens) {
    std::string text;
    for (const Token& token : tokens)
        text += token.kind == Kind::Minus ? "−" : token.text;
    return text;
}

void appendWithLetters(TokenSpan tokens, const Indices& indices, IndexedCopy& copy, Tokens& out) {
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        if (const std::optional<IndexSum> sum = indices.sumAt(tokens, i)) {
            const std::string range =
                sum->bounds ? "=" + subscriptOf(sum->bounds->first) + "…" + subscriptOf(sum->bounds->last)
                            : "";
            out.insert(out.end(), {{Kind::Name, *copy.sums.insert("∑_" + sum->index + range).first, token.at},
                                   {Kind::Open, "(", token.at}});
            appendWithLetters(sum->body, indices, copy, out);
            out.push_back({Kind::Close, ")", token.at});
            i = sum->closer;
        } else if (indices.isSumAt(tokens, i)) {
            out.push_back({Kind::Name, *copy.sums.insert("∑").first, token.at});
        } else if (isEntryAt(tokens, i)) {
            const std::string stem = stemOf(token);
            const char* separator = stem.find('_') == std::string::npos ? "_" : ",";
            const std::string name =
                stem + separator + subscriptOf(insideOf(tokens, i + 1)) + token.text.substr(stem.size());
            i = closerOf(tokens, i + 1);
            out.push_back({Kind::Name,
                           name,
                           {token.at.line, token.at.column,
                            tokens[i].at.column + tokens[i].at.length - token.at.column}});
        } else {
            out.push_back(token);
        }
    }
}

} // namespace

IndexedCopy indexedCopyOf(const std::vector<Tokens>& statements, const Indices& indices,
                          const std::set<std::string>& indexedNames) {
    IndexedCopy copy;
    for (const Tokens& statement : statements) {
        if (bracketedValueOf(bodyOf(statement)) && indexedNames.contains(statement[0].text))
            continue;
        Tokens written;
        appendWithLetters(statement, indices, copy, written);
        copy.statements.push_back(std::move(written));
    }
    return copy;
}

} // namespace epiphase
