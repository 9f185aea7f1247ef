#include "core/language/algebra/factor_table.h"

#include "core/base/capacity.h"
#include <algorithm>
#include <tuple>
#include <utility>

namespace epiphase {
namespace {

using GiNaC::ex;
using GiNaC::numeric;

int powerIn(const Monomial& term, int symbol) {
    const auto found = term.powers.find(symbol);
    return found == term.powers.end() ? 0 : found->second;
}

/// A coordinate of the probe point. The coordinates are hashed, so that no short polynomial is likely to
/// vanish there.
numeric probeOf(int symbol) {
    std::uint32_t mixed = 2'654'435'761U * static_cast<std::uint32_t>(symbol + 1);
    mixed = (mixed ^ (mixed >> 15)) * 2'246'822'519U;
    return 1000 + static_cast<int>((mixed ^ (mixed >> 13)) % 1'000'000);
}

/// A coefficient of the polynomial, which any factor without that symbol must divide.
struct Coefficient {
    bool ofHigherDegree;
    int terms;
    int symbol;
    int power;

    [[nodiscard]] auto rank() const { return std::tuple(ofHigherDegree, terms, symbol, power); }
};

/// For each symbol, the coefficient with the fewest terms. Symbols in which the polynomial is linear come
/// first.
std::vector<Coefficient> shortestCoefficients(const std::vector<Monomial>& monomials) {
    std::map<int, std::map<int, int>> counts;
    for (const Monomial& term : monomials)
        for (const auto& [symbol, power] : term.powers)
            ++counts[symbol][power];
    std::vector<Coefficient> shortest;
    for (const auto& [symbol, byPower] : counts) {
        Coefficient best{byPower.rbegin()->first > 1, static_cast<int>(monomials.size()), symbol, 0};
        for (const auto& [power, terms] : byPower)
            best.terms -= terms;
        for (const auto& [power, terms] : byPower)
            best =
                std::ranges::min(best, {best.ofHigherDegree, terms, symbol, power}, {}, &Coefficient::rank);
        shortest.push_back(best);
    }
    std::ranges::sort(shortest, {}, &Coefficient::rank);
    return shortest;
}

} // namespace

Product operator*(Product a, const Product& b) {
    a.coefficient *= b.coefficient;
    for (const auto& [factor, power] : b.powers)
        a.powers[factor] += power;
    std::erase_if(a.powers, [&](const auto& power) { return power.second == 0 || a.coefficient.is_zero(); });
    return a;
}

Product raised(Product base, int exponent) {
    base.coefficient = base.coefficient.power(exponent);
    for (auto& [factor, power] : base.powers)
        power *= exponent;
    return base;
}

Product commonFactorOf(const std::vector<Product>& terms) {
    Product common;
    for (const Product& term : terms)
        common.powers.insert(term.powers.begin(), term.powers.end());
    for (auto& [factor, least] : common.powers)
        for (const Product& term : terms)
            least = std::min(least, powerIn(term, factor));
    return common * Product{};
}

int FactorTable::Factor::degreeIn(int symbol) const {
    int degree = 0;
    for (const Monomial& term : monomials)
        degree = std::max(degree, powerIn(term, symbol));
    return degree;
}

bool FactorTable::Factor::hasBothSigns() const {
    return std::ranges::any_of(monomials,
                               [](const Monomial& term) { return term.coefficient.is_negative(); });
}

int FactorTable::addSymbol() {
    const int number = static_cast<int>(factors_.size());
    factors_.push_back({GiNaC::symbol(), {{1, {{number, 1}}}}});
    symbols_.emplace(factors_.back().polynomial, number);
    return number;
}

void FactorTable::spend(std::size_t terms) {
    work_ += terms;
    if (work_ > capacity::closedFormWork)
        throw TooMuchAlgebra();
}

ex FactorTable::expanded(const Product& product) {
    ex result = product.coefficient;
    for (const auto& [factor, power] : product.powers) {
        for (int k = 0; k < power; ++k) {
            spend(termCount(result) * factors_[factor].monomials.size());
            result = (result * factors_[factor].polynomial).expand();
            if (termCount(result) > capacity::closedFormTerms)
                throw TooMuchAlgebra();
        }
    }
    return result;
}

Product FactorTable::sum(const std::vector<Product>& terms) {
    std::vector<Product> cofactors = terms;
    std::erase_if(cofactors, [](const Product& term) { return term.coefficient.is_zero(); });
    if (cofactors.size() < 2)
        return cofactors.empty() ? Product{0} : cofactors.front();
    const Product common = commonFactorOf(cofactors);
    ex total = 0;
    for (Product& cofactor : cofactors) {
        cofactor = cofactor * raised(common, -1);
        total += expanded(cofactor);
    }
    const int firstNew = static_cast<int>(factors_.size());
    const Product result = factorised(total);
    if (result.powers.size() == 1 && result.powers.begin()->second == 1 &&
        result.powers.begin()->first >= firstNew)
        for (const Product& cofactor : cofactors)
            factors_[result.powers.begin()->first].originalTerms.push_back(cofactor *
                                                                           Product{1 / result.coefficient});
    return result * common;
}

std::vector<Product> FactorTable::coefficientsOf(int factor, int symbol) {
    std::vector<Product> coefficients;
    for (int power = 0; power <= factors_[factor].degreeIn(symbol); ++power)
        coefficients.push_back(
            factorised(factors_[factor].polynomial.coeff(factors_[symbol].polynomial, power)));
    return coefficients;
}

Product FactorTable::factorised(const ex& polynomial) {
    constexpr int maxBits = 2000;
    spend(termCount(polynomial));
    const std::vector<Monomial> monomials = monomialsOf(polynomial, symbols_);
    if (monomials.size() < 2)
        return monomials.empty() ? Product{0} : monomials.front();
    Product content = commonFactorOf(monomials);
    content.coefficient = polynomial.integer_content() * monomials.front().coefficient.csgn();
    Factor primitive{(polynomial / expanded(content)).expand()};
    primitive.monomials = monomialsOf(primitive.polynomial, symbols_);
    if (primitive.monomials.front().coefficient.is_negative())
        return factorised(-primitive.polynomial) * content * Product{-1};
    if (const auto found = factorisations_.find(primitive.polynomial); found != factorisations_.end())
        return found->second * content;
    for (const Monomial& term : primitive.monomials) {
        numeric value = term.coefficient;
        for (const auto& [symbol, power] : term.powers)
            value *= probeOf(symbol).power(power);
        if (value.int_length() > maxBits)
            throw TooMuchAlgebra();
        primitive.probe += value;
    }
    return factorisations_.emplace(primitive.polynomial, split(primitive)).first->second * content;
}

Product FactorTable::split(const Factor& primitive) {
    constexpr std::size_t maxSymbolsTried = 3;
    std::size_t tried = 0;
    const std::vector<Coefficient> coefficients = shortestCoefficients(primitive.monomials);
    for (std::size_t k = 0; k < std::min(coefficients.size(), maxSymbolsTried); ++k) {
        // This brings the coefficient's factors into the table.
        factorised(
            primitive.polynomial.coeff(factors_[coefficients[k].symbol].polynomial, coefficients[k].power));
        if (const auto product = dividedByKnown(primitive, std::exchange(tried, factors_.size())))
            return *product;
        if (!coefficients[k].ofHigherDegree)
            break;
    }
    factors_.push_back(primitive);
    return {1, {{static_cast<int>(factors_.size()) - 1, 1}}};
}

std::optional<Product> FactorTable::dividedByKnown(const Factor& primitive, std::size_t first) {
    constexpr std::size_t probesPerTerm = 20;
    spend((factors_.size() - first) / probesPerTerm);
    for (std::size_t k = first; k < factors_.size(); ++k) {
        const Factor& divisor = factors_[k];
        // A true factor's value at the probe point divides the polynomial's. This test rejects almost all
        // other candidates cheaply.
        if (divisor.probe.is_zero() || !GiNaC::irem(primitive.probe, divisor.probe).is_zero())
            continue;
        spend(primitive.monomials.size() * divisor.monomials.size());
        if (ex quotient; GiNaC::divide(primitive.polynomial, divisor.polynomial, quotient, false))
            return factorised(quotient.expand()) * Product{1, {{static_cast<int>(k), 1}}};
    }
    return std::nullopt;
}

} // namespace epiphase
