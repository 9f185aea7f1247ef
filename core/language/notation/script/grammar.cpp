#include "core/language/notation/script/grammar.h"

#include <algorithm>

namespace epiphase {
namespace {

std::optional<CodeLanguage> languageShownAt(const Pieces& line, std::size_t i) {
    const bool beginsValue = i > 0 && line[i - 1].isAnyOf({"=", "<-", "(", ","});
    const std::size_t colon = findOutside(line, {":"}, i);
    const bool isLambda = matches(line, i, {"lambda", anyWord}) && colon < findOutside(line, {";"}, i);
    if ((i == 0 && matches(line, i, {"def", anyWord, "("})) || (beginsValue && isLambda))
        return CodeLanguage::Python;
    if (beginsValue && matches(line, i, {"function", "("}))
        return CodeLanguage::R;
    // Only MATLAB names a function's result, or leaves out its brackets.
    const bool namesResult = findOutside(line, {"="}) < findOutside(line, {"("}) || line.size() == 2;
    // Julia's macros begin with @ too, but are followed by their arguments.
    const bool isHandle = matches(line, i, {"@", "("}) || matches(line, i, {"@", anyWord, ","});
    if ((beginsValue && isHandle) || (i == 0 && line[i].is("function") && namesResult && !line[1].is("=")))
        return CodeLanguage::Matlab;
    return std::nullopt;
}

} // namespace

// The precedences are those of each language's reference manual.
const Grammar& grammarOf(CodeLanguage language) {
    using enum OperatorLevel::Form;
    static const Grammar python{"Python",
                                0,
                                true,
                                {{Conditional, {"if"}},
                                 {Left, {"or"}},
                                 {Left, {"and"}},
                                 {Prefix, {"not"}},
                                 {Chain, {"<", "<=", ">", ">=", "==", "!=", "is", "in", "not"}},
                                 {Left, {"|"}},
                                 {Left, {"&"}},
                                 {Left, {"+", "-"}},
                                 {Left, {"*", "/", "//", "%", "@"}},
                                 {Prefix, {"-", "+", "~"}},
                                 {Right, {"**"}}}};
    static const Grammar r{"R",
                           1,
                           false,
                           {{Left, {"~"}},
                            {Prefix, {"~"}},
                            {Left, {"|", "||"}},
                            {Left, {"&", "&&"}},
                            {Prefix, {"!"}},
                            {Left, {"<", "<=", ">", ">=", "==", "!="}},
                            {Left, {"+", "-"}},
                            {Left, {"*", "/"}},
                            {Left, {"%%", "%/%", "%*%", "%in%", "%>%", "|>"}},
                            {Range, {":"}},
                            {Prefix, {"-", "+"}},
                            {Right, {"^", "**"}}}};
    static const Grammar matlab{"MATLAB",
                                1,
                                false,
                                {{Left, {"||"}},
                                 {Left, {"&&"}},
                                 {Left, {"|"}},
                                 {Left, {"&"}},
                                 {Left, {"<", "<=", ">", ">=", "==", "~=", "!="}},
                                 {Range, {":"}},
                                 {Left, {"+", "-"}},
                                 {Left, {"*", "/", ".*", "./"}},
                                 {Prefix, {"-", "+", "~", "!"}},
                                 {Left, {"^", ".^"}}}};
    static const Grammar julia{"Julia",
                               1,
                               true,
                               {{Right, {"=>"}},
                                {Conditional, {"?"}},
                                {Right, {"||"}},
                                {Right, {"&&"}},
                                {Chain, {"<", "<=", "≤", ">", ">=", "≥", "==", "!=", "≠"}},
                                {Left, {"|>"}},
                                {Range, {":"}},
                                {Left, {"+", "-", ".+", ".-", "|"}},
                                {Left, {"*", "/", "%", "&", ".*", "./"}},
                                {Prefix, {"-", "+", "!"}},
                                {Right, {"^", ".^"}}}};
    switch (language) {
    case CodeLanguage::R: return r;
    case CodeLanguage::Matlab: return matlab;
    case CodeLanguage::Julia: return julia;
    default: return python;
    }
}

CodeLanguage languageOf(const Statements& lines) {
    if (std::ranges::any_of(lines, [](const Statement& line) {
            return std::ranges::count(line.pieces, "ODEProblem", &Piece::text) > 0;
        }))
        return CodeLanguage::Julia;
    bool hasFunction = false;
    for (const Statement& line : lines) {
        for (std::size_t i = 0; i < line.pieces.size() && line.pieces.size() > 1; ++i)
            if (const std::optional<CodeLanguage> language = languageShownAt(line.pieces, i))
                return *language;
        hasFunction = hasFunction || matches(line.pieces, 0, {"function", anyWord});
    }
    return hasFunction ? CodeLanguage::Julia : CodeLanguage::Equations;
}

} // namespace epiphase
