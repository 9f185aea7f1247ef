#pragma once

#include <functional>
#include <optional>

namespace epiphase {

/// Does the work on another thread and returns when it is done, or throws what it threw. Meanwhile the window
/// is painted, and clicks and keys wait their turn.
void doWhilePainting(const std::function<void()>& work);

/// Between two long pieces of work that both need this thread.
void letWindowPaint();

template <typename Work>
auto awaited(const Work& work) {
    std::optional<decltype(work())> result;
    doWhilePainting([&] { result.emplace(work()); });
    return std::move(*result);
}

} // namespace epiphase
