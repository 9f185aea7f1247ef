#pragma once

#include "core/language/expression/syntax_value.h"
#include <memory>
#include <span>

namespace epiphase {

/// Thrown when a result would be too large, or the budget of work is spent.
class TooMuchAlgebra : public std::exception {};

class FractionAlgebra;

/// A rational function in factored form. It is a handle, valid for the lifetime of its FractionAlgebra.
class Fraction {
public:
    /// Selects the factors in which with() replaces a symbol.
    enum class Where { Everywhere, InSums, InDifferences };

    Fraction operator+(Fraction other) const;
    Fraction operator-(Fraction other) const { return *this + -other; }
    Fraction operator-() const;
    Fraction operator*(Fraction other) const;
    Fraction operator/(Fraction other) const { return *this * other.raisedTo(-1); }
    /// Throws std::domain_error for a negative power of zero.
    [[nodiscard]] Fraction raisedTo(int exponent) const;
    [[nodiscard]] Fraction with(Fraction symbol, Fraction value, Where where = Where::Everywhere) const;

    [[nodiscard]] bool isZero() const;
    [[nodiscard]] bool isNumber() const;
    [[nodiscard]] bool has(Fraction symbol) const;
    [[nodiscard]] Fraction numerator() const;
    [[nodiscard]] Fraction denominator() const { return numerator() / *this; }
    /// The numerator's distinct factors, without the numerical coefficient.
    [[nodiscard]] std::vector<Fraction> factors() const;
    /// The numerator's degree in the symbol.
    [[nodiscard]] int degreeIn(Fraction symbol) const;
    /// The coefficients of the symbol's powers, from the constant term up. The denominator must not contain
    /// the symbol.
    [[nodiscard]] std::vector<Fraction> coefficientsIn(Fraction symbol) const;
    /// The total number of terms in its expanded factors.
    [[nodiscard]] int termCount() const;

    /// The value at the symbols' current values.
    [[nodiscard]] double value() const;
    /// The smallest ratio, over the numerator's factors, of a factor's magnitude to the sum of its terms'
    /// magnitudes. It is near zero if the fraction vanishes at the current values.
    [[nodiscard]] double relativeSize() const;

    [[nodiscard]] Syntax written() const;
    /// The approximate number of names and numbers in written().
    [[nodiscard]] int length() const;

private:
    friend class FractionAlgebra;
    Fraction(FractionAlgebra& algebra, std::size_t index) : algebra_(&algebra), index_(index) {}

    FractionAlgebra* algebra_;
    std::size_t index_;
};

/// Exact arithmetic on rational functions, using GiNaC. GiNaC's lock is held for one bounded operation at a
/// time, so that other threads can build models meanwhile.
class FractionAlgebra {
public:
    FractionAlgebra();
    ~FractionAlgebra();

    Fraction number(double value);
    /// A new symbol for a name or any other opaque expression. Symbols of lower rank are written first.
    Fraction symbol(const Syntax& spelling, int rank);
    /// Evaluates each symbol's spelling with these values. They choose the signs, and tell which factor is
    /// zero.
    void setValues(const NamedNumbers& names);
    Fraction sum(std::span<const Fraction> terms);
    /// Writes the sum term by term, with the common factors extracted.
    Syntax writtenSum(std::span<const Fraction> terms);
    void renewBudget();

private:
    friend class Fraction;
    struct Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace epiphase
