#include "Show/RuleText.h"

#include "Game/Rulebook/Conditions.h"
#include "Game/Rulebook/Referee.h"

#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSet.h"

namespace gamec {

std::string describeActions(const Game &game, Player player) {
  const std::vector<rulebook::Action> &actions = game.rules->roleOf(player).actions;
  const std::string lead = nameOf(game.shownColorOf(player)).str() + " has ";
  if (actions.empty())
    return lead + "no move";
  llvm::StringSet<> names;
  for (const rulebook::Action &action : actions)
    names.insert(action.name);
  if (names.size() == 1)
    return lead + "1 move, " + actions[0].name;
  const auto possible = llvm::find_if(actions, [&](const rulebook::Action &action) {
    return rulebook::holds(action.condition, game, player);
  });
  return lead + std::to_string(names.size()) + " moves in all, such as " +
         (possible == actions.end() ? actions[0] : *possible).name;
}

static std::string describeCondition(const Game &game, Player player,
                                     const rulebook::Condition &condition) {
  constexpr size_t mostNamed = 12;
  // By rulebook::Contents, as the input's Black sees them.
  static constexpr StringRef states[] = {"",      "free",      "black", "not white",
                                         "white", "not black", "taken"};
  llvm::MapVector<size_t, std::vector<StringRef>> groups;
  for (const auto &[cell, allowed] : condition)
    groups[static_cast<size_t>(rulebook::seenBy(game.shownColorOf(player), allowed))].push_back(
        game.cells[cell].name);
  std::vector<std::string> parts;
  for (const auto &[state, names] : groups) {
    std::string part = llvm::join(ArrayRef<StringRef>(names).take_front(mostNamed), " ");
    if (names.size() > mostNamed)
      part += " and " + std::to_string(names.size() - mostNamed) + " more";
    parts.push_back(part + (names.size() == 1 ? " is " : " are ") + states[state].str());
  }
  return llvm::join(parts, ", ");
}

std::string describeEnding(const Game &game, Player player, const rulebook::Ending &ending) {
  static constexpr StringRef verbs[] = {"wins", "loses", "draws"};
  std::string words = verbs[static_cast<size_t>(ending.result)].str();
  if (ending.cases.empty())
    return words + " by something that cannot be had";
  if (ending.cases.size() > 1)
    words += " in " + std::to_string(ending.cases.size()) + " ways, such as";
  const auto &[condition, goal] = ending.cases[0];
  if (!condition.empty())
    words += " when " + describeCondition(game, player, condition);
  return words + (condition.empty() ? (goal ? " by:" : " after any move") : (goal ? ", by:" : ""));
}

StringRef describeNoMove(rulebook::NoMove noMove) {
  static constexpr StringRef words[] = {"wins when stuck", "loses when stuck", "draws when stuck",
                                        "passes when stuck", "resigns when stuck, which is a move"};
  return words[static_cast<size_t>(noMove)];
}

} // namespace gamec
