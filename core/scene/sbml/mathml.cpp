#include "core/scene/sbml/mathml.h"

#include "core/base/capacity.h"
#include "core/language/expression/parser.h"

namespace epiphase {
namespace {

bool isConditionSyntax(const Syntax& formula) {
    return formula.kind == Syntax::Kind::Logic && formula.logic != Logic::If;
}

Syntax asNumber(Syntax formula) {
    return isConditionSyntax(formula)
               ? Syntax::logical(Logic::If, {std::move(formula), Syntax::number(1), Syntax::number(0)}, {})
               : formula;
}

Syntax asCondition(Syntax formula) {
    return isConditionSyntax(formula)
               ? formula
               : Syntax::logical(Logic::NotEqual, {std::move(formula), Syntax::number(0)}, {});
}

/// The functions that are a formula of their arguments a and b.
const char* formulaFor(ASTNodeType_t type) {
    switch (type) {
    case AST_CONSTANT_E: return "exp(1)";
    case AST_CONSTANT_PI: return "pi";
    case AST_CONSTANT_TRUE: return "1";
    case AST_CONSTANT_FALSE: return "0";
    case AST_NAME_TIME: return "t";
    case AST_NAME_AVOGADRO: return "6.02214179e23";
    case AST_POWER:
    case AST_FUNCTION_POWER: return "a^b";
    case AST_FUNCTION_ABS: return "abs(a)";
    case AST_FUNCTION_CEILING: return "ceil(a)";
    case AST_FUNCTION_FLOOR: return "floor(a)";
    case AST_FUNCTION_EXP: return "exp(a)";
    case AST_FUNCTION_LN: return "ln(a)";
    case AST_FUNCTION_LOG: return "ln(b)/ln(a)";
    case AST_FUNCTION_ROOT: return "b^(1/a)";
    case AST_FUNCTION_QUOTIENT: return "sign(a/b)*floor(abs(a/b))";
    case AST_FUNCTION_REM: return "sign(a)*mod(abs(a), abs(b))";
    case AST_FUNCTION_SIN: return "sin(a)";
    case AST_FUNCTION_COS: return "cos(a)";
    case AST_FUNCTION_TAN: return "tan(a)";
    case AST_FUNCTION_SEC: return "1/cos(a)";
    case AST_FUNCTION_CSC: return "1/sin(a)";
    case AST_FUNCTION_COT: return "1/tan(a)";
    case AST_FUNCTION_SINH: return "sinh(a)";
    case AST_FUNCTION_COSH: return "cosh(a)";
    case AST_FUNCTION_TANH: return "tanh(a)";
    case AST_FUNCTION_SECH: return "1/cosh(a)";
    case AST_FUNCTION_CSCH: return "1/sinh(a)";
    case AST_FUNCTION_COTH: return "1/tanh(a)";
    case AST_FUNCTION_ARCSIN: return "asin(a)";
    case AST_FUNCTION_ARCCOS: return "acos(a)";
    case AST_FUNCTION_ARCTAN: return "atan(a)";
    case AST_FUNCTION_ARCSEC: return "acos(1/a)";
    case AST_FUNCTION_ARCCSC: return "asin(1/a)";
    case AST_FUNCTION_ARCCOT: return "atan(1/a)";
    case AST_FUNCTION_ARCSINH: return "ln(a + sqrt(a^2 + 1))";
    case AST_FUNCTION_ARCCOSH: return "ln(a + sqrt(a^2 - 1))";
    case AST_FUNCTION_ARCTANH: return "ln((1 + a)/(1 - a))/2";
    case AST_FUNCTION_ARCSECH: return "ln(1/a + sqrt(1/a^2 - 1))";
    case AST_FUNCTION_ARCCSCH: return "ln(1/a + sqrt(1/a^2 + 1))";
    case AST_FUNCTION_ARCCOTH: return "ln((a + 1)/(a - 1))/2";
    default: return nullptr;
    }
}

std::optional<Syntax> logicOf(ASTNodeType_t type, const std::vector<Syntax>& operands) {
    static const std::map<ASTNodeType_t, Logic> comparisons{
        {AST_RELATIONAL_LT, Logic::Less},    {AST_RELATIONAL_LEQ, Logic::LessEqual},
        {AST_RELATIONAL_GT, Logic::Greater}, {AST_RELATIONAL_GEQ, Logic::GreaterEqual},
        {AST_RELATIONAL_EQ, Logic::Equal},   {AST_RELATIONAL_NEQ, Logic::NotEqual}};
    const bool compares = comparisons.contains(type);
    if (type == AST_LOGICAL_NOT && operands.size() == 1)
        return Syntax::logical(Logic::Not, {asCondition(operands[0])}, {});
    if (type == AST_LOGICAL_IMPLIES && operands.size() == 2)
        return Syntax::logical(
            Logic::Or,
            {Syntax::logical(Logic::Not, {asCondition(operands[0])}, {}), asCondition(operands[1])}, {});
    if (!compares && type != AST_LOGICAL_AND && type != AST_LOGICAL_OR && type != AST_LOGICAL_XOR)
        return std::nullopt;
    std::optional<Syntax> result;
    for (std::size_t k = compares ? 1 : 0; k < operands.size(); ++k) {
        const Syntax next = compares ? Syntax::logical(comparisons.at(type),
                                                       {asNumber(operands[k - 1]), asNumber(operands[k])}, {})
                                     : asCondition(operands[k]);
        if (result && type == AST_LOGICAL_XOR)
            result = Syntax::logical(Logic::NotEqual, {asNumber(*result), asNumber(next)}, {});
        else
            result =
                result ? Syntax::logical(type == AST_LOGICAL_OR ? Logic::Or : Logic::And, {*result, next}, {})
                       : next;
    }
    return result.value_or(Syntax::number(compares || type == AST_LOGICAL_AND ? 1 : 0));
}

/// Where no piece holds the value is undefined, so the last piece may stand for it.
Syntax piecewise(const std::vector<Syntax>& operands) {
    const std::size_t pieces = (operands.size() - 1) / 2;
    Syntax result = asNumber(operands[2 * pieces]);
    for (std::size_t k = pieces; k-- > 0;)
        result = Syntax::logical(Logic::If,
                                 {asCondition(operands[2 * k + 1]), asNumber(operands[2 * k]), result}, {});
    return result;
}

} // namespace

void refuseSbmlFeature(const Text& feature) {
    throw InputError(Text::tr("This SBML model uses %1, which Epiphase does not support.").arg(feature));
}

Syntax combined(Op op, Syntax left, Syntax right) {
    const auto is = [](const Syntax& formula, double value) {
        return formula.kind == Syntax::Kind::Number && formula.value == value;
    };
    const bool isSum = op == Op::Add || op == Op::Subtract;
    const bool isProduct = op == Op::Multiply || op == Op::Divide;
    if ((isSum && is(right, 0)) || (isProduct && is(right, 1)))
        return left;
    if ((isSum && is(left, 0)) || (op == Op::Multiply && is(left, 1)))
        return op == Op::Subtract ? Syntax::unary(Op::Negate, std::move(right)) : right;
    return Syntax::binary(op, std::move(left), std::move(right));
}

void MathReader::spend() {
    if (++work_ > capacity::graphNodes)
        throw InputError(
            Text::tr("The model is too large: with its derivatives it needs more than %1 operations.")
                .arg(capacity::graphNodes));
}

Syntax MathReader::number(const ASTNode* math, const SbmlNames& names) {
    if (!math)
        refuseSbmlFeature(Text::tr("an element without its formula"));
    return asNumber(read(*math, names));
}

Syntax MathReader::condition(const ASTNode* math, const SbmlNames& names) {
    return asCondition(math ? read(*math, names) : Syntax::number(0));
}

Syntax MathReader::substituted(const Syntax& formula, const SbmlNames& names) {
    const NestingGuard guard(depth_, capacity::formulaDepth, {});
    spend();
    if (formula.kind == Syntax::Kind::Name) {
        Syntax value = names(formula.name);
        value.visit([&](const Syntax& /*part*/) { spend(); });
        return value;
    }
    std::vector<Syntax> operands;
    for (const Syntax& operand : formula.operands)
        operands.push_back(substituted(operand, names));
    if (formula.kind == Syntax::Kind::Logic)
        return Syntax::logical(formula.logic, std::move(operands), {});
    return operands.empty() ? formula : Syntax::operation(formula.op, std::move(operands), {});
}

Syntax MathReader::read(const ASTNode& math, const SbmlNames& names) {
    const NestingGuard guard(depth_, capacity::formulaDepth, {});
    spend();
    if (math.isNumber() && !std::isfinite(math.getValue()))
        refuseSbmlFeature(Text::tr("an infinite or undefined number"));
    if (math.isRational())
        return Syntax::binary(Op::Divide, Syntax::number(static_cast<double>(math.getNumerator())),
                              Syntax::number(static_cast<double>(math.getDenominator())));
    if (math.isNumber())
        return Syntax::number(math.getValue());
    if (math.getType() == AST_NAME)
        return substituted(Syntax::named(math.getName() ? math.getName() : ""), names);
    std::vector<Syntax> operands;
    for (unsigned k = 0; k < math.getNumChildren(); ++k)
        operands.push_back(read(*math.getChild(k), names));
    if (math.getType() == AST_FUNCTION)
        return call(math, operands);
    if (math.getType() == AST_FUNCTION_PIECEWISE && !operands.empty())
        return piecewise(operands);
    if (const std::optional<Syntax> logic = logicOf(math.getType(), operands))
        return *logic;
    std::ranges::transform(operands, operands.begin(), asNumber);
    return operation(math, operands);
}

Syntax MathReader::operation(const ASTNode& math, const std::vector<Syntax>& operands) {
    static const std::map<ASTNodeType_t, Op> folds{{AST_PLUS, Op::Add},         {AST_MINUS, Op::Subtract},
                                                   {AST_TIMES, Op::Multiply},   {AST_DIVIDE, Op::Divide},
                                                   {AST_FUNCTION_MIN, Op::Min}, {AST_FUNCTION_MAX, Op::Max}};
    const ASTNodeType_t type = math.getType();
    if (type == AST_MINUS && operands.size() == 1)
        return Syntax::unary(Op::Negate, operands[0]);
    if (folds.contains(type)) {
        Syntax result = operands.empty() ? Syntax::number(type == AST_TIMES ? 1 : 0) : operands[0];
        for (std::size_t k = 1; k < operands.size(); ++k)
            result = combined(folds.at(type), std::move(result), operands[k]);
        return result;
    }
    if (math.isSqrt() || math.isLog10())
        return Syntax::unary(math.isSqrt() ? Op::Sqrt : Op::Log10, operands.back());
    const char* formula = formulaFor(type);
    const Text name = Text::tr("the function %1").arg(std::string(math.getName() ? math.getName() : "?"));
    if (!formula)
        refuseSbmlFeature(type == AST_FUNCTION_DELAY     ? Text::tr("a delay")
                          : type == AST_FUNCTION_RATE_OF ? Text::tr("the function %1").arg("rateOf")
                                                         : name);
    return substituted(parseFormula(formula), [&](const std::string& letter) {
        const std::size_t place = letter == "a" ? 0 : 1;
        if (letter == "t" || letter == "pi")
            return Syntax::named(letter);
        if (place >= operands.size())
            throw InputError(Text::tr("In this SBML file %1 lacks an argument.").arg(name));
        return operands[place];
    });
}

/// libsbml's own expansion is wrong when an argument holds the name of another formal parameter.
Syntax MathReader::call(const ASTNode& math, const std::vector<Syntax>& arguments) {
    const std::string name = math.getName() ? math.getName() : "";
    const FunctionDefinition* function = model_.getFunctionDefinition(name);
    if (!function || !function->getBody() || function->getNumArguments() != arguments.size())
        throw InputError(
            Text::tr("In this SBML file %1 is not defined, or is called with the wrong number of arguments.")
                .arg(name));
    return read(*function->getBody(), [&](const std::string& id) {
        for (unsigned k = 0; k < arguments.size(); ++k)
            if (const char* formal = function->getArgument(k)->getName(); formal && id == formal)
                return arguments[k];
        throw InputError(Text::tr("In this SBML file %1 is not defined.").arg(id));
    });
}

} // namespace epiphase
