#pragma once

#include "core/language/expression/syntax.h"

#include <sbml/Model.h>

namespace epiphase {

/// What a name in a formula stands for.
using SbmlNames = std::function<Syntax(const std::string& id)>;

/// Translates SBML's formulas. Calls of function definitions are written out.
class MathReader {
public:
    explicit MathReader(const ::Model& model) : model_(model) {}

    Syntax number(const ASTNode* math, const SbmlNames& names);
    Syntax condition(const ASTNode* math, const SbmlNames& names);
    /// The formula with each name replaced. It counts towards the limit on the model's size.
    Syntax substituted(const Syntax& formula, const SbmlNames& names);

private:
    Syntax read(const ASTNode& math, const SbmlNames& names);
    Syntax operation(const ASTNode& math, const std::vector<Syntax>& operands);
    Syntax call(const ASTNode& math, const std::vector<Syntax>& arguments);
    void spend();

    const ::Model& model_;
    int depth_ = 0;
    int work_ = 0;
};

[[noreturn]] void refuseSbmlFeature(const Text& feature);
/// Leaves out factors of 1 and terms of 0.
Syntax combined(Op op, Syntax left, Syntax right);

} // namespace epiphase
