#include "Commands.h"
#include "CompileFlags.h"
#include "Emit/Emit.h"
#include "Formula/FormulaText.h"
#include "Game/GameText.h"
#include "Game/Model/Cases.h"
#include "Import/Pg.h"
#include "InputFlags.h"
#include "Play/PlayText.h"
#include "Support/OutputFlags.h"
#include "Support/Try.h"

namespace gamec {
namespace {

enum class EmitFormat { Qdimacs, Qcir, GameIR, PlayIR, FormulaIR, Pg };

template <typename IR>
Error printResult(Expected<IR> ir, raw_ostream &out) {
  if (ir)
    print(*ir, out);
  return ir.takeError();
}

/// Programs that read Game IR may know no gates, so they get plain cases where those are few.
Expected<Question> withFewGates(Expected<Question> question) {
  constexpr uint64_t mostSize = 250'000;
  if (!question || question->isPositional() || question->rules->roots().empty())
    return question;
  Expected<Question> listed = multipliedOut(*question, mostSize);
  if (listed)
    return listed;
  llvm::consumeError(listed.takeError());
  return question;
}

Error compileAndEmit(const Question &question, const CompileOptions &options, EmitFormat format,
                     raw_ostream &out) {
  if (format == EmitFormat::GameIR)
    return printResult(withFewGates(simplify(question, options)), out);
  if (format == EmitFormat::PlayIR)
    return printResult(compileToPlay(question, options), out);
  if (format == EmitFormat::FormulaIR)
    return printResult(compile(question, options), out);
  if (format == EmitFormat::Pg) {
    Expected<Question> simplified = simplify(question, options);
    return simplified ? emitPg(*simplified, out) : simplified.takeError();
  }

  Expected<Formula> formula = compile(question, options);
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
  llvm::cl::opt<bool> reverse("reverse",
                              llvm::cl::desc("Make the formula true exactly when there is no win"));
  llvm::cl::opt<bool> keepFormula(
      "keep-formula", llvm::cl::desc("Write a real formula even if the passes find the answer"));
  OutputFlags<EmitFormat> output(
      "What to write (default: by the ending of -o, or qdimacs)",
      {{EmitFormat::Qdimacs, "qdimacs", {".qdimacs"}, "the formula, as clauses"},
       {EmitFormat::Qcir, "qcir", {".qcir"}, "the formula, as a circuit"},
       {EmitFormat::Pg, "pg", {".pg"}, "the simplified game, as a .pg file"},
       {EmitFormat::GameIR, "game-ir", {".game-ir"}, "the simplified game"},
       {EmitFormat::PlayIR, "play-ir", {".play-ir"}, "the statement over cells"},
       {EmitFormat::FormulaIR, "formula-ir", {".formula-ir"}, "the prefix, gates and clauses"}});
  if (!parseOptions(arguments, overview))
    return ExitCode::Failed;

  GAMEC_TRY_VALUE(options, flags.get());
  GAMEC_TRY_VALUE(question, input.load());
  GAMEC_TRY(refuseToOverwrite(output.path(), input.filesRead()));
  GAMEC_TRY_VALUE(format, output.format());
  if ((reverse || keepFormula) &&
      (format == EmitFormat::GameIR || format == EmitFormat::Pg || format == EmitFormat::PlayIR))
    return makeError("--reverse and --keep-formula need a formula as the output",
                     {"use --emit=qdimacs, --emit=qcir or --emit=formula-ir"});
  options.isReversed = reverse;
  options.keepsFormula = keepFormula;
  options.knowledge.asCircuit = format == EmitFormat::Qcir;
  GAMEC_TRY(writeOutput(output.path(), [&](raw_ostream &out) {
    return compileAndEmit(question, options, format, out);
  }));
  return ExitCode::Done;
}

} // namespace gamec
