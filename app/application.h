#pragma once

#include <QApplication>

#include <array>

namespace epiphase {

/// Qt's application object. It is given none of our arguments, because Qt would consume --style.
class Application {
public:
    enum class Screen { None, Needed };

    /// If Qt cannot start, the process ends with one line that names the cause.
    explicit Application(Screen screen);

private:
    std::array<char, 9> name_{"epiphase"};
    std::array<char*, 2> argv_{name_.data(), nullptr};
    int argc_ = 1;
    std::optional<QApplication> application_;
};

} // namespace epiphase
