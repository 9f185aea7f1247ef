#include "core/analysis/formulas/exact_radius.h"

#include "core/model/structure/digraph.h"

namespace epiphase {
namespace {

/// An entry of the next-generation matrix, as the sum of its routes of infection.
using Routes = Fractions;
using RouteMatrix = std::vector<std::vector<Routes>>;

/// F as C·R, where R holds those of its rows that do not follow from the others. C is given by columns.
std::pair<FractionMatrix, FractionMatrix> rankFactors(const FractionMatrix& f) {
    FractionMatrix rest = f;
    FractionMatrix columns;
    FractionMatrix rows;
    for (std::size_t i = 0; i < f.size(); ++i) {
        const Fractions row = rest[i];
        const auto pivot = std::ranges::find_if_not(row, &Fraction::isZero);
        if (pivot == row.end())
            continue;
        Fractions column;
        for (Fractions& other : rest) {
            column.push_back(other[pivot - row.begin()] / *pivot);
            for (std::size_t j = 0; j < row.size(); ++j)
                other[j] = other[j] - column.back() * row[j];
        }
        // The row as it was stands in for what is left of it.
        for (Fractions& earlier : columns) {
            const Fraction share = earlier[i];
            for (std::size_t j = 0; j < f.size(); ++j)
                earlier[j] = earlier[j] - share * column[j];
        }
        columns.push_back(column);
        rows.push_back(f[i]);
    }
    return {columns, rows};
}

/// V⁻¹ times each of the columns. V is an M-matrix, so no pivot is zero.
FractionMatrix solved(FractionMatrix v, FractionMatrix columns) {
    for (std::size_t pivot = 0; pivot < v.size(); ++pivot) {
        for (std::size_t i = 0; i < v.size(); ++i) {
            if (i == pivot || v[i][pivot].isZero())
                continue;
            const Fraction multiple = v[i][pivot] / v[pivot][pivot];
            for (std::size_t j = pivot; j < v.size(); ++j)
                v[i][j] = v[i][j] - multiple * v[pivot][j];
            for (Fractions& column : columns)
                column[i] = column[i] - multiple * column[pivot];
        }
    }
    for (Fractions& column : columns)
        for (std::size_t i = 0; i < v.size(); ++i)
            column[i] = column[i] / v[i][i];
    return columns;
}

/// R·V⁻¹·C, which has the same eigenvalues as F·V⁻¹ but for zeros.
RouteMatrix smallMatrix(const FractionMatrix& f, const FractionMatrix& v) {
    const auto [columns, rows] = rankFactors(f);
    const FractionMatrix stays = solved(v, columns);
    RouteMatrix k;
    for (const Fractions& row : rows) {
        k.emplace_back();
        for (const Fractions& stay : stays) {
            Routes& routes = k.back().emplace_back();
            for (std::size_t j = 0; j < row.size(); ++j)
                if (const Fraction route = row[j] * stay[j]; !route.isZero())
                    routes.push_back(route);
        }
    }
    return k;
}

/// Sets whose members all infect one another, as the hosts and vectors of one strain do.
std::vector<std::vector<int>> blocksOf(const RouteMatrix& k) {
    const int size = static_cast<int>(k.size());
    Digraph links(size);
    for (int i = 0; i < size; ++i)
        for (int j = 0; j < size; ++j)
            if (!k[i][j].empty())
                links.add(j, i);
    std::vector<std::vector<int>> blocks;
    for (int i = 0; i < size; ++i) {
        std::vector<int> block = links.reachedFrom(VariableSet::of(i)).members();
        std::erase_if(block, [&](int j) { return !links.reachedFrom(VariableSet::of(j)).contains(i); });
        if (block.front() == i && (block.size() > 1 || !k[i][i].empty()))
            blocks.push_back(block);
    }
    return blocks;
}

Syntax squared(const Syntax& base) {
    return Syntax::binary(Op::Power, base, Syntax::number(2));
}

/// (sum + √(difference² + 4 product))/2
Syntax largerRoot(const Syntax& sum, const Syntax& difference, const Syntax& fourProducts) {
    const Syntax root = Syntax::unary(Op::Sqrt, Syntax::binary(Op::Add, squared(difference), fourProducts));
    return Syntax::binary(Op::Divide, Syntax::binary(Op::Add, sum, root), Syntax::number(2));
}

Syntax rootOf(const Syntax& radicand, int degree) {
    if (degree <= 2)
        return degree == 1 ? radicand : Syntax::unary(Op::Sqrt, radicand);
    return Syntax::binary(Op::Power, radicand,
                          Syntax::binary(Op::Divide, Syntax::number(1), Syntax::number(degree)));
}

class RadiusFinder {
public:
    RadiusFinder(ExactModel& exact, RouteMatrix k) : exact_(exact), k_(std::move(k)) {}

    ExactRadius find() && {
        const std::vector<std::vector<int>> blocks = blocksOf(k_);
        std::optional<Syntax> radius;
        for (const std::vector<int>& block : blocks) {
            const Syntax own = radiusOf(block);
            radius = radius ? Syntax::binary(Op::Max, *radius, own) : own;
        }
        result_.formula.shown = radius.value_or(Syntax::number(0));
        std::map<std::string, Syntax> parts;
        for (const Formula& part : result_.parts)
            parts[part.name] = part.inParameters;
        result_.formula.inParameters = withNamesOpened(result_.formula.shown, parts);
        if (blocks.size() == 1 && result_.raised) {
            // One fraction needs no name of its own.
            result_.formula.shown = rootOf(result_.parts.front().shown, result_.power);
            result_.parts.clear();
        } else {
            result_.raised.reset();
        }
        return std::move(result_);
    }

private:
    /// As one fraction, or route by route if that is no longer.
    Syntax addPart(const std::string& name, const Routes& routes) {
        Routes shortRoutes;
        for (const Fraction route : routes)
            shortRoutes.push_back(exact_.shortened(route));
        Formula part{exact_.freeName(name), exact_.algebra.writtenSum(shortRoutes),
                     exact_.inParameters(routes)};
        if (const Formula whole = exact_.formulaOf(part.name, exact_.algebra.sum(routes));
            routes.size() == 1 || lengthOf(whole.shown) < lengthOf(part.shown))
            part = whole;
        return Syntax::named(result_.parts.emplace_back(part).name);
    }

    Fraction entry(int i, int j) { return exact_.algebra.sum(k_[i][j]); }

    /// Every closed round of infection that visits nobody twice, by its length, as the product along it.
    void findRounds(const std::vector<int>& block, std::vector<int>& path, Fraction product) {
        constexpr std::size_t maxRounds = 24;
        for (const int next : block) {
            if (k_[next][path.back()].empty() || next < path.front())
                continue;
            const Fraction further = product * entry(next, path.back());
            if (next == path.front()) {
                rounds_.emplace_back(path, further);
            } else if (std::ranges::count(path, next) == 0) {
                path.push_back(next);
                findRounds(block, path, further);
                path.pop_back();
            }
            if (rounds_.size() > maxRounds)
                throw NoFormula(noClosedForm(block));
        }
    }

    static Text noClosedForm(const std::vector<int>& block) {
        return Text::tr("It is the largest eigenvalue of a %1×%1 matrix, which has no short formula.")
            .arg(static_cast<int>(block.size()));
    }

    Syntax twoGroups(int i, int j) {
        const auto part = [&](int row, int column) {
            return addPart("R_" + std::to_string(row + 1) + std::to_string(column + 1), k_[row][column]);
        };
        const Syntax first = part(i, i);
        const Syntax across = Syntax::binary(Op::Multiply, Syntax::number(4), part(i, j));
        const Syntax products = Syntax::binary(Op::Multiply, across, part(j, i));
        const Syntax second = part(j, j);
        return largerRoot(Syntax::binary(Op::Add, first, second), Syntax::binary(Op::Subtract, first, second),
                          products);
    }

    /// If all rounds pass through one member, the radius solves 1 = Σ round/radius^length.
    Syntax radiusOf(const std::vector<int>& block) {
        const std::string name = "R_" + std::to_string(result_.parts.size() + 1);
        if (block.size() == 1) {
            result_.raised = entry(block[0], block[0]);
            return addPart(name, k_[block[0]][block[0]]);
        }
        rounds_.clear();
        for (const int first : block) {
            std::vector<int> path{first};
            findRounds(block, path, exact_.algebra.number(1));
        }
        const bool hasHub = std::ranges::any_of(block, [&](int member) {
            return std::ranges::all_of(
                rounds_, [&](const auto& round) { return std::ranges::count(round.first, member) > 0; });
        });
        if (!hasHub && block.size() == 2)
            return twoGroups(block[0], block[1]);
        std::map<int, Routes> byLength;
        for (const auto& [path, product] : rounds_)
            byLength[static_cast<int>(path.size())].push_back(product);
        if (hasHub && byLength.size() == 1) {
            result_.power = byLength.begin()->first;
            result_.raised = exact_.algebra.sum(byLength.begin()->second);
            return rootOf(addPart(name, byLength.begin()->second), result_.power);
        }
        if (!hasHub || byLength.rbegin()->first > 2)
            throw NoFormula(noClosedForm(block));
        const Syntax direct = addPart(name, byLength[1]);
        const Syntax byWayOfOthers = addPart("R_" + std::to_string(result_.parts.size() + 1), byLength[2]);
        return largerRoot(direct, direct, Syntax::binary(Op::Multiply, Syntax::number(4), byWayOfOthers));
    }

    ExactModel& exact_;
    RouteMatrix k_;
    std::vector<std::pair<std::vector<int>, Fraction>> rounds_;
    ExactRadius result_;
};

} // namespace

ExactRadius exactRadius(ExactModel& exact, const FractionMatrix& f, const FractionMatrix& v) {
    return RadiusFinder(exact, smallMatrix(f, v)).find();
}

} // namespace epiphase
