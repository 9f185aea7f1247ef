#pragma once

namespace epiphase {

/// The version of the files that we write: scenes, lessons and students' answers.
constexpr int documentFormat = 3;

} // namespace epiphase
