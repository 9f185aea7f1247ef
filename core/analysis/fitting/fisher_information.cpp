#include "core/analysis/fitting/fisher_information.h"

#include <algorithm>

namespace epiphase {
namespace {

/// The square of a shorter column would underflow.
constexpr double minLength = 1e-150;
/// Below this a direction is flat, to the accuracy of the derivatives.
constexpr double flat = 1e-5;
/// Below this its standard error is over twenty times what it would be if the others were known.
constexpr double nearlyFlat = 0.05;

} // namespace

FisherInformation::FisherInformation(const Matrix& root) {
    const Vector lengths = root.colwise().stableNorm();
    inverseLengths_ = (lengths.array() > minLength).select(lengths.cwiseInverse(), 0.0);
    shape_ = singularValuesOf(root * inverseLengths_.asDiagonal());
}

int FisherInformation::rank() const {
    return static_cast<int>((shape_.stretches.array() > flat).count());
}

double FisherInformation::standardError(const Vector& gradient) const {
    return inStandardAxes(gradient).norm();
}

Vector FisherInformation::inStandardAxes(const Vector& gradient) const {
    const Vector along = shape_.directions.transpose() * gradient.cwiseProduct(inverseLengths_);
    return along.cwiseQuotient(shape_.stretches).head(rank());
}

Vector FisherInformation::stepFor(const Vector& standard) const {
    const Vector along = standard.cwiseQuotient(shape_.stretches.head(rank()));
    return (shape_.directions.leftCols(rank()) * along).cwiseProduct(inverseLengths_);
}

std::vector<FisherInformation::Collinearity> FisherInformation::collinearities() const {
    std::vector<Collinearity> collinearities;
    for (auto k = static_cast<int>(shape_.stretches.size()) - 1; k >= 0 && shape_.stretches[k] < nearlyFlat;
         --k) {
        Collinearity collinearity{.isExact = shape_.stretches[k] <= flat};
        const double minShare = collinearity.isExact ? 0.01 : 0.25;
        for (int member = 0; member < inverseLengths_.size(); ++member)
            if (inverseLengths_[member] > 0 && std::abs(shape_.directions(member, k)) > minShare)
                collinearity.members.push_back(member);
        if (collinearity.members.size() > 1)
            collinearities.push_back(collinearity);
    }
    return collinearities;
}

} // namespace epiphase
