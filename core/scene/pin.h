#pragma once

#include "core/model/model_setup.h"
#include "core/scene/scene_change.h"

namespace epiphase {

/// A run that is compared with the current one.
struct Pin {
    /// A pinned run keeps all its settings. A scenario has none: it follows the sliders, except for its
    /// changes.
    std::optional<RunSettings> frozen{};
    std::string name{};
    NamedValues changes{}; ///< Of parameters, and of initial values such as I(0).

    /// The run's settings, given those of the current run. Names that the model lacks are passed over.
    [[nodiscard]] RunSettings settingsFrom(const ModelSetup& current) const;
    bool operator==(const Pin&) const = default;
};

/// Reads assignments such as "b = 0.3; I(0) = 5". Throws InputError for an unknown name or a value that is
/// not allowed.
NamedValues readChanges(std::string_view text, const ModelSetup& setup);
/// What the pin changes in the current run, as readChanges() reads it.
std::string writeChanges(const Pin& pin, const ModelSetup& setup, char decimalMark = '.');

} // namespace epiphase
