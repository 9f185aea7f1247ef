#pragma once

#include "core/language/algebra/fractions.h"
#include "core/language/algebra/ginac_support.h"
#include <deque>

namespace epiphase {

/// A number times powers of the table's factors. Powers may be negative.
using Product = Monomial;

/// The polynomial factors of rational functions, each stored once. GiNaC's factor() and gcd() can take
/// minutes with many symbols and cannot be interrupted, so factors are found by trial division, in a
/// heuristic of our own. It finds all the factors of a polynomial that is linear in some symbol, as rates
/// usually are. It is internal to this folder.
class FactorTable {
public:
    struct Factor {
        GiNaC::ex polynomial; ///< Expanded and primitive: its coefficients are coprime integers.
        std::vector<Monomial> monomials{};
        GiNaC::numeric probe{};               ///< Its value at a fixed point with large integer coordinates.
        std::vector<Product> originalTerms{}; ///< The terms of the sum that it first came from, if any.

        [[nodiscard]] bool isSymbol() const { return monomials.size() == 1; }
        [[nodiscard]] int degreeIn(int symbol) const;
        [[nodiscard]] bool hasBothSigns() const;
    };

    /// Adds a symbol as a factor, and returns its index.
    int addSymbol();
    [[nodiscard]] const Factor& operator[](int number) const { return factors_[number]; }

    Product sum(const std::vector<Product>& terms);
    /// The coefficients of a factor as a polynomial in the symbol, from the constant term up.
    std::vector<Product> coefficientsOf(int factor, int symbol);
    /// Throws TooMuchAlgebra when the budget is spent.
    void spend(std::size_t terms);
    void renewBudget() { work_ = 0; }

private:
    GiNaC::ex expanded(const Product& product);
    Product factorised(const GiNaC::ex& polynomial);
    Product split(const Factor& primitive);
    std::optional<Product> dividedByKnown(const Factor& primitive, std::size_t first);

    std::deque<Factor> factors_;
    SymbolNumbers symbols_;
    std::map<GiNaC::ex, Product, GiNaC::ex_is_less> factorisations_;
    std::size_t work_ = 0;
};

Product operator*(Product a, const Product& b);
Product raised(Product base, int exponent);
/// The greatest product of factors that leaves each term a polynomial.
Product commonFactorOf(const std::vector<Product>& terms);

} // namespace epiphase
