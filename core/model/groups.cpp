#include "core/model/groups.h"

#include "core/base/names.h"

#include <algorithm>

namespace epiphase {
namespace {

struct GroupOptions {
    /// A model with more variables is searched for numbered names even if it has no indices.
    int maxPlainVariables = 32;
    /// A vector with more entries gets a heat map instead of sliders.
    std::size_t maxSliders = 4;
    std::size_t maxIndexDigits = 5;
};
constexpr GroupOptions groupOptions;

/// For each stem, the positions of its entries in a list of names, by their indices.
using Entries = std::map<std::vector<int>, int>;
using EntriesByStem = std::map<std::string, Entries>;

/// Moves a trailing number from the stem to the front of the indices.
bool takeIndex(std::string& stem, std::vector<int>& indices) {
    const std::size_t digits = stem.find_last_not_of("0123456789") + 1;
    if (digits == 0 || digits == stem.size() || stem.size() - digits > groupOptions.maxIndexDigits)
        return false;
    indices.insert(indices.begin(), std::stoi(stem.substr(digits)));
    stem.resize(digits > 1 && stem[digits - 1] == '_' ? digits - 1 : digits);
    return true;
}

EntriesByStem entriesAmong(std::span<const std::string> names, const std::set<std::string>& indexedNames) {
    EntriesByStem all;
    for (int k = 0; k < std::ssize(names); ++k) {
        std::string stem = names[k];
        std::vector<int> indices;
        while ((indices.empty() || !indexedNames.contains(stem)) && takeIndex(stem, indices)) {
        }
        if (!indices.empty() && (indexedNames.empty() || indexedNames.contains(stem)))
            all[stem][indices] = k;
    }
    std::erase_if(all, [](const auto& stem) {
        const Entries& entries = stem.second;
        const auto differs = [&](const auto& entry) {
            return entry.first.size() != entries.begin()->first.size();
        };
        return entries.size() < 2 || std::ranges::any_of(entries, differs);
    });
    return all;
}

IndexedQuantity indexedQuantityOf(const std::string& stem, const Entries& entries) {
    IndexedQuantity quantity{stem};
    for (const auto& [indices, position] : entries) {
        quantity.entries.push_back(position);
        quantity.indices.push_back(indices.size() == 1 ? indices[0]
                                                       : static_cast<int>(quantity.entries.size()));
    }
    return quantity;
}

std::optional<ParameterArray> arrayOf(const std::string& stem, const Entries& entries) {
    const std::size_t dimensions = entries.begin()->first.size();
    std::set<int> rows;
    std::set<int> columns;
    for (const auto& [indices, position] : entries) {
        rows.insert(dimensions == 2 ? indices.front() : 0);
        columns.insert(indices.back());
    }
    const bool isTooSparse = std::ssize(rows) * std::ssize(columns) > capacity::parameters;
    if (dimensions > 2 || isTooSparse || (dimensions == 1 && entries.size() <= groupOptions.maxSliders))
        return std::nullopt;
    ParameterArray array{stem, {}, {columns.begin(), columns.end()}};
    if (dimensions == 2)
        array.rows.assign(rows.begin(), rows.end());
    for (const int row : rows) {
        for (const int column : columns) {
            const auto entry = entries.find(dimensions == 2 ? std::vector{row, column} : std::vector{column});
            array.parameters.push_back(entry == entries.end() ? std::nullopt : std::optional(entry->second));
        }
    }
    return array;
}

bool isCompartment(const Model& model, int quantity) {
    return quantity < model.size() ||
           std::ranges::count(model.epidemiology.remainders, quantity, &Remainder::quantity) > 0;
}

VariableSet variablesOf(const Model& model, const IndexedQuantity& indexed) {
    VariableSet variables;
    for (const int entry : indexed.entries)
        if (entry < model.size())
            variables.insert(entry);
    return variables;
}

void joinPopulationsOf(VariableSet entries, std::vector<Population>& populations) {
    const auto holdsEntry = [&](const Population& each) { return each.members.intersects(entries); };
    const auto first = std::ranges::find_if(populations, holdsEntry);
    if (first == populations.end())
        return;
    for (auto other = first + 1; other != populations.end(); ++other)
        if (holdsEntry(*other))
            *first = {first->members | other->members, first->susceptible | other->susceptible};
    populations.erase(std::remove_if(first + 1, populations.end(), holdsEntry), populations.end());
}

std::vector<HostGroup> hostGroupsOf(const Model& model) {
    const Epidemiology& epidemiology = model.epidemiology;
    const Population& hosts = epidemiology.populations.front();
    const IndexedQuantity* susceptible =
        hosts.susceptible.empty() ? nullptr : model.symbols.indexedQuantityOf(hosts.susceptible.first());
    if (!susceptible)
        return {};
    std::vector<HostGroup> groups;
    for (const int index : susceptible->indices)
        groups.push_back({index});
    for (const int variable : (hosts.members & ~epidemiology.counters).members()) {
        const IndexedQuantity* indexed = model.symbols.indexedQuantityOf(variable);
        const bool isInAGroup = indexed && indexed->indices == susceptible->indices;
        // All groups may share a compartment that starts empty, such as the dead.
        if (!isInAGroup && (epidemiology.infectedSet() | hosts.susceptible).contains(variable))
            return {};
        if (isInAGroup)
            groups[std::ranges::find(indexed->entries, variable) - indexed->entries.begin()].members.insert(
                variable);
    }
    return groups;
}

} // namespace

void findIndexedNames(Model& model, const std::set<std::string>& indexedNames) {
    Symbols& symbols = model.symbols;
    if (indexedNames.empty() && model.size() <= groupOptions.maxPlainVariables)
        return;
    for (const auto& [stem, entries] : entriesAmong(symbols.quantities, indexedNames))
        symbols.indexedQuantities.push_back(indexedQuantityOf(stem, entries));
    std::ranges::sort(symbols.indexedQuantities, {},
                      [](const IndexedQuantity& each) { return each.entries.front(); });
    for (const auto& [stem, entries] : entriesAmong(model.parameterNames(), indexedNames)) {
        const std::optional<ParameterArray> array = arrayOf(stem, entries);
        if (!array)
            continue;
        symbols.arrays.push_back(*array);
        for (const auto& [indices, parameter] : entries)
            symbols.parameters[parameter].inArray = true;
    }
}

void addTotals(Model& model, std::vector<NodeId>& formulas) {
    Symbols& symbols = model.symbols;
    for (IndexedQuantity& indexed : symbols.indexedQuantities) {
        if (!isCompartment(model, indexed.entries.front()))
            continue;
        NodeId sum = model.graph.constant(0);
        for (const int entry : indexed.entries)
            sum = model.graph.add(sum, formulas[entry]);
        // The text may define the total itself.
        const std::optional<int> stated = indexOf(symbols.quantities, indexed.name);
        indexed.total = stated && formulas[*stated] == sum ? *stated : static_cast<int>(formulas.size());
        if (indexed.total == stated)
            continue;
        std::string name = indexed.name;
        while (name == "t" || symbols.named.contains(name) || indexOf(symbols.quantities, name) ||
               indexOf(symbols.constants, name))
            name += "_total";
        symbols.quantities.push_back(name);
        symbols.named[name] = sum;
        formulas.push_back(sum);
    }
}

void joinGroups(Model& model) {
    if (model.epidemiology.populations.empty())
        return;
    for (const IndexedQuantity& indexed : model.symbols.indexedQuantities)
        joinPopulationsOf(variablesOf(model, indexed), model.epidemiology.populations);
    model.epidemiology.groups = hostGroupsOf(model);
}

} // namespace epiphase
