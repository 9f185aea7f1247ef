#pragma once

#include "core/scene/scene.h"

namespace epiphase {

/// Chooses a time span, if the scene has none.
void chooseTimeSpan(Scene& scene);
enum class ActiveParameter { Choose, Keep };

/// Chooses a time span. A scene without panels also gets suitable panels, a few more orbits, and an active
/// parameter.
Scene withDefaultView(Scene scene, ActiveParameter active = ActiveParameter::Choose);

/// The default views of a model before and after an edit of its text. Computing them takes a search for
/// equilibria.
struct Edit {
    Edit(const ModelPointer& original, const ModelPointer& edited)
        : before(withDefaultView(Scene(original))), after(withDefaultView(Scene(edited))) {}

    Scene before;
    Scene after;
};

/// Carries the user's choices over to the edited model. Whatever the user left at its default gets the new
/// default.
Scene afterEdit(const Scene& scene, const Edit& edit);

} // namespace epiphase
