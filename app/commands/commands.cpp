#include "app/commands/commands.h"

namespace burin::cli {

const std::vector<Command>& commands() {
    static const std::vector<Command> all{renderCommand(), bakeCommand(), exportCommand(), tonesCommand(),
                                          infoCommand(),   listCommand(), benchCommand(),  addonCommand()};
    return all;
}

} // namespace burin::cli
