// Labels to codes, and decimals to floats. Each encoder returns (codes, each label's first row), or
// None past the limit.
#include "matrix/encoding.hpp"

#include "convert.hpp"

namespace corefit::bindings {
namespace {

detail::Bytes bytes_of(const py::array& array) {
  if ((array.flags() & py::array::c_style) == 0) throw py::type_error("unexpected array type");
  return {static_cast<const std::uint8_t*>(array.data()), static_cast<std::size_t>(array.nbytes())};
}

py::object codes_or_none(std::optional<detail::Encoded> encoded) {
  if (!encoded) return py::none();
  const py::array codes = encoded->wide_codes.empty()
                              ? py::array(array_of(std::move(encoded->narrow_codes)))
                              : py::array(array_of(std::move(encoded->wide_codes)));
  return py::make_tuple(codes, array_of(std::move(encoded->first_rows)));
}

}  // namespace

void bind_encoding(py::module_& module) {
  // An array of objects is told apart by their addresses.
  module.def("encode_words", [](const py::array& labels, Index limit) {
    return codes_or_none(
        released(detail::encode_words, bytes_of(labels), labels.itemsize(), limit));
  });
  module.def("levels_present", [](const py::array& codes, Index levels) {
    return array_of(released(detail::levels_present, bytes_of(codes), codes.itemsize(), levels));
  });
  module.def("convert_decimals", [](const py::array& words, int scale, py::array out) {
    const std::span<const Index> all = span_of<Index>(words);
    if (words.ndim() != 2 || words.shape(0) != std::ssize(span_of<double>(out)))
      throw py::type_error("unexpected array shape");
    return released(detail::convert_decimals, all, words.shape(1), scale,
                    static_cast<double*>(out.mutable_data()));
  });
  // A run is its offsets, or its views as bytes, and then its buffers.
  module.def("encode_text", [](const std::vector<std::vector<py::array>>& runs, Index limit) {
    using Layout = detail::TextRun::Layout;
    std::vector<detail::TextRun> texts;
    for (const std::vector<py::array>& arrays : runs) {
      const py::array& rows = arrays.at(0);
      const Layout offsets = rows.itemsize() == 4 ? Layout::offsets_32 : Layout::offsets_64;
      texts.push_back({rows.itemsize() == 1 ? Layout::views : offsets, bytes_of(rows)});
      for (std::size_t k = 1; k < arrays.size(); ++k)
        texts.back().buffers.push_back(bytes_of(arrays[k]));
    }
    return codes_or_none(released(detail::encode_text, texts, limit));
  });
}

}  // namespace corefit::bindings
