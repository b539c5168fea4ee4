#include "app/command_line.h"

int main(int argc, char** argv) {
    return burin::cli::run(argc, argv);
}
