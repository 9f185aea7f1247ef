#pragma once

#include "ui/controls/text_view.h"
#include "ui/support/language.h"

#include <QCheckBox>
#include <QHBoxLayout>

namespace epiphase {

/// A check box with a typeset label, which also toggles it.
class TypesetCheckBox : public QWidget {
public:
    TypesetCheckBox(const Theme& theme, const Text& name) : box(new QCheckBox) {
        auto* label = new TextView(theme, 1, ColorRole::Strong, TextView::Fit::Shrink);
        label->setText(name);
        box->setAccessibleName(plain(name));
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins({});
        row->setSpacing(0);
        row->addWidget(box);
        row->addWidget(label, 1);
    }

    QCheckBox* const box;

protected:
    void mousePressEvent(QMouseEvent* /*event*/) override { box->click(); }
};

} // namespace epiphase
