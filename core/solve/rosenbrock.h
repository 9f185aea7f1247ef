#pragma once

#include <functional>
#include <memory>
#include <vector>

namespace epiphase {

/// One step of Odeint's fourth-order Rosenbrock method, which is linearly implicit (RODAS; Hairer and Wanner
/// 1996). This header and its source are C++17.
class Rosenbrock {
public:
    /// Each writes its results for a state and a time. The Jacobian's are its columns, then ∂f/∂t.
    using Function = std::function<void(const double* state, double time, double* results)>;

    struct Step {
        std::vector<double> end;
        std::vector<double> error;
        std::vector<double> third; ///< The dense output, a third of the way.
        std::vector<double> middle;
        std::vector<double> riseFrom; ///< The dense output's slope at each end, times the step.
        std::vector<double> riseTo;
    };

    Rosenbrock(std::size_t size, Function field, Function jacobian);
    ~Rosenbrock();

    void step(const std::vector<double>& state, double time, double length, Step& result);

private:
    struct Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace epiphase
