// The search and the checker against the naive player.
#include "Certificate/Certificate.h"
#include "Driver/Load.h"
#include "Support/Try.h"
#include "Trial.h"

namespace gamec {
namespace ruled = tiny::ruled;

static Error checkMoves(const Trial &trial, const Solution &result) {
  if (result.depth == 0)
    return require(!result.move && result.moves.empty(), "a move is named at depth 0");
  const bool isOwnTurn = trial.spec.moverAt(0) == trial.player;
  // The moves after which the verdict is what their player wants.
  std::vector<ruled::NaiveReferee::Move> good;
  for (const ruled::NaiveReferee::Move &move : trial.referee.firstMoves())
    if ((trial.referee.winDepthsAfter(move)[trial.player] <= static_cast<int>(result.depth)) ==
        isOwnTurn)
      good.push_back(move);
  GAMEC_TRY(require(isOwnTurn ? areSameMoves(trial, result.moves, good) : result.moves.empty(),
                    "wrong list of moves"));
  GAMEC_TRY(
      require(result.move ? llvm::is_contained(result.moves, *result.move) : result.moves.empty(),
              "wrong move"));
  return require(!result.advice || good.empty() ||
                     llvm::any_of(good,
                                  [&](const ruled::NaiveReferee::Move &move) {
                                    return areSameMoves(trial, *result.advice, move);
                                  }),
                 "the advice loses");
}

/// The same steps must not prove the other verdict, or this one at a depth where it is false.
static Error checkFalseClaims(const Trial &trial, const Solution &result) {
  Sources sources;
  GAMEC_TRY_VALUE(text, sources.add("certificate", result.certificate));
  GAMEC_TRY_VALUE(honest, readCertificate(sources, text));
  const bool isWin = result.verdict == Verdict::Win;
  const auto least = static_cast<size_t>(trial.referee.winDepths()[trial.player]);
  std::vector<Certificate> claims = {honest};
  claims[0].verdict = isWin ? Verdict::NoWin : Verdict::Win;
  if (least > 0 && least != ruled::never)
    claims.emplace_back(honest).depth = isWin ? least - 1 : least;
  for (const Certificate &claim : claims) {
    Question game = trial.game;
    game.depth = std::max(game.depth, claim.depth);
    GAMEC_TRY(require(llvm::errorToBool(checkCertificate(sources, claim, game).takeError()),
                      "the checker accepts a false claim: " + nameOf(claim.verdict) + " at depth " +
                          Twine(claim.depth)));
    trial.tally.add("certificates", "refused for a false claim");
  }
  return Error::success();
}

/// A proof may happen to fit a game that differs a little, but then it must be right there too.
static Error checkTransplants(const Trial &trial, const Solution &result) {
  const std::vector<ruled::Game> others = ruled::smallerGames(trial.spec);
  for (int count = 0; count < 4 && !others.empty(); ++count) {
    ruled::Game other = others[trial.dice.below(others.size())];
    other.depth = trial.spec.depth;
    GAMEC_TRY_VALUE(game, readRandomGame(other, trial.player));
    const bool fits = !llvm::errorToBool(verifyProof(game, result).takeError());
    trial.tally.add("certificates", fits ? "fit a similar game" : "refused for a similar game");
    const int depth = static_cast<int>(result.depth);
    if (fits && (ruled::NaiveReferee(other, depth).winDepths()[trial.player] <= depth) !=
                    (result.verdict == Verdict::Win))
      return makeError("the checker accepts the proof for this game too, where it is false:\n" +
                       ruled::gameIROf(other));
  }
  return Error::success();
}

static Error checkCertificates(const Trial &trial, const Solution &result) {
  GAMEC_TRY(verifyProof(trial.game, result).takeError());
  trial.tally.add("certificates", "verified");
  GAMEC_TRY(checkFalseClaims(trial, result));
  return trial.dice.oneIn(6) ? checkTransplants(trial, result) : Error::success();
}

static ruled::Game mirroredAndRenamed(const ruled::Game &spec) {
  ruled::Game other = ruled::grounded(spec);
  std::swap(other.roles[0], other.roles[1]);
  std::swap(other.stones[0], other.stones[1]);
  for (int &player : llvm::concat<int>(other.opening, other.cycle))
    player = 1 - player;
  for (ruled::Role &role : other.roles)
    for (size_t index = 0; index < role.actions.size(); ++index)
      role.actions[index].name = "m" + std::to_string(index % 3);
  return other;
}

Error checkRespelled(const Trial &trial) {
  if (!ruled::fitsLanguage(trial.spec)) {
    trial.tally.skip("respelling what the language cannot say");
    return Error::success();
  }
  std::vector<int> order;
  for (int cell = 0; cell < trial.spec.numCells(); ++cell)
    order.insert(order.begin() + trial.dice.below(cell + 1), cell);
  const std::string spec = ruled::specOf(mirroredAndRenamed(trial.spec), order);
  InputOptions input;
  input.player = trial.player == 0 ? Player::White : Player::Black;
  const int least = trial.referee.winDepths()[trial.player];
  trial.tally.add("respelled", least <= trial.spec.depth ? "win" : "nowin");
  return addNote(checkLeastDepth(spec, input, least).takeError(), "respelled as\n" + spec);
}

Error checkSearch(const Trial &trial, bool withCertificates) {
  const bool isWon = trial.isWonWithin(trial.game.depth);
  SearchOptions options;
  options.allMoves = true;
  options.certificate = withCertificates;
  options.jobs = trial.dice.oneIn(10) ? 3 : 1;
  options.memoryBytes = trial.dice.oneIn(3) ? 0 : 1U << 20;
  if (options.jobs > 1)
    GAMEC_TRY(checkJobs(trial.game, isWon ? Verdict::Win : Verdict::NoWin));
  for (bool shortest : {false, true}) {
    if (shortest && !isWon && !trial.dice.oneIn(8))
      break;
    options.shortest = shortest;
    GAMEC_TRY_VALUE(result, search(trial.game, options));
    GAMEC_TRY(require(result.verdict == (isWon ? Verdict::Win : Verdict::NoWin),
                      "the search says " + nameOf(result.verdict)));
    const size_t depth =
        shortest && isWon ? trial.referee.winDepths()[trial.player] : trial.game.depth;
    GAMEC_TRY(require(result.depth == depth, "the search gives the depth " + Twine(result.depth) +
                                                 ", not " + Twine(depth)));
    GAMEC_TRY(checkMoves(trial, result));
    if (withCertificates)
      GAMEC_TRY(checkCertificates(trial, result));
  }
  return Error::success();
}

} // namespace gamec
