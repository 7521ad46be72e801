// The constants that set how fast the search is. None bears on whether a verdict is right. A step
// is the unit of a Budget.
#pragma once

#include <cstddef>
#include <cstdint>

namespace gamec::searching::tuning {
// clang-format off

// The driver and its threads
constexpr uint64_t firstRoundSteps = 100'000; // Each later round is a quarter longer.
constexpr uint64_t checkpointSteps = 500'000'000; // With a checkpoint, no round is longer.
constexpr size_t shortGame = 64; // A game of so few moves gets little deepening.
constexpr uint64_t deepeningShare = 4; // Deepening gets one step in so many,
constexpr uint64_t shortDeepeningShare = 16; // and in a short game one in so many.
constexpr uint64_t quickWinSteps = 200'000; // A proof looks this long for a shorter win.
constexpr unsigned mostJobs = 64; // No more threads are started.
constexpr uint64_t stepsBetweenBarriers = 200'000; // Jobs exchange their entries this often.
constexpr uint64_t sharedPerBarrier = 200; // An entry is shared if so many like it cost as much.
constexpr unsigned spinsBeforeSleep = 2000; // Most waits are shorter than waking a thread.

// The general engines
constexpr size_t manyMoves = 50; // With so many first moves, narrow searches run too.
constexpr uint32_t narrowWidths[] = {3, 8}; // Black tries so many moves in those.
constexpr size_t leastTableBytes = 128 << 10; // With less, even tiny games take long.
constexpr size_t symmetricPlies = 8; // Positions up to this ply share keys with images.
constexpr size_t mostRuleSymmetries = 48; // No more symmetries of the rules are used,
constexpr uint64_t ruleSymmetrySteps = 2'000'000; // and they are sought for this long.
constexpr unsigned mostExpandedGoals = 16; // So many goals of a role are listed as sets,
constexpr size_t mostSetsOfGoal = 3000; // if each has no more than these.
constexpr size_t mostApproachRings = 64; // The distance to a win is known up to this.
constexpr int rankUnit = 256; // One more move to choose from has this rank.
constexpr int historyLength = 32; // A move's history decays over so many tries.
constexpr unsigned mostHandoverMoves = 2; // A game must be positional after so many moves,
constexpr uint64_t handoverSteps = 200'000'000; // which must be seen within these steps.
constexpr size_t mostDelegates = 16; // So many openings keep their engines.

// Columns, whose ranks were fitted to random positions of Connect Four
constexpr int mirroredPlies = 8; // Up to this ply, mirror images are skipped.
constexpr int threatRanks[] = {120, 56, -120}; // A threat is made playable, made higher, or wasted.
constexpr int ownSetRanks[] = {6, 10, -8}; // A set through the slot is live, lacks 3, lacks 2.
constexpr int otherSetRanks[] = {2, 8, 5}; // The same goes for the opponent's sets.
constexpr int replyRank = -20; // Each safe reply that is left adds this,
constexpr int heightRank = -4; // and each slot above the move this.

// Sets, and goals that are left implicit
constexpr uint64_t listingSteps = 300'000'000; // Listing winning sets is given up after these,
constexpr size_t mostListedSets = 500'000; // or after so many sets.
constexpr size_t mostSymmetries = 400; // No more symmetries of the sets are used,
constexpr uint64_t symmetrySteps = 5'000'000; // and they are sought for this long.
constexpr unsigned movesOfShortWin = 4; // A win in so many moves is looked for first.
constexpr unsigned movesWorthPairing = 5; // Pairings are tried if Black has so many moves.
constexpr size_t repliesWorthPairing = 10; // So many of White's moves are tried for a pairing.
constexpr int costOfNoReply = 32; // If none has one, so many positions do not try.
constexpr uint64_t relaxedSteps = 2'000'000; // The game in which White only blocks gets these.
constexpr size_t mostOrderingCut = 12; // No larger cut is sought to order moves by.

// Threats, whose first proof numbers were tuned on Qubic
constexpr uint64_t setsHeadStart = 60'000'000; // The search over sets runs alone for these,
constexpr int64_t finderStepsPerStep = 2; // and then proof numbers get so many for its one.
constexpr size_t mostThreatSets = 5000; // Each position costs a pass over all sets.
constexpr uint32_t threatNumber = 20; // A move that threatens a sequence starts at this,
constexpr uint32_t quietNumber = 100; // any other at this,
constexpr uint32_t numberPerRank = 2; // and each later one at so much more.
constexpr uint32_t threatPenalty = 100; // Without it, a threat always looks nearly proved.
constexpr size_t mostBlackMoves = 16; // Black tries no more in a position.
constexpr size_t mostStonesToTurn = 10; // Later positions are seldom symmetric to another.
constexpr size_t mostRecentWins = 8; // So many winning sequences are tried again.
constexpr int mostForcingPositions = 1500; // A forcing sequence is sought in so many.

// Connections
constexpr size_t fewCells = 9; // With no more, sets are as quick and prove better.
constexpr size_t mostDiscSymmetries = 12; // No more symmetries of the board are used,
constexpr uint64_t discSymmetrySteps = 500'000; // and they are sought for this long.
constexpr float growthPerCell = 1.07F; // First proof numbers grow so with each free cell.
constexpr float pastSecondBest = 1.3F; // A move is kept up to this times the next best.
constexpr float takenHandicaps[] = {8, 1.2F}; // Another job's move counts as so much harder.
constexpr unsigned anchorRoom[] = {8, 12}; // Anchors keep so many full and semi-connections,
constexpr unsigned cellRoom[] = {3, 4}; // and a group with a cell so many.
constexpr size_t mostPatterns = 16384; // Every new position is compared with all of them.

// Pairings
constexpr uint64_t engineHeadStart = 50'000'000; // The engine runs alone for these.
constexpr uint64_t listedPairingShare = 4; // With all sets listed, pairings get this share,
constexpr uint64_t pairingShare = 16; // and otherwise this: one step in so many.
constexpr uint64_t mostPairingSteps = 2'000'000'000; // Then they are given up.
constexpr size_t mostPairs = 500'000; // A formula has variables for no more.
constexpr uint64_t tabuTenure = 3; // A dropped pair stays out for so many changes.

// Certificates
constexpr size_t leastBytesToProve = 8 << 20; // The table of proved steps gets at least these.
constexpr size_t mostSetsToCompare = 5000; // Most rules of version 3 compare all pairs of sets.
constexpr size_t mostCheapTries = 10; // So many moves are tried for a short proof.
constexpr size_t mostMovesToTurn = 12; // Later positions are seldom symmetric to another.

// clang-format on
} // namespace gamec::searching::tuning
