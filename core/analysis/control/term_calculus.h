#pragma once

#include "core/model/model.h"

namespace epiphase {

/// A number times powers of formulas that are not taken apart: names, sums in brackets, and functions.
struct PowerProduct {
    using Powers = std::map<NodeId, int>;

    double coefficient = 1;
    Powers powers{};
};

using SumOfProducts = std::vector<PowerProduct>;

/// Writes formulas as sums of products, and differentiates them term by term, as one would by hand.
class TermCalculus {
public:
    explicit TermCalculus(Model model) : model_(std::move(model)) {}

    /// A sum within a product stays a factor.
    SumOfProducts expand(NodeId formula);
    SumOfProducts derivative(const SumOfProducts& sum, NodeId by);
    /// Throws InputError if a formula is too long to write.
    [[nodiscard]] Syntax written(NodeId formula) const;
    /// The product without its sign, with `extra` as its last factor.
    [[nodiscard]] Syntax written(const PowerProduct& term, const std::optional<Syntax>& extra = {}) const;

    Model& model() { return model_; }

private:
    PowerProduct asFactor(NodeId formula);
    /// Like expand(), also if the formula has a name.
    SumOfProducts expandDefinition(NodeId formula);
    SumOfProducts derivativeOfFactor(NodeId factor, NodeId by);

    Model model_;
    int work_ = 0;
};

PowerProduct operator*(PowerProduct a, const PowerProduct& b);
PowerProduct reciprocalOf(PowerProduct term);

} // namespace epiphase
