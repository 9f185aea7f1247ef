#include "tests/support/fits.h"
#include "tests/ui/window_fixture.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QTableView>

namespace epiphase {
namespace {

using testing::HasSubstr;

class DataTest : public WindowTest {
protected:
    QAbstractButton& button(const char* name) { return find<QAbstractButton>(name); }
    void awaitTable() {
        ASSERT_TRUE(waitUntil([&] { return button("use").isEnabled(); }));
    }
    std::string problem() { return find<QLabel>("problem").text().toStdString(); }

    void paste(const char* cells) {
        QApplication::clipboard()->setText(cells);
        trigger("paste data");
        awaitTable();
    }

    void choose(const char* name, int index) {
        auto& choice = find<QComboBox>(name);
        choice.setCurrentIndex(index);
        emit choice.activated(index);
    }

    void openSchool() {
        session.open(withData(withDefaultView(schoolModel()), schoolData()));
        ASSERT_TRUE(settle());
    }
};

TEST_F(DataTest, ATableJoinsDengueInOneUndoStepOnceItsKindIsSaid) {
    const Scene before = session.scene();
    ASSERT_TRUE(window.documents().open(EPIPHASE_TEST_DATA "/cases.xlsx"));
    awaitTable();
    button("use").click();
    EXPECT_THAT(problem(), HasSubstr("“casos” is prevalence or incidence"));
    button("count").click();
    EXPECT_EQ(problem(), "");
    EXPECT_EQ(find<QLineEdit>("formula").text(), "reported * N_H * new_cases");
    button("use").click();
    ASSERT_TRUE(settle());
    EXPECT_EQ(session.scene().data->times, Values({0, 7, 14, 21}));
    EXPECT_EQ(parameter(session.scene(), "reported"), 1);
    EXPECT_THAT(session.frame()->pictures.back().note.render(), HasSubstr("sum of squares"));
    EXPECT_TRUE(button("fit").isVisible());

    session.choosePreset("realistic");
    EXPECT_TRUE(session.scene().data);
    EXPECT_TRUE(session.holdsOwnWork());
    session.undo();
    session.undo();
    EXPECT_EQ(session.scene(), before);
    EXPECT_FALSE(window.findChild<QAbstractButton*>("fit"));
}

TEST_F(DataTest, PastedCellsCanBeCorrectedAndChangedLater) {
    paste("date\tin bed\n01/02/2024\t3\n01/03/2024\t1o\n01/04/2024\t9\n");
    EXPECT_THAT(find<QPlainTextEdit>("notes").toPlainText().toStdString(), HasSubstr("row 3, column B"));
    EXPECT_TRUE(button("level").isChecked());
    choose("date order", 0);
    awaitTable();
    const QAbstractItemModel& cells = *find<QTableView>().model();
    EXPECT_EQ(cells.index(1, 0).data().toString(), "1 Mar 2024");
    find<QLineEdit>("formula").setText("N_H J");
    button("use").click();
    EXPECT_THAT(problem(), HasSubstr("“J” is not known"));
    find<QLineEdit>("formula").setText("N_H I_H");
    button("use").click();
    ASSERT_TRUE(settle());
    EXPECT_EQ(session.scene().data->times, Values({0, 29, 60}));

    button("change data").click();
    EXPECT_EQ(find<QLineEdit>("formula").text(), "N_H I_H");
    find<QLineEdit>("day zero").setText("31/01/2024");
    button("use").click();
    EXPECT_EQ(session.scene().data->times, Values({1, 30, 61}));
    button("remove data").click();
    EXPECT_EQ(session.scene().panels.size(), 6U);
}

TEST_F(DataTest, ATextFileOfNumbersIsDataAndNoBrokenModel) {
    QFile file(folder.filePath("cases.txt"));
    ASSERT_TRUE(file.open(QIODevice::WriteOnly));
    file.write("day cases\n0 1\n1 4\n");
    file.close();
    ASSERT_TRUE(window.documents().open(file.fileName()));
    awaitTable();
    EXPECT_EQ(find<QTableView>().model()->rowCount(), 2);
}

TEST_F(DataTest, AFitIsOneUndoStep) {
    openSchool();
    trigger("fit");
    ASSERT_TRUE(waitUntil([&] { return !window.fitter().isRunning(); }));
    EXPECT_THAT(message(), HasSubstr("at least one"));
    button("free beta").click();
    button("free gamma").click();
    choose("likelihood", 1);
    const Scene before = session.scene();
    button("fit").click();
    ASSERT_TRUE(waitUntil([&] { return session.scene().fit() != nullptr; }));
    EXPECT_THAT(parameter(session.scene(), "beta"), isCloseTo(1.6894346, 1e-6));
    session.undo();
    EXPECT_EQ(session.scene(), before);
}

TEST_F(DataTest, TheFitControlsOpenEvenBesideTheEditor) {
    window.workspace().sidebar->setEditing(true);
    session.change("data",
                   [](Scene& scene) { scene = withData(withDefaultView(schoolModel()), schoolData()); });
    ASSERT_TRUE(settle());
    EXPECT_TRUE(button("fit").isVisible());
}

TEST_F(DataTest, AFitIsCancelledByItsButtonOrByASlider) {
    openSchool();
    button("free beta").click();
    button("fit").click();
    EXPECT_EQ(button("fit").text(), "Cancel");
    button("fit").click();
    EXPECT_FALSE(window.fitter().isRunning());
    button("fit").click();
    EXPECT_TRUE(window.fitter().isRunning());
    session.setParameter(session.scene().model->parameterNamed("gamma"), 0.7);
    EXPECT_FALSE(window.fitter().isRunning());
    ASSERT_TRUE(settle());
    EXPECT_EQ(parameter(session.scene(), "beta"), 1);
}

TEST_F(DataTest, PlacesAreSearchedAndTickedAndPatientsCountedByWeek) {
    QApplication::clipboard()->setText("date,city,cases,deaths\n2021-06-01,Santos,4,0\n2021-06-01,São "
                                       "Paulo,90,1\n2021-06-02,Santos,6,0\n2021-06-02,São Paulo,120,3");
    trigger("paste data");
    ASSERT_TRUE(waitUntil([&] { return !problem().empty(); }));
    EXPECT_THAT(problem(), HasSubstr("Tick one"));
    EXPECT_FALSE(button("use").isEnabled());
    find<QLineEdit>("search places").setText("sao");
    auto& places = find<QListWidget>("places");
    EXPECT_TRUE(places.isRowHidden(0));
    EXPECT_FALSE(places.isRowHidden(1));
    places.item(1)->setCheckState(Qt::Checked);
    awaitTable();
    button("count").click();
    button("use").click();
    ASSERT_TRUE(settle());
    EXPECT_EQ(session.scene().data->columns.at(0).values, Values({90, 120}));

    paste("onset,age\n2024-03-03,34\n2024-03-09,51\n2024-03-10,8");
    choose("count by", 1);
    awaitTable();
    button("count").click();
    button("use").click();
    ASSERT_TRUE(settle());
    EXPECT_EQ(session.scene().data->columns.at(0).values, Values({2, 1}));
}

TEST_F(DataTest, AForecastAsksForItsDataFirstAndThenGoesBeyondThem) {
    Scene school = withDefaultView(schoolModel());
    school.endTime = 2;
    session.open(school);
    const auto forecast = [&] { trigger("analyse forecast"); };
    EXPECT_EQ(find<QAction>("analyse forecast").text(), "Forecast…");
    QTimer canceller;
    QObject::connect(&canceller, &QTimer::timeout, [] {
        if (auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget()))
            dialog->reject();
    });
    canceller.start(5);
    forecast();
    canceller.stop();
    EXPECT_EQ(session.scene(), school);

    QFile file(folder.filePath("cases.csv"));
    ASSERT_TRUE(file.open(QIODevice::WriteOnly));
    file.write("day,in bed\n1,3\n2,8\n3,26\n4,76\n");
    file.close();
    savingAs("cases.csv", QMessageBox::AcceptRole, forecast);
    awaitTable();
    button("use").click();
    ASSERT_TRUE(settle());
    ASSERT_EQ(session.scene().panels.size(), 1U);
    EXPECT_EQ(session.scene().panels.front().kind, PanelKind::Forecast);
    EXPECT_GT(session.scene().endTime, 4);
    EXPECT_EQ(find<QAction>("analyse forecast").text(), "Forecast");
}

} // namespace
} // namespace epiphase
