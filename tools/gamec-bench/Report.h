#pragma once

#include "Support/Tool.h"

namespace gamec::bench {

Expected<ExitCode> runReport(Arguments arguments);

} // namespace gamec::bench
