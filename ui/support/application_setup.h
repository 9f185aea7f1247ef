#pragma once

#include <QString>

namespace epiphase {

/// Call it once there is an application object. It makes the compiled-in fonts known, if the build has any,
/// and keeps settings and recovery copies in the user's folders under this name.
void setUpApplication(const QString& name);

} // namespace epiphase
