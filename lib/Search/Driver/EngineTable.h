// What each engine of the search needs and can do, and how one is chosen.
#pragma once

#include "Game/Trait.h"
#include "Search/Driver/Engine.h"

namespace gamec::searching {

enum Capability : uint8_t {
  /// It implements Engine::prove.
  WritesLemmas = 1,
  /// It answers for any horizon up to the one it was chosen for, from the same tables.
  ServesAnyHorizon = 2,
  /// A search for pairings may find what it would not, and so gets a share of its time.
  GainsFromPairings = 4,
  /// It takes games that are played to the end, and so no shorter horizon.
  OnlyPlaysToTheEnd = 8,
};

struct EngineInfo {
  StringRef name;
  Traits needs;
  unsigned capabilities;
  /// Says which of the games with those traits it takes, to follow "it is for".
  StringRef purpose;

  bool has(unsigned anyOf) const { return (capabilities & anyOf) != 0; }
};

template <typename Maker>
struct ChosenEngine {
  const EngineInfo *info;
  Maker make;
};

/// Lists the names with commas, in the order in which the engines are tried.
std::string engineNames();
/// Fails if there is no such engine, or `question` is given and lacks one of its traits.
Expected<const EngineInfo *> findEngine(StringRef name, const Question *question = nullptr);
/// Whether every engine has it whose traits the game has.
bool allEnginesHave(Capability capability, const Question &question);

/// Gives `preferred` if that takes the game up to `horizon`, or else the first engine that does.
/// The work of choosing is taken from `budget`.
ChosenEngine<EngineMaker> chooseEngine(const PositionalGame &game, size_t horizon, Budget &budget,
                                       const EngineInfo *preferred = nullptr);
/// Does the same for any game. `view` is that of a positional one, and else null.
ChosenEngine<GeneralEngineMaker> chooseEngine(const Question &question, const PositionalGame *view,
                                              size_t horizon, Budget &budget,
                                              const EngineInfo *preferred = nullptr);

} // namespace gamec::searching
