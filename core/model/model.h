#pragma once

#include "core/model/certificates.h"
#include "core/model/control_problem.h"
#include "core/model/dynamics.h"
#include "core/model/epidemiology.h"
#include "core/model/model_source.h"
#include "core/model/symbols.h"

namespace epiphase {

/// A system of equations with everything derived from its text. It is immutable once built.
struct Model {
    ModelSource source{};
    Graph graph{}; ///< Holds every formula that the other parts refer to by NodeId.
    Symbols symbols{};
    Dynamics dynamics{};
    Epidemiology epidemiology{};
    StabilityCertificates certificates{};
    std::optional<ControlProblem> control{};

    /// The number of variables.
    [[nodiscard]] int size() const { return dynamics.ode.size; }
    /// The number of variables that are neither counters nor fixed by a conservation law.
    [[nodiscard]] int dimension() const;
    [[nodiscard]] bool isCounter(int quantity) const { return epidemiology.counters.contains(quantity); }
    [[nodiscard]] std::vector<int> nonCounterVariables() const;
    /// The variable to plot by default: the infectious hosts, or else the first that is not a counter.
    [[nodiscard]] int leadingVariable() const;
    /// The same, or its total over the groups.
    [[nodiscard]] int leadingQuantity() const { return symbols.totalOf(leadingVariable()); }
    /// The variables that are not counters, with one total in place of the entries of each indexed one.
    [[nodiscard]] std::vector<int> summaryQuantities() const;
    [[nodiscard]] bool hasR0() const;

    [[nodiscard]] std::vector<std::string> variables() const;
    [[nodiscard]] std::vector<std::string> parameterNames() const;
    /// These two take a name as a user types it, and throw InputError with a suggestion if it is unknown.
    [[nodiscard]] int variableNamed(std::string_view typed) const;
    [[nodiscard]] int parameterNamed(std::string_view typed) const;
    /// The conserved sum, such as S + I + R.
    [[nodiscard]] Text formulaOf(const ConservationLaw& law) const;
    [[nodiscard]] Meaning meaningOf(const std::string& name) const;

    [[nodiscard]] Values defaultValues() const;
    /// The parameters that a formula depends on.
    [[nodiscard]] std::vector<int> parametersIn(NodeId formula) const;
};

using ModelPointer = std::shared_ptr<const Model>;

/// Throws InputError, with the place in the source where there is one.
ModelPointer buildModel(std::string source, Dialect dialect = Dialect::Epiphase, About about = {},
                        Strictness strictness = Strictness::Strict);

} // namespace epiphase
