#include "core/analysis/global/monotone.h"
#include "core/view/panels/parts/plane.h"
#include "core/view/picture/camera.h"
#include "core/view/report/labels.h"

#include <Eigen/Geometry>

#include <numbers>

namespace epiphase {
namespace {

/// In the unit cube, a distance or the sine of an angle below this is zero.
constexpr double edgeTolerance = 1e-9;

/// The points at which normal·point + offset is at least zero.
struct HalfSpace {
    Eigen::Vector3d normal;
    double offset;
};

/// The cube's faces and the region's linear conditions, in fractions of the volume.
std::vector<HalfSpace> polyhedronFaces(const PictureBuilder& builder, const Plot& plot) {
    std::vector<HalfSpace> faces;
    for (int k = 0; k < 3; ++k)
        faces.insert(faces.end(), {{Eigen::Vector3d::Unit(k), 0}, {-Eigen::Vector3d::Unit(k), 1}});
    if (std::ranges::max(plot.subjects) >= builder.model.size())
        return faces;
    ProjectedRegion region(builder.analysis.system, {plot.subjects.begin(), plot.subjects.end()});
    for (const int condition : region.conditions()) {
        const auto marginAt = [&](const Eigen::Vector3d& at) {
            return region.margin(condition, Triple{plot.volume[0].at(at[0]), plot.volume[1].at(at[1]),
                                                   plot.volume[2].at(at[2])});
        };
        HalfSpace face{{}, marginAt(Eigen::Vector3d::Zero())};
        for (int k = 0; k < 3; ++k)
            face.normal[k] = marginAt(Eigen::Vector3d::Unit(k)) - face.offset;
        if (builder.model.dynamics.region.list[condition].affine && faces.size() < 30)
            faces.push_back({face.normal.normalized(), face.offset / face.normal.norm()});
    }
    return faces;
}

/// The edges of the convex polyhedron: the line in which each two faces meet, clipped by all the half-spaces.
std::vector<Path> edgesOf(const std::vector<HalfSpace>& faces, const Camera& camera) {
    std::vector<Path> edges;
    for (std::size_t i = 0; i < faces.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const Eigen::Vector3d along = faces[i].normal.cross(faces[j].normal);
            const Eigen::Vector3d base =
                (faces[j].offset * faces[i].normal - faces[i].offset * faces[j].normal).cross(along) /
                along.squaredNorm();
            Range interval{-10, along.norm() > edgeTolerance ? 10 : -infinity};
            for (const HalfSpace& face : faces) {
                const double slope = face.normal.dot(along);
                const double depth = face.normal.dot(base) + face.offset;
                if (slope > roundingSlack)
                    interval.low = std::max(interval.low, -depth / slope);
                else if (slope < -roundingSlack)
                    interval.high = std::min(interval.high, -depth / slope);
                else if (depth < -edgeTolerance)
                    interval = Range::nothing();
            }
            const auto end = [&](double at) {
                return camera({base[0] + at * along[0], base[1] + at * along[1], base[2] + at * along[2]});
            };
            if (interval.width() > edgeTolerance)
                edges.push_back({end(interval.low), end(interval.high)});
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
    // The axes leave space for the cube at any rotation.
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
    builder.addCurve(edgesOf(polyhedronFaces(builder, plot), unitCamera), {ColorRole::Pinned, Weight::Thin});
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

    if (builder.model.dynamics.isFlow() && builder.model.size() == 3 && std::ranges::max(shown) < 3) {
        System system = builder.analysis.system;
        if (const std::vector<int> signs = findMonotone(system).signs; !signs.empty())
            plot.orderView =
                Camera::along({1.0 * signs[shown[0]], 1.0 * signs[shown[1]], 1.0 * signs[shown[2]]});
    }
    builder.picture.note = Text::tr("drag to rotate");
}

} // namespace epiphase
