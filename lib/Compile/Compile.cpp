#include "Compile/Compile.h"

#include "Support/Diagnostic.h"
#include "Support/Installation.h"
#include "Transforms/Transforms.h"

namespace gamec {
namespace {

/// One run of the pipeline, which can stop at each IR.
class Compilation {
public:
  Compilation(const Game &input, const CompileOptions &options)
      : module(input), input(input), options(options), encoding(options.encoding) {}

  Error simplify() {
    if (encoding)
      if (Error error = checkApplies(*encoding, input))
        return error;
    if (!encoding || goalTreatmentOf(*encoding) == GoalTreatment::Transversal)
      if (Error error = run("check-dual"))
        return error;
    if (Error error = run(options.level == OptLevel::O0 ? "contract" : "contract,fixpoint(prune)"))
      return error;
    return encoding ? prepareGoal() : Error::success();
  }

  Error lowerToPlay() {
    if (Error error = simplify())
      return error;
    if (!encoding) {
      encoding = chooseEncoding();
      if (Error error = prepareGoal())
        return error;
    }
    return run(playPipelineOf(*encoding));
  }

  Error lowerToFormula() {
    if (Error error = lowerToPlay())
      return error;
    if (Error error = run("bit-blast"))
      return error;
    std::get<Formula>(module).legend.comments = {
        ("gamec " + version()).str(),
        "game: " + input.name,
        "depth: " + std::to_string(input.depth()),
        ("encoding: " + nameOf(*encoding)).str(),
        "level: -O" + std::to_string(static_cast<int>(options.level)),
        input.colorsSwapped ? "true exactly when White can force a win; below, her moves are black"
                            : "true exactly when Black can force a win"};
    return Error::success();
  }

  Module module;

private:
  Error run(StringRef pipeline) { return runPipeline(pipeline, module, options); }

  /// The explicit board solves fastest. Only paths and cuts gain from staying implicit.
  Encoding chooseEncoding() {
    if (applies(Encoding::ET, input))
      return Encoding::ET;
    const bool hasPath = applies(Encoding::LI, input);
    if (hasPath || (applies(Encoding::EN, input) &&
                    !tryExpandGoal(std::get<Game>(module), Player::Black, 200'000, 50'000'000)))
      return Encoding::EN;
    return Encoding::EA;
  }

  Error prepareGoal() {
    const GoalTreatment treatment = goalTreatmentOf(*encoding);
    if (Error error = run(treatment == GoalTreatment::Transversal ? "transversal,expand-white-goal"
                                                                  : "expand-white-goal"))
      return error;
    if (treatment != GoalTreatment::AllSets)
      return Error::success();
    Error error = run("expand-goal");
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

  const Game &input;
  const CompileOptions &options;
  std::optional<Encoding> encoding;
};

template <typename IR>
Expected<IR> compileUpTo(Error (Compilation::*stage)(), const Game &game,
                         const CompileOptions &options) {
  Compilation compilation(game, options);
  if (Error error = (compilation.*stage)())
    return error;
  return std::get<IR>(std::move(compilation.module));
}

} // namespace

Expected<Game> simplify(const Game &game, const CompileOptions &options) {
  return compileUpTo<Game>(&Compilation::simplify, game, options);
}

Expected<Play> compileToPlay(const Game &game, const CompileOptions &options) {
  return compileUpTo<Play>(&Compilation::lowerToPlay, game, options);
}

Expected<Formula> compile(const Game &game, const CompileOptions &options) {
  return compileUpTo<Formula>(&Compilation::lowerToFormula, game, options);
}

} // namespace gamec
