#include "app/arguments.h"

#include "core/analysis/stochastic/stochastic_problem.h"
#include "core/base/names.h"
#include "core/data/fit.h"
#include "core/data/table/table.h"
#include "core/model/sensitivity_settings.h"
#include "core/scene/panel_kinds.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <iostream>

namespace epiphase {
namespace {

std::string renderPlain(const Text& text) {
    return text.render(plainWording());
}

class CommandLineParser {
public:
    CommandLineParser()
        : program_(renderPlain(Text::tr("A phase-portrait explorer for epidemic models.")), "epiphase") {
        translateHelp();
        program_.set_version_flag("--version", "epiphase " EPIPHASE_VERSION,
                                  renderPlain(Text::tr("Print the version")));
        program_.require_subcommand(0, 1);
        program_.footer(
            renderPlain(Text::tr("Without a subcommand the window opens. Exit status: 0 done, 1 the "
                                 "computation failed, 2 bad input.")));
        addModel(program_);
        addLanguage(program_);
        addJson(add("models", Command::Models, Text::tr("List the built-in models and their presets")));
        addJson(addWithModel("analyze", Command::Analyze, Text::tr("R0, equilibria and eigenvalues")));

        CLI::App& simulate = addWithModel("simulate", Command::Simulate, Text::tr("One solution, as CSV"));
        addEndTime(simulate);
        simulate.add_flag("--optimal", arguments_.optimal,
                          renderPlain(Text::tr("Apply the optimal controls, which are columns too")));
        simulate.add_option("--dt", arguments_.spacing,
                            renderPlain(Text::tr("Time between output rows; it never affects accuracy")));
        simulate.add_option("-o,--output", arguments_.output, renderPlain(Text::tr("File to write")));

        CLI::App& sweep =
            addWithModel("sweep", Command::Sweep, Text::tr("Branches and bifurcations along a parameter"));
        addRange(sweep);
        CLI::Option* second =
            sweep.add_option("--second", arguments_.second,
                             renderPlain(Text::tr("A second parameter, for bifurcation curves")));
        sweep
            .add_option("--second-from", arguments_.secondFrom,
                        renderPlain(Text::tr("One end of its range; by default, the slider's")))
            ->needs(second);
        sweep.add_option("--second-to", arguments_.secondTo, renderPlain(Text::tr("The other end")))
            ->needs(second);
        addJson(sweep);
        addJson(addWithModel("cycles", Command::Cycles, Text::tr("Periodic orbits")));
        addExport();

        CLI::App& data = add("data", Command::Data, Text::tr("A table of cases as interpreted, as CSV"));
        addTable(data, renderPlain(Text::tr("FILE")));
        addFit();
        addStochastic();
        addCompare();
        addSensitivity();
        CLI::App& optimize =
            addWithModel("optimize", Command::Optimize, Text::tr("The optimal controls, and their cost"));
        addEndTime(optimize);
        addJson(optimize);
    }

    std::variant<Arguments, ExitStatus> parse(const std::vector<std::string>& words) && {
        try {
            // CLI11 takes the words from the back.
            program_.parse(std::vector<std::string>(words.rbegin(), words.rend()));
        } catch (const CLI::ParseError& error) {
            return program_.exit(error) == 0 ? Done : BadInput;
        }
        arguments_.language = languageCodes.find(language_.substr(0, 2));
        return arguments_;
    }

private:
    /// Subcommands inherit these settings.
    void translateHelp() {
        program_.option_defaults()->group(renderPlain(Text::tr("Options")));
        program_.group(renderPlain(Text::tr("Subcommands")));
        program_.set_help_flag("-h,--help", renderPlain(Text::tr("Print this help")));
        const std::map<std::string, Text> labels{{"Usage", Text::tr("Usage")},
                                                 {"Positionals", Text::tr("Arguments")},
                                                 {"OPTIONS", Text::tr("OPTIONS")},
                                                 {"SUBCOMMAND", Text::tr("SUBCOMMAND")},
                                                 {"REQUIRED", Text::tr("REQUIRED")},
                                                 {"TEXT", Text::tr("TEXT")},
                                                 {"INT", Text::tr("INTEGER")},
                                                 {"NAME=VALUE", Text::tr("NAME=VALUE")},
                                                 {"NAME=FORMULA", Text::tr("NAME=FORMULA")},
                                                 {"WxH", Text::tr("WxH")}};
        for (const auto& [label, words] : labels)
            program_.get_formatter()->label(label, renderPlain(words));
        program_.failure_message([](const CLI::App* /*command*/, const CLI::Error& error) {
            return renderPlain(Text::tr("The command line is not understood: %1\nSee --help.")
                                   .arg(std::string(error.what()))) +
                   "\n";
        });
    }

    CLI::App& add(const char* name, Command command, const Text& summary) {
        CLI::App& subcommand = *program_.add_subcommand(name, renderPlain(summary));
        subcommand.footer("");
        subcommand.get_help_ptr()->group(renderPlain(Text::tr("Options")));
        subcommand.callback([this, command] { arguments_.command = command; });
        addLanguage(subcommand);
        return subcommand;
    }

    CLI::App& addWithModel(const char* name, Command command, const Text& summary) {
        CLI::App& subcommand = add(name, command, summary);
        addModel(subcommand)->required();
        return subcommand;
    }

    CLI::Option* addModel(CLI::App& command) {
        command.add_option("--preset", arguments_.preset,
                           renderPlain(Text::tr("One of the model's presets")));
        command
            .add_option("--set", arguments_.sets,
                        renderPlain(Text::tr("A parameter's value, such as b=0.7, b=0,7 or b=1/7")))
            ->type_name("NAME=VALUE")
            ->allow_extra_args(false);
        command.add_option("--init", arguments_.inits, renderPlain(Text::tr("A variable's initial value")))
            ->type_name("NAME=VALUE")
            ->allow_extra_args(false);
        return command.add_option(
            renderPlain(Text::tr("MODEL")), arguments_.model,
            renderPlain(Text::tr("A built-in model's id, or a .txt, .epiphase, .ode or exported .png file")));
    }

    void addLanguage(CLI::App& command) {
        command.add_option("--lang", language_, renderPlain(Text::tr("Language of figures and messages")))
            ->type_name("")
            ->check(CLI::IsMember({"en", "pt", "pt_BR", "pt-BR", "pt_PT", "pt-PT"}));
    }

    void addJson(CLI::App& command) {
        command.add_flag("--json", arguments_.json, renderPlain(Text::tr("Print JSON in place of a table")));
    }

    void addEndTime(CLI::App& command) {
        command.add_option("--t-end", arguments_.endTime, renderPlain(Text::tr("End time")));
    }

    void addRange(CLI::App& command) {
        command.add_option("--param", arguments_.parameter, renderPlain(Text::tr("The parameter to vary")));
        command.add_option("--from", arguments_.from,
                           renderPlain(Text::tr("One end of its range; by default, the slider's")));
        command.add_option("--to", arguments_.to, renderPlain(Text::tr("The other end")));
    }

    void addTable(CLI::App& command, const std::string& name) {
        command
            .add_option(name, arguments_.data, renderPlain(Text::tr("A table: .csv, .tsv, .xlsx or .ods")))
            ->required();
        command.add_option("--day-zero", arguments_.dayZero,
                           renderPlain(Text::tr("The date of t = 0; by default, the first row's")));
        command
            .add_option("--dates", arguments_.dateOrder,
                        renderPlain(Text::tr("What comes first in a date such as 01/02/2024")))
            ->type_name("")
            ->check(CLI::IsMember(dateOrders.all()));
        command
            .add_option("--decimal", arguments_.decimalMark,
                        renderPlain(Text::tr("The table's decimal mark")))
            ->type_name("")
            ->check(CLI::IsMember(decimalMarks.all()));
        command
            .add_option("--where", arguments_.where,
                        renderPlain(Text::tr("Keeps the rows of one place, such as state=SP")))
            ->type_name(renderPlain(Text::tr("COLUMN=VALUE")))
            ->allow_extra_args(false);
        command
            .add_option("--by", arguments_.countBy,
                        renderPlain(Text::tr("The period by which a list of patients is counted")))
            ->type_name("")
            ->check(CLI::IsMember(countPeriods.all()));
        command
            .add_option("--sheet", arguments_.sheet,
                        renderPlain(Text::tr("The number of a workbook's sheet")))
            ->check(CLI::PositiveNumber.description(""));
    }

    void addFit() {
        CLI::App& command = addWithModel("fit", Command::Fit, Text::tr("Fit the model to a table of cases"));
        addTable(command, "--data");
        command
            .add_option("--observe", arguments_.observed,
                        renderPlain(Text::tr("A column of prevalence, such as in_bed=I")))
            ->type_name("NAME=FORMULA")
            ->allow_extra_args(false);
        command
            .add_option("--count", arguments_.counted,
                        renderPlain(Text::tr(
                            "A column of incidence per period, and its rate, such as cases=new_cases")))
            ->type_name("NAME=FORMULA")
            ->allow_extra_args(false);
        command
            .add_option("--free", arguments_.free,
                        renderPlain(Text::tr("A parameter to fit, or an initial value such as I(0)")))
            ->allow_extra_args(false);
        command
            .add_option("--likelihood", arguments_.likelihood,
                        renderPlain(Text::tr("The error model; by default, squares")))
            ->type_name("")
            ->check(CLI::IsMember(likelihoods.all()));
        command.add_option(
            "--period", arguments_.period,
            renderPlain(Text::tr(
                "The reporting period of incidence; by default, the commonest spacing of the rows")));
        command.add_option("-o,--output", arguments_.output,
                           renderPlain(Text::tr("A .epiphase file to write, with the data and the fit")));
        command.add_option("--until", arguments_.until,
                           renderPlain(Text::tr("Hold out the rows after this time, and forecast them")));
        addEndTime(command);
        addJson(command);
    }

    void addSeed(CLI::App& command) {
        command
            .add_option("--seed", arguments_.seed,
                        renderPlain(Text::tr("Random seed; the same seed gives the same runs")))
            ->check(CLI::NonNegativeNumber.description(""));
    }

    void addSensitivity() {
        CLI::App& command = addWithModel("sensitivity", Command::Sensitivity,
                                         Text::tr("Elasticities, PRCC or Sobol indices of a measure"));
        command.add_option(
            "--of", arguments_.measure,
            renderPlain(Text::tr("The measure, such as R0, peak(I), final(C) or equilibrium(I)")));
        command
            .add_option("--method", arguments_.method, renderPlain(Text::tr("The method; by default, local")))
            ->type_name("")
            ->check(CLI::IsMember(sensitivityMethods.all()));
        command
            .add_option("--vary", arguments_.varied,
                        renderPlain(Text::tr(
                            "A parameter and its range, such as b=0.3..0.9; by default, each by 25 %")))
            ->allow_extra_args(false);
        command.add_option("--samples", arguments_.samples,
                           renderPlain(Text::tr("The number of samples; by default 1000")));
        addSeed(command);
        addEndTime(command);
        addJson(command);
    }

    void addStochasticOptions(CLI::App& command) {
        command.add_option("--runs", arguments_.runs,
                           renderPlain(Text::tr("The number of stochastic runs; by default 200")));
        addSeed(command);
        command.add_option("--population", arguments_.population,
                           renderPlain(Text::tr("The number of hosts, for a model in fractions")));
        command.add_option(
            "--vectors-per-host", arguments_.vectorsPerHost,
            renderPlain(Text::tr("The size of its other populations, such as vectors, per host")));
    }

    void addStochastic() {
        CLI::App& command = addWithModel("stochastic", Command::Stochastic,
                                         Text::tr("Stochastic simulation (Gillespie, tau-leaping)"));
        addStochasticOptions(command);
        addEndTime(command);
        command
            .add_option(
                "--method", arguments_.method,
                renderPlain(Text::tr("Gillespie's direct method or tau-leaping; by default, chosen from the "
                                     "number of reaction events")))
            ->type_name("")
            ->check(CLI::IsMember(stochasticMethods.all()));
        command.add_option("-o,--output", arguments_.output,
                           renderPlain(Text::tr("A CSV file to write, with every run")));
        command.add_option("--dt", arguments_.spacing,
                           renderPlain(Text::tr("Time between output rows; it never affects accuracy")));
        addJson(command);
    }

    void addScenarios(CLI::App& command) {
        command
            .add_option("--run", arguments_.scenarios,
                        renderPlain(Text::tr("A named scenario, such as \"masks: b=0.3; m=5000\"")))
            ->allow_extra_args(false);
    }

    void addCompare() {
        CLI::App& command = addWithModel("compare", Command::Compare,
                                         Text::tr("A table of scenarios, with the infections averted"));
        addScenarios(command);
        addEndTime(command);
        addJson(command);
    }

    void addExport() {
        CLI::App& command = addWithModel("export", Command::Export,
                                         Text::tr("A figure or its data, or a .lesson as .html or .pdf"));
        std::vector<Text> kinds;
        for (const std::string& kind : panelIds.all())
            kinds.push_back(Text::literal(kind));
        command
            .add_option("-o,--output", arguments_.output,
                        renderPlain(Text::tr(
                            "File to write: .png, .svg, .pdf, .csv, .gif, .html, .tex or .xml (SBML)")))
            ->required();
        command.add_option(
            "--panel", arguments_.panel,
            renderPlain(Text::tr("all, a panel's number, or one of: %1").arg(Text::join(kinds, ", "))));
        command
            .add_option("--size", arguments_.size,
                        renderPlain(Text::tr("Width and height in pixels; by default 1920x1080")))
            ->type_name("WxH");
        command.add_option("--dpi", arguments_.dpi,
                           renderPlain(Text::tr("Resolution, which scales text and lines within that size")));
        command
            .add_option("--compare", arguments_.compared,
                        renderPlain(Text::tr("Add a labelled run with this value of a parameter")))
            ->type_name("NAME=VALUE")
            ->allow_extra_args(false);
        addScenarios(command);
        command.add_flag("--caption", arguments_.caption,
                         renderPlain(Text::tr("Add the parameter values and R0")));
        command.add_flag(
            "--hide-answers", arguments_.hideAnswers,
            renderPlain(Text::tr(
                "Leave out the banner, stability marks, values and embedded scene, and a lesson's answers")));
        command.add_flag("--no-scene", arguments_.noScene,
                         renderPlain(Text::tr("Write a PNG without its scene")));
        command.add_option("--style", arguments_.style, renderPlain(Text::tr("Colours")))
            ->type_name("")
            ->check(CLI::IsMember({"light", "dark", "grey"}));
        command
            .add_option("--separator", arguments_.separator,
                        renderPlain(Text::tr("For CSV; semicolons go with decimal commas")))
            ->type_name("")
            ->check(CLI::IsMember({"comma", "semicolon", "tab"}));
        command.add_option(
            "--frames", arguments_.frames,
            renderPlain(
                Text::tr("Sweep the parameter in this many frames: of a GIF or a page, or as PNG files")));
        addRange(command);
        addEndTime(command);
        addStochasticOptions(command);
    }

    CLI::App program_;
    Arguments arguments_;
    std::string language_;
};

} // namespace

std::variant<Arguments, ExitStatus> parseArguments(const std::vector<std::string>& words) {
    // The help texts are translated before the command line is parsed, so --lang is looked for first.
    for (std::size_t k = 0; k < words.size(); ++k) {
        const std::string option = k > 0 && words[k - 1] == "--lang" ? "--lang=" + words[k] : words[k];
        if (const auto language =
                option.starts_with("--lang=") ? languageCodes.find(option.substr(7, 2)) : std::nullopt)
            setLanguage(*language);
    }
    return CommandLineParser().parse(words);
}

} // namespace epiphase
