#pragma once

#include <cstdint>

// Compiles a function, with all that it calls, once for each kind of vector instruction. The loader picks the
// widest that the processor has, so one binary serves every x86-64 machine. ARM's are part of its baseline.
// The sanitizers start too late for such a choice.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(EPIPHASE_SANITIZED)
#define EPIPHASE_PER_PROCESSOR [[gnu::target_clones("avx512f", "avx2", "default"), gnu::flatten]]
#else
#define EPIPHASE_PER_PROCESSOR
#endif

// For loops over a few numbers that were just stored one by one: a vector load must wait for all those
// stores.
// With the sanitizers, flattening takes the compiler over ten minutes.
#if defined(__GNUC__) && !defined(__clang__) && !defined(EPIPHASE_SANITIZED)
#define EPIPHASE_SCALAR [[gnu::flatten, gnu::optimize("no-tree-vectorize")]]
#else
#define EPIPHASE_SCALAR
#endif

namespace epiphase {

// By value, unlike std::max and std::min, whose references keep a loop from being vectorised.
template <typename Number>
Number larger(Number a, Number b) {
    return a < b ? b : a;
}

template <typename Number>
Number smaller(Number a, Number b) {
    return b < a ? b : a;
}

} // namespace epiphase
