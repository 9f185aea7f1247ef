#include "core/analysis/fitting/fisher_information.h"

#include <algorithm>

namespace epiphase {
namespace {

struct CollinearityOptions {
    /// A shorter column counts as zero, since its square would underflow.
    double minColumnNorm = 1e-150;
    /// A singular value up to this is zero, to the accuracy of the derivatives.
    double nullSingularValue = 1e-5;
    /// Below this singular value, a direction's standard error is over twenty times that of a parameter
    /// estimated alone.
    double weakSingularValue = 0.05;
    /// A parameter belongs to a null or a weak direction if its component of the singular vector exceeds
    /// these.
    double minNullComponent = 0.01;
    double minWeakComponent = 0.25;
};
constexpr CollinearityOptions collinearityOptions;

} // namespace

FisherInformation::FisherInformation(const Matrix& weightedJacobian) {
    const Vector lengths = weightedJacobian.colwise().stableNorm();
    inverseLengths_ =
        (lengths.array() > collinearityOptions.minColumnNorm).select(lengths.cwiseInverse(), 0.0);
    svd_ = singularValuesOf(weightedJacobian * inverseLengths_.asDiagonal());
}

int FisherInformation::rank() const {
    return static_cast<int>((svd_.values.array() > collinearityOptions.nullSingularValue).count());
}

double FisherInformation::standardError(const Vector& gradient) const {
    return whitened(gradient).norm();
}

Vector FisherInformation::whitened(const Vector& gradient) const {
    const Vector components = svd_.rightVectors.transpose() * gradient.cwiseProduct(inverseLengths_);
    return components.cwiseQuotient(svd_.values).head(rank());
}

Vector FisherInformation::stepFor(const Vector& whitenedStep) const {
    const Vector components = whitenedStep.cwiseQuotient(svd_.values.head(rank()));
    return (svd_.rightVectors.leftCols(rank()) * components).cwiseProduct(inverseLengths_);
}

std::vector<FisherInformation::Collinearity> FisherInformation::collinearities() const {
    std::vector<Collinearity> collinearities;
    for (auto k = static_cast<int>(svd_.values.size()) - 1;
         k >= 0 && svd_.values[k] < collinearityOptions.weakSingularValue; --k) {
        Collinearity collinearity{.isExact = svd_.values[k] <= collinearityOptions.nullSingularValue};
        const double minComponent = collinearity.isExact ? collinearityOptions.minNullComponent
                                                         : collinearityOptions.minWeakComponent;
        for (int member = 0; member < inverseLengths_.size(); ++member)
            if (inverseLengths_[member] > 0 && std::abs(svd_.rightVectors(member, k)) > minComponent)
                collinearity.members.push_back(member);
        if (collinearity.members.size() > 1)
            collinearities.push_back(collinearity);
    }
    return collinearities;
}

} // namespace epiphase
