// A read-only, non-owning view of one value for each row, in the caller's own type.
#pragma once

#include <concepts>
#include <cstdint>
#include <ranges>

#include "corefit/types.hpp"

namespace corefit {

template <class T>
concept Number = std::same_as<T, float> || std::same_as<T, double> ||
                 (std::integral<T> && sizeof(T) <= sizeof(std::int64_t));

/// The array must outlive the call that is given the view. Values are converted a few at a time.
class ColumnView {
 public:
  enum class Kind : std::uint8_t { floating, signed_integer, unsigned_integer };

  ColumnView() = default;
  template <std::ranges::contiguous_range R>
    requires Number<std::ranges::range_value_t<R>>
  ColumnView(const R& values)
      : data_(std::ranges::data(values)),
        size_(static_cast<Index>(std::ranges::size(values))),
        kind_(kind_of<std::ranges::range_value_t<R>>()),
        value_bytes_(sizeof(std::ranges::range_value_t<R>)) {}

  const void* data() const { return data_; }
  Index size() const { return size_; }
  bool empty() const { return size_ == 0; }
  Kind kind() const { return kind_; }
  int value_bytes() const { return value_bytes_; }

 private:
  template <class T>
  static constexpr Kind kind_of() {
    if (std::floating_point<T>) return Kind::floating;
    return std::signed_integral<T> ? Kind::signed_integer : Kind::unsigned_integer;
  }

  const void* data_ = nullptr;
  Index size_ = 0;
  Kind kind_ = Kind::floating;
  int value_bytes_ = sizeof(double);
};

}  // namespace corefit
