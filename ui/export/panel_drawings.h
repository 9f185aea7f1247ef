#pragma once

#include "ui/export/figure.h"
#include "ui/export/svg_device.h"

#include <QHash>
#include <QJsonArray>

// A web page shows each panel as a vector drawing of its own, small enough for a phone, so that the panels
// can stack or stand side by side.
namespace epiphase {

/// What to compute for those drawings. The panels are in reading order.
FrameRequest drawingsRequest(const Scene& scene, std::optional<int> panel);
/// One for each panel.
std::vector<SvgDrawing> panelDrawings(const Frame& frame, Look look, std::optional<double> time);

/// Stores each distinct group of elements once. The axes and the labels are the same in every frame of a
/// sweep.
class DrawingStore {
public:
    /// Returns the indices of the drawing's parts, which joined are an `svg` element.
    std::vector<int> add(const SvgDrawing& drawing);
    [[nodiscard]] QString joined(const std::vector<int>& parts) const;
    [[nodiscard]] const QStringList& parts() const { return parts_; }
    [[nodiscard]] std::size_t length() const { return length_; }

private:
    int indexOf(const QString& part);

    QStringList parts_;
    QHash<QString, int> indices_;
    std::size_t length_ = 0;
};

} // namespace epiphase
