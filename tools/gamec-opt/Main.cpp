#include "Compile/PassFlags.h"
#include "Emit/Emit.h"
#include "Support/OutputFlags.h"
#include "Support/Tool.h"
#include "Support/Try.h"

#include "llvm/Support/Format.h"

using namespace gamec;
namespace cl = llvm::cl;

namespace {

enum class Format { IR, Qdimacs, Qcir };

/// These are in the order of IRKind.
const std::vector<StringRef> endingsOfIRs = {".game-ir", ".play-ir", ".formula-ir"};

Error write(const AnyIR &module, Format format, raw_ostream &out) {
  const auto *formula = std::get_if<Formula>(&module);
  if (format == Format::IR)
    printIR(module, out);
  else if (!formula)
    return makeError("--emit needs Formula IR, and the passes end in " + nameOf(kindOf(module)));
  else if (format == Format::Qdimacs)
    emitQdimacs(*formula, out);
  else
    emitQcir(*formula, out);
  return Error::success();
}

Error listPasses(raw_ostream &out) {
  for (const PassInfo &pass : passTable())
    out << llvm::left_justify(pass.name, 19) << llvm::left_justify(nameOf(pass.input), 12)
        << pass.summary << (pass.isOptional ? " (optional)\n" : "\n");
  return Error::success();
}

Error optimize(StringRef path, StringRef pipeline, PassOptions options,
               const OutputFlags<Format> &output) {
  Sources sources;
  GAMEC_TRY_VALUE(text, sources.load(path));
  GAMEC_TRY(refuseToOverwrite(output.path(), sources.filesRead()));
  GAMEC_TRY_VALUE(format, output.format());
  GAMEC_TRY_VALUE(module, parseIR(sources, text));
  options.verifyEach = true;
  options.knowledge.asCircuit = format == Format::Qcir;
  GAMEC_TRY(runPipeline(pipeline, module, options));
  if (llvm::is_contained(endingsOfIRs, llvm::sys::path::extension(output.path())))
    GAMEC_TRY(
        checkEnding(output.path(), nameOf(kindOf(module)), endingsOfIRs[indexOf(kindOf(module))]));
  return writeOutput(output.path(), [&](raw_ostream &out) { return write(module, format, out); });
}

Expected<ExitCode> run(Arguments arguments) {
  cl::opt<std::string> input(cl::Positional, cl::desc("FILE"), cl::init("-"));
  cl::opt<std::string> pipeline("passes", cl::desc("The passes to run, as in a,fixpoint(b,c),d"),
                                cl::value_desc("list"));
  cl::opt<bool> list("list-passes", cl::desc("Describe every pass"));
  OutputFlags<Format> output("What to write (default: by the ending of -o, or ir)",
                             {{Format::IR, "ir", endingsOfIRs, "textual IR"},
                              {Format::Qdimacs, "qdimacs", {".qdimacs"}, "Formula IR as clauses"},
                              {Format::Qcir, "qcir", {".qcir"}, "Formula IR as a circuit"}});
  PassFlags flags;
  if (!parseOptions(arguments, "Runs passes on textual IR.\n\n"
                               "EXAMPLE: gamec -O0 --emit=game-ir hex --depth=21 | "
                               "gamec-opt --passes=prune,play-coded,lift\n"))
    return ExitCode::Failed;
  GAMEC_TRY(list ? writeOutput(output.path(), listPasses)
                 : optimize(input, pipeline, flags.get(), output));
  return ExitCode::Done;
}

} // namespace

int main(int argc, const char **argv) {
  return runTool("gamec-opt", [&] { return run({argv, argv + argc}); });
}
