#include "Search/Driver/EngineTable.h"

#include "Game/Clock.h"
#include "Search/Monotone/Sets/SetGame.h"
#include "Support/Diagnostic.h"

namespace gamec::searching {

struct Preparation {
  const Game &game;
  size_t horizon;
  Budget &budget;
  /// Listing the sets is costly, so it is done once for all engines.
  std::optional<std::shared_ptr<const SetGame>> sets = {};
};

template <auto Prepare>
static EngineMaker fromGame(Preparation &task) {
  return Prepare(task.game, task.horizon, task.budget);
}

/// `Extra` are the arguments after the sets.
template <auto Prepare, auto... Extra>
static EngineMaker fromSets(Preparation &task) {
  if (!task.sets)
    task.sets = listSets(task.game, task.horizon, task.budget);
  return Prepare(task.game, task.horizon, *task.sets, Extra...);
}

static constexpr EngineInfo allEngines[] = {
    {"columns",
     {Trait::Rulebook, Trait::Alternating},
     ServesAnyHorizon,
     "stones that stack up in columns, as in Connect Four, on at most 64 free cells",
     fromGame<prepareColumnSearch>},
    {"handover",
     {Trait::Rulebook},
     ServesAnyHorizon,
     "games that are positional after a move or two, as with the swap rule",
     fromGame<prepareHandoverSearch>},
    {"rules", {Trait::Rulebook}, ServesAnyHorizon, "any rulebook", fromGame<prepareRuleSearch>},
    {"switching", positional.with(Trait::MakerBreaker), WritesLemmas | OnlyPlaysToTheEnd,
     "joining vertices of a graph by its edges, played in turn to the end",
     fromGame<prepareSwitchingSearch>},
    {"connect", positional.with(Trait::MakerBreaker), WritesLemmas | OnlyPlaysToTheEnd,
     "a path or a Y on a planar board that is neither tiny nor huge, played in turn to the end",
     fromGame<prepareConnectSearch>},
    {"breaker", positional.with(Trait::MakerBreaker), WritesLemmas | OnlyPlaysToTheEnd,
     "Breaker's side of an open game, played to the end", fromGame<prepareBreakerSearch>},
    {"threats", positional.with(Trait::Alternating), GainsFromPairings | OnlyPlaysToTheEnd,
     "a race between two goals with few winning sets, played to the end",
     fromSets<prepareThreatSearch, tuning::setsHeadStart>},
    {"sets", positional, GainsFromPairings, "winning sets that are few enough to list",
     fromSets<prepareSetSearch>},
    {"implicit", positional, GainsFromPairings, "any positional game",
     fromGame<prepareImplicitSearch>},
};

std::string engineNames() {
  std::string names;
  for (const EngineInfo &engine : allEngines)
    names += (names.empty() ? "" : ", ") + engine.name.str();
  return names;
}

Expected<const EngineInfo *> findEngine(StringRef name, const Game *game) {
  const EngineInfo *engine =
      llvm::find_if(allEngines, [&](const EngineInfo &one) { return one.name == name; });
  if (engine == std::end(allEngines))
    return makeError("the search has no engine '" + name + "'", {"it has " + engineNames()});
  if (const std::optional<Trait> missing = game ? engine->needs.missingIn(*game) : std::nullopt)
    return makeError("the engine '" + name + "' does not take this game: it needs " +
                     describe(*missing));
  return engine;
}

bool allEnginesHave(Capability capability, const Game &game) {
  return llvm::all_of(allEngines, [&](const EngineInfo &engine) {
    return engine.has(capability) || engine.needs.missingIn(game);
  });
}

bool fillsBoardInTurn(const Game &game, size_t horizon) {
  // A last cell that would go to White makes no difference.
  const size_t filled = horizon + (game.schedule[horizon - 1] == Player::Black ? 1 : 0);
  return filled >= game.freeCells().size() && Clock(game.schedule).alternates(0, horizon);
}

ChosenEngine chooseEngine(const Game &game, size_t horizon, Budget &budget,
                          const EngineInfo *preferred) {
  const uint64_t before = budget.spent;
  Preparation task{game, horizon, budget};
  auto prepare = [&](const EngineInfo *engine) {
    return ChosenEngine{engine,
                        engine && !engine->needs.missingIn(game) ? engine->prepare(task) : nullptr};
  };
  ChosenEngine chosen = prepare(preferred);
  for (const EngineInfo *next = allEngines; !chosen.make; chosen = prepare(next++))
    if (next == std::end(allEngines))
      llvm::report_fatal_error("no engine of the search takes this game");
  if (chosen.info->has(GainsFromPairings))
    chosen.make = withPairings(game, horizon, std::move(chosen.make), budget.spent - before);
  return chosen;
}

} // namespace gamec::searching
