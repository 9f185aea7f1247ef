#include "tests/bench/baseline.h"

#include "tests/bench/bench.h"

#include <boost/numeric/odeint/algebra/array_algebra.hpp>
#include <boost/numeric/odeint/integrate/integrate_adaptive.hpp>
#include <boost/numeric/odeint/stepper/controlled_runge_kutta.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta_dopri5.hpp>
#include <qcustomplot.h>

namespace epiphase {

DengueState solveByHand(const Scene& scene, const InitialCondition& start, double tolerance,
                        std::vector<std::array<double, 4>>* steps) {
    namespace odeint = boost::numeric::odeint;
    const auto value = [&](const char* name) {
        return scene.runSettings.parameters[scene.model->parameterNamed(name)];
    };
    const double bites = value("b") / (value("N_H") + value("m"));
    const auto field =
        [toHuman = bites * value("beta_H") * value("A") / value("mu_V"),
         toVector = bites * value("beta_V") * value("N_H"), muH = value("mu_H"), muV = value("mu_V"),
         loss = value("gamma_H") + value("mu_H")](const DengueState& x, DengueState& slope, double) {
            const double infections = toHuman * x[0] * x[2];
            slope = {muH * (1 - x[0]) - infections, infections - loss * x[1],
                     toVector * (1 - x[2]) * x[1] - muV * x[2]};
        };
    const Values first = scene.stateOf(start);
    DengueState state{first[0], first[1], first[2]};
    using Controlled = odeint::controlled_runge_kutta<odeint::runge_kutta_dopri5<DengueState>>;
    odeint::integrate_adaptive(Controlled(Controlled::error_checker_type(1e-300, tolerance)), field, state,
                               0.0, scene.endTime, 0.01, [steps](const DengueState& x, double time) {
                                   if (steps)
                                       steps->push_back({time, x[0], x[1], x[2]});
                               });
    return state;
}

Values dragBaseline(Scene scene, const Values& bitingRates) {
    struct View {
        QRect place;
        std::vector<std::pair<int, int>> columns;
        QCPRange x;
        QCPRange y;
    };
    // The sizes and ranges of the same panels in the real window.
    const std::array views{
        View{{360, 100, 536, 470}, {{1, 2}}, {0.002, 1.2}, {1e-12, 1.5}},
        View{{904, 100, 536, 470}, {{2, 3}}, {1e-12, 1.5}, {1e-12, 1.5}},
        View{{360, 580, 870, 390}, {{0, 1}, {0, 2}, {0, 3}}, {0, scene.endTime}, {1e-55, 1}}};
    QWidget window;
    window.resize(1920, 1080);
    std::vector<QCustomPlot*> plots;
    for (const View& view : views) {
        QCustomPlot* plot = plots.emplace_back(new QCustomPlot(&window));
        plot->setGeometry(view.place);
        plot->setPlottingHint(QCP::phFastPolylines);
        plot->xAxis->setScaleType(view.columns.size() == 1 ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
        plot->yAxis->setScaleType(QCPAxis::stLogarithmic);
        plot->xAxis->setRange(view.x);
        plot->yAxis->setRange(view.y);
        for (std::size_t k = 0;
             k < (view.columns.size() == 1 ? scene.runSettings.orbits.size() : view.columns.size()); ++k)
            (new QCPCurve(plot->xAxis, plot->yAxis))->setPen(QPen(Qt::darkBlue, 2));
    }
    window.show();
    for (int round = 0; round < 10; ++round, QThread::msleep(10))
        QApplication::processEvents();

    Values times;
    for (const double rate : bitingRates) {
        scene.runSettings.parameters[0] = rate;
        times.push_back(millisecondsFor([&] {
            std::vector<std::vector<std::array<double, 4>>> orbits(scene.runSettings.orbits.size());
            for (std::size_t k = 0; k < orbits.size(); ++k)
                solveByHand(scene, scene.runSettings.orbits[k], 1e-8, &orbits[k]);
            for (std::size_t v = 0; v < views.size(); ++v) {
                for (int k = 0; k < plots[v]->plottableCount(); ++k) {
                    const bool plane = views[v].columns.size() == 1;
                    const auto [x, y] = views[v].columns[plane ? 0 : k];
                    QVector<QCPCurveData> points;
                    for (const std::array<double, 4>& step : orbits[plane ? k : 0])
                        points.append({step[0], step[x], step[y]});
                    static_cast<QCPCurve*>(plots[v]->plottable(k))->data()->set(points, true);
                }
                plots[v]->replot(QCustomPlot::rpImmediateRefresh);
            }
        }));
    }
    return times;
}

} // namespace epiphase
