#include "Compile/PassFlags.h"
#include "Emit/Emit.h"
#include "Support/Output.h"
#include "Support/Tool.h"

#include "llvm/Support/Format.h"

using namespace gamec;
namespace cl = llvm::cl;

namespace {

enum class Format { IR, Qdimacs, Qcir };

Error write(const Module &module, Format format, raw_ostream &out) {
  const auto *formula = std::get_if<Formula>(&module);
  if (format == Format::IR)
    printModule(module, out);
  else if (!formula)
    return makeError("--emit needs Formula IR, and the passes end in " + nameOfIR(module.index()));
  else if (format == Format::Qdimacs)
    emitQdimacs(*formula, out);
  else
    emitQcir(*formula, out);
  return Error::success();
}

Error listPasses(raw_ostream &out) {
  for (const Pass &pass : allPasses())
    out << llvm::left_justify(pass.name, 19) << llvm::left_justify(nameOfIR(pass.input), 12)
        << pass.summary << (pass.isOptional ? " (optional)\n" : "\n");
  return Error::success();
}

Error optimize(StringRef path, StringRef pipeline, PassOptions options, Format format,
               raw_ostream &out) {
  Sources sources;
  Expected<StringRef> text = sources.load(path);
  if (!text)
    return text.takeError();
  Expected<Module> module = parseModule(sources, *text);
  if (!module)
    return module.takeError();
  options.verifyEach = true;
  if (Error error = runPipeline(pipeline, *module, options))
    return error;
  return write(*module, format, out);
}

Expected<ExitCode> run(Arguments arguments) {
  cl::opt<std::string> input(cl::Positional, cl::desc("FILE"), cl::init("-"));
  cl::opt<std::string> output("o", cl::desc("Write to this file, not to standard output"),
                              cl::value_desc("file"), cl::init("-"));
  cl::opt<std::string> pipeline("passes", cl::desc("The passes to run, as in a,fixpoint(b,c),d"),
                                cl::value_desc("list"));
  cl::opt<bool> list("list-passes", cl::desc("Describe every pass"));
  cl::opt<Format> format("emit", cl::desc("What to write"), cl::init(Format::IR),
                         cl::values(clEnumValN(Format::IR, "ir", "textual IR (default)"),
                                    clEnumValN(Format::Qdimacs, "qdimacs", "Formula IR as clauses"),
                                    clEnumValN(Format::Qcir, "qcir", "Formula IR as a circuit")));
  PassFlags flags;
  if (!parseOptions(arguments, "Runs passes on textual IR.\n\n"
                               "EXAMPLE: gamec -O0 --emit=game-ir hex --depth=21 | "
                               "gamec-opt --passes=prune,play-coded,lift\n"))
    return ExitCode::Failed;
  if (Error error = writeOutput(output, [&](raw_ostream &out) {
        return list ? listPasses(out) : optimize(input, pipeline, flags.get(), format, out);
      }))
    return error;
  return ExitCode::Done;
}

} // namespace

int main(int argc, const char **argv) {
  return runTool("gamec-opt", [&] { return run({argv, argv + argc}); });
}
