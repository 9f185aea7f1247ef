#pragma once

#include <functional>
#include <optional>

namespace epiphase {

/// Runs the work on another thread and returns when it is done, rethrowing any exception. Meanwhile the
/// window is repainted, and user input is queued.
void doWhilePainting(const std::function<void()>& work);

/// Processes pending events other than user input. Call it between two long tasks on the GUI thread.
void letWindowPaint();

template <typename Work>
auto awaited(const Work& work) {
    std::optional<decltype(work())> result;
    doWhilePainting([&] { result.emplace(work()); });
    return std::move(*result);
}

} // namespace epiphase
