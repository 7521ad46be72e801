#pragma once

#include "Support/Tool.h"

namespace gamec::bench {

Expected<ExitCode> runGenerate(Arguments arguments);

} // namespace gamec::bench
