#include "app/commands.h"
#include "core/platform/platform.h"
#include "core/scene/files/catalogue.h"
#include "core/scene/files/open.h"

#include <iostream>

namespace epiphase {
namespace {

/// A scene that is fitted, or a PNG that is exported again, may replace itself, since the output holds the
/// input.
void refuseToReplaceInput(const Arguments& arguments) {
    const QString output = QString::fromStdString(arguments.output);
    const bool keepsScene =
        (arguments.command == Command::Fit && output.endsWith(".epiphase")) ||
        (arguments.command == Command::Export && output.endsWith(".png", Qt::CaseInsensitive));
    const auto isOutput = [&](const std::string& input) {
        std::error_code missing;
        return std::filesystem::equivalent(pathNamed(input), pathNamed(arguments.output), missing);
    };
    if (isOutput(arguments.data) || (!keepsScene && !isBuiltIn(arguments.model) && isOutput(arguments.model)))
        throw InputError(Text::tr("The output would replace %1, which is an input. Choose another name.")
                             .arg(arguments.output));
}

ExitStatus run(const Arguments& arguments) {
    refuseToReplaceInput(arguments);
    switch (arguments.command) {
    case Command::Models: return listModels(arguments);
    case Command::Analyze: return analyze(arguments);
    case Command::Simulate: return simulate(arguments);
    case Command::Sweep: return sweep(arguments);
    case Command::Cycles: return listCycles(arguments);
    case Command::Export: return exportFigure(arguments);
    case Command::Data: return printTable(arguments);
    case Command::Fit: return fit(arguments);
    case Command::Stochastic: return stochastic(arguments);
    case Command::Compare: return compare(arguments);
    case Command::Sensitivity: return sensitivity(arguments);
    case Command::Optimize: return optimize(arguments);
    case Command::Window: break;
    }
    return openWindow(arguments);
}

ExitStatus parseAndRun(const std::vector<std::string>& words) {
    setLanguage(languageOf(QLocale::system()));
    const auto parsed = parseArguments(words);
    const auto* arguments = std::get_if<Arguments>(&parsed);
    if (arguments && arguments->language)
        setLanguage(*arguments->language);
    const ExitStatus status = arguments ? run(*arguments) : std::get<ExitStatus>(parsed);
    if (!std::cout.flush())
        throw InputError(Text::tr("The output could not be written. The disk may be full."));
    return status;
}

} // namespace
} // namespace epiphase

int main(int argc, char** argv) {
    using namespace epiphase;
    platform::prepareOutput();
    try {
        return parseAndRun(platform::commandLine(argc, argv));
    } catch (const InputError& error) {
        printDiagnostic(error.diagnostic().located());
        return BadInput;
    } catch (const std::bad_alloc&) {
        printDiagnostic(Text::tr("There is not enough memory."));
    } catch (const std::exception& error) {
        printDiagnostic(Text::literal(error.what()));
    }
    return ComputationFailed;
}
