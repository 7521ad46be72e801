// Random games that use all of the model of state, through the interpreter, the search, the checker
// and DepQBF, against a naive player.
#include "Certificate/Certificate.h"
#include "Compile/Pipeline.h"
#include "Dice.h"
#include "Driver/Opponent.h"
#include "Expansion.h"
#include "Game/GameText.h"
#include "Game/Model/Cases.h"
#include "Harness.h"
#include "StateGame.h"
#include "Support/Tool.h"
#include "Support/Try.h"

#include <thread>

using namespace gamec;
namespace cl = llvm::cl;
namespace states = tiny::states;

namespace {

Expected<Question> read(StringRef text) {
  Sources sources;
  GAMEC_TRY_VALUE(file, sources.add("random", text));
  return readQuestion(sources, file);
}

/// One player's question about a game.
class Trial {
public:
  Trial(const states::Game &spec, int player, uint32_t seed, FormulaJudge &judge, Tally &tally)
      : spec(spec), naive(spec), player(player), dice(~seed + (player << 30)), judge(judge),
        tally(tally), least(naive.leastDepth(player, naive.start(), spec.depth)) {}

  Error run(const Question &question) {
    tally.add("verdicts", least <= spec.depth ? "win" : "nowin");
    const std::string text = capture([&](raw_ostream &out) { print(question, out); });
    GAMEC_TRY_VALUE(printed, read(text));
    GAMEC_TRY_VALUE(listed, multipliedOut(question));
    for (const Question *form : {&question, &std::as_const(printed), &std::as_const(listed)})
      GAMEC_TRY(checkPlay(*form));
    for (const bool shortest : {false, true})
      GAMEC_TRY(checkSearch(question, listed, shortest));
    return spec.setsTurn() ? Error::success() : checkFormulas(question);
  }

private:
  using Position = states::NaivePlayer::Position;

  bool isSame(const Question &question, const Position &position) const {
    const Outcome outcomes[] = {winFor(question.shownColorOf(Player::Black)),
                                winFor(question.shownColorOf(Player::White)), Outcome::Draw};
    for (Variable variable : question.rules->variables.ids()) {
      const Player viewer =
          question.rules->isCell(variable) ? question.shownColorOf(Player::Black) : Player::Black;
      if (seenBy(viewer, question.state[variable]) !=
          static_cast<Value>(position.values[indexOf(variable)]))
        return false;
    }
    return question.shownColorOf(question.mover()) ==
               static_cast<Player>(naive.moverIn(position)) &&
           outcomeOf(question) ==
               (position.end ? std::optional(outcomes[*position.end]) : std::nullopt);
  }

  /// Follows one random line, also past the depth.
  Error checkPlay(Question question) {
    const size_t longest = longestPlay(question).value_or(SIZE_MAX);
    question.depth = 30;
    size_t time = 0;
    for (Position position = naive.start(); question.depth > 0; ++time) {
      GAMEC_TRY(require(isSame(question, position), "the states differ"));
      const auto expected = naive.movesIn(position);
      const MoveList moves = legalMoves(question);
      std::vector<std::string> names = namesOfMoves(question, moves);
      GAMEC_TRY(require(moves.size() == expected.size() &&
                            llvm::all_of(names, [&](auto &name) { return expected.count(name); }),
                        "wrong legal moves"));
      if (moves.empty())
        break;
      const size_t index = dice.below(moves.size());
      position = expected.at(names[index]);
      GAMEC_TRY(require(time < longest || (names[index] == "pass" && !position.end),
                        "play goes on beyond longestPlay"));
      question = afterMove(std::move(question), moves[index]);
    }
    return Error::success();
  }

  Error checkMoves(const Question &question, const Solution &result) {
    std::vector<std::string> expected;
    if (result.verdict == Verdict::Win && naive.moverIn(naive.start()) == player)
      for (const auto &[name, next] : naive.movesIn(naive.start()))
        if (result.depth > 0 &&
            naive.leastDepth(player, next, static_cast<int>(result.depth) - 1) != states::never)
          expected.push_back(name);
    std::vector<std::string> names = namesOfMoves(question, result.moves);
    llvm::sort(names);
    return require(names == expected, "wrong list of moves");
  }

  /// The steps must not prove the other verdict, or a win at a depth that is too small. Nor may
  /// `done` alone.
  Error checkFalseClaims(const Question &question, const Solution &result) {
    const std::string &proof = result.certificate;
    for (const std::string &forged :
         {proof, proof.substr(0, proof.find("\n1 ")) + "\n1 done\nend\n"}) {
      Sources sources;
      GAMEC_TRY_VALUE(text, sources.add("certificate", forged));
      GAMEC_TRY_VALUE(claim, readCertificate(sources, text));
      claim.verdict = result.verdict == Verdict::Win ? Verdict::NoWin : Verdict::Win;
      GAMEC_TRY(require(llvm::errorToBool(checkCertificate(sources, claim, question).takeError()),
                        "the checker accepts a false claim"));
      tally.add("certificates", "refused for a false claim");
    }
    return Error::success();
  }

  Error checkSearch(const Question &question, const Question &listed, bool shortest) {
    const bool isWon = least <= spec.depth;
    SearchOptions options;
    options.shortest = shortest;
    options.allMoves = options.certificate = true;
    options.jobs = dice.oneIn(10) ? 3 : 1;
    options.memoryBytes = dice.oneIn(3) ? 0 : 1U << 20;
    // A proof of the rules as they were stored before they had gates must fit them as they are.
    const Question &asked = dice.oneIn(4) && question.rules->hasFixedTurns() ? listed : question;
    GAMEC_TRY_VALUE(result, search(asked, options));
    GAMEC_TRY(require(result.verdict == (isWon ? Verdict::Win : Verdict::NoWin),
                      "the search says " + nameOf(result.verdict)));
    GAMEC_TRY(require(static_cast<int>(result.depth) == (isWon && shortest ? least : spec.depth),
                      "the search gives the depth " + Twine(result.depth)));
    GAMEC_TRY(checkMoves(asked, result));
    GAMEC_TRY(verifyProof(question, result).takeError());
    tally.add("certificates", "verified");
    return checkFalseClaims(question, result);
  }

  Error checkFormula(Question question, Encoding encoding, int depth) {
    const bool isLifted = encoding == Encoding::LA || encoding == Encoding::LN;
    const std::string topic = isLifted ? "lifted formulas" : "explicit formulas";
    CompileOptions options;
    options.encoding = encoding;
    options.level = static_cast<OptLevel>(dice.below(3));
    options.verifyEach = dice.oneIn(4);
    options.disabledPasses = {"positional"};
    question.depth = depth;
    GAMEC_TRY_VALUE(formula, compile(question, options));
    const bool isConstant = formula.isConstant();
    constexpr size_t cellBits = 3;
    if (isLifted)
      formula = expandInnermost(formula, cellBits);
    Expected<bool> isAnswered = judge.check(formula, least <= depth, dice.oneIn(10));
    if (!isAnswered)
      return addNote(isAnswered.takeError(), "with --encoding=" + nameOf(encoding) + " -O" +
                                                 Twine(indexOf(options.level)) +
                                                 " --depth=" + Twine(depth));
    if (!*isAnswered) {
      tally.skip(topic + " that DepQBF gave up, for a smaller depth");
      return depth == 0 ? Error::success() : checkFormula(question, encoding, depth - 1);
    }
    tally.add(topic, isConstant ? "decided while compiling" : least <= depth ? "true" : "false");
    return Error::success();
  }

  Error checkFormulas(const Question &question) {
    // Rules that only say what goals do are the matter of other tests.
    if (question.isPositional())
      return Error::success();
    GAMEC_TRY(checkFormula(question, dice.oneOf({Encoding::EA, Encoding::EN}), spec.depth));
    if (!question.rules->hasOnlyBoard())
      return Error::success();
    return checkFormula(question, dice.oneOf({Encoding::LA, Encoding::LN}),
                        std::min(spec.depth, 4));
  }

  const states::Game &spec;
  states::NaivePlayer naive;
  const int player;
  tiny::ruled::Dice dice;
  FormulaJudge &judge;
  Tally &tally;
  const int least;
};

Error checkGame(const states::Game &spec, uint32_t seed, const std::string &depqbf, Tally &tally) {
  thread_local FormulaJudge judge({depqbf, "--max-btracks=2000"});
  GAMEC_TRY_VALUE(question, read(states::textOf(spec)));
  const Rules &rules = *question.rules;
  tally.add("forms", spec.isInLanguage ? "language" : "Game IR");
  tally.add("rules", "with gates", rules.roots().empty() ? 0 : 1);
  tally.add("rules", "with more than a board", rules.hasOnlyBoard() ? 0 : 1);
  tally.add("rules", "that set the turn", rules.hasFixedTurns() ? 0 : 1);
  GAMEC_TRY(Trial(spec, 0, seed, judge, tally).run(question));
  GAMEC_TRY_VALUE(whites, askAboutOpponent(question));
  return addNote(Trial(spec, 1, seed, judge, tally).run(whites), "with --player=white");
}

Expected<ExitCode> run(Arguments arguments) {
  SeedFlags seeds;
  cl::opt<unsigned> jobs("jobs", cl::desc("Games at a time (default: one for each core)"),
                         cl::init(std::thread::hardware_concurrency()));
  if (!parseOptions(arguments, "Checks gamec against a naive player on games with random gates, "
                               "variables and turns.\n"))
    return ExitCode::Failed;
  GAMEC_TRY_VALUE(depqbf, findDepqbf());
  Tally tally;
  auto explain = [&](uint32_t seed, Error error) {
    states::Game spec = states::randomGame(seed);
    Tally unused;
    const std::string message = shrink(spec, std::move(error), [&](const states::Game &smaller) {
      return checkGame(smaller, seed, depqbf, unused);
    });
    return makeError("seed " + Twine(seed) + " fails; shrunk to\n" + states::textOf(spec) +
                     message);
  };
  GAMEC_TRY(trySeeds(
      seeds, std::max<unsigned>(jobs, 1),
      [&](uint32_t seed) { return checkGame(states::randomGame(seed), seed, depqbf, tally); },
      explain));
  GAMEC_TRY(tally.report(seeds.count, {{"verdicts", "win", 25},
                                       {"verdicts", "nowin", 60},
                                       {"forms", "language", 12},
                                       {"rules", "with gates", 45},
                                       {"rules", "with more than a board", 18},
                                       {"rules", "that set the turn", 6},
                                       {"certificates", "verified", 200},
                                       {"explicit formulas", "true", 18},
                                       {"explicit formulas", "false", 35},
                                       {"lifted formulas", "true", 5},
                                       {"lifted formulas", "false", 20}}));
  return ExitCode::Done;
}

} // namespace

int main(int argc, const char **argv) {
  return runTool("gamec-states", [&] { return run({argv, argv + argc}); });
}
