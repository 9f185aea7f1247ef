#include "core/language/notation/misspelled_names.h"

#include "core/base/names.h"
#include "core/base/unicode.h"
#include <algorithm>

namespace epiphase {
namespace {

constexpr std::size_t maxListedNames = 24;

std::string withoutUnderscores(std::string name) {
    std::erase(name, '_');
    return name;
}

/// Whether `typed` is probably a misspelling of `known`. beta1, beta_h, betaH and eta are not misspellings of
/// beta.
bool isLikelyTypo(const std::string& typed, const std::string& known) {
    constexpr std::size_t shortestWord = 4;
    if (withoutUnderscores(typed) == withoutUnderscores(known))
        return true;
    const auto stemLength = [](const std::string& name) {
        return std::min(name.find_first_not_of("abcdefghijklmnopqrstuvwxyz", 1), name.size());
    };
    const std::string stem = typed.substr(0, stemLength(typed));
    const std::string knownStem = known.substr(0, stemLength(known));
    if (typed.substr(stem.size()) != known.substr(knownStem.size()) || knownStem.size() < shortestWord ||
        isGreekName(stem))
        return false;
    const bool differInLastLetter =
        stem.size() >= knownStem.size() && stem.starts_with(knownStem.substr(0, knownStem.size() - 1));
    const bool isSwapped = std::ranges::is_permutation(stem, knownStem) && editDistance(stem, knownStem) == 2;
    return isSwapped || (editDistance(stem, knownStem) == 1 && !differInLastLetter);
}

/// Rewrites bSI as "b S I". Empty unless the name is one letter followed by variables.
std::string asProduct(std::string name, const Declarations& declarations) {
    std::string product;
    for (bool found = true; found;) {
        found = false;
        for (const Equation& equation : declarations.equations) {
            if (name.size() <= equation.variable.size() || !name.ends_with(equation.variable))
                continue;
            product.insert(0, " " + equation.variable);
            name.resize(name.size() - equation.variable.size());
            found = true;
        }
    }
    return toCodePoints(name).size() == 1 && !product.empty() ? name + product : "";
}

bool hasAngles(const Declarations& declarations) {
    bool found = false;
    declarations.visitFormulas([&](const Syntax& part) {
        found = found || part.op == Op::Sin || part.op == Op::Cos || part.op == Op::Tan ||
                part.op == Op::Atan || part.op == Op::Sqrt;
    });
    return found;
}

Text plainNoticeOfUndefined(const std::string& name) {
    return Text::tr("%1 is not defined, so it is a new parameter of value 1.").arg(name);
}

/// The sum of all variables, as a suggestion for N, which papers often define only in prose. Empty unless
/// every variable has a conventional compartment letter.
std::string sumOfCompartments(const Declarations& declarations) {
    std::string sum;
    for (const Equation& equation : declarations.equations) {
        if (equation.variable.size() != 1 || equation.variable.find_first_of("MSEIAQHR") != 0)
            return {};
        sum.append(sum.empty() ? "" : " + ").append(equation.variable);
    }
    return declarations.isVariable("S") && declarations.isVariable("I") ? sum : "";
}

std::set<std::string> namesUsed(const Declarations& declarations) {
    std::set<std::string> used;
    declarations.visitFormulas([&](const Syntax& part) { used.insert(part.name); });
    return used;
}

} // namespace

Diagnostic noticeOfUndefined(const Syntax& name, const Declarations& declarations,
                             const std::set<std::string>& used) {
    const Text notice = plainNoticeOfUndefined(name.name);
    if (const std::string sum = name.name == "N" ? sumOfCompartments(declarations) : ""; !sum.empty())
        return {
            Text::tr("%1 If it is the total population, add the line “%2”.").arg(notice).arg("N = " + sum),
            name.at,
            {FixIt::adding("N = " + sum)}};
    const auto withSuggestion = [&](const Text& hint, const std::string& meant) {
        return Diagnostic{
            Text::pattern("%1 %2").arg(notice).arg(hint), name.at, {FixIt::renaming(name.name, meant)}};
    };
    std::set<std::string> known;
    std::ranges::copy_if(used, std::inserter(known, known.end()), isGreekName);
    for (const Definition& definition : declarations.definitions)
        known.insert(definition.name);
    for (const Equation& equation : declarations.equations)
        known.insert(equation.variable);
    for (const std::string& other : known) {
        if (other != name.name && isLikelyTypo(name.name, other))
            return withSuggestion(Text::tr("Did you mean %1?").arg(other), other);
        if (other != name.name && isGreekName(name.name) && isLikelyTypo(other, name.name))
            return {Text::tr("%1 Is %2 meant to be %3?").arg(notice).arg(other).arg(name.name),
                    name.at,
                    {FixIt::renaming(other, name.name)}};
    }
    if (const std::string product = declarations.namesAreWhole ? "" : asProduct(name.name, declarations);
        !product.empty())
        return withSuggestion(Text::tr("For a product write %1.").arg(product), product);
    // An unused parameter with the same first letter suggests a typing error.
    for (const Definition& other : declarations.definitions)
        if (other.role == Definition::Role::Parameter &&
            lowerCase(other.name)[0] == lowerCase(name.name)[0] && !used.contains(other.name) &&
            used.contains(name.name))
            return withSuggestion(Text::tr("Did you mean %1, which no equation uses?").arg(other.name),
                                  other.name);
    return {.message = notice, .at = name.at, .kind = Diagnostic::Kind::UndefinedName, .subject = name.name};
}

std::vector<Text> summarizeNotices(const std::vector<Diagnostic>& notices) {
    std::vector<Text> lines;
    std::vector<std::string> undefined;
    for (const Diagnostic& notice : notices) {
        if (notice.kind == Diagnostic::Kind::UndefinedName)
            undefined.push_back(notice.subject);
        else
            lines.push_back(notice.message);
    }
    std::vector<Text> listed;
    std::ranges::transform(undefined, std::back_inserter(listed),
                           [](const std::string& name) { return Text::literal(name); });
    if (undefined.size() == 1)
        lines.insert(lines.begin(), plainNoticeOfUndefined(undefined.front()));
    else if (!undefined.empty())
        lines.insert(lines.begin(),
                     Text::tr("These are not defined, so they are new parameters of value 1: %1.")
                         .arg(Text::joinFirst(listed, maxListedNames, ", ")));
    return lines;
}

std::set<std::string> undefinedNamesIn(const Declarations& declarations) {
    std::set<std::string> names = namesUsed(declarations);
    for (const Equation& equation : declarations.equations)
        if (!declarations.lyapunov.empty())
            names.erase(starredName(equation.variable));
    for (const Interval& control : declarations.controls)
        names.erase(control.subject.name);
    for (const Definition& definition : declarations.definitions) {
        names.erase(definition.name);
        for (const std::string& argument : definition.arguments)
            names.erase(argument);
    }
    std::erase_if(names, [&](const std::string& name) {
        return name.empty() || name == "t" || name == "pi" || name == "e" ||
               declarations.isVariable(name.substr(0, name.find('\'')));
    });
    return names;
}

std::vector<Diagnostic> findSuspiciousNames(const Declarations& declarations) {
    const std::set<std::string> used = namesUsed(declarations);
    std::vector<Diagnostic> notices;
    std::vector<Text> unused;
    Position first;
    for (const Definition& definition : declarations.definitions) {
        if (definition.role != Definition::Role::Parameter || used.contains(definition.name))
            continue;
        first = unused.empty() ? definition.at : first;
        unused.push_back(Text::literal(definition.name));
    }
    if (!unused.empty())
        notices.push_back(
            {Text::tr("Unused: %1.").arg(Text::joinFirst(unused, maxListedNames, ", ")), first});
    std::optional<Position> pi;
    for (const Equation& equation : declarations.equations)
        equation.right.visit([&](const Syntax& part) { pi = !pi && part.name == "pi" ? part.at : pi; });
    if (pi && !hasAngles(declarations))
        notices.push_back(
            {Text::tr("pi is the number 3.14159. If it is meant as a rate, give it another name."), *pi,
             fixItsForPi(declarations)});
    return notices;
}

std::vector<FixIt> fixItsForPi(const Declarations& declarations) {
    const bool isTaken = namesUsed(declarations).contains("pi_0") || declarations.definitionOf("pi_0");
    return isTaken || hasAngles(declarations) ? std::vector<FixIt>{}
                                              : std::vector{FixIt::renaming("pi", "pi_0")};
}

} // namespace epiphase
