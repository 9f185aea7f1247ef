#include "core/model/structure/random_probing.h"

#include <Eigen/LU>

#include <random>

namespace epiphase {
namespace {

struct ProbingOptions {
    /// In the elimination, a weight below this is no pivot, and one this close to an integer is rounded to
    /// it.
    double weightTolerance = 1e-9;
    /// In the LU factorisation of the samples, a pivot at most this fraction of the largest is zero.
    double rankTolerance = 1e-13;
    /// A set is an invariant face once this many successive random points remove no variable from it.
    int confirmations = 2;
    /// The number of points at which each variable's rate is tested for a negative sign on the boundary.
    int signTrials = 60;
    /// A large model gets fewer points for each variable, so that they are at most this many in all.
    int maxSignTrials = 2000;
};
constexpr ProbingOptions probingOptions;

class Prober {
public:
    explicit Prober(const Model& model) : model_(model) {}

    double uniform(double low, double high) {
        return low + (high - low) * static_cast<double>(random_()) / 0x1p32;
    }

    /// The vector field at a random point with the given variables at zero. Step functions take intermediate
    /// values and saturating functions get small arguments, so that no term vanishes merely because it is
    /// switched off at the sampled points.
    Values genericField(VariableSet zeros) {
        const Program& program = model_.dynamics.ode.field;
        Values registers = program.registers;
        for (int i = 0; i <= model_.size(); ++i)
            registers[i] = zeros.contains(i) ? 0 : uniform(0.05, 1) / model_.size();
        for (const auto& [parameter, place] : program.parameterRegisters)
            registers[place] = uniform(0.3, 0.9);
        for (const auto* code : {&program.setup, &program.body})
            for (const Instruction& instruction : *code)
                registers[instruction.result] =
                    generic(instruction.op, registers[instruction.a], registers[instruction.b]);
        Values field;
        for (const int place : program.outputs)
            field.push_back(registers[place]);
        return field;
    }

    /// Takes variables out of the set until the rest stay at zero together.
    VariableSet largestFaceWithin(VariableSet set) {
        for (int unchangedRounds = 0; !set.empty() && unchangedRounds < probingOptions.confirmations;) {
            const VariableSet before = set;
            const Values field = genericField(set);
            for (int i = 0; i < model_.size(); ++i)
                if (field[i] != 0)
                    set.erase(i);
            unchangedRounds = set == before ? unchangedRounds + 1 : 0;
        }
        return set;
    }

private:
    double generic(Op op, double a, double b) {
        if (isStep(op))
            return uniform(0.2, 0.8);
        if (op == Op::Delay)
            return a * uniform(0.5, 1.5);
        if (op == Op::Min || op == Op::Max)
            return std::lerp(a, b, uniform(0.2, 0.8));
        if (op == Op::Exp || op == Op::Tanh || op == Op::Erf || op == Op::Erfc || op == Op::Asin ||
            op == Op::Acos)
            return apply(op, a / (1 + std::abs(a)), b);
        return apply(op, op == Op::Sqrt || op == Op::Log || op == Op::Power ? std::abs(a) : a, b);
    }

    const Model& model_;
    std::mt19937 random_{20};
};

/// Gauss–Jordan elimination from the last variable backward, so that in SIR the conservation law eliminates
/// R.
std::vector<ConservationLaw> reducedEchelonForm(Eigen::MatrixXd conservationLaws) {
    std::vector<ConservationLaw> result;
    Eigen::Index row = 0;
    for (Eigen::Index column = conservationLaws.cols() - 1; column >= 0 && row < conservationLaws.rows();
         --column) {
        Eigen::Index best = 0;
        if (conservationLaws.col(column).tail(conservationLaws.rows() - row).cwiseAbs().maxCoeff(&best) <
            probingOptions.weightTolerance)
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
            result[k].weights.push_back(std::abs(weight - std::round(weight)) < probingOptions.weightTolerance
                                            ? std::round(weight)
                                            : weight);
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
    const Eigen::VectorXd columnScales = samples.cwiseAbs().colwise().maxCoeff().transpose().unaryExpr(
        [](double size) { return size > 0 ? 1 / size : 1; });
    Eigen::FullPivLU<Eigen::MatrixXd> factors(samples * columnScales.asDiagonal());
    factors.setThreshold(probingOptions.rankTolerance);
    if (factors.dimensionOfKernel() == 0)
        return {};
    Eigen::MatrixXd conservationLaws =
        (columnScales.asDiagonal() * Eigen::MatrixXd(factors.kernel())).transpose();
    conservationLaws.rowwise().normalize();
    return reducedEchelonForm(conservationLaws);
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

bool preservesPositivity(const Model& model) {
    Prober prober(model);
    Evaluator field(model.dynamics.ode.field, model.defaultValues());
    field.setPast([&](int /*variable*/, double /*time*/) { return std::pow(10.0, prober.uniform(-3, 3)); });
    Values state(model.size());
    for (int trial = 0;
         trial < std::min(probingOptions.signTrials * model.size(), probingOptions.maxSignTrials); ++trial) {
        const int zeroVariable = trial % model.size();
        for (double& value : state)
            value = std::pow(10.0, prober.uniform(-3, 3));
        state[zeroVariable] = 0;
        field.run(state.data(), model.dynamics.startTime + prober.uniform(0, 100));
        if (field[zeroVariable] < 0)
            return false;
    }
    return true;
}

} // namespace epiphase
