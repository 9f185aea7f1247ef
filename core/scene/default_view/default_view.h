#pragma once

#include "core/scene/scene.h"

namespace epiphase {

/// Chooses a time span, if the scene has none.
void chooseTimeSpan(Scene& scene);
enum class ActiveParameter { Choose, Keep };

/// Also gives a scene without panels the ones that suit it, a few more orbits, and a parameter in hand.
Scene withDefaultView(Scene scene, ActiveParameter active = ActiveParameter::Choose);

/// How a model opens before and after an edit of its text. It takes a search for equilibria to find out.
struct Edit {
    Edit(const ModelPointer& original, const ModelPointer& edited)
        : before(withDefaultView(Scene(original))), after(withDefaultView(Scene(edited))) {}

    Scene before;
    Scene after;
};

/// Carries the user's choices over to the edited model. Whatever the user left as it opened is chosen anew.
Scene afterEdit(const Scene& scene, const Edit& edit);

} // namespace epiphase
