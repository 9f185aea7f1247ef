#include "core/language/algebra/product_writer.h"

#include "core/language/expression/syntax_value.h"
#include <algorithm>
#include <cmath>

namespace epiphase {
namespace {

using GiNaC::numeric;

/// Integers up to this are written as they are. Larger ones are assumed to come from clearing decimals.
constexpr int maxPlainInteger = 12;

bool isPlainInteger(const numeric& number) {
    return number.is_integer() && GiNaC::abs(number) <= maxPlainInteger;
}

void multiplyBy(std::optional<Syntax>& product, Syntax factor) {
    product = product ? Syntax::binary(Op::Multiply, *product, std::move(factor)) : std::move(factor);
}

/// The minus goes on the first factor, where it needs no brackets.
Syntax negated(Syntax formula) {
    if (formula.op != Op::Multiply && formula.op != Op::Divide)
        return Syntax::unary(Op::Negate, std::move(formula));
    return Syntax::binary(formula.op, negated(formula.operands.front()), formula.operands.back());
}

} // namespace

std::pair<double, double> ProductWriter::valueAndScaleOf(int factor) const {
    double value = 0;
    double scale = 0;
    for (const Monomial& monomial : table_[factor].monomials) {
        double term = monomial.coefficient.to_double();
        for (const auto& [symbol, power] : monomial.powers)
            term *= std::pow(symbols.at(symbol).value, power);
        value += term;
        scale += std::abs(term);
    }
    return {value, scale};
}

int ProductWriter::lengthOf(const Product& product) {
    int length = GiNaC::abs(product.coefficient) == 1 && !product.powers.empty() ? 0 : 1;
    for (const auto& [factor, power] : product.powers) {
        if (!table_[factor].isSymbol())
            termsFor(factor);
        length +=
            table_[factor].isSymbol() ? epiphase::lengthOf(symbols.at(factor).spelling) : lengths_.at(factor);
        length += std::abs(power) > 1 ? 1 : 0;
    }
    return length;
}

int ProductWriter::lengthOf(const std::vector<Product>& terms) {
    int length = 0;
    for (const Product& term : terms)
        length += lengthOf(term);
    return length;
}

/// Flattens the terms that are themselves sums.
std::vector<Product> ProductWriter::spliced(const std::vector<Product>& terms) {
    std::vector<Product> result;
    for (const Product& term : terms) {
        const bool isSum = term.powers.size() == 1 && term.powers.begin()->second == 1 &&
                           !table_[term.powers.begin()->first].isSymbol();
        if (isSum)
            for (const Product& inner : termsFor(term.powers.begin()->first))
                result.push_back(inner * Product{term.coefficient});
        else if (!term.coefficient.is_zero())
            result.push_back(term);
    }
    return result;
}

std::vector<Product> ProductWriter::collected(int factor, int symbol) {
    std::vector<Product> terms = table_.coefficientsOf(factor, symbol);
    for (int power = 1; power < std::ssize(terms); ++power)
        terms[power] = terms[power] * Product{1, {{symbol, power}}};
    return spliced(terms);
}

const std::vector<Product>& ProductWriter::termsFor(int factor) {
    constexpr std::size_t maxTermsSearched = 16;
    const FactorTable::Factor& polynomial = table_[factor];
    // The entry is made before the search, which may recurse to this factor.
    const auto [entry, isNew] = terms_.try_emplace(factor, polynomial.monomials);
    if (!isNew)
        return entry->second;
    lengths_[factor] = lengthOf(polynomial.monomials);
    const auto consider = [&, &best = entry->second](const std::vector<Product>& terms) {
        const auto hasItself = [&](const Product& term) { return term.powers.contains(factor); };
        if (const int length = lengthOf(terms);
            length < lengths_[factor] && std::ranges::none_of(terms, hasItself)) {
            lengths_[factor] = length;
            best = terms;
        }
    };
    if (!polynomial.originalTerms.empty())
        consider(spliced(polynomial.originalTerms));
    std::map<int, int> uses;
    for (const Monomial& term : polynomial.monomials)
        for (const auto& [symbol, power] : term.powers)
            ++uses[symbol];
    std::vector<std::pair<int, int>> commonest(uses.begin(), uses.end());
    std::ranges::stable_sort(commonest, std::greater(), &std::pair<int, int>::second);
    if (polynomial.monomials.size() > maxTermsSearched)
        commonest.resize(std::min<std::size_t>(commonest.size(), 2));
    for (const auto& [symbol, count] : commonest)
        if (count > 1)
            consider(collected(factor, symbol));
    return entry->second;
}

/// The number factored out of a sum before it is written: a sign, times a scale if the sum had decimal
/// coefficients.
numeric ProductWriter::unitOf(int factor) {
    const std::vector<Monomial>& monomials = table_[factor].monomials;
    const bool hasDecimals = !std::ranges::all_of(
        monomials, [](const Monomial& term) { return isPlainInteger(term.coefficient); });
    const numeric size = hasDecimals ? GiNaC::abs(monomials.back().coefficient) : 1;
    return table_[factor].hasBothSigns() && valueAndScaleOf(factor).first < 0 ? -size : size;
}

/// The sort key of terms and factors. Numbers come first, and sums last.
std::vector<int> ProductWriter::ranksOf(const Product& product) const {
    constexpr int firstSumRank = 1 << 20;
    std::vector<int> ranks;
    for (const auto& [factor, power] : product.powers)
        ranks.push_back(table_[factor].isSymbol() ? symbols.at(factor).rank : firstSumRank + factor);
    std::ranges::sort(ranks);
    return ranks;
}

std::pair<bool, Syntax> ProductWriter::writeSigned(const Product& product,
                                                   const std::optional<Syntax>& lastFactor) {
    std::vector<std::pair<int, int>> powers(product.powers.begin(), product.powers.end());
    std::ranges::sort(powers, {}, [&](const auto& power) { return ranksOf({1, {power}}); });
    numeric number = product.coefficient;
    for (const auto& [factor, power] : powers)
        number *= table_[factor].isSymbol() ? 1 : unitOf(factor).power(power);
    const bool isRatio =
        isPlainInteger(number.numer()) && (isPlainInteger(number.denom()) || GiNaC::abs(number.numer()) == 1);
    const double coefficient = std::abs((isRatio ? number.numer() : number).to_double());
    std::optional<Syntax> numerator;
    std::optional<Syntax> denominator;
    if (coefficient != 1)
        numerator = Syntax::number(coefficient);
    if (isRatio && number.denom() != 1)
        denominator = Syntax::number(number.denom().to_double());
    for (const auto& [factor, power] : powers) {
        std::vector<Product> terms;
        if (!table_[factor].isSymbol())
            for (const Product& term : termsFor(factor))
                terms.push_back(term * Product{1 / unitOf(factor)});
        Syntax base = terms.empty() ? symbols.at(factor).spelling : writeTerms(terms);
        if (std::abs(power) > 1)
            base = Syntax::binary(Op::Power, base, Syntax::number(std::abs(power)));
        multiplyBy(power > 0 ? numerator : denominator, std::move(base));
    }
    if (lastFactor && !denominator)
        multiplyBy(numerator, *lastFactor);
    std::optional<Syntax> whole = numerator.value_or(Syntax::number(1));
    if (denominator)
        whole = Syntax::binary(Op::Divide, *whole, *denominator);
    if (lastFactor && denominator)
        multiplyBy(whole, *lastFactor);
    return {number.is_negative(), *whole};
}

Syntax ProductWriter::writeTerms(std::vector<Product> terms) {
    std::ranges::stable_sort(terms, {}, [&](const Product& term) { return ranksOf(term); });
    std::vector<std::pair<bool, Syntax>> written;
    for (const Product& term : terms)
        written.push_back(writeSigned(term));
    std::ranges::stable_sort(written, {}, &std::pair<bool, Syntax>::first);
    Syntax sum = written.front().first ? negated(written.front().second) : written.front().second;
    for (std::size_t k = 1; k < written.size(); ++k)
        sum = Syntax::binary(written[k].first ? Op::Subtract : Op::Add, std::move(sum), written[k].second);
    return sum;
}

Syntax ProductWriter::write(const Product& product) {
    // A lone difference absorbs the sign, whereas −(γ + μ) keeps it outside.
    const bool isDifference =
        product.powers.size() == 1 && table_[product.powers.begin()->first].hasBothSigns();
    return writeTerms(isDifference ? spliced({product}) : std::vector{product});
}

Syntax ProductWriter::writeSum(std::vector<Product> terms) {
    if (terms.size() == 1)
        return write(terms.front());
    Product common;
    for (const auto& [factor, power] : terms.front().powers) {
        const auto shares = [number = factor, own = power](const Product& term) {
            return term.powers.contains(number) && term.powers.at(number) == own;
        };
        if (std::ranges::all_of(terms, shares))
            common.powers[factor] = power;
    }
    for (Product& term : terms)
        term = term * raised(common, -1);
    const auto [negative, written] = writeSigned(common, writeTerms(terms));
    return negative ? negated(written) : written;
}

} // namespace epiphase
