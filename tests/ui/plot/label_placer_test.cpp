#include "ui/plot/label_placer.h"
#include <gmock/gmock.h>
#include <random>

namespace epiphase {
namespace {

double distanceTo(const QRectF& box, QPointF point) {
    return std::hypot(point.x() - std::clamp(point.x(), box.left(), box.right()),
                      point.y() - std::clamp(point.y(), box.top(), box.bottom()));
}

TEST(LabelPlacer, ALabelIsNearestToItsOwnPointOrHasALeader) {
    std::mt19937 random(5);
    int withoutLeader = 0;
    for (int trial = 0; trial < 300; ++trial) {
        LabelPlacer placer({0, 0, 300, 200}, 4);
        std::vector<QPointF> points;
        const QPointF corner(static_cast<double>(random() % 270), static_cast<double>(random() % 170));
        for (int k = 0; k < 3; ++k)
            placer.avoid(points.emplace_back(corner + QPointF(static_cast<double>(random() % 30),
                                                              static_cast<double>(random() % 30))),
                         7);
        for (const QPointF point : points) {
            const LabelPlacer::Spot spot = placer.beside(point, 8, {22, 19});
            EXPECT_TRUE(spot.isFree) << trial;
            withoutLeader += spot.leader ? 0 : 1;
            for (const QPointF other : points)
                EXPECT_TRUE(spot.leader || distanceTo(spot.box, point) <= distanceTo(spot.box, other) + 1)
                    << trial;
        }
    }
    EXPECT_GT(withoutLeader, 100);
}

TEST(LabelPlacer, ALabelKeepsOffCurves) {
    LabelPlacer placer({0, 0, 300, 200}, 4);
    for (const double y : {80.0, 90.0, 100.0, 110.0, 120.0})
        placer.avoid(QPolygonF({QPointF(0, y), QPointF(300, y)}), 3);
    const LabelPlacer::Spot spot = placer.beside({150, 100}, 8, {40, 19});
    EXPECT_TRUE(spot.leader);
    EXPECT_TRUE(spot.box.bottom() < 82 || spot.box.top() > 118);
}

} // namespace
} // namespace epiphase
