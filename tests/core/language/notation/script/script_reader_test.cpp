#include "core/model/source_with_values.h"
#include "core/scene/files/document.h"
#include "core/scene/files/open.h"
#include "tests/support/notation.h"

namespace epiphase {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

const std::string plainSir = "S' = -0.3 S I/1000\nI' = 0.3 S I/1000 - 0.1 I\nR' = 0.1 I";

void expectSir(const std::string& program) {
    expectSameModel(program, plainSir);
    EXPECT_THAT(initialValuesOf(program), ElementsAre(990, 10, 0)) << program;
    EXPECT_EQ(buildModel(program)->dynamics.endTime, 160) << program;
    EXPECT_FALSE(buildModel(program)->epidemiology.r0Node) << program;
}

TEST(Script, ReadsPython) {
    expectSir(R"(from scipy.integrate import *
N = 1_000
I0, R0 = 10, 0
S0 = N - I0 - R0
def slope(y, t, N, b, g):
    """Three rates.
    b = the contacts of a day"""
    S, I, R = y
    dSdt = -b * S * \
        I / N
    dIdt = -dSdt - g * I
    return np.array([dSdt, dIdt,
                     g * I])
g, b = 0.3, 1./10
days = np.linspace(0, 160, 50)
S, I, R = odeint(slope, (S0, I0, R0), days, args=(N, g, b)).T
plt.plot(days, S, 'b', label="S # or not"))");
    expectSir(R"(def share(x): return x / p["N"]
def slope(time, u, p):
dS = -p["beta"] * u[0] * share(u[1])
dI = p["beta"] * u[0] * share(u[1]) - p["gamma"] * u[1]
dR = p["gamma"] * np.power(u[1], 1)
return [dS, dI, dR]
p = {"beta": 0.3, "gamma": 0.1, "N": 1e3}
solve_ivp(slope, t_span=[0, 160], y0=[990, 10, 0], args=(p,)))");
}

TEST(Script, ReadsR) {
    expectSir(R"(library(deSolve)
sir.model <- function(time, state, parameters)
{
  with(as.list(c(state, parameters)), {
    dR <- recovery.rate * I
    dS <- -beta * S * I / N
    dI <- beta * S * I / N -
      recovery.rate * I
    return(list(c(dS, dI, dR), total = S + I + R))
  })
}
start <- c(S = 990, I = 10L,
           R = 0)
N <- sum(start)
out <- ode(start, func = sir.model, times = seq(0, 160, by = 1), c(beta = 0.3, recovery.rate = 0.1)))");
    expectSir(R"(f = function(t, x, p) {
  S = x[1]; I = x[[2]]; R = x[3]
  beta = p$beta
  list(c(-beta*S*I/1000, beta*S*I/1000 - p[["gamma"]]*I, p[["gamma"]]*I))
}
p = list(beta = 0.3, gamma = 0.1)
lsoda(y = c(990, 10, 0), times = 0:160, func = f, parms = p))");
}

TEST(Script, ReadsMatlab) {
    expectSir(R"(p.beta = 0.3; % a day's contacts
p.gamma = 0.1;
[t, y] = ode45(@(t, y) slope(t, y, p, 1000), [0 160], [990 10 0]');
function dy = slope(~, y, p, N)
  %{
  N = 5
  %}
  S = y(1); I = y(2); R = y(3);
  dy = zeros(3, 1);
  dy(1) = -p.beta*S*I/N;
  dy(3,1) = p.gamma.*I;
  dy(2) = -dy(1) ...
          - dy(3);
end)");
    expectSameModel("f = @(t, x) [-a*x(1)*x(2)\n  a*x(1)*x(2)/sum(x(1:2)) - x(2)];\na = 2;",
                    "x_1' = -2 x_1 x_2\nx_2' = 2 x_1 x_2/(x_1 + x_2) - x_2");
}

TEST(Script, ReadsJulia) {
    expectSir(R"(#= Three
   rates =#
function sir!(du, u, p, t)
    (S, I, R) = u
    β, γ = p
    @inbounds begin
        du[1] = dS = -β*S*I/N
        du[2] = -dS - γ*I
        du[3] = 2γ*I/2
    end
    nothing
end
const N = 1000
problem = ODEProblem(sir!, [990.0, 10.0, 0.0], (0.0, 160.0), [0.3, 0.1]))");
}

TEST(Script, KeepsApartTheNamesOfInsideAndOutside) {
    const std::string program =
        "def f(y, t):\n  S, I = y\n  N = S + I\n  return -S*I/N, S*I/N\nN = 100\nI = 1\nS = N - I\nS0 = 5";
    expectSameModel(program, "S' = -S I/(S + I)\nI' = S I/(S + I)");
    EXPECT_THAT(initialValuesOf(program), ElementsAre(99, 1));
}

TEST(Script, GivesTheNamesThatSavedScenesHave) {
    const ModelPointer model = buildModel("function d = f(t, x)\nxdot(1) = -p(1)*x(1);\nxdot(2) = x(1);\nd = "
                                          "xdot;\nend\np = [2 3];\node45(@f, [0 1], [1 0])");
    EXPECT_THAT(model->variables(), ElementsAre("x_1", "x_2"));
    EXPECT_THAT(model->parameterNames(), ElementsAre("p_1"));
    const ModelPointer named = buildModel(
        "def f(y, t):\n  S, gone = y\n  return -S, S\nS = 9\nR0 = S/9\nodeint(f, [S, R0 + 0], [0, 1])");
    EXPECT_THAT(named->parameterNames(), ElementsAre("S_0"));
    EXPECT_FALSE(
        buildModel(
            "def f(y, t):\n  S, gone = y\n  return -S, S\nS0 = 9\nR0 = 0.1*S0\nodeint(f, [S0, R0], [0, 1])")
            ->epidemiology.r0Node);
}

TEST(Script, TakesOurOwnLinesBesideIt) {
    const ModelPointer model =
        buildModel("function dy = f(t, y)\nS = y(1); I = y(2);\ndy = [-b*S*I; b*S*I - muI*I];\n"
                   "infected: I\nS(0) = 7\nb = 2 in [0, 9]\nt in [0, 30]\nat t = 3: S = S/2; I = I/2");
    EXPECT_THAT(model->epidemiology.declaredInfected(), ElementsAre(1));
    EXPECT_THAT(model->parameterNames(), ElementsAre("b", "muI"));
    EXPECT_EQ(model->dynamics.events.size(), 1U);
    EXPECT_EQ(model->dynamics.endTime, 30);
}

TEST(Script, LetsSlidersWriteIntoTheProgram) {
    const std::string program = "function f!(du, u, p, t)\n a, b = p\n du[1] = a*u[1] + b + p[1] + N\nend\np "
                                "= [1, 2]\nu0 = [3]\nN = sum([1, 2])";
    const ModelPointer model = buildModel(program);
    EXPECT_THAT(sourceWithValues(*model, {7, 8, 9}), testing::EndsWith("p = [7, 8]\nu0 = [3]\nN = 9"));
}

/// The script's only rate, as a function of t and x.
void expectRate(const std::string& script, const std::string& rate) {
    expectSameModel(script, "x' = " + rate);
}

std::string inPython(const std::string& body, const std::string& before = {}) {
    return before + "\ndef f(y, t):\n  x, = y\n  " + body + "\nodeint(f, [1], [0, 1])";
}

std::string inR(const std::string& body, const std::string& before = {}) {
    return before + "\nf <- function(t, y, p) {\nx <- y[1]\n" + body + "\n}\node(1, 0:9, f, NULL)";
}

std::string inMatlab(const std::string& body, const std::string& before = {}) {
    return before + "\node45(@f, [0 1], 1)\nfunction d = f(t, y)\nx = y(1);\n" + body + "\nend";
}

std::string inJulia(const std::string& body, const std::string& before = {}) {
    return before + "\nfunction f(u, p, t)\nx = u[1]\n" + body + "\nend\nODEProblem(f, [1.0], (0.0, 1.0))";
}

TEST(Script, FollowsEachLanguagesPrecedence) {
    expectRate(inPython("return -x**2**3 + 7//2 - -7 % 3 + 2**-1 + math.log(8, 2)"),
               "-x^8 + 3 - 2 + 0.5 + 3");
    expectRate(inR("list(-x^2^3 + 2*7 %% 4 + sum(1:3^2) + sum(-1:2) + log(8, 2))"), "-x^8 + 6 + 45 + 2 + 3");
    expectRate(inMatlab("d = -x^2^3 + 2^-1^2 + sum(1:1+2) + sum([1 -2, 3 - 4]) + 2.^x';"),
               "-x^6 + 0.25 + 6 - 2 + 2^x");
    expectRate(inJulia("[1/2x^2 + 2^2x + log(2, 8) + (x + 1)x]"), "1/(2 x^2) + 2^(2 x) + 3 + (x + 1) x");
}

TEST(Script, UsesTheValuesThatHoldWhenTheSolverIsCalled) {
    expectRate(inPython("return a*x + b", "a = 9\na = 14\nb = a\na /= 7") + "\na = 5", "2 x + 14");
    // MATLAB's anonymous function keeps its values, and Python's looks them up.
    expectRate("a = 2; f = @(t, x) a*x; a = 3; ode45(f, [0 1], 1)", "2 x");
    expectRate("a = 2; f = lambda x, t: a*x\na = 3\nodeint(f, 1, [0, 1])", "3 x");
    // Python and Julia share an array, and R and MATLAB copy it.
    expectRate(inPython("return p[0]*x", "p = [2]\nq = p\nq[0] = 3"), "3 x");
    expectRate(inJulia("[k[1]*x]", "k = [2, 0]; q = k; q .= [3, 0]"), "3 x");
    expectRate(inR("list(k[1]*x)", "k <- c(2, 0); q <- k; q[1] <- 3"), "2 x");
    expectRate("function main(k)\nif nargin == 0, k = 3; end\node45(@(t, x) k*x, [0 1], 1)", "3 x");
    // A keyword of some other call is no value of the script's.
    expectRate("def f(x, t): return alpha*x\nplot(alpha=0.7)", "x");
    expectRate(inMatlab("global k\nd = k*x;", "global k\nk = 4;"), "4 x");
}

TEST(Script, ABranchOnTimeOrStateBecomesAConditional) {
    const std::string steps = "x if(t < 1, if(x > 0.5, 4, 3), 2)";
    expectRate(inPython("b = 2\n  if t < 1:\n    b = 3\n    if x > .5: b += 1\n  return b*x"), steps);
    expectRate(inPython("if not 0 <= t < 1: return 2*x\n  if x > .5:\n    return [4*x]\n  return 3*x"),
               steps);
    expectRate(inR("if (t < 1) {\n if (x > 0.5) b <- b + 2 else b <- 3\n}\nlist(b*x)", "b <- 2"), steps);
    expectRate(inR("list(x*ifelse(t < 1, 3 + (x > 0.5), 2))"), steps);
    expectRate(
        inMatlab("if t >= 1\nd = 2*x; return\nelseif x > 0.5 && t < 5, b = 4;\nelse b = 3; end\nd = b*x;"),
        steps);
    expectRate(inJulia("b = t < 1 ? 3 : 2\nt < 1 && x > 0.5 && (b = 4)\nreturn [b*x]"), steps);
    expectRate(inPython("if x < 0:\n    raise ValueError('no')\n  return x"), "x");
    expectRate(inMatlab("switch 'b'\ncase 'a', d = 1;\ncase 'b', d = x;\notherwise, error('no')\nend"), "x");
}

TEST(Script, ABlockEndsWithItsIndentation) {
    expectRate(inPython("return a*x", "def g():\n  if True:\n    for k in [1]:\n      pass;\n\na = 2\nif a > "
                                      "5:\n  if a > 6:\n    a = 7\na += 1"),
               "3 x");
    expectRate(
        inPython("a = 1\n  if t < 1:\n    if x < 0:\n      a = 5\n  else:\n    a = 2\n  a *= 3\n  return a"),
        "if(t < 1, 3, 6)");
}

TEST(Script, ReadsLoopsArraysAndObjects) {
    expectRate(
        "P = namedtuple('P', 'a, b')\nodeint(lambda x, t, a, b: a*x + b, 1, list(range(999)), P(2, b=3))",
        "2 x + 3");
    expectRate("lapply(c(2, 3), function(k) ode(c(x = 1), 0:9, function(t, y, p) list(p*y), k))", "2 x");
    const std::string groups = "y_0' = -y_0 (2 y_0 + y_1)\ny_1' = -y_1 (3 y_0 + 4 y_1)";
    expectSameModel("C = np.array([[2, 1], [3, 4]])\nsolve_ivp(lambda t, y: -y*(C @ y), (0, 1), np.ones(2))",
                    groups);
    expectSameModel(
        "C = [[2, 1], [3, 4]]\ndef f(y, t):\n  d = [0]*2\n  for i in range(len(y)):\n"
        "    d[i] = -y[i]*sum(C[i][j]*y[j] for j in range(2))\n  return d\nodeint(f, [1, 1], [0, 1])",
        groups);
    const std::string fromOne = "y_1' = -y_1 (2 y_1 + y_2)\ny_2' = -y_2 (3 y_1 + 4 y_2)";
    expectSameModel("C = [2 1\n3 4];\node45(@(t, y) -y.*(C*y), [0 1], [1; 1])", fromOne);
    expectSameModel(
        "C <- matrix(c(2, 3, 1, 4), nrow = 2)\node(c(1, 1), 0:9, function(t, y, p) list(-y*C %*% y), NULL)",
        fromOne);
    expectRate("class M:\n  def __init__(self, k=1, **rest):\n    self.k = k\n  def f(self, x, t):\n    "
               "return -self.k*x\n"
               "  def run(self):\n    return odeint(self.f, [1], np.arange(9))\nif __name__ == '__main__':\n "
               " M(k=3).run()",
               "-3 x");
    expectRate("struct P\n k::Float64\nend\nfunction f!(d, x, p, t)\n (; k) = p\n @. d = "
               "-k*x\nend\nODEProblem(f!, [1], (0, 9), P(3))",
               "-3 x");
}

TEST(Script, OneLockdownInFourLanguagesIsOneModel) {
    for (const char* language : {"python", "r", "matlab", "julia"}) {
        SCOPED_TRACE(language);
        const Scene scene = openScene(std::filesystem::path(EPIPHASE_TEST_DATA) / "scripts" /
                                      (std::string(language) + ".script"));
        const Model& model = *scene.model;
        const Program rates(model.graph, model.dynamics.rates, model.size());
        Evaluator evaluator(rates, model.defaultValues());
        for (const auto& [time, infections] : {std::pair(10.0, 0.1), {45.0, 0.04}, {70.0, 0.1}}) {
            evaluator.run(Values{0.5, 0.4}.data(), time);
            EXPECT_THAT(evaluator.results(), testing::Pointwise(testing::DoubleNear(1e-12),
                                                                Values{-infections, infections - 0.04}));
        }
        EXPECT_THAT(initialValuesOf(model.source.text), ElementsAre(0.99, 0.01));
        EXPECT_EQ(model.dynamics.endTime, 160);
    }
}

TEST(Script, SaysWhatItCannotReadAndOnWhichLine) {
    for (const char* body :
         {"a = np.interp(t, days, rates)", "a = rates[int(t)]", "a = 1\n  while a < t: a += 1", "a = x $ 2",
          "a = 1\n  for k in range(1000): a += x", "a = [1]\n  a.extend(y); a = a[0]"})
        EXPECT_THAT(
            refusalOf(inPython(std::string(body) + "\n  return a*x")),
            AllOf(HasSubstr("code is never run"), testing::AnyOf(HasSubstr("line 4"), HasSubstr("line 5"))))
            << body;
    EXPECT_THAT(noticesOf(inPython("return a*x", "a = 1\nfor row in rows:\n  a = fit(row)")),
                HasSubstr("a comes from “for” on line 2"));
    EXPECT_THAT(noticesOf(inPython("return a*x", "a = 1\na = pd.read_csv('f')['a'].max()")),
                HasSubstr("on line 2"));
    EXPECT_THAT(noticesOf(inPython("global a\n  a = max(a, x)\n  return a", "a = 0")),
                HasSubstr("changes values outside itself"));
    EXPECT_THAT(noticesOf("solve_ivp(lambda t, x: -x, [0, 1], [1], events=stop, rtol=1e-9)"),
                AllOf(HasSubstr("“events”"), testing::Not(HasSubstr("rtol"))));
    EXPECT_THAT(noticesOf("ode45(@(t, x) -x, [0 1], 1, odeset('RelTol', 1, 'Events', @g))"),
                HasSubstr("“Events”"));
    EXPECT_THAT(noticesOf(inPython("return x") + "\nodeint(f, [2], [1, 2])"),
                HasSubstr("solves again on line 6"));
    EXPECT_THAT(noticesOf("f <- function(t, y, p) with(as.list(y), {dS <- -S; dI <- S; list(c(dI, "
                          "dS))})\node(c(S = 1, I = 0), 0:9, f)"),
                HasSubstr("goes by the order"));
    EXPECT_THAT(refusalOf("odeint(lambda y, t: [y[0], y[1]], [1, 2, 3], [0, 1])"),
                HasSubstr("2 rates, but its state has 3"));
    EXPECT_THAT(refusalOf("def loss(p, data):\n  return p - data"),
                HasSubstr("No function here takes a time and a state"));
}

TEST(Script, EndlessOrHugeCodeEnds) {
    EXPECT_THAT(refusalOf(inPython("return g(x)", "def g(x): return g(x) + g(x)")),
                testing::Ne("(accepted)"));
    EXPECT_THAT(refusalOf(inPython("for k in range(60): x = x*x + x\n  return x")),
                HasSubstr("computes too much"));
    expectRate(inPython("return x", "a = []\na.append(a)\nb = np.array(a) + 1\nfor i in range(10**9): c = i"),
               "x");
    // A brace that nothing opened used to be read again and again.
    EXPECT_THAT(
        refusalOf(
            "function dx = f(t, x)\nC = [1 0; 0 1};\ndx = -C(1, 1)*x;\nend\n[t, x] = ode45(@f, [0 1], 1);"),
        testing::Ne("(accepted)"));
}

TEST(Script, InASavedSceneARefusalIsAWarning) {
    for (const std::string& script :
         {inPython("a = lookup(t)\n  return a*x"), std::string("def loss(p, data): return p"),
          std::string("dx = -x dt + x dW")}) {
        EXPECT_NE(refusalOf(script), "(accepted)");
        const Scene scene =
            readDocument("format = 2\nequations = '''\n" + script + "'''\n[view]\nvalues = {gone = 2}\n");
        EXPECT_EQ(scene.model->source.text, script.substr(script.starts_with("\n\n") ? 1 : 0));
        EXPECT_THAT(scene.model->source.notices,
                    testing::Contains(testing::Truly([](const Diagnostic& notice) {
                        return notice.message.render().find("never run") != std::string::npos ||
                               notice.message.render().find("No function") != std::string::npos ||
                               notice.message.render().find("stochastic") != std::string::npos;
                    })))
            << script;
    }
}

TEST(Script, ABraceThatIsNeverClosedEndsWithTheText) {
    EXPECT_NE(
        refusalOf(
            "function f!(du, u, p, t)\n  du[1] = -k\nend\nsolve(ODEProblem(f!, [1 <- g + 2\n  T{{{is.;\n"),
        "");
}

TEST(Script, AnOperandThatIsSkippedSetsNothing) {
    const std::string plain = "y' = -if(t < 1, 0.5, 0.1) y";
    expectSameModel(
        "function f(y, p, t)\n b = 0.5\n t < 1 || (b = 0.1)\n -b*y\nend\nODEProblem(f, 1.0, (0.0, 9.0))",
        plain);
    expectSameModel(
        "f <- function(t, y, p) {\n b <- 0.5\n t >= 1 && (b <- 0.1)\n list(-b*y)\n}\node(1, 0:9, f, NULL)",
        plain);
    expectSameModel(
        "f <- function(t, y, p) {\n b <- 0.5\n FALSE && (b <- 0.1)\n list(-b*y)\n}\node(1, 0:9, f, NULL)",
        "y' = -0.5 y");
}

TEST(Script, AChangeInPlaceReachesEveryNameOfAnArray) {
    const std::string plain = "y' = 0.5 - 0.2 y";
    const std::string julia = "f(y, p, t) = p[1] - p[2]*y\np = [3.5, 1.4]\n";
    const std::string problem = "problem = ODEProblem(f, 1.0, (0.0, 9.0), p)\n";
    expectSameModel(julia + "q = p\nq ./= 7\n" + problem, plain);
    expectSameModel(julia + problem + "p[1] = 0.5; p[2] = 0.2\nsolve(problem)\np[1] = 9\nsolve(problem)",
                    plain);
    expectSameModel(julia + "q = p\nq /= 7\n" + problem, "y' = 3.5 - 1.4 y");
    const std::string python = "def f(y, t): return p[0] - p[1]*y\n";
    expectSameModel(python + "p = np.array([3.5, 1.4])\nq = p\nq /= 7\nodeint(f, 1, range(9))", plain);
    expectSameModel(python + "a = 7.5\na %= 7\np = [a] + 2*[0.2]\nodeint(f, 1, range(9))", plain);
}

} // namespace
} // namespace epiphase
