#include "core/analysis/formulas/exact_radius.h"

#include "core/model/structure/digraph.h"

namespace epiphase {
namespace {

/// An entry of the next-generation matrix, as the sum of its routes of infection.
using Routes = Fractions;
using RouteMatrix = std::vector<std::vector<Routes>>;

/// The rank factorisation F = C·R, where R holds the linearly independent rows of F. C is stored by columns.
std::pair<FractionMatrix, FractionMatrix> rankFactors(const FractionMatrix& f) {
    FractionMatrix reduced = f;
    FractionMatrix columns;
    FractionMatrix rows;
    for (std::size_t i = 0; i < f.size(); ++i) {
        const Fractions row = reduced[i];
        const auto pivot = std::ranges::find_if_not(row, &Fraction::isZero);
        if (pivot == row.end())
            continue;
        Fractions column;
        for (Fractions& other : reduced) {
            column.push_back(other[pivot - row.begin()] / *pivot);
            for (std::size_t j = 0; j < row.size(); ++j)
                other[j] = other[j] - column.back() * row[j];
        }
        // R keeps the original row and not the reduced one, so the earlier columns of C are corrected.
        for (Fractions& earlier : columns) {
            const Fraction multiple = earlier[i];
            for (std::size_t j = 0; j < f.size(); ++j)
                earlier[j] = earlier[j] - multiple * column[j];
        }
        columns.push_back(column);
        rows.push_back(f[i]);
    }
    return {columns, rows};
}

/// V⁻¹ times each column, by Gauss–Jordan elimination. V is an M-matrix, so no pivot is zero.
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

/// The next-generation matrix with small domain, R·V⁻¹·C, which has the non-zero eigenvalues of F·V⁻¹.
RouteMatrix smallDomainMatrix(const FractionMatrix& f, const FractionMatrix& v) {
    const auto [columns, rows] = rankFactors(f);
    const FractionMatrix sojournTimes = solved(v, columns);
    RouteMatrix k;
    for (const Fractions& row : rows) {
        k.emplace_back();
        for (const Fractions& sojournTime : sojournTimes) {
            Routes& routes = k.back().emplace_back();
            for (std::size_t j = 0; j < row.size(); ++j)
                if (const Fraction route = row[j] * sojournTime[j]; !route.isZero())
                    routes.push_back(route);
        }
    }
    return k;
}

/// The strongly connected components that contain a cycle, such as the hosts and vectors of one strain.
std::vector<std::vector<int>> irreducibleBlocksOf(const RouteMatrix& k) {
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
        const std::vector<std::vector<int>> blocks = irreducibleBlocksOf(k_);
        std::optional<Syntax> radius;
        for (const std::vector<int>& block : blocks) {
            const Syntax blockRadius = radiusOf(block);
            radius = radius ? Syntax::binary(Op::Max, *radius, blockRadius) : blockRadius;
        }
        result_.formula.shown = radius.value_or(Syntax::number(0));
        std::map<std::string, Syntax> parts;
        for (const Formula& part : result_.parts)
            parts[part.name] = part.inParameters;
        result_.formula.inParameters = withDefinitionsExpanded(result_.formula.shown, parts);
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

    /// Enumerates, by depth-first search, the simple cycles that extend `path` and have its first node as
    /// their smallest. Each is stored with the product of its entries.
    void findCycles(const std::vector<int>& block, std::vector<int>& path, Fraction product) {
        constexpr std::size_t maxCycles = 24;
        for (const int next : block) {
            if (k_[next][path.back()].empty() || next < path.front())
                continue;
            const Fraction extended = product * entry(next, path.back());
            if (next == path.front()) {
                cycles_.emplace_back(path, extended);
            } else if (std::ranges::count(path, next) == 0) {
                path.push_back(next);
                findCycles(block, path, extended);
                path.pop_back();
            }
            if (cycles_.size() > maxCycles)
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

    /// If all cycles pass through one node, the radius ρ solves 1 = Σ (cycle's product)/ρ^(cycle's length).
    Syntax radiusOf(const std::vector<int>& block) {
        const std::string name = "R_" + std::to_string(result_.parts.size() + 1);
        if (block.size() == 1) {
            result_.raised = entry(block[0], block[0]);
            return addPart(name, k_[block[0]][block[0]]);
        }
        cycles_.clear();
        for (const int first : block) {
            std::vector<int> path{first};
            findCycles(block, path, exact_.algebra.number(1));
        }
        const bool hasCommonNode = std::ranges::any_of(block, [&](int member) {
            return std::ranges::all_of(
                cycles_, [&](const auto& cycle) { return std::ranges::count(cycle.first, member) > 0; });
        });
        if (!hasCommonNode && block.size() == 2)
            return twoGroups(block[0], block[1]);
        std::map<int, Routes> byLength;
        for (const auto& [path, product] : cycles_)
            byLength[static_cast<int>(path.size())].push_back(product);
        if (hasCommonNode && byLength.size() == 1) {
            result_.power = byLength.begin()->first;
            result_.raised = exact_.algebra.sum(byLength.begin()->second);
            return rootOf(addPart(name, byLength.begin()->second), result_.power);
        }
        if (!hasCommonNode || byLength.rbegin()->first > 2)
            throw NoFormula(noClosedForm(block));
        const Syntax direct = addPart(name, byLength[1]);
        const Syntax indirect = addPart("R_" + std::to_string(result_.parts.size() + 1), byLength[2]);
        return largerRoot(direct, direct, Syntax::binary(Op::Multiply, Syntax::number(4), indirect));
    }

    ExactModel& exact_;
    RouteMatrix k_;
    std::vector<std::pair<std::vector<int>, Fraction>> cycles_;
    ExactRadius result_;
};

} // namespace

ExactRadius exactRadius(ExactModel& exact, const FractionMatrix& f, const FractionMatrix& v) {
    return RadiusFinder(exact, smallDomainMatrix(f, v)).find();
}

} // namespace epiphase
