#include "ui/help/about.h"

#include "core/base/version.h"
#include "ui/studio/studio.h"
#include "ui/widgets/plain_text.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace burin {
namespace {

void openNotice(QWidget& parent, const QString& title, QLayout* content) {
    auto* dialog = new QDialog(&parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    layout->setContentsMargins(24, 22, 24, 16);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addLayout(content);
    layout->addSpacing(10);
    layout->addWidget(buttons);
    dialog->show();
}

void showAbout(QWidget& window) {
    auto* logo = new QLabel;
    logo->setPixmap(window.windowIcon().pixmap({96, 96}, window.devicePixelRatioF()));
    QLabel* name = plainLabel(QString("Burin ") + version());
    name->setObjectName("heading");
    QLabel* text =
        noteLabel(QString("Pen-and-ink drawings from 3D models.\n\nFree software under the MIT licence. Built "
                          "with Qt %1, Assimp, Draco, Eigen, Embree, GLM, libepoxy and meshoptimizer.")
                      .arg(qVersion()));
    text->setFixedWidth(300);
    auto* layout = new QGridLayout;
    layout->setHorizontalSpacing(20);
    layout->addWidget(logo, 0, 0, 2, 1, Qt::AlignTop);
    layout->addWidget(name, 0, 1);
    layout->addWidget(text, 1, 1);
    openNotice(window, "About Burin", layout);
}

void showMouseHelp(Studio& studio) {
    const std::vector<std::pair<QString, QString>> rows{
        {"Orbit", "Middle-drag, or Alt+drag"},
        {"Pan", "Shift+middle-drag, Alt+middle-drag, or Alt+Shift+drag"},
        {"Zoom", "Wheel, Alt+right-drag, or Alt+Ctrl+drag"},
        {"Turn the light", "Hold " + studio.actions().shortcutText("view.turnLight") + " and drag"},
        {"Give up a drag", "Esc, or another button"},
        {"Change a number", "Drag it: with Shift finely, with Ctrl in steps"},
        {"Type a number", "Click it"},
        {"Size a brush", "Right-drag sideways; up or down sets its strength"},
        {"Pen pressure", "Sets the radius or the strength: see Paint › Brush"}};
    auto* layout = new QFormLayout;
    layout->setHorizontalSpacing(24);
    layout->setVerticalSpacing(9);
    for (const auto& [effect, input] : rows) {
        QLabel* label = plainLabel(effect);
        label->setProperty("dim", true);
        layout->addRow(label, plainLabel(input));
    }
    openNotice(studio.window(), "Mouse and Pen", layout);
}

} // namespace

void installAbout(Studio& studio) {
    studio.actions().add({"help.mouse", "&Mouse and Pen", "Help", 100, Qt::Key_F1},
                         [&studio] { showMouseHelp(studio); });
    studio.actions()
        .add({"help.about", "&About Burin", "Help", 900}, [&studio] { showAbout(studio.window()); })
        ->setMenuRole(QAction::AboutRole);
}

} // namespace burin
