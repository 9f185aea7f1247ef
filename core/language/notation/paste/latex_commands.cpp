#include "core/language/notation/paste/latex_commands.h"

#include "core/base/names.h"
#include "core/language/expression/operation.h"
#include <algorithm>
#include <vector>

namespace epiphase {
namespace {

struct Commands {
    LatexRole role;
    std::vector<std::string_view> names;
    std::string_view meaning{};
};

const Commands* entryFor(std::string_view name) {
    using enum LatexRole;
    static const std::vector<Commands> table{
        {Fraction, {"frac", "dfrac", "tfrac", "cfrac"}},
        {Root, {"sqrt"}},
        {Sum, {"sum"}},
        {Sign, {"dots", "ldots", "cdots", "dotsc"}, "..."},
        {Environment, {"begin", "end"}},
        {Delimiter,
         {"left", "right", "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl", "Bigr", "biggl", "biggr",
          "Biggl", "Biggr"}},
        {Space,
         {"", " ", ",", ";", ":", "!", ">", "displaystyle", "textstyle", "nonumber", "notag", "rm", "it",
          "noindent", "centering", "small", "ensuremath", "limits", "nolimits"}},
        {Break, {"\\", "cr", "newline", "quad", "qquad", "[", "]"}},
        {Label, {"label", "tag", "hspace", "vspace", "phantom", "hphantom", "color"}},
        {Font,
         {"mathrm", "mathit", "mathbf", "mathsf", "mathcal", "mathscr", "mathfrak", "boldsymbol", "bm",
          "text", "textrm", "textit", "mbox", "operatorname"}},
        {Accent, {"dot", "ddot"}},
        {Accent, {"hat", "widehat"}, "hat"},
        {Accent, {"bar", "overline"}, "bar"},
        {Accent, {"tilde", "widetilde"}, "tilde"},
        {Sign, {"cdot", "times", "ast"}, "*"},
        {Sign, {"div"}, "/"},
        {Sign, {"le", "leq", "leqslant"}, "<="},
        {Sign, {"ge", "geq", "geqslant"}, ">="},
        {Sign, {"lt"}, "<"},
        {Sign, {"gt"}, ">"},
        {Sign, {"equiv", "coloneqq", "approx"}, "="},
        {Sign, {"to", "rightarrow", "longrightarrow"}, "->"},
        {Sign, {"{", "lbrace", "lbrack"}, "("},
        {Sign, {"}", "rbrace", "rbrack"}, ")"},
        {Name, {"in"}, "in"},
        {Name, {"partial", "dd"}, "d"},
        {Name, {"ell"}, "l"},
    };
    const auto found = std::ranges::find_if(
        table, [&](const Commands& each) { return std::ranges::count(each.names, name) > 0; });
    return found == table.end() ? nullptr : &*found;
}

/// A Greek letter or a function; otherwise empty.
std::string_view spelledName(std::string_view name) {
    if (name.starts_with("var") && !isGreekName(name))
        name.remove_prefix(3);
    return isGreekName(name) || functionNamed(name) ? name : std::string_view();
}

} // namespace

LatexRole roleOf(std::string_view command) {
    if (const Commands* entry = entryFor(command.substr(1)))
        return entry->role;
    return spelledName(command.substr(1)).empty() ? LatexRole::Unknown : LatexRole::Name;
}

std::string_view meaningOf(std::string_view command) {
    const Commands* entry = entryFor(command.substr(1));
    return entry ? entry->meaning : spelledName(command.substr(1));
}

} // namespace epiphase
