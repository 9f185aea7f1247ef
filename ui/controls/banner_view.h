#pragma once

#include "ui/plot/theme.h"
#include "ui/state/session.h"

#include <QTimer>
#include <QWidget>

namespace epiphase {

/// Shows R0, the outcome that it implies and the last threshold crossing. Text and a symbol convey the
/// outcome as well as colour.
class BannerView : public QWidget {
    Q_OBJECT

public:
    BannerView(Session& session, const Theme& theme);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void showFrame();
    void fitHeight();
    [[nodiscard]] QRect interiorRect() const;

    Session& session_;
    Theme theme_;
    QTimer flashTimer_;
    Banner::Outcome outcome_ = Banner::Outcome::Neutral;
};

} // namespace epiphase
