#include "core/base/version.h"

#include <cstdio>

int main() {
    std::printf("burin %s\n", burin::version());
}
