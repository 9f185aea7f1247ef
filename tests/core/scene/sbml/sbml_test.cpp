#include "core/scene/files/catalogue.h"
#include "core/scene/files/open.h"
#include "core/scene/sbml/sbml.h"
#include "core/solve/events.h"
#include "tests/support/notation.h"

#include <sbml/SBMLDocument.h>
#include <sbml/SBMLReader.h>
#include <sbml/math/L3Parser.h>
#include <sbml/math/MathML.h>

namespace epiphase {
namespace {

using testing::HasSubstr;

std::string mathOf(const std::string& formula) {
    const std::unique_ptr<ASTNode> tree(SBML_parseL3Formula(formula.c_str()));
    const std::string text = writeMathMLToStdString(tree.get());
    return text.substr(text.find("<math"));
}

std::string listOf(const std::string& kind, const std::string& items) {
    return "<listOf" + kind + ">" + items + "</listOf" + kind + ">";
}

/// S and I in a compartment of this size, with the reaction S -> I at the rate k S.
std::string sbmlWith(const std::string& more, const std::string& size = "1",
                     const std::string& rate = "k * S") {
    const std::string species =
        "compartment='c' hasOnlySubstanceUnits='false' boundaryCondition='false' constant='false'/>";
    return "<?xml version='1.0' encoding='ISO-8859-1'?><sbml "
           "xmlns='http://www.sbml.org/sbml/level3/version2/core' level='3' version='2'><model "
           "name='Decay'>" +
           listOf("Compartments", "<compartment id='c' constant='false' size='" + size + "'/>") +
           listOf("Species", "<species id='S' name='Suscetíveis' initialAmount='8' " + species +
                                 "<species id='I' initialConcentration='1' " + species) +
           listOf("Parameters", "<parameter id='k' value='0.5' constant='false'/><parameter id='t' value='3' "
                                "constant='true'/>") +
           listOf(
               "Reactions",
               "<reaction id='r' reversible='false'>" +
                   listOf("Reactants", "<speciesReference species='S' stoichiometry='1' constant='true'/>") +
                   listOf("Products", "<speciesReference species='I' stoichiometry='1' constant='true'/>") +
                   "<kineticLaw>" + mathOf(rate) + "</kineticLaw></reaction>") +
           more + "</model></sbml>";
}

std::string sbmlEvent(const std::string& trigger, const std::string& target, const std::string& value,
                      const std::string& delay = "0") {
    return listOf("Events",
                  "<event useValuesFromTriggerTime='true'><trigger initialValue='false' persistent='true'>" +
                      mathOf(trigger) + "</trigger><delay>" + mathOf(delay) + "</delay>" +
                      listOf("EventAssignments", "<eventAssignment variable='" + target + "'>" +
                                                     mathOf(value) + "</eventAssignment>") +
                      "</event>");
}

/// Every variable and derived quantity at that time.
std::map<std::string, double> solutionAt(const Scene& scene, double time) {
    const Model& model = *scene.model;
    const Values& values = scene.runSettings.parameters;
    const Trajectory orbit = advanceWithEvents(
        model, values,
        OrbitRequest{scene.stateOf(scene.selectedInitialCondition()), model.dynamics.startTime, time},
        {.tolerance = 1e-10});
    Evaluator quantities(model.symbols.quantityValues, values);
    quantities.run(orbit.endState().data(), time);
    std::map<std::string, double> byName;
    for (int k = 0; k < quantities.size(); ++k)
        byName[model.symbols.quantities[k]] = quantities[k];
    return byName;
}

double susceptiblesAtTwo(const std::string& sbml) {
    return solutionAt(readScene(sbml, "model.xml"), 2).at("S");
}

TEST(Sbml, AReactionIsShownAsOneWithItsNames) {
    const ModelPointer model = readSbml(sbmlWith("", "1", "c * k * S * t"));
    EXPECT_EQ(model->source.text, "S -> I: k*S*t_0\n\nk = 0.5\nt_0 = 3\n\nS(0) = 8\nI(0) = 1\n");
    EXPECT_EQ(model->source.about.title.in("en"), "Decay");
    EXPECT_EQ(model->meaningOf("S").words.in("en"), "Suscetíveis");
}

TEST(Sbml, ASpeciesIsAConcentrationInItsCompartment) {
    EXPECT_NEAR(susceptiblesAtTwo(sbmlWith("", "4")), 2 * std::exp(-0.25), 1e-8);
    EXPECT_THAT(readSbml(sbmlWith("", "4"))->source.text,
                testing::AllOf(HasSubstr("S_amount -> I_amount: k*S"), HasSubstr("S_amount(0) = 8")));
    // The amount n has n' = -k n/c with c = 1 + t, so n = 8/sqrt(c).
    EXPECT_NEAR(
        susceptiblesAtTwo(sbmlWith(listOf("Rules", "<rateRule variable='c'>" + mathOf("1") + "</rateRule>"))),
        8 / std::pow(3, 1.5), 1e-8);
}

TEST(Sbml, ReadsFunctionsInitialAssignmentsAndPieces) {
    // The arguments have the names of each other's formal parameters.
    const std::string function =
        listOf("FunctionDefinitions",
               "<functionDefinition id='f'>" + mathOf("lambda(k, S, k^2 / S)") + "</functionDefinition>");
    EXPECT_NEAR(susceptiblesAtTwo(sbmlWith(function, "1", "f(S, k)")), 8 / 33.0, 1e-8);
    const std::string halved = listOf("InitialAssignments", "<initialAssignment symbol='k'>" +
                                                                mathOf("S / 32") + "</initialAssignment>");
    EXPECT_NEAR(susceptiblesAtTwo(sbmlWith(halved)), 8 * std::exp(-0.5), 1e-8);
    EXPECT_NEAR(
        susceptiblesAtTwo(sbmlWith("", "1", "S * piecewise(1, time < 0.5, 2, xor(time < 1, false), 0)")),
        8 * std::exp(-1.5), 1e-8);
}

TEST(Sbml, ReadsEventsOnTimeAndOnTheState) {
    EXPECT_THAT(readSbml(sbmlWith(sbmlEvent("time > 1", "k", "0")))->source.text,
                HasSubstr("at t = 1: k = 0"));
    EXPECT_NEAR(susceptiblesAtTwo(sbmlWith(sbmlEvent("time > 1", "k", "0"))), 8 * std::exp(-0.5), 1e-8);
    EXPECT_NEAR(susceptiblesAtTwo(sbmlWith(sbmlEvent("S < 6 && I > 4", "k", "0"))), 5, 1e-7);
    EXPECT_NEAR(susceptiblesAtTwo(sbmlWith(sbmlEvent("S > 1", "k", "1"))), 8 * std::exp(-2), 1e-8);
}

TEST(Sbml, RefusesTheRestByName) {
    std::string deep = "S";
    for (int k = 0; k < 300; ++k)
        deep.insert(0, "sin(").push_back(')');
    for (const auto& [text, words] : std::vector<std::pair<std::string, std::string>>{
             {sbmlWith(sbmlEvent("time > 1", "k", "0", "2")), "an event with a delay"},
             {sbmlWith(listOf("Rules", "<algebraicRule>" + mathOf("k - 1") + "</algebraicRule>")),
              "an algebraic rule"},
             {sbmlWith("", "1", "delay(S, 1)"), "a delay"},
             {sbmlWith("", "1", "factorial(S)"), "factorial"},
             {sbmlWith("", "1", "q * S"), "q is not defined"},
             {sbmlWith(
                  listOf("Rules", "<assignmentRule variable='k'>" + mathOf("2 * k") + "</assignmentRule>")),
              "k"},
             {sbmlWith("", "1", deep), "too deeply nested"},
             {sbmlWith("").substr(0, 400), "not valid SBML"},
             {"<!DOCTYPE sbml [<!ENTITY e 'x'>]><sbml/>", "entity"},
             {"<html/>", "not an SBML file"}})
        EXPECT_THAT(refusal([&, &text = text] { readScene(text, "model.xml"); }), HasSubstr(words));
}

void expectValidAndTheSame(const Scene& scene, double time) {
    const std::string text = writeSbml(scene);
    const std::unique_ptr<SBMLDocument> document(SBMLReader().readSBMLFromString(text));
    document->setConsistencyChecks(LIBSBML_CAT_UNITS_CONSISTENCY, false);
    document->checkConsistency();
    EXPECT_EQ(document->getNumErrors(LIBSBML_SEV_ERROR) + document->getNumErrors(LIBSBML_SEV_FATAL), 0U)
        << document->getErrorLog()->toString();
    const Scene back(readSbml(text));
    const std::map<std::string, double> found = solutionAt(back, time - scene.model->dynamics.startTime);
    for (const auto& [name, value] : solutionAt(scene, time)) {
        if (name.find('\'') != std::string::npos)
            continue;
        EXPECT_NEAR(found.contains(name) ? found.at(name) : notANumber, value, 1e-6 * (1 + std::abs(value)))
            << name << " in\n"
            << back.model->source.text;
    }
    EXPECT_EQ(back.model->epidemiology.declaredInfected().size(),
              scene.model->epidemiology.declaredInfected().size());
}

TEST(Sbml, EveryBuiltInModelIsExportedValidAndReadsBackTheSame) {
    for (const auto& entry : catalogue()) {
        SCOPED_TRACE(entry.id);
        if (const Scene scene = builtInScene(entry.id); scene.model->dynamics.isFlow())
            expectValidAndTheSame(scene, 3);
        else
            EXPECT_THAT(refusal([&] { writeSbml(scene); }), testing::HasSubstr("not maps or delays"));
    }
}

TEST(Sbml, ExportsReactionsEventsAndConditions) {
    Scene scene(buildModel("S + I -> 2 I: b S I/N\nI ->: g I\nN = S + I\nx' = if(t < 3 or not x > 9, 1, "
                           "sign(x) mod(t, 2)) + heav(t - 4) + max(S, 80)/99\n"
                           "b = 1; g = 0.2; n = 99\nS(1) = n; I(1) = 1; x(1) = 0\ninfected: I\n"
                           "at t = 2: b = b/2\nevery 1.5: I = I + 1\nwhen I > 9: g = 1; S = S - 1"));
    scene.setParameter(0, 1.4);
    expectValidAndTheSame(scene, 9);
    EXPECT_THAT(readSbml(writeSbml(scene))->source.text, HasSubstr("S + I -> 2 I: b*S*I/N"));
    EXPECT_THAT(refusal([] { writeSbml(Scene(buildModel("x' = erf(x)"))); }), HasSubstr("erf"));
}

TEST(Sbml, TheSampleOpens) {
    const Scene scene = openScene(EPIPHASE_TEST_DATA "/sample.sbml");
    EXPECT_EQ(scene.model->dynamics.reactions.size(), 2U);
    EXPECT_EQ(scene.model->dynamics.events.size(), 2U);
}

} // namespace
} // namespace epiphase
