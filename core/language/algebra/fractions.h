#pragma once

#include "core/language/expression/syntax_value.h"
#include <memory>
#include <span>

namespace epiphase {

/// Thrown when a result would be too large, or the budget of work is spent.
class TooMuchAlgebra : public std::exception {};

class FractionAlgebra;

/// A ratio of polynomials, kept in factors. It is a handle, valid while its algebra lives.
class Fraction {
public:
    /// In which of its factors a symbol is replaced.
    enum class Where { Everywhere, InSums, InDifferences };

    Fraction operator+(Fraction other) const;
    Fraction operator-(Fraction other) const { return *this + -other; }
    Fraction operator-() const;
    Fraction operator*(Fraction other) const;
    Fraction operator/(Fraction other) const { return *this * other.raisedTo(-1); }
    /// Zero has no negative power: that throws std::domain_error.
    [[nodiscard]] Fraction raisedTo(int exponent) const;
    [[nodiscard]] Fraction with(Fraction symbol, Fraction value, Where where = Where::Everywhere) const;

    [[nodiscard]] bool isZero() const;
    [[nodiscard]] bool isNumber() const;
    [[nodiscard]] bool has(Fraction symbol) const;
    [[nodiscard]] Fraction numerator() const;
    [[nodiscard]] Fraction denominator() const { return numerator() / *this; }
    /// Of the numerator, each once, and without the number.
    [[nodiscard]] std::vector<Fraction> factors() const;
    /// Of the numerator.
    [[nodiscard]] int degreeIn(Fraction symbol) const;
    /// From the constant term up. The denominator must not have the symbol.
    [[nodiscard]] std::vector<Fraction> coefficientsIn(Fraction symbol) const;
    /// How many terms its factors have when multiplied out one by one.
    [[nodiscard]] int termCount() const;

    /// At the symbols' present values.
    [[nodiscard]] double value() const;
    /// How near to zero a factor of the numerator is there, as a share of the size of its terms.
    [[nodiscard]] double relativeSize() const;

    [[nodiscard]] Syntax written() const;
    /// About how many names and numbers it is written with.
    [[nodiscard]] int length() const;

private:
    friend class FractionAlgebra;
    Fraction(FractionAlgebra& algebra, std::size_t index) : algebra_(&algebra), index_(index) {}

    FractionAlgebra* algebra_;
    std::size_t index_;
};

/// Exact arithmetic of fractions, on GiNaC. Its lock is held for one bounded step at a time, so that other
/// threads can read models meanwhile.
class FractionAlgebra {
public:
    FractionAlgebra();
    ~FractionAlgebra();

    Fraction number(double value);
    /// A name, or anything else that is not to be looked into. Those of lower rank are written first.
    Fraction symbol(const Syntax& spelling, int rank);
    /// Symbols take their values from their spelling. Values choose signs and tell which factor is zero.
    void setValues(const NamedNumbers& names);
    Fraction sum(std::span<const Fraction> terms);
    /// Term by term, with what they have in common taken out.
    Syntax writtenSum(std::span<const Fraction> terms);
    void renewBudget();

private:
    friend class Fraction;
    struct Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace epiphase
