#include "Commands.h"
#include "Driver/Question.h"
#include "Game/Rules.h"
#include "InputFlags.h"
#include "Search/Search.h"
#include "Show/Show.h"
#include "Support/Output.h"
#include "Support/Try.h"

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
    GAMEC_TRY(say(describe(result) + "\nYou play " + colorOf(person) + ". " + help));
    while (!isOver) {
      const bool hasEnded = legalMoves(game).empty();
      GAMEC_TRY(!hasEnded && game.schedule.front() != person ? reply() : ask(hasEnded));
    }
    return Error::success();
  }

private:
  static constexpr const char *help = "Type a cell, or hint, undo or quit.\n";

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
  Expected<Cell> chooseMove(const SearchResult &result) const {
    if (result.advice)
      return *result.advice;
    Game flipped = game;
    flipped.schedule.front() = opponentOf(game.schedule.front());
    GAMEC_TRY_VALUE(other, search(flipped, options));
    return other.advice.value_or(legalMoves(game).front());
  }

  void play(Cell move) {
    moves.push_back(move);
    game = afterMove(std::move(game), move);
    needsDrawing = true;
  }

  Error reply() {
    GAMEC_TRY_VALUE(result, search(game, options));
    GAMEC_TRY_VALUE(move, chooseMove(result));
    play(move);
    return say(colorOf(opponentOf(person)) + " plays " + game.cells[move].name +
               (result.verdict == Verdict::Unknown ? " (a guess).\n" : ".\n"));
  }

  Error draw(bool hasEnded) const {
    Marks marks;
    if (const std::optional<Player> winner = winnerOf(game))
      marks.caption.push_back((colorOf(*winner) + " has won.").str());
    else if (hasEnded)
      marks.caption.push_back(
          ("No move is left, and " + colorOf(Player::Black) + " has not won.").str());
    else
      marks.caption.push_back("Moves left: " +
                              std::to_string(std::min(game.depth(), game.freeCells().size())));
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

  /// A cell's name goes before a command, which may then be typed with a ':' in front.
  Error obey(StringRef word, bool hasEnded) {
    const std::optional<Cell> cell = findMove(game, word);
    if (!cell) {
      const std::string command = word.ltrim(':').lower();
      isOver = command == "quit";
      if (command == "undo")
        return undo();
      if (isOver || command.empty())
        return Error::success();
      if (command != "hint")
        return say(command == "help" ? Twine(help) : "There is no cell '" + word + "'. " + help);
    }
    if (hasEnded)
      return say("The game is over.\n");
    if (!cell)
      return hint();
    if (!llvm::is_contained(legalMoves(game), *cell))
      return say(game.cells[*cell].name + (game.cells[*cell].stone
                                               ? " is taken.\n"
                                               : " is not allowed as the first move.\n"));
    play(*cell);
    return Error::success();
  }

  Error hint() const {
    GAMEC_TRY_VALUE(result, search(game, options));
    GAMEC_TRY_VALUE(move, chooseMove(result));
    const Verdict aim = person == Player::Black ? Verdict::Win : Verdict::NoWin;
    return say(describe(result) + (result.verdict == aim ? " Play " : " You might try ") +
               game.cells[move].name + ".\n");
  }

  Error undo() {
    size_t time = moves.size();
    while (time > 0 && start.schedule[time - 1] != person)
      --time;
    if (time == 0)
      return say("You have no move to take back.\n");
    const std::vector<Cell> kept(moves.begin(), moves.begin() + time - 1);
    moves.clear();
    game = start;
    needsDrawing = true;
    for (Cell move : kept)
      play(move);
    return Error::success();
  }

  const Game &start;
  Game game;
  SearchOptions options;
  Player person = Player::White;
  std::vector<Cell> moves;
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
