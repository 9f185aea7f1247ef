#include "core/model/source_with_values.h"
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

TEST(CodeFunction, ReadsPython) {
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

TEST(CodeFunction, ReadsR) {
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

TEST(CodeFunction, ReadsMatlab) {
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

TEST(CodeFunction, ReadsJulia) {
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

TEST(CodeFunction, KeepsApartTheNamesOfInsideAndOutside) {
    const std::string program =
        "def f(y, t):\n  S, I = y\n  N = S + I\n  return -S*I/N, S*I/N\nN = 100\nI = 1\nS = N - I\nS0 = 5";
    expectSameModel(program, "S' = -S I/(S + I)\nI' = S I/(S + I)");
    EXPECT_THAT(initialValuesOf(program), ElementsAre(99, 1));
}

TEST(CodeFunction, TakesOurOwnLinesBesideIt) {
    const ModelPointer model =
        buildModel("function dy = f(t, y)\nS = y(1); I = y(2);\ndy = [-b*S*I; b*S*I - muI*I];\n"
                   "infected: I\nS(0) = 7\nb = 2 in [0, 9]\nt in [0, 30]\nat t = 3: S = S/2; I = I/2");
    EXPECT_THAT(model->epidemiology.declaredInfected(), ElementsAre(1));
    EXPECT_THAT(model->parameterNames(), ElementsAre("b", "muI"));
    EXPECT_EQ(model->dynamics.events.size(), 1U);
    EXPECT_EQ(model->dynamics.endTime, 30);
}

TEST(CodeFunction, LetsSlidersWriteIntoTheProgram) {
    const std::string program = "function f!(du, u, p, t)\n a, b = p\n du[1] = a*u[1] + b + p[1] + N\nend\np "
                                "= [1, 2]\nu0 = [3]\nN = sum(u0)";
    const ModelPointer model = buildModel(program);
    EXPECT_THAT(sourceWithValues(*model, {7, 8, 9}), testing::EndsWith("p = [7, 8]\nu0 = [3]\nN = 9"));
}

TEST(CodeFunction, SaysWhichLinesToKeepOfWhatItCannotRead) {
    EXPECT_THAT(
        refusalOf(
            "def f(y, t):\n  S, I = y\n  if t > 30:\n    print(t)\n  dS = -S\n  dI = S\n  return dS, dI"),
        AllOf(HasSubstr("line 3, column 3: “if”"), HasSubstr("(2, 5–6)")));
    for (const char* body : {"a = ifelse(t > 3, 1, 2)", "a = 1 if t else 2", "a = 1\n  a = 2",
                             "a = 1\n  a *= 2", "a = host.mu + vector.mu", "a = y @ y", "a = y", "a = y[2]",
                             "a = 7 // 2", "a = 1\n  S = max(S, 0)"})
        EXPECT_THAT(refusalOf("def f(y, t):\n  S, I = y\n  " + std::string(body) + "\n  return -a*S, a*S"),
                    HasSubstr("code is never run"))
            << body;
    EXPECT_THAT(refusalOf("f <- function(t, y, p) list(c(-b*S*I, b*S*I))"), HasSubstr("code is never run"));
    EXPECT_THAT(refusalOf("def loss(p, data):\n  return p - data"),
                HasSubstr("No function here takes a time and a state"));
}

TEST(CodeFunction, SaysWhichOfTwoValuesItTook) {
    EXPECT_THAT(noticesOf("k = 1\ndef f(y, t): return -k*y\nk = 2"),
                HasSubstr("k is given more than one value. That of line 1 is used."));
}

} // namespace
} // namespace epiphase
