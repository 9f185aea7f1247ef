// Each case sets b, which starts at 0.3. The expected values are those that Python 3.11, R 4.2, Octave 7.3
// and Julia 1.12 give.
#include "tests/support/notation.h"

namespace epiphase {
namespace {

using Cases = std::initializer_list<std::pair<const char*, double>>;
using Lines = std::initializer_list<const char*>;

/// What surrounds a case, to make it a script that solves y′ = b y.
struct Surroundings {
    std::string before;
    std::string after;

    void expectValues(Cases cases) const {
        for (const auto& [code, value] : cases) {
            expectSameModel(before + code + after, "y' = " + std::to_string(value) + " y");
            EXPECT_THAT(noticesOf(before + code + after), testing::Not(testing::HasSubstr("never run")))
                << code;
        }
    }

    void expectReported(Lines cases) const {
        for (const char* code : cases) {
            const std::string script = before + code + after;
            const std::string refusal = refusalOf(script);
            EXPECT_THAT(refusal == "(accepted)" ? noticesOf(script) : refusal,
                        testing::AnyOf(testing::HasSubstr("never run"), testing::HasSubstr("is not run")))
                << code;
        }
    }
};

const Surroundings python{"b = 0.3\n", "\ndef f(y, t): return b*y\nodeint(f, 1, [0, 9])"};
const Surroundings rLanguage{"b <- 0.3\n", "\nf <- function(t, y, p) list(b*y)\node(1, c(0, 9), f, NULL)"};
const Surroundings octave{"b = 0.3;\n", "\n[t, y] = ode45(@(t, y) b*y, [0 9], 1);"};
const Surroundings julia{"b = 0.3\n", "\nf(y, p, t) = b*y\nsolve(ODEProblem(f, 1.0, (0.0, 9.0)))"};

TEST(ScriptSemantics, AViewSharesItsArraysMemory) {
    python.expectValues({{"p = np.array([0.3, 0.1]); v = p[:1]; v[0] = 0.6; b = p[0]", 0.6},
                         {"p = np.array([0.3, 0.1]); v = p[1:]; p[1] = 0.6; b = v[0]", 0.6},
                         {"p = np.array([0.3, 0.1]); p[:1] *= 2; b = p[0]", 0.6},
                         {"p = np.array([0.3, 0.1]); v = np.asarray(p); v[0] = 0.6; b = p[0]", 0.6},
                         {"p = np.zeros((2, 2)); v = p[1]; p[1, 0] = 0.6; b = v[0]", 0.6},
                         {"p = np.ones((2, 2)); v = p.copy(); v[0][0] = 0.6; b = p[0, 0]", 1},
                         {"p = [0.2, 0.1]; v = p[:1]; v[0] = 0.6; b = p[0]", 0.2}});
    julia.expectValues({{"p = [0.3, 0.1]; v = @view p[1:1]; v[1] = 0.6; b = p[1]", 0.6},
                        {"p = zeros(3); v = view(p, 2:3); w = @view v[2:2]; w .= 0.6; b = p[3]", 0.6},
                        {"p = zeros(3); p[1:2] .= [0.1, 0.6]; b = p[2]", 0.6},
                        {"p = ones(3); @. p[2:3] = p[1:2]*p[2:3]/2; b = p[3]", 0.5},
                        {"p = [0.2, 0.1]; v = p[1:2]; v[1] = 0.6; b = p[1]", 0.2}});
    python.expectReported({"p = np.ones((2, 2)); v = p.T; v[0, 1] = 0.6; b = p[1, 0]",
                           "p = np.ones((2, 2)); v = p[0]; p *= 0.6; b = v[0]",
                           "p = [0.3]; q = p; q += [0.6]; b = p[-1]"});
}

TEST(ScriptSemantics, AnUnknownFunctionMayChangeWhatItIsGiven) {
    python.expectReported({"p = np.ones((2, 2)); np.fill_diagonal(p, 0.6); b = p[0, 0]",
                           "p = np.ones(2); np.multiply(p, 0.6, out=p); b = p[0]",
                           "p = [0.3, 0.6]; del p[0]; b = p[0]", "globals()['b'] = 0.6",
                           "def g(k):\n  global b\n  b = k\nlist(map(g, [0.6]))"});
    rLanguage.expectReported({"Map(function(k) b <<- b + k, 0.3)",
                              "switch('a', a = {b <- 0.6}, c = {b <- 0.7})", "local({b <- 0.6})",
                              "b <- with(as.list(read.csv('f')), b)"});
    julia.expectReported({"p = [0.3]\nforeach([1, 2]) do k\n p[1] += 0.1\nend\nb = p[1]",
                          "p = [0.3, 0.1]; map!(x -> 0.6, p, p); b = p[1]"});
    python.expectValues({{"def loss(k):\n  b = k\n  return b\nminimize(loss, 1)", 0.3}});
}

TEST(ScriptSemantics, AStatementThatIsNotReadMaySetItsNames) {
    python.expectReported({"print(b := 0.6)", "match mode:\n  case 'a':\n    b = 0.6\n  case _:\n    b = 0.7",
                           "try:\n  import fast\nexcept ImportError:\n  b = 0.6",
                           "from math import sin as exp\nb = exp(0.6)"});
    octave.expectReported({"b++;", "--b;", "p = [0.1 0.2]; p(1)++; b = p(1);",
                           "k = 0;\ndo\n k = k + 1; b = b + 0.1;\nuntil k >= 2",
                           "while b < 1, b = 2*b; end"});
    octave.expectValues({{"#{\nb = 0.6;\n#}", 0.3}, {"parfor k = 1:3\n b = b + 0.1;\nend", 0.6}});
    rLanguage.expectValues({{"`b` <- 0.6", 0.6}, {"'b' <- 0.6", 0.6}});
}

TEST(ScriptSemantics, NamesHaveTheirLanguagesScope) {
    python.expectValues({{"x = [2*b for b in [0.5, 0.6]]", 0.3},
                         {"for b in [0.5, 0.6]: pass", 0.6},
                         {"g = lambda x=b: x\nb = 0.6\nb = g()", 0.3},
                         {"for k in [0, 0.3]: b += k", 0.6}});
    julia.expectValues({{"for b in [0.5, 0.6]\nend", 0.3},
                        {"let b = 0.6\nend", 0.3},
                        {"e = quote\n b = 0.6\nend", 0.3},
                        {"function h()\n a = 0.1\n g() = (a = 0.6)\n g()\n a\nend\nb = h()", 0.6}});
    julia.expectReported({"g(x::Int) = 0.6\ng(x::Float64) = 0.1\nb = g(1)"});
    const std::string nested =
        "function main\n b = 0.6;\n function d = g(y, t)\n d = b*y;\n end\n lsode('g', 1, [0 9]);\nend";
    expectSameModel(nested, "y' = 0.6 y");
    EXPECT_THAT(noticesOf(nested), testing::Not(testing::HasSubstr("no known value")));
}

TEST(ScriptSemantics, ArgumentsAndFieldsFindTheirPlaces) {
    python.expectValues(
        {{"p = {'a': 0.1}; q = {**p, 'a': 0.6}; b = q['a']", 0.6},
         {"p = {'y': 3, 'x': 5}\ndef g(x, y): return x/y\nb = g(*p.values())", 0.6},
         {"p = {'a': 0.3}\nfor k in p: p[k] *= 2\nb = p['a']", 0.6},
         {"def twice(h): return lambda: 2*h()\n@twice\ndef g(): return 0.3\nb = g()", 0.6},
         {"@dataclass\nclass P:\n  a: float = 4.2\n  def __post_init__(s):\n    s.a /= 7\nb = P().a", 0.6},
         {"class P:\n  a = 0.1\n  @staticmethod\n  def g(x): return 2*x\np = P()\nP.a = 0.3\nb = p.g(p.a)",
          0.6}});
    rLanguage.expectValues({{"g <- function(...) sum(...)\nb <- g(0.2, 0.4)", 0.6},
                            {"g <- function() { return(0.6)*2 }\nb <- g()", 0.6},
                            {"p <- list(a = 0.6, a = 0.2); b <- p$a", 0.6},
                            {"b <- with(as.list(c(c(a = 1), list(b = c(0.1, 0.5)))), sum(b))", 0.6},
                            {"b <- with(as.list(setNames(0.6, 'b')), b)", 0.6},
                            {"b <- with(as.list(unname(c(b = 0.6, a = 1))), b)", 0.3}});
    rLanguage.expectReported({"g <- function(x, k = 2*x) { x <- 0.3; k }\nb <- g(0.1)",
                              "g <- function(rate = 0.1) rate\nb <- g(r = 0.6)",
                              "p <- c(0.1, 0.6); names(p)[2] <- 'b'; b <- with(as.list(p), b)"});
    julia.expectValues({{"Base.@kwdef struct P\n x = 0.1\n y = 2x\nend\nb = P(x = 0.3).y", 0.6},
                        {"p = [0.1, [0.4, 0.6]]; a, v = p; b = v[2]", 0.6}});
    julia.expectReported({"struct P\n x\n P(x) = new(x/7)\nend\nb = P(4.2).x"});
}

TEST(ScriptSemantics, RowsColumnsAndMatricesKeepTheirShapes) {
    octave.expectValues({{"u = [0.1 0.2]; v = [0.6 0.3]; p = [u; v]; b = p(2, 1);", 0.6},
                         {"u = [0.1; 0.2]; v = [0.6; 0.3]; p = [u v]; b = p(1, 2);", 0.6},
                         {"u = [0.1 0.2]; b = u*u';", 0.05},
                         {"p = [1 2; 3 4]; b = p(2, :)*[0.1; 0.2];", 1.1},
                         {"p = zeros(2); b = numel(p) + size([1 2 3], 1);", 5}});
    octave.expectReported({"q = sum([0.1 0.2].*[0.6; 0.3]); b = q(1);", "q = [0.1 0.2]/[0.6 0.3]; b = q(1);",
                           "p(1, 1) = 1; p(1, 2) = 2; p(2, 1) = 6; b = p(1, 2);",
                           "for k = [0.1; 0.2]\n b = b + k(1);\nend", "b = max(1 - ((0:0.01:1) - 0.5).^2);"});
    rLanguage.expectValues({{"b <- c(matrix(c(0.1, 0.6, 0.2, 0.3), 2))[2]", 0.6},
                            {"b <- sapply(1:2, function(k) c(k, 5))[2, 1]", 5},
                            {"for (k in seq_len(0)) b <- 0.6", 0.3}});
    rLanguage.expectReported(
        {"b <- data.frame(u = c(0.1, 0.6), v = c(0.2, 0.3))[2, 1]", "b <- length(c(1:100, 1))"});
    python.expectValues({{"b = ([[0.1, 0.2]] + [[0.6]])[1][0]", 0.6},
                         {"b = np.array([[1, 2], [3, 4]]).flatten()[1]", 2},
                         {"b = len(np.zeros((1, 3)))", 1}});
    python.expectReported(
        {"b = max([0.1, 0.7], [0.6, 0.2])[0]", "p = [0.1, 0.2, 0.6]; p[0:2] = [0.4]; b = p[1]"});
    julia.expectReported({"b = exp([0.1 0.2; 0.6 0.3])[2, 1]"});
}

TEST(ScriptSemantics, IntegersAndTruthValuesAreNotReals) {
    python.expectReported({"p = np.array([1, 2]); p[0] = 0.6; b = p[0]", "b = 2 & 3",
                           "p = np.zeros(2, dtype=int); p[0] = 0.6; b = p[0]"});
    python.expectValues({{"p = np.array([1., 2]); p[0] = 0.6; b = p[0]", 0.6}});
    rLanguage.expectReported({"b <- sum(c(0.6, 0.2)[c(TRUE, TRUE)])"});
    julia.expectValues({{"b = -7 % 4", -3}});
    julia.expectReported({"b = 7 ÷ 2"});
    expectSameModel("def f(y, t): return (t > 1 and 2 or 3)*y\nodeint(f, 1, [0, 9])",
                    "y' = if(t > 1, 2, 3) y");
}

TEST(ScriptSemantics, AMaskOrAClipBecomesAConditional) {
    expectSameModel("f <- function(t, y, p) {\n y[y < 1] <- 0\n list(-y)\n}\node(1, 0:9, f, NULL)",
                    "y' = -if(y < 1, 0, y)");
    expectSameModel("def f(y, t): return np.clip(y, 1, 2)\nodeint(f, 1, [0, 9])", "y' = min(max(y, 1), 2)");
}

} // namespace
} // namespace epiphase
