#include "CompileFlags.h"

#include "Compile/PassFlags.h"
#include "Solve/Solvers.h"
#include "Support/Try.h"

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
  cl::opt<std::string> tools{
      "for", cl::desc("Shape the formula of -O2 for this solver, or preprocessor+solver"),
      cl::value_desc("name[+name]")};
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
  CompileOptions result{options->passes.get(), *encoding, options->level};
  if (choosesShape())
    GAMEC_TRY(shapeForNames(options->tools).moveInto(result.knowledge.shape));
  return result;
}

bool CompileFlags::choosesShape() const { return options->tools.getNumOccurrences() != 0; }

} // namespace gamec
