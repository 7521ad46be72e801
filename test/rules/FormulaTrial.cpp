// DepQBF on the formulas against the naive player.
#include "Compile/Pipeline.h"
#include "Expansion.h"
#include "Support/Try.h"
#include "Trial.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {

/// None, one, or about half of them, since passes hide each other's faults.
static std::vector<std::string> somePasses(tiny::ruled::Dice &dice) {
  std::vector<std::string> names;
  for (const PassInfo &pass : passTable())
    if (pass.isOptional)
      names.push_back(pass.name.str());
  const int kind = dice.below(3);
  if (kind == 0)
    return {names[dice.below(names.size())]};
  llvm::erase_if(names, [&](const std::string &) { return kind == 1 || dice.oneIn(2); });
  return names;
}

static Error printAndParse(AnyIR &module) {
  Sources sources;
  GAMEC_TRY_VALUE(text,
                  sources.add("printed", capture([&](raw_ostream &out) { printIR(module, out); })));
  return parseIR(sources, text).moveInto(module);
}

static Expected<Formula> compileThroughText(const Question &game, const CompileOptions &options) {
  GAMEC_TRY_VALUE(play, compileToPlay(game, options));
  AnyIR module = std::move(play);
  GAMEC_TRY(printAndParse(module));
  GAMEC_TRY(runPipeline("bit-blast", module, options));
  GAMEC_TRY(printAndParse(module));
  return std::get<Formula>(std::move(module));
}

namespace {

class FormulaTrial {
public:
  /// Without `encodings` it is `auto`. Else the second is used if it applies, half of the time.
  FormulaTrial(const Trial &trial, FormulaJudge &judge, StringRef kind,
               ArrayRef<Encoding> encodings)
      : trial(trial), judge(judge), kind(kind), encodings(encodings), spec(trial.spec),
        game(trial.game), isWon(trial.isWonWithin(game.depth)) {
    options.level = encodings.empty() ? OptLevel::O2 : static_cast<OptLevel>(trial.dice.below(3));
    options.verifyEach = trial.dice.oneIn(4);
    if (!encodings.empty() || trial.dice.oneIn(2))
      options.disabledPasses = somePasses(trial.dice);
  }

  Error run(int mostMoves, size_t cellBits = 0) {
    numExpanded = cellBits;
    GAMEC_TRY(shortenTo(mostMoves));
    Error error = decide();
    if (!error)
      return error;
    return addNote(
        std::move(error),
        "with --encoding=" + (options.encoding ? nameOf(*options.encoding) : "auto") + " -O" +
            Twine(static_cast<int>(options.level)) +
            " --disable-pass=" + llvm::join(options.disabledPasses, ",") +
            (spec.depth == trial.spec.depth ? "" : " on this endgame:\n" + filesOf(spec)[0].text));
  }

private:
  Error shortenTo(int depth) {
    if (spec.depth <= depth)
      return Error::success();
    spec = tiny::ruled::endgameOf(spec, trial.player, depth);
    isWon = tiny::ruled::NaiveReferee(spec, depth).winDepths()[trial.player] <= depth;
    return readRandomGame(spec, trial.player).moveInto(game);
  }

  /// Where the passes leave nothing of a named encoding it is tried without them, and where DepQBF
  /// gives up it gets an endgame, if there is one.
  Error decide() {
    for (;;) {
      if (!encodings.empty())
        options.encoding = encodings[trial.dice.oneIn(2) && applies(encodings[1], game) ? 1 : 0];
      GAMEC_TRY_VALUE(formula, trial.dice.oneIn(10) ? compileThroughText(game, options)
                                                    : compile(game, options));
      const bool isTrivial = formula.hasEmptyClause() || formula.clauses().empty();
      if (numExpanded > 0)
        formula = expandInnermost(formula, numExpanded);
      GAMEC_TRY_VALUE(isAnswered, judge.check(formula, isWon, trial.dice.oneIn(20)));
      count(isAnswered, isTrivial);
      if (!isAnswered && spec.depth > 0) {
        GAMEC_TRY(shortenTo(spec.depth - (spec.depth > 3 ? 2 : 1)));
      } else if (isAnswered && isTrivial && options.encoding && options.level != OptLevel::O0) {
        options.level = OptLevel::O0;
      } else {
        return Error::success();
      }
    }
  }

  void count(bool isAnswered, bool isTrivial) const {
    const std::string topic = kind.str() + " formulas";
    if (!isAnswered)
      return trial.tally.skip(topic + " that DepQBF gave up, for a shorter endgame");
    trial.tally.add(topic, isTrivial ? "decided while compiling" : isWon ? "true" : "false");
    if (!isTrivial)
      trial.tally.add(topic + " by depth", Twine(spec.depth));
  }

  const Trial &trial;
  FormulaJudge &judge;
  StringRef kind;
  ArrayRef<Encoding> encodings;
  tiny::ruled::Game spec;
  Question game;
  bool isWon;
  size_t numExpanded = 0;
  CompileOptions options;
};

} // namespace

Error checkFormulas(const Trial &trial, FormulaJudge &judge, bool isThorough) {
  const int depth = trial.spec.depth;
  if (isThorough || trial.dice.oneIn(4))
    GAMEC_TRY(FormulaTrial(trial, judge, "auto", {}).run(depth));
  GAMEC_TRY(FormulaTrial(trial, judge, "explicit", {Encoding::EA, Encoding::EN}).run(depth));
  const Encoding lifted[] = {Encoding::LA, Encoding::LN};
  if (isThorough || trial.dice.oneIn(12))
    GAMEC_TRY(FormulaTrial(trial, judge, "lifted", lifted).run(isThorough ? depth : 3));
  constexpr size_t mostCellBits = 5;
  return FormulaTrial(trial, judge, "expanded lifted", lifted)
      .run(isThorough ? depth : trial.dice.oneOf({3, 3, 4, 4, 5}), mostCellBits);
}

} // namespace gamec
