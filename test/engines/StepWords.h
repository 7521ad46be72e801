// The steps of a certificate as words, for the tests that forge one. No cell's name is a number.
#pragma once

#include "Game/Positional/View.h"
#include "Game/Verdict.h"

namespace gamec {

/// A step's rule and operands, without its own number.
using StepWords = std::vector<std::string>;

/// Gives the index, from 0, of the step that the word names.
std::optional<size_t> stepIn(StringRef word);

std::vector<StepWords> stepsOf(StringRef certificate);

/// Keeps the last step, any `plane`, and all that they need. The checker would refuse other steps
/// just for being unused.
void dropUnused(std::vector<StepWords> &steps);

std::string certificateWith(ArrayRef<StepWords> steps, const PositionalGame &game, Verdict verdict);

} // namespace gamec
