#include "tests/support/own_folders.h"
#include "ui/support/language.h"

#include <QApplication>
#include <QSettings>
#include <gtest/gtest.h>

namespace {

class FreshSettings : public testing::EmptyTestEventListener {
    void OnTestStart(const testing::TestInfo& /*test*/) override {
        QSettings().clear();
        epiphase::setLanguage(epiphase::Language::English);
    }
};

} // namespace

int main(int argc, char** argv) {
    epiphase::OwnFolders folders;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    qputenv("LC_ALL", "C.UTF-8");
    testing::InitGoogleTest(&argc, argv);
    testing::UnitTest::GetInstance()->listeners().Append(new FreshSettings);
    const QApplication application(argc, argv);
    folders.setUp();
    return RUN_ALL_TESTS();
}
