// The Hex Text Protocol, as docs/playing.md describes it.
#pragma once

#include "Htp/Board.h"
#include "Htp/Clock.h"
#include "Htp/Request.h"
#include "Search/Solution.h"

namespace gamec::htp {

struct Settings {
  double secondsToMove = 10;
  /// Zero means no limit.
  double secondsToSolve = 60;
  unsigned jobs = 1;
  bool allowsSwap = false;
  /// Little Golem calls that move `swap`.
  bool isOnLittleGolem = false;
  TimeControl timeControl = {};
};

class Engine {
public:
  explicit Engine(Settings settings) : settings(settings) { resetClocks(); }

  /// The whole reply to a line. Empty for one with no command. A search stops once `interrupted`
  /// returns true, which it must then go on doing.
  std::string answer(StringRef line, function_ref<bool()> interrupted = {});
  /// Whether the command of `line` is one that can be interrupted.
  static bool startsSearch(StringRef line);
  /// Runs the commands of a file, up to the first that fails.
  Error runFile(StringRef path);
  Error resize(StringRef columns, StringRef rows);
  bool hasQuit() const { return isOver; }

private:
  using Words = ArrayRef<StringRef>;
  using Reply = Expected<std::string>;

  enum class Effort : uint8_t { Immediate, Search };

  struct Command {
    StringRef name;
    /// Those in brackets may be left out, and one with dots may be repeated.
    StringRef arguments;
    Reply (*run)(Engine &, Words);
    Effort effort = Effort::Immediate;
  };
  static ArrayRef<Command> commands();
  static const Command *findCommand(StringRef name);
  Reply run(const Request &request);

  Reply play(Words words);
  Reply playGame(Words words);
  Reply load(Words words);
  Reply draw() const;
  Reply listLegalMoves() const;
  Reply score() const;
  Reply setSolver(Words words);
  Reply setPlayer(Words words);
  Reply setGame(Words words);

  Clock &clockOf(Player player) { return clocks[static_cast<size_t>(player)]; }
  void resetClocks() { clocks.fill(Clock(settings.timeControl)); }
  Reply setTimeControl(Words words);
  Reply timeLeft(Words words);

  bool isInterrupted() const { return interrupted && interrupted(); }
  SearchOptions optionsFor(double seconds) const;
  Reply searchMove(const Question &question, Player player, const SearchOptions &options) const;
  Reply chooseMove(StringRef color, bool isPlayed);
  Reply solve(StringRef color) const;
  /// Lists the cells that win, or with `isLabelled` all free ones, each with W or L.
  Reply judgeCells(StringRef color, bool isLabelled) const;

  Settings settings;
  Board board;
  /// They are indexed by Player.
  std::array<Clock, 2> clocks;
  /// It belongs to the line being answered.
  function_ref<bool()> interrupted;
  unsigned numOpenFiles = 0;
  bool isOver = false;
};

} // namespace gamec::htp
