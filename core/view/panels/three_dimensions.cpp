#include "core/analysis/global/monotone.h"
#include "core/view/panels/parts/plane.h"
#include "core/view/picture/camera.h"
#include "core/view/report/labels.h"

#include <Eigen/Geometry>

#include <numbers>

namespace epiphase {
namespace {

/// The points at which normal·point + offset is at least zero.
struct HalfSpace {
    Eigen::Vector3d normal;
    double offset;
};

/// The cube's faces and the region's flat ones, in fractions of the volume.
std::vector<HalfSpace> wallsOf(const PictureBuilder& builder, const Plot& plot) {
    std::vector<HalfSpace> walls;
    for (int k = 0; k < 3; ++k)
        walls.insert(walls.end(), {{Eigen::Vector3d::Unit(k), 0}, {-Eigen::Vector3d::Unit(k), 1}});
    if (std::ranges::max(plot.subjects) >= builder.model.size())
        return walls;
    ProjectedRegion region(builder.analysis.system, {plot.subjects.begin(), plot.subjects.end()});
    for (const int condition : region.conditions()) {
        const auto marginAt = [&](const Eigen::Vector3d& at) {
            return region.margin(condition, Triple{plot.volume[0].at(at[0]), plot.volume[1].at(at[1]),
                                                   plot.volume[2].at(at[2])});
        };
        HalfSpace wall{{}, marginAt(Eigen::Vector3d::Zero())};
        for (int k = 0; k < 3; ++k)
            wall.normal[k] = marginAt(Eigen::Vector3d::Unit(k)) - wall.offset;
        if (builder.model.dynamics.region.list[condition].affine && walls.size() < 30)
            walls.push_back({wall.normal.normalized(), wall.offset / wall.normal.norm()});
    }
    return walls;
}

/// Where two walls meet, as far as the others allow.
std::vector<Path> edgesOf(const std::vector<HalfSpace>& walls, const Camera& camera) {
    std::vector<Path> edges;
    for (std::size_t i = 0; i < walls.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const Eigen::Vector3d along = walls[i].normal.cross(walls[j].normal);
            const Eigen::Vector3d base =
                (walls[j].offset * walls[i].normal - walls[i].offset * walls[j].normal).cross(along) /
                along.squaredNorm();
            Range reach{-10, along.norm() > sliver ? 10 : -infinity};
            for (const HalfSpace& wall : walls) {
                const double slope = wall.normal.dot(along);
                const double depth = wall.normal.dot(base) + wall.offset;
                if (slope > roundingSlack)
                    reach.low = std::max(reach.low, -depth / slope);
                else if (slope < -roundingSlack)
                    reach.high = std::min(reach.high, -depth / slope);
                else if (depth < -sliver)
                    reach = Range::nothing();
            }
            const auto end = [&](double at) {
                return camera({base[0] + at * along[0], base[1] + at * along[1], base[2] + at * along[2]});
            };
            if (reach.width() > sliver)
                edges.push_back({end(reach.low), end(reach.high)});
        }
    }
    return edges;
}

void addAxes(PictureBuilder& builder, const Camera& unitCamera) {
    const Plot& plot = builder.plot();
    for (int k = 0; k < 3; ++k) {
        Triple tip{};
        tip[k] = 1;
        const Text label =
            assignment(builder.model.symbols.quantities[plot.subjects[k]], plot.volume[k].high);
        builder.addCurve({{unitCamera({}), unitCamera(tip)}},
                         {colorOf(builder.model, plot.subjects[k]), Weight::Normal});
        builder.addMarker({unitCamera(tip), Shape::None, colorOf(builder.model, plot.subjects[k]), label});
    }
}

} // namespace

void drawThreeDimensions(PictureBuilder& builder) {
    const Panel& panel = builder.panel;
    const std::array shown{builder.quantity(panel.x.name, 0), builder.quantity(panel.y.name, 1),
                           builder.quantity(panel.z, 2)};
    // Room for the cube at any turn.
    const double tilt = std::abs(panel.tilt) * std::numbers::pi / 180;
    const double height = 0.5 * std::abs(std::cos(tilt)) + 0.71 * std::abs(std::sin(tilt)) + 0.02;
    AxisNeeds across{.ends = AxisNeeds::Ends::Exact};
    AxisNeeds up = across;
    across.extent.include(Range{-0.74, 0.74});
    up.extent.include(Range{-height, height});
    Plot& plot = builder.setAxes(across, up, shown);
    plot.bare = plot.square = plot.showsStates = true;
    plot.gesture = Plot::Gesture::Turns;
    for (int k = 0; k < 3 && !builder.holdsAxes(); ++k) {
        const Range bounds = shown[k] < builder.model.size() ? builder.analysis.system.bounds()[shown[k]]
                                                             : Range{-infinity, infinity};
        const Range fitted =
            fitAxis({}, {{}, extentInStateSpace(builder, shown[k])}).view.padded(-0.03 / 1.06);
        plot.volume[k] = bounds.isUsable() ? bounds : fitted;
    }
    const Camera unitCamera({}, panel.turn, panel.tilt);
    builder.addCurve(edgesOf(wallsOf(builder, plot), unitCamera), {ColorRole::Pinned, Weight::Thin});
    addAxes(builder, unitCamera);

    const ProjectionOf projectionOf = [&](const PhasePortrait& analysis) {
        const std::array read{QuantityReader(analysis, shown[0]), QuantityReader(analysis, shown[1]),
                              QuantityReader(analysis, shown[2])};
        return
            [read, camera = Camera(plot.volume, panel.turn, panel.tilt)](const double* state, double time) {
                return camera({read[0](state, time), read[1](state, time), read[2](state, time)});
            };
    };
    const Projection project = projectionOf(builder.analysis);
    addContinua(builder, builder.analysis.equilibria.continua, project);
    addOrbits(builder, projectionOf);
    addCycles(builder, project);
    addEquilibria(builder, project);

    if (builder.model.size() == 3 && std::ranges::max(shown) < 3) {
        System system = builder.analysis.system;
        if (const std::vector<int> signs = findMonotone(system).signs; !signs.empty())
            plot.orderView =
                Camera::along({1.0 * signs[shown[0]], 1.0 * signs[shown[1]], 1.0 * signs[shown[2]]});
    }
    builder.picture.note = Text::tr("drag to rotate");
}

} // namespace epiphase
