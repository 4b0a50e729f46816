#pragma once

#include "panel/ar_fit.hpp"
#include "panel/open_panel.hpp"

namespace corefit::detail {

/// Each entity's packed PanelSums. Refuses if they would take too much memory.
Matrix entity_sums(const Panel& panel, Initial initial);

struct Clustering {
  std::vector<ArFit> fits;
  std::vector<PanelSums> sums;
  std::vector<Index> labels;  ///< In the order of the entities' sums.
  bool converged = true;
};

/// Lloyd's algorithm from several seeded starts. No cluster is left empty, and the largest is
/// first.
Clustering cluster_entities(const Panel& panel, const Matrix& sums, Index clusters,
                            const PanelSearch& search);

}  // namespace corefit::detail
