#pragma once

#include <QFontMetricsF>
#include <QPaintDevice>
#include <QPaintEngine>
#include <QPainter>

#include <algorithm>
#include <vector>

namespace epiphase {

/// A surface that keeps the text drawn on it, and nothing else.
class TextRecorder : public QPaintDevice {
public:
    /// Text that runs on, with its subscripts and superscripts.
    struct Phrase {
        QString text;
        QRectF bounds;
        int pixels;
        QList<QRectF> parts; ///< A fraction's denominator lies within the bounds, but touches none of these.

        [[nodiscard]] bool overlaps(const Phrase& other) const {
            return std::ranges::any_of(parts, [&](const QRectF& part) {
                return std::ranges::any_of(other.parts, [&](const QRectF& each) {
                    return part.adjusted(1, 1, -1, -1).intersects(each);
                });
            });
        }
    };

    explicit TextRecorder(QSize size) : size_(size) {}

    [[nodiscard]] QPaintEngine* paintEngine() const override { return &engine_; }
    [[nodiscard]] const std::vector<Phrase>& phrases() const { return engine_.phrases; }

protected:
    [[nodiscard]] int metric(PaintDeviceMetric which) const override {
        switch (which) {
        case PdmWidth: return size_.width();
        case PdmHeight: return size_.height();
        case PdmDevicePixelRatio: return 1;
        case PdmDevicePixelRatioScaled: return qRound(devicePixelRatioFScale());
        case PdmDepth: return 32;
        default: return 96;
        }
    }

private:
    class Engine : public QPaintEngine {
    public:
        Engine() : QPaintEngine(AllFeatures) {}

        bool begin(QPaintDevice* /*device*/) override { return true; }
        bool end() override { return true; }
        [[nodiscard]] Type type() const override { return User; }
        void updateState(const QPaintEngineState& /*state*/) override {}
        void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
        void drawPath(const QPainterPath& /*path*/) override {}
        void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}

        void drawTextItem(const QPointF& at, const QTextItem& item) override {
            if (item.text().trimmed().isEmpty())
                return;
            const QRectF bounds = painter()->transform().mapRect(
                QFontMetricsF(item.font()).tightBoundingRect(item.text().trimmed()).translated(at));
            const int pixels = item.font().pixelSize();
            const bool runsOn = !phrases.empty() && painter()->transform() == transform_ &&
                                at.x() > start_.x() - 1 && at.x() < end_ + 0.7 * pixels &&
                                std::abs(at.y() - start_.y()) < pixels;
            if (runsOn)
                phrases.back() = {phrases.back().text + item.text(), phrases.back().bounds | bounds,
                                  std::max(phrases.back().pixels, pixels),
                                  phrases.back().parts + QList{bounds}};
            else
                phrases.push_back({item.text(), bounds, pixels, {bounds}});
            transform_ = painter()->transform();
            start_ = at;
            end_ = at.x() + item.width();
        }

        std::vector<Phrase> phrases;

    private:
        QTransform transform_;
        QPointF start_;
        double end_ = 0;
    };

    QSize size_;
    mutable Engine engine_;
};

} // namespace epiphase
