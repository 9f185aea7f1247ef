#include "core/view/report/labels.h"

#include "core/analysis/threshold/reproduction.h"
#include "core/base/numbers.h"

namespace epiphase {
namespace {

constexpr ColorRole susceptibleColor = ColorRole::Series1;
constexpr ColorRole infectiousColor = ColorRole::Series2;
constexpr ColorRole recoveredColor = ColorRole::Series4;
constexpr ColorRole otherSusceptibleColor = ColorRole::Series5;
/// The colours that no compartment's role uses come first.
constexpr std::array spareColors{ColorRole::Series3, ColorRole::Series7, ColorRole::Series6,
                                 ColorRole::Series5, ColorRole::Series4, ColorRole::Series1,
                                 ColorRole::Series2};

std::optional<ColorRole> compartmentColorOf(const Model& model, int quantity) {
    const Epidemiology& epidemiology = model.epidemiology;
    const Population& hosts = epidemiology.populations.front();
    if (const auto remainder = std::ranges::find(epidemiology.remainders, quantity, &Remainder::quantity);
        remainder != epidemiology.remainders.end()) {
        if (!remainder->susceptible)
            return recoveredColor;
        return remainder->others.intersects(hosts.members) ? susceptibleColor : otherSusceptibleColor;
    }
    if (quantity >= model.size())
        return std::nullopt;
    if (quantity == epidemiology.leading)
        return infectiousColor;
    const VariableSet naiveHosts = hosts.susceptible & ~epidemiology.downstream;
    if (!naiveHosts.empty() && quantity == naiveHosts.first())
        return susceptibleColor;
    if ((epidemiology.susceptible() & ~epidemiology.downstream).contains(quantity))
        return otherSusceptibleColor;
    const bool recovered =
        epidemiology.recovered.contains(quantity) && !model.symbols.quantities[quantity].starts_with('D');
    const bool isNamedRecovered =
        model.symbols.quantities[quantity].starts_with('R') && !epidemiology.infectedSet().contains(quantity);
    return recovered || isNamedRecovered ? std::optional(recoveredColor) : std::nullopt;
}

Text inBrackets(const Localised& unit) {
    return unit.empty() ? Text{} : Text::pattern("(%1)").arg(Text::localised(unit));
}

} // namespace

Text axisLabel(const Model& model, const std::string& name) {
    const Meaning meaning = model.meaningOf(name);
    return Text::join(
        {Text::symbol(name), Text::join({Text::localised(meaning.words), inBrackets(meaning.unit)}, " ")},
        "  ");
}

AxisNeeds timeAxis(const Model& model) {
    constexpr double daysInAYear = 365;
    AxisNeeds needs{Text::join({Text::symbol("t"), inBrackets(model.source.about.timeUnit)}, "  "),
                    {},
                    AxisNeeds::Ends::Exact};
    if (const std::string unit = model.source.about.timeUnit.in("en"); unit == "days" || unit == "dias")
        needs.unit = {daysInAYear, Text::tr("$t$  (years)")};
    return needs;
}

Text duration(const Model& model, double time, int digits) {
    return Text::pattern(model.source.about.timeUnit.empty() ? "%1" : "%1\u00a0%2")
        .arg(time, digits)
        .arg(Text::localised(model.source.about.timeUnit));
}

Text assignment(const std::string& name, double value, int digits) {
    return Text::pattern("%1\u00a0=\u00a0%2").arg(Text::symbol(name)).arg(value, digits);
}

Text titleOf(const About& about) {
    return about.title.empty() ? Text::tr("My model") : Text::localised(about.title);
}

Text symbolsOf(const Model& model, const std::vector<int>& quantities, const std::string& separator) {
    std::vector<Text> symbols;
    for (const int quantity : quantities)
        symbols.push_back(Text::symbol(model.symbols.quantities[quantity]));
    return Text::join(symbols, separator);
}

Text orbitName(int index) {
    return Text::tr("orbit %1").arg(index + 1);
}

Text listOfComplex(const std::vector<std::complex<double>>& values, int digits) {
    std::vector<Text> parts;
    for (const Complex value : values) {
        if (value.imag() == 0)
            parts.push_back(Text::number(value.real(), digits));
        else if (value.imag() > 0)
            parts.push_back(Text::pattern(value.real() == 0 ? "±%2$i$" : "%1\u00a0±\u00a0%2$i$")
                                .arg(value.real(), digits)
                                .arg(value.imag(), digits));
    }
    return Text::join(parts, ";  ");
}

Text listOfEigenvalues(const Spectrum& spectrum, int digits) {
    constexpr std::size_t maxListed = 32;
    constexpr std::size_t leading = 4;
    const std::vector<Complex>& values = spectrum.eigenvalues;
    if (values.size() <= (spectrum.time == TimeKind::Delay ? leading : maxListed))
        return listOfComplex(values, digits);
    // A delay equation has infinitely many roots, and its lists are headed as the rightmost.
    const Text more = spectrum.time == TimeKind::Delay ? Text{} : Text::literal("…");
    return Text::join({listOfComplex({values.begin(), values.begin() + leading}, digits), more}, ";  ");
}

Text r0Value(double r0) {
    if (sideOfThreshold(r0) == Side::At)
        return Text::number(1);
    int digits = 3;
    while (digits < 15 && roundToDigits(r0, digits) == 1)
        ++digits;
    return Text::number(r0, digits);
}

Text thresholdLabel(const Reproduction& reproduction) {
    return reproduction.effectiveAtStart ? Text::tr("effective $R$ = 1") : Text::pattern("$R_0$ = 1");
}

ColorRole colorOf(const Model& model, int quantity) {
    if (const IndexedQuantity* indexed = model.symbols.indexedQuantityOf(quantity);
        indexed && indexed->total == quantity)
        quantity = indexed->entries.front();
    if (model.epidemiology.infected.empty())
        return seriesColor(quantity);
    if (const auto colorRole = compartmentColorOf(model, quantity))
        return *colorRole;
    constexpr int withoutRole = 3;
    int earlier = 0;
    for (int other = 0; other < quantity; ++other)
        earlier += compartmentColorOf(model, other) || model.symbols.firstEntryOf(other) != other ? 0 : 1;
    return spareColors.at(earlier % withoutRole);
}

std::vector<ColorRole> colorsOf(const Model& model, const std::vector<int>& quantities) {
    std::vector<ColorRole> colorRoles;
    for (const int quantity : quantities)
        colorRoles.push_back(colorOf(model, quantity));
    for (auto colorRole = colorRoles.begin(); colorRole != colorRoles.end(); ++colorRole) {
        const auto spare = std::ranges::find_if(
            spareColors, [&](ColorRole each) { return std::ranges::count(colorRoles, each) == 0; });
        if (std::find(colorRoles.begin(), colorRole, *colorRole) != colorRole && spare != spareColors.end())
            *colorRole = *spare;
    }
    return colorRoles;
}

Shape shapeOf(const Spectrum& spectrum) {
    const bool stable = spectrum.stability == Stability::Stable;
    switch (spectrum.kind) {
    case EquilibriumKind::Focus: return stable ? Shape::StableFocus : Shape::UnstableFocus;
    case EquilibriumKind::Saddle: return Shape::Saddle;
    case EquilibriumKind::SaddleFocus: return Shape::SaddleFocus;
    case EquilibriumKind::Centre: return Shape::Centre;
    case EquilibriumKind::NonHyperbolic: return Shape::NonHyperbolic;
    default: return stable ? Shape::StableNode : Shape::UnstableNode;
    }
}

} // namespace epiphase
