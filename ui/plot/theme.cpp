#include "ui/plot/theme.h"

#include <QPainter>

namespace epiphase {
namespace {

constexpr double bodyPixels = 13;
constexpr double minFontPixels = 11;

// The light, dark and grey colours, in the order of ColorRole.
constexpr std::array<std::array<QRgb, 3>, 27> roleColors{{
    {0x1b2430, 0xeef1f5, 0x000000}, // Strong
    {0x5b6675, 0xa3aebd, 0x555555}, // Muted
    {0xd5dae1, 0x3a4350, 0xd0d0d0}, // Faint
    {0xb4bdc9, 0x566273, 0xb8b8b8}, // Arrows
    {0xa3acb8, 0x707c8c, 0xa0a0a0}, // Pinned
    {0xe69f00, 0xf5b933, 0x707070}, // Accent
    {0x007f66, 0x3ccba8, 0x303030}, // Good
    {0xc75000, 0xff9152, 0x303030}, // Bad
    {0xeceff3, 0x161a20, 0xececec}, // OutsideFill
    {0xdff2f1, 0x1c3a3d, 0xf4f4f4}, // GoodFill
    {0xfdebdd, 0x46301f, 0xdedede}, // BadFill
    {0x8fc1e3, 0x1d5a85, 0xffffff}, // Cool3
    {0xb7d8ee, 0x214b6b, 0xf6f6f6}, // Cool2
    {0xe0eff8, 0x243a4d, 0xededed}, // Cool1
    {0xfde8cf, 0x4a3722, 0xd4d4d4}, // Warm1
    {0xfacb99, 0x6e4821, 0xc0c0c0}, // Warm2
    {0xf4a663, 0x965a20, 0xaaaaaa}, // Warm3
    {0xe5803a, 0xbd6e22, 0x929292}, // Warm4
    {0xc95c1a, 0xe08a30, 0x787878}, // Warm5
    {0x0072b2, 0x56b4e9, 0x808080}, // Series1
    {0xd55e00, 0xff9152, 0x404040}, // Series2
    {0xd46eaf, 0x716ad1, 0x686868}, // Series3
    {0x066b2f, 0x319554, 0x000000}, // Series4
    {0x54b5e9, 0xdac8a1, 0x888888}, // Series5
    {0xa18545, 0xf8e84b, 0x404040}, // Series6
    {0x332189, 0x94729f, 0x888888}, // Series7
    {0x8e2a5d, 0xe181a2, 0x404040}, // Series8
}};
static_assert(roleColors.size() == static_cast<std::size_t>(ColorRole::Series8) + 1);

/// No pattern is purely dotted, since dotted lines are reserved for equilibrium values.
QList<qreal> greySeriesDashes(ColorRole colorRole) {
    static const std::array<QList<qreal>, seriesColorCount> patterns{{{},
                                                                      {4, 1.5},
                                                                      {5, 1.2, 1, 1.2},
                                                                      {9, 2},
                                                                      {4, 1, 1, 1, 1, 1},
                                                                      {9, 1.5, 3, 1.5},
                                                                      {3, 1, 3, 3.5},
                                                                      {9, 1.2, 1, 1.2, 1, 1.2}}};
    return patterns.at(static_cast<int>(colorRole) - static_cast<int>(ColorRole::Series1));
}

} // namespace

QColor Theme::color(ColorRole colorRole) const {
    return roleColors.at(static_cast<std::size_t>(colorRole)).at(static_cast<std::size_t>(look));
}

QColor Theme::backgroundColor() const {
    return look == Look::Dark ? 0x20262e : 0xffffff;
}

QColor Theme::windowColor() const {
    return look == Look::Dark ? 0x14181d : 0xf3f5f8;
}

QPen Theme::pen(Pen style) const {
    constexpr std::array widths{1.0, 1.3, 1.9, 2.6, 6.0};
    QColor penColor = color(style.colorRole);
    if (style.faded) {
        const QColor background = backgroundColor();
        penColor = QColor((penColor.red() + 2 * background.red()) / 3,
                          (penColor.green() + 2 * background.green()) / 3,
                          (penColor.blue() + 2 * background.blue()) / 3);
    }
    QPen result(penColor, scale * widths.at(static_cast<std::size_t>(style.weight)), Qt::SolidLine,
                Qt::FlatCap, Qt::RoundJoin);
    if (style.weight == Weight::Dot)
        return result;
    if (look == Look::Grey && style.colorRole >= ColorRole::Series1 &&
        (style.dash == Dash::Solid ? style.colorRole > ColorRole::Series1
                                   : style.colorRole > ColorRole::Series2 && style.dash == Dash::Dashed))
        result.setDashPattern(greySeriesDashes(style.colorRole));
    else if (look == Look::Grey && style.colorRole == ColorRole::Series2 && style.dash == Dash::Dashed)
        result.setDashPattern({8, 2});
    else if (style.dash == Dash::Dashed)
        result.setDashPattern({3.6, 2});
    else if (style.dash == Dash::DashDot)
        result.setDashPattern({5, 1.5, 1.2, 1.5});
    else if (style.dash == Dash::Dotted)
        result.setDashPattern(style.weight == Weight::Hair ? QList<qreal>{2, 3} : QList<qreal>{1.2, 1.2});
    return result;
}

int Theme::minPixels() const {
    return minPixelsOverride > 0 ? minPixelsOverride : std::max(px(minFontPixels), 1);
}

QFont Theme::font(double size, bool bold) const {
    QFont result(QStringLiteral("DejaVu Sans"));
    result.setStyleHint(QFont::SansSerif, QFont::NoSubpixelAntialias);
    result.setPixelSize(std::max(px(bodyPixels * size), minPixels()));
    result.setBold(bold);
    // Hinted widths would not scale with a figure's resolution.
    result.setHintingPreference(QFont::PreferVerticalHinting);
    return result;
}

QPalette Theme::palette() const {
    QPalette result(windowColor(), windowColor());
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        result.setColor(role, color(ColorRole::Strong));
        result.setColor(QPalette::Disabled, role, color(ColorRole::Pinned));
    }
    result.setColor(QPalette::Button, look == Look::Dark ? QColor(0x2d3540) : windowColor());
    result.setColor(QPalette::Base, look == Look::Dark ? QColor(0x2d3540) : backgroundColor());
    result.setColor(QPalette::AlternateBase, backgroundColor());
    result.setColor(QPalette::ToolTipBase, backgroundColor());
    result.setColor(QPalette::PlaceholderText, color(ColorRole::Muted));
    result.setColor(QPalette::Highlight, color(ColorRole::Series1));
    result.setColor(QPalette::HighlightedText, backgroundColor());
    return result;
}

void Theme::paintCard(QPainter& painter, const QRectF& rect, const QColor& fill, const QColor& edge) const {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(edge, 1));
    painter.setBrush(fill);
    painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), 5 * scale, 5 * scale);
}

} // namespace epiphase
