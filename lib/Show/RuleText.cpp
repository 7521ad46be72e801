#include "Show/RuleText.h"

#include "Game/Model/Valuation.h"

#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSet.h"

#include <map>

namespace gamec {

std::string describeActions(const Question &question, Player player) {
  const std::vector<Action> &actions = question.rules->roleOf(player).actions;
  const std::string lead = nameOf(question.shownColorOf(player)).str() + " has ";
  if (actions.empty())
    return lead + "no move";
  llvm::StringSet<> names;
  for (const Action &action : actions)
    names.insert(action.name);
  if (names.size() == 1)
    return lead + "1 move, " + actions[0].name;
  Valuation valuation(*question.rules, question.state);
  const auto possible = llvm::find_if(
      actions, [&](const Action &action) { return valuation.holds(action.condition); });
  return lead + std::to_string(names.size()) + " moves in all, such as " +
         (possible == actions.end() ? actions[0] : *possible).name;
}

static std::string describeValues(const Question &question, const Test &test) {
  // By the bits of a cell's values, in the input's colours.
  static constexpr StringRef states[] = {"",      "free",      "black", "not white",
                                         "white", "not black", "taken"};
  if (question.rules->isCell(test.variable))
    return states[seenBy(question.shownColorOf(Player::Black), test.allowed).bits()].str();
  std::string words;
  for (Value value : test.allowed)
    words += (words.empty() ? "" : " or ") + std::to_string(indexOf(value));
  return words;
}

static std::string describeTests(const Question &question, ArrayRef<Test> tests) {
  constexpr size_t mostNamed = 12;
  llvm::MapVector<std::string, std::vector<StringRef>, std::map<std::string, unsigned>> groups;
  for (const Test &test : tests)
    groups[describeValues(question, test)].push_back(question.rules->variables[test.variable].name);
  std::vector<std::string> parts;
  for (const auto &[state, names] : groups) {
    std::string part = llvm::join(ArrayRef<StringRef>(names).take_front(mostNamed), " ");
    if (names.size() > mostNamed)
      part += " and " + std::to_string(names.size() - mostNamed) + " more";
    parts.push_back((Twine(part) + (names.size() == 1 ? " is " : " are ") + state).str());
  }
  return llvm::join(parts, ", ");
}

std::string describeEnding(const Question &question, const Ending &ending) {
  static constexpr StringRef verbs[] = {"wins", "loses", "draws"};
  std::string words = verbs[static_cast<size_t>(ending.result)].str();
  if (ending.cases.empty())
    return words + " by something that cannot be had";
  if (ending.cases.size() > 1)
    words += " in " + std::to_string(ending.cases.size()) + " ways, such as";
  const auto &[tests, guard] = ending.cases[0];
  if (!tests.empty())
    words += " when " + describeTests(question, tests);
  if (guard == trueGate)
    return words + (tests.empty() ? " after any move" : "");
  return words + (tests.empty() ? "" : ",") +
         (question.rules->circuit.as<GoalTest>(guard)
              ? " by:"
              : " by a condition of " +
                    std::to_string(question.rules->circuit.coneOf(guard).size()) + " gates");
}

StringRef describeNoMove(NoMove noMove) {
  static constexpr StringRef words[] = {"wins when stuck", "loses when stuck", "draws when stuck",
                                        "passes when stuck", "resigns when stuck, which is a move"};
  return words[static_cast<size_t>(noMove)];
}

} // namespace gamec
