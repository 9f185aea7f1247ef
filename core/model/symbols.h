#pragma once

#include "core/base/input_error.h"
#include "core/base/range.h"
#include "core/language/expression/program.h"

#include <optional>

namespace epiphase {

struct Parameter {
    std::string name{};
    double value = 0;
    ParameterRange parameterRange{};
    bool stated = false; ///< The text gives its value.
    Position valueAt{};
    bool sharesValue = false; ///< The text gives its value in one statement with those of other entries.
    bool inArray = false;     ///< It is a cell of a ParameterArray, and has no slider of its own.
};

/// A quantity with one entry for each group, such as I_1, I_2 and I_3.
struct IndexedQuantity {
    std::string name{};
    std::vector<int> entries{}; ///< The quantities, in the order of their indices.
    /// The index of each. With two indices, the entries are numbered from 1.
    std::vector<int> indices{};
    std::optional<int> total{}; ///< The derived quantity that is their sum, if they are compartments.
};

/// A matrix of parameters, or a vector that is too long for sliders.
struct ParameterArray {
    std::string name{};
    std::vector<int> rows{}; ///< The first indices. A vector has none.
    std::vector<int> columns{};
    std::vector<std::optional<int>> parameters{}; ///< Row after row. Empty where the entry is no parameter.
};

/// A model's names, and programs that evaluate them.
struct Symbols {
    std::vector<std::string> quantities{}; ///< The variables, then the derived quantities.
    std::vector<std::string> constants{};  ///< The parameters, then what is derived from them alone.
    std::vector<Parameter> parameters{};
    std::map<std::string, NodeId> named{}; ///< Every variable, parameter and defined value.
    std::vector<IndexedQuantity> indexedQuantities{};
    std::vector<ParameterArray> arrays{};
    Program quantityValues{};
    Program constantValues{};

    /// That of which the quantity is an entry or the total. Null if there is none.
    [[nodiscard]] const IndexedQuantity* indexedQuantityOf(int quantity) const;
    /// These two give the quantity itself if it has no index.
    [[nodiscard]] int firstEntryOf(int quantity) const;
    [[nodiscard]] int totalOf(int quantity) const;
};

} // namespace epiphase
