// The Hex Text Protocol, as docs/playing.md describes it.
#pragma once

#include "Htp/Board.h"
#include "Search/Search.h"

namespace gamec::htp {

struct Settings {
  double secondsToMove = 10;
  /// 0 for no limit.
  double secondsToSolve = 60;
  unsigned jobs = 1;
};

class Engine {
public:
  explicit Engine(Settings settings) : settings(settings) {}

  /// The whole reply to a line. Empty for one with no command.
  std::string answer(StringRef line);
  bool hasQuit() const { return isOver; }

private:
  using Words = ArrayRef<StringRef>;
  using Reply = Expected<std::string>;

  struct Command {
    StringRef name;
    /// Those in brackets may be left out.
    StringRef arguments;
    Reply (*run)(Engine &, Words);
  };
  static ArrayRef<Command> commands();
  Reply run(StringRef name, Words words);

  Reply play(Words words);
  Reply load(Words words);
  Reply draw() const;
  Reply setSolver(Words words);
  Reply setPlayer(Words words);
  Reply noteTimeLeft(Words words);

  SearchOptions optionsFor(double seconds) const;
  Reply chooseMove(StringRef color, bool isPlayed);
  Reply solve(StringRef color) const;
  /// Those that win, or with `isLabelled` all free ones, each with W or L.
  Reply judgeCells(StringRef color, bool isLabelled) const;

  Settings settings;
  Board board;
  /// By Player: what the clock allows for the next move.
  std::array<std::optional<double>, 2> secondsOnClock;
  bool isOver = false;
};

} // namespace gamec::htp
