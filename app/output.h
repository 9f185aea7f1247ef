#pragma once

#include "core/model/model.h"
#include "core/view/picture/picture.h"

#include <nlohmann/json.hpp>

#include <complex>

// Prints results on standard output, as JSON or as plain text.
namespace epiphase {

using Json = nlohmann::ordered_json;

void print(const Json& json);
void print(const Text& line);
void print(const std::vector<Block>& blocks);

Json stateJson(const Model& model, const double* state);
Json complexJson(const std::vector<std::complex<double>>& values);

template <typename Value>
Json orNull(const std::optional<Value>& value) {
    return value ? Json(*value) : Json();
}

} // namespace epiphase
