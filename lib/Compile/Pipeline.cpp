#include "Compile/Pipeline.h"

#include "Analysis/Analyses.h"
#include "Compile/Dual.h"
#include "Game/Positional/View.h"
#include "Support/Diagnostic.h"
#include "Support/Installation.h"
#include "Support/Try.h"

namespace gamec {
namespace {

/// One run of the pipeline, which can stop at each IR.
class Compilation {
public:
  Compilation(const Question &input, const CompileOptions &options)
      : module(irOf(input)), input(input), options(options), encoding(options.encoding) {}

  Error simplify() {
    if (encoding) {
      GAMEC_TRY(checkApplies(*encoding, input));
      if (!hasRules())
        GAMEC_TRY(settleDual(game(), options));
    }
    // LN says each shape once, which the listed sets of a positional game would not.
    if (hasRules() && encoding != Encoding::LN)
      GAMEC_TRY(run("positional"));
    GAMEC_TRY(
        run(options.level == OptLevel::O0 ? "contract" : "trim-depth,contract,fixpoint(prune)"));
    if (options.level == OptLevel::O2)
      GAMEC_TRY(run("fixpoint(prune,harmless,symmetry,refute,templates,forced-move)"));
    if (hasRules() && options.level != OptLevel::O0)
      GAMEC_TRY(simplifyRules());
    played = hasRules() ? std::get<Question>(module).movesPlayed : game().movesPlayed;
    return encoding ? prepareGoal() : Error::success();
  }

  Error lowerToPlay() {
    GAMEC_TRY(simplify());
    if (hasRules())
      return lowerRules();
    if (!encoding && options.level == OptLevel::O2) {
      GAMEC_TRY(run(options.isReversed ? "play-blocking"
                    : isCompact()      ? "play-templates"
                                       : "play-threats"));
      if (std::holds_alternative<Play>(module))
        return Error::success();
    }
    if (!encoding) {
      GAMEC_TRY(chooseEncoding());
      GAMEC_TRY(prepareGoal());
    }
    return run(playPipelineOf(*encoding));
  }

  Error lowerToFormula() {
    GAMEC_TRY(lowerToPlay());
    GAMEC_TRY(
        run(isOfRules && options.level != OptLevel::O0 ? "bit-blast,early-gates" : "bit-blast"));
    // With no encoding, play-blocking has reversed it already.
    if (options.isReversed && encoding)
      GAMEC_TRY(run("negate"));
    Formula &formula = std::get<Formula>(module);
    formula.formulaKind = {/*isWithThreats=*/!encoding, options.isReversed};
    Legend &legend = formula.legend;
    legend.played = played;
    legend.comments = {("gamec " + version()).str(),
                       "game: " + input.name,
                       "depth: " + std::to_string(input.depth),
                       describeEncoding(),
                       "level: -O" + std::to_string(static_cast<int>(options.level)),
                       meaning()};
    return Error::success();
  }

  AnyIR module;

private:
  bool hasRules() const { return std::holds_alternative<Question>(module); }
  PositionalGame &game() { return std::get<PositionalGame>(module); }
  Error run(StringRef pipeline) { return runPipeline(pipeline, module, options, analyses); }

  /// The existential player's moves are always called black.
  const char *meaning() const {
    if (options.isReversed)
      return input.colorsSwapped
                 ? "true exactly when White cannot force a win"
                 : "true exactly when Black cannot force a win; below, his moves are white";
    return input.colorsSwapped
               ? "true exactly when White can force a win; below, her moves are black"
               : "true exactly when Black can force a win";
  }

  bool isCompact() const {
    return !options.isReversed && options.knowledge.shape == FormulaShape::Compact;
  }

  std::string describeEncoding() const {
    return encoding      ? ("encoding: " + nameOf(*encoding)).str()
           : isCompact() ? "encoding: EA with templates"
                         : "encoding: EA with threats";
  }

  bool isLifted() const { return encoding == Encoding::LA || encoding == Encoding::LN; }

  Error simplifyRules() {
    // What is left of the actions after pruning has an irregular outline, which is dear to lift.
    GAMEC_TRY(run(isLifted() ? "horizon" : "horizon,prune-rules"));
    return options.level == OptLevel::O2 ? run("symmetric-moves") : Error::success();
  }

  /// By the best of the passes that the level allows and that is not disabled.
  Error lowerRules() {
    isOfRules = true;
    encoding = encoding.value_or(Encoding::EN);
    if (isLifted())
      return run("rules-lifted");
    const StringRef byLevel[] = {"rules-explicit", "rules-reachable", "rules-threats"};
    for (auto level = static_cast<size_t>(options.level); hasRules(); --level)
      GAMEC_TRY(run(byLevel[level]));
    return Error::success();
  }

  /// The explicit board solves fastest. Only paths and cuts gain from staying implicit.
  Error chooseEncoding() {
    if (game().dual) {
      // On the input, so that a counterexample is a board that its author knows.
      PositionalGame whole = viewOf(input);
      GAMEC_TRY(settleDual(whole, options));
      if (!whole.dual)
        game().dual.reset();
    }
    if (applies(Encoding::ET, game())) {
      encoding = Encoding::ET;
      return Error::success();
    }
    if (!applies(Encoding::LI, game()))
      GAMEC_TRY(run("list-goal"));
    encoding = applies(Encoding::EN, game()) ? Encoding::EN : Encoding::EA;
    return Error::success();
  }

  Error prepareGoal() {
    const GoalTreatment treatment = goalTreatmentOf(*encoding);
    if (!hasRules())
      GAMEC_TRY(run(treatment == GoalTreatment::Transversal ? "transversal,expand-white-goal"
                                                            : "expand-white-goal"));
    if (treatment != GoalTreatment::AllSets)
      return Error::success();
    Error error = run(hasRules() ? "expand-cases" : "expand-goal");
    if (!error)
      return error;
    SmallVector<StringRef> implicit;
    for (Encoding other : allEncodings())
      if (goalTreatmentOf(other) != treatment && applies(other, input))
        implicit.push_back(nameOf(other));
    return addNote(std::move(error), implicit.empty()
                                         ? "ask for a smaller --depth"
                                         : "an encoding that keeps the goal implicit would work: " +
                                               listInWords(implicit, "or"));
  }

  const Question &input;
  const CompileOptions &options;
  std::optional<Encoding> encoding;
  std::vector<std::string> played;
  bool isOfRules = false;
  Analyses analyses;
};

template <typename IR>
Expected<IR> compileUpTo(Error (Compilation::*stage)(), const Question &question,
                         const CompileOptions &options) {
  Compilation compilation(question, options);
  if (Error error = (compilation.*stage)())
    return error;
  return std::get<IR>(std::move(compilation.module));
}

/// Gives up the next thing that can decide a game. False if nothing is left.
bool holdBack(CompileOptions &options) {
  if (std::exchange(options.knowledge.mayDecide, false))
    options.disabledPasses.emplace_back("forced-move");
  else if (options.knowledge.asCircuit)
    options.knowledge.asCircuit = false;
  else if (options.level != OptLevel::O0)
    options.level = options.level == OptLevel::O2 ? OptLevel::O1 : OptLevel::O0;
  else
    return false;
  return true;
}

} // namespace

Expected<Question> simplify(const Question &question, const CompileOptions &options) {
  Compilation compilation(question, options);
  GAMEC_TRY(compilation.simplify());
  return questionIn(std::move(compilation.module));
}

Expected<Play> compileToPlay(const Question &question, const CompileOptions &options) {
  if (options.isReversed || options.keepsFormula)
    return makeError("a reversed or kept formula has no Play IR of its own");
  return compileUpTo<Play>(&Compilation::lowerToPlay, question, options);
}

Expected<Formula> compile(const Question &question, const CompileOptions &options) {
  for (CompileOptions milder = options;;) {
    Expected<Formula> formula =
        compileUpTo<Formula>(&Compilation::lowerToFormula, question, milder);
    if (!formula || !options.keepsFormula || !formula->isConstant())
      return formula;
    if (!holdBack(milder))
      return makeError("there is no formula to keep: even at -O0 it is a constant",
                       {"the game is over, or Black has too few moves for any winning set"});
  }
}

} // namespace gamec
