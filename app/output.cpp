#include "app/output.h"

#include "core/base/unicode.h"
#include "ui/support/language.h"

#include <iostream>

namespace epiphase {
namespace {

void printTable(const std::vector<std::vector<Cell>>& rows) {
    const auto wordsOf = [](const Cell& cell) { return toCodePoints(cell.text.render(plainWording())); };
    std::vector<std::size_t> widths(rows.front().size());
    for (const std::vector<Cell>& row : rows)
        for (std::size_t k = 0; k < row.size(); ++k)
            widths[k] = std::max(widths[k], wordsOf(row[k]).size());
    for (const std::vector<Cell>& row : rows) {
        std::u32string line;
        for (std::size_t k = 0; k < row.size(); ++k)
            line += wordsOf(row[k]).append(widths[k] + 2 - wordsOf(row[k]).size(), U' ');
        std::cout << toUtf8(line.substr(0, line.find_last_not_of(U' ') + 1)) << '\n';
    }
}

} // namespace

void print(const Json& json) {
    std::cout << json.dump(2, ' ', false, Json::error_handler_t::replace) << '\n';
}

void print(const Text& line) {
    std::cout << line.render(plainWording()) << '\n';
}

void print(const std::vector<Block>& blocks) {
    for (const Block& block : blocks) {
        if (block.rows.empty())
            print(block.text);
        else
            printTable(block.rows);
    }
}

Json stateJson(const Model& model, const double* state) {
    Json json = Json::object();
    for (const int i : model.nonCounterVariables())
        json[model.symbols.quantities[i]] = state[i] + 0.0;
    return json;
}

Json complexJson(const std::vector<std::complex<double>>& values) {
    Json json = Json::array();
    for (const std::complex<double> value : values)
        json.push_back({{"re", value.real() + 0.0}, {"im", value.imag() + 0.0}});
    return json;
}

} // namespace epiphase
