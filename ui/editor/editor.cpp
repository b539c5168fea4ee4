#include "ui/editor/editor.h"

#include "ui/editor/add_commands.h"
#include "ui/editor/arrange_commands.h"
#include "ui/editor/clipboard_commands.h"
#include "ui/editor/context_menu.h"
#include "ui/editor/fixture_handles.h"
#include "ui/editor/fixture_page.h"
#include "ui/editor/kit_dock.h"
#include "ui/editor/object_commands.h"
#include "ui/editor/object_page.h"
#include "ui/editor/outliner.h"
#include "ui/editor/point_tool.h"
#include "ui/editor/transform_tools.h"
#include "ui/editor/views_dock.h"
#include "ui/navigation/frame_guide.h"

namespace burin {

void installEditor(Studio& studio) {
    installObjectCommands(studio);
    installAddCommands(studio);
    installClipboardCommands(studio);
    installArrangeCommands(studio);
    installTransformTools(studio);
    installPointTool(studio);
    installFrameGuide(studio);
    installFixtureHandles(studio);
    installContextMenu(studio);
    installOutliner(studio);
    installObjectPage(studio);
    installFixturePage(studio);
    installKitDock(studio);
    installViewsDock(studio);
}

} // namespace burin
