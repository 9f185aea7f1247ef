#include "core/model/structure/indexed_arcs.h"

#include "core/language/expression/printer.h"

#include <algorithm>

namespace epiphase {
namespace {

std::optional<int> indexOfEntry(const Symbols& symbols, int quantity) {
    const IndexedQuantity* indexed = symbols.indexedQuantityOf(quantity);
    if (!indexed)
        return std::nullopt;
    return indexed->indices[std::ranges::find(indexed->entries, quantity) - indexed->entries.begin()];
}

std::string withLetter(std::string stem) {
    stem += stem.find('_') == std::string::npos ? "_i" : ",i";
    return stem;
}

/// Writes i for the index in each name that ends in it.
void writeLetterFor(int index, Syntax& formula) {
    for (Syntax& operand : formula.operands)
        writeLetterFor(index, operand);
    std::string& name = formula.name;
    const std::size_t digits = name.find_last_not_of("0123456789") + 1;
    if (digits > 0 && name.substr(digits) == std::to_string(index))
        name = withLetter(name.substr(0, name[digits - 1] == '_' ? digits - 1 : digits));
}

bool holdsSum(const Syntax& formula) {
    bool found = false;
    formula.visit([&](const Syntax& part) { found = found || part.name.starts_with("∑"); });
    return found;
}

/// The gain of a compartment that holds a sum, as it was typed, if there is just one.
std::optional<Syntax> summedGainOf(const std::string& stem, const Declarations& indexedCopy) {
    std::vector<Syntax> gains;
    for (const Equation& equation : indexedCopy.equations) {
        if (!equation.variable.starts_with(withLetter(stem).substr(0, stem.size() + 1)))
            continue;
        const Syntax* rest = &equation.right;
        for (; rest->op == Op::Add || rest->op == Op::Subtract; rest = rest->operands.data())
            if (rest->op == Op::Add)
                gains.push_back(rest->operands.back());
        gains.push_back(*rest);
    }
    std::erase_if(gains, [](const Syntax& gain) { return !holdsSum(gain) || print(gain).starts_with('-'); });
    return gains.size() == 1 ? std::optional(gains.front()) : std::nullopt;
}

/// The arcs of the groups that correspond to each other.
struct Copies {
    Arc merged{};
    std::set<std::string> labels{};
    std::set<std::optional<int>> indices{};
};

} // namespace

std::vector<Arc> oneCopyOf(Model& model, const std::vector<Arc>& arcs, const Declarations* indexedCopy) {
    const Symbols& symbols = model.symbols;
    const auto endInCopy = [&](std::optional<int> end) {
        return end ? std::optional(symbols.firstEntryOf(*end)) : end;
    };
    std::vector<Copies> all;
    for (Arc arc : arcs) {
        const std::optional<int> ofSource = arc.from ? indexOfEntry(symbols, *arc.from) : std::nullopt;
        const std::optional<int> index = ofSource || !arc.to ? ofSource : indexOfEntry(symbols, *arc.to);
        arc.from = endInCopy(arc.from);
        arc.to = endInCopy(arc.to);
        if (arc.from == arc.to)
            continue;
        if (arc.rate && index)
            writeLetterFor(*index, *arc.rate);
        auto copies = std::ranges::find_if(all, [&](const Copies& each) {
            return each.merged.from == arc.from && each.merged.to == arc.to;
        });
        if (copies == all.end())
            copies = all.insert(all.end(), {arc});
        else
            copies->merged.formula = model.graph.add(copies->merged.formula, arc.formula);
        copies->labels.insert(arc.rate ? print(*arc.rate) : "");
        copies->indices.insert(index);
    }
    std::vector<Arc> merged;
    for (const auto& [first, labels, indices] : all) {
        Arc& arc = merged.emplace_back(first);
        const IndexedQuantity* target = arc.to ? symbols.indexedQuantityOf(*arc.to) : nullptr;
        // An arc that one group alone has, such as the births, keeps that group's rate.
        if (indices.size() == 1 && arc.rate)
            arc.rate = spell(model, arc.formula);
        else if (labels.size() > 1 || !arc.rate)
            arc.rate = indexedCopy && target && arc.newInfection ? summedGainOf(target->name, *indexedCopy)
                                                                 : std::nullopt;
    }
    return merged;
}

std::string nameInCopy(const Model& model, int quantity) {
    const IndexedQuantity* indexed = model.symbols.indexedQuantityOf(quantity);
    return indexed ? withLetter(indexed->name) : model.symbols.quantities[quantity];
}

} // namespace epiphase
