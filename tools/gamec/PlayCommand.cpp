#include "Commands.h"
#include "ComputerPlayer.h"
#include "Console.h"
#include "Driver/NamedMoves.h"
#include "Game/Question.h"
#include "InputFlags.h"
#include "Show/Scene.h"
#include "Show/Standing.h"
#include "Support/Output.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/CommandLine.h"

namespace gamec {
namespace cl = llvm::cl;
namespace {

class Match {
public:
  Match(const Question &start, ComputerPlayer computer) : question(start), computer(computer) {}

  /// `side` is in the input's colours. Without one, the person plays against the strategy.
  Error run(std::optional<Player> side) {
    GAMEC_TRY(draw({describeAims(Scene(question, {})), describeMovesLeft()}));
    needsDrawing = hasEnded() || !listMoves().empty();
    GAMEC_TRY_VALUE(result, think());
    person = side                               ? question.shownColorOf(*side)
             : result.verdict == Verdict::NoWin ? Player::Black
                                                : Player::White;
    GAMEC_TRY(say(describe(result) + "\nYou play " + colorOf(person) + ". " + help()));
    while (!isOver)
      GAMEC_TRY(!hasEnded() && question.mover() != person ? reply() : ask());
    return Error::success();
  }

private:
  std::string help() const {
    return std::string("Type a ") + (question.isPositional() ? "cell" : "move") +
           ", or hint, undo or quit.\n";
  }

  static Error say(const Twine &text) { return writeFile("-", text.str()); }

  StringRef colorOf(Player player) const { return titleOf(question, player); }
  bool hasEnded() const { return legalMoves(question).empty() || shownWinnerOf(question); }

  /// Each position is searched once.
  Expected<Solution> think() {
    if (!known)
      GAMEC_TRY(computer.think(question).moveInto(known));
    return *known;
  }

  std::string describe(const Solution &result) const {
    if (result.verdict == Verdict::Unknown)
      return "The search ran out of time, so its moves may be wrong.";
    return describeVerdict(question, result.verdict, question.depth) + ".";
  }

  void play(Move move) {
    history.push_back(question);
    question = afterMove(std::move(question), move);
    known.reset();
    needsDrawing = true;
  }

  Error reply() {
    GAMEC_TRY_VALUE(result, think());
    GAMEC_TRY_VALUE(move, computer.chooseMove(question, result));
    const std::string name = nameOfMove(question, move);
    const std::string deed = question.isPositional() ? "plays " + name
                             : name == "pass"        ? "passes"
                             : name == "resign"      ? "resigns"
                                                     : "plays " + name;
    play(move);
    return say(colorOf(opponentOf(person)) + " " + deed +
               (result.verdict == Verdict::Unknown ? " (a guess).\n" : ".\n"));
  }

  /// What the board does not show of how the game has ended.
  std::string explainEnding() const {
    if (!statedOutcomeOf(question))
      return "";
    if (!question.state.outcome)
      return (colorOf(question.mover()) + " has no move. ").str();
    if (history.empty())
      return "";
    const Player last = history.back().mover();
    return winnerOf(question) == opponentOf(last) ? (colorOf(last) + "'s last move loses. ").str()
                                                  : "";
  }

  std::string describeEnding() const {
    const std::optional<Outcome> outcome = outcomeOf(question);
    if (outcome == Outcome::Draw)
      return explainEnding() + "The game is a draw.";
    // A White who only blocks has won on a full board.
    if (const std::optional<Player> winner = shownWinnerOf(question); winner || outcome)
      return explainEnding() + colorOf(winner.value_or(Player::White)).str() + " has won.";
    return ("No move is left, and " + colorOf(Player::Black) + " has not won.").str();
  }

  /// Empty if the free cells say it all.
  std::string listMoves() const {
    constexpr size_t mostListed = 40;

    const MoveList legal = legalMoves(question);
    std::vector<std::string> names = namesOfMoves(question, legal);
    llvm::stable_sort(names, [](StringRef a, StringRef b) { return a.compare_numeric(b) < 0; });
    const BoardPosition board = question.board();
    if (question.isPositional() ||
        (legal.size() == board.freeCells().size() &&
         llvm::all_of(names, [&](StringRef name) { return board.findCell(name).has_value(); })))
      return "";
    if (names.size() > mostListed) {
      names.resize(mostListed);
      names.push_back("and " + std::to_string(legal.size() - mostListed) + " more");
    }
    return "Your moves: " + llvm::join(names, " ");
  }

  std::string describeMovesLeft() const {
    return "Moves left: " + std::to_string(usefulDepth(question));
  }

  Error draw(std::vector<std::string> caption) const {
    llvm::erase_if(caption, [](const std::string &line) { return line.empty(); });
    return console.showPicture(question, caption);
  }

  Error ask() {
    if (std::exchange(needsDrawing, false)) {
      GAMEC_TRY(say("\n"));
      GAMEC_TRY(hasEnded() ? draw({describeEnding()}) : draw({describeMovesLeft(), listMoves()}));
    }
    std::vector<std::string> words = namesOfMoves(question, legalMoves(question));
    words.insert(words.end(), {"help", "hint", "quit", "undo"});
    GAMEC_TRY_VALUE(
        line, console.ask((hasEnded() ? "undo or quit" : colorOf(person)).str() + "> ", words));
    isOver = !line;
    return line ? obey(StringRef(*line).trim()) : Error::success();
  }

  /// A move's name goes before a command, which may then be typed with a ':' in front.
  Error obey(StringRef word) {
    const std::optional<Move> move = findMove(question, word);
    const std::string command = move ? "move" : word.ltrim(':').lower();
    isOver = command == "quit";
    if (isOver || command.empty())
      return Error::success();
    if (command == "undo")
      return undo();
    if (command == "help")
      return say(help());
    if (!move && question.isPositional() && command != "hint")
      return say("There is no cell '" + word + "'. " + help());
    if (hasEnded())
      return say("The game is over.\n");
    if (command == "hint")
      return hint();
    if (const std::string objection = objectionToMove(question, word); !objection.empty()) {
      if (!question.isPositional())
        return say("You cannot play '" + word + "': " + objection + ".\n");
      return say(nameOfMove(question, *move) + (question.state[variableOf(cellOf(*move))] != noStone
                                                    ? " is taken.\n"
                                                    : " is not allowed as the first move.\n"));
    }
    play(*move);
    return Error::success();
  }

  Error hint() {
    GAMEC_TRY_VALUE(result, think());
    GAMEC_TRY_VALUE(move, computer.chooseMove(question, result));
    const Verdict aim = person == Player::Black ? Verdict::Win : Verdict::NoWin;
    return say(describe(result) + (result.verdict == aim ? " Play " : " You might try ") +
               nameOfMove(question, move) + ".\n");
  }

  Error undo() {
    size_t time = history.size();
    while (time > 0 && history[time - 1].mover() != person)
      --time;
    if (time == 0)
      return say("You have no move to take back.\n");
    question = history[time - 1];
    history.resize(time - 1);
    known.reset();
    needsDrawing = true;
    return Error::success();
  }

  Question question;
  const ComputerPlayer computer;
  Console console;
  std::optional<Solution> known;
  Player person = Player::White;
  /// The question before each move that was made.
  std::vector<Question> history;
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
  GAMEC_TRY_VALUE(question, input.load());
  GAMEC_TRY(
      Match(question, ComputerPlayer(std::chrono::duration<double>(timeout)))
          .run(side.getNumOccurrences() != 0 ? std::optional(side.getValue()) : std::nullopt));
  return ExitCode::Done;
}

} // namespace gamec
