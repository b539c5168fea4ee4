#include "ui/features.h"

#include "ui/animation/performance_page.h"
#include "ui/animation/pose_tool.h"
#include "ui/animation/timeline.h"
#include "ui/directions/directions_panel.h"
#include "ui/document/file_commands.h"
#include "ui/document/history.h"
#include "ui/document/import_commands.h"
#include "ui/document/mesh_export.h"
#include "ui/document/model_commands.h"
#include "ui/document/reload.h"
#include "ui/document/save_picture.h"
#include "ui/editor/editor.h"
#include "ui/export/export_dialog.h"
#include "ui/help/about.h"
#include "ui/help/shortcut_editor.h"
#include "ui/inspector/look_page.h"
#include "ui/inspector/material_page.h"
#include "ui/materials/material_dock.h"
#include "ui/materials/tuning.h"
#include "ui/navigation/compass.h"
#include "ui/navigation/navigation.h"
#include "ui/navigation/select_tool.h"
#include "ui/navigation/view_commands.h"
#include "ui/paint/paint_feature.h"
#include "ui/presentation/presentation.h"
#include "ui/presets/preset_dock.h"
#include "ui/section/section_tool.h"
#include "ui/strokes/picture_commands.h"
#include "ui/strokes/tone_commands.h"
#include "ui/studio/line_solver.h"
#include "ui/studio/relief_measurer.h"
#include "ui/studio/status_widgets.h"

namespace burin {

void installFeatures(Studio& studio) {
    installStatusBar(studio);
    installNavigation(studio);
    installEditor(studio); // Its frame guide shades the overlays that come before it.
    installImportCommands(studio);
    installCompass(studio);
    installViewCommands(studio);
    installSelectTool(studio);
    installLineSolver(studio);
    installReliefMeasurer(studio);
    installFileCommands(studio);
    installReload(studio);
    installModelCommands(studio);
    installSavePicture(studio);
    installMeshExport(studio);
    installHistory(studio);
    installMaterialPage(studio);
    installMaterialTuning(studio);
    installMaterialDock(studio);
    installToneCommands(studio);
    installPictureCommands(studio);
    installPresetDock(studio);
    installExportDialog(studio);
    installLookPage(studio);
    installDirectionsPanel(studio);
    installTimeline(studio);
    installSectionTool(studio);
    installPaint(studio);
    installPoseTool(studio);
    installPerformancePage(studio);
    installPresentation(studio);
    installShortcutEditor(studio);
    installAbout(studio);
}

} // namespace burin
