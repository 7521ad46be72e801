// An id is an `enum class X : uint32_t {}`, so ids of different things cannot be mixed up.
#pragma once

#include <cstdint>
#include <iterator>
#include <type_traits>
#include <vector>

namespace gamec {

template <typename Id, typename = std::enable_if_t<std::is_enum_v<Id>>>
constexpr uint32_t indexOf(Id id) {
  return static_cast<uint32_t>(id);
}

/// The ids 0 to count - 1, for a range-based loop.
template <typename Id>
class IdRange {
public:
  struct Iterator {
    using iterator_category = std::forward_iterator_tag;
    using value_type = Id;
    using difference_type = std::ptrdiff_t;
    using pointer = const Id *;
    using reference = Id;

    uint32_t index;
    Id operator*() const { return Id{index}; }
    Iterator &operator++() {
      ++index;
      return *this;
    }
    bool operator==(Iterator other) const { return index == other.index; }
    bool operator!=(Iterator other) const { return index != other.index; }
  };

  explicit IdRange(size_t count) : count(static_cast<uint32_t>(count)) {}
  Iterator begin() const { return {0}; }
  Iterator end() const { return {count}; }

private:
  uint32_t count;
};

/// A vector that only its own kind of id can index.
template <typename Id, typename T>
class IdVector : public std::vector<T> {
  using Base = std::vector<T>;

public:
  using Base::Base;
  decltype(auto) operator[](Id id) { return Base::operator[](indexOf(id)); }
  decltype(auto) operator[](Id id) const { return Base::operator[](indexOf(id)); }
  IdRange<Id> ids() const { return IdRange<Id>(this->size()); }
  Id add(T value) {
    this->push_back(std::move(value));
    return Id{static_cast<uint32_t>(this->size() - 1)};
  }
};

} // namespace gamec
