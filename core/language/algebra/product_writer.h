#pragma once

#include "core/language/algebra/factor_table.h"

namespace epiphase {

/// Converts factored rational functions to syntax trees, by heuristics of our own: each sum is written in the
/// shortest form found, with the sign that makes it positive. It is internal to this folder.
class ProductWriter {
public:
    struct Symbol {
        Syntax spelling{};
        int rank = 0;
        double value = 0;
    };

    explicit ProductWriter(FactorTable& table) : table_(table) {}

    Syntax write(const Product& product);
    /// Writes the sum with its common factors extracted.
    Syntax writeSum(std::vector<Product> terms);
    /// The approximate number of names and numbers in the result of write().
    int lengthOf(const Product& product);
    /// A factor's value, and the sum of the magnitudes of its terms.
    [[nodiscard]] std::pair<double, double> valueAndScaleOf(int factor) const;

    std::map<int, Symbol> symbols;

private:
    const std::vector<Product>& termsFor(int factor);
    std::vector<Product> collected(int factor, int symbol);
    std::vector<Product> spliced(const std::vector<Product>& terms);
    int lengthOf(const std::vector<Product>& terms);
    [[nodiscard]] std::vector<int> ranksOf(const Product& product) const;
    GiNaC::numeric unitOf(int factor);
    Syntax writeTerms(std::vector<Product> terms);
    /// Whether the product is negative, and its syntax without the sign.
    std::pair<bool, Syntax> writeSigned(const Product& product, const std::optional<Syntax>& lastFactor = {});

    FactorTable& table_;
    std::map<int, std::vector<Product>> terms_;
    std::map<int, int> lengths_;
};

} // namespace epiphase
