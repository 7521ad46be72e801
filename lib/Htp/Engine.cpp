#include "Htp/Engine.h"

#include "Game/Positional/View.h"
#include "Search/Driver/Guess.h"
#include "Show/Pictures.h"
#include "Show/Standing.h"
#include "Support/Installation.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/SaveAndRestore.h"

#include <cmath>

namespace gamec::htp {

static Expected<Player> parseColor(StringRef word) {
  for (Player player : {Player::Black, Player::White})
    if (word.equals_insensitive(nameOf(player)) ||
        word.equals_insensitive(nameOf(player).take_front()))
      return player;
  return makeError("'" + word + "' is no colour");
}

static Expected<double> parseSeconds(StringRef word) {
  constexpr double decades = 1e9;
  double seconds = 0;
  if (word.getAsDouble(seconds) || !(seconds >= 0))
    return makeError("'" + word + "' is no number of seconds");
  return std::min(seconds, decades);
}

static Expected<uint32_t> parseCount(StringRef word) {
  uint32_t count = 0;
  if (word.getAsInteger(10, count))
    return makeError("'" + word + "' is no whole number");
  return count;
}

static Expected<bool> parseSwitch(StringRef name, StringRef word) {
  if (word != "0" && word != "1")
    return makeError(name + " takes 0 or 1");
  return word == "1";
}

static std::string formatSeconds(double seconds) {
  return std::isinf(seconds) ? "inf" : llvm::formatv("{0}", seconds).str();
}

static Error refuseParameter(StringRef name) {
  return makeError("unknown parameter '" + name + "', or no value");
}

static Expected<StringRef> loadNamedFile(Sources &sources, StringRef path) {
  if (path == "-")
    return makeError("standard input holds the commands, and cannot be loaded");
  return sources.load(path);
}

static Expected<std::string> silently(Error error) {
  GAMEC_TRY(std::move(error));
  return "";
}

/// Benzene's scripts set these. None of them could change an answer.
static Expected<std::string> ignoreSwitch(ArrayRef<StringRef> words, StringRef known) {
  if (words.size() != 2 || words[0] != known)
    return refuseParameter(words[0]);
  return silently(parseSwitch(known, words[1]).takeError());
}

ArrayRef<Engine::Command> Engine::commands() {
  constexpr auto findWinning = [](Engine &engine, Words words) {
    return engine.judgeCells(words[0], /*isLabelled=*/false);
  };
  constexpr auto solveState = [](Engine &engine, Words words) { return engine.solve(words[0]); };
  constexpr auto doNothing = [](Engine &, Words) -> Reply { return ""; };
  static const Command table[] = {
      {"all_legal_moves", "[COLOUR]",
       [](Engine &engine, Words) { return engine.listLegalMoves(); }},
      {"boardsize", "COLUMNS [ROWS]",
       [](Engine &engine, Words words) {
         return silently(engine.resize(words.front(), words.back()));
       }},
      {"clear_board", "", [](Engine &engine, Words) { return engine.playGame({}); }},
      // Each search starts with empty tables.
      {"dfpn-clear-tt", "", doNothing},
      {"dfpn-solve-state", "COLOUR", solveState, Effort::Search},
      {"dfpn-solver-find-winning", "COLOUR", findWinning, Effort::Search},
      {"dfs-clear-tt", "", doNothing},
      {"dfs-solve-state", "COLOUR", solveState, Effort::Search},
      {"dfs-solver-find-winning", "COLOUR", findWinning, Effort::Search},
      {"exec", "FILE",
       [](Engine &engine, Words words) { return silently(engine.runFile(words[0])); },
       Effort::Search},
      {"final_score", "", [](Engine &engine, Words) { return engine.score(); }},
      {"gamec-judge-cells", "COLOUR",
       [](Engine &engine, Words words) { return engine.judgeCells(words[0], /*isLabelled=*/true); },
       Effort::Search},
      {"genmove", "COLOUR",
       [](Engine &engine, Words words) { return engine.chooseMove(words[0], /*isPlayed=*/true); },
       Effort::Search},
      // GoGui sends `# interrupt` only to an engine that lists this.
      {"gogui-interrupt", "", doNothing},
      {"hexgui-analyze_commands", "",
       [](Engine &, Words) -> Reply {
         return "pspairs/Winning and losing cells/gamec-judge-cells %m\n"
                "plist/Winning cells/dfpn-solver-find-winning %m\n"
                "string/Winner/dfpn-solve-state %m\n"
                "string/Final score/final_score\n"
                "param/Game/param_game\n"
                "param/Time to move/param_gamec\n"
                "param/Solver/param_dfpn";
       }},
      {"known_command", "NAME",
       [](Engine &, Words words) -> Reply { return findCommand(words[0]) ? "true" : "false"; }},
      {"list_commands", "",
       [](Engine &, Words) -> Reply {
         return llvm::join(llvm::map_range(commands(), std::mem_fn(&Command::name)), "\n");
       }},
      {"loadsgf", "FILE [MOVES]", [](Engine &engine, Words words) { return engine.load(words); }},
      {"name", "", [](Engine &, Words) -> Reply { return "gamec"; }},
      {"param_dfpn", "[NAME] [VALUE]",
       [](Engine &engine, Words words) { return engine.setSolver(words); }},
      {"param_game", "[NAME] [VALUE]",
       [](Engine &engine, Words words) { return engine.setGame(words); }},
      {"param_gamec", "[NAME] [VALUE]",
       [](Engine &engine, Words words) { return engine.setPlayer(words); }},
      {"param_solver_ice", "NAME VALUE",
       [](Engine &, Words words) { return ignoreSwitch(words, "find_permanently_inferior"); }},
      {"play", "COLOUR MOVE", [](Engine &engine, Words words) { return engine.play(words); }},
      {"play-game", "[MOVE...]",
       [](Engine &engine, Words words) { return engine.playGame(words); }},
      {"protocol_version", "", [](Engine &, Words) -> Reply { return "2"; }},
      {"quit", "",
       [](Engine &engine, Words) -> Reply {
         engine.isOver = true;
         return "";
       }},
      {"reg_genmove", "COLOUR",
       [](Engine &engine, Words words) { return engine.chooseMove(words[0], /*isPlayed=*/false); },
       Effort::Search},
      {"showboard", "", [](Engine &engine, Words) { return engine.draw(); }},
      {"time_left", "[COLOUR] [SECONDS] [MOVES]",
       [](Engine &engine, Words words) { return engine.timeLeft(words); }},
      {"time_settings", "SECONDS PERIOD MOVES",
       [](Engine &engine, Words words) { return engine.setTimeControl(words); }},
      {"undo", "", [](Engine &engine, Words) { return silently(engine.board.undo()); }},
      {"version", "", [](Engine &, Words) -> Reply { return version().str(); }},
  };
  return table;
}

const Engine::Command *Engine::findCommand(StringRef name) {
  const auto *command =
      llvm::find_if(commands(), [&](const Command &known) { return known.name == name; });
  return command == commands().end() ? nullptr : command;
}

Engine::Reply Engine::run(const Request &request) {
  if (request.words.empty())
    return makeError("no command");
  const Command *command = findCommand(request.words[0]);
  if (!command)
    return makeError("unknown command");
  const SmallVector<StringRef> words(std::next(request.words.begin()), request.words.end());
  const StringRef usage = command->arguments;
  const size_t most = usage.empty() ? 0 : usage.count(' ') + 1;
  if ((words.size() > most && !usage.contains("...")) || words.size() + usage.count('[') < most)
    return makeError(command->name + " takes " + (usage.empty() ? "no argument" : usage));
  return command->run(*this, words);
}

bool Engine::startsSearch(StringRef line) {
  const Request request(line);
  const Command *command = request.words.empty() ? nullptr : findCommand(request.words[0]);
  return command && command->effort == Effort::Search;
}

std::string Engine::answer(StringRef line, function_ref<bool()> interrupted) {
  const Request request(line);
  if (request.isBlank())
    return "";
  const llvm::SaveAndRestore<function_ref<bool()>> duringLine(this->interrupted, interrupted);
  Reply reply = run(request);
  const std::string head = (reply ? "=" : "?") + request.id + " ";
  return head + (reply ? *reply : wordsOf(reply.takeError())) + "\n\n";
}

Error Engine::runFile(StringRef path) {
  constexpr unsigned mostOpenFiles = 8;
  if (numOpenFiles == mostOpenFiles)
    return makeError("files run each other more than " + Twine(mostOpenFiles) + " deep");
  const llvm::SaveAndRestore<unsigned> duringFile(numOpenFiles, numOpenFiles + 1);
  Sources sources;
  GAMEC_TRY_VALUE(text, loadNamedFile(sources, path));
  for (StringRef line : llvm::split(text, '\n')) {
    const Request request(line);
    if (request.isBlank() || isOver)
      continue;
    if (isInterrupted())
      return makeError("interrupted");
    if (Error error = run(request).takeError())
      return sources.error(line, "'" + line.trim() + "' fails: " + wordsOf(std::move(error)));
  }
  return Error::success();
}

Error Engine::resize(StringRef columns, StringRef rows) {
  GAMEC_TRY(board.resize(columns, rows));
  resetClocks();
  return Error::success();
}

static Error asIllegalMove(Error error) {
  return error ? makeError("illegal move: " + wordsOf(std::move(error))) : Error::success();
}

Engine::Reply Engine::play(Words words) {
  GAMEC_TRY_VALUE(player, parseColor(words[0]));
  return silently(asIllegalMove(board.play(player, words[1])));
}

Engine::Reply Engine::playGame(Words words) {
  GAMEC_TRY(asIllegalMove(board.playGame(words)));
  resetClocks();
  return "";
}

Engine::Reply Engine::load(Words words) {
  std::optional<uint32_t> numMoves;
  if (words.size() > 1)
    GAMEC_TRY(parseCount(words[1]).moveInto(numMoves));
  Sources sources;
  GAMEC_TRY_VALUE(text, loadNamedFile(sources, words[0]));
  return silently(board.load(sources, text, numMoves));
}

Engine::Reply Engine::draw() const {
  std::string picture;
  llvm::raw_string_ostream out(picture);
  drawText(questionOf(board.askAbout(Player::Black)), {}, out);
  // An empty line would end the reply.
  SmallVector<StringRef> lines;
  llvm::SplitString(out.str(), lines, "\n");
  return "\n" + llvm::join(lines, "\n");
}

static CellList freeCellsByRow(const PositionalGame &game) {
  CellList cells = game.freeCells();
  const auto &places = game.layout->places;
  llvm::stable_sort(cells, [&](Cell a, Cell b) { return places[a][1] < places[b][1]; });
  return cells;
}

Engine::Reply Engine::listLegalMoves() const {
  std::string moves = board.opener() ? "resign swap-pieces" : "resign";
  const PositionalGame game = board.askAbout(Player::Black);
  for (Cell cell : freeCellsByRow(game))
    moves += " " + game.cells[cell].name;
  return moves;
}

Engine::Reply Engine::score() const {
  const std::optional<Player> winner = board.winner();
  return !winner ? "cannot score" : winner == Player::Black ? "B+" : "W+";
}

Engine::Reply Engine::setSolver(Words words) {
  if (words.empty())
    return llvm::formatv("[string] timelimit {0}\n[string] threads {1}", settings.secondsToSolve,
                         settings.jobs)
        .str();
  if (words.size() == 2 && words[0] == "timelimit")
    return silently(parseSeconds(words[1]).moveInto(settings.secondsToSolve));
  if (words.size() == 2 && words[0] == "threads")
    return silently(parseCount(words[1]).moveInto(settings.jobs));
  return ignoreSwitch(words, "use_guifx");
}

Engine::Reply Engine::setPlayer(Words words) {
  if (words.empty())
    return llvm::formatv("[string] max_time {0}", settings.secondsToMove).str();
  if (words.size() != 2 || words[0] != "max_time")
    return makeError("param_gamec takes max_time SECONDS");
  return silently(parseSeconds(words[1]).moveInto(settings.secondsToMove));
}

Engine::Reply Engine::setGame(Words words) {
  if (words.empty())
    return llvm::formatv(
               "[bool] allow_swap {0}\n[bool] on_little_golem {1}\n[string] game_time {2}",
               int{settings.allowsSwap}, int{settings.isOnLittleGolem},
               formatSeconds(settings.timeControl.mainTime))
        .str();
  if (words.size() == 2 && words[0] == "allow_swap")
    return silently(parseSwitch(words[0], words[1]).moveInto(settings.allowsSwap));
  if (words.size() == 2 && words[0] == "on_little_golem")
    return silently(parseSwitch(words[0], words[1]).moveInto(settings.isOnLittleGolem));
  if (words.size() != 2 || words[0] != "game_time")
    return refuseParameter(words[0]);
  GAMEC_TRY_VALUE(seconds, parseSeconds(words[1]));
  settings.timeControl = {seconds};
  resetClocks();
  return "";
}

Engine::Reply Engine::setTimeControl(Words words) {
  GAMEC_TRY_VALUE(mainTime, parseSeconds(words[0]));
  GAMEC_TRY_VALUE(period, parseSeconds(words[1]));
  GAMEC_TRY_VALUE(numMoves, parseCount(words[2]));
  // GTP writes "no limit" as a period with no moves, and some controllers as no time at all.
  const bool hasLimit = period > 0 ? numMoves != 0 : mainTime > 0;
  settings.timeControl =
      hasLimit ? TimeControl{mainTime, period, period > 0 ? numMoves : 0} : TimeControl();
  resetClocks();
  return "";
}

Engine::Reply Engine::timeLeft(Words words) {
  auto shown = [&](Player player) { return formatSeconds(clockOf(player).secondsLeft()); };
  if (words.empty())
    return "Black: " + shown(Player::Black) + ", White: " + shown(Player::White);
  GAMEC_TRY_VALUE(player, parseColor(words[0]));
  if (words.size() == 1)
    return shown(player);
  GAMEC_TRY_VALUE(seconds, parseSeconds(words[1]));
  GAMEC_TRY_VALUE(numMoves, parseCount(words.size() > 2 ? words[2] : "0"));
  clockOf(player).set(seconds, numMoves);
  return "";
}

SearchOptions Engine::optionsFor(double seconds) const {
  SearchOptions options;
  options.jobs = settings.jobs;
  options.interrupted = [this] { return isInterrupted(); };
  if (seconds > 0)
    options.timeout = std::chrono::duration<double>(seconds);
  return options;
}

Engine::Reply Engine::searchMove(const Question &question, Player player,
                                 const SearchOptions &options) const {

  GAMEC_TRY_VALUE(result, search(question, options));
  if (settings.allowsSwap && board.opener() == opponentOf(player) &&
      (result.verdict == Verdict::Unknown ? board.seemsWorthSwapping()
                                          : result.verdict == Verdict::NoWin))
    return settings.isOnLittleGolem ? "swap" : "swap-pieces";
  GAMEC_TRY_VALUE(move, guessMove(question, result, options));
  return nameOfMove(question, move);
}

Engine::Reply Engine::chooseMove(StringRef color, bool isPlayed) {
  using Time = std::chrono::steady_clock;
  auto elapsed = [start = Time::now()] {
    return std::chrono::duration<double>(Time::now() - start).count();
  };
  GAMEC_TRY_VALUE(player, parseColor(color));
  const PositionalGame game = board.askAbout(player);
  const Question question = questionOf(game);
  if (shownWinnerOf(question))
    return "resign";
  const double seconds =
      std::min(settings.secondsToMove, clockOf(player).shareOfMove(game.numMovesOf(Player::Black)));
  // The rest is for the search to stop and to free its tables.
  const double secondsToSearch = std::clamp(0.9 * seconds - 0.4, seconds / 2, seconds);
  SearchOptions options = optionsFor(0);
  options.interrupted = [&] { return isInterrupted() || elapsed() >= secondsToSearch; };
  GAMEC_TRY_VALUE(move, searchMove(question, player, options));
  if (isPlayed) {
    GAMEC_TRY(board.play(player, move));
    clockOf(player).chargeMove(elapsed());
  }
  return std::move(move);
}

Engine::Reply Engine::solve(StringRef color) const {
  GAMEC_TRY_VALUE(player, parseColor(color));
  GAMEC_TRY_VALUE(result,
                  search(questionOf(board.askAbout(player)), optionsFor(settings.secondsToSolve)));
  if (result.verdict == Verdict::Unknown)
    return "empty";
  return nameOf(result.verdict == Verdict::Win ? player : opponentOf(player)).str();
}

Engine::Reply Engine::judgeCells(StringRef color, bool isLabelled) const {
  GAMEC_TRY_VALUE(player, parseColor(color));
  const PositionalGame game = board.askAbout(player);
  SearchOptions options = optionsFor(settings.secondsToSolve);
  options.allMoves = true;
  GAMEC_TRY_VALUE(result, search(questionOf(game), options));
  if (result.verdict == Verdict::Unknown)
    return makeError(isInterrupted() ? "interrupted"
                                     : "not solved in time; param_dfpn timelimit gives it more");
  const CellList cells = freeCellsByRow(game);
  const CellSet winning(game.numCells(),
                        winnerOf(game) == Player::Black ? cells : cellsOf(result.moves));
  std::vector<std::string> words;
  for (Cell cell : cells) {
    if (isLabelled || winning.contains(cell))
      words.push_back(game.cells[cell].name);
    if (isLabelled)
      words.emplace_back(winning.contains(cell) ? "W" : "L");
  }
  return llvm::join(words, " ");
}

} // namespace gamec::htp
