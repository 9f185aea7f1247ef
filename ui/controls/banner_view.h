#pragma once

#include "ui/plot/theme.h"
#include "ui/state/session.h"

#include <QTimer>
#include <QWidget>

namespace epiphase {

/// R0 and what it means, in words and shape as well as colour, with the last crossing.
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
    [[nodiscard]] QRect inside() const;

    Session& session_;
    Theme theme_;
    QTimer flash_;
    Banner::Outcome outcome_ = Banner::Outcome::Neutral;
};

} // namespace epiphase
