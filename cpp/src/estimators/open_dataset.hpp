// From the public API's input to a checked Dataset.
#pragma once

#include "corefit/data.hpp"
#include "dataset/dataset.hpp"

namespace corefit::detail {

/// The fields that only some functions take. With a source, those that are given are empty.
struct OwnFields {
  std::optional<PanelKeys> panel;
  std::optional<Labels> labels;
  std::shared_ptr<ChunkJob> rider;  ///< Null, or a job for a source's first pass.
};

/// `weights` and `offset` may be empty.
Dataset open_dataset(const Data& data, Values weights, Values offset, bool intercept,
                     const RunOptions& options, const OwnFields& own = {});
/// The same, for rows that are to be fitted, so must have a response and a usable scale.
Dataset open_with_response(const Data& data, Values weights, Values offset, bool intercept,
                           const RunOptions& options, const OwnFields& own = {});
/// Refuses at once if the data is a stream.
void require_in_memory(const Data& data, const std::string& what);
/// For a function that chooses rows by their columns, and so cannot serve an intercept alone.
void require_columns(const Dataset& data, const char* function);
/// For a function that takes neither weights nor an offset: a source could still bring them.
void require_plain_rows(const Dataset& data, const char* function);

}  // namespace corefit::detail
