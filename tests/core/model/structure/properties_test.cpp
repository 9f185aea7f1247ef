#include "core/analysis/continuation/continuation.h"
#include "core/base/numbers.h"
#include "tests/support/equilibria.h"

#include <regex>

namespace epiphase {
namespace {

/// A chain of infected stages with births and deaths, and maybe vaccination, waning, a vector and a counter.
struct Epidemic {
    struct Step {
        std::string from;
        std::string to;
        std::string perCapita; ///< The rate is this times `from`, or just this from the outside.
    };

    explicit Epidemic(Dice& dice)
        : stages(1 + dice.below(3)), vector(dice.below(3) == 0), massAction(dice.below(2) == 0) {
        const double mu = values["mu"] = dice.overDecades(1e-3, 0.05);
        const double waning = values["w"] = dice.overDecades(0.01, 0.1);
        const double vaccination = dice.below(2) == 0 ? values["v"] = dice.overDecades(0.002, 0.05) : 0;
        steps = {{"", "S", dice.below(2) == 0 ? "mu*N" : "mu*K"},
                 {"S", "", "mu"},
                 {"R", "", "mu"},
                 {"R", "S", "w"}};
        if (vaccination > 0)
            steps.push_back({"S", "R", "v"});
        double surviving = 1;
        std::string force;
        for (int k = 1; k <= stages; ++k) {
            const std::string n = std::to_string(k);
            const double exit = values["g" + n] = dice.overDecades(0.05, 1);
            const double weight = values["c" + n] = dice.between(0.1, 1);
            r0 += surviving * weight / (exit + mu);
            surviving *= exit / (exit + mu);
            steps.push_back({"I" + n, k < stages ? "I" + std::to_string(k + 1) : "R", "g" + n});
            steps.push_back({"I" + n, "", "mu"});
            force += (k > 1 ? " + c" : "c") + n;
            force += "*I" + n;
        }
        const std::string size = massAction ? "/K" : "/N";
        steps.push_back({"S", "I1", "b*(" + (vector ? "V" : force) + ")" + size});
        r0 *= (mu + waning) / (mu + waning + vaccination);
        if (vector) {
            steps.insert(steps.end(), {{"", "M", "m*(M + V)"},
                                       {"M", "", "m"},
                                       {"V", "", "m"},
                                       {"M", "V", "(" + force + ")" + size}});
            r0 *= 2 / (values["m"] = dice.overDecades(0.05, 0.5));
        }
        if (dice.below(2) == 0)
            steps.push_back({"", "C", "g1*I1"});
        threshold = 1 / r0;
        values["b"] = dice.between(1.5, 4) * threshold;
        r0 = std::pow(values["b"] * r0, vector ? 0.5 : 1);
    }

    [[nodiscard]] std::string rateOf(const std::string& variable, bool factored, Dice& dice) const {
        std::vector<std::string> terms;
        std::string losses;
        for (const Step& step : steps) {
            if (step.to == variable)
                terms.push_back(" + " + step.perCapita + (step.from.empty() ? "" : "*" + step.from));
            if (step.from == variable && factored)
                losses += " + " + step.perCapita;
            else if (step.from == variable)
                terms.push_back(" - " + variable + "*" + step.perCapita);
        }
        if (!losses.empty())
            terms.push_back(" - (" + losses + ")*" + variable);
        return shuffled(terms, dice, "");
    }

    static std::string shuffled(std::vector<std::string> parts, Dice& dice, const std::string& separator) {
        std::string text;
        while (!parts.empty()) {
            const auto next = parts.begin() + dice.below(parts.size());
            text += *next + separator;
            parts.erase(next);
        }
        return text;
    }

    /// In another order and grouping each time, and with only one of the infected named.
    [[nodiscard]] std::string typedFor(double people, Dice& dice) const {
        std::set<std::string> variables;
        for (const Step& step : steps)
            variables.insert({step.from, step.to});
        variables.erase("");
        std::vector<std::string> lines{"K = " + exactNumber(people), "S(0) = 0.99*K", "I1(0) = 0.01*K",
                                       "infected: I" + std::to_string(1 + dice.below(stages))};
        std::string total = "N = S + R";
        for (int k = 1; k <= stages; ++k)
            total += " + I" + std::to_string(k);
        lines.push_back(total);
        if (vector)
            lines.emplace_back("M(0) = 2*K");
        for (const std::string& variable : variables)
            lines.push_back(variable + "' =" + rateOf(variable, dice.below(2) == 0, dice));
        for (const auto& [name, value] : values)
            lines.push_back(name + " = " + exactNumber(value));
        return shuffled(lines, dice, "\n");
    }

    int stages;
    bool vector;
    bool massAction;
    std::vector<Step> steps;
    NamedValues values;
    double r0 = 0;
    double threshold = 0; ///< Of b.
};

std::string renamed(std::string text) {
    for (const auto& [from, to] : {std::pair("\\bS\\b", "x"),
                                   {"\\bR\\b", "Inf"},
                                   {"\\bI(\\d)", "S$1"},
                                   {"\\bK\\b", "pop"},
                                   {"\\bN\\b", "T"}})
        text = std::regex_replace(text, std::regex(from), to);
    return text;
}

TEST(StructureProperties, R0EquilibriaAndEventsSurviveAnyWayOfTyping) {
    Dice dice(11);
    for (int trial = 0; trial < 40; ++trial) {
        const Epidemic epidemic(dice);
        for (const double people : {1e-3, 1.0, dice.overDecades(10, 1e8), 1e9}) {
            const bool rename = dice.below(2) == 0;
            const std::string text =
                rename ? renamed(epidemic.typedFor(people, dice)) : epidemic.typedFor(people, dice);
            SCOPED_TRACE(text);
            const Scene scene = typed(text);
            EXPECT_THAT(r0Of(text), isCloseTo(epidemic.r0));

            // Without a vector, the susceptibles at the endemic state are those at the disease-free one over
            // R0.
            const std::vector<Equilibrium> found = equilibriaOf(scene).isolated;
            ASSERT_EQ(found.size(), 2U);
            EXPECT_EQ(found[0].stability, Stability::Unstable);
            const int s = scene.model->variableNamed(rename ? "x" : "S");
            if (!epidemic.vector) {
                EXPECT_THAT(found[0].state[s] / found[1].state[s], isCloseTo(epidemic.r0, 1e-8));
            }

            const Diagram diagram = continueEquilibria(
                {scene.problem(), {scene.model->parameterNamed("b"), {{0, 2.3 * epidemic.threshold}}}});
            ASSERT_EQ(diagram.events.size(), 1U);
            EXPECT_THAT(diagram.events[0].value, isCloseTo(epidemic.threshold, 1e-8));
            EXPECT_EQ(diagram.events[0].direction, Bifurcation::Direction::Forward);
        }
    }
}

/// One way, at random, to write the product of `factor` and a sum of signed terms.
std::string spelledProduct(const std::string& factor, std::vector<std::string> terms, Dice& dice) {
    for (std::size_t k = terms.size(); k > 1; --k)
        std::swap(terms[k - 1], terms[dice.below(k)]);
    std::string product;
    while (!terms.empty()) {
        const bool negated = dice.below(3) == 0;
        std::string bracket;
        for (int count = 1 + dice.below(terms.size()); count > 0; --count, terms.pop_back())
            bracket.append((terms.back()[0] == '-') != negated ? " - " : " + ")
                .append(terms.back().substr(1));
        product.append(negated ? " - " : " + ").append(factor).append(" (").append(bracket).append(")");
    }
    return product;
}

TEST(StructureProperties, R0DoesNotDependOnHowABracketIsWritten) {
    const std::string values = "\nb = 1; g = 0.09; m = 0.01; p = 0.25; q = 0.35\ninfected: I";
    Dice dice(23);
    for (int trial = 0; trial < 60; ++trial) {
        std::string implicit = "I' = -(g + m) I";
        implicit.append(spelledProduct("b I", {"+1", "-p", "-q", "-I", "-R"}, dice))
            .append("\nR' = g I - m R");
        EXPECT_THAT(r0Of(implicit + values), isCloseTo(4)) << implicit;

        const std::string incidence = spelledProduct("b S I", {"+1", "-p", "-q"}, dice);
        std::string withSusceptibles = "S' = m - m S - (";
        withSusceptibles.append(incidence).append(")\nI' = -(g + m) I").append(incidence);
        EXPECT_THAT(r0Of(withSusceptibles + values), isCloseTo(4)) << withSusceptibles;
    }
    EXPECT_THAT(r0Of("I' = b S I - (g + m) I\nS = 1 - p - q - I" + values), isCloseTo(4));
    // With no other loss, the term that shares the rate is recovery.
    EXPECT_THAT(r0Of("I' = b I - b I^2 - b p I" + values), isCloseTo(4));
}

} // namespace
} // namespace epiphase
