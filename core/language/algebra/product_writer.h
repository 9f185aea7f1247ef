#pragma once

#include "core/language/algebra/factor_table.h"

namespace epiphase {

/// Writes products as a textbook would: each sum in the shortest way found, and with the sign that makes it
/// positive. Only for the sources of this folder.
class ProductWriter {
public:
    struct Symbol {
        Syntax spelling{};
        int rank = 0;
        double value = 0;
    };

    explicit ProductWriter(FactorTable& table) : table_(table) {}

    Syntax write(const Product& product);
    /// With what they have in common taken out.
    Syntax writeSum(std::vector<Product> terms);
    /// About how many names and numbers write() gives.
    int lengthOf(const Product& product);
    /// Of one factor, and the sum of the sizes of its terms.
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
    /// Whether it is negative, and the rest.
    std::pair<bool, Syntax> writeSigned(const Product& product, const std::optional<Syntax>& lastFactor = {});

    FactorTable& table_;
    std::map<int, std::vector<Product>> terms_;
    std::map<int, int> lengths_;
};

} // namespace epiphase
