// The whole public API.
#pragma once

#include "corefit/build_info.hpp"
#include "corefit/core_elements.hpp"
#include "corefit/fit.hpp"
#include "corefit/gram.hpp"
#include "corefit/one_pass.hpp"
#include "corefit/panel.hpp"
#include "corefit/path.hpp"
#include "corefit/row_methods.hpp"
#include "corefit/sampling.hpp"
