#pragma once

#include "core/scene/panel.h"
#include "ui/support/language.h"

#include <variant>

namespace epiphase {

enum class Command {
    Window,
    Models,
    Analyze,
    Simulate,
    Sweep,
    Cycles,
    Export,
    Data,
    Fit,
    Stochastic,
    Compare,
    Sensitivity,
    Optimize
};

enum ExitStatus { Done = 0, ComputationFailed = 1, BadInput = 2 };

/// The command line as typed. Numbers stay text until a command reads them, so that 0,7 and 1/7 work
/// everywhere.
struct Arguments {
    Command command = Command::Window;
    std::optional<Language> language;
    std::string model;
    std::string preset;
    std::vector<std::string> sets;
    std::vector<std::string> inits;
    std::vector<std::string> compared;
    std::vector<std::string> scenarios;
    bool json = false;
    bool optimal = false;
    std::string output;

    std::optional<std::string> endTime;
    std::optional<std::string> spacing;

    std::optional<std::string> parameter;
    std::optional<std::string> from;
    std::optional<std::string> to;

    std::string panel = "all";
    std::optional<std::string> size;
    std::optional<int> dpi;
    std::optional<int> frames;
    bool caption = false;
    bool hideAnswers = false;
    bool noScene = false;
    std::string style;
    std::string separator = "comma";

    std::string data;
    std::optional<std::string> dayZero;
    std::string dateOrder;
    std::vector<std::string> where;
    std::string countBy;
    std::string decimalMark;
    std::optional<int> sheet;
    std::vector<std::string> observed;
    std::vector<std::string> counted;
    std::vector<std::string> free;
    std::string likelihood;
    std::optional<std::string> period;
    std::optional<std::string> until;

    std::optional<int> runs;
    std::optional<int> seed;
    std::optional<std::string> population;
    std::optional<std::string> vectorsPerHost;
    std::string method;
    std::string measure;
    std::vector<std::string> varied;
    std::optional<int> samples;

    std::optional<std::string> second;
    std::optional<std::string> secondFrom;
    std::optional<std::string> secondTo;
};

/// For --help, --version or a usage error, prints the text and returns the exit status.
std::variant<Arguments, ExitStatus> parseArguments(const std::vector<std::string>& words);

} // namespace epiphase
