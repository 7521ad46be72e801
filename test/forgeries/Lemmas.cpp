// The checker is given random derivations and the lemmas of the engines, for the games that they
// were made for and for changed ones. It must refuse each claim that the naive player finds false.
#include "Lemmas.h"

#include "../engines/Convert.h"
#include "../engines/StepWords.h"
#include "Certificate/Certificate.h"
#include "Game/Clock.h"
#include "Game/GameText.h"
#include "Game/Positional/View.h"
#include "LemmaGames.h"
#include "Prove/ProofText.h"
#include "Support/Diagnostic.h"
#include "Support/Try.h"
#include "Tally.h"

namespace gamec {
namespace {

using namespace searching;

struct Step {
  std::string rule;
  /// From 0.
  std::vector<uint32_t> named;
  std::vector<Cell> cells;
};
using Derivation = std::vector<Step>;

/// Writes the last step, and those that this needs.
std::string certificateOf(const PositionalGame &game, Verdict verdict,
                          const Derivation &derivation) {
  std::vector<StepWords> steps;
  for (const Step &step : derivation) {
    StepWords &words = steps.emplace_back(StepWords{step.rule});
    for (uint32_t named : step.named)
      words.push_back(std::to_string(named + 1));
    if (!step.cells.empty())
      words.emplace_back(":");
    for (Cell cell : step.cells)
      words.push_back(game.cells[cell].name);
  }
  dropUnused(steps);
  return certificateWith(steps, game, verdict);
}

Derivation derivationOf(const PositionalGame &game, StringRef certificate) {
  Derivation steps;
  for (const StepWords &words : stepsOf(certificate)) {
    Step &step = steps.emplace_back(Step{words.front(), {}, {}});
    for (const std::string &word : llvm::drop_begin(words)) {
      if (const std::optional<size_t> named = stepIn(word))
        step.named.push_back(*named);
      else if (word != ":")
        step.cells.push_back(*game.findCell(word));
    }
  }
  return steps;
}

/// Empty if the checker accepts it.
std::string refusalOf(const PositionalGame &game, const std::string &proof) {
  Sources sources;
  const Certificate certificate =
      llvm::cantFail(readCertificate(sources, llvm::cantFail(sources.add("proof", proof))));
  return llvm::toString(checkCertificate(sources, certificate, questionOf(game)).takeError());
}

Error failureIn(const PositionalGame &game, const Twine &what) {
  std::string text;
  llvm::raw_string_ostream out(text);
  print(game, out);
  return makeError(what + "\n" + out.str());
}

Verdict truthOf(const tiny::Game &spec) {
  return tiny::playOut(spec).blackWins ? Verdict::Win : Verdict::NoWin;
}

/// Leaves all to the pairings around it.
struct IdleEngine final : Engine {
  Answer decide(const Query &, Budget &) override { return {}; }
};

class Trial {
public:
  Trial(uint32_t seed, Tally &tally) : games(seed), tally(tally) {}

  Error deriveAtRandom() {
    std::vector<std::vector<int>> walks;
    const bool isPlanar = games.below(3) == 0;
    const tiny::Game spec = games.started(isPlanar ? games.planar(walks) : games.connection());
    const Verdict claim = isPlanar ? Verdict::NoWin : Verdict::Win;
    const PositionalGame game = gameOf(spec);
    const bool isTrue = truthOf(spec) == claim;
    Derivation steps = planeOf(walks);
    const size_t numFixed = steps.size();
    for (int count = 0; count < 150; ++count) {
      steps.push_back(anyStep(game, steps, numFixed));
      GAMEC_TRY_VALUE(refusal, submit(game, claim, isTrue, steps));
      if (refusal.empty())
        GAMEC_TRY(forge(spec, claim, steps, 2));
      else if (!StringRef(refusal).contains("last step") &&
               !StringRef(refusal).contains("no answer"))
        steps.pop_back();
    }
    return Error::success();
  }

  Error trySwitching() {
    const tiny::Game spec = games.started(games.switching());
    return tryEngine(spec, "switching", [&](const PositionalGame &game, size_t horizon) {
      return prepareSwitchingSearch(game, horizon, budget);
    });
  }

  Error tryPairings() {
    const tiny::Game spec =
        games.started(games.below(2) == 0 ? games.listed() : games.connection());
    return tryEngine(spec, "pairing", [&](const PositionalGame &game, size_t horizon) {
      auto makeIdle = [](const Storage &) { return std::make_unique<IdleEngine>(); };
      return withPairings(game, horizon, makeIdle, /*preparation=*/uint64_t{1} << 40);
    });
  }

private:
  static Derivation planeOf(const std::vector<std::vector<int>> &walks) {
    Derivation steps;
    Step plane{"plane", {}, {}};
    for (const std::vector<int> &walk : walks) {
      plane.named.push_back(steps.size());
      steps.push_back({"cells", {}, {}});
      for (int cell : walk)
        steps.back().cells.push_back(static_cast<Cell>(cell));
    }
    if (!walks.empty())
      steps.push_back(plane);
    return steps;
  }

  Cell anyCell(const PositionalGame &game) {
    return static_cast<Cell>(games.below(game.numCells()));
  }

  Step anyStep(const PositionalGame &game, const Derivation &steps, size_t numFixed) {
    struct Form {
      const char *rule;
      int numSteps, numCells;
    };
    static constexpr Form forms[] = {
        {"join", 0, 2},    {"join", 0, 3},    {"join", 1, 1},   {"join", 2, 0},  {"join", 2, 1},
        {"take", 1, 1},    {"take", 1, 1},    {"take", 1, 1},   {"dead", 1, 1},  {"either", 2, 0},
        {"either", 3, 0},  {"guard", 1, 2},   {"guard", 1, 4},  {"guard", 1, 6}, {"capture", 1, 2},
        {"capture", 1, 2}, {"pairing", 1, 2}, {"pairing", 1, 4}};
    const size_t numMade = steps.size() - numFixed;
    const Form &form = forms[games.below(numMade < 3 ? 2 : std::size(forms))];
    Step step{form.rule, {}, {}};
    for (int count = 0; count < form.numSteps; ++count)
      step.named.push_back(steps.size() - 1 - games.below(1 + games.below(numMade)));
    for (int count = 0; count < form.numCells; ++count)
      step.cells.push_back(anyCell(game));
    return step;
  }

  Derivation changed(const PositionalGame &game, Derivation steps) {
    const size_t index = games.below(steps.size());
    auto &[rule, named, cells] = steps[index];
    const int change = games.below(4);
    if (change == 0 && !named.empty())
      named[games.below(named.size())] = games.below(index);
    else if (change == 1 && !named.empty())
      named.pop_back();
    else if (change == 2 && !cells.empty())
      cells.erase(cells.begin() + games.below(cells.size()));
    else if (!cells.empty())
      cells[games.below(cells.size())] = anyCell(game);
    return steps;
  }

  /// Returns the checker's refusal.
  Expected<std::string> submit(const PositionalGame &game, Verdict claim, bool isTrue,
                               const Derivation &steps) {
    const std::string proof = certificateOf(game, claim, steps);
    std::string refusal = refusalOf(game, proof);
    if (refusal.empty() && !isTrue)
      return failureIn(game, "the checker accepts a false claim:\n" + proof);
    tally.add("false claims", "refused", isTrue ? 0 : 1);
    if (refusal.empty())
      for (const Step &step : derivationOf(game, proof))
        tally.add("accepted steps", step.rule);
    return refusal;
  }

  /// Tries a proof on changed games, as it is and with a step changed.
  Error forge(const tiny::Game &spec, Verdict claim, const Derivation &steps, int numGames) {
    for (int count = 0; count < numGames; ++count) {
      const tiny::Game other = games.changed(spec);
      const PositionalGame game = gameOf(other);
      const bool isTrue = truthOf(other) == claim;
      tally.add("false claims", "with a proof for another game", isTrue ? 0 : 1);
      GAMEC_TRY(submit(game, claim, isTrue, steps).takeError());
      GAMEC_TRY(submit(game, claim, isTrue, changed(game, steps)).takeError());
    }
    return Error::success();
  }

  static tiny::Game after(tiny::Game spec, Cell move) {
    if (move != pass)
      spec.stones[spec.schedule.front()] |= 1U << indexOf(move);
    spec.schedule.erase(spec.schedule.begin());
    spec.firstMoves = 0;
    return spec;
  }

  /// Compares the engine's verdicts and moves along a line of play, in which some moves are passes.
  Error playAlong(tiny::Game spec, size_t horizon, Engine &engine, const std::string &kind) {
    spec.firstMoves = 0;
    spec.schedule.resize(horizon);
    for (std::vector<Cell> line;;) {
      const PositionalGame game = gameOf(spec);
      const Answer answer = engine.decide({line, horizon}, budget);
      const bool isOver = line.size() == horizon || winnerOf(game);
      if (answer.verdict == Verdict::Unknown)
        return kind == "pairing" ? Error::success() : failureIn(game, "no verdict");
      if (answer.verdict != truthOf(spec))
        return failureIn(game, "a wrong verdict by " + kind);
      tally.add("positions", kind);
      if (isOver)
        return Error::success();
      const CellList moves = game.freeCells();
      const Cell move = answer.move.value_or(moves[games.below(moves.size())]);
      if (answer.verdict == aimOf(game.schedule.front()) &&
          (!llvm::is_contained(moves, move) || truthOf(after(spec, move)) != answer.verdict))
        return failureIn(game, "a wrong move by " + kind);
      line.push_back(games.below(8) == 0 ? pass : move);
      spec = after(spec, line.back());
    }
  }

  Error tryEngine(const tiny::Game &spec, const std::string &kind,
                  function_ref<EngineMaker(const PositionalGame &, size_t)> prepare) {
    const PositionalGame game = gameOf(spec);
    const size_t horizon = Clock(game.schedule).trimmed(usefulDepth(questionOf(game)));
    if (horizon == 0 || winnerOf(game)) {
      tally.skip("games that are over at the start");
      return Error::success();
    }
    const EngineMaker make = prepare(game, horizon);
    if (!make)
      return failureIn(game, "not taken for " + kind);
    const std::unique_ptr<Engine> engine = make(Storage(0));
    const Cell first = legalMoves(game).front();
    engine->decide({ArrayRef<Cell>(first).take_front(game.firstMoves ? 1 : 0), horizon}, budget);

    const Verdict verdict = truthOf(spec);
    const Player winner = verdict == Verdict::Win ? Player::Black : Player::White;
    ProofText text(game, {verdict, game.depth()});
    if (ProofText losers = text; engine->prove(opponentOf(winner), losers, budget))
      return failureIn(game, "the loser has a proof by " + kind);
    if (engine->prove(winner, text, budget)) {
      const std::string proof = text.finish();
      if (const std::string refusal = refusalOf(game, proof); !refusal.empty())
        return failureIn(game, refusal + "\n" + proof);
      tally.add("proofs", kind + " for " + nameOf(winner));
      GAMEC_TRY(forge(spec, verdict, derivationOf(game, proof), 6));
    } else if (kind == "switching") {
      return failureIn(game, "the winner has no proof");
    }
    for (int count = 0; count < 2; ++count)
      GAMEC_TRY(playAlong(spec, horizon, *engine, kind));
    return Error::success();
  }

  tiny::LemmaGames games;
  Tally &tally;
  Signals signals;
  Budget budget{signals, Budget::unlimited};
};

} // namespace

Error testLemmas(uint32_t firstSeed, uint32_t numGames) {
  Tally tally;
  for (uint32_t seed = firstSeed; seed < firstSeed + numGames; ++seed) {
    Trial trial(seed, tally);
    for (auto test : {&Trial::deriveAtRandom, &Trial::trySwitching, &Trial::tryPairings})
      if (Error error = (trial.*test)())
        return addNote(std::move(error), "with --seed=" + Twine(seed));
  }
  std::vector<Tally::Floor> floors{{"false claims", "refused", 2000},
                                   {"proofs", "switching for black", 10},
                                   {"proofs", "switching for white", 10},
                                   {"proofs", "pairing for black", 10},
                                   {"proofs", "pairing for white", 10}};
  for (const char *rule : {"capture", "dead", "either", "guard", "plane", "trees", "forests"})
    floors.push_back({"accepted steps", rule, 2});
  return tally.report(numGames, floors);
}

} // namespace gamec
