#pragma once

#include <cstddef>

// Limits on input. docs/limits.md lists them for users, with the limits of single algorithms, which are
// defined beside those.
namespace epiphase::capacity {

constexpr std::size_t fileBytes = 1 << 20;
/// Room for the longest equations and a draft of them, with every character escaped.
constexpr std::size_t documentBytes = 16 << 20;
constexpr std::size_t sbmlBytes = 16 << 20;
/// The XML tags of an SBML file, and its species, parameters and reactions.
constexpr int sbmlTags = 300'000;
constexpr std::size_t sbmlElements = 2000;
constexpr std::size_t imageBytes = 256 << 20;
constexpr std::size_t tableBytes = 128 << 20;
/// A text file of several places, or a list of patients, may have more rows than the table that is taken from
/// it.
constexpr int tableFileRows = 2'000'000;
constexpr std::size_t tablePlaces = 20'000;
/// One part of a workbook, once it is unpacked.
constexpr std::size_t workbookPartBytes = 64 << 20;
constexpr std::size_t tableCells = 500'000;
constexpr int tableRows = 100'000;
constexpr int observedColumns = 8;
constexpr int freeParameters = 12;
constexpr int forecastRows = 2000;
/// The individuals of one compartment on one side of a reaction.
constexpr int stoichiometry = 1'000'000;
constexpr int runs = 1'000'000;
constexpr int runsInAPanel = 10'000;
/// Far below 2⁵³, where a double stops holding every integer.
constexpr double individuals = 1e14;
/// The reaction events in one stochastic run. A tau-leap counts as several.
constexpr int jumps = 20'000'000;
/// The tokens in a pasted text. A longer text must be in our own notation.
constexpr std::size_t pastedPieces = 10'000;
/// In a pasted script: the items of an array, the rounds of a loop that is unrolled, and the steps of the
/// evaluation.
constexpr std::size_t scriptItems = 1024;
constexpr int scriptLoop = 64;
constexpr std::size_t scriptWork = 400'000;
constexpr int keyParts = 16;
constexpr int bracketDepth = 100;
constexpr int formulaDepth = 1000;
constexpr int graphNodes = 400'000;
/// Terms of one polynomial, and of all together. Exact algebra cannot be interrupted, so it is kept small.
constexpr std::size_t algebraTerms = 2000;
constexpr std::size_t algebraWork = 200'000;
/// The same limits for one closed form, and the most names and numbers that it may be shown with.
constexpr std::size_t closedFormTerms = 1500;
constexpr std::size_t closedFormWork = 250'000;
constexpr int closedFormLength = 90;
constexpr std::size_t matchedTerms = 1200;
constexpr std::size_t drawnFlows = 300;
constexpr int variables = 256;
/// The largest value of an index, and the tokens of a text once its indices are written out.
constexpr int largestIndex = 10'000;
constexpr std::size_t expandedTokens = 1'000'000;
/// A pasted script that does not show the size of its state is tried with up to this many variables.
constexpr int scriptStateSize = 32;
/// The window follows the branches of equilibria of up to this many variables.
constexpr int continuedVariables = 100;
/// The different pairs of a variable and a delay.
constexpr int delayedValues = 64;
/// An optimal control problem.
constexpr int controls = 16;
constexpr int controlledVariables = 100;
constexpr int cycleVariables = 16;
constexpr int compoundVariables = 8;
constexpr int parameters = 10'000;
constexpr int derivedQuantities = 2000;
constexpr int conditions = 2000;
constexpr int events = 1000;
constexpr int orbits = 200;
constexpr int pins = 8;
/// A global sensitivity analysis.
constexpr int variedParameters = 40;
constexpr int samples = 100'000;
constexpr int lessonSteps = 100;
constexpr int sweepFrames = 2000;
/// Over all the steps of a lesson that is exported as a web page.
constexpr int handoutFrames = 5000;
constexpr int panels = 12;
constexpr int notes = 50;
constexpr int ownCurves = 8;
constexpr int choices = 10;
/// One student's answers, and the files in a folder of them.
constexpr std::size_t answerBytes = 1 << 20;
constexpr int answerFiles = 2000;
/// Solutions can slide along this many of a model's discontinuities in the state.
constexpr int switchingSurfaces = 32;
constexpr int timeSwitches = 100'000;
constexpr int outputRows = 5'000'000;
constexpr int imageSide = 16'000;
constexpr long long imagePixels = 64'000'000;

} // namespace epiphase::capacity
