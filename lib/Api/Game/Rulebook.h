// The rules of a game in which a stone can hurt or move, as the released interface has them.
//
// A player makes one of his actions whose condition holds. Then his endings are tried in order, and
// the first that is met ends the game. Otherwise it is the next player's turn; if she has no action
// to make, her `noMove` says what happens. The question is whether Black can force a win within the
// moves of the schedule.
#pragma once

#include "Game/Goal.h"
#include "Game/Outcome.h"

#include <array>
#include <optional>
#include <string>

namespace gamec::rulebook {

/// What is on a cell, as the player whose rule it is sees it.
enum class Content : uint8_t { Free, Own, Other };

/// A set of contents, with one bit for each.
enum class Contents : uint8_t {
  None = 0,
  Free = 1,
  Own = 2,
  NotOther = 3,
  Other = 4,
  NotOwn = 5,
  Taken = 6,
  Any = 7,
};

constexpr Contents only(Content content) {
  return static_cast<Contents>(1U << static_cast<unsigned>(content));
}
constexpr Contents operator&(Contents a, Contents b) {
  return static_cast<Contents>(static_cast<unsigned>(a) & static_cast<unsigned>(b));
}
constexpr Contents operator|(Contents a, Contents b) {
  return static_cast<Contents>(static_cast<unsigned>(a) | static_cast<unsigned>(b));
}
constexpr Contents operator~(Contents a) {
  return static_cast<Contents>(static_cast<unsigned>(a) ^ static_cast<unsigned>(Contents::Any));
}
constexpr bool has(Contents contents, Content content) {
  return (contents & only(content)) != Contents::None;
}

/// As the other player sees it.
constexpr Content flipped(Content content) {
  return content == Content::Free  ? content
         : content == Content::Own ? Content::Other
                                   : Content::Own;
}
constexpr Contents flipped(Contents contents) {
  return (contents & Contents::Free) |
         (has(contents, Content::Own) ? Contents::Other : Contents::None) |
         (has(contents, Content::Other) ? Contents::Own : Contents::None);
}

/// The cell holds one of `allowed`, which is neither None nor Any.
struct Test {
  Cell cell;
  Contents allowed;

  bool operator==(const Test &other) const {
    return cell == other.cell && allowed == other.allowed;
  }
};

/// Holds if each test does. They are in increasing order of cells, at most one a cell.
using Condition = std::vector<Test>;

struct Change {
  Cell cell;
  Content content;

  bool operator==(const Change &other) const {
    return cell == other.cell && content == other.content;
  }
};

struct Action {
  /// What players call it, with no space or control character. Several actions may share a name, as
  /// the drops into one column do. Those that also have the same effect are one move.
  std::string name;
  Condition condition;
  /// In increasing order of cells, at most one a cell.
  std::vector<Change> effect;
};

/// Met if the condition holds and the player's stones meet the goal, if there is one.
struct Case {
  Condition condition;
  std::optional<Goal> goal = {};
};

using gamec::NoMove;
using gamec::Outcome;
using gamec::outcomeOf;
using gamec::Result;
using gamec::winFor;

/// Met if any case is.
struct Ending {
  Result result;
  std::vector<Case> cases;
};

struct Role {
  std::vector<Action> actions;
  std::vector<Ending> endings;
  NoMove noMove = NoMove::Draws;
};

struct Rulebook {
  /// By Player.
  std::array<Role, 2> roles;
  /// From the position as it is. The cycle is not empty.
  Turns turns = Turns::alternating(Player::Black);
  /// Set if a move that was made, or the input, has ended the game.
  std::optional<Outcome> outcome = {};

  Role &roleOf(Player player) { return roles[static_cast<size_t>(player)]; }
  const Role &roleOf(Player player) const { return roles[static_cast<size_t>(player)]; }
};

// A move is the index of one of its player's actions, or one of the two that follow them.

/// Legal for a player who passes, or if it is among the game's first moves.
inline size_t passIndex(const Role &role) { return role.actions.size(); }
inline size_t resignIndex(const Role &role) { return role.actions.size() + 1; }

} // namespace gamec::rulebook
