#include "Search/Driver/EngineTable.h"

#include "Game/Clock.h"
#include "Search/Monotone/Sets/SetGame.h"
#include "Support/Diagnostic.h"

namespace gamec::searching {

namespace {

struct Preparation {
  const PositionalGame &game;
  size_t horizon;
  Budget &budget;
  /// Listing the sets is costly, so it is done once for all engines.
  std::optional<std::shared_ptr<const SetGame>> sets = {};
};

template <auto Prepare>
EngineMaker fromGame(Preparation &task) {
  return Prepare(task.game, task.horizon, task.budget);
}

/// `Extra` are the arguments after the sets.
template <auto Prepare, auto... Extra>
EngineMaker fromSets(Preparation &task) {
  if (!task.sets)
    task.sets = listSets(task.game, task.horizon, task.budget);
  return Prepare(task.game, task.horizon, *task.sets, Extra...);
}

template <typename Prepare>
struct Entry {
  EngineInfo info;
  Prepare *prepare;
};

constexpr Traits onlyBoard{Trait::Rulebook, Trait::FixedTurns, Trait::OnlyBoard};

constexpr Entry<GeneralEngineMaker(const Question &, size_t, Budget &)> generalEngines[] = {
    {{"columns", onlyBoard.with(Trait::Alternating), ServesAnyHorizon,
      "stones that stack up in columns, as in Connect Four, on at most 64 free cells"},
     prepareColumnSearch},
    {{"handover", onlyBoard, ServesAnyHorizon,
      "games that are positional after a move or two, as with the swap rule"},
     prepareHandoverSearch},
    {{"rules", {Trait::Rulebook}, ServesAnyHorizon, "any rulebook"}, prepareRuleSearch},
};

constexpr Entry<EngineMaker(Preparation &)> monotoneEngines[] = {
    {{"switching", positional.with(Trait::MakerBreaker), WritesLemmas | OnlyPlaysToTheEnd,
      "joining vertices of a graph by its edges, played in turn to the end"},
     fromGame<prepareSwitchingSearch>},
    {{"connect", positional.with(Trait::MakerBreaker), WritesLemmas | OnlyPlaysToTheEnd,
      "a path or a Y on a planar board that is neither tiny nor huge, played in turn to the end"},
     fromGame<prepareConnectSearch>},
    {{"breaker", positional.with(Trait::MakerBreaker), WritesLemmas | OnlyPlaysToTheEnd,
      "Breaker's side of an open game, played to the end"},
     fromGame<prepareBreakerSearch>},
    {{"threats", positional.with(Trait::Alternating), GainsFromPairings | OnlyPlaysToTheEnd,
      "a race between two goals with few winning sets, played to the end"},
     fromSets<prepareThreatSearch, tuning::setsHeadStart>},
    {{"sets", positional, GainsFromPairings, "winning sets that are few enough to list"},
     fromSets<prepareSetSearch>},
    {{"implicit", positional, GainsFromPairings, "any positional game"},
     fromGame<prepareImplicitSearch>},
};

std::vector<const EngineInfo *> allEngines() {
  std::vector<const EngineInfo *> engines;
  for (const auto &entry : generalEngines)
    engines.push_back(&entry.info);
  for (const auto &entry : monotoneEngines)
    engines.push_back(&entry.info);
  return engines;
}

/// `arguments` are for the entries' functions.
template <typename Maker, typename Entries, typename AnyGame, typename... Arguments>
ChosenEngine<Maker> chooseAmong(const Entries &entries, const AnyGame &game,
                                const EngineInfo *preferred, Arguments &...arguments) {
  for (const bool onlyPreferred : {true, false})
    for (const auto &[info, prepare] : entries)
      if ((&info == preferred) == onlyPreferred && !info.needs.missingIn(game))
        if (Maker make = prepare(arguments...))
          return {&info, std::move(make)};
  llvm::report_fatal_error("no engine of the search takes this game");
}

/// An engine for a positional game, as one for the rules that it is the view of.
class ViewEngine final : public GeneralEngine {
public:
  explicit ViewEngine(std::unique_ptr<Engine> engine) : engine(std::move(engine)) {}

  GeneralAnswer decide(const GeneralQuery &query, Budget &budget) override {
    const Answer found = engine->decide({cellsOf(query.line), query.horizon}, budget);
    return {found.verdict, found.move ? std::optional(moveTaking(*found.move)) : std::nullopt,
            found.reach, found.isMoveArbitrary};
  }
  bool prove(Player prover, ProofWriter &text, Budget &budget) override {
    return engine->prove(prover, text, budget);
  }

private:
  const std::unique_ptr<Engine> engine;
};

} // namespace

std::string engineNames() {
  std::string names;
  for (const EngineInfo *engine : allEngines())
    names += (names.empty() ? "" : ", ") + engine->name.str();
  return names;
}

Expected<const EngineInfo *> findEngine(StringRef name, const Question *question) {
  for (const EngineInfo *engine : allEngines()) {
    if (engine->name != name)
      continue;
    if (const auto missing = question ? engine->needs.missingIn(*question) : std::nullopt)
      return makeError("the engine '" + name + "' does not take this game: it needs " +
                       describe(*missing));
    return engine;
  }
  return makeError("the search has no engine '" + name + "'", {"it has " + engineNames()});
}

bool allEnginesHave(Capability capability, const Question &question) {
  return llvm::all_of(allEngines(), [&](const EngineInfo *engine) {
    return engine->has(capability) || engine->needs.missingIn(question);
  });
}

bool fillsBoardInTurn(const PositionalGame &game, size_t horizon) {
  // A last cell that would go to White makes no difference.
  const size_t filled = horizon + (game.schedule[horizon - 1] == Player::Black ? 1 : 0);
  return filled >= game.freeCells().size() && Clock(game.schedule).alternates(0, horizon);
}

ChosenEngine<EngineMaker> chooseEngine(const PositionalGame &game, size_t horizon, Budget &budget,
                                       const EngineInfo *preferred) {
  const uint64_t before = budget.spent;
  Preparation task{game, horizon, budget};
  auto chosen = chooseAmong<EngineMaker>(monotoneEngines, game, preferred, task);
  if (chosen.info->has(GainsFromPairings))
    chosen.make = withPairings(game, horizon, std::move(chosen.make), budget.spent - before);
  return chosen;
}

ChosenEngine<GeneralEngineMaker> chooseEngine(const Question &question, const PositionalGame *view,
                                              size_t horizon, Budget &budget,
                                              const EngineInfo *preferred) {
  if (!view)
    return chooseAmong<GeneralEngineMaker>(generalEngines, question, preferred, question, horizon,
                                           budget);
  ChosenEngine<EngineMaker> chosen = chooseEngine(*view, horizon, budget, preferred);
  return {chosen.info, [make = std::move(chosen.make)](const Storage &storage) {
            return std::make_unique<ViewEngine>(make(storage));
          }};
}

} // namespace gamec::searching
