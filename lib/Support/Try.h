// Early return on an llvm::Error, for code in which nearly every step can fail.
#pragma once

#include "llvm/Support/Error.h"

/// Returns the error of `expression`, if it has one.
#define GAMEC_TRY(expression)                                                                      \
  do {                                                                                             \
    if (llvm::Error gamecError = (expression))                                                     \
      return gamecError;                                                                           \
  } while (false)

/// Declares `name` as the value of an llvm::Expected, or returns its error.
#define GAMEC_TRY_VALUE(name, expression)                                                          \
  auto name##OrError = (expression);                                                               \
  if (!name##OrError)                                                                              \
    return name##OrError.takeError();                                                              \
  auto &name = *name##OrError /* NOLINT(bugprone-macro-parentheses) */
