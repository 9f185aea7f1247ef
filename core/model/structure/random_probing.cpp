#include "core/model/structure/random_probing.h"

#include <Eigen/LU>

#include <random>

namespace epiphase {
namespace {

/// Of weights that come from elimination in floating point.
constexpr double weightError = 1e-9;
/// A relation that holds to this share of the samples holds but for rounding.
constexpr double sampleError = 1e-13;

class Prober {
public:
    explicit Prober(const Model& model) : model_(model) {}

    double between(double low, double high) {
        return low + (high - low) * static_cast<double>(random_()) / 0x1p32;
    }

    /// The field at a random point with the given variables at zero. Every switch is half open and every
    /// saturating function unsaturated, so that no term can hide by being off at the points we try.
    Values genericField(VariableSet zeros) {
        const Program& program = model_.dynamics.ode.field;
        Values registers = program.registers;
        for (int i = 0; i <= model_.size(); ++i)
            registers[i] = zeros.contains(i) ? 0 : between(0.05, 1) / model_.size();
        for (const auto& [parameter, place] : program.parameterRegisters)
            registers[place] = between(0.3, 0.9);
        for (const auto* code : {&program.setup, &program.body})
            for (const Instruction& step : *code)
                registers[step.result] = generic(step.op, registers[step.a], registers[step.b]);
        Values field;
        for (const int place : program.outputs)
            field.push_back(registers[place]);
        return field;
    }

    /// Takes variables out of the set until the rest stay at zero together.
    VariableSet largestFaceWithin(VariableSet set) {
        for (int calmRounds = 0; !set.empty() && calmRounds < 2;) {
            const VariableSet before = set;
            const Values field = genericField(set);
            for (int i = 0; i < model_.size(); ++i)
                if (field[i] != 0)
                    set.erase(i);
            calmRounds = set == before ? calmRounds + 1 : 0;
        }
        return set;
    }

private:
    double generic(Op op, double a, double b) {
        if (isStep(op))
            return between(0.2, 0.8);
        if (op == Op::Min || op == Op::Max)
            return std::lerp(a, b, between(0.2, 0.8));
        if (op == Op::Exp || op == Op::Tanh || op == Op::Erf || op == Op::Erfc || op == Op::Asin ||
            op == Op::Acos)
            return apply(op, a / (1 + std::abs(a)), b);
        return apply(op, op == Op::Sqrt || op == Op::Log || op == Op::Power ? std::abs(a) : a, b);
    }

    const Model& model_;
    std::mt19937 random_{20};
};

/// Gauss–Jordan elimination from the last variable back, so that in SIR the total gives R.
std::vector<ConservationLaw> reduced(Eigen::MatrixXd conservationLaws) {
    std::vector<ConservationLaw> result;
    Eigen::Index row = 0;
    for (Eigen::Index column = conservationLaws.cols() - 1; column >= 0 && row < conservationLaws.rows();
         --column) {
        Eigen::Index best = 0;
        if (conservationLaws.col(column).tail(conservationLaws.rows() - row).cwiseAbs().maxCoeff(&best) <
            weightError)
            continue;
        conservationLaws.row(row).swap(conservationLaws.row(row + best));
        conservationLaws.row(row) /= double{conservationLaws(row, column)};
        for (Eigen::Index other = 0; other < conservationLaws.rows(); ++other)
            if (other != row)
                conservationLaws.row(other) -=
                    double{conservationLaws(other, column)} * conservationLaws.row(row);
        result.push_back({{}, static_cast<int>(column)});
        ++row;
    }
    for (int k = 0; k < std::ssize(result); ++k)
        for (const double weight : conservationLaws.row(k))
            result[k].weights.push_back(
                std::abs(weight - std::round(weight)) < weightError ? std::round(weight) : weight);
    return result;
}

} // namespace

std::vector<ConservationLaw> probeConservationLaws(const Model& model) {
    Prober prober(model);
    const int n = model.size();
    Eigen::MatrixXd samples(3 * n + 10, n);
    for (auto row : samples.rowwise()) {
        const Values field = prober.genericField({});
        row = Eigen::Map<const Eigen::RowVectorXd>(field.data(), n);
    }
    if (!samples.allFinite())
        return {};
    const Eigen::VectorXd sizes = samples.cwiseAbs().colwise().maxCoeff().transpose().unaryExpr(
        [](double size) { return size > 0 ? 1 / size : 1; });
    Eigen::FullPivLU<Eigen::MatrixXd> factors(samples * sizes.asDiagonal());
    factors.setThreshold(sampleError);
    if (factors.dimensionOfKernel() == 0)
        return {};
    Eigen::MatrixXd conservationLaws = (sizes.asDiagonal() * Eigen::MatrixXd(factors.kernel())).transpose();
    conservationLaws.rowwise().normalize();
    return reduced(conservationLaws);
}

std::vector<VariableSet> findInvariantFaces(const Model& model) {
    constexpr std::size_t maxFaces = 40;
    Prober prober(model);
    std::vector<VariableSet> faces;
    const auto add = [&](VariableSet candidates) {
        const VariableSet face =
            faces.size() < maxFaces ? prober.largestFaceWithin(candidates) : VariableSet();
        if (!face.empty() && std::ranges::find(faces, face) == faces.end())
            faces.push_back(face);
    };
    const VariableSet all = VariableSet::firstN(model.size());
    if (model.epidemiology.hasInvariantDiseaseFreeSet)
        faces.push_back(model.epidemiology.infectedSet());
    add(model.epidemiology.declaredInfectedSet());
    add(all);
    // The field may have no value at the origin, as with S·I/N, and still have smaller faces.
    for (int i = 0; i < model.size(); ++i)
        add(all & ~VariableSet::of(i));
    for (std::size_t k = 0; k < faces.size(); ++k)
        for (int i = 0; i < model.size(); ++i)
            if (faces[k].contains(i))
                add(faces[k] & ~VariableSet::of(i));
    std::ranges::stable_sort(faces, [](VariableSet a, VariableSet b) { return a.size() > b.size(); });
    return faces;
}

bool keepsSigns(const Model& model) {
    Prober prober(model);
    Evaluator field(model.dynamics.ode.field, model.defaultValues());
    Values state(model.size());
    for (int trial = 0; trial < 60 * model.size(); ++trial) {
        const int onBorder = trial % model.size();
        for (double& value : state)
            value = std::pow(10.0, prober.between(-3, 3));
        state[onBorder] = 0;
        field.run(state.data(), model.dynamics.startTime + prober.between(0, 100));
        if (field[onBorder] < 0)
            return false;
    }
    return true;
}

} // namespace epiphase
