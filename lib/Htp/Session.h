#pragma once

#include "Htp/Engine.h"
#include "Support/LLVM.h"

namespace gamec::htp {

/// Answers the commands of standard input on standard output, until `quit` or their end. `log` gets
/// each line and each reply at once.
Error serve(Engine &engine, raw_ostream &log);

} // namespace gamec::htp
