#include "core/language/algebra/fractions.h"

#include "core/language/algebra/product_writer.h"

#include <algorithm>
#include <cmath>

namespace epiphase {

struct FractionAlgebra::Implementation {
    /// Holds GiNaC's lock for one operation, and gives access to the implementation.
    class Step {
    public:
        explicit Step(FractionAlgebra* algebra) : algebra_(*algebra), state_(*algebra->implementation_) {}

        Implementation* operator->() const { return &state_; }
        const Product& operator[](Fraction fraction) const { return state_.products[fraction.index_]; }
        [[nodiscard]] int numberOf(Fraction symbol) const { return (*this)[symbol].powers.begin()->first; }

        [[nodiscard]] std::vector<Product> all(std::span<const Fraction> fractions) const {
            std::vector<Product> products;
            for (const Fraction fraction : fractions)
                products.push_back((*this)[fraction]);
            return products;
        }

        [[nodiscard]] Fraction keep(const Product& product) const {
            // Repeated squaring doubles the digits and the powers at each step.
            constexpr int maxBits = 2000;
            constexpr int maxPower = 64;
            const auto isHigh = [](const auto& power) { return std::abs(power.second) > maxPower; };
            if (product.coefficient.numer().int_length() + product.coefficient.denom().int_length() >
                    maxBits ||
                std::ranges::any_of(product.powers, isHigh))
                throw TooMuchAlgebra();
            state_.table.spend(1);
            state_.products.push_back(product);
            return {algebra_, state_.products.size() - 1};
        }

    private:
        std::scoped_lock<std::mutex> lock_{ginacMutex()};
        FractionAlgebra& algebra_;
        Implementation& state_;
    };

    FactorTable table;
    ProductWriter writer{table};
    std::deque<Product> products;
    NamedNumbers values;
};

FractionAlgebra::FractionAlgebra() : implementation_(std::make_unique<Implementation>()) {}

FractionAlgebra::~FractionAlgebra() {
    const std::scoped_lock lock(ginacMutex());
    implementation_.reset();
}

Fraction FractionAlgebra::number(double value) {
    const Implementation::Step step(this);
    return step.keep({rationalNear(value)});
}

Fraction FractionAlgebra::symbol(const Syntax& spelling, int rank) {
    const Implementation::Step step(this);
    const int number = step->table.addSymbol();
    step->writer.symbols[number] = {spelling, rank, valueOf(spelling, step->values)};
    return step.keep({1, {{number, 1}}});
}

void FractionAlgebra::setValues(const NamedNumbers& names) {
    implementation_->values = names;
    for (auto& [number, symbol] : implementation_->writer.symbols)
        symbol.value = valueOf(symbol.spelling, names);
}

Fraction FractionAlgebra::sum(std::span<const Fraction> terms) {
    const Implementation::Step step(this);
    return step.keep(step->table.sum(step.all(terms)));
}

Syntax FractionAlgebra::writtenSum(std::span<const Fraction> terms) {
    const Implementation::Step step(this);
    return step->writer.writeSum(step.all(terms));
}

void FractionAlgebra::renewBudget() {
    implementation_->table.renewBudget();
}

Fraction Fraction::operator+(Fraction other) const {
    return algebra_->sum(std::array{*this, other});
}

Fraction Fraction::operator-() const {
    return *this * algebra_->number(-1);
}

Fraction Fraction::operator*(Fraction other) const {
    const FractionAlgebra::Implementation::Step step(algebra_);
    return step.keep(step[*this] * step[other]);
}

Fraction Fraction::raisedTo(int exponent) const {
    if (exponent < 0 && isZero())
        throw std::domain_error("division by zero");
    const FractionAlgebra::Implementation::Step step(algebra_);
    return step.keep(exponent == 0 ? Product{} : raised(step[*this], exponent));
}

Fraction Fraction::with(Fraction symbol, Fraction value, Where where) const {
    const FractionAlgebra::Implementation::Step step(algebra_);
    Product result{step[*this].coefficient};
    for (const auto& [number, power] : step[*this].powers) {
        const FactorTable::Factor& factor = step->table[number];
        const bool chosen = where == Where::Everywhere || factor.hasBothSigns() ||
                            (where == Where::InSums && !factor.isSymbol());
        Product replaced{1, {{number, 1}}};
        if (chosen && factor.degreeIn(step.numberOf(symbol)) > 0) {
            std::vector<Product> terms = step->table.coefficientsOf(number, step.numberOf(symbol));
            for (int k = 1; k < std::ssize(terms); ++k)
                terms[k] = terms[k] * raised(step[value], k);
            replaced = step->table.sum(terms);
        }
        if (replaced.coefficient.is_zero() && power < 0)
            throw std::domain_error("division by zero");
        result = result * raised(replaced, power);
    }
    return step.keep(result);
}

bool Fraction::isZero() const {
    const FractionAlgebra::Implementation::Step step(algebra_);
    return step[*this].coefficient.is_zero();
}

bool Fraction::isNumber() const {
    const FractionAlgebra::Implementation::Step step(algebra_);
    return step[*this].powers.empty();
}

bool Fraction::has(Fraction symbol) const {
    const FractionAlgebra::Implementation::Step step(algebra_);
    return std::ranges::any_of(step[*this].powers, [&](const auto& power) {
        return step->table[power.first].degreeIn(step.numberOf(symbol)) > 0;
    });
}

Fraction Fraction::numerator() const {
    const FractionAlgebra::Implementation::Step step(algebra_);
    Product top = step[*this];
    std::erase_if(top.powers, [](const auto& power) { return power.second < 0; });
    return step.keep(top);
}

std::vector<Fraction> Fraction::factors() const {
    const FractionAlgebra::Implementation::Step step(algebra_);
    std::vector<Fraction> result;
    for (const auto& [factor, power] : step[*this].powers)
        if (power > 0)
            result.push_back(step.keep({1, {{factor, 1}}}));
    return result;
}

int Fraction::degreeIn(Fraction symbol) const {
    const FractionAlgebra::Implementation::Step step(algebra_);
    int degree = 0;
    for (const auto& [factor, power] : step[*this].powers)
        degree += std::max(power, 0) * step->table[factor].degreeIn(step.numberOf(symbol));
    return degree;
}

std::vector<Fraction> Fraction::coefficientsIn(Fraction symbol) const {
    const FractionAlgebra::Implementation::Step step(algebra_);
    std::vector<Product> all{{step[*this].coefficient}};
    for (const auto& [factor, power] : step[*this].powers) {
        const std::vector<Product> own = step->table.coefficientsOf(factor, step.numberOf(symbol));
        if (own.size() == 1)
            for (Product& coefficient : all)
                coefficient = coefficient * Product{1, {{factor, power}}};
        for (int times = 0; times < power && own.size() > 1; ++times) {
            std::vector<std::vector<Product>> terms(all.size() + own.size() - 1);
            for (std::size_t i = 0; i < all.size(); ++i)
                for (std::size_t j = 0; j < own.size(); ++j)
                    terms[i + j].push_back(all[i] * own[j]);
            all.clear();
            for (const std::vector<Product>& each : terms)
                all.push_back(step->table.sum(each));
        }
    }
    std::vector<Fraction> coefficients;
    for (const Product& coefficient : all)
        coefficients.push_back(step.keep(coefficient));
    return coefficients;
}

int Fraction::termCount() const {
    const FractionAlgebra::Implementation::Step step(algebra_);
    std::size_t terms = 0;
    for (const auto& [factor, power] : step[*this].powers)
        terms += step->table[factor].monomials.size();
    return static_cast<int>(terms);
}

double Fraction::value() const {
    const FractionAlgebra::Implementation::Step step(algebra_);
    double result = step[*this].coefficient.to_double();
    for (const auto& [factor, power] : step[*this].powers)
        result *= std::pow(step->writer.valueAndScaleOf(factor).first, power);
    return result;
}

double Fraction::relativeSize() const {
    const FractionAlgebra::Implementation::Step step(algebra_);
    double least = step[*this].coefficient.is_zero() ? 0 : 1;
    for (const auto& [factor, power] : step[*this].powers)
        if (const auto [value, scale] = step->writer.valueAndScaleOf(factor); power > 0)
            least = std::min(least, value == 0 ? 0 : std::abs(value) / scale);
    return least;
}

Syntax Fraction::written() const {
    const FractionAlgebra::Implementation::Step step(algebra_);
    return step->writer.write(step[*this]);
}

int Fraction::length() const {
    const FractionAlgebra::Implementation::Step step(algebra_);
    return step->writer.lengthOf(step[*this]);
}

} // namespace epiphase
