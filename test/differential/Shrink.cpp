#include "TinyGame.h"

namespace tiny {

using Goal = std::vector<Term>;

template <typename T>
static std::vector<T> without(std::vector<T> list, size_t index) {
  list.erase(list.begin() + index);
  return list;
}

static std::vector<Goal> smallerGoals(const Goal &goal);

static std::vector<Term> smallerTerms(const Term &term) {
  std::vector<Term> smaller;
  const auto count = static_cast<size_t>(term.count);
  for (size_t index = 0; index < term.sets.size() && count < term.sets.size(); ++index)
    smaller.emplace_back(term).sets = without(term.sets, index);
  for (size_t index = 0; index < term.patterns.size(); ++index)
    smaller.emplace_back(term).patterns = without(term.patterns, index);
  for (size_t index = 0; index < term.parts.size(); ++index) {
    if (count < term.parts.size() && term.kind == Term::AtLeast)
      smaller.emplace_back(term).parts = without(term.parts, index);
    for (const Goal &part : smallerGoals(term.parts[index]))
      smaller.emplace_back(term).parts[index] = part;
  }
  for (size_t graph = 0; graph < term.graphs.size(); ++graph) {
    for (size_t cell = 0; cell < term.graphs[graph].size(); ++cell) {
      if (term.graphs[graph][cell] == 0)
        continue;
      Graph &edges = smaller.emplace_back(term).graphs[graph];
      edges[cell] = 0;
      for (Mask &successors : edges)
        successors &= term.kind == Term::Group ? ~(1U << cell) : ~0U;
    }
  }
  return smaller;
}

static std::vector<Goal> smallerGoals(const Goal &goal) {
  std::vector<Goal> smaller;
  for (size_t index = 0; index < goal.size(); ++index) {
    smaller.push_back(without(goal, index));
    smaller.insert(smaller.end(), goal[index].parts.begin(), goal[index].parts.end());
    for (const Term &term : smallerTerms(goal[index]))
      smaller.emplace_back(goal)[index] = term;
  }
  return smaller;
}

std::vector<Game> smallerGames(const Game &game) {
  std::vector<Game> smaller;
  for (size_t time = 0; time < game.schedule.size(); ++time)
    smaller.emplace_back(game).schedule = without(game.schedule, time);
  if (!game.dual.empty())
    smaller.emplace_back(game).dual.clear();
  if (game.firstMoves != 0)
    smaller.emplace_back(game).firstMoves = 0;
  for (int player = 0; player < 2; ++player)
    for (const Goal &goal : smallerGoals(game.goals[player]))
      smaller.emplace_back(game).goals[player] = goal;
  return smaller;
}

} // namespace tiny
