#include "ui/run_studio.h"
