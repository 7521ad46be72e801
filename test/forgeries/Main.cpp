// Whatever the checker accepts about a game with a rulebook must be true. It is given the proofs of
// random games, with the claim, the steps or the rules changed. Lemmas.cpp does the same for
// lemmas.
#include "Api/Convert.h"
#include "Certificate/Certificate.h"
#include "Game/GameText.h"
#include "Game/Model/Interpreter.h"
#include "Lemmas.h"
#include "Search/Solution.h"
#include "Support/Tool.h"
#include "Support/Try.h"
#include "Tally.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/CommandLine.h"

#include <random>

using namespace gamec;

namespace cl = llvm::cl;

namespace {

// The games are made as a program would make them.
using rulebook::Action, rulebook::Case, rulebook::Condition, rulebook::Content, rulebook::Contents,
    rulebook::Ending, rulebook::Role;

Tally tally;

class Forger {
public:
  explicit Forger(uint32_t seed) : random(seed), isPositional(seed % 4 == 0) {}

  Game inventGame() {
    Game game;
    for (size_t cell = 0; cell < numCells; ++cell)
      game.cells.add(
          {nameOfColumn(cell), below(4) == 0 ? std::optional(anyPlayer()) : std::nullopt});
    game.rules.emplace();
    if (below(3) == 0)
      game.rules->turns = {{anyPlayer()}, {anyPlayer(), Player::White, Player::Black}};
    for (Role &role : game.rules->roles) {
      for (Cell cell : game.cells.ids())
        role.actions.push_back(
            isPositional || below(3) != 0
                ? Action{game.cells[cell].name, {{cell, Contents::Free}}, {{cell, Content::Own}}}
                : anyAction());
      for (size_t count = below(3); count > 0; --count)
        role.endings.push_back(anyEnding(isPositional));
      role.noMove = static_cast<NoMove>(below(5));
    }
    game.schedule = game.rules->turns.unroll(below(7));
    if (below(5) == 0)
      restrictFirstMove(game);
    return game;
  }

  Game changeRule(Game game) {
    Role &role = game.rules->roleOf(anyPlayer());
    game.firstMoves.reset();
    switch (below(5)) {
    case 0:
      role.actions.push_back(anyAction());
      break;
    case 1:
      role.actions.erase(role.actions.begin() + below(role.actions.size()));
      break;
    case 2:
      role.endings.insert(role.endings.begin(), anyEnding(below(2) == 0));
      break;
    case 3:
      role.endings.clear();
      break;
    default:
      role.noMove = static_cast<NoMove>(below(5));
    }
    return game;
  }

  /// Replaces a word after a step's rule with another, or drops a move and its step.
  std::string changeStep(StringRef steps) {
    SmallVector<StringRef> lines;
    llvm::SplitString(steps, lines, "\n");
    StringRef &line = lines[below(lines.size())];
    SmallVector<StringRef> words;
    llvm::SplitString(line, words);
    const std::string other =
        below(2) == 0 ? nameOfColumn(below(numCells)) : std::to_string(1 + below(lines.size()));
    if (words.size() > 4 && below(2) == 0)
      words.pop_back_n(2);
    else if (words.size() > 2)
      words[2 + below(words.size() - 2)] = other;
    const std::string changed = llvm::join(words, " ");
    line = changed;
    return llvm::join(lines, "\n");
  }

private:
  size_t below(size_t bound) { return random() % bound; }
  Player anyPlayer() { return static_cast<Player>(below(2)); }

  CellList someCells(size_t most) {
    CellList cells(1 + below(most));
    for (Cell &cell : cells)
      cell = static_cast<Cell>(below(numCells));
    normalize(cells);
    return cells;
  }

  Condition anyCondition(bool asksForOwn) {
    Condition condition;
    for (Cell cell : someCells(4))
      condition.push_back({cell, asksForOwn ? Contents::Own : static_cast<Contents>(1 + below(6))});
    return condition;
  }

  /// Its name may be shared, and may look like that of a pass or of a second move.
  Action anyAction() {
    static constexpr const char *names[] = {"a", "a", "a/2", "pass", "jump"};
    Action action{names[below(5)], anyCondition(false), {}};
    action.condition.resize(std::min<size_t>(action.condition.size(), 2));
    for (Cell cell : someCells(2))
      action.effect.push_back({cell, static_cast<Content>(below(3))});
    return action;
  }

  Ending anyEnding(bool isMonotoneWin) {
    Ending ending{isMonotoneWin ? Result::Win : static_cast<Result>(below(3)), {}};
    for (size_t count = 1 + below(2); count > 0; --count) {
      Case &one = ending.cases.emplace_back(Case{anyCondition(isMonotoneWin || below(2) == 0)});
      if (below(4) == 0) {
        SetsGoal goal;
        goal.sets.add(someCells(2));
        one.goal = Goal{goal};
        one.condition.resize(below(2));
      }
    }
    return ending;
  }

  void restrictFirstMove(Game &game) {
    const Question question = questionOf(game);
    MoveList moves = possibleActions(*question.rules, question.state);
    llvm::erase_if(moves, [&](Move) { return below(2) == 0; });
    if (moves.empty() || below(3) == 0)
      moves.push_back(question.role().pass());
    game.firstMoves = cellsOf(moves);
  }

  std::mt19937 random;
  bool isPositional;
  size_t numCells = 3 + below(3);
};

bool blackWins(const Question &game) {
  const MoveList moves = legalMoves(game);
  size_t numWinning = 0;
  for (Move move : moves) {
    const bool wins = blackWins(afterMove(game, move));
    if (wins == (game.mover() == Player::Black))
      return wins;
    numWinning += wins ? 1 : 0;
  }
  return moves.empty() ? winnerOf(game) == Player::Black : numWinning > 0;
}

std::string textOf(const Game &game) {
  std::string text;
  llvm::raw_string_ostream out(text);
  print(questionOf(game), out);
  return out.str();
}

/// Fails if the checker accepts a false claim, or refuses one that `isGenuine`.
Error submit(const Game &game, const std::string &proof, bool isGenuine = false) {
  Sources sources;
  GAMEC_TRY_VALUE(text, sources.add("certificate", proof));
  GAMEC_TRY_VALUE(certificate, readCertificate(sources, text));
  Error refusal = checkCertificate(sources, certificate, questionOf(game)).takeError();
  if (refusal && isGenuine)
    return refusal;
  if (llvm::errorToBool(std::move(refusal))) {
    tally.add("forgeries", "refused");
    return Error::success();
  }
  tally.add("forgeries", "accepted and true", isGenuine ? 0 : 1);
  if (blackWins(questionOf(game)) == (certificate.verdict == Verdict::Win))
    return Error::success();
  return makeError("the checker accepts a false claim:\n" + proof + "about\n" + textOf(game));
}

std::string replaced(std::string text, StringRef old, StringRef with) {
  const size_t place = StringRef(text).find(old);
  return place == StringRef::npos ? text : text.replace(place, old.size(), with.str());
}

Error forge(Forger &forger, const Game &game) {
  GAMEC_TRY(verify(game));
  SearchOptions options;
  options.certificate = true;
  options.memoryBytes = 0;
  GAMEC_TRY_VALUE(result, search(questionOf(game), options));
  const std::string &proof = result.certificate;
  GAMEC_TRY(submit(game, proof, /*isGenuine=*/true));
  tally.add("proofs", StringRef(proof).split('\n').first);

  const std::string header = proof.substr(0, proof.find("\n1 ") + 1);
  const std::string steps = proof.substr(header.size());
  const std::string denial = result.verdict == Verdict::Win
                                 ? replaced(header, " win\n", " nowin\n")
                                 : replaced(header, " nowin\n", " win\n");
  GAMEC_TRY(submit(game, denial + steps));
  for (StringRef excuse :
       {"1 done\nend\n", "1 done\n2 answer 1\nend\n", "1 done\n2 answer 1\n3 play a 2\nend\n"})
    GAMEC_TRY(submit(game, replaced(denial, "certificate 1", "certificate 2") + excuse.str()));
  for (int trial = 0; trial < 8; ++trial) {
    const Game other = forger.changeRule(game);
    GAMEC_TRY(submit(other, proof));
    GAMEC_TRY(submit(other, header + forger.changeStep(steps)));
  }
  return Error::success();
}

Expected<ExitCode> run(Arguments arguments) {
  cl::opt<unsigned> numGames("games", cl::desc("How many games"), cl::init(100));
  cl::opt<unsigned> firstSeed("seed", cl::desc("The first seed"), cl::init(1));
  cl::opt<bool> ofLemmas("lemmas", cl::desc("Positional games, and certificates with lemmas"));
  if (!parseOptions(arguments, "Gives the checker forged certificates of random games.\n"))
    return ExitCode::Failed;
  if (ofLemmas) {
    GAMEC_TRY(testLemmas(firstSeed, numGames));
    return ExitCode::Done;
  }
  for (uint32_t seed = firstSeed; seed < firstSeed + numGames; ++seed) {
    Forger forger(seed);
    const Game game = forger.inventGame();
    if (Error error = forge(forger, game))
      return addNote(std::move(error), "with --seed=" + Twine(seed) + ":\n" + textOf(game));
  }
  GAMEC_TRY(tally.report(numGames, {{"forgeries", "refused", 400},
                                    {"forgeries", "accepted and true", 400},
                                    {"proofs", "gamec-certificate 1", 4},
                                    {"proofs", "gamec-certificate 2", 40}}));
  return ExitCode::Done;
}

} // namespace

int main(int argc, const char **argv) {
  return runTool("gamec-forgeries", [&] { return run({argv, argv + argc}); });
}
