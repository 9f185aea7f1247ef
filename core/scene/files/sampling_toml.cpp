#include "core/scene/files/sampling_toml.h"

#include "core/scene/files/toml_writer.h"

namespace epiphase {
namespace {

std::optional<int> seedIn(const TomlValue& table) {
    const TomlValue seed = table["seed"];
    if (seed && seed.integer(maxSeed) < 0)
        seed.refuse(Text::tr("A seed cannot be negative."));
    return seed ? std::optional(seed.integer(maxSeed)) : std::nullopt;
}

} // namespace

StochasticSettings readStochastic(const TomlValue& table) {
    table.allowOnly({"seed", "runs", "population", "vectors_per_host"});
    StochasticSettings settings;
    settings.seed = seedIn(table).value_or(settings.seed);
    if (const TomlValue runs = table["runs"])
        settings.runs = runs.integer();
    if (const TomlValue population = table["population"])
        settings.population = population.number();
    if (const TomlValue vectors = table["vectors_per_host"])
        settings.vectorsPerHost = vectors.number();
    return settings;
}

toml::table writeStochastic(const StochasticSettings& settings) {
    toml::table table{{"seed", settings.seed}, {"runs", settings.runs}};
    if (settings.population)
        table.insert("population", *settings.population);
    if (settings.vectorsPerHost)
        table.insert("vectors_per_host", *settings.vectorsPerHost);
    return table;
}

SensitivitySettings readSensitivity(const TomlValue& table) {
    table.allowOnly({"of", "method", "vary", "samples", "seed", "plotted"});
    SensitivitySettings settings{.measure = table["of"].textOrEmpty(),
                                 .plotted = table["plotted"].textOrEmpty()};
    settings.seed = seedIn(table).value_or(settings.seed);
    if (const TomlValue method = table["method"])
        settings.method = method.choice(sensitivityMethods);
    if (const TomlValue samples = table["samples"])
        settings.samples = samples.integer();
    if (const TomlValue vary = table["vary"]) {
        VariedRanges& varied = settings.varied.emplace();
        for (const TomlValue& entry : vary.entries())
            varied[entry.key()] = entry.items().empty() ? std::nullopt : std::optional(entry.range());
    }
    return settings;
}

toml::table writeSensitivity(const SensitivitySettings& settings) {
    toml::table table{{"method", sensitivityMethods.of(settings.method)},
                      {"samples", settings.samples},
                      {"seed", settings.seed}};
    put(table, "of", settings.measure);
    put(table, "plotted", settings.plotted);
    if (settings.varied) {
        toml::table vary;
        for (const auto& [name, range] : *settings.varied)
            vary.insert(name, range ? toml::array{range->low, range->high} : toml::array{});
        table.insert("vary", vary);
    }
    return table;
}

} // namespace epiphase
