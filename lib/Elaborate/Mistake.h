// The first mistake ends elaboration. It is thrown, since nearly every step can make one, and
// elaborate() turns it into an llvm::Error.
#pragma once

#include "Sema/Mistakes.h"
#include "Support/Limits.h"

namespace gamec::elab {

using sema::Mistake;

[[noreturn]] inline void fail(Mistake mistake) { throw std::move(mistake); }

[[noreturn]] inline void fail(StringRef where, const Twine &message, std::vector<Note> notes = {}) {
  fail({where, message.str(), std::move(notes)});
}

[[noreturn]] inline void failNestedTooDeep(StringRef where) {
  fail(where, "nested deeper than the limit of " + Twine(limits::nesting));
}

inline void failOn(std::optional<Mistake> mistake) {
  if (mistake)
    fail(std::move(*mistake));
}

template <typename T>
T valueOrFail(std::variant<T, Mistake> result) {
  if (auto *mistake = std::get_if<Mistake>(&result))
    fail(std::move(*mistake));
  return std::get<T>(std::move(result));
}

/// Thrown for an error that other code has worded, as the reader of a file that `-D` names does.
struct ReadFailure {
  std::shared_ptr<Error> error;
};

inline void succeedOrFail(Error error) {
  if (error)
    throw ReadFailure{std::make_shared<Error>(std::move(error))};
}

template <typename T>
T valueOrFail(Expected<T> result) {
  succeedOrFail(result.takeError());
  return std::move(*result);
}

} // namespace gamec::elab
