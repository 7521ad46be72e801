// DepQBF on the formulas against the naive player.
#include "Compile/Compile.h"
#include "Support/Try.h"
#include "Trial.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {

/// None, one, or about half of them, since passes hide each other's faults.
static std::vector<std::string> somePasses(tiny::ruled::Dice &dice) {
  std::vector<std::string> names;
  for (const Pass &pass : allPasses())
    if (pass.isOptional)
      names.push_back(pass.name.str());
  const int kind = dice.below(3);
  if (kind == 0)
    return {names[dice.below(names.size())]};
  llvm::erase_if(names, [&](const std::string &) { return kind == 1 || dice.oneIn(2); });
  return names;
}

static Error printAndParse(Module &module) {
  Sources sources;
  GAMEC_TRY_VALUE(
      text, sources.add("printed", capture([&](raw_ostream &out) { printModule(module, out); })));
  return parseModule(sources, text).moveInto(module);
}

static Expected<Formula> compileThroughText(const Game &game, const CompileOptions &options) {
  GAMEC_TRY_VALUE(play, compileToPlay(game, options));
  Module module = std::move(play);
  GAMEC_TRY(printAndParse(module));
  GAMEC_TRY(runPipeline("bit-blast", module, options));
  GAMEC_TRY(printAndParse(module));
  return std::get<Formula>(std::move(module));
}

namespace {

class FormulaTrial {
public:
  FormulaTrial(const Trial &trial, FormulaJudge &judge, StringRef kind,
               std::optional<Encoding> encoding)
      : trial(trial), judge(judge), kind(kind), game(trial.game) {
    options.encoding = encoding;
    options.level = encoding ? static_cast<OptLevel>(trial.dice.below(3)) : OptLevel::O2;
    options.verifyEach = trial.dice.oneIn(4);
    if (encoding || trial.dice.oneIn(2))
      options.disabledPasses = somePasses(trial.dice);
  }

  Error run() {
    Error error = decide();
    return addNote(std::move(error),
                   "with --depth=" + Twine(game.depth()) +
                       " --encoding=" + (options.encoding ? nameOf(*options.encoding) : "auto") +
                       " -O" + Twine(static_cast<int>(options.level)) +
                       " --disable-pass=" + llvm::join(options.disabledPasses, ","));
  }

private:
  /// Where the passes leave nothing of a named encoding it is tried without them, and where DepQBF
  /// gives up it gets fewer moves.
  Error decide() {
    for (;;) {
      GAMEC_TRY_VALUE(formula, trial.dice.oneIn(10) ? compileThroughText(game, options)
                                                    : compile(game, options));
      const bool isWon = trial.isWonWithin(game.depth());
      GAMEC_TRY_VALUE(isAnswered, judge.check(formula, isWon, trial.dice.oneIn(12)));
      const bool isTrivial = formula.hasEmptyClause() || formula.clauses().empty();
      trial.tally.add(kind.str() + " formulas", !isAnswered ? "given up"
                                                : isTrivial ? "decided while compiling"
                                                : isWon     ? "true"
                                                            : "false");
      if (isAnswered && !isTrivial)
        trial.tally.add(kind.str() + " formulas by depth", Twine(game.depth()));
      if (!isAnswered) {
        GAMEC_TRY(require(game.depth() > 0, "DepQBF gives up at depth 0"));
        game.schedule.resize(std::max(game.depth() * 2 / 3, std::min<size_t>(game.depth() - 1, 3)));
      } else if (isTrivial && options.encoding && options.level != OptLevel::O0) {
        options.level = OptLevel::O0;
      } else {
        return Error::success();
      }
    }
  }

  const Trial &trial;
  FormulaJudge &judge;
  StringRef kind;
  Game game;
  CompileOptions options;
};

} // namespace

Error checkFormulas(const Trial &trial, FormulaJudge &judge) {
  GAMEC_TRY(FormulaTrial(trial, judge, "auto", std::nullopt).run());
  for (auto [kind, listed, implicit] : {std::tuple("explicit", Encoding::EA, Encoding::EN),
                                        std::tuple("lifted", Encoding::LA, Encoding::LN)}) {
    const bool isImplicit = trial.dice.oneIn(2) && applies(implicit, trial.game);
    GAMEC_TRY(FormulaTrial(trial, judge, kind, isImplicit ? implicit : listed).run());
  }
  return Error::success();
}

} // namespace gamec
