#include "Analysis/Reach.h"

#include "Game/Rulebook/Conditions.h"
#include "Game/Rules.h"

namespace gamec {

using rulebook::Condition;
using rulebook::Content;
using rulebook::Contents;
using rulebook::seenBy;

static constexpr Content allContents[] = {Content::Free, Content::Own, Content::Other};

static unsigned factOf(Cell cell, Content content) {
  return 3 * indexOf(cell) + static_cast<unsigned>(content);
}

static Contents contentsAmong(const llvm::BitVector &facts, Cell cell) {
  Contents contents = Contents::None;
  for (Content content : allContents)
    if (facts[factOf(cell, content)])
      contents = contents | only(content);
  return contents;
}

static bool fitsFacts(const llvm::BitVector &facts, Player viewer, const Condition &condition) {
  return llvm::all_of(condition, [&](rulebook::Test test) {
    return (contentsAmong(facts, test.cell) & seenBy(viewer, test.allowed)) != Contents::None;
  });
}

Reach::Reach(const Game &game, Work work) : game(game) {
  constexpr size_t mostCellsForPairs = 128;
  const bool withPairs = game.numCells() <= mostCellsForPairs;
  const size_t stepsPerAction = withPairs ? 12 * game.numCells() : 8;
  const size_t stepsPerLayer = withPairs ? 100 * game.numCells() : game.numCells();
  if (work.isLeft())
    layers.push_back(firstLayer(withPairs));
  for (size_t time = 0; time < game.depth(); ++time) {
    const rulebook::Role &role = game.rules->roleOf(game.schedule[time]);
    if (!work.spend(stepsPerLayer + stepsPerAction * role.actions.size() + sizeOf(role)))
      break;
    layers.push_back(nextLayer(time));
  }
}

Reach::Layer Reach::firstLayer(bool withPairs) const {
  Layer layer{Facts(3 * game.numCells()), {}};
  for (Cell cell : game.cells.ids()) {
    const Content content = rulebook::contentOf(game, cell, Player::Black);
    layer.facts.set(factOf(cell, content));
    ++layer.most[static_cast<size_t>(content)];
  }
  if (withPairs)
    layer.companions.assign(layer.facts.size(), layer.facts);
  return layer;
}

Reach::Layer Reach::nextLayer(size_t time) const {
  const Layer &before = layers[time];
  const Player mover = game.schedule[time];
  const Facts none(before.facts.size());
  Layer after{none, std::vector<Facts>(before.companions.size(), none)};
  if (game.rules->roleOf(mover).noMove == rulebook::NoMove::Passes)
    after = before;
  for (Move move : movesAt(time))
    addEffect(before, actionOf(game.rules->roleOf(mover), move), mover, after);
  if (after.companions.empty())
    after.facts |= before.facts;
  return after;
}

void Reach::addEffect(const Layer &before, const rulebook::Action &action, Player mover,
                      Layer &after) const {
  Counts most = before.most;
  Counts mostNew = before.mostNew;
  for (rulebook::Change change : action.effect) {
    const Content made = seenBy(mover, change.content);
    const Contents was = seenBy(mover, rulebook::allowedOn(action.condition, change.cell));
    ++most[static_cast<size_t>(made)];
    ++mostNew[static_cast<size_t>(made)];
    for (Content content : allContents)
      most[static_cast<size_t>(content)] -= was == only(content) ? 1 : 0;
    after.facts.set(factOf(change.cell, made));
  }
  for (size_t content = 0; content < most.size(); ++content) {
    after.most[content] = std::max(after.most[content], most[content]);
    after.mostNew[content] = std::max(after.mostNew[content], mostNew[content]);
  }
  if (after.companions.empty())
    return;

  Facts kept = factsBeside(before, mover, action.condition);
  Facts made(kept.size());
  for (rulebook::Change change : action.effect) {
    kept.reset(factOf(change.cell, Content::Free), factOf(change.cell, Content::Other) + 1);
    made.set(factOf(change.cell, seenBy(mover, change.content)));
  }
  Facts together;
  for (unsigned fact : kept.set_bits()) {
    together = before.companions[fact];
    together &= kept;
    (after.companions[fact] |= together) |= made;
  }
  for (unsigned fact : made.set_bits())
    (after.companions[fact] |= kept) |= made;
  after.facts |= kept;
}

Reach::Facts Reach::factsBeside(const Layer &layer, Player viewer, const Condition &condition) {
  Facts facts = layer.facts;
  Facts beside(facts.size());
  for (rulebook::Test test : condition) {
    beside.reset();
    for (Content content : allContents)
      if (has(seenBy(viewer, test.allowed), content) && facts[factOf(test.cell, content)])
        beside |= layer.companions[factOf(test.cell, content)];
    facts &= beside;
  }
  return facts;
}

Contents Reach::contentsAt(size_t time, Cell cell) const {
  return time < layers.size() ? contentsAmong(layers[time].facts, cell) : Contents::Any;
}

bool Reach::isPossible(size_t time, Player viewer, const Condition &condition) const {
  if (time >= layers.size())
    return true;
  const Layer &layer = layers[time];
  if (!fitsFacts(layer.facts, viewer, condition))
    return false;
  for (Content content : allContents) {
    int64_t needed = 0;
    int64_t neededNew = 0;
    for (rulebook::Test test : condition) {
      if (seenBy(viewer, test.allowed) == only(content)) {
        ++needed;
        neededNew += layers[0].facts[factOf(test.cell, content)] ? 0 : 1;
      }
    }
    if (needed > layer.most[static_cast<size_t>(content)] ||
        neededNew > layer.mostNew[static_cast<size_t>(content)])
      return false;
  }
  return layer.companions.empty() ||
         fitsFacts(factsBeside(layer, viewer, condition), viewer, condition);
}

bool Reach::isPossible(size_t time, Player viewer, const rulebook::Case &one) const {
  if (!isPossible(time, viewer, one.condition))
    return false;
  if (!one.goal)
    return true;
  CellSet mayOwn(game.numCells());
  for (Cell cell : game.cells.ids())
    if (has(contentsAt(time, cell), seenBy(viewer, Content::Own)))
      mayOwn.insert(cell);
  return holds(*one.goal, mayOwn);
}

size_t Reach::mostStones(size_t time, Player player) const {
  if (time >= layers.size())
    return game.numCells();
  return std::min<size_t>(game.numCells(),
                          layers[time].most[static_cast<size_t>(seenBy(player, Content::Own))]);
}

MoveList Reach::movesAt(size_t time) const {
  if (time == 0 && game.firstMoves)
    return *game.firstMoves;
  const Player mover = game.rules->turns.moverAt(time);
  const std::vector<rulebook::Action> &actions = game.rules->roleOf(mover).actions;
  MoveList moves;
  for (Move move : IdRange<Move>(actions.size()))
    if (isPossible(time, mover, actions[indexOf(move)].condition))
      moves.push_back(move);
  return moves;
}

std::vector<MoveList> Reach::exclusiveGroups(size_t time, ArrayRef<Move> moves) const {
  constexpr size_t mostToCompare = 4096;
  const Player mover = game.rules->turns.moverAt(time);
  const rulebook::Role &role = game.rules->roleOf(mover);
  const bool canCompare =
      time < layers.size() && !layers[time].companions.empty() && moves.size() <= mostToCompare;
  std::vector<MoveList> groups;
  for (Move move : moves) {
    auto group = groups.end();
    if (canCompare) {
      const Facts beside = factsBeside(layers[time], mover, actionOf(role, move).condition);
      group = llvm::find_if(groups, [&](const MoveList &members) {
        return llvm::none_of(members, [&](Move member) {
          return fitsFacts(beside, mover, actionOf(role, member).condition);
        });
      });
    }
    (group == groups.end() ? groups.emplace_back() : *group).push_back(move);
  }
  return groups;
}

} // namespace gamec
