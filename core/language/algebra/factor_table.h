#pragma once

#include "core/language/algebra/fractions.h"
#include "core/language/algebra/ginac_support.h"
#include <deque>

namespace epiphase {

/// A number times powers of the table's factors. Powers may be negative.
using Product = Monomial;

/// The polynomials that fractions are made of, each stored once. GiNaC's own factor() and gcd() can take
/// minutes over many symbols and cannot be interrupted, so factors are found by trial division. That finds
/// all of a polynomial that is linear in some symbol, as rates are. Only for the sources of this folder.
class FactorTable {
public:
    struct Factor {
        GiNaC::ex polynomial; ///< Multiplied out, with whole coefficients that have no common divisor.
        std::vector<Monomial> monomials{};
        GiNaC::numeric probe{};             ///< Its value at a point with large whole coordinates.
        std::vector<Product> firstMadeAs{}; ///< The terms of the sum that it first came from, if any.

        [[nodiscard]] bool isSymbol() const { return monomials.size() == 1; }
        [[nodiscard]] int degreeIn(int symbol) const;
        [[nodiscard]] bool hasBothSigns() const;
    };

    /// A symbol is a factor too, and has its number among them.
    int addSymbol();
    [[nodiscard]] const Factor& operator[](int number) const { return factors_[number]; }

    Product sum(const std::vector<Product>& terms);
    /// Of one factor, from the constant term up.
    std::vector<Product> coefficientsOf(int factor, int symbol);
    /// Throws TooMuchAlgebra when the budget is spent.
    void spend(std::size_t terms);
    void renewBudget() { work_ = 0; }

private:
    GiNaC::ex multipliedOut(const Product& product);
    Product factorised(const GiNaC::ex& polynomial);
    Product split(const Factor& primitive);
    std::optional<Product> dividedByKnown(const Factor& primitive, std::size_t first);

    std::deque<Factor> factors_;
    SymbolNumbers symbols_;
    std::map<GiNaC::ex, Product, GiNaC::ex_is_less> known_;
    std::size_t work_ = 0;
};

Product operator*(Product a, const Product& b);
Product raised(Product base, int exponent);
/// The greatest product of factors that leaves each term a polynomial.
Product commonFactorOf(const std::vector<Product>& terms);

} // namespace epiphase
