#include "Commands.h"
#include "CompileFlags.h"
#include "Emit/Emit.h"
#include "Formula/FormulaText.h"
#include "Game/GameText.h"
#include "Import/Pg.h"
#include "InputFlags.h"
#include "Play/PlayText.h"
#include "Support/Output.h"

#include "llvm/ADT/StringSwitch.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/Path.h"

namespace gamec {
namespace cl = llvm::cl;
namespace {

enum class EmitFormat { Qdimacs, Qcir, GameIR, PlayIR, FormulaIR, Pg };

EmitFormat formatOfPath(StringRef path) {
  return llvm::StringSwitch<EmitFormat>(llvm::sys::path::extension(path))
      .CaseLower(".qcir", EmitFormat::Qcir)
      .CaseLower(".game-ir", EmitFormat::GameIR)
      .CaseLower(".play-ir", EmitFormat::PlayIR)
      .CaseLower(".formula-ir", EmitFormat::FormulaIR)
      .CaseLower(".pg", EmitFormat::Pg)
      .Default(EmitFormat::Qdimacs);
}

template <typename IR>
Error printIR(Expected<IR> ir, raw_ostream &out) {
  if (ir)
    print(*ir, out);
  return ir.takeError();
}

Error compileAndEmit(const Game &game, const CompileOptions &options, EmitFormat format,
                     raw_ostream &out) {
  if (format == EmitFormat::GameIR)
    return printIR(simplify(game, options), out);
  if (format == EmitFormat::PlayIR)
    return printIR(compileToPlay(game, options), out);
  if (format == EmitFormat::FormulaIR)
    return printIR(compile(game, options), out);
  if (format == EmitFormat::Pg) {
    Expected<Game> simplified = simplify(game, options);
    return simplified ? emitPg(*simplified, out) : simplified.takeError();
  }

  Expected<Formula> formula = compile(game, options);
  if (!formula)
    return formula.takeError();
  const bool isQcir = format == EmitFormat::Qcir;
  const Emitted emitted = isQcir ? emitQcir(*formula, out) : emitQdimacs(*formula, out);
  if (options.statistics)
    llvm::errs() << "output: " << emitted.variables << " variables, " << emitted.constraints
                 << (isQcir ? " gates\n" : " clauses\n");
  return Error::success();
}

} // namespace

Expected<ExitCode> runCompile(Arguments arguments, StringRef overview) {
  InputFlags input;
  CompileFlags flags(OptLevel::O1);
  cl::opt<std::string> output("o", cl::desc("Write to this file, not to standard output"),
                              cl::value_desc("file"), cl::init("-"));
  cl::opt<EmitFormat> emit(
      "emit", cl::desc("What to write (default: by the ending of -o, or qdimacs)"),
      cl::values(clEnumValN(EmitFormat::Qdimacs, "qdimacs", "the formula, as clauses"),
                 clEnumValN(EmitFormat::Qcir, "qcir", "the formula, as a circuit"),
                 clEnumValN(EmitFormat::Pg, "pg", "the simplified game, as a .pg file"),
                 clEnumValN(EmitFormat::GameIR, "game-ir", "the simplified game"),
                 clEnumValN(EmitFormat::PlayIR, "play-ir", "the statement over cells"),
                 clEnumValN(EmitFormat::FormulaIR, "formula-ir", "the prefix, gates and clauses")));
  if (!parseOptions(arguments, overview))
    return ExitCode::Failed;

  Expected<CompileOptions> options = flags.get();
  if (!options)
    return options.takeError();
  Expected<Game> game = input.load();
  if (!game)
    return game.takeError();
  const EmitFormat format = emit.getNumOccurrences() != 0 ? emit : formatOfPath(output);
  if (Error error = writeOutput(
          output, [&](raw_ostream &out) { return compileAndEmit(*game, *options, format, out); }))
    return error;
  return ExitCode::Done;
}

} // namespace gamec
