#include "Commands.h"
#include "Driver/Question.h"
#include "Game/Rules.h"
#include "InputFlags.h"
#include "Search/Search.h"
#include "Show/Show.h"
#include "Support/Output.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/Process.h"

#include <cstdio>

namespace gamec {
namespace cl = llvm::cl;
namespace {

class Match {
public:
  Match(const Game &start, SearchOptions options)
      : start(start), game(start), options(std::move(options)) {}

  /// `side` is in the input's colours. Without one, the person plays against the strategy.
  Error run(std::optional<Player> side) {
    GAMEC_TRY_VALUE(result, search(game, options));
    person = side                               ? game.shownColorOf(*side)
             : result.verdict == Verdict::NoWin ? Player::Black
                                                : Player::White;
    GAMEC_TRY(say(describe(result) + "\nYou play " + colorOf(person) + ". " + help()));
    while (!isOver) {
      const bool hasEnded = legalMoves(game).empty();
      GAMEC_TRY(!hasEnded && game.schedule.front() != person ? reply() : ask(hasEnded));
    }
    return Error::success();
  }

private:
  std::string help() const {
    return std::string("Type a ") + (game.rules ? "move" : "cell") + ", or hint, undo or quit.\n";
  }

  static Error say(const Twine &text) { return writeFile("-", text.str()); }

  StringRef colorOf(Player player) const {
    return game.shownColorOf(player) == Player::Black ? "Black" : "White";
  }

  std::string describe(const SearchResult &result) const {
    if (result.verdict == Verdict::Unknown)
      return "The search ran out of time, so its moves may be wrong.";
    return (colorOf(Player::Black) +
            (result.verdict == Verdict::Win ? " can force a win" : " has no forced win") +
            " within " + Twine(game.depth()) + (game.depth() == 1 ? " move." : " moves."))
        .str();
  }

  /// With nothing better to do, take the cell that the other player would like most.
  Expected<Move> chooseCell(const SearchResult &result) const {
    if (result.advice)
      return *result.advice;
    Game flipped = game;
    flipped.schedule.front() = opponentOf(game.schedule.front());
    GAMEC_TRY_VALUE(other, search(flipped, options));
    return other.advice.value_or(legalMoves(game).front());
  }

  /// A move that puts off the loss for as long as the search can tell. In `lost`, Black wins and
  /// White is to move.
  Expected<Move> resist(Game lost) const {
    SearchOptions shortest = options;
    shortest.shortest = true;
    GAMEC_TRY_VALUE(loss, search(lost, shortest));
    lost.schedule.resize(loss.noWinUpTo.value_or(0));
    GAMEC_TRY_VALUE(delay, search(lost, options));
    return delay.advice.value_or(legalMoves(game).front());
  }

  /// Wins if it can, or else avoids a loss, or else resists. `result` is about Black's win.
  Expected<Move> chooseByRulebook(const SearchResult &result) const {
    const bool isBlack = game.schedule.front() == Player::Black;
    if (result.verdict == Verdict::Unknown && result.advice)
      return *result.advice;
    if (result.verdict == Verdict::Win)
      return isBlack ? *result.move : resist(game);
    GAMEC_TRY_VALUE(turned, askAboutOpponent(game));
    GAMEC_TRY_VALUE(other, search(turned, options));
    if (other.verdict == Verdict::Win && isBlack)
      return resist(turned);
    const SearchResult &guide = isBlack || other.verdict == Verdict::Win ? other : result;
    return guide.advice.value_or(legalMoves(game).front());
  }

  Expected<Move> chooseMove(const SearchResult &result) const {
    return game.rules ? chooseByRulebook(result) : chooseCell(result);
  }

  void play(Move move) {
    moves.push_back(move);
    game = afterMove(std::move(game), move);
    needsDrawing = true;
  }

  Error reply() {
    GAMEC_TRY_VALUE(result, search(game, options));
    GAMEC_TRY_VALUE(move, chooseMove(result));
    const std::string name = nameOfMove(game, move);
    const std::string deed = !game.rules        ? "plays " + name
                             : name == "pass"   ? "passes"
                             : name == "resign" ? "resigns"
                                                : "plays " + name;
    play(move);
    return say(colorOf(opponentOf(person)) + " " + deed +
               (result.verdict == Verdict::Unknown ? " (a guess).\n" : ".\n"));
  }

  /// What the board does not show of how a game with a rulebook has ended.
  std::string explainEnding() const {
    if (!game.rules || !outcomeOf(game))
      return "";
    if (!game.rules->outcome)
      return (colorOf(game.rules->turns.moverAt(0)) + " has no move. ").str();
    if (moves.empty())
      return "";
    const Player last = start.schedule[moves.size() - 1];
    return winnerOf(game) == opponentOf(last) ? (colorOf(last) + "'s last move loses. ").str() : "";
  }

  std::string describeEnding() const {
    if (const std::optional<Player> winner = winnerOf(game))
      return explainEnding() + colorOf(*winner).str() + " has won.";
    if (game.rules && outcomeOf(game))
      return explainEnding() + "The game is a draw.";
    return ("No move is left, and " + colorOf(Player::Black) + " has not won.").str();
  }

  /// Empty if the free cells say it all.
  std::string listMoves() const {
    constexpr size_t mostListed = 40;
    if (!game.rules)
      return "";
    const MoveList legal = legalMoves(game);
    std::vector<std::string> names = namesOfMoves(game, legal);
    llvm::stable_sort(names, [](StringRef a, StringRef b) { return a.compare_numeric(b) < 0; });
    const CellList free = game.freeCells();
    if (legal.size() == free.size() &&
        llvm::all_of(names, [&](StringRef name) { return game.findCell(name).has_value(); }))
      return "";
    if (names.size() > mostListed) {
      names.resize(mostListed);
      names.push_back("and " + std::to_string(legal.size() - mostListed) + " more");
    }
    return "Your moves: " + llvm::join(names, " ");
  }

  Error draw(bool hasEnded) const {
    Marks marks;
    marks.caption.push_back(hasEnded ? describeEnding()
                                     : "Moves left: " + std::to_string(usefulDepth(game)));
    if (std::string list = hasEnded ? "" : listMoves(); !list.empty())
      marks.caption.push_back(std::move(list));
    return writeOutput("-", [&](raw_ostream &out) {
      out << '\n';
      drawText(game, marks, out);
      return Error::success();
    });
  }

  static std::optional<std::string> readLine() {
    constexpr size_t longest = 4096;
    std::string line;
    for (int c = std::getchar(); c != '\n'; c = std::getchar()) {
      if (c == EOF)
        return line.empty() ? std::nullopt : std::optional(line);
      if (line.size() < longest)
        line += static_cast<char>(c);
    }
    return line;
  }

  Error ask(bool hasEnded) {
    if (std::exchange(needsDrawing, false))
      GAMEC_TRY(draw(hasEnded));
    GAMEC_TRY(say((hasEnded ? "undo or quit" : colorOf(person)) + "> "));
    const std::optional<std::string> line = readLine();
    if (!line || !llvm::sys::Process::StandardInIsUserInput())
      GAMEC_TRY(say(line.value_or("") + "\n"));
    isOver = !line;
    return line ? obey(StringRef(*line).trim(), hasEnded) : Error::success();
  }

  /// A move's name goes before a command, which may then be typed with a ':' in front.
  Error obey(StringRef word, bool hasEnded) {
    const std::optional<Move> move = findMove(game, word);
    const std::string command = move ? "move" : word.ltrim(':').lower();
    isOver = command == "quit";
    if (isOver || command.empty())
      return Error::success();
    if (command == "undo")
      return undo();
    if (command == "help")
      return say(help());
    if (!move && !game.rules && command != "hint")
      return say("There is no cell '" + word + "'. " + help());
    if (hasEnded)
      return say("The game is over.\n");
    if (command == "hint")
      return hint();
    if (const std::string objection = objectionToMove(game, word); !objection.empty()) {
      if (game.rules)
        return say("You cannot play '" + word + "': " + objection + ".\n");
      return say(game.cells[*move].name + (game.cells[*move].stone
                                               ? " is taken.\n"
                                               : " is not allowed as the first move.\n"));
    }
    play(*move);
    return Error::success();
  }

  Error hint() const {
    GAMEC_TRY_VALUE(result, search(game, options));
    GAMEC_TRY_VALUE(move, chooseMove(result));
    const Verdict aim = person == Player::Black ? Verdict::Win : Verdict::NoWin;
    return say(describe(result) + (result.verdict == aim ? " Play " : " You might try ") +
               nameOfMove(game, move) + ".\n");
  }

  Error undo() {
    size_t time = moves.size();
    while (time > 0 && start.schedule[time - 1] != person)
      --time;
    if (time == 0)
      return say("You have no move to take back.\n");
    const MoveList kept(moves.begin(), moves.begin() + time - 1);
    moves.clear();
    game = start;
    needsDrawing = true;
    for (Move move : kept)
      play(move);
    return Error::success();
  }

  const Game &start;
  Game game;
  SearchOptions options;
  Player person = Player::White;
  MoveList moves;
  bool needsDrawing = true;
  bool isOver = false;
};

} // namespace

Expected<ExitCode> runPlay(Arguments arguments) {
  InputFlags input;
  cl::opt<Player> side("side", cl::desc("Your colour (default: the one that cannot get its way)"),
                       cl::values(clEnumValN(Player::Black, "black", "play Black"),
                                  clEnumValN(Player::White, "white", "play White")));
  cl::opt<double> timeout("timeout", cl::desc("The most that one search may take (default: 10)"),
                          cl::value_desc("seconds"), cl::init(10));
  if (!parseOptions(arguments, "Lets you play against the strategy that the search finds.\n\n"
                               "EXAMPLE: gamec play hex -D size=5\n"))
    return ExitCode::Failed;
  if (!(timeout > 0))
    return makeError("--timeout takes a positive number of seconds");
  if (!input.canLoadAgain())
    return makeError("play reads your moves from standard input, so the game cannot come from it");
  GAMEC_TRY_VALUE(game, input.load());
  SearchOptions options;
  options.timeout = std::chrono::duration<double>(timeout);
  GAMEC_TRY(
      Match(game, options)
          .run(side.getNumOccurrences() != 0 ? std::optional(side.getValue()) : std::nullopt));
  return ExitCode::Done;
}

} // namespace gamec
