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

    bool operator==(const Meaning&) const = default;
};

struct Preset;

/// A labelled feature of a solution, marked on its time series.
struct Landmark {
    enum class Kind {
        Peak,  ///< The quantity's maximum.
        Final, ///< The quantity's value at the end time.
        Level, ///< The line on which the quantity equals the constant named by `at`.
    };

    Kind kind = Kind::Peak;
    std::string quantity{};
    std::string at{};
    Localised label{};
};
constexpr Spellings<Landmark::Kind, 3> landmarkKinds{{"peak", "final", "level"}};

/// The metadata of a model file: everything but its equations.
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
    std::string vectorsPerHost{}; ///< The formula for the ratio of vectors to hosts.
    std::map<std::string, Meaning> meanings{};
    /// Presets are scenes, which this layer cannot see, so read them with presetsOf().
    std::shared_ptr<const std::vector<Preset>> presets{};
    std::vector<Landmark> landmarks{};
};

} // namespace epiphase
