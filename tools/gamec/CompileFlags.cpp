#include "CompileFlags.h"

#include "Compile/PassFlags.h"

namespace gamec {
namespace cl = llvm::cl;

struct CompileFlags::Options {
  cl::opt<std::string> encoding{
      "encoding", cl::desc("EA, EN, ET, LA, LN, LI, LT, SA, SN, SI, ST, COR or auto (default)"),
      cl::value_desc("name"), cl::init("auto")};
  cl::opt<OptLevel> level{
      cl::desc("How much to simplify:"), cl::ZeroOrMore,
      cl::values(
          clEnumValN(OptLevel::O0, "O0", "only fold the initial stones away"),
          clEnumValN(OptLevel::O1, "O1", "prune too, as the paper does (default to compile)"),
          clEnumValN(OptLevel::O2, "O2", "every sound simplification (default to solve)"))};
  PassFlags passes;
};

CompileFlags::CompileFlags(OptLevel defaultLevel) : options(std::make_unique<Options>()) {
  options->level.setInitialValue(defaultLevel);
}

CompileFlags::~CompileFlags() = default;

Expected<CompileOptions> CompileFlags::get() const {
  Expected<std::optional<Encoding>> encoding = parseEncoding(options->encoding);
  if (!encoding)
    return encoding.takeError();
  return CompileOptions{options->passes.get(), *encoding, options->level};
}

} // namespace gamec
