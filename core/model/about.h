#pragma once

#include "core/base/spellings.h"
#include "core/base/text.h"

#include <memory>
#include <optional>

namespace epiphase {

enum class ModelGroup { First, Population, Vector, Dynamics };
constexpr Spellings<ModelGroup, 4> modelGroups{{"first", "population", "vector", "dynamics"}};

struct Meaning {
    Localised words{};
    Localised unit{};
};

struct Preset;

/// Something to point at on a solution.
struct Landmark {
    enum class Kind {
        Peak,  ///< Where the quantity is greatest.
        Final, ///< Its value at the end.
        Level, ///< The line on which it equals the constant named by `at`.
    };

    Kind kind = Kind::Peak;
    std::string quantity{};
    std::string at{};
    Localised label{};
};
constexpr Spellings<Landmark::Kind, 3> landmarkKinds{{"peak", "final", "level"}};

/// All that a model file holds beside its equations.
struct About {
    std::string id{};
    Localised title{};
    Localised description{};
    Localised source{};
    std::optional<ModelGroup> group{};
    int order = 0;
    Localised timeUnit{};
    Localised amount{};           ///< What the variables measure: "fraction", "people".
    std::string population{};     ///< For a model in fractions, the formula for the number of hosts.
    std::string vectorsPerHost{}; ///< The same for its other populations, over the number of hosts.
    std::map<std::string, Meaning> meanings{};
    std::shared_ptr<const std::vector<Preset>> presets{}; ///< They are scenes, so read them with presetsOf().
    std::vector<Landmark> landmarks{};
};

} // namespace epiphase
