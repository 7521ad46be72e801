#include "Htp/Engine.h"

#include "Search/Guess.h"
#include "Show/Show.h"
#include "Show/Standing.h"
#include "Support/Installation.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"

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

static Expected<std::string> silently(Error error) {
  GAMEC_TRY(std::move(error));
  return "";
}

/// Benzene's scripts set these. None of them could change an answer.
static Expected<std::string> ignoreSwitch(ArrayRef<StringRef> words, StringRef known) {
  if (words.size() != 2 || words[0] != known)
    return makeError("unknown parameter '" + words[0] + "', or no value");
  if (words[1] != "0" && words[1] != "1")
    return makeError(known + " takes 0 or 1");
  return "";
}

ArrayRef<Engine::Command> Engine::commands() {
  constexpr auto findWinning = [](Engine &engine, Words words) {
    return engine.judgeCells(words[0], /*isLabelled=*/false);
  };
  constexpr auto solveState = [](Engine &engine, Words words) { return engine.solve(words[0]); };
  // Each search starts with empty tables.
  constexpr auto clearTables = [](Engine &, Words) -> Reply { return ""; };
  static const Command table[] = {
      {"boardsize", "COLUMNS [ROWS]",
       [](Engine &engine, Words words) {
         return silently(engine.board.resize(words.front(), words.back()));
       }},
      {"clear_board", "",
       [](Engine &engine, Words) -> Reply {
         engine.board.clear();
         engine.secondsOnClock = {};
         return "";
       }},
      {"dfpn-clear-tt", "", clearTables},
      {"dfpn-solve-state", "COLOUR", solveState},
      {"dfpn-solver-find-winning", "COLOUR", findWinning},
      {"dfs-clear-tt", "", clearTables},
      {"dfs-solve-state", "COLOUR", solveState},
      {"dfs-solver-find-winning", "COLOUR", findWinning},
      {"gamec-judge-cells", "COLOUR",
       [](Engine &engine, Words words) {
         return engine.judgeCells(words[0], /*isLabelled=*/true);
       }},
      {"genmove", "COLOUR",
       [](Engine &engine, Words words) { return engine.chooseMove(words[0], /*isPlayed=*/true); }},
      {"hexgui-analyze_commands", "",
       [](Engine &, Words) -> Reply {
         return "pspairs/Winning and losing cells/gamec-judge-cells %m\n"
                "plist/Winning cells/dfpn-solver-find-winning %m\n"
                "string/Winner/dfpn-solve-state %m\n"
                "param/Time to move/param_gamec\n"
                "param/Solver/param_dfpn";
       }},
      {"known_command", "NAME",
       [](Engine &, Words words) -> Reply {
         auto isIt = [&](const Command &command) { return command.name == words[0]; };
         return llvm::any_of(commands(), isIt) ? "true" : "false";
       }},
      {"list_commands", "",
       [](Engine &, Words) -> Reply {
         return llvm::join(llvm::map_range(commands(), std::mem_fn(&Command::name)), "\n");
       }},
      {"loadsgf", "FILE [MOVES]", [](Engine &engine, Words words) { return engine.load(words); }},
      {"name", "", [](Engine &, Words) -> Reply { return "gamec"; }},
      {"param_dfpn", "[NAME] [VALUE]",
       [](Engine &engine, Words words) { return engine.setSolver(words); }},
      {"param_gamec", "[NAME] [VALUE]",
       [](Engine &engine, Words words) { return engine.setPlayer(words); }},
      {"param_solver_ice", "NAME VALUE",
       [](Engine &, Words words) { return ignoreSwitch(words, "find_permanently_inferior"); }},
      {"play", "COLOUR MOVE", [](Engine &engine, Words words) { return engine.play(words); }},
      {"protocol_version", "", [](Engine &, Words) -> Reply { return "2"; }},
      {"quit", "",
       [](Engine &engine, Words) -> Reply {
         engine.isOver = true;
         return "";
       }},
      {"reg_genmove", "COLOUR",
       [](Engine &engine, Words words) { return engine.chooseMove(words[0], /*isPlayed=*/false); }},
      {"showboard", "", [](Engine &engine, Words) { return engine.draw(); }},
      {"time_left", "COLOUR SECONDS [MOVES]",
       [](Engine &engine, Words words) { return engine.noteTimeLeft(words); }},
      {"undo", "", [](Engine &engine, Words) { return silently(engine.board.undo()); }},
      {"version", "", [](Engine &, Words) -> Reply { return version().str(); }},
  };
  return table;
}

Engine::Reply Engine::run(StringRef name, Words words) {
  const auto *command =
      llvm::find_if(commands(), [&](const Command &known) { return known.name == name; });
  if (command == commands().end())
    return makeError("unknown command");
  const StringRef usage = command->arguments;
  const size_t most = usage.empty() ? 0 : usage.count(' ') + 1;
  if (words.size() > most || words.size() + usage.count('[') < most)
    return makeError(name + " takes " + (usage.empty() ? "no argument" : usage));
  return command->run(*this, words);
}

/// Split at spaces, but for those within double quotes. A comment starts with '#'.
static SmallVector<StringRef> wordsIn(StringRef line) {
  SmallVector<StringRef> words;
  for (line = line.ltrim(); !line.empty() && line[0] != '#'; line = line.ltrim()) {
    const bool isQuoted = line.consume_front("\"");
    words.push_back(line.take_front(line.find_first_of(isQuoted ? "\"" : " \t\r#")));
    line = line.substr(words.back().size() + (isQuoted ? 1 : 0));
  }
  return words;
}

std::string Engine::answer(StringRef line) {
  line.consume_front("\xef\xbb\xbf");
  const SmallVector<StringRef> all = wordsIn(line);
  if (all.empty())
    return "";
  const bool hasId = llvm::all_of(all[0], llvm::isDigit);
  const Words words = Words(all).drop_front(hasId ? 1 : 0);
  Reply reply = words.empty() ? makeError("no command") : run(words[0], words.drop_front());
  const std::string head = (reply ? "=" : "?") + (hasId ? all[0].str() : "") + " ";
  return head + (reply ? *reply : wordsOf(reply.takeError())) + "\n\n";
}

Engine::Reply Engine::play(Words words) {
  GAMEC_TRY_VALUE(player, parseColor(words[0]));
  if (Error error = board.play(player, words[1].lower()))
    return makeError("illegal move: " + wordsOf(std::move(error)));
  return "";
}

Engine::Reply Engine::load(Words words) {
  std::optional<uint32_t> numMoves;
  if (words.size() > 1)
    GAMEC_TRY(parseCount(words[1]).moveInto(numMoves));
  return silently(board.load(words[0], numMoves));
}

Engine::Reply Engine::draw() const {
  std::string picture;
  llvm::raw_string_ostream out(picture);
  drawText(board.askAbout(Player::Black), {}, out);
  // An empty line would end the reply.
  SmallVector<StringRef> lines;
  llvm::SplitString(out.str(), lines, "\n");
  return "\n" + llvm::join(lines, "\n");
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

Engine::Reply Engine::noteTimeLeft(Words words) {
  GAMEC_TRY_VALUE(player, parseColor(words[0]));
  GAMEC_TRY_VALUE(seconds, parseSeconds(words[1]));
  GAMEC_TRY_VALUE(numMoves, parseCount(words.size() > 2 ? words[2] : "0"));
  const size_t movesToTheEnd = board.askAbout(player).numMovesOf(Player::Black);
  secondsOnClock[static_cast<size_t>(player)] =
      seconds / (1 + (numMoves != 0 ? numMoves : movesToTheEnd));
  return "";
}

SearchOptions Engine::optionsFor(double seconds) const {
  SearchOptions options;
  options.jobs = settings.jobs;
  if (seconds > 0)
    options.timeout = std::chrono::duration<double>(seconds);
  return options;
}

Engine::Reply Engine::chooseMove(StringRef color, bool isPlayed) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point start = Clock::now();
  GAMEC_TRY_VALUE(player, parseColor(color));
  const Game game = board.askAbout(player);
  if (shownWinnerOf(game))
    return "resign";
  const double seconds = std::min(settings.secondsToMove,
                                  secondsOnClock[static_cast<size_t>(player)].value_or(HUGE_VAL));
  SearchOptions options = optionsFor(0);
  // The rest is for the search to stop and to free its tables.
  const auto deadline =
      start + std::chrono::duration<double>(std::clamp(0.9 * seconds - 0.4, seconds / 2, seconds));
  options.interrupted = [&] { return Clock::now() >= deadline; };
  GAMEC_TRY_VALUE(result, search(game, options));
  GAMEC_TRY_VALUE(cell, guessCell(game, result, options));
  if (isPlayed)
    GAMEC_TRY(board.play(player, game.cells[cell].name));
  return game.cells[cell].name;
}

Engine::Reply Engine::solve(StringRef color) const {
  GAMEC_TRY_VALUE(player, parseColor(color));
  GAMEC_TRY_VALUE(result, search(board.askAbout(player), optionsFor(settings.secondsToSolve)));
  if (result.verdict == Verdict::Unknown)
    return "empty";
  return nameOf(result.verdict == Verdict::Win ? player : opponentOf(player)).str();
}

Engine::Reply Engine::judgeCells(StringRef color, bool isLabelled) const {
  GAMEC_TRY_VALUE(player, parseColor(color));
  const Game game = board.askAbout(player);
  SearchOptions options = optionsFor(settings.secondsToSolve);
  options.allMoves = true;
  GAMEC_TRY_VALUE(result, search(game, options));
  if (result.verdict == Verdict::Unknown)
    return makeError("not solved in time; param_dfpn timelimit gives it more");
  CellList cells = game.freeCells();
  const CellSet winning(game.numCells(), winnerOf(game) == Player::Black ? cells : result.moves);
  const auto &places = game.layout->places;
  llvm::stable_sort(cells, [&](Cell a, Cell b) { return places[a][1] < places[b][1]; });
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
