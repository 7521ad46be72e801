#include "NaiveReferee.h"

#include <algorithm>

namespace tiny::ruled {

static constexpr int drawn = 2;

/// For each content, the cells whose literal has it, or lacks it.
static std::array<Mask, 3> cellsByContent(const Game &game, const Literals &literals, bool has) {
  std::array<Mask, 3> cells{};
  for (const Literal &literal : literals)
    for (int content = 0; content < 3; ++content)
      if ((literal.contents >> content & 1) == has)
        cells[content] |= 1U << game.cellOf(literal);
  return cells;
}

static bool avoids(const std::array<Mask, 3> &board, const std::array<Mask, 3> &forbidden) {
  return ((board[0] & forbidden[0]) | (board[1] & forbidden[1]) | (board[2] & forbidden[2])) == 0;
}

NaiveReferee::NaiveReferee(const Game &game, int horizon) : game(grounded(game)), horizon(horizon) {
  for (int player = 0; player < 2; ++player)
    learn(this->game.roles[player], player);
  const int first = game.moverAt(0);
  const std::vector<Move> possible = actionsAt(game.stones, first);
  for (size_t rank = 0; rank < std::min<size_t>(possible.size(), 32); ++rank)
    if (game.firstMoves >> rank & 1)
      allowedFirst.push_back(possible[rank]);
  if (game.mayPassFirst)
    allowedFirst.push_back(moveTo(static_cast<int>(rules[first].size()), game.stones, first));
}

void NaiveReferee::learn(const Role &role, int player) {
  for (const Action &action : role.actions) {
    Rule rule{cellsByContent(game, action.condition, false),
              cellsByContent(game, action.effect, true), 0};
    while (rule.firstAlike < static_cast<int>(rules[player].size()) &&
           (rules[player][rule.firstAlike].becomes != rule.becomes ||
            role.actions[rule.firstAlike].name != action.name))
      ++rule.firstAlike;
    rules[player].push_back(rule);
  }
  for (const Ending &ending : role.endings)
    for (const Case &one : ending.cases)
      checks[player].push_back({cellsByContent(game, one.condition, false), one.goal,
                                ending.result == Ending::Wins    ? player
                                : ending.result == Ending::Loses ? 1 - player
                                                                 : drawn});
}

NaiveReferee::CellsByContent NaiveReferee::seenBy(int player, Stones stones) const {
  return {~(stones[0] | stones[1]), stones[player], stones[1 - player]};
}

NaiveReferee::Move NaiveReferee::moveTo(int index, Stones after, int player) const {
  const CellsByContent board = seenBy(player, after);
  for (const Check &check : checks[player])
    if (avoids(board, check.forbidden) &&
        (check.goal.empty() || isMet(check.goal, after[player], game.numCells())))
      return {index, after, check.end};
  return {index, after, std::nullopt};
}

std::vector<NaiveReferee::Move> NaiveReferee::actionsAt(Stones stones, int player) const {
  const CellsByContent board = seenBy(player, stones);
  std::vector<Move> moves;
  moves.reserve(rules[player].size());
  for (int index = 0; index < static_cast<int>(rules[player].size()); ++index) {
    const Rule &rule = rules[player][index];
    auto isAlike = [&](const Move &move) {
      return rules[player][move.index].firstAlike == rule.firstAlike;
    };
    if (!avoids(board, rule.forbidden) ||
        (rule.firstAlike != index && std::any_of(moves.begin(), moves.end(), isAlike)))
      continue;
    const Mask kept = ~(rule.becomes[0] | rule.becomes[1] | rule.becomes[2]);
    Stones after{};
    after[player] = (stones[player] & kept) | rule.becomes[1];
    after[1 - player] = (stones[1 - player] & kept) | rule.becomes[2];
    moves.push_back(moveTo(index, after, player));
  }
  return moves;
}

std::vector<NaiveReferee::Move> NaiveReferee::movesAt(Stones stones, int time) const {
  if (time == 0 && restrictsFirstMove())
    return allowedFirst;
  const int player = game.moverAt(time);
  const int pass = static_cast<int>(rules[player].size());
  std::vector<Move> moves = actionsAt(stones, player);
  if (moves.empty() && game.roles[player].noMove == Role::Passes)
    moves.push_back(moveTo(pass, stones, player));
  if (moves.empty() && game.roles[player].noMove == Role::Resigns)
    moves.push_back({pass + 1, stones, 1 - player});
  return moves;
}

static WinDepths endedAt(int time, int end) {
  return {end == 0 ? time : never, end == 1 ? time : never};
}

WinDepths NaiveReferee::winDepthsAfter(const Move &move, int time) {
  return move.end ? endedAt(time, *move.end) : winDepths(move.after, time);
}

WinDepths NaiveReferee::winDepths(Stones stones, int time) {
  // No board has more than 24 cells.
  const uint64_t key = (uint64_t{stones[0]} << 24 | stones[1]) << 16 | time;
  if (const auto found = known.find(key); found != known.end())
    return found->second;
  const int player = game.moverAt(time);
  const std::vector<Move> moves = movesAt(stones, time);
  WinDepths result = {never, never};
  if (moves.empty()) {
    const Role::NoMove rule = game.roles[player].noMove;
    result = endedAt(time, rule == Role::Wins ? player : rule == Role::Loses ? 1 - player : drawn);
  } else if (time < horizon) {
    result[1 - player] = 0;
    for (const Move &move : moves) {
      const WinDepths after = winDepthsAfter(move, time + 1);
      result[player] = std::min(result[player], after[player]);
      result[1 - player] = std::max(result[1 - player], after[1 - player]);
    }
  }
  return known[key] = result;
}

int NaiveReferee::lastEvent(int limit) const {
  constexpr size_t widestLevel = 100;
  int last = 0;
  std::vector<Stones> level = {game.stones};
  for (int time = 0; time < limit && !level.empty(); ++time) {
    std::vector<Stones> next;
    for (const Stones &stones : level) {
      const std::vector<Move> moves = movesAt(stones, time);
      if (moves.empty())
        last = std::max(last, time);
      for (const Move &move : moves) {
        if (move.end || move.after != stones)
          last = time + 1;
        if (!move.end)
          next.push_back(move.after);
      }
    }
    std::sort(next.begin(), next.end());
    next.erase(std::unique(next.begin(), next.end()), next.end());
    level.clear();
    for (size_t index = 0; index < next.size(); index += 1 + next.size() / widestLevel)
      level.push_back(next[index]);
  }
  return last;
}

Game endgameOf(Game game, int player, int depth) {
  for (; game.depth > depth; --game.depth) {
    NaiveReferee referee(game, game.depth + 1);
    const std::vector<NaiveReferee::Move> moves = referee.firstMoves();
    const auto best = std::find_if(moves.begin(), moves.end(), [&](const NaiveReferee::Move &move) {
      return !move.end && referee.winDepthsAfter(move)[player] == referee.winDepths()[player];
    });
    if (best == moves.end())
      break;
    game.stones = best->after;
    if (game.opening.empty())
      std::rotate(game.cycle.begin(), game.cycle.begin() + 1, game.cycle.end());
    else
      game.opening.erase(game.opening.begin());
    game.firstMoves = 0;
    game.mayPassFirst = false;
    game.form = Form::GameIR;
  }
  game.depth = std::min(game.depth, depth);
  return game;
}

} // namespace tiny::ruled
