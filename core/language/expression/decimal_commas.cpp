#include "core/language/expression/decimal_commas.h"

namespace epiphase {
namespace {

using Kind = Token::Kind;

struct Group {
    const Token* open = nullptr;
    int separatorsWanted = 0;
    int plainSeparators = 0;
    std::vector<int> betweenDigits{};
};

bool standsBetweenDigits(const std::vector<Token>& tokens, int comma) {
    if (comma == 0)
        return false;
    const Token& before = tokens[comma - 1];
    const Token& after = tokens[comma + 1];
    return before.kind == Kind::Number && after.kind == Kind::Number && before.touches(tokens[comma]) &&
           tokens[comma].touches(after) && before.text.find_first_of(".eE") == std::string::npos &&
           after.text.find('.') == std::string::npos;
}

int itemsAfter(const Token& before, const Vocabulary& vocabulary) {
    if (before.kind != Kind::Name)
        return 1;
    return before.text == "in" ? 2 : vocabulary.argumentCount(before.text).value_or(1);
}

void classifyCommas(const Group& group, const std::vector<Token>& tokens, std::vector<bool>& isDecimal) {
    const int all = group.plainSeparators + static_cast<int>(group.betweenDigits.size());
    if (group.plainSeparators >= group.separatorsWanted) {
        for (const int comma : group.betweenDigits)
            isDecimal[comma] = true;
    } else if (all > group.separatorsWanted) {
        throw InputError(
            Text::tr("These commas could be decimal commas or separators. Put a space after each "
                     "separator, or separate with semicolons."),
            tokens[group.betweenDigits.front()].at);
    }
}

std::vector<bool> findDecimalCommas(const std::vector<Token>& tokens, const Vocabulary& vocabulary) {
    std::vector<bool> isDecimal(tokens.size());
    std::vector<Group> groups(1);
    for (int i = 0; i < std::ssize(tokens); ++i) {
        const Token& token = tokens[i];
        if (token.text == subscriptBrace)
            throw InputError(Text::tr("A subscript can hold only letters and digits."), token.at);
        if (token.kind == Kind::Open) {
            groups.push_back({&token, i == 0 ? 0 : itemsAfter(tokens[i - 1], vocabulary) - 1});
        } else if (token.kind == Kind::Close) {
            const Token* open = groups.back().open;
            if (!open || std::string_view("([{").find(open->text) != std::string_view(")]}").find(token.text))
                throw InputError(Text::tr("This “%1” has no matching opening bracket. Remove it, or add one.")
                                     .arg(token.text),
                                 token.at);
            classifyCommas(groups.back(), tokens, isDecimal);
            groups.pop_back();
        } else if (token.kind == Kind::Comma && standsBetweenDigits(tokens, i)) {
            groups.back().betweenDigits.push_back(i);
        } else if (token.kind == Kind::Comma || token.kind == Kind::Semicolon) {
            ++groups.back().plainSeparators;
        }
    }
    if (const Token* open = groups.back().open)
        throw InputError(Text::tr("This “%1” is never closed. Add the closing bracket.").arg(open->text),
                         open->at);
    classifyCommas(groups.back(), tokens, isDecimal);
    return isDecimal;
}

} // namespace

std::vector<Token> joinDecimalCommas(const std::vector<Token>& tokens, const Vocabulary& vocabulary,
                                     std::vector<Diagnostic>& notices) {
    const std::vector<bool> isDecimal = findDecimalCommas(tokens, vocabulary);
    std::vector<Token> joined;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (!isDecimal[i]) {
            joined.push_back(tokens[i]);
            continue;
        }
        Token& number = joined.back();
        const Token& fraction = tokens[++i];
        if (number.text.size() <= 3 && number.text[0] != '0' && fraction.text == "000")
            notices.push_back(
                {Text::tr("%1,000 is read with a decimal comma, as %1. For thousands write %1000.")
                     .arg(number.text),
                 number.at});
        number.text += "." + fraction.text;
        number.at.length += 1 + fraction.at.length;
    }
    return joined;
}

} // namespace epiphase
