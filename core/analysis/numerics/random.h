#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <limits>
#include <numbers>

namespace epiphase {

/// The generator xoshiro256+ (Blackman and Vigna 2021). Unlike the standard engines it is seeded in a few
/// operations, and several instances fit in the lanes of a vector register.
inline std::uint64_t nextBits(std::uint64_t& a, std::uint64_t& b, std::uint64_t& c, std::uint64_t& d) {
    const std::uint64_t result = a + d;
    const std::uint64_t shifted = b << 17;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = std::rotl(d, 45);
    return result;
}

/// A uniform variate strictly between 0 and 1.
inline double uniformFrom(std::uint64_t bits) {
    constexpr std::uint64_t one = std::bit_cast<std::uint64_t>(1.0);
    return std::bit_cast<double>(one | bits >> 12) - (1 - 0x1p-53);
}

/// The exponential variate −ln u, accurate to 1e-13. The library's logarithm is not vectorised, and differs
/// between platforms.
inline double exponentialFrom(double uniform) {
    constexpr std::uint64_t rootOfHalf = std::bit_cast<std::uint64_t>(std::numbers::sqrt2 / 2);
    constexpr std::uint64_t mantissaMask = (std::uint64_t{1} << 52) - 1;
    constexpr std::uint64_t bias = std::uint64_t{1023} << 52;
    constexpr double integerShift = 0x1p52;
    // u = m 2^e with m near 1, whose logarithm is the series of 2 artanh((m − 1)/(m + 1)).
    const std::uint64_t bits = std::bit_cast<std::uint64_t>(uniform) + (bias - rootOfHalf);
    const double exponent = std::bit_cast<double>(std::bit_cast<std::uint64_t>(integerShift) | bits >> 52) -
                            (integerShift + 1023);
    const double mantissa = std::bit_cast<double>((bits & mantissaMask) + rootOfHalf);
    const double ratio = (mantissa - 1) / (mantissa + 1);
    const double square = ratio * ratio;
    double series = 2.0 / 15;
    for (const double term : {2.0 / 13, 2.0 / 11, 2.0 / 9, 2.0 / 7, 2.0 / 5, 2.0 / 3, 2.0})
        series = series * square + term;
    return -(exponent * std::numbers::ln2 + ratio * series);
}

/// The random numbers of one run, which depend on the seed and the run's number alone.
struct Random {
    using result_type = std::uint64_t;

    Random(int seed, int run) {
        // SplitMix64 (Steele, Lea and Flood 2014) spreads neighbouring seeds over the whole state.
        std::uint64_t counter = static_cast<std::uint64_t>(seed) << 32 | static_cast<std::uint64_t>(run);
        for (std::uint64_t& word : state) {
            word = counter += 0x9e3779b97f4a7c15;
            word = (word ^ word >> 30) * 0xbf58476d1ce4e5b9;
            word = (word ^ word >> 27) * 0x94d049bb133111eb;
            word ^= word >> 31;
        }
    }

    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return std::numeric_limits<result_type>::max(); }
    result_type operator()() { return nextBits(state[0], state[1], state[2], state[3]); }
    double uniform() { return uniformFrom((*this)()); }
    double exponential() { return exponentialFrom(uniform()); }

    std::array<std::uint64_t, 4> state{};
};

} // namespace epiphase
