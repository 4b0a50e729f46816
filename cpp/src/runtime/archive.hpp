// Passes and accumulators as bytes, for workers that run the same build. Nothing is stored this
// way. A plain struct needs no code; any other class has a member template `transfer(archive)`.
#pragma once

#include <cstring>
#include <memory>
#include <optional>
#include <ranges>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace corefit::detail {

class Archive {
 public:
  /// For writing.
  Archive() = default;
  explicit Archive(std::string_view bytes) : input_(bytes), reading_(true) {}

  bool reading() const { return reading_; }
  std::string take() { return std::move(output_); }

  /// Writes the values, or reads into them.
  template <class... T>
  void operator()(T&... values) {
    (transfer(values), ...);
  }

 private:
  struct Any {
    template <class T>
    operator T() const;
  };

  template <class T, class... Fields>
  static constexpr int count_fields() {
    if constexpr (requires { T{Fields{}..., Any{}}; }) {
      return count_fields<T, Fields..., Any>();
    } else {
      return sizeof...(Fields);
    }
  }

  void raw(void* data, std::size_t size) {
    if (size == 0) return;
    if (!reading_) {
      output_.append(static_cast<const char*>(data), size);
      return;
    }
    if (size > input_.size()) throw std::runtime_error("a worker's message is cut short");
    std::memcpy(data, input_.data(), size);
    input_.remove_prefix(size);
  }

  template <class T>
  void transfer(std::optional<T>& value) {
    bool present = value.has_value();
    transfer(present);
    if (!present) return value.reset();
    transfer(value ? *value : value.emplace());
  }

  template <class T>
  void transfer(std::shared_ptr<const T>& value) {
    std::optional<T> copy = value ? std::optional(*value) : std::nullopt;
    transfer(copy);
    if (reading_ && copy) value = std::make_shared<const T>(std::move(*copy));
  }

  template <class T>
  void transfer(T& value) {
    if constexpr (std::is_trivially_copyable_v<T>) {
      static_assert(!std::is_pointer_v<T> && !std::ranges::view<T>, "a pass holds no pointer");
      raw(&value, sizeof(T));
    } else if constexpr (requires { value.transfer(*this); }) {
      value.transfer(*this);
    } else if constexpr (requires { value.resize(0); }) {
      std::size_t size = value.size();
      transfer(size);
      value.resize(size);
      if constexpr (std::is_trivially_copyable_v<typename T::value_type>) {
        raw(value.data(), size * sizeof(typename T::value_type));
      } else {
        for (auto& item : value) transfer(item);
      }
    } else {
      transfer_fields(value);
    }
  }

  template <class T>
  void transfer_fields(T& value) {
    constexpr int kCount = count_fields<T>();
    static_assert(kCount >= 1 && kCount <= 11, "give it a member `transfer`");
    // clang-format off
    if constexpr (kCount == 1) { auto& [a] = value; (*this)(a); }
    else if constexpr (kCount == 2) { auto& [a, b] = value; (*this)(a, b); }
    else if constexpr (kCount == 3) { auto& [a, b, c] = value; (*this)(a, b, c); }
    else if constexpr (kCount == 4) { auto& [a, b, c, d] = value; (*this)(a, b, c, d); }
    else if constexpr (kCount == 5) { auto& [a, b, c, d, e] = value; (*this)(a, b, c, d, e); }
    else if constexpr (kCount == 6) { auto& [a, b, c, d, e, f] = value; (*this)(a, b, c, d, e, f); }
    else if constexpr (kCount == 7) { auto& [a, b, c, d, e, f, g] = value; (*this)(a, b, c, d, e, f, g); }
    else if constexpr (kCount == 8) { auto& [a, b, c, d, e, f, g, h] = value; (*this)(a, b, c, d, e, f, g, h); }
    else if constexpr (kCount == 9) { auto& [a, b, c, d, e, f, g, h, i] = value; (*this)(a, b, c, d, e, f, g, h, i); }
    else if constexpr (kCount == 10) { auto& [a, b, c, d, e, f, g, h, i, j] = value; (*this)(a, b, c, d, e, f, g, h, i, j); }
    else { auto& [a, b, c, d, e, f, g, h, i, j, k] = value; (*this)(a, b, c, d, e, f, g, h, i, j, k); }
    // clang-format on
  }

  std::string output_;
  std::string_view input_;
  bool reading_ = false;
};

}  // namespace corefit::detail
